//! Chapters 4 and 5: why a ring sets truth, and why a gadget tests its clause.

use oit_core::chain::{Cause, Pick};
use oit_core::{Cell, ClauseKind, FormulaToMatrix, Var, bits};
use oit_figures::{Ink, Mark, Marks, Target};
use oit_formats::Document;

use super::{Misfit, Stage, misfit};
use crate::chain::Telling;
use crate::explain::clause_text;
use crate::minor::Trial;
use crate::{Shot, Story, panel};

const LONGEST_CLAUSE: usize = 8;

/// Which of a lap's six implications a step after the reader's pick is, from 1.
pub fn implication(step: usize) -> Option<usize> {
    Some(step.checked_sub(1)? % 6 + 1)
}

pub fn truth_setting(stage: &Stage) -> Result<Story, Misfit> {
    let reduction = stage.reduction();
    let used = || reduction.formula.vars().filter(|&var| !reduction.ring(var).is_empty());
    let wanted = stage.document.setting("proof.variable").map(Var);
    let var = used().find(|&var| Some(var) == wanted).or(used().next());
    let var = var.ok_or_else(|| {
        misfit("No variable of this formula is in a clause, so there is no ring.")
    })?;
    let lap = |chosen| {
        let telling = Telling::new(
            &stage.model.board,
            &[Pick { cell: Cell::star(2 * reduction.ring(var)[0]), chosen }],
        );
        let closes =
            telling.chain.steps.iter().position(|step| matches!(step.cause, Cause::Lap { .. }));
        stage.retold(0..closes.map_or(1, |at| at + 1), move |step| {
            let mut moment = telling.moment(step);
            // The gadgets are the next chapter's business.
            std::rc::Rc::make_mut(&mut moment.marks).failing.clear();
            if let Some(number) = implication(step) {
                moment.caption = format!("{number} of 6. {}", moment.caption);
            }
            moment
        })
    };
    Ok(Story::joined(vec![("True", lap(true)), ("False", lap(false))]))
}

/// The reader's choice, or else a plain clause, which the prose is about. It must be short enough to draw.
pub fn tested_clause(reduction: &FormulaToMatrix, document: &Document) -> Option<u32> {
    let short = || {
        (0..reduction.count_clauses()).filter(|&it| reduction.edges_of(it).len() <= LONGEST_CLAUSE)
    };
    let wanted = short().find(|&it| Some(it) == document.setting("proof.clause"));
    let plain = short().find(|&it| reduction.clause(it).kind == ClauseKind::SAT);
    wanted.or(plain).or(short().next())
}

pub fn clause_testing(stage: &Stage) -> Result<Story, Misfit> {
    let reduction = stage.reduction();
    let clause = tested_clause(reduction, &stage.document).ok_or_else(|| {
        misfit(format!(
            "Every clause here has more than {LONGEST_CLAUSE} literals, which is too many to draw."
        ))
    })?;
    let (edges, text) = (reduction.edges_of(clause), clause_text(reduction, clause));
    let tested = |trial: &Trial, caption: String| {
        Shot::new(
            caption,
            [panel("Gadget", trial.gadget_grid()), panel("Minor", trial.minor_grid())],
        )
    };
    let told = |trial: &Trial, text: &str| {
        format!(
            "With {}, {text} {}. {}",
            trial.setting(),
            if trial.outcome().is_ok() { "holds" } else { "fails" },
            trial.verdict()
        )
    };

    let values = reduction.edge_values(&super::assignment(reduction, &stage.document));
    let own = Trial::of_clause(reduction, clause, |edge| values[edge as usize]);
    let caption = format!(
        "With {}, the stars leave the shaded lines of {text}. {}",
        own.setting(),
        own.verdict()
    );
    let mut first = tested(&own, caption);
    let star = |cell: Cell| {
        cell.is_star() && values[reduction.edge_at(cell.row) as usize] == cell.row.is_multiple_of(2)
    };
    let marks =
        Marks::of_cells(
            &reduction.matrix,
            |cell| if star(cell) { Mark::Chosen } else { Mark::Plain },
        );
    first
        .panels
        .push(stage.graph(&Marks { spotlight: Some(Target::Clause(clause)), ..marks }, false));

    // Copies of one variable agree, so only those settings of the edges are tried.
    let agrees = |values: &Vec<bool>| {
        let pairs = || edges.clone().zip(values);
        pairs().all(|(a, left)| {
            pairs().all(|(b, right)| left == right || reduction.var_of(a) != reduction.var_of(b))
        })
    };
    let trials = bits::assignments(edges.len())
        .filter(agrees)
        .map(|values| Trial { values, ..Trial::of_clause(reduction, clause, |_| false) });
    let (good, bad): (Vec<Trial>, Vec<Trial>) = trials.partition(|trial| trial.outcome().is_ok());
    let cases = good
        .iter()
        .take(8)
        .chain(bad.iter().take(8))
        .map(|trial| tested(trial, told(trial, &text)));

    let place = edges.clone().position(|edge| reduction.is_negated(edge)).unwrap_or(0) as u32;
    let swap =
        oit_core::truth_table::negating((0..edges.len() as u32).map(|literal| literal == place));
    let swapped = Trial {
        gadget: own.gadget.rewired(&swap),
        ..Trial::of_clause(reduction, clause, |_| false)
    };
    let (plain, negated) =
        if reduction.is_negated(edges.start + place) { (&swapped, &own) } else { (&own, &swapped) };
    let name = &own.names[place as usize];
    let with_bands = |trial: &Trial, slides: bool| {
        let mut grid = trial.bare_grid();
        for index in [2 * place, 2 * place + 1] {
            grid.shade_row(index, Ink::Focus.tint(0.25));
            grid.shade_column(index, Ink::Focus.tint(0.25));
        }
        let (size, former) =
            (grid.shape.rows, |index: u32| f64::from(index ^ u32::from(index / 2 == place)) + 0.5);
        for (at, entry) in (0..).zip(&mut grid.entries).filter(|_| slides) {
            entry.from = Some(oit_figures::point(former(at % size), former(at / size)));
        }
        grid
    };
    let negation = vec![
        Shot::new(
            format!("This is the gadget with {name} as a plain literal."),
            [panel(format!("With {name}"), with_bands(plain, false))],
        ),
        Shot::new(
            format!(
                "For ¬{name}, its two rows trade places, and so do its two columns. True now \
                 keeps what false kept."
            ),
            [panel(format!("With ¬{name}"), with_bands(negated, true))],
        ),
    ];

    let nae =
        [[true, false, false], [false, true, true], [true, true, true], [false, false, false]].map(
            |values| {
                let trial = Trial::lettered(ClauseKind::NAE.gadget(3), values.into());
                tested(&trial, told(&trial, "nae(a, b, c)"))
            },
        );
    Ok(Story::joined(vec![
        ("The minor", Story::of(vec![first])),
        ("Every case", Story::of(cases.collect())),
        ("Negation", Story::of(negation)),
        ("Not all equal", Story::of(nae.into())),
    ]))
}
