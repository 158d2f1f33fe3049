//! What captions call the parts of a formula and of its matrix. They name things, and fall back on
//! coordinates only for a matrix that came from no formula.

use oit_core::chain::Group;
use oit_core::words::truth_letter;
use oit_core::{Cell, Clause, Formula, FormulaToMatrix, Origin};
use oit_figures::Board;

/// "(3, 9)".
pub fn place(cell: Cell) -> String {
    format!("({}, {})", cell.row + 1, cell.column + 1)
}

/// "the star at (3, 3)" or "the 1 at (3, 9)".
pub fn cell_name(cell: Cell) -> String {
    format!("the {} at {}", if cell.is_star() { "star" } else { "1" }, place(cell))
}

/// "row 3".
pub fn group_name(group: Group) -> String {
    match group {
        Group::Row(row) => format!("row {}", row + 1),
        Group::Column(column) => format!("column {}", column + 1),
        Group::Block(block) => format!("block {}", block + 1),
    }
}

/// "C2".
pub fn clause_name(clause: u32) -> String {
    format!("C{}", clause + 1)
}

/// "¬a".
pub fn literal_name(reduction: &FormulaToMatrix, edge: u32) -> String {
    reduction.edge(edge).literal.map_or("∅".into(), |literal| reduction.formula.spell(literal))
}

/// "¬a in C2", or "the empty clause C2", whose dummy edge is not drawn.
pub fn edge_name(reduction: &FormulaToMatrix, edge: u32) -> String {
    let clause = clause_name(reduction.edge(edge).clause);
    match reduction.edge(edge).literal {
        Some(literal) => format!("{} in {clause}", reduction.formula.spell(literal)),
        None => format!("the empty clause {clause}"),
    }
}

pub fn var_name(reduction: &FormulaToMatrix, edge: u32) -> &str {
    reduction.var_of(edge).map_or("∅", |var| reduction.formula.name(var))
}

/// "the upper block of a in C2", or "block 3".
pub fn block_name(board: &Board, block: u32) -> String {
    let Some(reduction) = board.reduction() else { return group_name(Group::Block(block)) };
    let edge = reduction.edge_at(2 * block);
    let half = if block == edge { "upper" } else { "lower" };
    format!(
        "the {half} block of {} in {}",
        var_name(reduction, edge),
        clause_name(reduction.edge(edge).clause)
    )
}

/// "a row of the upper block of a in C2", or "row 3".
pub fn line_name(board: &Board, group: Group) -> String {
    match (group, board.reduction()) {
        (Group::Block(block), _) => block_name(board, block),
        (Group::Row(row), Some(_)) => format!("a row of {}", block_name(board, row / 2)),
        (Group::Column(column), Some(_)) => {
            format!("a column of {}", block_name(board, column / 2))
        }
        (_, None) => group_name(group),
    }
}

/// A star or a 1 in a sentence that has named its block: "its T star" or "its F link".
pub fn part_name(board: &Board, cell: Cell) -> String {
    match board.reduction().map(|reduction| reduction.origin(cell)) {
        None => cell_name(cell),
        Some(Origin::Star { value, .. }) => format!("its {} star", truth_letter(value)),
        Some(Origin::Ring { .. }) => format!("its {} link", truth_letter(cell.row % 2 == 1)),
        Some(Origin::Gadget { clause, .. }) => {
            format!("a 1 of the gadget of {}", clause_name(clause))
        }
    }
}

/// "(a ∨ ¬b)", or just its kind if it is long.
pub fn clause_text(reduction: &FormulaToMatrix, clause: u32) -> String {
    spell_clause(&reduction.formula, reduction.clause(clause))
}

fn spell_clause(formula: &Formula, clause: &Clause) -> String {
    let text = oit_formats::readers::formula::print_clause(formula, clause);
    if text.len() > 70 { clause.kind.badge() } else { text.replace('!', "¬").replace('|', "∨") }
}

pub fn formula_text(reduction: &FormulaToMatrix) -> String {
    plain_text(&reduction.formula)
}

/// The clauses in logical notation, cut short if there are many.
pub fn plain_text(formula: &Formula) -> String {
    let clauses: Vec<String> =
        formula.clauses.iter().take(8).map(|clause| spell_clause(formula, clause)).collect();
    clauses.join(" ∧ ") + if formula.clauses.len() > 8 { " ∧ …" } else { "" }
}

pub fn assignment_text(reduction: &FormulaToMatrix, assignment: &[bool]) -> String {
    values_text(&reduction.formula, assignment)
}

/// "a = T, b = F".
pub fn values_text(formula: &Formula, assignment: &[bool]) -> String {
    let settings = formula.names.iter().zip(assignment);
    settings
        .map(|(name, &value)| format!("{name} = {}", truth_letter(value)))
        .collect::<Vec<_>>()
        .join(", ")
}
