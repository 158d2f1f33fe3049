//! How the input was read: the typeset formula, or the kind and shape of anything else.

use oit_core::Formula;
use oit_core::colouring::Colouring;
use oit_core::words::{counted, grouped};
use oit_figures::Subscripted;
use oit_formats::readers::formula::Piece;
use oit_instance::{Entry, Model};
use yew::prelude::*;

pub fn view(model: &Model) -> Html {
    let typeset = model.source().map_or(&[][..], |source| &source.typeset);
    let content = match model.reduction() {
        Some(reduction) if !typeset.is_empty() => formula(&reduction.formula, typeset),
        _ => html! { <span class="note">{ shape(model) }</span> },
    };
    html! { <div class="read-as" role="group" aria-label="Read as" tabindex="0">{ content }</div> }
}

/// A variable's name, with its index as a subscript.
pub fn variable(name: &str) -> Html {
    let Subscripted { stem, index, rest } = Subscripted::of(name);
    let raised = rest.strip_prefix('^').map(|braced| braced.trim_matches(['{', '}']));
    html! {
        <var translate="no">
            { stem }
            if !index.is_empty() { <sub>{ index }</sub> }
            if let Some(raised) = raised { <sup>{ raised }</sup> } else { { rest } }
        </var>
    }
}

fn formula(formula: &Formula, pieces: &[Piece]) -> Html {
    // Without keys, Yew pairs items from the end, and typing there would rewrite them all.
    let view = |(place, piece): (usize, &Piece)| {
        let text = match piece {
            Piece::Var(var) => variable(formula.name(*var)),
            // A line should break between clauses, not within one.
            Piece::Signs(signs) => html! { { signs.replace(" ∨ ", "\u{a0}∨\u{a0}") } },
        };
        html! { <key={place}>{ text }</> }
    };
    html! { <span class="typeset" translate="no">{ for pieces.iter().enumerate().map(view) }</span> }
}

fn shape(model: &Model) -> String {
    match &model.entry {
        Entry::Colouring { colouring: Colouring { graph, .. }, .. } => {
            let vertices = if graph.vertices == 1 { "vertex" } else { "vertices" };
            let edges = counted(graph.edges.len(), "edge");
            format!("A graph with {} {vertices} and {edges}.", grouped(graph.vertices))
        }
        Entry::Formula { source, board } => {
            let Some(Formula { names, clauses }) =
                board.reduction().map(|reduction| &reduction.formula)
            else {
                return String::new();
            };
            let variables = counted(names.len(), "variable");
            if !source.is_formula_text() {
                format!("DIMACS CNF with {variables} and {}.", counted(clauses.len(), "clause"))
            } else if names.is_empty() {
                "The formula is empty: it has no clauses.".into()
            } else {
                format!("{variables}, and no clauses.")
            }
        }
        Entry::Matrix { board } => {
            let ones = counted(board.matrix().count_ones(), "one");
            format!("A {0} × {0} matrix with {ones}.", grouped(board.matrix().dimension()))
        }
        Entry::Triples { triples, .. } => {
            format!(
                "{} on three sets of {}.",
                counted(triples.triples.len(), "triple"),
                grouped(triples.size)
            )
        }
        Entry::Weights(weights) => format!(
            "A {} × {} table of weights.",
            grouped(weights.shape.rows),
            grouped(weights.shape.columns)
        ),
    }
}
