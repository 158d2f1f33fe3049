//! A graph as its adjacency matrix, in any notation for a table.

use std::collections::BTreeSet;

use oit_core::Cell;
use oit_core::colouring::Graph;
use oit_core::weights::Shape;

use super::builder::Builder;
use crate::readers::names::Names;
use crate::readers::table::body::{self, Body};
use crate::readers::table::cell::{Content, Decimal, content, is_among, is_blank_word};
use crate::readers::table::rows::Style;
use crate::readers::table::{self, headings};
use crate::text::diagnostic::Diagnostic;

pub struct Adjacency<'a> {
    body: Body<'a>,
    warnings: Vec<Diagnostic>,
}

impl<'a> Adjacency<'a> {
    /// `None` unless the text is a square table that is all 0s and 1s, or has an empty diagonal.
    pub fn find(text: &'a str) -> Option<Self> {
        let mut warnings = Vec::new();
        let mut sheet =
            table::read(text, &mut warnings).ok().filter(|sheet| sheet.style != Style::Tuples)?;
        // Rows may be typed without spaces, as in 0110.
        let size = sheet.rows.len();
        if sheet.rows.iter().all(|row| row.len() == 1 && row[0].len() == size) {
            sheet.rows = sheet.rows.iter().map(|row| row[0].matches(|_| true).collect()).collect();
        }
        let body = body::find(headings::split(sheet, &mut warnings).ok()?, &mut warnings).ok()?;
        if !body.is_square()
            || body.rows.len() < 2
            || body.rows.iter().flatten().any(|cell| weight(cell).is_none())
        {
            return None;
        }
        let matrix = Self { body, warnings };
        let is_bit = |cell| matches!(matrix.weight(cell), Decimal { digits: 0 | 1, places: 0 });
        let has_loop = matrix.cells().any(|cell| cell.is_star() && matrix.is_edge(cell));
        // Two lines of two numbers are more likely two edges.
        let is_tiny = matrix.body.rows.len() == 2 && matrix.body.row_labels.is_empty();
        let fits = if is_tiny {
            !has_loop && matrix.one_way().is_none()
        } else {
            !has_loop || matrix.cells().all(is_bit)
        };
        fits.then_some(matrix)
    }

    /// Each cell that is not 0 is an edge. Labels name the vertices.
    pub fn read(
        mut self,
        text: &'a str,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Graph, Diagnostic> {
        warnings.append(&mut self.warnings);
        let Body { rows, row_labels, column_labels } = &self.body;
        let sorted = |labels: &[&'a str]| labels.iter().copied().collect::<BTreeSet<_>>();
        if row_labels != column_labels && sorted(row_labels) == sorted(column_labels) {
            let message = "An adjacency matrix needs its rows and its columns in the same order.";
            return Err(Diagnostic::on(text, row_labels[0], message));
        }
        if let Some(cell) = self.one_way() {
            let message =
                "This adjacency matrix is not symmetric. An entry on either side makes an edge.";
            warnings.push(Diagnostic::on(text, self.text_of(cell), message).affecting_answer());
        }
        let mut graph = Builder::new(text);
        let is_naming = |labels: &&Vec<&'a str>| {
            let names: Names = labels
                .iter()
                .copied()
                .filter(|label| !label.is_empty() && !label.starts_with('['))
                .collect();
            names.count() as usize == rows.len()
        };
        for label in [row_labels, column_labels].into_iter().find(is_naming).into_iter().flatten() {
            graph.cell(label)?;
        }
        graph.reserve(rows.len() as u32, rows[0][0])?;
        for cell in self.cells().filter(|&cell| self.is_edge(cell)) {
            graph.join([cell.row, cell.column], self.text_of(cell))?;
        }
        Ok(graph.finish())
    }

    /// The first cell that differs from its mirror image.
    fn one_way(&self) -> Option<Cell> {
        self.cells()
            .find(|&cell| self.weight(cell) != self.weight(Cell::new(cell.column, cell.row)))
    }

    fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        Shape::square(self.body.rows.len() as u32).cells()
    }

    fn is_edge(&self, cell: Cell) -> bool {
        self.weight(cell) != Decimal::ZERO
    }

    fn weight(&self, cell: Cell) -> Decimal {
        weight(self.text_of(cell)).unwrap_or(Decimal::ZERO)
    }

    fn text_of(&self, cell: Cell) -> &'a str {
        self.body.rows[cell.row as usize][cell.column as usize]
    }
}

/// Zero stands for no edge. `None` is a cell that an adjacency matrix cannot have.
fn weight(cell: &str) -> Option<Decimal> {
    match content(cell) {
        Content::Number(number) => Some(number),
        Content::Forbidden => Some(Decimal::ZERO),
        // A cross marks an edge as often as it marks the lack of one.
        Content::Word if is_among(cell, "x × ✗") => None,
        Content::Word if is_among(cell, "true") => Some(Decimal { digits: 1, places: 0 }),
        Content::Word if is_among(cell, "false") || is_blank_word(cell) => Some(Decimal::ZERO),
        _ => None,
    }
}
