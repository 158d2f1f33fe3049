//! What a choice of stars does to a matrix, as marks for any figure of it.

use oit_core::bipartite::{Shortage, perfect_matching};
use oit_core::chain::Group;
use oit_core::matrix::{kept_index, starred_index};
use oit_core::words::listed;
use oit_core::{Cell, FormulaToMatrix, Lists, Matrix};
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

/// Which of a matrix's rows are to find 1s. In a formula's matrix, the two halves never compete.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Half {
    Both,
    /// The rows of the upper blocks, and the columns of the lower ones.
    Gadgets,
    /// The rows of the lower blocks, and the columns of the upper ones.
    Rings,
}

/// The 1s that complete a choice of stars, or the rows that have too few columns between them.
pub fn complete(matrix: &Matrix, values: &[bool], half: Half) -> Result<Vec<Cell>, Shortage> {
    let middle = matrix.blocks() / 2;
    let (top, left, size) = match half {
        Half::Both => (0, 0, matrix.blocks()),
        Half::Gadgets => (0, middle, middle),
        Half::Rings => (middle, 0, middle),
    };
    let minor = matrix.minor(values);
    let inside =
        minor.pairs().map(|(row, column)| (row.wrapping_sub(top), column.wrapping_sub(left)));
    let table =
        Lists::grouping(size as usize, inside.filter(|&(row, column)| row.max(column) < size));
    let kept = |block: u32| kept_index(block, values[block as usize]);
    match perfect_matching(&table) {
        Ok(columns) => Ok((top..)
            .zip(columns)
            .map(|(row, column)| Cell::new(kept(row), kept(left + column)))
            .collect()),
        Err(Shortage { rows, columns }) => Err(Shortage {
            rows: rows.iter().map(|row| kept(top + row)).collect(),
            columns: columns.iter().map(|column| kept(left + column)).collect(),
        }),
    }
}

/// The stars that give the blocks these values.
pub fn stars_for(values: &[bool]) -> impl Iterator<Item = Cell> {
    (0..).zip(values).map(|(block, &value)| Cell::star(starred_index(block, value)))
}

/// The stars for `values` circled, with the 1s that complete them or else the rows that starve.
pub fn completed(matrix: &Matrix, values: &[bool], halves: &[Half]) -> Marks {
    let mut picks: Vec<Cell> = stars_for(values).collect();
    let mut bands = Vec::new();
    for &half in halves {
        match complete(matrix, values, half) {
            Ok(ones) => picks.extend(ones),
            Err(shortage) => {
                bands.extend(shortage.rows.into_iter().map(|row| (Group::Row(row), Ink::Conflict)))
            }
        }
    }
    Marks { bands, ..circled(matrix, picks) }
}

/// "row 2 has no 1 left", or "rows 2 and 6 both need column 4". `name` names a row or a column.
pub fn starvation(Shortage { rows, columns }: &Shortage, name: impl Fn(u32) -> String) -> String {
    let [rows_named, columns_named] =
        [rows, columns].map(|lines| listed(lines.iter().map(|&line| name(line))));
    match columns.len() {
        0 => format!("row {rows_named} has no 1 left"),
        1 => format!("rows {rows_named} both need column {columns_named}"),
        _ => format!("rows {rows_named} have only columns {columns_named} between them"),
    }
}
