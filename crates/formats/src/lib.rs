//! Everything that is read or written as text: inputs, exports, evidence, the document, the link.
//!
//! The site and the command line share these readers. Any bytes give a value or a [`Diagnostic`].

pub mod course;
mod edit;
pub mod readers;
pub mod stored;
mod text;
pub mod writers;

pub use edit::Edit;
pub use readers::input::{Input, read, read_as, read_weights};
pub use readers::instance::Instance;
pub use readers::recognise::{Hint, is_dimacs, is_table};
pub use stored::document::Document;
pub use stored::open::open;
pub use text::decode::{decode, tidy};
pub use text::diagnostic::{Diagnostic, Place, Reading, Span, TextEdit};
