//! Changes to the instance: reading it again, and carrying the drawing over from the last one.

use std::rc::Rc;

use oit_figures::layout::{self, Position};
use oit_figures::matrix::Morph;
use oit_figures::{Kinship, Target};
use oit_formats::document::Page;
use oit_formats::formula::Edit;
use oit_formats::{Diagnostic, Document, Syntax};
use oit_stories::Model;

use super::State;

/// The setting that asks for an answer: which solution, from 0, or "cover".
pub const SOLUTION: &str = "solution";
/// Past this many edges, single cells are too small to be seen moving.
const MOST_MORPHED: u32 = 400;

/// The position of a node in [`Document::positions`].
pub fn node_of(model: &Model, target: Target) -> Option<usize> {
    match target {
        Target::Var(var) => Some(var.index()),
        Target::Vertex(vertex) => Some(vertex as usize),
        Target::Clause(clause) => Some(model.reduction()?.formula.names.len() + clause as usize),
        _ => None,
    }
}

impl State {
    /// Makes `document` the current one, and reads its text unless the model has it already.
    pub(super) fn show(&mut self, mut document: Rc<Document>) {
        let colours = document.colours();
        let same_text =
            Rc::ptr_eq(&self.model.text, &document.text) || self.model.text == document.text;
        if !same_text || self.model.graph.as_ref().is_some_and(|it| it.1 != colours) {
            let model = Model::read(document.text.clone(), colours).unwrap_or_else(|_| {
                // A link or a file may hold a mistake. It is kept as a draft, to be mended.
                let document = Rc::make_mut(&mut document);
                document.draft = Some(std::mem::take(&mut document.text));
                Model::blank()
            });
            self.adopt(model);
        }
        if document.draft != self.document.draft || self.typo.is_none() {
            let read = |draft: &Rc<str>| {
                oit_formats::open(draft).and_then(|it| Model::read(it.text, colours)).err()
            };
            self.typo = document.draft.as_ref().and_then(read);
        }
        self.document = document;
    }

    fn adopt(&mut self, model: Model) {
        let versions = self.model.reduction().zip(model.reduction());
        let versions =
            versions.filter(|(old, new)| old.count_edges().max(new.count_edges()) <= MOST_MORPHED);
        self.morph = versions.map(|(old, new)| {
            Rc::new(Morph { before: self.model.board.clone(), kinship: Kinship::between(old, new) })
        });
        self.model = Rc::new(model);
    }

    pub(super) fn type_text(&mut self, typed: &str) {
        let text = oit_formats::tidy(typed);
        let outcome = oit_formats::open(&text).and_then(|opened| {
            if *opened.text != *text {
                self.open(opened);
                return Ok(());
            }
            let is_new =
                is_mostly_new(self.document.draft.as_ref().unwrap_or(&self.document.text), &text);
            self.replace("typing", opened.text, is_new.then(Vec::new), false)
        });
        if outcome.is_err() {
            self.commit(
                "typing",
                Document { draft: Some(text.into()), ..(*self.document).clone() },
            );
        }
    }

    pub(super) fn edit(&mut self, edit: &Edit) -> Result<(), String> {
        let (Some(reduction), Some(source)) = (self.model.reduction(), &self.model.source) else {
            return Ok(());
        };
        self.refuse_over_draft()?;
        let text = edit.apply(&self.model.text, &reduction.formula, source)?;
        self.replace("", text.into(), None, true).map_err(|error| error.message)
    }

    pub(super) fn rewrite(
        &mut self,
        text: &str,
        positions: Option<Vec<Position>>,
    ) -> Result<(), String> {
        self.refuse_over_draft()?;
        self.replace("", text.into(), positions, false).map_err(|error| error.message)
    }

    fn refuse_over_draft(&self) -> Result<(), String> {
        self.document.draft.as_ref().map_or(Ok(()), |_| {
            Err("Mend or undo the typo in the text first, as this would write over it.".into())
        })
    }

    /// Without `positions`, the user's are carried over. `pins` makes an automatic layout theirs.
    fn replace(
        &mut self,
        gesture: &'static str,
        text: Rc<str>,
        positions: Option<Vec<Position>>,
        pins: bool,
    ) -> Result<(), Diagnostic> {
        let model = Model::read(text.clone(), self.document.colours())?;
        let positions =
            positions.or_else(|| self.carried_positions(&model, pins)).unwrap_or_default();
        let mut document = Document {
            text,
            draft: None,
            positions: Rc::new(positions),
            ..(*self.document).clone()
        };
        if model.matrix() != self.model.matrix() || model.only_triples || self.model.only_triples {
            (document.picks, document.step) = Default::default();
            document.settings.remove(SOLUTION);
        }
        self.adopt(model);
        self.commit(gesture, document);
        Ok(())
    }

    fn carried_positions(&self, model: &Model, pins: bool) -> Option<Vec<Position>> {
        let old = (pins || !self.document.positions.is_empty())
            .then(|| self.model.positions(&self.document.positions))?;
        match (&self.model.graph, &model.graph) {
            (None, None) => {
                let (before, after) = self.model.reduction().zip(model.reduction())?;
                layout::carried(&old, before.formula.names.len(), &Kinship::between(before, after))
            }
            (Some(_), Some((graph, _))) => {
                let vars = (0..graph.vertices)
                    .map(|it| Some(it).filter(|&it| (it as usize) < old.len()))
                    .collect();
                layout::carried(&old, old.len(), &Kinship { vars, ..Kinship::default() })
            }
            _ => None,
        }
    }

    /// A table of weights goes to its own page. Any other instance goes to the workbench.
    pub(super) fn open_text(&mut self, text: Result<String, Diagnostic>) -> Result<(), Diagnostic> {
        let text = text?;
        let opened = oit_formats::open(&text)?;
        let is_table = || match self.document.page {
            Page::Assignment => !text.contains("p cnf"),
            _ => Syntax::of(&text) == Syntax::Table,
        };
        if *opened.text != *text {
            self.open(opened);
        } else if is_table() {
            let mut document =
                Document { page: Page::Assignment, step: None, ..(*self.document).clone() };
            document.set("weights", text);
            self.open(document);
        } else {
            self.open(self.with_instance(opened));
        }
        Ok(())
    }

    /// The current document with another instance in it. The other pages keep their settings.
    pub fn with_instance(&self, instance: Document) -> Document {
        let mut settings = self.document.settings.clone();
        settings.retain(|key, _| {
            ![SOLUTION, "search"].contains(&&key[..]) && !key.starts_with("proof.")
        });
        let page = if self.document.page == Page::Proof { Page::Proof } else { Page::Workbench };
        Document { page, settings, lesson: self.document.lesson.clone(), ..instance }
    }
}

/// Whether one change has replaced most of the text, as a paste does.
fn is_mostly_new(old: &str, new: &str) -> bool {
    let start = old.bytes().zip(new.bytes()).take_while(|it| it.0 == it.1).count();
    let end = old.bytes().rev().zip(new.bytes().rev()).take_while(|it| it.0 == it.1).count();
    old.len().min(new.len()) > 2 * (start + end) + 4
}
