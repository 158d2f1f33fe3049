//! The Gadgets page: one clause on the bench, the dictionary, and the count that bounds them all.

mod argument;
pub mod dictionary;
pub mod hunt;

use oit_core::formula::bits_of;
use oit_core::gadget::rules::Rule;
use oit_core::gadget::{plain, table};
use oit_core::limits::{counted, grouped};
use oit_core::{Clause, ClauseKind, Formula, Var};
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
        let (kind, arity) = typed.map_or((ClauseKind::Range { least: 1, most: 1 }, 3), |it| {
            (it.kind, it.literals.len())
        });
        Self {
            clause: lettered(kind, arity),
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
        let claim = |at| argument::steps(&self.clause.kind, self.arity()).into_iter().nth(at);
        step.checked_sub(1).and_then(claim).map_or_else(|| self.values.clone(), |it| it.0)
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
            argument::steps(&self.clause.kind, self.arity()).into_iter().map(|(values, text)| {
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

pub fn lettered(kind: ClauseKind, arity: usize) -> Clause {
    Clause { kind, literals: (0..arity as u32).map(|it| Var(it).positive()).collect() }
}

/// A clause on the letters a, b, c and so on, as it is typed.
pub fn spell(clause: &Clause) -> String {
    formula::print_clause(
        &Formula { names: ('a'..='z').map(String::from).collect(), clauses: Vec::new() },
        clause,
    )
}

/// A fair first member of the family with this call name, as near to `arity` as it allows.
pub fn family_member(name: &str, arity: usize) -> Clause {
    let (kind, arity) = match name {
        "nae" => (ClauseKind::Nae, arity),
        "exactly" => (ClauseKind::Range { least: 1, most: 1 }, arity),
        "atleast" => (ClauseKind::Range { least: 2, most: u32::MAX }, arity),
        "atmost" => (ClauseKind::Range { least: 0, most: 1 }, arity),
        "between" => (ClauseKind::Range { least: 1, most: 2 }, arity),
        "except" => (
            ClauseKind::Except([
                vec![false; arity],
                (0..arity).map(|it| it >= arity / 2).collect(),
            ]),
            arity,
        ),
        "leq" => (ClauseKind::Threshold((0..arity).map(|it| it % 2 == 0).collect()), arity),
        "distinct" => (ClauseKind::Distinct, arity.next_multiple_of(2)),
        "table" => (
            ClauseKind::Table(table::tabulate(arity.min(4), |it| {
                it.iter().filter(|&&bit| bit).count() % 2 == 1
            }) as u16),
            arity.min(4),
        ),
        "adder" => (ClauseKind::Adder, 5),
        _ => (ClauseKind::Sat, arity),
    };
    lettered(kind, arity)
}

/// The clause's share of the matrix against that of the same constraint in plain CNF.
pub fn comparison(clause: &Clause) -> String {
    let arity = clause.literals.len() as u32;
    let plain = plain::cost(&clause.kind, arity);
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
    let exact: Vec<u128> = (1..=6).map(table::count_classes).collect();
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
