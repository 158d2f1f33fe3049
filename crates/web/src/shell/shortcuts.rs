//! The keys that work anywhere, and the sheet that lists all keys.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::{self, comes_from};
use crate::store::{Action, Store};
use crate::widgets::use_listener;

/// Where Ctrl+Z is the browser's: in fields whose text has not reached the document yet, and in
/// dialogs, which cover what would be undone.
const HAS_OWN_UNDO: &str = "input[type=text], input[type=number], input[type=search], dialog";

#[hook]
pub fn use_shortcuts(store: &Store, show_sheet: Callback<()>, stop_presenting: Callback<()>) {
    let store = store.clone();
    use_listener("keydown", move |event| {
        let event: &KeyboardEvent = event.unchecked_ref();
        // AltGr arrives as Ctrl and Alt, and types a letter.
        let is_command = (event.ctrl_key() || event.meta_key()) && !event.alt_key();
        if is_command && !comes_from(event, HAS_OWN_UNDO) {
            match latin_letter(&event.key(), &event.code(), event.key_code()) {
                Some('z') if !event.shift_key() => store.dispatch(Action::Undo),
                Some('z' | 'y') => store.dispatch(Action::Redo),
                _ => return,
            }
            event.prevent_default();
        } else if event.key() == "?" && !comes_from(event, "textarea, input[type=text], dialog") {
            show_sheet.emit(());
            event.prevent_default();
        } else if event.key() == "Escape" && !close_innermost() {
            stop_presenting.emit(());
        }
    });
}

/// Closes a menu, or else an enlarged figure, and says whether anything was open. The browser closes
/// a dialog by itself.
fn close_innermost() -> bool {
    let find = |selector| browser::document().query_selector(selector).ok().flatten();
    if find("dialog[open]").is_some() {
        return true;
    }
    let closer = find(".menu > [aria-expanded=true]").or(find(".enlarged [aria-label=Shrink]"));
    let Some(closer) = closer.map(JsCast::unchecked_into::<HtmlElement>) else { return false };
    _ = closer.focus();
    closer.click();
    true
}

/// The letter that a key stands for in a shortcut. On a Latin layout it is the one that the key
/// types. On any other it is the one that the system assigns, or else the key's place on QWERTY.
fn latin_letter(key: &str, code: &str, key_code: u32) -> Option<char> {
    const LAST_LATIN: char = '\u{24f}';
    let typed = key.parse::<char>().ok();
    let assigned = char::from_u32(key_code).filter(char::is_ascii_uppercase);
    let placed = code.strip_prefix("Key").and_then(|letter| letter.parse().ok());
    let letter = match typed {
        Some(letter) if letter.is_ascii_alphabetic() => Some(letter),
        Some(..=LAST_LATIN) => assigned,
        _ => assigned.or(placed),
    };
    letter.map(|letter| letter.to_ascii_lowercase())
}

const GROUPS: [(&str, &[(&str, &str)]); 3] = [
    (
        "Anywhere",
        &[
            ("Ctrl Z, Ctrl Shift Z", "Undo, redo"),
            ("← →, Page Up, Page Down", "Step back and forward"),
            ("Home, End", "First and last step"),
            ("Space", "Play or pause"),
            ("Esc", "Close, or leave the presentation"),
        ],
    ),
    (
        "In a graph",
        &[
            ("Tab", "Next node or edge"),
            ("Enter", "Select a node, or negate an edge"),
            ("Shift Enter", "Join this node to the selected one"),
            ("Arrows", "Move the node"),
            ("Delete", "Remove it"),
        ],
    ),
    (
        "In a matrix or a table",
        &[
            ("Arrows", "Move between cells"),
            ("Enter", "Choose, then bar, then free the cell"),
            ("Shift Enter", "Bar the cell"),
            ("+, −, 0", "Zoom in, zoom out, fit"),
            ("Shift Arrows", "Pan"),
        ],
    ),
];

pub fn sheet() -> Html {
    let line = |&(keys, effect): &(&'static str, &'static str)| {
        html! {
            <tr><th scope="row"><kbd translate="no">{ keys }</kbd></th><td>{ effect }</td></tr>
        }
    };
    GROUPS
        .iter()
        .map(|(place, lines)| {
            html! {
                <table class="shortcuts">
                    <caption>{ place }</caption>
                    <tbody>{ for lines.iter().map(line) }</tbody>
                </table>
            }
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::latin_letter;

    #[test]
    fn undo_is_found_on_every_layout() {
        for (layout, key, code, key_code, expected) in [
            ("US", "z", "KeyZ", 90, Some('z')),
            ("US, with Shift", "Z", "KeyZ", 90, Some('z')),
            ("German", "z", "KeyY", 90, Some('z')),
            ("French", "w", "KeyZ", 87, Some('w')),
            ("Dvorak", ";", "KeyZ", 186, None),
            ("Bépo", "à", "KeyZ", 0, None),
            ("Greek", "ζ", "KeyZ", 0, Some('z')),
            ("Russian", "н", "KeyY", 89, Some('y')),
            ("Hebrew", "ז", "KeyZ", 0, Some('z')),
            ("Arabic, with Shift", "~", "KeyZ", 90, Some('z')),
            ("Korean", "Process", "KeyZ", 229, Some('z')),
            ("any", "Control", "ControlLeft", 17, None),
        ] {
            assert_eq!(latin_letter(key, code, key_code), expected, "{layout}");
        }
    }
}
