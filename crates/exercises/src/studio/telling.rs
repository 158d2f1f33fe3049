//! A verdict on a design, in words and on the matrix.

use std::rc::Rc;

use oit_core::design::{Counterexample, Design, Direction, GadgetCase, SEARCHED, Verdict};
use oit_core::words::counted;
use oit_core::{Clause, Formula, FormulaToMatrix, Literal, Var, bits, brute};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Marks};
use oit_frame::{Frame, Story, panel};
use oit_narration::names::{assignment_text, clause_name, formula_text};
use oit_narration::stars::{Half, complete, completed, starvation};

use super::sample::board;

/// The names of the story's parts.
pub const COUNTEREXAMPLE: &str = "Counterexample";
pub const LEMMAS: [&str; 2] = ["Copies agree", "Clauses are tested"];
const HALVES: [Half; 2] = [Half::Rings, Half::Gadgets];
const MOST_MODELS: usize = 4;

/// The sample's matrix, any counterexample, and then the cases of each lemma, failures first.
pub fn story(design: &Design, sample: &Formula, verdict: Option<&Verdict>) -> Story {
    let sample = board(design, sample);
    let caption = format!("The matrix that this design gives {}.", formula_text(layout(&sample)));
    let mut parts = vec![("Sample", Story::of(vec![frame(caption, &sample, Marks::default())]))];
    if let Some(Verdict::Refuted(counterexample)) = verdict {
        parts.push((
            COUNTEREXAMPLE,
            Story::of(counterexample_frames(design, &counterexample.formula())),
        ));
    }
    let mut cases: Vec<GadgetCase> = design.gadget_cases().collect();
    cases.sort_by_key(GadgetCase::is_right);
    let own = design.clone();
    parts.push((LEMMAS[0], Story::of(ring_frames(design))));
    parts.push((LEMMAS[1], Story::new(cases.len(), move |step| gadget_frame(&own, &cases[step]))));
    Story::joined(parts)
}

/// The verdict's word, and its reason.
pub fn summary(design: &Design, verdict: &Verdict) -> (&'static str, String) {
    match verdict {
        Verdict::Proved => ("Proved", "Both lemmas hold, so it is right for every formula.".into()),
        Verdict::Refuted(counterexample) => {
            ("Refuted", format!("{} No smaller formula goes wrong.", fault(design, counterexample)))
        }
        Verdict::Unproved => (
            "Unproved",
            format!(
                "{} There is no counterexample of up to {SEARCHED} literals, but there may be a larger one.",
                failing_lemma(design)
            ),
        ),
    }
}

pub fn fault(design: &Design, counterexample: &Counterexample) -> String {
    let formula = formula_text(layout(&board(design, &counterexample.formula())));
    match counterexample.fails {
        Direction::YesToNo => {
            format!("Yes goes to no: {formula} is satisfiable, but its matrix has no matching.")
        }
        Direction::NoToYes => {
            format!("No goes to yes: {formula} is unsatisfiable, but its matrix has a matching.")
        }
    }
}

/// For a design that is not proved.
pub fn failing_lemma(design: &Design) -> String {
    match design.gadget_cases().find(|case| !case.is_right()) {
        Some(case) if design.copies_agree() => {
            format!(
                "The lemma “{}” fails on {}.",
                LEMMAS[1],
                formula_text(layout(&board(design, &clause_of(&case))))
            )
        }
        Some(_) => "Both lemmas fail.".into(),
        None => format!("The lemma “{}” fails.", LEMMAS[0]),
    }
}

/// The matching that the design gives a formula, or the rows that each of its solutions starves.
pub fn counterexample_frames(design: &Design, formula: &Formula) -> Vec<Frame> {
    let board = board(design, formula);
    let (layout, matrix) = (layout(&board), board.matrix());
    let text = formula_text(layout);
    if let Some(values) = design.solve(layout) {
        let caption = match brute::models(formula).next() {
            Some(_) => {
                format!("{text} is satisfiable, and its matrix has a matching, as it should.")
            }
            None => format!(
                "{text} is unsatisfiable, yet here is a matching. {}",
                cheat(layout, &values)
            ),
        };
        return vec![frame(caption, &board, completed(matrix, &values, &HALVES))];
    }
    let starved = |model: Vec<bool>| {
        let values = layout.edge_values(&model).repeat(2);
        let shortage = HALVES.iter().find_map(|&half| complete(matrix, &values, half).err());
        let reason = shortage
            .map(|shortage| starvation(&shortage, |line| (line + 1).to_string()))
            .unwrap_or_default();
        let caption = format!(
            "{} satisfies {text}, but with those stars, {reason}.",
            assignment_text(layout, &model)
        );
        frame(caption, &board, completed(matrix, &values, &HALVES))
    };
    let mut frames: Vec<Frame> = brute::models(formula).take(MOST_MODELS).map(starved).collect();
    let caption = if frames.is_empty() {
        format!("{text} is unsatisfiable, and its matrix rightly has no matching.")
    } else {
        "Every other choice of stars starves a row too, so this matrix has no matching.".into()
    };
    frames.push(frame(caption, &board, Marks::default()));
    frames
}

/// How the blocks' values get past an unsatisfiable formula.
fn cheat(layout: &FormulaToMatrix, values: &[bool]) -> String {
    let blocks = |var: Var| {
        layout
            .ring(var)
            .iter()
            .flat_map(|&edge| [edge, layout.count_edges() + edge])
            .map(|block| values[block as usize])
    };
    if let Some(var) = layout.formula.vars().find(|&var| blocks(var).min() != blocks(var).max()) {
        return format!("The blocks of {} disagree in it.", layout.formula.name(var));
    }
    let assignment: Vec<bool> =
        layout.formula.vars().map(|var| blocks(var).any(|value| value)).collect();
    let broken =
        layout.formula.clauses.iter().position(|clause| !clause.holds(&assignment)).unwrap_or(0);
    format!("The gadget of {} accepts a clause that is false.", clause_name(broken as u32))
}

/// Rings of one to three copies: any choice that they get wrong, and then all true, all false and a mixed one.
fn ring_frames(design: &Design) -> Vec<Frame> {
    let (mut wrong, mut right) = (Vec::new(), Vec::new());
    for copies in 1..=3 {
        let formula = Formula {
            names: vec!["a".into()],
            clauses: vec![Clause::sat(vec![Var(0).positive()]); copies],
        };
        let board = board(design, &formula);
        for values in bits::assignments(2 * copies) {
            let trues = bits::count_true(&values);
            let agree = trues == 0 || trues == values.len();
            let is_allowed = complete(board.matrix(), &values, Half::Rings).is_ok();
            let is_typical = agree || trues + 1 == values.len() && !values[0];
            let (list, verdict) =
                if is_allowed == agree { (&mut right, "rightly") } else { (&mut wrong, "wrongly") };
            if is_allowed != agree && list.len() < MOST_MODELS || is_allowed == agree && is_typical
            {
                let caption = format!(
                    "A ring of {} whose values {}. The blue 1s {verdict} {} them.",
                    counted(values.len(), "block"),
                    if agree { "agree" } else { "disagree" },
                    if is_allowed { "allow" } else { "refuse" }
                );
                list.push(frame(
                    caption,
                    &board,
                    completed(board.matrix(), &values, &[Half::Rings]),
                ));
            }
        }
    }
    let conclusion = if design.copies_agree() {
        "The ring is closed, one link is for true and the other for false. So any ring has just two ways to pair off."
    } else {
        "The lemma needs a closed ring, with one link for true alone and the other for false alone. This is not that."
    };
    let mut frames = [wrong, right].concat();
    frames.extend(frames.last().map(|last| Frame { caption: conclusion.into(), ..last.clone() }));
    frames
}

fn gadget_frame(design: &Design, case: &GadgetCase) -> Frame {
    let board = board(design, &clause_of(case));
    let caption = format!(
        "{} is {} when {}, and its gadget {} {} that.",
        formula_text(layout(&board)),
        case.clause_holds(),
        assignment_text(layout(&board), &case.values),
        if case.is_right() { "rightly" } else { "wrongly" },
        if case.is_accepted { "accepts" } else { "refuses" }
    );
    frame(caption, &board, completed(board.matrix(), &case.values.repeat(2), &[Half::Gadgets]))
}

fn clause_of(case: &GadgetCase) -> Formula {
    let literals =
        (0..).zip(&case.negated).map(|(var, &negated)| Literal { var: Var(var), negated });
    Formula {
        names: ('a'..='z').take(case.negated.len()).map(String::from).collect(),
        clauses: vec![Clause::sat(literals.collect())],
    }
}

fn frame(caption: String, board: &Rc<Board>, marks: Marks) -> Frame {
    Frame::new(caption, [panel("Matrix", MatrixFigure::new(board, &Rc::new(marks)))])
}

fn layout(board: &Board) -> &FormulaToMatrix {
    board.reduction().expect("a design's board comes from a formula")
}
