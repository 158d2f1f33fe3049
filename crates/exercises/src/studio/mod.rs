//! The studio, where the reader edits a whole reduction and has it judged.

mod editor;
mod sample;
mod telling;

pub use editor::{edit_name, edit_of, form, target_of};
use oit_core::Cell;
use oit_core::design::colouring::ColouringGadget;
use oit_core::design::{Design, Edit, Table};
use oit_formats::stored::{colouring_gadget, design};
use oit_formats::{Diagnostic, Document};
use oit_frame::control::{Choice, Labelled, option};
use oit_frame::setting::Text;
pub use sample::{board, layout_of};
pub use telling::{
    COUNTEREXAMPLE, LEMMAS, counterexample_frames, failing_lemma, fault, story, summary,
};

pub const DESIGN: Text = Text::new(design::SETTING, "");
pub const SAMPLE: Text = Text::new("studio.sample", "(a | b) & (!a)");

/// The studio opens on a task: the paper's design, less a 1 that the sample needs.
pub fn design_in(document: &Document) -> Result<Design, Diagnostic> {
    match DESIGN.get(document) {
        "" => Ok(Design::paper().edited(Edit::Cell(Table::Gadget(2), Cell::new(3, 0)))),
        text => design::read(text),
    }
}

pub const GADGET: Text = Text::new(colouring_gadget::SETTING, "");

/// What is being designed.
pub const SUBJECT: Choice<Labelled<Subject>> = Choice::new(
    colouring_gadget::SHOWN.0,
    "Reduce to",
    &[
        option("matrix", "One-in-Two", Subject::Matrix),
        option(colouring_gadget::SHOWN.1, "3-Colouring", Subject::Colouring),
    ],
);

#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    Matrix,
    Colouring,
}

/// This opens on a task too: the textbook's gadget, less its last edge.
pub fn gadget_in(document: &Document) -> Result<ColouringGadget, Diagnostic> {
    match GADGET.get(document) {
        "" => {
            let mut gadget = ColouringGadget::textbook();
            gadget.edges.pop();
            Ok(gadget)
        }
        text => colouring_gadget::read(text),
    }
}
