//! What `solve` found, in the input's own terms, and the two ways of printing it.

use std::collections::BTreeMap;

use oit_core::{Matching, Weights};
use oit_formats::stored::evidence::Evidence;
use oit_instance::{Model, Solution};
use oit_jobs::Standing;
use serde_json::{Value, json};

const VALUES_PER_LINE: usize = 16;

/// As far as each part applies. Indices count from 0.
#[derive(Default)]
pub struct Answer {
    /// `None` is unknown.
    solvable: Option<bool>,
    /// Each row's column. A table with more rows than columns leaves some without one.
    matching: Option<Vec<Option<u32>>>,
    assignment: Option<Vec<(String, bool)>>,
    colours: Option<Vec<u32>>,
    /// The names of the vertices that `colours` is about, if they have any.
    vertices: Vec<String>,
    triples: Option<Vec<[u32; 3]>>,
    /// In decimal, so that they stay exact.
    cost: Option<String>,
    bound: Option<String>,
}

impl Answer {
    /// Reads checked evidence back through the reductions.
    pub fn of_evidence(model: &Model, evidence: &Evidence) -> Self {
        let Solution { cover, matching, assignment, colours } = match evidence {
            Evidence::Refutation(_) => return Self { solvable: Some(false), ..Self::default() },
            Evidence::Cover(cover) => model.read_cover(cover),
            Evidence::Matching(matching) => model.read_matching(matching),
        };
        let mut answer = Self { solvable: Some(true), colours, ..Self::default() };
        answer.matching = matching.as_ref().map(columns);
        if let Some((cover, instance)) = cover.and_then(|cover| Some((cover, model.triples()?))) {
            let mut chosen: Vec<_> =
                cover.iter().map(|&index| instance.triples[index as usize].coordinates()).collect();
            chosen.sort_unstable();
            answer.triples = Some(chosen);
            answer.matching = Some(columns(&instance.matching_of(&cover)));
        }
        if let Some((values, reduction)) = assignment.zip(model.reduction()) {
            answer.assignment = Some(reduction.formula.names.iter().cloned().zip(values).collect());
        }
        if let Some(graph) = model.graph() {
            answer.vertices.clone_from(&graph.names);
        }
        answer
    }

    /// An unfinished search is unknown, with its best so far and its bound.
    pub fn of_standing(weights: &Weights, standing: &Standing) -> Self {
        let best = standing.best.as_ref();
        Self {
            solvable: standing.finished.then_some(best.is_some()),
            matching: best.map(|best| weights.assigned_columns(&best.matching)),
            cost: best.map(|best| weights.spell(best.cost)),
            bound: standing.bound.filter(|_| !standing.finished).map(|bound| weights.spell(bound)),
            ..Self::default()
        }
    }

    /// As SAT solvers exit.
    pub fn exit_code(&self) -> u8 {
        match self.solvable {
            Some(true) => 10,
            Some(false) => 20,
            None => 0,
        }
    }

    pub fn json(&self) -> String {
        let verdict = match self.solvable {
            Some(true) => "sat",
            Some(false) => "unsat",
            None => "unknown",
        };
        let mut fields = vec![format!(r#""verdict": "{verdict}""#)];
        if let Some(matching) = &self.matching {
            let matching: Value =
                matching.iter().map(|column| column.map(|column| column + 1)).collect();
            fields.push(format!(r#""matching": {matching}"#));
        }
        if let Some(assignment) = &self.assignment {
            let assignment: Value = assignment.iter().cloned().collect();
            fields.push(format!(r#""assignment": {assignment}"#));
        }
        if let Some(colours) = &self.colours {
            fields.push(format!(r#""colors": {}"#, json!(from_one(colours))));
            if !self.vertices.is_empty() {
                fields.push(format!(r#""vertices": {}"#, json!(self.vertices)));
            }
        }
        if let Some(triples) = &self.triples {
            let triples: Value = triples.iter().map(|triple| from_one(triple)).collect();
            fields.push(format!(r#""triples": {triples}"#));
        }
        if let Some(cost) = &self.cost {
            fields.push(format!(r#""cost": {cost}"#));
        }
        if let Some(bound) = &self.bound {
            fields.push(format!(r#""bound": {bound}"#));
        }
        format!("{{{}}}\n", fields.join(", "))
    }

    /// The `s`, `o`, `v` and `c` lines that SAT solvers print.
    pub fn lines(&self) -> String {
        let verdict = match self.solvable {
            Some(true) => "SATISFIABLE",
            Some(false) => "UNSATISFIABLE",
            None => "UNKNOWN",
        };
        let mut lines = vec![format!("s {verdict}")];
        if let Some(cost) = &self.cost {
            lines.push(format!("o {cost}"));
        }
        if let Some(bound) = &self.bound {
            lines.push(format!("c bound {bound}"));
        }
        if let Some(mut values) = self.values() {
            values.push("0".into());
            lines
                .extend(values.chunks(VALUES_PER_LINE).map(|line| format!("v {}", line.join(" "))));
        }
        for (index, colour) in self.colours.iter().flatten().enumerate() {
            let name = self.vertices.get(index).map(|name| name.replace(char::is_control, " "));
            let vertex = name.unwrap_or_else(|| (index + 1).to_string());
            lines.push(format!("c vertex {vertex} has colour {}", colour + 1));
        }
        lines.join("\n") + "\n"
    }

    /// A formula's literals, or else each row's column.
    fn values(&self) -> Option<Vec<String>> {
        if let Some(assignment) = &self.assignment {
            return Some(literals(assignment));
        }
        let spelt =
            |column: &Option<u32>| column.map_or("-".into(), |column| (column + 1).to_string());
        Some(self.matching.as_ref()?.iter().map(spelt).collect())
    }
}

fn columns(matching: &Matching) -> Vec<Option<u32>> {
    matching.0.iter().copied().map(Some).collect()
}

fn from_one(indices: &[u32]) -> Vec<u32> {
    indices.iter().map(|index| index + 1).collect()
}

/// If every name is `x` and a number, as in DIMACS, the numbers in rising order. Otherwise the names.
fn literals(assignment: &[(String, bool)]) -> Vec<String> {
    let sign = |value: bool| if value { "" } else { "-" };
    let numbered = |(name, value): &(String, bool)| {
        let digits = name.strip_prefix('x').filter(|digits| !digits.starts_with('0'))?;
        Some((digits.parse::<u32>().ok()?, *value))
    };
    match assignment.iter().map(numbered).collect::<Option<BTreeMap<_, _>>>() {
        Some(numbers) => {
            numbers.iter().map(|(number, &value)| format!("{}{number}", sign(value))).collect()
        }
        None => assignment.iter().map(|(name, value)| format!("{}{name}", sign(*value))).collect(),
    }
}
