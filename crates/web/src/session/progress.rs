//! What the user has solved, kept up to date with the other tabs.

use std::cell::RefCell;
use std::collections::BTreeSet;

use yew::prelude::*;

use super::areas;
use crate::browser;
use crate::storage::progress;
use crate::store::{Action, Store, use_store};
use crate::widgets::use_listener;

thread_local! {
    /// What the storage would not take, which still counts while the page is open.
    static UNSAVED: RefCell<BTreeSet<String>> = RefCell::default();
}

#[derive(Clone)]
pub struct Progress {
    solved: UseStateHandle<BTreeSet<String>>,
    store: Store,
}

#[hook]
pub fn use_progress() -> Progress {
    let solved = use_state_eq(read);
    let setter = solved.setter();
    use_listener(super::lists::CHANGED, move |_| setter.set(read()));

    Progress { solved, store: use_store() }
}

impl Progress {
    pub fn is_solved(&self, name: &str) -> bool {
        self.solved.contains(name)
    }

    /// If this cannot be kept, the user is told.
    pub fn mark_solved(&self, name: &str) {
        if progress::mark_solved(&areas::local(), name).is_err() {
            let is_news = UNSAVED.with_borrow_mut(|unsaved| unsaved.insert(name.into()));
            if is_news && !browser::is_embedded() {
                let reason = "Your progress could not be saved, as the browser’s storage is full \
                              or blocked.";
                self.store.dispatch(Action::Alert(Some(reason.into())));
            }
        }
        self.solved.set(read());
    }
}

fn read() -> BTreeSet<String> {
    let mut solved = progress::solved(&areas::local());
    solved.extend(UNSAVED.with_borrow(Clone::clone));
    solved
}
