//! Questions, each with its choices as buttons.

use oit_core::Cell;
use oit_exercises::answering::question::{Question, Reply};
use oit_figures::Target;
use yew::prelude::*;

use super::text::sentence;

pub fn questions(all: &[Question], answer: &[Target], onpress: &Callback<Target>) -> Html {
    let view = |(row, question): (u32, &Question)| {
        let choice = |(column, reply): (u32, &Reply)| {
            let target = Target::Entry(Cell { row, column });
            html! {
                <button type="button" class="outlined" aria-pressed={answer.contains(&target).to_string()} onclick={onpress.reform(move |_| target)}>
                    { sentence(&reply.text) }
                </button>
            }
        };
        html! {
            <fieldset class="question">
                <legend>{ sentence(&question.text) }</legend>
                <div class="row">{ for (0..).zip(&question.choices).map(choice) }</div>
            </fieldset>
        }
    };
    (0..).zip(all).map(view).collect()
}
