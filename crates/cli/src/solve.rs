//! `one-in-two solve`.

use std::process::ExitCode;

use anyhow::{Result, bail};
use oit_core::{Cell, Variant, Weights};
use oit_formats::stored::document::Page;
use oit_formats::stored::evidence::Evidence;
use oit_instance::Model;
use oit_jobs::Standing;

use crate::answer::Answer;
use crate::arguments::Solve;
use crate::output::{self, tell, warn};
use crate::proof_file::{Proof, ProofFile};
use crate::{load, timeout};

/// An answer that is ready to go out. A huge one is slow to spell, so that is done in time too.
struct Printout {
    text: String,
    exit_code: u8,
    proof: Option<Proof>,
}

type Timer = timeout::Timer<Printout>;

pub fn run(request: Solve) -> Result<ExitCode> {
    let (proof_path, json) = (request.proof.clone(), request.json);
    let open = |path| ProofFile::new(path, &request.input.file);
    let proof_file = proof_path.as_deref().map(open).transpose()?;
    let printout = timeout::run(request.timeout, move |timer| solve(&request, timer))?;
    let printout = printout.unwrap_or_else(|| Printout::new(&Answer::default(), json));
    let saved = match (proof_file, &printout.proof) {
        (Some(file), Some(proof)) => file.write(proof),
        _ => Ok(()),
    };
    if let (Some(path), None) = (proof_path, &printout.proof) {
        warn(format!("There is no answer, so nothing is written to {}.", path.display()));
    }
    output::print(&printout.text)?;
    saved?;
    Ok(printout.exit_code.into())
}

fn solve(request: &Solve, timer: &Timer) -> Result<Printout> {
    let mut document = load::document(&request.input)?;
    let is_weighted =
        request.problem.is_some() || request.maximize || document.page == Page::Assignment;
    let weights = if is_weighted {
        load::weights(&document)?
    } else {
        let model;
        (document, model) = load::model(&request.input, document)?;
        let Some(weights) = model.weights().cloned() else { return decide(&model, request, timer) };
        weights
    };
    if request.proof.is_some() {
        bail!("--proof goes with a yes-or-no problem, and this is a table of weights.");
    } else if request.problem.is_none() {
        warn("This is a table of weights and no --problem is given, so one-in-two is solved.");
    }
    let variant = request.problem.map_or(Variant::OneInTwo, Into::into);
    if variant == Variant::Assignment {
        load::warn_of_stars(&document);
    }
    let weights = weights.with_goal(load::goal(&document, request.maximize));
    optimise(&weights, variant, request, timer)
}

fn decide(model: &Model, request: &Solve, timer: &Timer) -> Result<Printout> {
    let puzzle = load::puzzle(model)?;
    let Some(evidence) = oit_jobs::decide(&puzzle, 0, &|_| timer.has_time()).evidence else {
        return Ok(Printout::new(&Answer::default(), request.json));
    };
    oit_jobs::check(&puzzle, &evidence)?;
    if let Evidence::Refutation(_) = evidence
        && let Some(reason) = model.evident_obstacle()
    {
        tell("note", reason);
    }
    let printout = Printout::new(&Answer::of_evidence(model, &evidence), request.json);
    let proof = Proof { puzzle, evidence, format: request.proof_format };
    Ok(Printout { proof: request.proof.is_some().then_some(proof), ..printout })
}

fn optimise(
    weights: &Weights,
    problem: Variant,
    request: &Solve,
    timer: &Timer,
) -> Result<Printout> {
    let printout =
        |standing: &Standing| Printout::new(&Answer::of_standing(weights, standing), request.json);
    let mut posted = (None, None);
    let standing = oit_jobs::optimise(weights, problem, &mut |standing| {
        let cost_and_bound = (standing.best.as_ref().map(|best| best.cost), standing.bound);
        if cost_and_bound != posted && oit_jobs::check_standing(weights, problem, standing).is_ok()
        {
            posted = cost_and_bound;
            timer.post(printout(standing));
        }
        timer.has_time()
    })?;
    let has_weighted_stars = (0..weights.size).any(|row| weights.get(Cell::star(row)) != Some(0));
    if problem == Variant::OneInFour && has_weighted_stars {
        warn(
            "In One-in-Four the cells of the diagonal blocks are free, so their weights are not \
             counted.",
        );
    }
    Ok(printout(&standing))
}

impl Printout {
    fn new(answer: &Answer, json: bool) -> Self {
        let text = if json { answer.json() } else { answer.lines() };
        Self { text, exit_code: answer.exit_code(), proof: None }
    }
}
