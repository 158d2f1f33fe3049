//! A formula under a design.

use std::rc::Rc;

use oit_core::design::Design;
use oit_core::{Formula, FormulaToMatrix, Reduction};
use oit_figures::Board;
use oit_formats::Instance;

/// The blocks for a typed formula, or why a design cannot be tried on it.
pub fn layout_of(text: &str, most_literals: u32) -> Result<FormulaToMatrix, String> {
    let input = oit_formats::read(&oit_formats::tidy(text)).map_err(|error| error.to_string())?;
    let Instance::Formula(formula, _) = input.instance else {
        return Err("That is not a formula.".into());
    };
    if formula.clauses.is_empty() {
        return Err("Type a formula first, such as (a | b) & (!a).".into());
    } else if !Design::covers(&formula) {
        return Err("Use only plain clauses of one to three literals, such as (a | !b).".into());
    }
    let literals: usize = formula.clauses.iter().map(|clause| clause.literals.len()).sum();
    if literals.max(formula.names.len()) > most_literals as usize {
        return Err(format!("Use at most {most_literals} literals."));
    }
    FormulaToMatrix::new(&formula).map_err(|error| error.reason)
}

/// The design's matrix for a small formula that it covers.
pub fn board(design: &Design, formula: &Formula) -> Rc<Board> {
    let mut layout = FormulaToMatrix::new(formula).expect("the formula is small");
    layout.matrix = design.matrix(&layout);
    Rc::new(Board::Reduced(layout))
}
