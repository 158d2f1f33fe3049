//! The experiments on random instances.

use oit_experiments::{Ensemble, Task};
use oit_figures::chart::{Series, Style};
use oit_figures::{Ink, point};
use oit_formats::Document;
use oit_frame::Topic;
use oit_frame::control::Count;
use oit_frame::prose::experiments as prose;

use super::study::{Findings, SEED, Study, chart, last_value, seed, series};

const ZETA_2: f64 = std::f64::consts::PI * std::f64::consts::PI / 6.0;
const BATCH: u32 = 20;

const BLOCKS: Count = Count::slider("experiments.blocks", "Largest n", 20..=300, 10, 100);
const DRAWS: Count = Count::slider("experiments.draws", "Draws per point", 20..=1000, 20, 200);
const SMALL: Count = Count::slider("experiments.small", "Blocks", 4..=8, 1, 7);
const TABLES: Count = Count::slider("experiments.tables", "Tables", 5..=200, 5, 30);
const SIZE: Count = Count::slider("experiments.size", "Variables or blocks", 10..=120, 10, 40);

/// Rounds over all the sizes, so that the whole curve appears early and then sharpens.
fn over_sizes(document: &Document, task: fn(u32, u32, u64) -> Task) -> Result<Vec<Task>, String> {
    let mut sizes: Vec<u32> =
        (0..=9).map(|tick| 2 + (BLOCKS.get(document) - 2) * tick * tick / 81).collect();
    sizes.dedup();
    let rounds = 0..DRAWS.get(document) / BATCH;
    Ok(rounds
        .flat_map(|round| {
            sizes.iter().map(move |&size| task(size, BATCH, seed(document, round, size)))
        })
        .collect())
}

fn level(document: &Document, name: &str, height: f64) -> Series {
    Series::exact(
        name,
        Ink::Muted,
        Style::Reference,
        [point(0, height), point(f64::from(BLOCKS.get(document)), height)],
    )
}

pub const FIXED_STARS: Topic<Study> = Topic {
    slug: "fixed-stars",
    title: "Fixed stars",
    prose: &[prose::FIXED_STARS],
    controls: &[&BLOCKS, &DRAWS, &SEED],
    body: Study {
        tasks: |document| {
            over_sizes(document, |blocks, draws, seed| Task::FixedStars { blocks, draws, seed })
        },
        findings: |document, readings| {
            let fixed = series(readings, (0, 0), "fixed stars");
            let caption = format!(
                "At the largest size the best cost is {}, and ζ(2) is {ZETA_2:.3}.",
                last_value(&fixed)
            );
            let lines = vec![
                fixed,
                series(readings, (0, 1), "plain assignment"),
                level(document, "ζ(2)", ZETA_2),
            ];
            Findings::of(
                caption,
                vec![(
                    "Best cost",
                    chart(
                        "blocks, n",
                        "mean best cost",
                        [(0.0, 1.2), (f64::from(BLOCKS.get(document)), 2.0)],
                        lines,
                    ),
                )],
            )
        },
        ..Study::PLAIN
    },
};

pub const FLIP: Topic<Study> = Topic {
    slug: "one-flip",
    title: "One flip",
    prose: &[prose::ONE_FLIP],
    controls: &[&BLOCKS, &DRAWS, &SEED],
    body: Study {
        tasks: |document| {
            over_sizes(document, |blocks, draws, seed| Task::Flip { blocks, draws, seed })
        },
        findings: |document, readings| {
            let names = ["before the flip", "old permutation", "solved afresh"];
            let mut costs: Vec<Series> =
                (0..3).map(|line| series(readings, (0, line), names[line])).collect();
            let moves: Vec<Series> =
                (1..3).map(|line| series(readings, (1, line), names[line])).collect();
            let caption = format!(
                "After a flip the old permutation costs {}, yet the optimum moves by only {}.",
                last_value(&costs[1]),
                last_value(&moves[1])
            );
            costs.push(level(document, "ζ(2) + 2", ZETA_2 + 2.0));
            let most = f64::from(BLOCKS.get(document));
            Findings::of(
                caption,
                vec![
                    ("Cost", chart("blocks, n", "mean cost", [(0.0, 1.0), (most, 4.0)], costs)),
                    (
                        "Change",
                        chart(
                            "blocks, n",
                            "mean size of the change",
                            [(0.0, 0.0), (most, 2.2)],
                            moves,
                        ),
                    ),
                ],
            )
        },
        ..Study::PLAIN
    },
};

pub const LANDSCAPE: Topic<Study> = Topic {
    slug: "landscape",
    title: "Landscape",
    prose: &[prose::LANDSCAPE],
    controls: &[&SMALL, &TABLES, &SEED],
    body: Study {
        tasks: |document| {
            let most = SMALL.get(document);
            let task = move |round, blocks| Task::Landscape {
                blocks,
                detailed: blocks == most,
                seed: seed(document, round, blocks),
            };
            Ok((0..TABLES.get(document))
                .flat_map(|round| (3..=most).map(move |blocks| task(round, blocks)))
                .collect())
        },
        findings: |document, readings| {
            let names = ["One-in-Two", "One-in-Four", "random energies"];
            let lines = |chart| {
                (0..3).map(|line| series(readings, (chart, line), names[line])).collect::<Vec<_>>()
            };
            let (minima, most) = (lines(1), f64::from(SMALL.get(document)));
            let caption = format!(
                "Local minima: {} for One-in-Two, {} for One-in-Four, and {} for random energies.",
                last_value(&minima[0]),
                last_value(&minima[1]),
                last_value(&minima[2])
            );
            Findings::of(
                caption,
                vec![
                    (
                        "Correlation",
                        chart(
                            "bits flipped",
                            "correlation of the costs",
                            [(0.0, -0.2), (most, 1.0)],
                            lines(2),
                        ),
                    ),
                    (
                        "Histogram",
                        chart(
                            "best cost",
                            "share of the choices",
                            [(0.0, 0.0), (6.0, 0.2)],
                            lines(0),
                        ),
                    ),
                    (
                        "Local minima",
                        chart("blocks, n", "local minima", [(3.0, 0.0), (most, 4.0)], minima),
                    ),
                ],
            )
        },
        ..Study::PLAIN
    },
};

pub const THRESHOLDS: Topic<Study> = Topic {
    slug: "thresholds",
    title: "Thresholds",
    prose: &[prose::THRESHOLDS],
    controls: &[&SIZE, &DRAWS, &SEED],
    body: Study {
        tasks: |document| {
            let ensembles = [
                (Ensemble::Sat, 2.5, 0.3),
                (Ensemble::Nae, 1.0, 0.2),
                (Ensemble::Matrix, 1.5, 0.35),
            ];
            let task = |round, at: u32| {
                let (ensemble, first, step) = ensembles[at as usize % 3];
                let density = ((first + step * f64::from(at / 3)) * 100.0f64).round() / 100.0;
                Task::Threshold {
                    ensemble,
                    size: SIZE.get(document),
                    density,
                    draws: BATCH,
                    seed: seed(document, round, at),
                }
            };
            Ok((0..DRAWS.get(document) / BATCH)
                .flat_map(|round| (0..39).map(move |at| task(round, at)))
                .collect())
        },
        findings: |_, readings| {
            let names = ["3-SAT", "NAE-3-SAT", "random matrices"];
            let lines = |chart| {
                (0..3).map(|line| series(readings, (chart, line), names[line])).collect::<Vec<_>>()
            };
            let crossing = |series: &Series| {
                let mut pairs = series.points.windows(2).map(|pair| (pair[0].0, pair[1].0));
                let pair = pairs.find(|(a, b)| (a.y < 0.5) != (b.y < 0.5));
                pair.map_or("…".into(), |(a, b)| {
                    format!("{:.2}", a.x + (b.x - a.x) * (0.5 - a.y) / (b.y - a.y))
                })
            };
            let chances = lines(0);
            let caption = format!(
                "The chance passes one half at {} for 3-SAT, {} for NAE, and {} for random matrices.",
                crossing(&chances[0]),
                crossing(&chances[1]),
                crossing(&chances[2])
            );
            let x_label = "clauses per variable, or ones per row";
            Findings::of(
                caption,
                vec![
                    (
                        "Solvable",
                        chart(x_label, "chance of a matching", [(1.0, 0.0), (6.1, 1.0)], chances),
                    ),
                    ("Work", chart(x_label, "mean conflicts", [(1.0, 0.0), (6.1, 5.0)], lines(1))),
                ],
            )
        },
        ..Study::PLAIN
    },
};
