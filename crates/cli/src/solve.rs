//! `one-in-two solve`, and the two ways of printing its answer.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::time::Instant;

use anyhow::{Context, Error, bail};
use oit_core::{Cell, Matching, Problem, Triple, Weights, colouring};
use oit_formats::evidence::Evidence;

use oit_stories::Model;
use serde_json::{Map, Value, json};

use crate::arguments::Solve;
use crate::{Outcome, load, tell, warn};

/// As far as each part applies. Indices count from 0.
#[derive(Default)]
struct Answer {
    /// `None` is unknown.
    solvable: Option<bool>,
    matching: Option<Matching>,
    assignment: Option<Vec<(String, bool)>>,
    colours: Option<Vec<u32>>,
    triples: Option<Vec<[u32; 3]>>,
    /// In decimal, so that they stay exact.
    cost: Option<String>,
    bound: Option<String>,
}

pub fn run(request: &Solve) -> Outcome {
    let start = Instant::now();
    if request
        .proof
        .as_ref()
        .and_then(|it| it.canonicalize().ok())
        .is_some_and(|it| request.input.file.canonicalize().is_ok_and(|file| file == it))
    {
        bail!("--proof names the input, and would write over it.");
    }
    let in_time = || request.timeout.is_none_or(|seconds| start.elapsed().as_secs_f64() < seconds);
    let answer = if let Some(problem) = request.problem {
        optimise(&load::weights(&load::document(&request.input)?)?, problem.into(), &in_time)?
    } else {
        let (document, model) = load::anything(&request.input)?;
        match load::weights_if_any(&document, &model)? {
            Some(_) if request.proof.is_some() => {
                bail!("--proof goes with a yes-or-no problem, and this is a table of weights.")
            }
            Some(weights) => {
                warn(
                    "This is a table of weights and no --problem is given, so one-in-two is \
                     solved.",
                );
                optimise(&weights, Problem::OneInTwo, &in_time)?
            }
            None => decide(&model, request, &in_time)?,
        }
    };
    let code = answer.solvable.map_or(0, |solvable| if solvable { 10 } else { 20 });
    Ok((if request.json { answer.json() } else { answer.lines() }, code))
}

fn decide(model: &Model, request: &Solve, in_time: &dyn Fn() -> bool) -> Result<Answer, Error> {
    let puzzle = model.puzzle();
    let Some(evidence) = oit_jobs::decide(&puzzle, 0, &|_| in_time()).0 else {
        if let Some(path) = &request.proof {
            warn(format!("There is no answer, so nothing is written to {}.", path.display()));
        }
        return Ok(Answer::default());
    };
    oit_jobs::check(&puzzle, &evidence).map_err(Error::msg)?;
    if let Some(path) = &request.proof {
        std::fs::write(path, evidence.write())
            .with_context(|| format!("cannot write {}", path.display()))?;
    }
    let mut answer = Answer { solvable: Some(true), ..Answer::default() };
    match evidence {
        Evidence::Refutation(_) => {
            model.evident_obstacle().iter().for_each(|reason| tell("note", reason));
            answer.solvable = Some(false);
        }
        Evidence::Cover(chosen) => {
            answer.triples = Some(
                chosen
                    .iter()
                    .map(|&it| model.triples().triples[it as usize].coordinates())
                    .collect(),
            );
            answer.matching = Some(model.triples().matching_of(&chosen));
        }
        Evidence::Matching(matching) => {
            if let Some(reduction) = model.reduction() {
                let values = reduction.assignment(&matching);
                answer.colours =
                    model.graph.as_ref().map(|(_, count)| colouring::colours_of(&values, *count));
                answer.assignment =
                    Some(reduction.formula.names.iter().cloned().zip(values).collect());
            }
            let lifted = |cell| Triple::of_cell(cell, model.matrix().blocks()).coordinates();
            answer.triples = model.given_as_triples.then(|| matching.cells().map(lifted).collect());
            answer.matching = Some(matching);
        }
    }
    Ok(answer)
}

fn optimise(
    weights: &Weights,
    problem: Problem,
    in_time: &dyn Fn() -> bool,
) -> Result<Answer, Error> {
    let standing = oit_jobs::optimise(weights, problem, &mut |_| in_time()).map_err(Error::msg)?;
    if problem == Problem::OneInFour
        && (0..weights.size).any(|it| weights.get(Cell::star(it)) != Some(0))
    {
        warn(
            "In One-in-Four the cells of the diagonal blocks are free, so their weights are not \
             counted.",
        );
    }
    let (matching, cost) = standing.best.map(|best| (best.matching, best.cost)).unzip();
    Ok(Answer {
        solvable: standing.finished.then_some(matching.is_some()),
        matching,
        cost: cost.map(|cost| weights.spell(cost)),
        bound: standing.bound.filter(|_| !standing.finished).map(|bound| weights.spell(bound)),
        ..Answer::default()
    })
}

fn from_one(indices: &[u32]) -> Vec<u32> {
    indices.iter().map(|index| index + 1).collect()
}

/// If every name is `x` and a number, as in DIMACS, the numbers in rising order. Otherwise the names.
fn literals(assignment: &[(String, bool)]) -> Vec<String> {
    let sign = |value: bool| if value { "" } else { "-" };
    let numbered = |(name, value): &(String, bool)| {
        let digits = name.strip_prefix('x').filter(|it| !it.starts_with('0'))?;
        Some((digits.parse::<u32>().ok()?, *value))
    };
    match assignment.iter().map(numbered).collect::<Option<BTreeMap<_, _>>>() {
        Some(numbers) => {
            numbers.iter().map(|(number, &value)| format!("{}{number}", sign(value))).collect()
        }
        None => assignment.iter().map(|(name, value)| format!("{}{name}", sign(*value))).collect(),
    }
}

impl Answer {
    fn json(&self) -> String {
        let verdict =
            self.solvable.map_or("unknown", |solvable| if solvable { "sat" } else { "unsat" });
        let assignment = |pairs: &Vec<(String, bool)>| {
            Value::Object(pairs.iter().map(|it| (it.0.clone(), it.1.into())).collect::<Map<_, _>>())
        };
        let fields = [
            ("verdict", Some(json!(verdict).to_string())),
            ("matching", self.matching.as_ref().map(|it| json!(from_one(&it.0)).to_string())),
            ("assignment", self.assignment.as_ref().map(|it| assignment(it).to_string())),
            ("colors", self.colours.as_ref().map(|it| json!(from_one(it)).to_string())),
            (
                "triples",
                self.triples.as_ref().map(|it| {
                    json!(it.iter().map(|it| from_one(it)).collect::<Vec<_>>()).to_string()
                }),
            ),
            ("cost", self.cost.clone()),
            ("bound", self.bound.clone()),
        ];
        let fields: Vec<String> = fields
            .into_iter()
            .filter_map(|(name, value)| Some(format!("\"{name}\": {}", value?)))
            .collect();
        format!("{{{}}}\n", fields.join(", "))
    }

    fn lines(&self) -> String {
        let verdict = self
            .solvable
            .map_or("UNKNOWN", |solvable| if solvable { "SATISFIABLE" } else { "UNSATISFIABLE" });
        let mut text = format!("s {verdict}\n");
        self.cost.iter().for_each(|cost| _ = writeln!(text, "o {cost}"));
        self.bound.iter().for_each(|bound| _ = writeln!(text, "c bound {bound}"));
        let values: Vec<String> = match (&self.assignment, &self.matching) {
            (Some(pairs), _) => literals(pairs),
            (None, Some(matching)) => from_one(&matching.0).iter().map(u32::to_string).collect(),
            (None, None) => return text,
        };
        [values, vec!["0".into()]]
            .concat()
            .chunks(16)
            .for_each(|line| _ = writeln!(text, "v {}", line.join(" ")));
        for (vertex, colour) in (1..).zip(self.colours.iter().flatten()) {
            _ = writeln!(text, "c vertex {vertex} has colour {}", colour + 1);
        }
        text
    }
}
