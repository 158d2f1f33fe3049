//! Buttons, and their icons.

use yew::prelude::*;

use super::text::sentence;

pub fn button(
    label: impl Into<AttrValue>,
    class: &'static str,
    onclick: Callback<MouseEvent>,
) -> Html {
    let label = label.into();
    let label = if label.is_ascii() { label.into() } else { sentence(label) };
    html! { <button type="button" {class} {onclick}>{ label }</button> }
}

/// `label` is its accessible name and its tooltip, and `name` its icon.
pub fn icon_button(
    label: &'static str,
    name: &str,
    enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button
            type="button"
            class="icon"
            aria-label={label}
            title={label}
            disabled={!enabled}
            {onclick}
        >
            { icon(name) }
        </button>
    }
}

/// Any name that is not listed gives the cross of "close".
pub fn icon(name: &str) -> Html {
    let path = match name {
        "first" => "M5 5v10M15 5l-6 5 6 5",
        "previous" => "M12.500 5l-6 5 6 5",
        "next" => "M7.500 5l6 5-6 5",
        "last" => "M15 5v10M5 5l6 5-6 5",
        "play" => "M6.500 4.500v11l9-5.500z",
        "pause" => "M7 5v10M13 5v10",
        "undo" => "M7 4L3.500 7.500 7 11M3.500 7.500H12a4 4 0 010 8H8",
        "redo" => "M13 4l3.500 3.500L13 11M16.500 7.500H8a4 4 0 000 8h4",
        "enlarge" => "M12 4h4v4M8 16H4v-4M16 4l-5 5M4 16l5-5",
        "shrink" => "M11 5v4h4M9 15v-4H5M11 9l5-5M9 11l-5 5",
        "more" => "M4 10h.500M9.750 10h.500M15.500 10h.500",
        "up" => "M5 12.500l5-6 5 6",
        "down" => "M5 7.500l5 6 5-6",
        "delete" => "M4 6h12M8 6V4h4v2M6 6l.700 10h6.600L14 6",
        "add" => "M10 5v10M5 10h10",
        "question" => {
            "M6.500 7a3.500 3.200 0 115.300 2.800C10.700 10.400 10 11 10 12.300M10 15.700v.300"
        }
        "star" => "M10 3v14M3.900 6.500l12.200 7M3.900 13.500l12.200-7",
        "subtract" => "M5 10h10",
        _ => "M5.500 5.500l9 9M14.500 5.500l-9 9",
    };
    html! {
        <svg viewBox="0 0 20 20" class={format!("glyph {name}")} aria-hidden="true">
            <path d={path} />
        </svg>
    }
}
