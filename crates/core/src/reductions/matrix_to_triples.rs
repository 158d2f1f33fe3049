//! Matrix to 3D matching (paper, §3). Matchings and covers correspond one to one.

use std::rc::Rc;

use crate::matrix::{Matching, Matrix};
use crate::problem::{Reduction, TooLarge};
use crate::triples::{Triple, Triples};

#[derive(Debug)]
pub struct MatrixToTriples {
    /// Shared, as every view of an instance holds on to them.
    pub triples: Rc<Triples>,
}

impl MatrixToTriples {
    /// One triple per star and per 1, in the order of [`Matrix::cells`]. It is never too large.
    pub fn of(matrix: &Matrix) -> Self {
        let triples = matrix.cells().map(|cell| Triple::of_cell(cell, matrix.blocks())).collect();
        Self { triples: Rc::new(Triples { size: matrix.dimension(), triples }) }
    }

    /// The matrix that reduces to exactly these triples in this order, if there is one.
    pub fn source_of(triples: &Triples) -> Option<Matrix> {
        let (stars, ones) = triples.triples.split_at_checked(triples.size as usize)?;
        let ones: Vec<_> = ones.iter().map(|triple| triple.cell()).collect();
        if !stars.len().is_multiple_of(2) || ones.iter().any(|one| one.in_block()) {
            return None;
        }
        Some(Matrix::new(triples.size, ones)).filter(|matrix| Self::of(matrix).target() == triples)
    }

    pub fn into_target(self) -> Triples {
        Rc::unwrap_or_clone(self.triples)
    }
}

impl Reduction for MatrixToTriples {
    type From = Matrix;
    type To = Triples;

    fn new(matrix: &Matrix) -> Result<Self, TooLarge> {
        Ok(Self::of(matrix))
    }

    fn target(&self) -> &Triples {
        &self.triples
    }

    fn forward(&self, matching: &Matching) -> Vec<u32> {
        let numbered = (0..).zip(&self.triples.triples);
        numbered
            .filter(|(_, triple)| matching.contains(triple.cell()))
            .map(|(index, _)| index)
            .collect()
    }

    fn back(&self, cover: &Vec<u32>) -> Matching {
        self.triples.matching_of(cover)
    }
}
