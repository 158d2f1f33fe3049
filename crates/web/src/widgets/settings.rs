//! Controls that show a setting of the document, and write it back.

use oit_frame::control::{Control, Field, Options, Widget};
use yew::prelude::*;

use super::fields::{number_field, select, switch};
use crate::browser::value_of;
use crate::store::{Store, change};

pub fn control(store: &Store, control: &dyn Control) -> Html {
    shown_as(store, control, None)
}

pub fn controls(store: &Store, controls: &[&dyn Control]) -> Html {
    html! { <div class="controls">{ for controls.iter().map(|&setting| control(store, setting)) }</div> }
}

/// A slider whose number is not the one to show.
pub fn slider_showing(store: &Store, control: &dyn Control, reading: String) -> Html {
    shown_as(store, control, Some(reading))
}

fn shown_as(store: &Store, control: &dyn Control, reading: Option<String>) -> Html {
    let Field { key, label, widget } = control.field(&store.document);
    let set = store.on(move |value: String| change(key, move |document| document.set(key, value)));
    match widget {
        Widget::Switch(is_on) => {
            switch(label, is_on, set.reform(|is_on| u8::from(is_on).to_string()))
        }
        Widget::Choice(Options { slugs, titles, chosen }) => html! {
            <label class="field">
                <span>{ label }</span>
                { select(None, &titles, chosen, set.reform(move |choice: usize| slugs[choice].into())) }
            </label>
        },
        Widget::Count { range, value } => number_field(
            label,
            value,
            [*range.start(), *range.end()],
            set.reform(|count: u32| count.to_string()),
        ),
        Widget::Slider { range, step, value } => {
            let reading = reading.unwrap_or(value.to_string());
            html! {
                <label class="field slider">
                    <span>{ label }</span>
                    <input
                        type="range"
                        min={range.start().to_string()}
                        max={range.end().to_string()}
                        step={step.to_string()}
                        value={value.to_string()}
                        aria-label={label}
                        aria-valuetext={reading.clone()}
                        oninput={set.reform(|event: InputEvent| value_of(&event))}
                    />
                    <span class="reading" aria-hidden="true">{ reading }</span>
                </label>
            }
        }
    }
}
