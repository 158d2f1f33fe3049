//! Saves the work soon after each change and on leaving, says so if it cannot, and follows the
//! Back button.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use oit_formats::Document;
use oit_formats::stored::document::Page;
use oit_formats::stored::link;
use yew::prelude::*;

use super::{areas, history, label};
use crate::browser;
use crate::storage::{Arrival, Entry, Refusal, Tab, Unsaved};
use crate::store::lesson::current_slide;
use crate::store::{Action, Origin, State, Store, browse, go_to, sharing, use_store, visit};
use crate::widgets::{Same, button, icon_button, on, sentence, use_listener};

const SAVE_AFTER_MS: u32 = 300;

thread_local! {
    static TAB: RefCell<Tab> =
        RefCell::new(Tab::new(areas::local(), areas::session(), unique_name()));
    static LATEST: RefCell<Rc<Document>> = RefCell::default();
}

/// Shows a warning for each piece of work that could not be saved, and otherwise nothing.
#[function_component]
pub fn Keeper() -> Html {
    let store = use_store();
    let unsaved = use_state_eq(Vec::new);
    LATEST.set(store.document.clone());

    // A damaged link stays in the address bar until the user acts.
    let damaged = use_memo((), |()| store.alert.is_some().then(|| Same(store.document.clone())));
    let is_live = *damaged != Some(Same(store.document.clone()));

    let (state, warn) = (store.clone(), unsaved.setter());
    let save = Callback::from(move |()| {
        let unsaved = TAB.with_borrow_mut(|tab| tab.save(&state));
        let is_safe = unsaved.is_empty() || browser::is_embedded();
        announce(&state);
        warn.set(if is_safe { Vec::new() } else { unsaved });
        is_safe
    });
    use_saving(&store, is_live, save);
    let state = store.clone();
    use_listener("popstate", move |_| follow_history(&state));

    let state = store.clone();
    use_listener("storage", move |_| take_answers(&state));
    // A page that comes back from the browser's cache has heard nothing meanwhile.
    let state = store.clone();
    use_listener("pageshow", move |_| take_answers(&state));

    let warning = |work: &Unsaved| {
        let (id, unsaved) = (work.version.id, unsaved.clone());
        let dismiss = on(move || {
            TAB.with_borrow_mut(|tab| tab.dismiss(id));
            unsaved.set(unsaved.iter().filter(|other| other.version.id != id).cloned().collect());
        });
        warning(work, dismiss)
    };
    unsaved.iter().map(warning).collect()
}

/// The state to start in, from the history entry, the address or the storage.
pub fn first_state() -> State {
    let packed = || Some(Document::from_json(&browser::packed_work()?));
    let arrival = Arrival {
        entry: history::current_entry(),
        link: link::read(&browser::address()).or_else(packed),
        page: history::page_in_address(),
        level: link::parameter(&browser::address(), "level").map(String::from),
        is_reload: history::is_reload(),
        time: browser::date(),
    };
    let state = TAB.with_borrow_mut(|tab| tab.arrive(arrival));
    LATEST.set(state.document.clone());
    state
}

/// The document as it was last drawn, for when the program has failed.
pub fn latest_json() -> String {
    LATEST.with_borrow(|document| document.to_json())
}

/// Writes any change that is still waiting, so that the storage can be read.
/// Returns the work that could not be written.
pub fn save_now(store: &Store) -> Vec<Unsaved> {
    TAB.with_borrow_mut(|tab| tab.save(store))
}

/// Shows the answers that were stored from elsewhere.
pub fn take_answers(store: &Store) {
    store.dispatch(Action::Merge(TAB.with_borrow_mut(Tab::read_answers)));
    super::lists::refresh();
}

/// Tells the lists to look again, and once there is work, asks the browser not to evict it.
fn announce(store: &Store) {
    if store.version().work.origin == Origin::Own || !store.answers.0.is_empty() {
        browser::keep_storage();
    }
    super::lists::refresh();
}

/// Goes to another page, so that the Back button returns to this one.
pub fn push_page(store: &Store, page: Page) {
    let here = history::current_entry().map_or(store.document.page, |entry| entry.page);
    if page != here {
        history::mark(&entry(here));
        history::push(&entry(page));
    }
    if page == Page::Teach && current_slide(&store.document).is_some() {
        store.dispatch(Action::EditLesson);
    }
    store.dispatch(browse(move |document| visit(document, page)));
}

/// `save` returns whether all the work is safe.
#[hook]
fn use_saving(store: &Store, is_live: bool, save: Callback<(), bool>) {
    let last_id = use_mut_ref(|| None);
    let (id, save_soon) = (store.version().id, save.clone());
    use_effect_with(Same(store.document.clone()), move |Same(document)| {
        let document = document.clone();
        // If something just opened cannot be kept, the user should hear before they can close it.
        let is_opened = last_id.replace(Some(id)).is_some_and(|last| last != id);
        let timer = is_live.then(|| {
            history::mark(&entry(document.page));
            Timeout::new(if is_opened { 0 } else { SAVE_AFTER_MS }, move || {
                save_soon.emit(());
                history::show(&entry(document.page), &sharing::in_view(&document));
            })
        });
        move || drop(timer)
    });

    // These leave the address alone, as changing it could cancel the navigation.
    let save_hidden = save.clone();
    use_listener("visibilitychange", move |_| {
        // A phone may end a hidden page without another word.
        if browser::document().hidden() {
            save_hidden.emit(());
        }
    });
    use_listener("beforeunload", move |event| {
        if !save.emit(()) {
            event.prevent_default();
        }
    });
    let state = store.clone();
    use_listener("pagehide", move |_| TAB.with_borrow_mut(|tab| tab.leave(&state)));
}

/// Within a visit, Back and Forward change only the page, and never take back the work done since.
fn follow_history(store: &Store) {
    let reached = history::current_entry();
    if let Some(reached) = reached.as_ref().filter(|reached| **reached == entry(reached.page)) {
        return store.dispatch(go_to(reached.page));
    }
    save_now(store);
    let switch_to = |entry: Entry| {
        history::mark(&entry);
        TAB.with_borrow_mut(|tab| tab.return_to(entry, browser::date()))
    };
    match (reached, link::read(&browser::address())) {
        (Some(reached), link) => {
            let page = reached.page;
            let kept = switch_to(reached).map(|work| Ok(Rc::unwrap_or_clone(work.document)));
            if let Some(document) = kept.or(link) {
                store.dispatch(Action::OpenLink(document));
            }
            store.dispatch(go_to(page));
        }
        (None, Some(link)) => {
            if let Ok(document) = &link {
                switch_to(Entry { page: document.page, visit: unique_name() });
            }
            store.dispatch(Action::OpenLink(link));
        }
        (None, None) => {}
    }
}

fn warning(Unsaved { version, refusal }: &Unsaved, dismiss: Callback<MouseEvent>) -> Html {
    let document = version.work.document.clone();
    let title = label::title(&document);
    let message = match refusal {
        Refusal::Full => format!(
            "“{title}” could not be saved, as the browser’s storage is full. Save it as a file, or \
             make room by forgetting earlier work under Examples."
        ),
        Refusal::Blocked => format!(
            "“{title}” could not be saved, as the browser blocks this site’s storage. Save it as a \
             file before you close the tab."
        ),
    };
    html! {
        <div class="banner" role="alert">
            <p>{ sentence(message) }</p>
            { button("Save your work", "small outlined", on(move || browser::save_document(&document))) }
            { icon_button("Dismiss", "close", true, dismiss) }
        </div>
    }
}

fn entry(page: Page) -> Entry {
    TAB.with_borrow(|tab| tab.entry(page))
}

fn unique_name() -> String {
    let random = (js_sys::Math::random() * f64::from(u32::MAX)) as u32;
    format!("{:x}{random:08x}", browser::date())
}
