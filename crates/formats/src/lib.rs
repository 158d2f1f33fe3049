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
pub mod formula;
pub mod graph;
mod grid;
mod input;
mod json;
pub mod lessons;
pub mod link;
mod typed_matrix;
pub mod weights;

pub use decode::{decode, tidy};
pub use diagnostic::{Diagnostic, Span};
pub use document::Document;
pub use input::{Input, Instance, Syntax, open, read};
