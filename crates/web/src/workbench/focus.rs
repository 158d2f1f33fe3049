//! Which part the workbench is folded to, and the control that chooses it.

use oit_core::FormulaToMatrix;
use oit_figures::Target;
use oit_narration::Marking;
use oit_narration::focus::{FOCUS, Focus, LARGEST_FROM_AFAR};
use oit_narration::names::clause_name;
use yew::prelude::*;

use crate::browser;
use crate::store::{Action, Store, browse};
use crate::widgets::select;

/// The largest dimension whose cells can be read on a computer.
const LARGEST_AT_A_DESK: u32 = 60;
const MOST_LISTED: u32 = 300;

/// A story's own choice comes first, and then the reader's. Failing both, a matrix that is too
/// large to read folds to where the step is happening.
pub fn current(store: &Store, marking: &Marking, is_presenting: bool) -> Focus {
    let Some((board, reduction)) = store.model.board().zip(store.model.reduction()) else {
        return Focus::Whole;
    };
    let is_phone = browser::is_narrow() && !is_presenting;
    let largest = if is_phone || is_presenting { LARGEST_FROM_AFAR } else { LARGEST_AT_A_DESK };
    let automatic = || {
        let at_rest =
            is_phone.then(|| Focus::Clause(marking.marks.failing.first().copied().unwrap_or(0)));
        Focus::of_step(reduction, &marking.marks)
            .or(at_rest)
            .filter(|_| reduction.matrix.dimension() > largest)
    };
    let focus = marking.focus.or(FOCUS.get(&store.document)).or_else(automatic);
    focus.filter(|focus| focus.lines(board).is_some()).unwrap_or(Focus::Whole)
}

/// What a tap on the graph does: a node folds the matrix, and the background opens it out.
pub fn after_tap(target: Option<Target>) -> Option<Action> {
    Some(match target {
        Some(Target::Var(var)) => choose(Focus::Var(var)),
        Some(Target::Clause(clause)) => choose(Focus::Clause(clause)),
        Some(_) => return None,
        None => browse(|document| FOCUS.clear(document)),
    })
}

pub fn choose(focus: Focus) -> Action {
    browse(move |document| FOCUS.set(document, focus))
}

pub fn chooser(store: &Store, reduction: &FormulaToMatrix, current: Focus) -> Html {
    let vars = reduction.formula.vars().filter(|&var| !reduction.ring(var).is_empty());
    let mut parts = vec![Focus::Whole];
    parts.extend(vars.take(MOST_LISTED as usize).map(Focus::Var));
    parts.extend((0..reduction.count_clauses().min(MOST_LISTED)).map(Focus::Clause));
    if !parts.contains(&current) {
        parts.push(current);
    }
    let title = |part: &Focus| match *part {
        Focus::Whole => "All of it".into(),
        Focus::Var(var) => format!("Only {}", reduction.formula.name(var)),
        Focus::Clause(clause) => format!("Only {}", clause_name(clause)),
    };
    let titles: Vec<String> = parts.iter().map(title).collect();
    let chosen = parts.iter().position(|&part| part == current).unwrap_or(0);
    select(Some("Focus"), &titles, chosen, store.on(move |choice: usize| choose(parts[choice])))
}
