//! A short refutation in the formula's words, played on the gadgets that clash.

use std::rc::Rc;

use oit_core::words::{counted, listed, truth_letter};
use oit_core::{Cell, FormulaToMatrix, Var};
use oit_figures::{Board, Marks, Target};
use oit_frame::Story;
use oit_narration::Marking;
use oit_narration::focus::Focus;
use oit_narration::names::{clause_name, clause_text};
use oit_narration::stars::{circled, tested, truth_picks};

use super::cases::{self, MOST_STEPS, Step, Values};

/// `clash` is how the verdict marks the matrix. Its failing clauses, if it has any, are enough.
pub fn no(board: Option<&Rc<Board>>, clash: &Marking) -> Story<Marking> {
    let only = |reason: &str| {
        let marking = Marking { caption: format!("{reason} {}", clash.caption), ..clash.clone() };
        Story::new(1, move |_| marking.clone())
    };
    let Some((board, reduction)) = board.and_then(|board| Some((board, board.reduction()?))) else {
        return only("This instance came from no formula, so there are no clauses to argue from.");
    };
    let numbers = match &clash.marks.failing[..] {
        [] => (0..reduction.count_clauses()).collect(),
        failing => failing.to_vec(),
    };
    let clauses: Vec<_> =
        numbers.into_iter().map(|clause| (clause, reduction.clause(clause))).collect();
    let Some(steps) = cases::refute(&clauses) else {
        return only(&format!(
            "No short refutation was found: none of {MOST_STEPS} steps or fewer."
        ));
    };
    let (board, clash, moments) = (board.clone(), clash.clone(), replay(&steps));
    let splits = steps.iter().filter(|step| matches!(step, Step::Suppose(_))).count();
    let conclusion = match splits {
        0 => "Every step was forced, so any choice of stars starves a row. There is no matching."
            .into(),
        _ => format!(
            "A row starves in all {}, and there are no others. So there is no matching.",
            counted(splits + 1, "case")
        ),
    };
    Story::new(steps.len() + 1, move |index| match (board.reduction(), steps.get(index)) {
        (Some(reduction), Some(&step)) => marking(reduction, step, &moments[index]),
        _ => Marking { caption: conclusion.clone(), focus: Some(Focus::Whole), ..clash.clone() },
    })
}

/// The values that hold after each step.
fn replay(steps: &[Step]) -> Vec<Values> {
    let (mut values, mut before_case) = (Values::new(), Vec::new());
    let mut moments = Vec::new();
    for &step in steps {
        match step {
            Step::Suppose(var) => {
                before_case.push(values.clone());
                values.insert(var, true);
            }
            Step::Otherwise(var) => {
                values = before_case.pop().unwrap_or_default();
                values.insert(var, false);
            }
            Step::Forced { var, value, .. } => _ = values.insert(var, value),
            Step::Broken { .. } => {}
        }
        moments.push(values.clone());
    }
    moments
}

fn marking(reduction: &FormulaToMatrix, step: Step, values: &Values) -> Marking {
    let name = |var: Var| reduction.formula.name(var);
    let assignment: Vec<bool> =
        reduction.formula.vars().map(|var| values.get(&var) == Some(&true)).collect();
    let edge_values = reduction.edge_values(&assignment);
    let settled = values.keys().flat_map(|&var| reduction.ring(var).iter().copied());
    let mut picks: Vec<Cell> = truth_picks(reduction, settled, &edge_values);
    // "With a = T and b = F, C2, (…),": the values that a clause is tested on.
    let subject = |clause: u32, except: Option<Var>| {
        let is_in = |var: Var| {
            Some(var) != except
                && reduction.clause(clause).literals.iter().any(|literal| literal.var == var)
        };
        let given = values.iter().filter(|(var, _)| is_in(**var));
        let given =
            listed(given.map(|(&var, &value)| format!("{} = {}", name(var), truth_letter(value))));
        let opening = if given.is_empty() { String::new() } else { format!("With {given}, ") };
        format!("{opening}{}, {},", clause_name(clause), clause_text(reduction, clause))
    };
    let (caption, focus) = match step {
        Step::Suppose(var) => (
            format!(
                "Suppose that {} is true. Its ring gives all its blocks their T star.",
                name(var)
            ),
            Focus::Var(var),
        ),
        Step::Otherwise(var) => (
            format!("So {} cannot be true. Go back, and make it false.", name(var)),
            Focus::Var(var),
        ),
        Step::Forced { clause, var, value } => (
            format!(
                "{} starves a row unless {} is {value}.",
                subject(clause, Some(var)),
                name(var)
            ),
            Focus::Clause(clause),
        ),
        Step::Broken { clause } => (
            format!("{} fails: the red row starves.", subject(clause, None)),
            Focus::Clause(clause),
        ),
    };
    let marks = match step {
        Step::Broken { clause } => {
            // It fails whatever its open variables are, so they are shown as false.
            picks.extend(truth_picks(reduction, reduction.edges_of(clause), &edge_values));
            tested(reduction, clause, &edge_values, &picks)
        }
        _ => circled(&reduction.matrix, picks),
    };
    let spotlight = focus.target().filter(|part| matches!(part, Target::Clause(_)));
    Marking {
        caption,
        marks: Rc::new(Marks { spotlight, ..marks }),
        focus: Some(focus),
        ..Marking::default()
    }
}
