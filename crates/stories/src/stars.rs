//! What a choice of stars does to a formula's matrix, as marks for any figure of it.

use oit_core::chain::Group;
use oit_core::matrix::kept_index;
use oit_core::{Cell, FormulaToMatrix, Matrix};
use oit_figures::{Ink, Mark, Marks};

/// These cells circled, and the rest plain.
pub fn circled(matrix: &Matrix, picks: impl IntoIterator<Item = Cell>) -> Marks {
    let mut cells = vec![Mark::Plain; matrix.count_cells()];
    for index in picks.into_iter().filter_map(|pick| matrix.index_of(pick)) {
        cells[index] = Mark::Chosen;
    }
    Marks { cells, ..Marks::default() }
}

/// The stars and the ring's 1 that each of `edges` picks, given the value of every edge.
pub fn truth_picks(
    reduction: &FormulaToMatrix,
    edges: impl IntoIterator<Item = u32>,
    values: &[bool],
) -> Vec<Cell> {
    edges.into_iter().flat_map(|edge| reduction.truth_cells(edge, values[edge as usize])).collect()
}

/// The 1s that match a clause's minor, or the rows of it that starve, given the value of every edge.
pub fn gadget_picks(
    reduction: &FormulaToMatrix,
    clause: u32,
    values: &[bool],
) -> Result<Vec<Cell>, Vec<u32>> {
    let edges = reduction.edges_of(clause);
    let own = &values[edges.start as usize..edges.end as usize];
    match reduction.placed_gadget(clause).test(own) {
        Ok(columns) => Ok((0..)
            .zip(columns)
            .map(|(row, column)| reduction.minor_cell(clause, own, row, column))
            .collect()),
        Err(shortage) => Err(shortage
            .rows
            .iter()
            .map(|&row| kept_index(edges.start + row, own[row as usize]))
            .collect()),
    }
}

/// `picks` circled, together with a clause's matching. If it has none, its starved rows are tinted.
pub fn tested(reduction: &FormulaToMatrix, clause: u32, values: &[bool], picks: &[Cell]) -> Marks {
    match gadget_picks(reduction, clause, values) {
        Ok(ones) => circled(&reduction.matrix, picks.iter().copied().chain(ones)),
        Err(rows) => Marks {
            bands: rows.into_iter().map(|row| (Group::Row(row), Ink::Conflict)).collect(),
            failing: vec![clause],
            ..circled(&reduction.matrix, picks.iter().copied())
        },
    }
}

/// The same marks with every cell hidden for which `is_shown` is false.
pub fn only(matrix: &Matrix, marks: Marks, is_shown: impl Fn(Cell) -> bool) -> Marks {
    let cells = matrix
        .cells()
        .enumerate()
        .map(|(index, cell)| if is_shown(cell) { marks.get(index) } else { Mark::Hidden });
    Marks { cells: cells.collect(), ..marks }
}
