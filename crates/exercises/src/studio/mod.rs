//! The studio, where the reader edits a whole reduction and has it judged.

mod editor;
mod sample;
mod telling;

pub use editor::{edit_name, edit_of, form, target_of};
use oit_core::design::Design;
use oit_formats::stored::design;
use oit_formats::{Diagnostic, Document};
use oit_frame::setting::Text;
pub use sample::{board, layout_of};
pub use telling::{
    COUNTEREXAMPLE, LEMMAS, counterexample_frames, failing_lemma, fault, story, summary,
};

pub const DESIGN: Text = Text::new(design::SETTING, "");
pub const SAMPLE: Text = Text::new("studio.sample", "(a | b) & (!a)");

/// The studio opens on the paper's design.
pub fn design_in(document: &Document) -> Result<Design, Diagnostic> {
    match DESIGN.get(document) {
        "" => Ok(Design::paper()),
        text => design::read(text),
    }
}
