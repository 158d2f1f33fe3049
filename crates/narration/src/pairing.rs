//! A step of the chain in a formula's matrix, in the words of the proof: blocks are true or false,
//! and look for partners.

use oit_core::Cell;
use oit_core::chain::{Group, Step};
use oit_core::words::{capitalised, truth_letter};
use oit_figures::{Board, Ink};

use crate::names::block_name;

/// Why the rule for `group` decides the step's cell, now that `from` is decided.
pub fn reason(board: &Board, step: &Step, group: Group, from: Cell) -> String {
    let line = match group {
        Group::Row(line) | Group::Column(line) => line,
        Group::Block(block) => {
            let (name, is_true_star) = (block_name(board, block), step.cell.row.is_multiple_of(2));
            return match step.chosen {
                true => format!("So {name} is {is_true_star}."),
                false => format!(
                    "A block has just one value, so its {} star is out.",
                    truth_letter(is_true_star)
                ),
            };
        }
    };
    let name = block_name(board, line / 2);
    let subject = capitalised(&name);
    // The value of its block that leaves this line spare, and so in need of a partner.
    let value = line % 2 == 1;
    let (letter, other) = (truth_letter(value), !value);
    let one = if step.cell.is_star() { from } else { step.cell };
    let is_in_ring = board.ink(one) == Ink::Truth;
    match (step.cell.is_star(), step.chosen, is_in_ring) {
        (true, true, true) => {
            format!("{subject} has lost its {letter} partner, so it must be {other}.")
        }
        (true, true, false) => {
            format!("If {value}, {name} would find no partner in its gadget. So it is {other}.")
        }
        (true, false, _) => format!(
            "That pairing works only if {name} is {value}, so its {} star is out.",
            truth_letter(other)
        ),
        (false, true, true) => {
            format!("{subject} is {value}, so it pairs off along its {letter} link.")
        }
        (false, true, false) => {
            format!("{subject} has just one partner left in its gadget, and takes it.")
        }
        (false, false, true) => {
            format!("{subject} is {other}, so it has no use for its {letter} link.")
        }
        (false, false, false) if from.is_star() => {
            format!("{subject} is {other}, so a gadget line that needs it {value} is out.")
        }
        (false, false, false) => {
            format!("{subject} has its partner in the gadget, so another of its lines is out.")
        }
    }
}
