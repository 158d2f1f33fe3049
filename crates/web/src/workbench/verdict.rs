//! The status "Result": the verdict, any doubt about the reading, and the values that were found.

use oit_core::words::{counted, grouped, truth_letter};
use oit_instance::Model;
use oit_jobs::{Report, Verdict};
use yew::prelude::*;

use super::answer::Answer;
use super::reading::variable;
use crate::widgets::{caveats, sentence};

const MOST_VALUES_SHOWN: usize = 150;
/// With more values than this, the panel grows.
const MOST_VALUES_BRIEF: usize = 9;

pub fn view(model: &Model, answer: &Answer, summary: Summary) -> Html {
    let tone = summary.is_solvable.map(|is_solvable| if is_solvable { "yes" } else { "no" });
    html! {
        <div role="status" aria-label="Result">
            if !summary.headline.is_empty() {
                <p class={classes!("verdict", tone)}>{ summary.headline }</p>
                { " " }
            }
            { values(model, answer) }
            { " " }
            if tone.is_some() { { caveats(&model.warnings) } }
            <p class="note">{ sentence(summary.detail) }</p>
        </div>
    }
}

/// Where the solving stands, in words.
#[derive(Default)]
pub struct Summary {
    /// `None` until that is known.
    is_solvable: Option<bool>,
    headline: &'static str,
    detail: String,
}

impl Summary {
    /// `by_hand` says whether the reader's own picks make a matching.
    pub fn of(model: &Model, answer: &Answer, by_hand: bool) -> Self {
        let solver = &answer.solver;
        let effort = solver.find(|report| {
            let Report::Verdict { conflicts, milliseconds, .. } = report else { return None };
            let milliseconds = grouped(milliseconds.max(1.0) as u64);
            Some(format!("{}, {milliseconds} ms", counted(*conflicts, "conflict")))
        });
        let effort = effort.unwrap_or_default();
        let conflicts = solver
            .find(|report| if let Report::Progress(count) = report { Some(*count) } else { None });
        let conflicts = counted(conflicts.unwrap_or(0), "conflict");
        let is_checking =
            solver.find(|report| matches!(report, Report::Checking).then_some(())).is_some();
        let decided = |is_solvable, detail| Self::decided(model, is_solvable, detail);
        let open =
            |headline, detail: &str| Self { is_solvable: None, headline, detail: detail.into() };
        match &answer.verdict {
            Some(Verdict::Matching(_)) => decided(true, format!("Matching checked. {effort}.")),
            Some(Verdict::Cover(_)) => {
                decided(true, format!("Found as an exact cover, and checked. {effort}."))
            }
            Some(Verdict::NoOther) => {
                open("No other solution", "Every choice of stars that works has been shown.")
            }
            Some(Verdict::Refuted { steps }) => {
                let reason =
                    model.evident_obstacle().map(|reason| reason + " ").unwrap_or_default();
                let steps = counted(*steps, "step");
                decided(false, format!("{reason}A proof of {steps} is checked. {effort}."))
            }
            None if solver.is_busy() && is_checking => {
                open("Checking…", "The search is over. The checker is replaying it.")
            }
            None if solver.is_busy() => open("Solving…", &format!("{conflicts} so far.")),
            None if solver.failure().is_some() => open("No answer", ""),
            None if solver.version() > 0 => {
                open("Stopped", &format!("No answer after {conflicts}."))
            }
            None if by_hand => decided(true, "You have solved it by hand.".into()),
            None if model.weights().is_some() => open("", "This is a table of weights."),
            None if model.has_only_triples() => open("", "Not solved yet."),
            None => open("", "Not solved yet. The solver is given only the matrix."),
        }
    }

    fn decided(model: &Model, is_solvable: bool, mut detail: String) -> Self {
        let headline = match (model.reduction().is_some(), is_solvable) {
            (true, true) => "Satisfiable",
            (true, false) => "Unsatisfiable",
            (false, true) => "Solvable",
            (false, false) => "Unsolvable",
        };
        if model.reduction().is_some_and(|reduction| reduction.formula.clauses.is_empty()) {
            detail = "The formula is empty, and with no clauses there is nothing to fail.".into();
        }
        Self { is_solvable: Some(is_solvable), headline, detail }
    }
}

fn values(model: &Model, answer: &Answer) -> Html {
    let Some((reduction, assignment)) = model.reduction().zip(answer.solution.assignment.as_ref())
    else {
        return Html::default();
    };
    let colour = |(vertex, colour): (u32, &u32)| {
        let name = model.graph().map(|graph| graph.name(vertex));
        html! { <span><var translate="no">{ name }</var>{ format!(": colour {} ", colour + 1) }</span> }
    };
    let value = |(name, &value): (&String, &bool)| {
        html! { <span translate="no">{ variable(name) }{ format!(" = {} ", truth_letter(value)) }</span> }
    };
    let (count, shown): (usize, Html) = if let Some(colours) = &answer.solution.colours {
        (colours.len(), (0..).zip(colours).take(MOST_VALUES_SHOWN).map(colour).collect())
    } else {
        let values = reduction.formula.names.iter().zip(assignment.iter());
        (assignment.len(), values.take(MOST_VALUES_SHOWN).map(value).collect())
    };
    html! {
        <p class={classes!("values", (count > MOST_VALUES_BRIEF).then_some("long"))}>
            { shown }
            if count > MOST_VALUES_SHOWN { { "… Save the assignment from the menu to see the rest." } }
        </p>
    }
}
