//! The storage policy, with tabs that run the real reducer over a storage in memory.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use oit_formats::stored::document::Page;
use oit_formats::stored::examples;
use oit_formats::{Diagnostic, Document};
use proptest::prelude::*;

use crate::storage::{Area, Arrival, Entry, Library, Refusal, Storage, Tab, Unsaved, progress};
use crate::store::contents::shown_text;
use crate::store::{Action, Origin, State, Time, change, go_to, reduce};

mod pieces;
mod shelf;

const ROOMY: usize = 5_000_000;

/// Holds `room` bytes of keys and values.
#[derive(Clone, Default)]
struct Memory {
    items: RefCell<BTreeMap<String, String>>,
    room: usize,
    writes: Cell<usize>,
}

impl Storage for Memory {
    fn get(&self, key: &str) -> Option<String> {
        self.items.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> Result<(), Refusal> {
        let mut items = self.items.borrow_mut();
        let others = items.iter().filter(|(other, _)| *other != key);
        let used: usize = others.map(|(key, value)| key.len() + value.len()).sum();
        if used + key.len() + value.len() > self.room {
            return Err(Refusal::Full);
        }
        self.writes.set(self.writes.get() + 1);
        items.insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, key: &str) {
        self.items.borrow_mut().remove(key);
    }

    fn keys(&self) -> Vec<String> {
        self.items.borrow().keys().cloned().collect()
    }
}

/// A browser with one deployment in view.
#[derive(Clone)]
struct Site {
    local: Rc<Memory>,
    clock: Rc<Cell<Time>>,
    path: &'static str,
}

struct OpenTab {
    site: Site,
    session: Rc<Memory>,
    tab: Tab,
    state: State,
    unsaved: Vec<Unsaved>,
}

impl Site {
    fn with_room(room: usize) -> Self {
        let local = Rc::new(Memory { room, ..Memory::default() });
        Self { local, clock: Rc::new(Cell::new(1_800_000_000_000)), path: "/course/" }
    }

    fn at(&self, path: &'static str) -> Self {
        Self { path, ..self.clone() }
    }

    fn area(&self) -> Area {
        Area::new(self.local.clone(), self.path)
    }

    fn now(&self) -> Time {
        self.clock.set(self.clock.get() + 2_000);
        self.clock.get()
    }

    fn visit(&self) -> OpenTab {
        self.load(Memory { room: ROOMY, ..Memory::default() }, Arrival::default())
    }

    fn follow(&self, link: Result<Document, Diagnostic>) -> OpenTab {
        let arrival = Arrival { link: Some(link), ..Arrival::default() };
        self.load(Memory { room: ROOMY, ..Memory::default() }, arrival)
    }

    fn load(&self, session: Memory, arrival: Arrival) -> OpenTab {
        let (session, time) = (Rc::new(session), self.now());
        let mut tab =
            Tab::new(self.area(), Area::new(session.clone(), self.path), time.to_string());
        let state = tab.arrive(Arrival { time, ..arrival });
        let unsaved = tab.save(&state);
        OpenTab { site: self.clone(), session, tab, state, unsaved }
    }

    /// The texts under Examples, as seen from a blank formula.
    fn earlier(&self) -> Vec<String> {
        let earlier = Library::new(self.area()).earlier(&Document::default());
        earlier.iter().map(|work| shown_text(&work.document).to_string()).collect()
    }

    fn release(&self, name: &str, texts: &[&str]) {
        let lines: Vec<String> = texts.iter().map(|text| Document::of(text).to_json()).collect();
        self.local.set(&format!("one-in-two:{name}"), &lines.join("\n")).unwrap();
    }
}

impl OpenTab {
    fn act(&mut self, action: Action) -> &mut Self {
        reduce(&mut self.state, action, self.site.now());
        self.unsaved = self.tab.save(&self.state);
        self
    }

    fn write(&mut self, text: &str) -> &mut Self {
        self.act(Action::Type(text.into()))
    }

    fn open_file(&mut self, text: &str) -> &mut Self {
        self.act(Action::OpenText(Ok(text.into())))
    }

    fn close(&mut self) {
        self.tab.leave(&self.state);
    }

    fn entry(&self) -> Entry {
        self.tab.entry(self.state.document.page)
    }

    fn duplicate(&self) -> Self {
        let arrival = Arrival { entry: Some(self.entry()), ..Arrival::default() };
        self.site.load((*self.session).clone(), arrival)
    }

    fn reload(&mut self) -> Self {
        self.close();
        self.duplicate()
    }

    fn text(&self) -> &str {
        shown_text(&self.state.document)
    }
}

/// A formula of about this many bytes.
fn large(name: &str, length: usize) -> String {
    format!("{name} # {}", "x".repeat(length))
}
