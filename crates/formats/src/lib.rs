//! Everything that is read or written as text: inputs, exports, evidence, the document, the link.
//!
//! The site and the command line share these readers. Any bytes give a value or a [`Diagnostic`].

mod brackets;
mod decode;
pub mod design;
mod diagnostic;
mod dimacs;
pub mod document;
mod edit;
pub mod evidence;
pub mod examples;
pub mod export;
mod foreign;
pub mod formula;
pub mod graph;
mod gzip;
pub mod homework;
mod input;
mod instance;
mod json;
pub mod lessons;
pub mod link;
mod matrix_market;
mod names;
mod normalise;
pub mod released;
mod source;
mod stamp;
mod table;
mod typed_matrix;
mod typed_triples;
pub mod weights;
mod words;
pub mod zip;

pub use decode::{decode, tidy};
pub use diagnostic::{Diagnostic, Place, Reading, Span, TextEdit};
pub use document::Document;
pub use edit::Edit;
pub use input::{Hint, Input, Syntax, open, read, read_as, read_weights};
pub use instance::Instance;
