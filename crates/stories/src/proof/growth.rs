//! Charts of how a size grows with the formula.

use oit_core::{ClauseKind, FormulaToMatrix, Reduction, random};
use oit_figures::chart::{Chart, Series, Style};
use oit_figures::{Ink, point};
use oit_formats::Document;
use oit_frame::control::Count;

pub const CLAUSES: Count = Count::slider("proof.clauses", "Clauses", 2..=100, 1, 20);

/// Random 3-SAT formulas of rising size, really reduced.
pub struct Samples(Vec<FormulaToMatrix>);

pub struct Measure {
    pub name: &'static str,
    pub ink: Ink,
    pub size: fn(&FormulaToMatrix) -> usize,
}

impl Samples {
    pub fn new(document: &Document) -> Self {
        let mut counts: Vec<u32> =
            (1..=10).map(|tenth| (CLAUSES.get(document) * tenth).div_ceil(10)).collect();
        counts.dedup();
        let reduce =
            |clauses| FormulaToMatrix::new(&random::formula(&ClauseKind::SAT, 3, 20, clauses, 1));
        Self(
            counts
                .into_iter()
                .map(|clauses| reduce(clauses).expect("a hundred clauses pass no limit"))
                .collect(),
        )
    }

    pub fn largest(&self) -> &FormulaToMatrix {
        &self.0[self.0.len() - 1]
    }

    pub fn chart(&self, y_label: &str, measures: &[Measure]) -> Chart {
        let line = |&Measure { name, ink, size }: &Measure| {
            let points =
                self.0.iter().map(|sample| point(sample.count_clauses(), size(sample) as f64));
            Series::exact(name, ink, Style::Marked, points)
        };
        Chart {
            x_label: "clauses of three literals, m".into(),
            y_label: y_label.into(),
            span: vec![point(0, 0)],
            series: measures.iter().map(line).collect(),
            ..Chart::default()
        }
    }
}
