//! Controls that show a setting of the document, and write it back.

use oit_stories::{Control, Dial};
use yew::prelude::*;

use super::fields::{number_field, select, switch};
use crate::browser::value_of;
use crate::store::{Store, browse, change, rewind};

/// Draws a setting by its dial.
pub fn control(store: &Store, control: Control) -> Html {
    shown_as(store, control, None)
}

pub fn controls(store: &Store, controls: &[Control]) -> Html {
    html! { <div class="controls">{ for controls.iter().map(|&setting| control(store, setting)) }</div> }
}

/// A slider whose number is not the one to show.
pub fn slider_showing(store: &Store, control: Control, reading: String) -> Html {
    shown_as(store, control, Some(reading))
}

fn shown_as(store: &Store, control: Control, reading: Option<String>) -> Html {
    let Control { key, label, dial, .. } = control;
    let value = control.value(&store.document);
    let set = store.on(move |value: String| change(key, move |document| document.set(key, value)));
    match dial {
        Dial::Switch => switch(label, value == 1.0, set.reform(|on| u8::from(on).to_string())),
        Dial::Choice(choices) => html! {
            <label class="field">
                <span>{ label }</span>
                { select(None, choices, value as usize, set.reform(|choice: usize| choice.to_string())) }
            </label>
        },
        Dial::Count { least, most } => number_field(
            label,
            value as u32,
            [least, most],
            set.reform(|count: u32| count.to_string()),
        ),
        Dial::Slider { least, most, step } => {
            let reading = reading.unwrap_or(value.to_string());
            html! {
                <label class="field slider">
                    <span>{ label }</span>
                    <input
                        type="range"
                        min={least.to_string()}
                        max={most.to_string()}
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

/// A row of buttons for a choice of what the page shows. Each starts its timeline afresh.
pub fn tabs(store: &Store, control: Control, done: &dyn Fn(usize) -> bool) -> Html {
    let Dial::Choice(choices) = control.dial else { return Html::default() };
    let tab = |(index, name): (usize, &&'static str)| {
        let onclick = store.on(move |_| {
            browse(move |document| {
                document.set(control.key, index);
                rewind(document);
            })
        });
        let is_current = index == control.whole(&store.document) as usize;
        html! {
            <button type="button" aria-pressed={is_current.to_string()} {onclick}>
                { name }
                if done(index) { <span class="tick" role="img" aria-label="done">{ "✓" }</span> }
            </button>
        }
    };
    html! {
        <div class="tabs" role="group" aria-label={control.label}>
            { for choices.iter().enumerate().map(tab) }
        </div>
    }
}
