//! A matrix or its triples, written for people and for other solvers.

use std::fmt::{self, Write};

use oit_core::chain::Group;
use oit_core::{Cell, Lists, Matrix, Triples, limits};

use crate::Diagnostic;
use crate::diagnostic::over_limit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Json,
    Text,
    Latex,
    Mtx,
    Dimacs,
    Lp,
}

pub fn matrix(matrix: &Matrix, format: Format) -> Result<String, Diagnostic> {
    let dimension = matrix.dimension();
    if matches!(format, Format::Text | Format::Latex) && dimension as usize > limits::WEIGHT_ROWS {
        let limit = over_limit("rows in a matrix that is written out in full", limits::WEIGHT_ROWS);
        return Err(Diagnostic::overall(limit + " JSON and Matrix Market list only the 1s."));
    }
    Ok(written(|out| match format {
        Format::Json => {
            let ones = matrix.ones().map(|it| format!("[{}, {}]", it.row + 1, it.column + 1));
            writeln!(out, "{{\"dimension\": {dimension}, \"ones\": [{}]}}", joined(ones, ", "))
        }
        Format::Text => (0..dimension)
            .try_for_each(|row| writeln!(out, "{}", full_row(matrix, row, ["*", "·"], " "))),
        Format::Latex => {
            let rows = (0..dimension).map(|row| full_row(matrix, row, ["{*}", r"\cdot"], " & "));
            let columns = "cc".repeat(matrix.blocks().max(1) as usize);
            writeln!(
                out,
                "\\[\\setlength{{\\arraycolsep}}{{2pt}}\\left(\\begin{{array}}{{{columns}}}"
            )?;
            writeln!(out, "{}\n\\end{{array}}\\right)\\]", joined(rows, " \\\\\n"))
        }
        Format::Mtx => {
            writeln!(
                out,
                "%%MatrixMarket matrix coordinate pattern general\n% The 1s. The diagonal 2x2 \
                 blocks are implied."
            )?;
            writeln!(out, "{dimension} {dimension} {}", matrix.count_ones())?;
            matrix.ones().try_for_each(|it| writeln!(out, "{} {}", it.row + 1, it.column + 1))
        }
        Format::Dimacs => {
            writeln!(
                out,
                "c Variables 1 to {} are the blocks, true for the first star. The 1s follow, row \
                 by row.",
                matrix.blocks()
            )?;
            let literal = |index: u32| match index.checked_sub(dimension) {
                Some(one) => i64::from(matrix.blocks() + one + 1),
                None => i64::from(index / 2 + 1) * if index.is_multiple_of(2) { 1 } else { -1 },
            };
            dimacs(
                out,
                matrix.blocks() as usize + matrix.count_ones(),
                &groups(matrix, false),
                &literal,
            )
        }
        Format::Lp => {
            let cells: Vec<Cell> = matrix.cells().collect();
            lp(out, cells.len(), &groups(matrix, true), &|at| {
                format!("x{}_{}", cells[at as usize].row + 1, cells[at as usize].column + 1)
            })
        }
    }))
}

pub fn triples(instance: &Triples, format: Format) -> String {
    let (size, count) = (instance.size, instance.triples.len());
    let spelt = |between: &'static str| {
        instance
            .triples
            .iter()
            .map(move |it| joined(it.coordinates().map(|it| (it + 1).to_string()), between))
    };

    written(|out| match format {
        Format::Json => writeln!(
            out,
            "{{\"size\": {size}, \"triples\": [{}]}}",
            joined(spelt(", ").map(|it| format!("[{it}]")), ", ")
        ),
        Format::Text => spelt(", ").try_for_each(|triple| writeln!(out, "({triple})")),
        Format::Latex => {
            writeln!(out, "$\\{{${}$\\}}$", joined(spelt(",").map(|it| format!("$({it})$")), ",\n"))
        }
        Format::Mtx => {
            writeln!(
                out,
                "%%MatrixMarket matrix coordinate pattern general\n% One line per triple, over \
                 the rows, then the columns, then the layers."
            )?;
            writeln!(out, "{count} {} {}", 3 * size, 3 * count)?;
            instance
                .holders()
                .pairs()
                .try_for_each(|(element, triple)| writeln!(out, "{} {}", triple + 1, element + 1))
        }
        Format::Dimacs => dimacs(out, count, &instance.holders(), &|triple| i64::from(triple + 1)),
        Format::Lp => lp(out, count, &instance.holders(), &|triple| format!("t{}", triple + 1)),
    })
}

fn written(write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut text = String::new();
    // Writing to a string cannot fail.
    _ = write(&mut text);
    text
}

fn joined(parts: impl IntoIterator<Item = String>, between: &str) -> String {
    parts.into_iter().collect::<Vec<_>>().join(between)
}

fn full_row(matrix: &Matrix, row: u32, [star, dot]: [&str; 2], between: &str) -> String {
    let mut glyphs = vec!["0"; matrix.dimension() as usize];
    matrix.row(row).iter().for_each(|&column| glyphs[column as usize] = "1");
    (glyphs[row as usize], glyphs[row as usize ^ 1]) = (star, dot);
    glyphs.join(between)
}

/// The cells of each row, each column and perhaps each block, by their indices.
fn groups(matrix: &Matrix, with_blocks: bool) -> Lists {
    let dimension = matrix.dimension();
    let number = move |group| match group {
        Group::Row(row) => Some(row),
        Group::Column(column) => Some(dimension + column),
        Group::Block(block) => with_blocks.then_some(2 * dimension + block),
    };
    let members =
        |(index, cell)| Group::around(cell).filter_map(number).map(move |group| (group, index));
    let pairs: Vec<(u32, u32)> = (0..).zip(matrix.cells()).flat_map(members).collect();
    let count = 2 * dimension + if with_blocks { matrix.blocks() } else { 0 };
    Lists::grouping(count as usize, pairs.into_iter())
}

/// Exactly one of each group: pair by pair, or through a ladder of new variables if it is long.
fn dimacs(
    out: &mut String,
    mut variables: usize,
    groups: &Lists,
    literal: &dyn Fn(u32) -> i64,
) -> fmt::Result {
    const LONGEST_PAIRWISE: usize = 64;
    let mut body = String::new();
    for group in 0..groups.count() {
        let members: Vec<i64> = groups.get(group).iter().map(|&member| literal(member)).collect();
        writeln!(body, "{}", joined(members.iter().chain([&0]).map(i64::to_string), " "))?;
        for (place, member) in members.iter().enumerate() {
            if members.len() <= LONGEST_PAIRWISE {
                members[..place]
                    .iter()
                    .try_for_each(|other| writeln!(body, "{} {} 0", -other, -member))?;
                continue;
            }
            variables += 1;
            writeln!(body, "{} {variables} 0", -member)?;
            if place > 0 {
                writeln!(body, "-{0} {variables} 0\n-{0} {1} 0", variables - 1, -member)?;
            }
        }
    }
    write!(out, "p cnf {variables} {}\n{body}", body.lines().count())
}

/// `none` is fixed at 0, and stands in wherever a sum would be empty.
fn lp(out: &mut String, count: usize, groups: &Lists, name: &dyn Fn(u32) -> String) -> fmt::Result {
    writeln!(out, "Minimize\n obj: none\nSubject To\n fixed: none = 0")?;
    for group in 0..groups.count() {
        let lines =
            groups.get(group).chunks(12).map(|some| joined(some.iter().map(|&it| name(it)), " + "));
        let sum = joined(lines, "\n  + ");
        writeln!(out, " g{}: {} = 1", group + 1, if sum.is_empty() { "none" } else { &sum })?;
    }
    writeln!(out, "Binary")?;
    (0..count as u32).try_for_each(|index| writeln!(out, " {}", name(index)))?;
    writeln!(out, "End")
}
