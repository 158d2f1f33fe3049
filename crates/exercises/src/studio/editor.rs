//! A design as boards and switches. Its tables lie one under another, eight rows apart, so a cell of
//! any of them is one entry. Answers hold these targets, so the numbering stays.

use oit_core::Cell;
use oit_core::design::{Design, Edit, Table};
use oit_core::words::{counted, truth_letter};
use oit_figures::{Ink, Target};

use crate::answering::form::{Form, Toggle};
use crate::answering::tiles::{Glyph, PairLabel, Tile, Tiles, block_letter};

const ROWS_APART: u32 = 8;
const SWITCH_NAMES: [&str; 3] =
    ["The ring closes", "Negation swaps rows", "Negation swaps columns"];

pub fn target_of(edit: Edit) -> Target {
    match edit {
        Edit::Cell(table, cell) => {
            let place = Table::ALL.iter().position(|&other| other == table).unwrap_or(0) as u32;
            Target::Entry(Cell::new(ROWS_APART * place + cell.row, cell.column))
        }
        switch => Target::Item(
            Edit::SWITCHES.iter().position(|&other| other == switch).unwrap_or(0) as u32,
        ),
    }
}

pub fn edit_of(target: Target) -> Option<Edit> {
    Edit::all().find(|&edit| target_of(edit) == target)
}

/// "row 2, column 1 of “Own link”".
pub fn edit_name(edit: Edit) -> String {
    match (edit, target_of(edit)) {
        (Edit::Cell(table, cell), _) => {
            format!("row {}, column {} of “{}”", cell.row + 1, cell.column + 1, title(table))
        }
        (_, Target::Item(switch)) => format!("“{}”", SWITCH_NAMES[switch as usize]),
        _ => String::new(),
    }
}

pub fn form(design: &Design, is_editable: bool) -> Form {
    let target = |edit| is_editable.then(|| target_of(edit));
    let board = |table: Table| {
        let tile = |cell: Cell| Tile {
            cell,
            place: cell,
            target: target(Edit::Cell(table, cell)),
            glyph: if design.has(table, cell) { Glyph::One } else { Glyph::Zero },
            ink: if matches!(table, Table::Gadget(_)) { Ink::Clause } else { Ink::Truth },
            is_chosen: false,
            is_struck: [false; 2],
            band: None,
            note: String::new(),
        };
        let label = |literal: u32| PairLabel {
            name: if matches!(table, Table::Gadget(2..)) {
                block_letter(literal)
            } else {
                String::new()
            },
            note: String::new(),
            lines: [false, true].map(|value| format!("if {}", truth_letter(value))),
        };
        let labels: Vec<PairLabel> = (0..table.size() / 2).map(label).collect();
        let tiles: Vec<Tile> = table.cells().map(tile).collect();
        Tiles {
            title: title(table),
            row_labels: labels.clone(),
            column_labels: labels,
            rows: tiles.chunks(table.size() as usize).map(<[Tile]>::to_vec).collect(),
        }
    };
    let toggle = |(edit, label)| Toggle { label, is_on: design.is_set(edit), target: target(edit) };
    Form {
        title: "Design",
        boards: Table::ALL.map(board).into(),
        toggles: Edit::SWITCHES.into_iter().zip(SWITCH_NAMES).map(toggle).collect(),
        note: format!(
            "{}. The paper has {}.",
            counted(design.count_ones(), "one"),
            Design::paper().count_ones()
        ),
        ..Form::default()
    }
}

fn title(table: Table) -> String {
    match table {
        Table::Own => "Own link".into(),
        Table::Previous => "Link back".into(),
        Table::Gadget(literals) => counted(literals, "literal"),
    }
}
