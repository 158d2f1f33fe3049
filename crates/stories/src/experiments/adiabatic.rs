//! The experiments on the quantum adiabatic algorithm.

use oit_core::words::listed;
use oit_core::{Cell, Variant, Weights, random};
use oit_experiments::adiabatic::{Controls, Exact, Hamiltonian};
use oit_experiments::{Reading, Task};
use oit_figures::chart::{Series, Style, number};
use oit_formats::{Document, Instance};
use oit_frame::Topic;
use oit_frame::control::{Choice, Count, Labelled, Slider, Switch, option};
use oit_frame::prose::experiments as prose;
use oit_frame::setting::Text;

use super::study::{Findings, SEED, Study, chart, last_value, seed, series};

/// The reader's table, which starts as the corner of the paper's worked example.
pub const TABLE: Text = Text::new("experiments.table", "3 7 2 4\n1 6 1 7\n3 3 2 5\n4 2 8 6");

pub const REWARD: Slider = Slider::new("experiments.reward", "R", 0.0..=40.0, 1.0, 10.0);
pub const PENALTY: Slider = Slider::new("experiments.penalty", "W", 0.0..=80.0, 1.0, 20.0);
pub const C: Slider = Slider::new("experiments.c", "c", 0.05..=1.95, 0.05, 0.5);
/// Whether the ends of a line are neighbours.
pub const BOUNDARY: Choice<Labelled<bool>> = Choice::new(
    "experiments.boundary",
    "Boundary",
    &[option("periodic", "periodic", true), option("open", "open", false)],
);
pub const AS_PRINTED: Switch = Switch::new("experiments.printed", "Signs as printed", false);
const LONGEST: Count = Count::slider("experiments.longest", "Longest run", 10..=200, 10, 40);
const DIMENSION: Count =
    Count::slider("experiments.dimension", "Dimension", 4..=LARGEST_ANNEALED, 2, 6);
const OWN_TABLE: Switch = Switch::new("experiments.own", "Use my table", false);
/// The gap's minimum is closed in on until the points beside it are this near.
const FINEST_SPACING: f64 = 0.002;
const LARGEST_ANNEALED: u32 = 20;
const RUNS: Count = Count::slider("experiments.runs", "Runs per point", 10..=200, 10, 60);

fn controls(document: &Document) -> Controls {
    let [reward, penalty, c] = [REWARD, PENALTY, C].map(|slider| slider.get(document));
    Controls {
        reward,
        penalty,
        c,
        periodic: BOUNDARY.get(document).value,
        as_printed: AS_PRINTED.get(document),
    }
}

/// On the reader's weights or 0/1 matrix, if `refusal` has nothing against its size.
pub fn hamiltonian(
    document: &Document,
    refusal: fn(u32) -> Option<String>,
) -> Result<Hamiltonian, String> {
    let text = TABLE.get(document);
    let sized =
        |size, make: &dyn Fn() -> Hamiltonian| refusal(size).map_or_else(|| Ok(make()), Err);
    if let Ok(Instance::Matrix(matrix)) = oit_formats::read(text).map(|input| input.instance) {
        return sized(matrix.dimension(), &|| Hamiltonian::of_matrix(&matrix, controls(document)));
    }
    let weights =
        oit_formats::read_weights(text, &mut Vec::new()).map_err(|error| error.to_string())?;
    if !weights.shape.is_square() {
        return Err(Variant::OneInTwo.refusal(&weights).unwrap_or_default());
    }
    let is_moderate = weights.allowed().all(|cost| weights.approximate(cost).abs() <= 100.0);
    sized(weights.size, &|| Hamiltonian::of_weights(&weights, controls(document))).and_then(
        |hamiltonian| match is_moderate {
            true => Ok(hamiltonian),
            false => Err("R and W must be large beside the weights. Scale the table down to \
                          weights of at most 100."
                .into()),
        },
    )
}

pub fn exact(document: &Document) -> Result<Hamiltonian, String> {
    hamiltonian(document, Hamiltonian::exact_refusal)
}

/// The best One-in-Two matchings, found by the exact solver, as rewards and not as costs.
fn best_reward(hamiltonian: &Hamiltonian) -> Option<f64> {
    let sign = if hamiltonian.controls.as_printed { 1.0 } else { -1.0 };
    let cost = |cell: Cell| {
        (cell.is_star() || hamiltonian.reward(cell) != 0.0)
            .then(|| (sign * hamiltonian.reward(cell) * 1e9).round() as i128)
    };
    let standing = oit_solve::weighted::solve(
        &Weights::from_fn(hamiltonian.size, 9, cost),
        Variant::OneInTwo,
        &mut |_| true,
    );
    Some(sign * standing.bound? as f64 / 1e9)
}

/// What the anneal is heading for.
fn ending(hamiltonian: &Hamiltonian) -> String {
    let states = Exact::new(hamiltonian).final_states();
    let spell = |places: &[u32; 8]| {
        format!(
            "({})",
            places[..4].iter().map(|place| (place + 1).to_string()).collect::<Vec<_>>().join(", ")
        )
    };
    match (states.iter().all(|state| hamiltonian.is_matching(state)), states.len()) {
        (true, 1) => format!("It ends in the matching {}.", spell(&states[0])),
        (true, count) => format!(
            "It ends in {count} tied matchings, {}. Their levels merge, which does no harm, so \
             the gap is to the next level.",
            listed(states.iter().map(spell))
        ),
        (false, 1) => "The final ground state is no One-in-Two matching.".into(),
        (false, count) => format!(
            "The final ground state is {count}-fold degenerate, and is no One-in-Two matching."
        ),
    }
}

/// The times halfway to each neighbour of the least gap so far.
fn closer_to_the_minimum(document: &Document, readings: &[Reading]) -> Vec<Task> {
    let points = series(readings, (1, 0), "").points;
    let least = (0..points.len()).min_by(|&a, &b| points[a].0.y.total_cmp(&points[b].0.y));
    let around = least.and_then(|at| points.get(at.checked_sub(1)?..=at + 1)).unwrap_or_default();
    let apart = around
        .windows(2)
        .map(|pair| (pair[0].0.x, pair[1].0.x))
        .filter(|(early, late)| late - early > FINEST_SPACING);
    let times = apart
        .map(|(early, late)| (early + late) / 2.0)
        .filter(|&at| readings.iter().all(|reading| reading.x != at));
    times.filter_map(|at| Some(Task::Spectrum { hamiltonian: exact(document).ok()?, at })).collect()
}

pub const GAP: Topic<Study> = Topic {
    slug: "gap",
    title: "Gap",
    prose: &[prose::GAP],
    controls: &[&BOUNDARY, &REWARD, &PENALTY, &C],
    body: Study {
        dial: |_| Some(&AS_PRINTED),
        follow_up: closer_to_the_minimum,
        takes_table: |_| true,
        tasks: |document| {
            let hamiltonian = exact(document)?;
            Ok((0..=20)
                .map(|tick| Task::Spectrum {
                    hamiltonian: hamiltonian.clone(),
                    at: f64::from(tick) / 20.0,
                })
                .collect())
        },
        findings: |document, readings| {
            let levels = (0..5).map(|level| Series {
                style: Style::Line,
                ..series(readings, (0, level), &format!("level {level}"))
            });
            let levels = levels.filter(|level| !level.points.is_empty()).collect();
            let mut gap = chart(
                "time, t",
                "gap",
                [(0.0, 0.0), (1.0, 1.0)],
                vec![series(readings, (1, 0), "gap")],
            );
            let least =
                gap.series[0].points.iter().map(|&(at, _)| at).min_by(|a, b| a.y.total_cmp(&b.y));
            gap.flags.extend(least.map(|at| (at, format!("least: {}", number(at.y)))));
            let narrowest = least.map(|at| {
                format!("The gap is least at t = {:.3}, where it is {}. ", at.x, number(at.y))
            });
            let ending = exact(document)
                .ok()
                .filter(|_| readings.iter().any(|reading| reading.x == 1.0))
                .map(|hamiltonian| ending(&hamiltonian));
            let spectrum = chart("time, t", "energy", [(0.0, -12.0), (1.0, -12.0)], levels);
            Findings::of(
                narrowest.unwrap_or_default() + &ending.unwrap_or_default(),
                vec![("Gap", gap), ("Low spectrum", spectrum)],
            )
        },
    },
};

pub const EVOLUTION: Topic<Study> = Topic {
    slug: "evolution",
    title: "Evolution",
    prose: &[prose::EVOLUTION],
    controls: &[&LONGEST, &BOUNDARY, &REWARD, &PENALTY, &C, &AS_PRINTED],
    body: Study {
        takes_table: |_| true,
        tasks: |document| {
            let hamiltonian = exact(document)?;
            let best = best_reward(&hamiltonian).ok_or(
                "This table has no One-in-Two matching, so there is no optimum to end in.",
            )?;
            let mut optima: Vec<Vec<u32>> = oit_core::brute::matchings(&random::matrix(2, 2.0, 0))
                .into_iter()
                .map(|matching| matching.0)
                .collect();
            optima.retain(|columns| {
                ((0..)
                    .zip(columns)
                    .map(|(row, &column)| hamiltonian.reward(Cell { row, column }))
                    .sum::<f64>()
                    - best)
                    .abs()
                    < 1e-7
            });
            let task = |share: f64| Task::Evolution {
                hamiltonian: hamiltonian.clone(),
                optima: optima.clone(),
                time: share * f64::from(LONGEST.get(document)),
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
                        [(0.0, 0.0), (f64::from(LONGEST.get(document)), 1.0)],
                        vec![chances],
                    ),
                )],
            )
        },
        ..Study::PLAIN
    },
};

/// Always with the corrected signs, on random weights unless the reader offers their own.
fn annealed(document: &Document) -> Result<Hamiltonian, String> {
    let mut document = document.clone();
    AS_PRINTED.set(&mut document, false);
    if !OWN_TABLE.get(&document) {
        let mut rng = fastrand::Rng::with_seed(seed(&document, 0, 0));
        let size = DIMENSION.get(&document) & !1;
        let weights = Weights::from_fn(size, 0, |_| Some(rng.u32(1..=9).into()));
        return Ok(Hamiltonian::of_weights(&weights, controls(&document)));
    }
    hamiltonian(&document, |size| {
        (size % 2 == 1 || !(4..=LARGEST_ANNEALED).contains(&size)).then(|| {
            format!(
                "The simulation takes even sizes from 4 to {LARGEST_ANNEALED}, and this table has \
                 size {size}."
            )
        })
    })
}

pub const ANNEALING: Topic<Study> = Topic {
    slug: "annealing",
    title: "Annealing",
    prose: &[prose::ANNEALING],
    controls: &[&RUNS, &SEED, &BOUNDARY, &REWARD, &PENALTY, &C, &OWN_TABLE],
    body: Study {
        dial: |document| (!OWN_TABLE.get(document)).then_some(&DIMENSION),
        takes_table: |document| OWN_TABLE.get(document),
        tasks: |document| {
            let hamiltonian = annealed(document)?;
            let best_reward = best_reward(&hamiltonian)
                .ok_or("With this table and R, no matching has a reward in every cell.")?;
            let task = |run, sweeps| Task::Anneal {
                hamiltonian: hamiltonian.clone(),
                best_reward,
                sweeps,
                seed: seed(document, run, sweeps),
            };
            Ok((1..=RUNS.get(document))
                .flat_map(|run| [10, 30, 100, 200, 400].map(|sweeps| task(run, sweeps)))
                .collect())
        },
        findings: |_, readings| {
            let lines = vec![
                series(readings, (0, 0), "the optimum"),
                series(readings, (0, 1), "any matching"),
            ];
            let caption = format!(
                "A simulation, not exact evolution. The longest runs end in the optimum with chance \
             {}.",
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
        ..Study::PLAIN
    },
};
