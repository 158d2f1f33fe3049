//! A panel of boards, switches and questions.

use oit_exercises::answering::form::{Form, Toggle};
use oit_exercises::answering::tiles::Tiles;
use oit_figures::Target;
use yew::prelude::*;

use crate::widgets::{Slot, TileBoard, questions, sentence};

/// `field` stands at its top.
pub fn slot(form: &Form, field: Html, onpress: &Callback<Target>) -> Slot {
    let board = |tiles: &Tiles| {
        html! { <div role="group" aria-label={tiles.title.clone()}><TileBoard tiles={tiles.clone()} {onpress} /></div> }
    };
    let toggle = |&Toggle { label, is_on, target }: &Toggle| {
        let onchange = onpress.filter_reform(move |_: Event| target);
        html! {
            <label class="switch">
                <input type="checkbox" role="switch" checked={is_on} disabled={target.is_none()} onchange={move |event| _ = onchange.emit(event)} />
                { label }
            </label>
        }
    };
    let panel = html! {
        <section class="panel form" aria-label={form.title} tabindex="0">
            { field }
            if !form.boards.is_empty() {
                <div class="parts">
                    { for form.boards.iter().map(board) }
                    <div class="toggles">{ for form.toggles.iter().map(toggle) }<p class="note">{ sentence(&form.note) }</p></div>
                </div>
            }
            { questions(&form.questions, &form.replies, onpress) }
        </section>
    };
    Slot::new(form.title, "at-form", panel)
}
