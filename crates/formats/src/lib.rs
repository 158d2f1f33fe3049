//! Everything that is read or written as text: inputs, exports, evidence, the document, the link.
//!
//! The site and the command line share these readers. Any bytes give a value or a [`Diagnostic`].

mod decode;
mod diagnostic;
mod dimacs;
pub mod document;
pub mod evidence;
pub mod examples;
pub mod export;
mod foreign;
pub mod formula;
pub mod graph;
mod grid;
mod gzip;
mod input;
mod instance;
mod json;
pub mod lessons;
pub mod link;
mod normalise;
mod source;
mod typed_matrix;
pub mod weights;

pub use decode::{decode, tidy};
pub use diagnostic::{Diagnostic, Place, Reading, Span, TextEdit};
pub use document::Document;
pub use input::{Hint, Input, Syntax, open, read, read_as};
pub use instance::Instance;
