//! The browser's history and address bar.
//!
//! Each entry that the site has been on holds an [`Entry`]. Its address may lag behind the work, so
//! the address is read only where the entry leads to nothing.

use js_sys::Reflect;
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_formats::stored::link;
use wasm_bindgen::JsValue;

use crate::browser;
use crate::storage::Entry;

const LONGEST_IN_ADDRESS: usize = 60_000;

pub fn current_entry() -> Option<Entry> {
    let state = browser::window().history().ok()?.state().ok()?.as_string()?;
    let (page, visit) = state.split_once(' ').unwrap_or((&state, ""));
    Some(Entry { page: page_named(page)?, visit: visit.into() })
}

/// The page that the address asks for.
pub fn page_in_address() -> Option<Page> {
    page_named(link::parameter(&browser::address(), "page")?)
}

/// Whether this page was loaded by the Reload button.
pub fn is_reload() -> bool {
    let kind = browser::window().performance().and_then(|performance| {
        let navigation = performance.get_entries_by_type("navigation").get(0);
        Reflect::get(&navigation, &"type".into()).ok()
    });
    kind.is_some_and(|kind| kind == "reload")
}

/// Adds an entry after the current one, with the same address.
pub fn push(entry: &Entry) {
    _ = browser::window().history().and_then(|history| history.push_state(&encode(entry), ""));
}

/// Notes `entry` on the current one, and leaves the address as it is.
pub fn mark(entry: &Entry) {
    if current_entry().as_ref() != Some(entry) {
        replace(entry, None);
    }
}

/// As [`mark`], and makes the address a link to `document` unless that would be too long.
pub fn show(entry: &Entry, document: &Document) {
    let fits =
        document.text.len() < LONGEST_IN_ADDRESS && document.to_json().len() < LONGEST_IN_ADDRESS;
    let fragment = if fits { link::fragment(document).unwrap_or_default() } else { String::new() };
    let query = if browser::is_embedded() { "?embed=1" } else { "" };
    replace(entry, Some(&format!("{}{query}{fragment}", browser::home())));
}

/// A sandboxed frame may refuse, and then only lacks the Back button.
fn replace(entry: &Entry, address: Option<&str>) {
    if let Ok(history) = browser::window().history() {
        _ = history.replace_state_with_url(&encode(entry), "", address);
    }
}

fn encode(entry: &Entry) -> JsValue {
    format!("{} {}", format!("{:?}", entry.page).to_ascii_lowercase(), entry.visit).into()
}

fn page_named(name: &str) -> Option<Page> {
    serde_json::from_value(name.into()).ok()
}
