//! From a path to a model, with warnings on standard error.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, bail};
use oit_core::{ClauseKind, Matrix, Weights, limits};
use oit_formats::document::Page;
use oit_formats::{Document, Instance, formula, link};
use oit_stories::Model;

use crate::arguments::Input;
use crate::output::warn;

/// Reads at most `limit` bytes, so that an endless input is refused too.
pub fn bytes(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let reader: std::io::Result<Box<dyn Read>> = match path == Path::new("-") {
        true => Ok(Box::new(std::io::stdin())),
        false => File::open(path).map(|file| Box::new(file) as _),
    };
    reader
        .and_then(|it| it.take(limit).read_to_end(&mut bytes))
        .with_context(|| format!("cannot read {}", path.display()))?;
    Ok(bytes)
}

pub fn document(input: &Input) -> Result<Document> {
    let linked = input.file.to_str().filter(|_| !input.file.exists()).and_then(link::recognise);
    let document = match linked {
        Some(document) => document,
        None => oit_formats::decode(&bytes(&input.file, limits::INPUT_BYTES as u64 + 1)?)
            .and_then(|it| oit_formats::open(&it)),
    };
    let document = document.with_context(|| name(input))?;
    if document.draft.is_some() {
        warn("This was saved with a typo in its text. The last text that could be read is used.");
    }
    Ok(Document { colors: input.colors.or(document.colors), ..document })
}

pub fn anything(input: &Input) -> Result<(Document, Model)> {
    model(input, document(input)?)
}

pub fn model(input: &Input, mut document: Document) -> Result<(Document, Model)> {
    if input.nae {
        document.text = as_nae(&document.text).with_context(|| name(input))?.into();
    }
    let model =
        Model::read(document.text.clone(), document.colours()).with_context(|| name(input))?;
    model.warnings.iter().for_each(warn);
    if model.source.as_ref().is_some_and(|it| it.is_formula_text() && it.clauses.is_empty())
        && document.page == Page::Workbench
    {
        warn("The input is empty. A formula with no clauses is satisfiable.");
    }
    match (&model.graph, input.colors) {
        (None, Some(_)) => bail!("--colors goes with a graph, and this is not one."),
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
    read.warnings.iter().for_each(warn);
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
    let (document, model) = anything(input)?;
    if model.weights.is_some() {
        bail!(
            "This reads as a table of weights, which only solve, link and gap take. A matrix has \
             * and · in its blocks, and DIMACS clauses end with 0."
        );
    }
    Ok((document, model))
}

pub fn matrix(model: &Model) -> Result<&Matrix> {
    if model.only_triples {
        bail!(
            "These triples are not those of a matrix, in the order that reduce writes. Use --to \
             3dm, or solve them as they are."
        );
    }
    Ok(model.matrix())
}

/// The table that the input is, or that a link to the Assignment page holds.
pub fn weights_if_any(document: &Document, model: &Model) -> Result<Option<Weights>> {
    match document.page {
        Page::Assignment => weights(document).map(Some),
        _ => Ok(model.weights.clone()),
    }
}

/// Reads the input as weights, even if it could be something else.
pub fn weights(document: &Document) -> Result<Weights> {
    let text = if document.page == Page::Assignment { document.weights() } else { &document.text };
    let mut warnings = Vec::new();
    let weights = oit_formats::weights::read(text, &mut warnings)?;
    warnings.iter().for_each(warn);
    Ok(weights)
}

fn name(input: &Input) -> String {
    input.file.to_string_lossy().chars().take(200).collect()
}
