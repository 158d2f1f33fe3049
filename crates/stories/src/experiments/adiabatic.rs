//! The experiments on the quantum adiabatic algorithm.

use oit_core::{Cell, Problem, Weights, random};
use oit_experiments::Task;
use oit_experiments::adiabatic::{Controls, Exact, Hamiltonian};
use oit_figures::chart::{Series, Style, number};
use oit_figures::grid::{Entry, Grid};
use oit_figures::{Ink, Mark};
use oit_formats::{Document, Instance};

use super::{Findings, SEED, Study, chart, last_value, seed, series};
use crate::explain::{listed, place};
use crate::{Control, Shot, panel};

pub const TABLE: &str = "experiments.table";
const PLACES: &str = "experiments.places";

const REWARD: Control = Control::slider("experiments.reward", "R", [0.0, 40.0, 1.0], 10.0);
const PENALTY: Control = Control::slider("experiments.penalty", "W", [0.0, 80.0, 1.0], 20.0);
const C: Control = Control::slider("experiments.c", "c", [0.05, 1.95, 0.05], 0.5);
const BOUNDARY: Control =
    Control::choice("experiments.boundary", "Boundary", &["periodic", "open"]);
const AS_PRINTED: Control = Control::switch("experiments.printed", "Signs as printed", false);
const TIME: Control = Control::slider("experiments.time", "t", [0.0, 1.0, 0.02], 0.3);
const LONGEST: Control =
    Control::slider("experiments.longest", "Longest run", [10.0, 200.0, 10.0], 40.0);
const DIMENSION: Control =
    Control::slider("experiments.dimension", "Dimension", [4.0, 20.0, 2.0], 6.0);
const RUNS: Control =
    Control::slider("experiments.runs", "Runs per point", [10.0, 200.0, 10.0], 60.0);

/// The reader's table, which starts as the corner of the paper's worked example.
pub fn table_text(document: &Document) -> &str {
    document.settings.get(TABLE).map_or("3 7 2 4\n1 6 1 7\n3 3 2 5\n4 2 8 6", |text| text)
}

fn controls(document: &Document) -> Controls {
    let [reward, penalty, c] = [REWARD, PENALTY, C].map(|it| it.value(document));
    Controls {
        reward,
        penalty,
        c,
        periodic: BOUNDARY.whole(document) == 0,
        as_printed: AS_PRINTED.is_on(document),
    }
}

/// On the reader's weights or 0/1 matrix, if `refusal` has nothing against its size.
fn hamiltonian(
    document: &Document,
    refusal: fn(u32) -> Option<String>,
) -> Result<Hamiltonian, String> {
    let text = table_text(document);
    let sized =
        |size, make: &dyn Fn() -> Hamiltonian| refusal(size).map_or_else(|| Ok(make()), Err);
    if let Ok(Instance::Matrix(matrix)) = oit_formats::read(text).map(|it| it.instance) {
        return sized(matrix.dimension(), &|| Hamiltonian::of_matrix(&matrix, controls(document)));
    }
    let weights =
        oit_formats::weights::read(text, &mut Vec::new()).map_err(|error| error.to_string())?;
    let is_moderate = weights.cells.iter().all(|&it| {
        it == Weights::FORBIDDEN || (it as f64).abs() <= 100.0 * 10f64.powi(weights.decimals as i32)
    });
    sized(weights.size, &|| Hamiltonian::of_weights(&weights, controls(document))).and_then(|it| match is_moderate {
        true => Ok(it),
        false => Err("R and W must be large beside the weights. Scale the table down to weights of at most 100.".into()),
    })
}

fn exact(document: &Document) -> Result<Hamiltonian, String> {
    hamiltonian(document, Hamiltonian::exact_refusal)
}

fn drawable(document: &Document) -> Result<Hamiltonian, String> {
    hamiltonian(document, |size| {
        (size % 2 == 1 || size > 12).then(|| {
            format!("The layers are drawn for even sizes up to 12, and this table has size {size}.")
        })
    })
}

/// The best One-in-Two matchings, found by the exact solver, as rewards and not as costs.
fn best_reward(hamiltonian: &Hamiltonian) -> Option<f64> {
    let sign = if hamiltonian.controls.as_printed { 1.0 } else { -1.0 };
    let cost = |cell: Cell| {
        (cell.is_star() || hamiltonian.reward(cell) != 0.0)
            .then(|| (sign * hamiltonian.reward(cell) * 1e9).round() as i64)
    };
    let standing = oit_solve::weighted::solve(
        &Weights::from_fn(hamiltonian.size, 9, cost),
        Problem::OneInTwo,
        &mut |_| true,
    );
    Some(sign * standing.bound? as f64 / 1e9)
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
    takes_table: true,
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
                (false, false) => {
                    Entry::new(if cell.is_star() { "*" } else { "" }, Ink::Muted, Mark::Plain)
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
            "Click a cell to move its particle there. Facing particles make a pair."
        };
        let shot = Shot::new(
            format!("H1 = {}. {state}", number(energy)),
            [panel("Row layer", drawn(0)), panel("Column layer", drawn(1))],
        );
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
};

/// What the anneal is heading for.
fn ending(hamiltonian: &Hamiltonian) -> String {
    let states = Exact::new(hamiltonian).final_states();
    let spell = |places: &[u32; 8]| {
        format!(
            "({})",
            places[..4].iter().map(|it| (it + 1).to_string()).collect::<Vec<_>>().join(", ")
        )
    };
    match (states.iter().all(|it| hamiltonian.is_matching(it)), states.len()) {
        (true, 1) => format!("It ends in the matching {}.", spell(&states[0])),
        (true, count) => format!(
            "It ends in {count} tied matchings, {}. Their levels merge, which does no harm, so the gap is to the next level.",
            listed(states.iter().map(spell))
        ),
        (false, 1) => "The final ground state is no One-in-Two matching.".into(),
        (false, count) => format!(
            "The final ground state is {count}-fold degenerate, and is no One-in-Two matching."
        ),
    }
}

pub const GAP: Study = Study {
    controls: &[BOUNDARY, REWARD, PENALTY, C, AS_PRINTED],
    takes_table: true,
    tasks: |document| {
        let hamiltonian = exact(document)?;
        Ok((0..=20)
            .map(|it| Task::Spectrum { hamiltonian: hamiltonian.clone(), at: f64::from(it) / 20.0 })
            .collect())
    },
    findings: |document, readings| {
        let levels = (0..5).map(|it| Series {
            style: Style::Line,
            ..series(readings, (0, it), &format!("level {it}"))
        });
        let levels = levels.filter(|it| !it.points.is_empty()).collect();
        let mut gap = chart(
            "time, t",
            "gap",
            [(0.0, 0.0), (1.0, 1.0)],
            vec![series(readings, (1, 0), "gap")],
        );
        let least = gap.series[0].points.iter().map(|it| it.0).min_by(|a, b| a.y.total_cmp(&b.y));
        gap.flags.extend(least.map(|at| (at, format!("least: {}", number(at.y)))));
        let narrowest = least.map(|at| {
            format!(
                "Of these points, the gap is least at t = {}, where it is {}. ",
                number(at.x),
                number(at.y)
            )
        });
        let ending = exact(document)
            .ok()
            .filter(|_| readings.iter().any(|it| it.x == 1.0))
            .map(|it| ending(&it));
        let spectrum = chart("time, t", "energy", [(0.0, -12.0), (1.0, -12.0)], levels);
        Findings::of(
            narrowest.unwrap_or_default() + &ending.unwrap_or_default(),
            vec![("Gap", gap), ("Low spectrum", spectrum)],
        )
    },
};

pub const DENSITY: Study = Study {
    controls: &[TIME, BOUNDARY, REWARD, PENALTY, C, AS_PRINTED],
    takes_table: true,
    tasks: |document| {
        Ok(vec![Task::Density { hamiltonian: exact(document)?, at: TIME.value(document) }])
    },
    findings: |document, readings| {
        let drawn = |side: usize| {
            let cell = |it: &oit_experiments::Reading| {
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
        let row = |it: &oit_experiments::Reading| {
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
            ),
            csv: readings
                .iter()
                .map(row)
                .fold("layer,particle,place,chance\n".into(), |csv: String, row| csv + &row),
        }
    },
};

pub const EVOLUTION: Study = Study {
    controls: &[LONGEST, BOUNDARY, REWARD, PENALTY, C, AS_PRINTED],
    takes_table: true,
    tasks: |document| {
        let hamiltonian = exact(document)?;
        let best = best_reward(&hamiltonian)
            .ok_or("This table has no One-in-Two matching, so there is no optimum to end in.")?;
        let mut optima: Vec<Vec<u32>> = oit_core::brute::matchings(&random::matrix(2, 2.0, 0))
            .into_iter()
            .map(|it| it.0)
            .collect();
        optima.retain(|it| {
            ((0..)
                .zip(it)
                .map(|(row, &column)| hamiltonian.reward(Cell { row, column }))
                .sum::<f64>()
                - best)
                .abs()
                < 1e-7
        });
        let task = |share: f64| Task::Evolution {
            hamiltonian: hamiltonian.clone(),
            optima: optima.clone(),
            time: share * LONGEST.value(document),
        };
        Ok([0.025, 0.05, 0.1, 0.2, 0.3, 0.45, 0.7, 1.0].map(task).into())
    },
    findings: |document, readings| {
        let chances = series(readings, (0, 0), "exact evolution");
        let caption = chances.points.last().map(|(at, _)| {
            format!(
                "A run of length {} ends in the optimum with chance {}.",
                number(at.x),
                number(at.y)
            )
        });
        Findings::of(
            caption.unwrap_or_default(),
            vec![(
                "Success",
                chart(
                    "running time, T",
                    "chance of the optimum",
                    [(0.0, 0.0), (LONGEST.value(document), 1.0)],
                    vec![chances],
                ),
            )],
        )
    },
};

pub const ANNEALING: Study = Study {
    controls: &[DIMENSION, RUNS, SEED, BOUNDARY, REWARD, PENALTY, C],
    takes_table: false,
    tasks: |document| {
        let mut rng = fastrand::Rng::with_seed(seed(document, 0, 0));
        let weights =
            Weights::from_fn(DIMENSION.whole(document) & !1, 0, |_| Some(rng.u32(1..=9).into()));
        let hamiltonian =
            Hamiltonian::of_weights(&weights, Controls { as_printed: false, ..controls(document) });
        let best_reward = best_reward(&hamiltonian)
            .ok_or("With this R, no matching has a reward in every cell.")?;
        let task = |run, sweeps| Task::Anneal {
            hamiltonian: hamiltonian.clone(),
            best_reward,
            sweeps,
            seed: seed(document, run, sweeps),
        };
        Ok((1..=RUNS.whole(document))
            .flat_map(|run| [10, 30, 100, 200, 400].map(|sweeps| task(run, sweeps)))
            .collect())
    },
    findings: |_, readings| {
        let lines =
            vec![series(readings, (0, 0), "the optimum"), series(readings, (0, 1), "any matching")];
        let caption = format!(
            "A simulation, not exact evolution. The longest runs end in the optimum with chance {}.",
            last_value(&lines[0])
        );
        let chart = chart(
            "Monte Carlo sweeps",
            "share of runs that end in…",
            [(0.0, 0.0), (400.0, 1.0)],
            lines,
        );

        Findings::of(caption, vec![("Simulated anneal", chart)])
    },
};
