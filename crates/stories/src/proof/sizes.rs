//! Chapters 7 and 9: how large the reduction is, alone and beside Garey and Johnson's.

use std::rc::Rc;

use oit_core::garey_johnson::{self, Part};
use oit_core::words::{counted, grouped};
use oit_core::{ClauseKind, FormulaToMatrix, Reduction, random};
use oit_figures::chart::{Chart, Series, Style};
use oit_figures::rails::{Legend, Provenance, Rails};
use oit_figures::{Ink, Mark, Marks, point};

use super::{CLAUSES, Misfit, Stage, misfit};
use crate::explain::{sizes, var_name};
use crate::{Shot, Story, panel};

const MOST_COMPARED_EDGES: u32 = 18;

/// Random 3-SAT formulas of up to `most` clauses, really reduced.
fn samples(most: u32) -> Vec<FormulaToMatrix> {
    let mut counts: Vec<u32> = (1..=10).map(|tenth| (most * tenth).div_ceil(10)).collect();
    counts.dedup();
    counts
        .into_iter()
        .filter_map(|it| {
            FormulaToMatrix::new(&random::formula(&ClauseKind::SAT, 3, 20, it, 1)).ok()
        })
        .collect()
}

type Measure<'a> = (&'a str, Ink, fn(&FormulaToMatrix) -> usize);

fn growth(samples: &[FormulaToMatrix], y_label: &str, series: &[Measure]) -> Chart {
    let line = |&(name, ink, size): &Measure| {
        Series::exact(
            name,
            ink,
            Style::Marked,
            samples.iter().map(|it| point(it.count_clauses(), size(it) as f64)),
        )
    };
    Chart {
        x_label: "clauses of three literals, m".into(),
        y_label: y_label.into(),
        span: vec![point(0, 0)],
        series: series.iter().map(line).collect(),
        ..Chart::default()
    }
}

pub fn counting(stage: &Stage) -> Story {
    let reduction = stage.reduction();
    let (matrix, edges) = (&reduction.matrix, reduction.count_edges());
    let only = |ink: Ink, caption: String| {
        // What has been counted already stays, dimmed.
        let marks = Marks::of_cells(matrix, |cell| match stage.model.board.ink(cell) {
            own if own == ink => Mark::Plain,
            _ if cell.is_star() || ink == Ink::Clause => Mark::Dim,
            _ => Mark::Hidden,
        });
        let shot = Shot::new(caption, [stage.matrix(&marks.into())])
            .fact("edges", format!("E = {edges}"))
            .fact("clauses", format!("m = {}", reduction.count_clauses()));
        sizes(reduction).into_iter().fold(shot, |shot, [name, formula, count]| {
            shot.fact(name, format!("{formula} = {count}"))
        })
    };
    let own = vec![
        only(
            Ink::Text,
            format!(
                "{}, with two blocks of two rows each: the dimension is 4 × {edges} = {}.",
                counted(edges, "edge"),
                4 * edges
            ),
        ),
        only(Ink::Truth, format!("The rings have two ones for each edge: {}.", 2 * edges)),
        only(
            Ink::Clause,
            format!(
                "The gadgets have {} between them, which makes {} in all.",
                counted(matrix.count_ones() - 2 * edges as usize, "one"),
                matrix.count_ones()
            ),
        ),
    ];
    let samples = samples(CLAUSES.whole(&stage.document));
    let chart = growth(
        &samples,
        "size",
        &[
            ("ones", Ink::Hue(0), |it| it.matrix.count_ones()),
            ("dimension", Ink::Hue(1), |it| it.matrix.dimension() as usize),
        ],
    );
    let caption = samples.last().map(|it| {
        format!(
            "Each point is a random formula, reduced just now. {} clauses give dimension {} and \
             {} ones.",
            it.count_clauses(),
            grouped(it.matrix.dimension()),
            grouped(it.matrix.count_ones())
        )
    });
    let theorem = "A formula is satisfiable exactly when its matrix has a matching, and the \
                   matrix is small. So One-in-Two Matching is NP-complete.";
    let growth = [panel("Growth", chart)];
    let any =
        vec![Shot::new(caption.unwrap_or_default(), growth.clone()), Shot::new(theorem, growth)];
    Story::joined(vec![("This formula", Story::of(own)), ("Any formula", Story::of(any))])
}

/// What each element of Garey and Johnson's instance stands for.
fn legend(reduction: &FormulaToMatrix) -> Legend {
    let (edges, clauses) = (reduction.count_edges(), reduction.count_clauses());
    let tip = |tip: u32| {
        let (edge, sign) = (tip / 2, if tip % 2 == 1 { "" } else { "¬" });
        format!("{sign}{} in C{}", var_name(reduction, edge), reduction.edge(edge).clause + 1)
    };
    let pair = |pair: u32| match pair.checked_sub(edges) {
        None => format!("ring of {}", var_name(reduction, pair)),
        Some(clause) if clause < clauses => format!("C{}", clause + 1),
        Some(_) => "collector".into(),
    };
    let elements = [(0..2 * edges).map(tip).collect(), (0..2 * edges).map(pair).collect()];
    Legend { rails: ["tips", "pairs: first", "second"], elements }
}

pub fn against_the_classic(stage: &Stage) -> Result<Story, Misfit> {
    let reduction = Some(stage.reduction()).filter(|it| it.count_edges() <= MOST_COMPARED_EDGES);
    let reduction = reduction.ok_or_else(|| {
        misfit(format!(
            "Past {MOST_COMPARED_EDGES} edges, the classic reduction has too many triples to draw."
        ))
    })?;
    let (triples, parts) = garey_johnson::reduce(reduction).ok_or_else(|| {
        misfit("The classic reduction takes only plain clauses that are not empty.")
    })?;
    let (theirs, ours) = (Rc::new(triples), stage.model.triples());
    let order = [
        (Part::TruthSetting, Ink::Truth),
        (Part::ClauseTesting, Ink::Clause),
        (Part::Garbage, Ink::Muted),
    ];
    let built = (0..3).map(|step| {
        let (part, count) =
            (order[step].0, parts.iter().filter(|&&it| it == order[step].0).count());
        let cells = parts
            .iter()
            .map(|&it| if it as usize <= step { Mark::Plain } else { Mark::Hidden })
            .collect();
        let fresh = (0..parts.len()).filter(|&at| parts[at] == part).collect();
        let origin = Provenance::Inks(parts.iter().map(|&it| order[it as usize].1).collect());
        let rails = Rails {
            triples: theirs.clone(),
            marks: Rc::new(Marks { cells, fresh, ..Marks::default() }),
            origin,
            legend: Some(legend(reduction)),
        };
        let caption = match part {
            Part::TruthSetting => format!(
                "Their rings take {count} triples. A ring covers all its variable’s plain tips or \
                 all its negated ones, and leaves the true kind free."
            ),
            Part::ClauseTesting => format!(
                "Their clauses take {count} more: one for each tip that could satisfy them."
            ),
            Part::Garbage => format!(
                "Collecting the tips that are left over takes {count} triples, as any collector \
                 must be able to take any tip."
            ),
        };
        Shot::new(
            caption,
            [
                panel("Garey and Johnson", rails),
                panel("Through One-in-Two", stage.model.rails(&Rc::default())),
            ],
        )
        .fact("triples", format!("theirs {}, ours {}", theirs.triples.len(), ours.triples.len()))
        .fact("elements a side", format!("theirs {}, ours {}", theirs.size, ours.size))
        .evenly()
    });

    let samples = samples(CLAUSES.whole(&stage.document));
    let classic = |it: &FormulaToMatrix| {
        garey_johnson::reduce(it).map_or(0, |(theirs, _)| theirs.triples.len())
    };
    let names = ["Garey and Johnson", "through One-in-Two"];
    let triples = growth(
        &samples,
        "triples",
        &[(names[0], Ink::Hue(3), classic), (names[1], Ink::Hue(0), |it| it.matrix.count_cells())],
    );
    let elements = growth(
        &samples,
        "elements a side",
        &[
            (names[0], Ink::Hue(3), |it| {
                garey_johnson::reduce(it).map_or(0, |it| it.0.size as usize)
            }),
            (names[1], Ink::Hue(0), |it| it.matrix.dimension() as usize),
        ],
    );
    let caption = samples.last().map(|it| {
        format!(
            "At {} clauses they need {} triples, and we need {}.",
            it.count_clauses(),
            grouped(classic(it)),
            grouped(it.matrix.count_cells())
        )
    });
    Ok(Story::joined(vec![
        ("Their reduction", Story::of(built.collect())),
        (
            "Triples",
            Story::of(vec![Shot::new(caption.unwrap_or_default(), [panel("Triples", triples)])]),
        ),
        (
            "Elements",
            Story::of(vec![Shot::new(
                "They use half as many elements as we do, at every size.",
                [panel("Elements", elements)],
            )]),
        ),
    ]))
}
