//! One clause on the bench: its gadget, its minor, and the argument for its family.

use oit_core::Clause;
use oit_core::bits::bits_of;
use oit_core::families::{Custom, Range};
use oit_figures::grid::Grid;
use oit_formats::Document;
use oit_formats::readers::formula;
use oit_frame::setting::{Setting, Text};
use oit_frame::{Frame, Story, panel};
use oit_narration::explain::against_plain_cnf;
use oit_narration::minor::Trial;

pub const CLAUSE: Text = Text::new("gadgets.clause", "");
/// The literals' values, as a binary number.
pub const VALUES: Setting<u64> = Setting::new("gadgets.values");
pub const MOST_LITERALS: usize = 8;

/// The clause on the bench, and the values that the reader has given its literals.
#[derive(Clone, Debug, PartialEq)]
pub struct Bench {
    pub clause: Clause,
    pub values: Vec<bool>,
}

impl Bench {
    pub fn of(document: &Document) -> Self {
        let typed = formula::read(CLAUSE.get(document), &mut Vec::new()).ok();
        let clause = match typed.and_then(|(formula, _)| formula.clauses.into_iter().next()) {
            Some(Clause { kind, literals }) if (1..=MOST_LITERALS).contains(&literals.len()) => {
                Clause::positive(kind, literals.len())
            }
            _ => Clause::positive(Range { least: 1, most: 1 }, 3),
        };
        Self { values: bits_of(VALUES.get(document).unwrap_or(2), clause.literals.len()), clause }
    }

    pub fn arity(&self) -> usize {
        self.values.len()
    }

    /// The values that a step of [`Self::story`] shows.
    pub fn values_at(&self, step: usize) -> Vec<bool> {
        let claim = step
            .checked_sub(1)
            .and_then(|index| self.clause.kind.argument(self.arity()).into_iter().nth(index));
        claim.map_or_else(|| self.values.clone(), |claim| claim.values)
    }

    /// The reader's own values first, and then the argument for the clause's family.
    pub fn story(&self) -> Story {
        let own = self.trial(self.values.clone());
        let outcome = if own.outcome().is_ok() { "holds" } else { "fails" };
        let caption = format!("With {}, the clause {outcome}. {}", own.setting(), own.verdict());
        let argument = self.clause.kind.argument(self.arity()).into_iter().map(|claim| {
            let trial = self.trial(claim.values);
            self.frame(&trial, format!("{} Here: {}.", claim.text, trial.setting()))
        });
        Story::joined(vec![
            ("Your values", Story::of(vec![self.frame(&own, caption)])),
            ("Why it works", Story::of(argument.collect())),
        ])
    }

    fn trial(&self, values: Vec<bool>) -> Trial {
        Trial::lettered(self.clause.kind.gadget(self.arity() as u32), values)
    }

    fn frame(&self, trial: &Trial, caption: String) -> Frame {
        let gadget =
            Grid { interactive: self.arity() <= Custom::MOST_LITERALS, ..trial.gadget_grid() };
        Frame::new(caption, [panel("Gadget", gadget), panel("Minor", trial.minor_grid())])
            .fact("ones in the gadget", trial.gadget.ones().len())
            .fact("as plain CNF", against_plain_cnf(&self.clause))
    }
}
