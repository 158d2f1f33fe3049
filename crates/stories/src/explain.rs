//! Why a thing is there, in a sentence, and the words that captions share.

use oit_core::chain::Group;
use oit_core::words::{capitalised, counted, grouped, listed};
use oit_core::{Cell, ClauseKind, FormulaToMatrix, Origin, Triple};
use oit_figures::{Board, Target};

pub fn place(cell: Cell) -> String {
    format!("({}, {})", cell.row + 1, cell.column + 1)
}

/// "the star at (3, 3)" or "the 1 at (3, 9)".
pub fn cell_name(cell: Cell) -> String {
    format!("the {} at {}", if cell.is_star() { "star" } else { "1" }, place(cell))
}

pub fn group_name(group: Group) -> String {
    match group {
        Group::Row(row) => format!("row {}", row + 1),
        Group::Column(column) => format!("column {}", column + 1),
        Group::Block(block) => format!("block {}", block + 1),
    }
}

pub fn literal_name(reduction: &FormulaToMatrix, edge: u32) -> String {
    reduction.edge(edge).literal.map_or("∅".into(), |it| reduction.formula.spell(it))
}

/// "¬a in C2".
pub fn edge_name(reduction: &FormulaToMatrix, edge: u32) -> String {
    format!("{} in C{}", literal_name(reduction, edge), reduction.edge(edge).clause + 1)
}

pub fn var_name(reduction: &FormulaToMatrix, edge: u32) -> &str {
    reduction.var_of(edge).map_or("the empty clause’s dummy", |var| reduction.formula.name(var))
}

pub fn clause_text(reduction: &FormulaToMatrix, clause: u32) -> String {
    let text = oit_formats::formula::print_clause(&reduction.formula, reduction.clause(clause));
    if text.len() > 70 {
        reduction.clause(clause).kind.badge()
    } else {
        text.replace('!', "¬").replace('|', "∨")
    }
}

/// The clauses in logical notation, cut short if there are many.
pub fn formula_text(reduction: &FormulaToMatrix) -> String {
    let clauses: Vec<String> =
        (0..reduction.count_clauses().min(8)).map(|it| clause_text(reduction, it)).collect();
    clauses.join(" ∧ ") + if reduction.count_clauses() > 8 { " ∧ …" } else { "" }
}

/// "a = T, b = F".
pub fn assignment_text(reduction: &FormulaToMatrix, assignment: &[bool]) -> String {
    let settings = reduction.formula.names.iter().zip(assignment);
    settings
        .map(|(name, &value)| format!("{name} = {}", if value { "T" } else { "F" }))
        .collect::<Vec<_>>()
        .join(", ")
}

pub fn explain(board: &Board, target: Target) -> Option<String> {
    Some(match (Some(target).filter(|&it| board.has(it))?, board.reduction()) {
        (Target::Cell(cell), _) if board.matrix().index_of(cell).is_none() => {
            format!(
                "Cell {} holds {}, which no matching may pick.",
                place(cell),
                if cell.in_block() { "a dot" } else { "a 0" }
            )
        }
        (Target::Cell(cell), reduction) => {
            let triple = Triple::of_cell(cell, board.matrix().blocks())
                .coordinates()
                .map(|it| (it + 1).to_string());
            let why = reduction.map_or_else(
                || format!("{}.", capitalised(&cell_name(cell))),
                |it| origin(it, cell),
            );
            format!("{why} Its triple is ({}).", triple.join(", "))
        }
        (Target::Var(var), Some(it)) => match (it.formula.name(var), it.ring(var).len()) {
            (name, 0) => {
                format!("{name} is in no clause, so it has no blocks and may take either value.")
            }
            (name, edges) => format!(
                "{name} has {}, so {}. A ring of {} ones makes them all agree.",
                counted(edges, "edge"),
                counted(2 * edges, "block"),
                2 * edges
            ),
        },
        (Target::Clause(clause), Some(it)) => {
            let (side, ones) =
                (2 * it.edges_of(clause).len(), it.placed_gadget(clause).ones().len());
            let rest = match it.clause(clause).kind {
                ClauseKind::Sat(_) => ", and can be matched exactly when the clause holds".into(),
                _ => format!(
                    ". As plain CNF it would take {}",
                    crate::gadgets::comparison(it.clause(clause))
                ),
            };
            format!(
                "C{} is {}. Its {side} × {side} gadget has {}{rest}.",
                clause + 1,
                clause_text(it, clause),
                counted(ones, "one")
            )
        }
        (Target::Edge(edge), Some(it)) => {
            let swap = if it.is_negated(edge) {
                " Being negated, it swaps its two rows and its two columns of the gadget."
            } else {
                ""
            };
            format!(
                "The edge for {} owns block {} and block {}.{swap}",
                edge_name(it, edge),
                edge + 1,
                it.count_edges() + edge + 1
            )
        }
        _ => return None,
    })
}

fn origin(reduction: &FormulaToMatrix, cell: Cell) -> String {
    let (name, edge_name) = (capitalised(&cell_name(cell)), |edge| edge_name(reduction, edge));
    match reduction.origin(cell) {
        Origin::Star { edge, is_lower, value } => {
            format!(
                "{name} is in the {}-block of {}. Choosing it makes {} {value}.",
                1 + u8::from(is_lower),
                edge_name(edge),
                var_name(reduction, edge)
            )
        }
        Origin::Ring { edge, from } => {
            let value = cell.row % 2 == 1;
            format!(
                "{name} sets truth: it ties the 2-block of {} to the 1-block of {}, and is chosen \
                 when {} is {value}.",
                edge_name(edge),
                edge_name(from),
                var_name(reduction, edge)
            )
        }
        Origin::Gadget { clause, row_edge, column_edge } => {
            let need =
                |edge, index: u32| format!("{} is {}", var_name(reduction, edge), index % 2 == 1);
            let mut needs = vec![need(row_edge, cell.row), need(column_edge, cell.column)];
            needs.dedup();
            format!(
                "{name} tests clause C{}: it can be used only when {}.",
                clause + 1,
                listed(needs)
            )
        }
    }
}

/// The sizes of the reduction: each one's name, the formula that predicts it, and its count.
pub fn sizes(reduction: &FormulaToMatrix) -> [[String; 3]; 3] {
    let all = |kind: ClauseKind, shortest: usize| {
        reduction.formula.clauses.iter().all(|it| it.kind == kind && it.literals.len() >= shortest)
    };
    let [ones, triples] = if all(ClauseKind::SAT, 1) {
        ["6E − 3m", "10E − 3m"]
    } else if all(ClauseKind::NAE, 2) {
        ["8E − 8m", "12E − 8m"]
    } else {
        ["2E + gadgets", "4E + ones"]
    };
    let matrix = &reduction.matrix;
    [
        ("dimension", "4E", matrix.dimension() as usize),
        ("ones", ones, matrix.count_ones()),
        ("triples", triples, matrix.count_cells()),
    ]
    .map(|(name, formula, count)| [name.into(), formula.into(), grouped(count)])
}
