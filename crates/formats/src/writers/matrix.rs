//! A One-in-Two matrix in each format.

use std::io::{self, Write};

use oit_core::chain::Group;
use oit_core::{Cell, Lists, Matrix, limits};

use super::exact_cover;
use super::target::{Error, Format, write_joined};
use crate::text::diagnostic::over_limit;

pub fn write(matrix: &Matrix, format: Format, out: &mut dyn Write) -> Result<(), Error> {
    let shows_zeros = matches!(format, Format::Text | Format::Latex);
    if shows_zeros && matrix.dimension() as usize > limits::WEIGHT_ROWS {
        let limit = over_limit("rows in a matrix that is written out in full", limits::WEIGHT_ROWS);
        return Err(Error::Refused(limit + " JSON and Matrix Market list only the 1s."));
    }
    let write = match format {
        Format::Json => json,
        Format::Text => text,
        Format::Latex => latex,
        Format::Mtx => matrix_market,
        Format::Dimacs => dimacs,
        Format::Lp => lp,
        Format::Opb => opb,
        Format::Dot => return Err(Error::only_graphs()),
    };
    Ok(write(matrix, out)?)
}

fn json(matrix: &Matrix, out: &mut dyn Write) -> io::Result<()> {
    write!(out, r#"{{"dimension": {}, "ones": ["#, matrix.dimension())?;
    let ones = matrix.ones().map(|one| format!("[{}, {}]", one.row + 1, one.column + 1));
    write_joined(out, ones, ", ")?;
    writeln!(out, "]}}")
}

fn text(matrix: &Matrix, out: &mut dyn Write) -> io::Result<()> {
    for row in 0..matrix.dimension() {
        writeln!(out, "{}", glyphs(matrix, row, "*", "·").join(" "))?;
    }
    Ok(())
}

fn latex(matrix: &Matrix, out: &mut dyn Write) -> io::Result<()> {
    let columns = "cc".repeat(matrix.blocks().max(1) as usize);
    writeln!(out, r"\[\setlength{{\arraycolsep}}{{2pt}}\left(\begin{{array}}{{{columns}}}")?;
    let rows = (0..matrix.dimension()).map(|row| glyphs(matrix, row, "{*}", r"\cdot").join(" & "));
    write_joined(out, rows, " \\\\\n")?;
    writeln!(out, "\n\\end{{array}}\\right)\\]")
}

fn matrix_market(matrix: &Matrix, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "%%MatrixMarket matrix coordinate pattern general")?;
    writeln!(out, "% The 1s. The diagonal 2x2 blocks are implied.")?;
    writeln!(out, "{0} {0} {1}", matrix.dimension(), matrix.count_ones())?;
    for one in matrix.ones() {
        writeln!(out, "{} {}", one.row + 1, one.column + 1)?;
    }
    Ok(())
}

/// A block's two stars are one variable and its negation, so blocks need no clauses.
fn dimacs(matrix: &Matrix, out: &mut dyn Write) -> io::Result<()> {
    let blocks = matrix.blocks();
    writeln!(
        out,
        "c Variables 1 to {blocks} are the blocks, true for the first star. The 1s follow, row by \
         row."
    )?;
    let variables = blocks as usize + matrix.count_ones();
    exact_cover::dimacs(out, variables, &groups(matrix, false), |cell| literal(matrix, cell))
}

fn opb(matrix: &Matrix, out: &mut dyn Write) -> io::Result<()> {
    let variables = matrix.blocks() as usize + matrix.count_ones();
    exact_cover::opb(out, variables, &groups(matrix, false), |cell| literal(matrix, cell))
}

/// What says that the cell with this index is picked. The blocks are numbered first, and then the 1s.
pub fn literal(matrix: &Matrix, cell: u32) -> i64 {
    match cell.checked_sub(matrix.dimension()) {
        Some(one) => i64::from(matrix.blocks() + one + 1),
        None if cell.is_multiple_of(2) => i64::from(cell / 2 + 1),
        None => -i64::from(cell / 2 + 1),
    }
}

fn lp(matrix: &Matrix, out: &mut dyn Write) -> io::Result<()> {
    let cells: Vec<Cell> = matrix.cells().collect();
    let name = |index: u32| {
        let cell = cells[index as usize];
        format!("x{}_{}", cell.row + 1, cell.column + 1)
    };
    exact_cover::lp(out, cells.len(), &groups(matrix, true), name)
}

/// What each cell of a row holds.
fn glyphs<'a>(matrix: &Matrix, row: u32, star: &'a str, dot: &'a str) -> Vec<&'a str> {
    let mut glyphs = vec!["0"; matrix.dimension() as usize];
    for &column in matrix.row(row) {
        glyphs[column as usize] = "1";
    }
    glyphs[row as usize] = star;
    glyphs[row as usize ^ 1] = dot;
    glyphs
}

/// The cells of each row, each column and perhaps each block, by their indices.
fn groups(matrix: &Matrix, with_blocks: bool) -> Lists {
    let dimension = matrix.dimension();
    let number = move |group| match group {
        Group::Row(row) => Some(row),
        Group::Column(column) => Some(dimension + column),
        Group::Block(block) => with_blocks.then_some(2 * dimension + block),
    };
    let memberships =
        |(index, cell)| Group::around(cell).filter_map(number).map(move |group| (group, index));
    let count = 2 * dimension + if with_blocks { matrix.blocks() } else { 0 };
    let pairs: Vec<(u32, u32)> = (0..).zip(matrix.cells()).flat_map(memberships).collect();
    Lists::grouping(count as usize, pairs.into_iter())
}
