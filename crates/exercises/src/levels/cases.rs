//! Choices of stars as the rows of a table. A case's number spells its values in binary.

use std::rc::Rc;

use oit_core::chain::Group;
use oit_core::words::{listed, truth_letter};
use oit_core::{Cell, FormulaToMatrix, Matrix, Reduction, bits};
use oit_figures::diagrams::{Circle, Subject};
use oit_figures::{Board, Ink, Marks};
use oit_formats::Instance;
use oit_frame::{Panel, panel};

use super::puzzle::{Attempt, Case, Finding};
use crate::answering::tiles::block_letter;

/// A matrix from its 1s, as `[row, column]` from 1.
pub fn matrix(blocks: u32, ones: &[[u32; 2]]) -> Matrix {
    Matrix::new(2 * blocks, cells(ones).collect())
}

/// Cells from `[row, column]`, counted from 1 as the boards show them.
pub fn cells(places: &[[u32; 2]]) -> impl Iterator<Item = Cell> + Clone {
    places.iter().map(|&[row, column]| Cell::new(row - 1, column - 1))
}

/// The reduction of one of the levels' own formulas.
pub fn reduction(text: &str) -> FormulaToMatrix {
    let Ok(Instance::Formula(formula, _)) = oit_formats::read(text).map(|input| input.instance)
    else {
        unreachable!("the levels' formulas can be read");
    };
    FormulaToMatrix::new(&formula).expect("the levels' formulas are small")
}

pub fn number(values: &[bool]) -> u32 {
    bits::number_of(values) as u32
}

/// The values of the case that is on the board.
pub fn shown(attempt: &Attempt, count: u32) -> Option<Vec<bool>> {
    attempt
        .case
        .filter(|&case| case < 1 << count)
        .map(|case| bits::bits_of(case.into(), count as usize))
}

/// The case in which `star` is chosen, and the other blocks stay as they are.
pub fn with_star(attempt: &Attempt, blocks: u32, star: Cell) -> Attempt {
    let mut values = shown(attempt, blocks).unwrap_or(vec![true; blocks as usize]);
    values[star.row as usize / 2] = star.row.is_multiple_of(2);
    Attempt { case: Some(number(&values)), ..attempt.clone() }
}

pub fn case(values: &[bool], findings: Vec<Finding>) -> Case {
    let letters: Vec<&str> = values.iter().map(|&value| truth_letter(value)).collect();
    Case { number: number(values), label: letters.join(" "), findings }
}

/// The two findings of [`super::Table::of_wishes`].
pub fn wish(is_wanted: bool, is_allowed: bool) -> Vec<Finding> {
    vec![Finding::given(is_wanted), Finding::judged(is_allowed, is_wanted)]
}

/// The sentence that follows what happens in a case.
pub fn verdict(is_wanted: bool, is_allowed: bool) -> &'static str {
    match (is_wanted, is_allowed) {
        (true, true) => "It is allowed, as wanted.",
        (false, false) => "It is refused, as wanted.",
        (true, false) => "This case should be allowed.",
        (false, true) => "This case should be refused.",
    }
}

/// Vermilion means a mistake, so a row that is meant to starve is grey.
pub fn calmed(mut marks: Marks, is_meant: impl Fn(Group) -> bool) -> Marks {
    for (group, ink) in &mut marks.bands {
        if is_meant(*group) {
            *ink = Ink::Muted;
        }
    }
    marks
}

/// "a b c", to head the cases' labels.
pub fn heading(count: u32) -> String {
    (0..count).map(block_letter).collect::<Vec<_>>().join(" ")
}

/// "a true and b false".
pub fn setting(values: &[bool]) -> String {
    listed((0..).zip(values).map(|(block, value)| format!("{} {value}", block_letter(block))))
}

pub fn line_number(index: u32) -> String {
    (index + 1).to_string()
}

/// The board's blocks and 1s as a circle.
pub fn circle(board: &Rc<Board>, marks: Marks) -> Panel {
    let blocks = (0..board.matrix().blocks()).map(|block| (block, block_letter(block))).collect();
    panel(
        "Each 1, from row to column",
        Circle { subject: Subject::new(board, &Rc::new(marks)), blocks },
    )
}
