//! What a reader makes of a text.

use oit_core::colouring::Graph;
use oit_core::{Formula, Matrix, Triples, Weights};

use crate::readers::source::Source;

#[derive(Debug, PartialEq)]
pub enum Instance {
    Formula(Formula, Source),
    Graph(Graph),
    Matrix(Matrix),
    Triples(Triples),
    Weights(Weights),
}
