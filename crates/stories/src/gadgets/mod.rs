//! The Gadgets page: one clause on the bench, the dictionary, and the count that bounds them all.

pub mod dictionary;
pub mod hunt;

use oit_core::bits::bits_of;
use oit_core::families::{Claim, Form, Range};
use oit_core::rules::Rule;
use oit_core::words::{counted, grouped};
use oit_core::{Clause, ClauseKind, Formula, truth_table};
use oit_figures::chart::{Chart, Series, Style};
use oit_figures::grid::Grid;
use oit_figures::{Ink, point};
use oit_formats::{Document, formula};

use crate::minor::Trial;
use crate::{Control, Shot, Story, panel};

pub const SECTION: Control =
    Control::choice("gadgets.section", "Section", &["Bench", "Dictionary", "Search", "Limits"]);
pub const SECONDS: Control = Control::count("gadgets.seconds", "Seconds", [1, 600], 20);
pub const MOST_LITERALS: usize = 8;

/// The clause on the bench, and the values that the reader has given its literals.
#[derive(Clone, Debug, PartialEq)]
pub struct Bench {
    pub clause: Clause,
    pub values: Vec<bool>,
}

impl Bench {
    pub fn of(document: &Document) -> Self {
        let typed = document
            .settings
            .get("gadgets.clause")
            .and_then(|text| formula::read(text, &mut Vec::new()).ok());
        let typed = typed.and_then(|(formula, _)| formula.clauses.into_iter().next());
        let typed = typed.filter(|it| (1..=MOST_LITERALS).contains(&it.literals.len()));
        let (kind, arity) = typed
            .map_or((Range { least: 1, most: 1 }.into(), 3), |it| (it.kind, it.literals.len()));
        Self {
            clause: Clause::positive(kind, arity),
            values: bits_of(document.setting("gadgets.values").unwrap_or(2), arity),
        }
    }

    pub fn arity(&self) -> usize {
        self.values.len()
    }

    pub fn trial(&self, values: Vec<bool>) -> Trial {
        Trial::lettered(self.clause.kind.gadget(self.arity() as u32), values)
    }

    /// The values that a step of [`Self::story`] shows.
    pub fn values_at(&self, step: usize) -> Vec<bool> {
        let claim = |at| self.clause.kind.argument(self.arity()).into_iter().nth(at);
        step.checked_sub(1)
            .and_then(claim)
            .map_or_else(|| self.values.clone(), |claim| claim.values)
    }

    /// The reader's own values first, and then the argument for the clause's family.
    pub fn story(&self) -> Story {
        let shot = |trial: Trial, caption: String| {
            let gadget = Grid { interactive: self.arity() <= 6, ..trial.gadget_grid() };
            let shot =
                Shot::new(caption, [panel("Gadget", gadget), panel("Minor", trial.minor_grid())]);
            shot.fact("ones in the gadget", trial.gadget.ones().len())
                .fact("as plain CNF", comparison(&self.clause))
        };
        let own = self.trial(self.values.clone());
        let caption = format!(
            "With {}, the clause {}. {}",
            own.setting(),
            if own.outcome().is_ok() { "holds" } else { "fails" },
            own.verdict()
        );
        let steps =
            self.clause.kind.argument(self.arity()).into_iter().map(|Claim { values, text }| {
                let trial = self.trial(values);
                let caption = format!("{text} Here: {}.", trial.setting());
                shot(trial, caption)
            });
        Story::joined(vec![
            ("Your values", Story::of(vec![shot(own, caption)])),
            ("Why it works", Story::of(steps.collect())),
        ])
    }
}

/// A clause on the letters a, b, c and so on, as it is typed.
pub fn spell(clause: &Clause) -> String {
    formula::print_clause(
        &Formula { names: ('a'..='z').map(String::from).collect(), clauses: Vec::new() },
        clause,
    )
}

/// A typical clause of this form, as near to `arity` as it allows.
pub fn family_member(form: &Form, arity: usize) -> Clause {
    let (kind, arity) = ClauseKind::sample(form, arity).unwrap_or((ClauseKind::SAT, arity));
    Clause::positive(kind, arity)
}

/// The forms that a menu offers for a clause of this kind, and the position of its own.
pub fn forms_beside(kind: &ClauseKind) -> (Vec<&'static Form>, usize) {
    let own = kind.call().form.name;
    let forms: Vec<&Form> =
        ClauseKind::forms().filter(|form| form.is_offered || form.name == own).collect();
    let position = forms.iter().position(|form| form.name == own).unwrap_or(0);
    (forms, position)
}

/// The clause's share of the matrix against that of the same constraint in plain CNF.
pub fn comparison(clause: &Clause) -> String {
    let arity = clause.literals.len() as u32;
    let plain = clause.kind.plain_size(arity);
    let amount =
        |it: f64| if it < 1e12 { grouped(it.round() as u64) } else { "over a trillion".into() };
    let (dimension, ones) =
        (4 * arity.max(1), clause.kind.count_ones(arity) + 2 * u64::from(arity.max(1)));
    format!(
        "dimension {} and {} ones, against {dimension} and {} here",
        amount(plain.dimension),
        amount(plain.ones),
        grouped(ones)
    )
}

pub fn describe_rule(rule: Rule, name: &dyn Fn(usize) -> String) -> String {
    let what = match rule {
        Rule::NeverTrue => "it is never true".into(),
        Rule::AlwaysTrue => "it is always true".into(),
        Rule::Ignores(place) => format!("it ignores {}", name(place)),
        Rule::Forces(place, value) => format!("it forces {} to be {value}", name(place)),
        Rule::Ties { earlier, later, opposite } => format!(
            "it makes {} {} {}",
            name(later),
            if opposite { "the opposite of" } else { "equal to" },
            name(earlier)
        ),
    };
    format!("Rule {}: {what}", rule.number())
}

/// There are more kinds of long clause than there are matrices of the right size.
pub fn limits() -> Story {
    let bits = |count: f64| count * 2f64.log10();
    let exact: Vec<u128> = (1..=6).map(truth_table::count_classes).collect();
    let at_least = |arity: u32| {
        bits(f64::from((1 << arity) - arity))
            - (1..=arity).map(|it| f64::from(it).log10()).sum::<f64>()
    };
    let matrices = |arity: u32| bits(f64::from(4 * arity * arity));
    let crossing = (1..12).find(|&arity| at_least(arity) > matrices(arity)).unwrap_or(0);
    let chart = Chart {
        x_label: "literals, k".into(),
        y_label: "how many".into(),
        powers: true,
        series: vec![
            Series::exact(
                "matrices of 2k × 2k",
                Ink::Hue(1),
                Style::Marked,
                (1..=10).map(|it| point(it, matrices(it))),
            ),
            Series::exact(
                "classes, by Burnside’s lemma",
                Ink::Hue(0),
                Style::Marked,
                (1..).zip(&exact).map(|(it, &count)| point(it, (count as f64).log10())),
            ),
            Series::exact(
                "classes, at least",
                Ink::Hue(0),
                Style::Reference,
                (6..=10).map(|it| point(it, at_least(it))),
            ),
        ],
        flags: vec![(point(crossing, at_least(crossing)), "too many".into())],
        ..Chart::default()
    };
    let shot = Shot::new(
        format!(
            "From {crossing} literals on, classes outnumber matrices, so most clauses that long \
             have no gadget."
        ),
        [panel("Classes against matrices", chart)],
    );
    Story::of(vec![
        (1u32..).zip(exact).fold(shot, |shot, (arity, count)| {
            shot.fact(counted(arity, "literal"), grouped(count))
        }),
    ])
}
