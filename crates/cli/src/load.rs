//! From a path to a model, with warnings on standard error.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::rc::Rc;

use anyhow::{Context, Result, bail};
use oit_core::weights::Goal;
use oit_core::{ClauseKind, Puzzle, Triples, Weights, limits};
use oit_exercises::homework::Assigned;
use oit_figures::Board;
use oit_formats::readers::{formula, weights};
use oit_formats::stored::document::{MAXIMIZE, Page};
use oit_formats::stored::link;
use oit_formats::{Diagnostic, Document, Instance};
use oit_instance::Model;

use crate::arguments::Input;
use crate::output::warn;

const NOT_FOR_WEIGHTS: &str = "This reads as a table of weights, which only solve, link and gap \
                               take. A matrix has * and · in its blocks, and DIMACS clauses end with 0.";

/// Reads at most `limit` bytes, so that an endless input is refused too.
pub fn bytes(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let outcome = if path == Path::new("-") {
        std::io::stdin().take(limit).read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes))
    };
    outcome.with_context(|| format!("cannot read {}", path.display()))?;
    Ok(bytes)
}

/// What the file or the link holds, with the command's number of colours.
pub fn document(input: &Input) -> Result<Document> {
    let linked = input.file.to_str().filter(|_| !input.file.exists()).and_then(link::recognise);
    let document = match linked {
        Some(document) => document,
        None => oit_formats::decode(&bytes(&input.file, limits::INPUT_BYTES as u64 + 1)?)
            .and_then(|text| oit_formats::open(&text)),
    };
    let document = document.with_context(|| name(input))?;
    if document.draft.is_some() {
        warn("This was saved with a typo in its text. The last text that could be read is used.");
    }
    Ok(Document { colors: input.colors.or(document.colors), ..document })
}

/// Reads the document's text. With `--nae`, the document that comes back has another.
pub fn model(input: &Input, mut document: Document) -> Result<(Document, Model)> {
    if input.nae {
        document.text = as_nae(&document.text).with_context(|| name(input))?.into();
    }
    let model = Model::read(document.text.clone(), document.colors).with_context(|| name(input))?;
    warn_of(&model.warnings);
    if model.source().is_some_and(|source| source.is_formula_text() && source.clauses.is_empty())
        && document.page == Page::Workbench
    {
        warn("The input is empty. A formula with no clauses is satisfiable.");
    }
    match (model.graph(), input.colors) {
        (None, Some(_)) => bail!(
            "--colors goes with a graph, and this is not one. A graph is DIMACS, DOT, a list of \
             edges, or an adjacency matrix with 0s on its diagonal."
        ),
        (Some(_), None) if document.colors.is_none() => {
            warn("No --colors is given, so 3 are used.")
        }
        _ => {}
    }
    Ok((document, model))
}

/// The formula with each plain clause that its text writes turned into NAE.
fn as_nae(text: &str) -> Result<String> {
    let read = oit_formats::read(text)?;
    let Instance::Formula(mut formula, source) = read.instance else {
        bail!("--nae goes with a formula, and this is not one.")
    };
    warn_of(&read.warnings);
    for (index, clause) in formula.clauses.iter_mut().enumerate() {
        if clause.kind == ClauseKind::SAT && source.derived.binary_search(&index).is_err() {
            clause.kind = ClauseKind::NAE;
        }
    }
    // Declaring the variables first keeps their numbers.
    Ok(format!("vars({})\n{}", formula.names.join(", "), formula::print(&formula)))
}

/// Anything but weights.
pub fn instance(input: &Input) -> Result<(Document, Model)> {
    let (document, model) = model(input, document(input)?)?;
    if model.weights().is_some() {
        bail!(NOT_FOR_WEIGHTS);
    }
    Ok((document, model))
}

/// Refuses triples that no matrix reduces to.
pub fn board(model: &Model) -> Result<&Rc<Board>> {
    model.board().context(
        "These triples are not those of a matrix, in the order that reduce writes. Use --to 3dm, \
         or solve them as they are.",
    )
}

pub fn triples(model: &Model) -> Result<&Rc<Triples>> {
    model.triples().context(NOT_FOR_WEIGHTS)
}

/// What the solver and the checker are given.
pub fn puzzle(model: &Model) -> Result<Puzzle> {
    model.puzzle().context(NOT_FOR_WEIGHTS)
}

/// Reads the input as weights, even if it could be something else.
pub fn weights(document: &Document) -> Result<Weights> {
    let mut warnings = Vec::new();
    let weights = oit_formats::read_weights(table_text(document), &mut warnings)?;
    warn_of(&warnings);
    Ok(weights)
}

/// Plain assignment has no blocks, so a `*` there may have been meant to forbid its cell.
pub fn warn_of_stars(document: &Document) {
    if let Some(warning) = weights::doubt_stars(table_text(document)) {
        warn(warning);
    }
}

/// What `--maximize` or a link's switch asks for. Warns if the table's words suggest otherwise.
pub fn goal(document: &Document, maximize: bool) -> Goal {
    let is_linked = document.page == Page::Assignment;
    if maximize || is_linked && document.is_on(MAXIMIZE) {
        return Goal::Maximize;
    }
    if let Some(word) = weights::word_for_gain(table_text(document)) {
        warn(format!(
            "The table says “{word}”, yet the least total is sought. For the largest, give --maximize."
        ));
    }
    Goal::Minimize
}

/// A link to the Assignment page holds its table beside the workbench's text.
fn table_text(document: &Document) -> &str {
    if document.page == Page::Assignment { document.weights() } else { &document.text }
}

fn warn_of(warnings: &[Diagnostic]) {
    for warning in warnings {
        warn(warning);
    }
}

fn name(input: &Input) -> String {
    input.file.to_string_lossy().chars().take(200).collect()
}

/// One of the site's own small files. A link or a saved document that holds it as `setting` will do too.
pub fn own_file(path: &Path, setting: &str) -> Result<String> {
    let name = || path.display().to_string();
    let text = oit_formats::decode(&bytes(path, oit_core::limits::INPUT_BYTES as u64 + 1)?)
        .with_context(name)?;
    let document = oit_formats::open(&text).with_context(name)?;
    Ok(document.settings.get(setting).map_or(text, |file| file.to_string()))
}

pub fn homework(path: &Path) -> Result<Assigned> {
    let file = own_file(path, oit_formats::stored::homework::SETTING)?;
    Assigned::read(&file).map_err(anyhow::Error::msg).with_context(|| path.display().to_string())
}
