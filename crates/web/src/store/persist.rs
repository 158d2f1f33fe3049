//! Where the document lives between visits: the address bar, the tab's storage and the browser's.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use oit_formats::document::Page;
use oit_formats::{Document, examples, link};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::{Action, State, Store};
use crate::browser::{self, Memory};

const WORK: &str = "work";
const SHELF: &str = "earlier";
const SHELF_LENGTH: usize = 10;

const LONGEST_IN_ADDRESS: usize = 60_000;
const SAVE_AFTER_MS: u32 = 300;

thread_local! {
    /// For the panic handler.
    pub static LATEST: RefCell<Rc<Document>> = RefCell::default();
}

/// A history entry that the site has written holds its page's name. Its address may lag behind
/// the tab's storage.
fn mark(page: Page) -> JsValue {
    format!("{page:?}").to_ascii_lowercase().into()
}

fn page_named(name: &str) -> Option<Page> {
    serde_json::from_str(&format!("\"{name}\"")).ok()
}

fn marked_page() -> Option<Page> {
    page_named(&browser::window().history().ok()?.state().ok()?.as_string()?)
}

/// Lets the Back button return to `from`.
pub fn remember_page(from: Page, to: Page) {
    if let Some(history) = browser::window().history().ok().filter(|_| from != to) {
        _ = history.replace_state(&mark(from), "").and(history.push_state(&mark(to), ""));
    }
}

/// One document a line.
pub fn write_list<'a>(documents: impl IntoIterator<Item = &'a Document>) -> String {
    documents.into_iter().map(|document| document.to_json() + "\n").collect()
}

fn read_list(text: &str) -> Vec<Document> {
    text.lines().filter_map(|line| Document::from_json(line).ok()).collect()
}

pub fn first_state() -> State {
    let mut handed = read_list(&browser::take_over().unwrap_or_default());
    if let Some(document) = handed.pop() {
        return State::new(document, handed);
    }
    let stored = |memory: Memory| Document::from_json(&memory.get(WORK)?).ok();
    let is_reload = marked_page().is_some();

    if let Some(document) = stored(Memory::Tab).filter(|_| is_reload) {
        return State::new(document, Vec::new());
    }
    let address = browser::address();

    let earlier = stored(Memory::Tab).or_else(|| stored(Memory::Browser));
    let (mut document, past, alert) = match link::read(&address)
        .or_else(|| Some(Document::from_json(&browser::packed_work()?)))
    {
        None => (earlier.unwrap_or_else(|| examples::EXAMPLES[0].document()), Vec::new(), None),
        Some(opened) => {
            let past: Vec<Document> =
                earlier.into_iter().filter(|it| Ok(it) != opened.as_ref()).collect();
            past.iter().for_each(shelve);
            (opened.clone().unwrap_or_default(), past, opened.err())
        }
    };
    if let Some(page) = link::parameter(&address, "page").and_then(page_named) {
        (document.page, document.step) = (page, None);
    }
    if alert.is_none() {
        // An edit made before the first save must survive a reload too.
        _ = browser::window().history().and_then(|it| it.replace_state(&mark(document.page), ""));
    }
    State { alert: alert.map(|it| it.to_string().into()), ..State::new(document, past) }
}

/// Work that a link, a file or an example has replaced, the latest first.
pub fn shelf() -> Vec<Document> {
    read_list(&Memory::Browser.get(SHELF).unwrap_or_default())
}

pub fn shelve(document: &Document) {
    let essence = |it: &Document| {
        (
            it.text.clone(),
            it.draft.clone(),
            it.positions.clone(),
            it.lesson.clone(),
            it.weights().to_owned(),
        )
    };
    let mut stock = examples::EXAMPLES.iter().map(|it| it.document()).chain([Document::default()]);
    if stock.all(|it| essence(&it) != essence(document)) {
        let mut shelf = shelf();
        shelf.retain(|it| essence(it) != essence(document));
        shelf.insert(0, document.clone());
        // If the storage is full, the oldest make room.
        (1..=shelf.len().min(SHELF_LENGTH))
            .rev()
            .any(|count| Memory::Browser.set(SHELF, &write_list(&shelf[..count])));
    }
}

fn store_json(json: &str) -> bool {
    Memory::Browser.set(WORK, json);
    Memory::Tab.set(WORK, json)
}

/// Returns whether a reload would find the document.
fn save(document: &Document) -> bool {
    let json = document.to_json();
    let is_stored = store_json(&json);
    let fragment =
        (json.len() < LONGEST_IN_ADDRESS).then(|| link::fragment(document).ok()).flatten();
    let address = format!(
        "{}{}{}",
        browser::home(),
        if browser::is_embedded() { "?embed=1" } else { "" },
        fragment.as_deref().unwrap_or_default()
    );
    let mark = if is_stored { mark(document.page) } else { JsValue::NULL };
    _ = browser::window()
        .history()
        .and_then(|it| it.replace_state_with_url(&mark, "", Some(&address)));
    is_stored || fragment.is_some()
}

/// Saves soon after each change and on leaving, and opens a link that is pasted into the tab.
#[hook]
pub fn use_persistence(store: &Store) {
    let (opening, warned) = (
        use_mut_ref(|| store.alert.is_some().then(|| store.document.clone())),
        use_mut_ref(|| false),
    );
    LATEST.set(store.document.clone());
    let alert = store.on(|reason: &str| Action::Alert(Some(reason.into())));
    use_effect_with(crate::widgets::Same(store.document.clone()), move |document| {
        // A damaged link stays in the address bar, and overwrites nothing, until the user acts.
        let is_untouched = opening.borrow().as_ref().is_some_and(|it| Rc::ptr_eq(it, document));
        let document = document.0.clone();
        let timer = Timeout::new(SAVE_AFTER_MS, move || {
            if !is_untouched && !save(&document) && !warned.replace(true) {
                alert.emit(
                    "This is too large for the browser to keep across a reload. Save it as a file \
                     from the More menu.",
                );
            }
        });
        // The address is left alone here, as changing it could cancel the navigation.
        let listener = EventListener::new(&browser::window(), "pagehide", move |_| {
            LATEST.with_borrow(|latest| is_untouched || store_json(&latest.to_json()));
        });
        move || drop((timer, listener))
    });
    let store = store.clone();
    crate::widgets::use_listener("popstate", move |_| match marked_page() {
        // Going back to another page must not also go back on the work done since.
        Some(page) if page != store.document.page => store.dispatch(super::go_to(page)),
        _ => link::read(&browser::address())
            .into_iter()
            .for_each(|it| store.dispatch(Action::Open(it))),
    });
}
