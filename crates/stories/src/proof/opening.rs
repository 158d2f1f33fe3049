//! Chapters 1 to 3: the problem, the two graphs, and the matrix.

use oit_core::chain::Group;
use oit_core::words::counted;
use oit_core::{Cell, Lists, brute};
use oit_figures::{Ink, Mark, Marks, Target, graph};
use oit_formats::Document;

use super::Stage;
use crate::explain::clause_text;
use crate::{Shot, Story, build, panel, paths};

/// The 5×5 table of chapter 1, a bit for each cell from the lowest up.
pub fn table(document: &Document) -> u32 {
    document.setting("proof.table").unwrap_or(0b01001_10100_00001_00110_00011)
}

pub fn matching(stage: &Stage) -> Story {
    let table = table(&stage.document);
    let rows = Lists::grouping(
        5,
        (0..25).filter(move |at| table >> at & 1 == 1).map(|at| (at / 5, at % 5)),
    );
    let (reduction, matrix) = (stage.reduction(), stage.model.matrix());
    let alone = |caption: &str, marks: Marks| Shot::new(caption, [stage.matrix(&marks.into())]);
    let blocks = |ink| (0..matrix.blocks()).map(|block| (Group::Block(block), ink)).collect();
    let all_stars =
        Marks::of_cells(matrix, |cell| if cell.is_star() { Mark::Chosen } else { Mark::Plain });
    let rule = vec![
        alone(
            "This is the matrix of your formula. Its diagonal is a run of 2 × 2 blocks, each with \
             two stars.",
            Marks { bands: blocks(Ink::Focus), ..Marks::default() },
        ),
        alone(
            "Picking every star fills each row and column, but it breaks the rule: each block may \
             use only one.",
            Marks { bands: blocks(Ink::Conflict), ..all_stars },
        ),
    ];

    let lines = |group: fn(u32) -> Group| {
        (0..matrix.dimension()).step_by(2).map(|it| (group(it), Ink::Chosen)).collect()
    };
    let checks = match brute::models(&reduction.formula)
        .next()
        .and_then(|model| reduction.try_forward(&model).ok())
    {
        Some(matching) => {
            let with = |bands| Marks { bands, ..Marks::of_matching(matrix, &matching) };
            vec![
                alone(
                    "Someone claims that these circles are a solution. Each row has one: a single \
                     pass shows it.",
                    with(lines(Group::Row)),
                ),
                alone("Each column has one as well.", with(lines(Group::Column))),
                alone(
                    "And each block has exactly one star. The claim is right, and checking it \
                     took no search.",
                    with(blocks(Ink::Chosen)),
                ),
            ]
        }
        None => {
            let stars = Marks::of_cells(matrix, |cell| {
                if cell == Cell::star(cell.row & !1) { Mark::Chosen } else { Mark::Plain }
            });
            vec![alone(
                "Someone claims that these circles are a solution. One pass down the rows finds \
                 that row 2 has none.",
                Marks { bands: vec![(Group::Row(1), Ink::Conflict)], ..stars },
            )]
        }
    };
    Story::joined(vec![
        ("Plain matching", paths::story(&rows, true)),
        ("The rule", Story::of(rule)),
        ("In NP", Story::of(checks)),
    ])
}

pub fn graphs(stage: &Stage) -> Story {
    let reduction = stage.reduction();
    let with_clauses = |count: u32, caption: String| {
        let spotlight = count.checked_sub(1).map(Target::Clause);
        let mut graph = graph::factor_graph(
            &stage.model.board,
            &stage.positions,
            &Marks { spotlight, ..Marks::default() },
            false,
        );
        let shown = reduction.formula.names.len() + count as usize;
        graph.frame =
            Some(oit_figures::Drawing::bounds(&graph).grown(-oit_figures::network::RADIUS));
        graph.nodes.truncate(shown);
        graph.links.retain(|link| link.ends[1] < shown);
        Shot::new(caption, [panel("Factor graph", graph)])
    };
    let mut plain = vec![with_clauses(
        0,
        format!(
            "The formula has {}, each drawn as a circle.",
            counted(reduction.formula.names.len(), "variable")
        ),
    )];
    plain.extend((0..reduction.count_clauses()).map(|clause| {
        let edges = counted(reduction.clause(clause).literals.len(), "edge");
        with_clauses(
            clause + 1,
            format!(
                "C{} is {}: a square with {edges}. A dashed edge is a negation.",
                clause + 1,
                clause_text(reduction, clause)
            ),
        )
    }));
    let both = |caption: String, spotlight| {
        let marks = Marks { spotlight, ..Marks::default() };
        Shot::new(caption, [stage.graph(&marks, true), stage.graph(&marks, false)])
    };
    let mut decorated = vec![both(
        "Each edge now carries a small circle: its own copy of the variable.".into(),
        None,
    )];
    decorated.extend(reduction.formula.vars().map(|var| {
        let caption = match (reduction.formula.name(var), reduction.ring(var).len()) {
            (name, copies @ 2..) => {
                format!("The triangle {name} checks that its {copies} copies are equal.")
            }
            (name, _) => format!(
                "The triangle {name} has no two copies to compare, so it is always content."
            ),
        };
        both(caption, Some(Target::Var(var)))
    }));
    Story::joined(vec![
        ("Factor graph", Story::of(plain)),
        ("Decorated graph", Story::of(decorated)),
    ])
}

pub fn blocks(stage: &Stage) -> Story {
    let [rings, gadgets, end] = build::starts(stage.reduction());
    let part = |frames| {
        let story = build::story(&stage.model);
        stage.retold(frames, move |step| story.frame(step))
    };
    let rings = if rings == gadgets { rings - 1..rings } else { rings..gadgets };
    Story::joined(vec![
        ("Blocks", part(0..1 + stage.reduction().edges.len())),
        ("Rings", part(rings)),
        ("Gadgets", part(gadgets..end)),
    ])
}
