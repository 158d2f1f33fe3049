//! The two layers of particles: moved by hand, and as the ground state spreads them.

use oit_core::Cell;
use oit_experiments::adiabatic::Hamiltonian;
use oit_experiments::{Reading, Task};
use oit_figures::chart::number;
use oit_figures::grid::{Entry, Grid};
use oit_figures::{Ink, Mark};
use oit_formats::Document;
use oit_frame::control::Slider;
use oit_frame::prose::experiments as prose;
use oit_frame::setting::Text;
use oit_frame::{Frame, Topic, panel};
use oit_narration::names::place;

use super::adiabatic::{AS_PRINTED, BOUNDARY, C, PENALTY, REWARD, exact, hamiltonian};
use super::study::{Findings, Study};

pub const PLACES: Text = Text::new("experiments.places", "");
const TIME: Slider = Slider::new("experiments.time", "t", 0.0..=1.0, 0.02, 0.3);

fn drawable(document: &Document) -> Result<Hamiltonian, String> {
    hamiltonian(document, |size| {
        (size % 2 == 1 || size > 12).then(|| {
            format!("The layers are drawn for even sizes up to 12, and this table has size {size}.")
        })
    })
}

fn layer(size: u32, entry: impl FnMut(Cell) -> Entry) -> Grid {
    let mut grid = Grid::new(size, entry);
    for block in 0..size / 2 {
        grid.box_block(block, block, Ink::Muted.line(1.2));
    }
    grid
}

fn places(document: &Document, size: u32) -> Vec<u32> {
    let stored = Some(PLACES.get(document)).map(|text| {
        text.split(' ').filter_map(|word| word.parse().ok()).filter(|&place| place < size).collect()
    });
    let apart = || {
        (0..2 * size)
            .map(|index| if index % size == 0 { 0 } else { (index + index / size + 1) % size })
            .collect()
    };
    stored.filter(|places: &Vec<u32>| places.len() == 2 * size as usize).unwrap_or_else(apart)
}

/// Moves a row's particle (layer 0) or a column's (layer 1) to `cell`.
pub fn move_particle(document: &mut Document, layer: usize, cell: Cell) {
    let Ok(Hamiltonian { size, .. }) = drawable(document) else { return };
    let mut places = places(document, size);
    let (particle, to) =
        if layer == 0 { (cell.row, cell.column) } else { (size + cell.column, cell.row) };
    places[particle as usize] = to;
    PLACES.set(document, places.iter().map(u32::to_string).collect::<Vec<_>>().join(" "));
}

pub const PARTICLES: Topic<Study> = Topic {
    slug: "particles",
    title: "Particles",
    prose: &[prose::PARTICLES],
    controls: &[&REWARD, &PENALTY, &C, &AS_PRINTED],
    body: Study {
        takes_table: |_| true,
        tasks: |document| drawable(document).map(|_| Vec::new()),
        findings: |document, _| {
            let Ok(hamiltonian) = drawable(document) else { return Findings::default() };
            let (size, places) = (hamiltonian.size, places(document, hamiltonian.size));
            let holds = |side: usize, cell: Cell| {
                if side == 0 {
                    places[cell.row as usize] == cell.column
                } else {
                    places[(size + cell.column) as usize] == cell.row
                }
            };
            let drawn = |side: usize| {
                let mut grid =
                    layer(size, |cell| match (holds(side, cell), holds(1 - side, cell)) {
                        (true, facing) => Entry::new(
                            "●",
                            Ink::Hue(3 * side as u8),
                            if facing { Mark::Chosen } else { Mark::Plain },
                        ),
                        (false, true) => Entry::new("○", Ink::Hue(3 - 3 * side as u8), Mark::Plain),
                        (false, false) if cell.in_block() => Entry::new(
                            if cell.is_star() { "*" } else { "·" },
                            Ink::Muted,
                            Mark::Plain,
                        ),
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
            let frame = Frame::new(
                format!("H1 = {}. {state}", number(energy)),
                [panel("Row layer", drawn(0)), panel("Column layer", drawn(1))],
            )
            .evenly();
            let pairs = terms
                .pairs
                .iter()
                .map(|&(cell, energy)| (format!("pair at {}", place(cell)), energy));
            let blocks = (1..).zip(&terms.blocks).map(|(block, &(stars, energy))| {
                (format!("block {block} with {stars} of 2 stars"), energy)
            });
            let terms: Vec<(String, f64)> = pairs.chain(blocks).collect();
            let csv = terms.iter().fold("term,energy\n".into(), |csv: String, (name, energy)| {
                csv + &format!("\"{name}\",{energy}\n")
            });
            Findings {
                frame: terms
                    .into_iter()
                    .fold(frame, |frame, (name, energy)| frame.fact(name, number(energy))),
                csv,
            }
        },
        ..Study::PLAIN
    },
};

pub const DENSITY: Topic<Study> = Topic {
    slug: "density",
    title: "Density",
    prose: &[prose::DENSITY],
    controls: &[&BOUNDARY, &REWARD, &PENALTY, &C, &AS_PRINTED],
    body: Study {
        dial: |_| Some(&TIME),
        takes_table: |_| true,
        tasks: |document| {
            Ok(vec![Task::Density { hamiltonian: exact(document)?, at: TIME.get(document) }])
        },
        findings: |document, readings| {
            let drawn = |side: usize| {
                let cell = |reading: &Reading| {
                    if side == 0 {
                        Cell::new(reading.series as u32, reading.x as u32)
                    } else {
                        Cell::new(reading.x as u32, reading.series as u32)
                    }
                };
                let chance = |at: Cell| {
                    readings
                        .iter()
                        .find(|reading| reading.chart == side && cell(reading) == at)
                        .map(|reading| reading.y)
                };
                let mut grid = layer(4, |at| {
                    Entry::new(
                        chance(at).map(|chance| format!("{chance:.2}")).unwrap_or_default(),
                        Ink::Text,
                        Mark::Plain,
                    )
                });
                for reading in readings.iter().filter(|reading| reading.chart == side) {
                    grid.shade(cell(reading), Ink::Hue(3 * side as u8).tint(0.6 * reading.y));
                }
                grid
            };
            let row = |reading: &Reading| {
                format!(
                    "{},{},{},{}\n",
                    ["row", "column"][reading.chart],
                    reading.series + 1,
                    reading.x + 1.0,
                    reading.y
                )
            };
            let caption = format!(
                "The chance of finding each particle at each place, in the ground state at t = {}.",
                number(TIME.get(document))
            );
            Findings {
                frame: Frame::new(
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
    },
};
