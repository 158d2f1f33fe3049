//! One tab's dealings with storage: what it opens on, and keeping its work as that changes.
//!
//! Work goes to the browser's storage, to outlive the tab, and to the tab's own, so that a reload
//! and the Back button find what this tab had, whatever the others have done.

use std::collections::BTreeSet;

use oit_core::words::quoted;
use oit_exercises::levels::LEVELS;
use oit_formats::stored::document::Page;
use oit_formats::stored::examples;
use oit_formats::{Diagnostic, Document};

use super::archive::Archive;
use super::area::{Area, Refusal};
use super::library::Library;
use super::shelf::Shelf;
use super::shelver::Shelver;
use super::writer::Writer;
use super::{released, split};
use crate::store::answers::{self, Answers};
use crate::store::{Origin, State, Time, Version, Work, WorkId, homework, turn_to, visit};

/// The visit that the tab was on when its page went away.
const LAST_VISIT: &str = "visit";
/// The key of the record that it was writing then.
const WRITING: &str = "writing";
const MOST_VISITS: usize = 10;

pub struct Tab {
    /// Names the history entries that share one document: those from one opened link to the next.
    visit: String,
    local: Area,
    /// A record for each recent visit.
    session: Archive,
    writer: Writer,
    shelver: Shelver,
    /// The version that the tab's own storage has.
    remembered: Option<Version>,
    /// Work that the user knows to be unsaved.
    dismissed: BTreeSet<WorkId>,
}

/// How the tab came to the site.
#[derive(Default)]
pub struct Arrival {
    /// The history entry, if the site has been on it before.
    pub entry: Option<Entry>,
    /// The document in the address, or inside an offline copy.
    pub link: Option<Result<Document, Diagnostic>>,
    /// The page that the address asks for.
    pub page: Option<Page>,
    /// The slug of the level of Learn that it asks for.
    pub level: Option<String>,
    pub is_reload: bool,
    pub time: Time,
}

/// What the site notes on an entry of the browser's history.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub page: Page,
    pub visit: String,
}

/// Work that would be lost with the tab.
#[derive(Clone, Debug, PartialEq)]
pub struct Unsaved {
    pub version: Version,
    pub refusal: Refusal,
}

impl Tab {
    /// `name` must be unlike any other tab's, and unlike this one's before a reload.
    pub fn new(local: Area, session: Area, name: String) -> Self {
        Self {
            writer: Writer::new(Archive(local.clone()), name.clone()),
            shelver: Shelver::new(Shelf::new(&local)),
            visit: name,
            local,
            session: Archive(session),
            remembered: None,
            dismissed: BTreeSet::new(),
        }
    }

    /// The state to start in. If the link is damaged, it is blank and has an alert.
    pub fn arrive(&mut self, arrival: Arrival) -> State {
        let Arrival { entry, link, page, level, is_reload, time } = arrival;
        released::migrate(&Archive(self.local.clone()), time);
        split::migrate(&Archive(self.local.clone()), &self.shelver.shelf);
        let answers = self.read_answers();
        // A duplicated tab copies its original's storage while that is open, and so lacks this.
        let writing = self.session.0.get(WRITING);
        self.session.0.remove(WRITING);

        // Chromium drops the entry, and goes back to an old address, if that changes during a reload.
        let has_lost_entry = is_reload && entry.is_none() && !matches!(link, Some(Err(_)));
        let entry = if has_lost_entry { self.last_entry() } else { entry };
        let state = match entry.and_then(|entry| self.return_to(entry, time)) {
            Some(work) => State::new(work, None, answers),
            None => self.open(link, page, level.as_deref(), time, answers),
        };
        if let Some(key) = writing.filter(|_| state.set_aside.is_empty())
            && let Ok(piece) = self.shelver.save(&state.version())
        {
            self.writer.reclaim(piece, key);
        }
        state
    }

    fn open(
        &self,
        link: Option<Result<Document, Diagnostic>>,
        page: Option<Page>,
        slug: Option<&str>,
        time: Time,
        answers: Answers,
    ) -> State {
        let last = self.last_work(time);
        let level = slug.and_then(|slug| LEVELS.find(&slug.to_ascii_lowercase()));
        let on_page = |mut document: Document| {
            if let Some(page) = page.or(level.map(|_| Page::Learn)) {
                visit(&mut document, page);
            }
            if let Some(level) = level {
                LEVELS.set(&mut document, level);
                document.step = None;
            }
            document
        };
        let mut state = match link {
            Some(Ok(document)) => {
                let previous = last.filter(|last| *last.document != document);
                let mut document = homework::as_linked(document);
                if let Some(previous) = &previous {
                    document = homework::beside(&previous.document, document);
                }
                // A query that is left beside a class link does not close it.
                let is_there = level.is_none() && page == Some(document.page);
                let document = if is_there { document } else { on_page(document) };
                State::new(Work::new(document, Origin::Link, time), previous, answers)
            }
            Some(Err(error)) => {
                let blank = Work::new(on_page(Document::default()), Origin::Example, 0);
                let mut state = State::new(blank, last, answers);
                state.alert = Some(error.to_string().into());
                state
            }
            None => {
                let first = || Work::new(examples::EXAMPLES[0].document(), Origin::Example, 0);
                let work = last.unwrap_or_else(first);
                let mut document = on_page((*work.document).clone());
                // A link's answers were for its own visit.
                for key in
                    answers::held(&document).keys().filter(|key| answers.0.contains_key(*key))
                {
                    document.settings.remove(key);
                }
                State::new(Work::new(document, work.origin, work.time), None, answers)
            }
        };
        if let (Some(slug), None) = (slug, level) {
            let reason =
                format!("There is no level called {}. The tabs list them all.", quoted(slug));
            state.alert.get_or_insert(reason.into());
        }
        state
    }

    fn last_entry(&self) -> Option<Entry> {
        let visit = self.session.0.get(LAST_VISIT)?;
        Some(Entry { page: self.session.read(&visit)?.document.page, visit })
    }

    /// What this tab last had open, or else any tab.
    fn last_work(&self, now: Time) -> Option<Work> {
        let in_tab = self.session.records().into_iter().next().map(|record| record.work);
        in_tab
            .or_else(|| released::of_tab(&self.session.0, now))
            .or_else(|| Library::new(self.local.clone()).all().into_iter().next())
            .map(|piece| split::whole(piece, &self.shelver.shelf))
    }

    /// The entry to note in the browser's history for a page of the current visit.
    pub fn entry(&self, page: Page) -> Entry {
        Entry { page, visit: self.visit.clone() }
    }

    /// Moves to an entry's visit, and returns its work on the entry's page if the tab still has it.
    pub fn return_to(&mut self, Entry { page, visit }: Entry, now: Time) -> Option<Work> {
        let mut work = self.session.read(&visit);
        if visit.is_empty() {
            // The first release made this entry.
            work = work.or_else(|| released::of_tab(&self.session.0, now));
        }
        self.visit = visit;
        self.remembered = None;
        let work = split::whole(work?, &self.shelver.shelf);
        let mut document = (*work.document).clone();
        turn_to(&mut document, page);
        Some(Work::new(document, work.origin, work.time))
    }

    /// Writes what has changed, and returns the work that the user should be warned about.
    pub fn save(&mut self, state: &State) -> Vec<Unsaved> {
        let answered = self.shelver.save_answers(&state.answers);
        let mut open = state.version();
        if answered.is_err() {
            // Answers that the shelf would not take are at risk, along with the work that shows them.
            open.work = Work::new((*state.document).clone(), Origin::Own, open.work.time.max(1));
        }
        let mut unsaved = Vec::new();
        for version in state.set_aside.iter().chain([&open]) {
            let is_open = version.id == open.id;
            let is_dismissed = self.dismissed.contains(&version.id);
            if is_placeholder(&version.work) || (is_dismissed && !is_open) {
                continue;
            }
            let kept = self.shelver.save(version).unwrap_or_else(|_| whole(version));
            if is_open {
                self.remember(&kept);
            }
            match self.writer.save(&kept) {
                Ok(()) => _ = self.dismissed.remove(&version.id),
                Err(refusal) if !is_dismissed && self.is_at_risk(&kept.work, refusal) => {
                    unsaved.push(Unsaved { version: whole(version), refusal });
                }
                Err(_) => {}
            }
        }
        unsaved
    }

    /// The answers as all tabs have left them.
    pub fn read_answers(&mut self) -> Answers {
        self.shelver.read_answers()
    }

    /// Warns no more about a piece of work, until it has been saved and then fails again.
    pub fn dismiss(&mut self, id: WorkId) {
        self.dismissed.insert(id);
    }

    /// The last save before the page goes away.
    pub fn leave(&mut self, state: &State) {
        self.save(state);
        // These notes only spare the next page a look under Examples, or one more record.
        _ = self.session.0.set(LAST_VISIT, &self.visit);
        if let Some(key) = self.writer.own_key(state.version().id) {
            _ = self.session.0.set(WRITING, key);
        }
    }

    fn remember(&mut self, open: &Version) {
        if self.remembered.as_ref() == Some(open) {
            return;
        }
        if self.session.write(&self.visit, &open.work, |_| true).is_err() {
            // A reload then turns to the address and the browser's storage, not to an older version.
            self.session.remove(&self.visit);
            released::forget_tab(&self.session.0);
        } else if self.remembered.is_none() {
            self.session.trim(MOST_VISITS, |_| true);
        }
        self.remembered = Some(open.clone());
    }

    /// Whether work that could not be written has anything in it that is kept nowhere else.
    fn is_at_risk(&self, work: &Work, refusal: Refusal) -> bool {
        let least = if refusal == Refusal::Full { Origin::Link } else { Origin::Own };
        let contents = work.contents();
        let holds_it = |kept: &Work| contents.is_within(&kept.contents());
        work.origin >= least
            && !contents.is_empty()
            && !Library::new(self.local.clone()).all().iter().any(holds_it)
    }
}

/// Work whose lesson or homework is on no shelf is the only copy of that, and so is no mere example.
fn whole(Version { id, work }: &Version) -> Version {
    let origin = if work.origin == Origin::Example { Origin::Own } else { work.origin };
    Version { id: *id, work: Work::new((*work.document).clone(), origin, work.time) }
}

/// Whether this is only what shows when there is nothing to open, and the user has not touched it.
fn is_placeholder(work: &Work) -> bool {
    work.time == 0
}
