//! The workbench's panels are fixed, so a step of its stories only marks them.

use std::rc::Rc;

use oit_figures::Marks;
use oit_frame::{Fact, Panel};

use crate::focus::Focus;

#[derive(Clone, Default)]
pub struct Marking {
    pub caption: String,
    pub marks: Rc<Marks>,
    /// A small table lifted out beside the matrix.
    pub inset: Option<Aside>,
    /// Another method at work beside this one.
    pub rival: Option<Aside>,
    /// The positions of the picks that led to a contradiction.
    pub culprits: Vec<usize>,
    pub facts: Vec<Fact>,
    /// The part to fold to, however small the matrix is.
    pub focus: Option<Focus>,
}

/// A figure that a step brings with it, and a line about it.
#[derive(Clone)]
pub struct Aside {
    pub panel: Panel,
    pub note: String,
}
