//! The text in `www/prose/`, as `build.rs` has typeset it: a module for each file.

/// What stands under one heading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Section {
    /// What the code knows it by.
    pub name: &'static str,
    pub title: &'static str,
    pub html: &'static str,
    /// The same as plain text, for where there is no HTML. Only a level's goal has it.
    pub text: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/prose.rs"));
