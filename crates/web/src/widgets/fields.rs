//! Labelled form controls.

use web_sys::{File, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::text::{sentence, verbatim_parts};
use crate::browser::value_of;
use crate::store::use_store;

pub fn switch(label: impl Into<AttrValue>, checked: bool, onchange: Callback<bool>) -> Html {
    html! {
        <label class="switch">
            <input
                type="checkbox"
                role="switch"
                {checked}
                onchange={onchange.reform(move |_| !checked)}
            />
            { sentence(label.into()) }
        </label>
    }
}

/// Without a `label`, it must stand inside a `<label>`.
pub fn select<S: AsRef<str>>(
    label: Option<&'static str>,
    choices: &[S],
    chosen: usize,
    onchange: Callback<usize>,
) -> Html {
    let choices: Vec<String> = choices.iter().map(|choice| choice.as_ref().into()).collect();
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
        if let Some(select) = element.cast::<HtmlSelectElement>() {
            select.set_selected_index(chosen);
        }
    });
    // An option can hold no markup, so one with a name or a formula in it is left whole.
    let store = use_store();
    let option = |(index, name): (usize, &String)| {
        let translate = (!verbatim_parts(&store, name).is_empty()).then_some("no");
        html! {
            <option key={index} value={index.to_string()} {translate}>{ name }</option>
        }
    };
    html! {
        <select
            ref={node}
            aria-label={props.label}
            onchange={props.onchange.reform(|event: Event| value_of(&event).parse().unwrap_or(0))}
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

/// Reports a whole number within `bounds`, when Enter is pressed or the focus leaves.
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
        if let Some(input) = element.cast::<HtmlInputElement>() {
            input.set_value(value);
        }
    });
    let bound = |end: usize| props.bounds.map(|bounds| bounds[end].to_string());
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
            onchange={props.onchange.reform(|event: Event| value_of(&event))}
        />
    }
}

pub fn file_button(label: &'static str, chosen: Callback<File>) -> Html {
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            chosen.emit(file);
        }
        // Otherwise choosing the same file again would be no change.
        input.set_value("");
    };
    html! { <label class="file"><input type="file" {onchange} />{ label }</label> }
}

/// Text to copy, which is selected as soon as it has the focus.
pub fn read_only(label: &'static str, value: String, node: NodeRef) -> Html {
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <input ref={node} class="grow" type="text" aria-label={label} readonly=true {value} {onfocus} />
    }
}
