//! Why a thing is there, in a sentence.

use oit_core::words::{capitalised, counted, grouped, listed, truth_letter};
use oit_core::{Cell, Clause, ClauseKind, FormulaToMatrix, Origin, Triple};
use oit_figures::{Board, Target};

use crate::names::{block_name, cell_name, clause_name, clause_text, edge_name, place, var_name};

/// `None` for a thing that the board lacks, or of which there is nothing to say.
pub fn explain(board: &Board, target: Target) -> Option<String> {
    if !board.has(target) {
        return None;
    }
    if let Target::Cell(cell) = target {
        return Some(cell_role(board, cell));
    }
    let reduction = board.reduction()?;
    Some(match target {
        Target::Var(var) => match (reduction.formula.name(var), reduction.ring(var).len()) {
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
        Target::Clause(clause) => clause_role(reduction, clause),
        Target::Edge(edge) => {
            let swap = if reduction.is_negated(edge) {
                " Being negated, it swaps its two rows and its two columns of the gadget."
            } else {
                ""
            };
            format!(
                "An upper block and a lower block stand for {}.{swap}",
                edge_name(reduction, edge)
            )
        }
        _ => return None,
    })
}

fn clause_role(reduction: &FormulaToMatrix, clause: u32) -> String {
    let side = 2 * reduction.edges_of(clause).len();
    let ones = counted(reduction.placed_gadget(clause).ones().len(), "one");
    let rest = if reduction.clause(clause).kind == ClauseKind::SAT {
        ", and can be matched exactly when the clause holds".into()
    } else {
        format!(". As plain CNF it would take {}", against_plain_cnf(reduction.clause(clause)))
    };
    format!(
        "{} is {}. Its {side} × {side} gadget has {ones}{rest}.",
        clause_name(clause),
        clause_text(reduction, clause)
    )
}

fn cell_role(board: &Board, cell: Cell) -> String {
    if board.matrix().index_of(cell).is_none() {
        let content = if cell.in_block() { "a dot" } else { "a 0" };
        return format!("Cell {} holds {content}, which no matching may pick.", place(cell));
    }
    let why = match board.reduction() {
        Some(reduction) => origin(board, reduction, cell),
        None => format!("{}.", capitalised(&cell_name(cell))),
    };
    let [row, column, layer] =
        Triple::of_cell(cell, board.matrix().blocks()).coordinates().map(|index| index + 1);
    format!("{why} Its triple is ({row}, {column}, {layer}).")
}

fn origin(board: &Board, reduction: &FormulaToMatrix, cell: Cell) -> String {
    let (of_row, of_column) = (block_name(board, cell.row / 2), block_name(board, cell.column / 2));
    match reduction.origin(cell) {
        Origin::Star { edge, value, .. } => {
            format!(
                "The {} star of {of_row}. Choosing it makes {} {value}.",
                truth_letter(value),
                var_name(reduction, edge)
            )
        }
        Origin::Ring { .. } => {
            format!(
                "This 1 links {of_row} to {of_column}, and is chosen when both are {}.",
                cell.row % 2 == 1
            )
        }
        Origin::Gadget { clause, row_edge, column_edge } => {
            let need =
                |edge, index: u32| format!("{} is {}", var_name(reduction, edge), index % 2 == 1);
            let mut needs = vec![need(row_edge, cell.row), need(column_edge, cell.column)];
            needs.dedup();
            format!(
                "This 1 tests clause {}: it can be used only when {}.",
                clause_name(clause),
                listed(needs)
            )
        }
    }
}

/// The clause's share of the matrix against that of the same constraint in plain CNF.
pub fn against_plain_cnf(clause: &Clause) -> String {
    let arity = clause.literals.len() as u32;
    let plain = clause.kind.plain_size(arity);
    let amount = |count: f64| {
        if count < 1e12 { grouped(count.round() as u64) } else { "over a trillion".into() }
    };
    let ones = clause.kind.count_ones(arity) + 2 * u64::from(arity.max(1));
    format!(
        "dimension {} and {} ones, against {} and {} here",
        amount(plain.dimension),
        amount(plain.ones),
        4 * arity.max(1),
        grouped(ones)
    )
}

/// One size of the reduction, and the formula that predicts it.
pub struct Size {
    pub name: &'static str,
    pub formula: &'static str,
    pub count: String,
}

pub fn sizes(reduction: &FormulaToMatrix) -> [Size; 3] {
    let all = |kind: ClauseKind, shortest: usize| {
        reduction
            .formula
            .clauses
            .iter()
            .all(|clause| clause.kind == kind && clause.literals.len() >= shortest)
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
        Size { name: "dimension", formula: "4E", count: grouped(matrix.dimension()) },
        Size { name: "ones", formula: ones, count: grouped(matrix.count_ones()) },
        Size { name: "triples", formula: triples, count: grouped(matrix.count_cells()) },
    ]
}

/// "E = 7 edges". An empty clause has no edge, but is given a dummy one.
pub fn edge_count(reduction: &FormulaToMatrix) -> String {
    let dummies = reduction.edges.iter().filter(|edge| edge.literal.is_none()).count();
    let edges = counted(reduction.edges.len() - dummies, "edge");
    if dummies == 0 { edges } else { format!("{edges} + {}", counted(dummies, "empty clause")) }
}
