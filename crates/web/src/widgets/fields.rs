//! Labelled form controls.

use oit_stories::{Control, Dial};
use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use crate::browser::value_of;
use crate::store::{Store, browse, change, rewind};

/// Draws a setting by its dial, and writes it back to the document.
pub fn control(store: &Store, control: Control) -> Html {
    shown_as(store, control, None)
}

pub fn controls(store: &Store, controls: &[Control]) -> Html {
    html! { <div class="controls">{ for controls.iter().map(|&it| control(store, it)) }</div> }
}

impl Store {
    /// A slider whose number is not the one to show.
    pub fn slider_showing(&self, control: Control, reading: String) -> Html {
        shown_as(self, control, Some(reading))
    }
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
                { select(None, choices, value as usize, set.reform(|it: usize| it.to_string())) }
            </label>
        },
        Dial::Count { least, most } => {
            number_field(label, value as u32, [least, most], set.reform(|it: u32| it.to_string()))
        }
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
                        oninput={set.reform(|it: InputEvent| value_of(&it))}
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

pub fn switch(label: impl Into<AttrValue>, checked: bool, onchange: Callback<bool>) -> Html {
    html! {
        <label class="switch">
            <input
                type="checkbox"
                role="switch"
                {checked}
                onchange={onchange.reform(move |_| !checked)}
            />
            { label.into() }
        </label>
    }
}

pub fn select<S: AsRef<str>>(
    label: Option<&'static str>,
    choices: &[S],
    chosen: usize,
    onchange: Callback<usize>,
) -> Html {
    let choices: Vec<String> = choices.iter().map(|it| it.as_ref().into()).collect();
    html! { <Select {label} {choices} {chosen} {onchange} /> }
}

#[derive(Properties, PartialEq)]
struct SelectProps {
    label: Option<&'static str>,
    choices: Vec<String>,
    chosen: usize,
    onchange: Callback<usize>,
}

/// Once a select has been used, it no longer follows its options' attributes, so it is told.
#[function_component]
fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let (element, chosen) = (node.clone(), props.chosen as i32);
    use_effect(move || {
        element
            .cast::<web_sys::HtmlSelectElement>()
            .into_iter()
            .for_each(|it| it.set_selected_index(chosen))
    });
    let option = |(index, name): (usize, &String)| {
        html! {
            <option value={index.to_string()}>{ name }</option>
        }
    };
    html! {
        <select
            ref={node}
            aria-label={props.label}
            onchange={props.onchange.reform(|it: Event| value_of(&it).parse().unwrap_or(0))}
        >
            { for props.choices.iter().enumerate().map(option) }
        </select>
    }
}

/// Reports its text when Enter is pressed or the focus leaves.
pub fn text_field(
    label: &'static str,
    value: impl Into<AttrValue>,
    onchange: Callback<String>,
) -> Html {
    html! { <TextField {label} value={value.into()} {onchange} /> }
}

pub fn number_field(
    label: &'static str,
    value: u32,
    bounds: [u32; 2],
    onchange: Callback<u32>,
) -> Html {
    let onchange = onchange
        .reform(move |text: String| text.parse().unwrap_or(value).clamp(bounds[0], bounds[1]));
    html! {
        <label class="field">
            <span>{ label }</span>
            <TextField {label} value={value.to_string()} {bounds} {onchange} />
        </label>
    }
}

#[derive(Properties, PartialEq)]
struct TextProps {
    label: &'static str,
    value: AttrValue,
    /// Makes it a field for a whole number.
    #[prop_or_default]
    bounds: Option<[u32; 2]>,
    onchange: Callback<String>,
}

/// The value is set only when it changes, so that a redraw does not wipe what is being typed.
#[function_component]
fn TextField(props: &TextProps) -> Html {
    let node = use_node_ref();
    let element = node.clone();
    use_effect_with(props.value.clone(), move |value| {
        element.cast::<HtmlInputElement>().into_iter().for_each(|it| it.set_value(value))
    });
    let bound = |end: usize| props.bounds.map(|it| it[end].to_string());
    html! {
        <input
            ref={node}
            type={if props.bounds.is_some() { "number" } else { "text" }}
            min={bound(0)}
            max={bound(1)}
            aria-label={props.label}
            placeholder={props.label}
            spellcheck="false"
            autocapitalize="off"
            onchange={props.onchange.reform(|it: Event| value_of(&it))}
        />
    }
}

pub fn file_button(label: &'static str, chosen: Callback<File>) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| chosen.emit(file));
        input.set_value("");
    };
    html! { <label class="file"><input type="file" {onchange} />{ label }</label> }
}
