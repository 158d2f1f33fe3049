//! The two layers of particles: moved by hand, and as the ground state spreads them.

use oit_core::Cell;
use oit_experiments::adiabatic::Hamiltonian;
use oit_experiments::{Reading, Task};
use oit_figures::chart::number;
use oit_figures::grid::{Entry, Grid};
use oit_figures::{Ink, Mark};
use oit_formats::Document;

use super::adiabatic::{AS_PRINTED, BOUNDARY, C, PENALTY, REWARD, exact, hamiltonian};
use super::{Findings, Study};
use crate::explain::place;
use crate::{Control, Shot, panel};

const PLACES: &str = "experiments.places";
const TIME: Control = Control::slider("experiments.time", "t", [0.0, 1.0, 0.02], 0.3);

fn drawable(document: &Document) -> Result<Hamiltonian, String> {
    hamiltonian(document, |size| {
        (size % 2 == 1 || size > 12).then(|| {
            format!("The layers are drawn for even sizes up to 12, and this table has size {size}.")
        })
    })
}

fn layer(size: u32, entry: impl FnMut(Cell) -> Entry) -> Grid {
    let mut grid = Grid::new(size, entry);
    (0..size / 2).for_each(|block| grid.box_block(block, block, Ink::Muted.line(1.2)));
    grid
}

fn places(document: &Document, size: u32) -> Vec<u32> {
    let stored = document.settings.get(PLACES).map(|text| {
        text.split(' ').filter_map(|it| it.parse().ok()).filter(|&it| it < size).collect()
    });
    let apart = || {
        (0..2 * size)
            .map(|it| if it % size == 0 { 0 } else { (it + it / size + 1) % size })
            .collect()
    };
    stored.filter(|it: &Vec<u32>| it.len() == 2 * size as usize).unwrap_or_else(apart)
}

/// Moves a row's particle (layer 0) or a column's (layer 1) to `cell`.
pub fn move_particle(document: &mut Document, layer: usize, cell: Cell) {
    let Ok(Hamiltonian { size, .. }) = drawable(document) else { return };
    let mut places = places(document, size);
    let (particle, to) =
        if layer == 0 { (cell.row, cell.column) } else { (size + cell.column, cell.row) };
    places[particle as usize] = to;
    document.set(PLACES, places.iter().map(u32::to_string).collect::<Vec<_>>().join(" "));
}

pub const PARTICLES: Study = Study {
    controls: &[REWARD, PENALTY, C, AS_PRINTED],
    takes_table: |_| true,
    tasks: |document| drawable(document).map(|_| Vec::new()),
    findings: |document, _| {
        let Ok(hamiltonian) = drawable(document) else { return Findings::default() };
        let (size, places) = (hamiltonian.size, places(document, hamiltonian.size));
        let holds = |side: usize, it: Cell| {
            if side == 0 {
                places[it.row as usize] == it.column
            } else {
                places[(size + it.column) as usize] == it.row
            }
        };
        let drawn = |side: usize| {
            let mut grid = layer(size, |cell| match (holds(side, cell), holds(1 - side, cell)) {
                (true, facing) => Entry::new(
                    "●",
                    Ink::Hue(3 * side as u8),
                    if facing { Mark::Chosen } else { Mark::Plain },
                ),
                (false, true) => Entry::new("○", Ink::Hue(3 - 3 * side as u8), Mark::Plain),
                (false, false) if cell.in_block() => {
                    Entry::new(if cell.is_star() { "*" } else { "·" }, Ink::Muted, Mark::Plain)
                }
                (false, false) => {
                    Entry::new(number(hamiltonian.reward(cell)), Ink::Muted, Mark::Dim)
                }
            });
            for line in (0..size).step_by(2) {
                if side == 0 {
                    grid.shade_row(line, Ink::Hue(0).tint(0.08))
                } else {
                    grid.shade_column(line, Ink::Hue(3).tint(0.08))
                }
            }
            Grid { interactive: true, ..grid }
        };
        let (terms, energy) = (hamiltonian.terms(&places), hamiltonian.energy(&places));
        let state = if hamiltonian.is_matching(&places) {
            "The pairs make a One-in-Two matching."
        } else {
            "Click a cell to move this layer’s particle (●) there. On the other layer’s (○), it \
             makes a pair."
        };
        let shot = Shot::new(
            format!("H1 = {}. {state}", number(energy)),
            [panel("Row layer", drawn(0)), panel("Column layer", drawn(1))],
        )
        .evenly();
        let pairs =
            terms.pairs.iter().map(|&(cell, energy)| (format!("pair at {}", place(cell)), energy));
        let blocks = (1..).zip(&terms.blocks).map(|(block, &(stars, energy))| {
            (format!("block {block} with {stars} of 2 stars"), energy)
        });
        let terms: Vec<(String, f64)> = pairs.chain(blocks).collect();
        let csv = terms.iter().fold("term,energy\n".into(), |csv: String, (name, energy)| {
            csv + &format!("\"{name}\",{energy}\n")
        });
        Findings {
            shot: terms
                .into_iter()
                .fold(shot, |shot, (name, energy)| shot.fact(name, number(energy))),
            csv,
        }
    },
    ..Study::PLAIN
};

pub const DENSITY: Study = Study {
    controls: &[BOUNDARY, REWARD, PENALTY, C, AS_PRINTED],
    dial: |_| Some(TIME),
    takes_table: |_| true,
    tasks: |document| {
        Ok(vec![Task::Density { hamiltonian: exact(document)?, at: TIME.value(document) }])
    },
    findings: |document, readings| {
        let drawn = |side: usize| {
            let cell = |it: &Reading| {
                if side == 0 {
                    Cell::new(it.series as u32, it.x as u32)
                } else {
                    Cell::new(it.x as u32, it.series as u32)
                }
            };
            let chance = |at: Cell| {
                readings.iter().find(|it| it.chart == side && cell(it) == at).map(|it| it.y)
            };
            let mut grid = layer(4, |at| {
                Entry::new(
                    chance(at).map(|it| format!("{it:.2}")).unwrap_or_default(),
                    Ink::Text,
                    Mark::Plain,
                )
            });
            readings
                .iter()
                .filter(|it| it.chart == side)
                .for_each(|it| grid.shade(cell(it), Ink::Hue(3 * side as u8).tint(0.6 * it.y)));
            grid
        };
        let row = |it: &Reading| {
            format!("{},{},{},{}\n", ["row", "column"][it.chart], it.series + 1, it.x + 1.0, it.y)
        };
        let caption = format!(
            "The chance of finding each particle at each place, in the ground state at t = {}.",
            number(TIME.value(document))
        );
        Findings {
            shot: Shot::new(
                caption,
                [panel("Row layer", drawn(0)), panel("Column layer", drawn(1))],
            )
            .evenly(),
            csv: readings
                .iter()
                .map(row)
                .fold("layer,particle,place,chance\n".into(), |csv: String, row| csv + &row),
        }
    },
    ..Study::PLAIN
};
