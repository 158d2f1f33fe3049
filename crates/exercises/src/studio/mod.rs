//! The studio, where the reader edits a whole reduction and has it judged.

mod editor;
mod sample;
mod telling;

pub use editor::{edit_name, edit_of, form, target_of};
use oit_core::Cell;
use oit_core::design::{Design, Edit, Table};
use oit_formats::stored::design;
use oit_formats::{Diagnostic, Document};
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
