//! Changes to the instance: reading it again, and carrying the drawing over from the last one.

use std::rc::Rc;

use oit_core::Matrix;
use oit_figures::layout::{self, Position};
use oit_figures::{Correspondence, Target};
use oit_formats::stored::document::Page;
use oit_formats::stored::homework::Homework;
use oit_formats::stored::link;
use oit_formats::{Diagnostic, Document, Edit};
use oit_instance::Model;
use oit_narration::focus::FOCUS;
use oit_stories::assignment;
use oit_stories::workbench::{self, SOLUTION};

use super::contents::{is_bundled, shown_text};
use super::keys::VIEW;
use super::state::State;
use super::work::Origin;
use super::{homework, lesson};

const TYPING: &str = "typing";

/// Takes what the Formula box now holds. Text that cannot be read is kept as a draft.
pub fn type_text(state: &mut State, typed: &str) {
    let text = oit_formats::tidy(typed);
    let old = shown_text(&state.document).clone();
    let shared = shared_length(&old, &text);
    let is_mostly_lost = |length: usize| length > 2 * shared + 4;
    let read = match oit_formats::open(&text) {
        Ok(opened) if *opened.text != *text => {
            return state.open(as_opened(opened, &text), origin_of(&text));
        }
        Ok(opened) => {
            let is_another = is_mostly_lost(old.len().min(text.len()));
            let layout = if is_another { Layout::Given(Vec::new()) } else { Layout::Carried };
            read_into(state, opened.text, layout)
        }
        Err(error) => Err(error),
    };
    let document =
        read.unwrap_or_else(|_| Document { draft: Some(text.into()), ..(*state.document).clone() });
    // Typing over all of a text starts another piece of work, and so keeps the old one.
    let is_on_slide = lesson::current_slide(&document).is_some();
    if is_mostly_lost(old.len()) && !is_bundled(&old) && !is_on_slide {
        state.begin(TYPING, document, Origin::Own);
    } else {
        state.commit(TYPING, document);
    }
}

/// Patches the text for a gesture on the graph.
pub fn edit(state: &mut State, edit: &Edit) -> Result<(), String> {
    let (Some(reduction), Some(source)) = (state.model.reduction(), state.model.source()) else {
        return Ok(());
    };
    refuse_over_draft(state)?;
    let text = edit.apply(&state.model.text, &reduction.formula, source)?;
    replace(state, &text, Layout::Pinned)
}

pub fn rewrite(state: &mut State, text: &str, positions: Vec<Position>) -> Result<(), String> {
    refuse_over_draft(state)?;
    replace(state, text, Layout::Given(positions))
}

/// A table of weights goes to its own page. Any other instance goes to the workbench.
pub fn open_text(state: &mut State, text: &str) -> Result<(), Diagnostic> {
    let opened = oit_formats::open(text)?;
    let is_table = || match state.document.page {
        Page::Assignment => !text.contains("p cnf"),
        _ => oit_formats::is_table(text),
    };
    let document = if *opened.text != *text {
        as_opened(opened, text)
    } else if is_table() {
        let mut document =
            Document { page: Page::Assignment, step: None, ..(*state.document).clone() };
        assignment::TABLE.set(&mut document, text);
        document
    } else {
        state.with_instance(opened)
    };
    state.open(document, Origin::Own);
    Ok(())
}

impl State {
    /// The current document with another instance in it. The other pages keep their settings.
    pub fn with_instance(&self, instance: Document) -> Document {
        let mut settings = self.document.settings.clone();
        settings.retain(|key, _| {
            !key.starts_with("proof.") && !key.starts_with(VIEW) && key != FOCUS.key
        });
        let page = if self.document.page == Page::Proof { Page::Proof } else { Page::Workbench };
        let mut document =
            Document { page, settings, lesson: self.document.lesson.clone(), ..instance };
        workbench::ask_nothing(&mut document);
        document
    }
}

/// The position of a node in [`Document::positions`].
pub fn node_of(model: &Model, target: Target) -> Option<usize> {
    match target {
        Target::Var(var) => Some(var.index()),
        Target::Vertex(vertex) => Some(vertex as usize),
        Target::Clause(clause) => Some(model.reduction()?.formula.names.len() + clause as usize),
        _ => None,
    }
}

/// Where the nodes of a changed instance go.
enum Layout {
    /// Here, or wherever the automatic layout puts them if this is empty.
    Given(Vec<Position>),
    /// Where they were, if the user had placed them.
    Carried,
    /// Where they were, even if the automatic layout had placed them.
    Pinned,
}

fn replace(state: &mut State, text: &str, layout: Layout) -> Result<(), String> {
    let document = read_into(state, text.into(), layout).map_err(|error| error.message)?;
    state.commit("", document);
    Ok(())
}

/// Makes `text` the state's model, and returns the document that goes with it.
fn read_into(state: &mut State, text: Rc<str>, layout: Layout) -> Result<Document, Diagnostic> {
    let model = Model::read(text.clone(), state.document.colors)?;
    let positions = match layout {
        Layout::Given(positions) => positions,
        Layout::Carried if state.document.positions.is_empty() => Vec::new(),
        Layout::Carried | Layout::Pinned => carried_positions(state, &model).unwrap_or_default(),
    };
    let mut document =
        Document { text, draft: None, positions: Rc::new(positions), ..(*state.document).clone() };
    if model.matrix().is_none() || model.matrix() != state.model.matrix() {
        document.picks.clear();
        document.step = None;
        SOLUTION.clear(&mut document);
    }
    if model.matrix().map(Matrix::dimension) != state.model.matrix().map(Matrix::dimension) {
        FOCUS.clear(&mut document);
    }
    state.adopt(model);
    Ok(document)
}

fn carried_positions(state: &State, model: &Model) -> Option<Vec<Position>> {
    let old = state.model.positions(&state.document.positions);
    match (state.model.graph(), model.graph()) {
        (None, None) => {
            let (before, after) = state.model.reduction().zip(model.reduction())?;
            layout::carried(
                &old,
                before.formula.names.len(),
                &Correspondence::between(before, after),
            )
        }
        (Some(_), Some(graph)) => {
            let if_old = |vertex: u32| ((vertex as usize) < old.len()).then_some(vertex);
            let vars = (0..graph.vertices).map(if_old).collect();
            layout::carried(&old, old.len(), &Correspondence { vars, ..Correspondence::default() })
        }
        _ => None,
    }
}

fn refuse_over_draft(state: &State) -> Result<(), String> {
    if state.document.draft.is_some() {
        return Err("Mend or undo the typo in the text first, as this would write over it.".into());
    }
    Ok(())
}

/// Whoever has a homework's own file may be its lecturer. A class link and a hand-in are a student's.
fn as_opened(mut document: Document, text: &str) -> Document {
    if origin_of(text) == Origin::Link {
        return homework::as_linked(document);
    } else if Homework::read(text).is_ok() {
        homework::take_role(&mut document, homework::Role::Answer);
    }
    document
}

/// For pasted text that holds a whole document.
fn origin_of(text: &str) -> Origin {
    if link::recognise(text).is_some() { Origin::Link } else { Origin::Own }
}

/// How many bytes two texts have in common, at their starts and at their ends.
fn shared_length(old: &str, new: &str) -> usize {
    let is_same = |(left, right): &(u8, u8)| left == right;
    let start = old.bytes().zip(new.bytes()).take_while(is_same).count();
    let end = old.bytes().rev().zip(new.bytes().rev()).take_while(is_same).count();
    start + end
}
