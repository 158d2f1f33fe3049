//! The bundled examples. Their names are public, through `?example=NAME`.

use crate::stored::document::Document;

pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    /// What it shows, in a few words.
    pub point: &'static str,
    pub text: &'static str,
}

macro_rules! examples {
    ($($name:literal, $title:literal, $point:literal;)*) => {
        &[$(Example {
            name: $name,
            title: $title,
            point: $point,
            text: include_str!(concat!("../../../../www/examples/", $name, ".txt")),
        }),*]
    };
}

pub const EXAMPLES: &[Example] = examples! {
    "small", "Two variables", "One ring and one trade, in a 12 × 12 matrix";
    "first", "Three clauses", "Small enough to see every cell";
    "tiny", "Two clauses", "A 12 × 12 matrix, to solve by hand";
    "one-clause", "One clause", "Seven models, yet eight matchings";
    "ring", "One busy variable", "A long ring of truth setting";
    "contradiction", "A contradiction", "The smallest unsolvable formula";
    "all-four", "Every case ruled out", "Unsolvable: each assignment breaks one clause";
    "nae", "Not all equal", "A second kind of gadget";
    "fano", "The Fano plane", "Unsolvable: seven NAE clauses";
    "pigeons", "Three pigeons, two holes", "Unsolvable, by counting";
    "one-in-three", "One in three", "Range gadgets";
    "families", "Every family", "Range, two-false, threshold, distinct and table";
    "factor", "Factor 35", "Adders multiply two 3-bit numbers";
    "petersen", "The Petersen graph", "Colouring, with three colours";
    "matrix", "A bare matrix", "It came from no formula";
    "triples", "Bare triples", "A 3D matching instance";
};

/// What the site opens on. It can be read on a phone, and its one solution has both values.
pub fn opening() -> Document {
    EXAMPLES[0].document()
}

pub fn find(name: &str) -> Option<&'static Example> {
    EXAMPLES.iter().find(|example| example.name.eq_ignore_ascii_case(name))
}

impl Example {
    pub fn document(&self) -> Document {
        Document::of(self.text.trim_end())
    }
}
