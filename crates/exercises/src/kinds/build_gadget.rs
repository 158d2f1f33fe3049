//! Exercises in which the reader builds a gadget. Any gadget with the right table is accepted.

use std::ops::RangeInclusive;
use std::rc::Rc;

use fastrand::Rng;
use oit_core::truth_table::{Wire, negating, tabulate};
use oit_core::words::{counted, listed, truth_letter};
use oit_core::{Cell, ClauseKind, Gadget, bits, dictionary, random};
use oit_figures::grid::Grid;
use oit_figures::{Ink, Target};
use oit_frame::{Panel, panel};
use oit_narration::minor::Trial;
use oit_narration::names::place;

use super::clicking::{Clicking, ModelStep, spell_cells};
use super::draw::first_good;
use super::exercise::{Kind, Level};
use crate::answering::answer::toggled;

pub const MISSING: Kind = Kind {
    draw_varied: Some(|level, seed| Rc::new(BuildGadget::with_holes(level, seed))),
    ..Kind::new(2, "missing-gadget", "Missing gadget", |level, seed| {
        Rc::new(BuildGadget::for_clause(level, seed))
    })
};
pub const DESIGN: Kind = Kind {
    draw_varied: Some(|level, seed| {
        Rc::new(BuildGadget::for_table(level.pick([(3, 4..=11), (4, 6..=9), (4, 10..=12)]), seed))
    }),
    ..Kind::new(6, "design-gadget", "Design a gadget", |level, seed| {
        Rc::new(BuildGadget::for_table(level.pick([(2, 3..=5), (3, 6..=7), (3, 8..=11)]), seed))
    })
};

struct BuildGadget {
    prompt: String,
    /// A right answer. For a table, one with the fewest 1s.
    model: Gadget,
    /// The 1s that are there from the start.
    given: Vec<Cell>,
    has_par: bool,
}

impl BuildGadget {
    fn for_clause(level: Level, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let (kind, arity) =
            level.pick([(ClauseKind::SAT, 2), (ClauseKind::SAT, 3), (ClauseKind::NAE, 3)]);
        let wiring = negating((0..arity).map(|_| rng.bool()));
        let clause = clause_text(&kind, &wiring);
        let model = kind.gadget(arity).rewired(&wiring);
        let given = model
            .ones()
            .iter()
            .copied()
            .filter(|one| level != Level::Hard && one.is_star())
            .collect();
        let state =
            if level != Level::Hard { "has lost every 1 off its diagonal" } else { "is empty" };
        Self {
            prompt: format!("The gadget for {clause} {state}. Click in the 1s that it needs."),
            model,
            given,
            has_par: false,
        }
    }

    /// A gadget on three literals, in any order, from which some 1s have been taken.
    fn with_holes(level: Level, seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let (kind, holes) =
            level.pick([(ClauseKind::SAT, 2), (ClauseKind::SAT, 5), (ClauseKind::NAE, 6)]);
        let mut wiring = negating((0..3).map(|_| rng.bool()));
        let clause = clause_text(&kind, &wiring);
        random::shuffle(&mut wiring, &mut rng);
        let model = kind.gadget(3).rewired(&wiring);
        let given = first_good(seed, |seed| {
            let mut ones = model.ones().to_vec();
            random::shuffle(&mut ones, &mut Rng::with_seed(seed));
            let left = Gadget::new(3, ones.split_off(holes));
            (left.truth_table() != model.truth_table()).then(|| left.ones().to_vec())
        });
        let prompt = format!(
            "The gadget for {clause} has lost {holes} of its 1s. Click in the 1s that it needs."
        );
        Self { prompt, model, given, has_par: false }
    }

    /// A table on `arity` literals whose smallest gadget has so many `ones`.
    fn for_table((arity, ones): (usize, RangeInclusive<usize>), seed: u64) -> Self {
        let model = first_good(seed, |seed| {
            let table = Rng::with_seed(seed).u32(..(1 << (1 << arity)) - 1);
            Some(dictionary::gadget(arity, table as u16))
                .filter(|gadget| ones.contains(&gadget.ones().len()))
        });
        let spell = |row: Vec<bool>| row.into_iter().map(truth_letter).collect::<String>();
        let rows: Vec<String> = bits::assignments(arity)
            .filter(|values| model.test(values).is_ok())
            .map(spell)
            .collect();
        // A list of ten or more would be cut short.
        let rows = if rows.len() < 10 { listed(rows) } else { rows.join(", ") };
        let prompt = format!(
            "Design a gadget that accepts just {rows}, as values of {}. Par is {}.",
            listed(('a'..).take(arity)),
            counted(model.ones().len(), "one")
        );
        Self { prompt, model, given: Vec::new(), has_par: true }
    }

    fn gadget(&self, answer: &[Target]) -> Gadget {
        let cells = answer
            .iter()
            .filter_map(|&target| if let Target::Entry(cell) = target { Some(cell) } else { None });
        cells.fold(Gadget::new(self.model.arity(), self.given.clone()), |gadget, cell| {
            gadget.toggled(cell)
        })
    }

    fn counterexample(&self, answer: &[Target]) -> Option<Trial> {
        let gadget = self.gadget(answer);
        let values = bits::assignments(gadget.arity() as usize)
            .find(|values| gadget.test(values).is_ok() != self.model.test(values).is_ok())?;
        Some(Trial::lettered(gadget, values))
    }
}

fn clause_text(kind: &ClauseKind, wiring: &[Wire]) -> String {
    let literal =
        |(wire, name): (&Wire, char)| format!("{}{name}", if wire.negated { "¬" } else { "" });
    let literals: Vec<String> = wiring.iter().zip('a'..).map(literal).collect();
    if *kind == ClauseKind::SAT {
        format!("({})", literals.join(" ∨ "))
    } else {
        format!("nae({})", literals.join(", "))
    }
}

impl Clicking for BuildGadget {
    fn drawn(&self) -> String {
        format!(
            "literals: {}\ntable: {}\n{}",
            self.model.arity(),
            self.model.truth_table(),
            spell_cells("given", self.given.iter().copied())
        )
    }

    fn prompt(&self) -> String {
        self.prompt.clone()
    }

    fn hint(&self) -> String {
        "A 1 in row “a if T” and column “b if F” counts only when a is true and b is false. For each row \
         of the table that should be true, lay down one full matching, reusing 1s where you can."
            .into()
    }

    fn click(&self, answer: &[Target], target: Target) -> Vec<Target> {
        if matches!(target, Target::Entry(_)) { toggled(answer, target) } else { answer.to_vec() }
    }

    fn panels(&self, answer: &[Target], judged: bool) -> Vec<Panel> {
        let mut grid = match self.counterexample(answer).filter(|_| judged) {
            Some(trial) => trial.gadget_grid(),
            None => Trial::lettered(self.gadget(answer), vec![false; self.model.arity() as usize])
                .bare_grid(),
        };
        for &cell in &self.given {
            grid.shade(cell, Ink::Muted.tint(0.08));
        }
        vec![panel("Gadget", Grid { interactive: true, ..grid })]
    }

    fn judge(&self, answer: &[Target]) -> Result<String, String> {
        if let Some(trial) = self.counterexample(answer) {
            return Err(format!(
                "With {} it should {}. {}",
                trial.setting(),
                if trial.outcome().is_ok() { "fail" } else { "hold" },
                trial.verdict()
            ));
        }
        Ok(match (self.gadget(answer).ones().len(), self.model.ones().len()) {
            (ones, par) if self.has_par && ones > par => format!(
                "It has the right table, with {ones} ones. Par is {par}: can you drop some?"
            ),
            (ones, _) if self.has_par => {
                format!("It has the right table with {ones} ones, and no gadget has fewer.")
            }
            _ => "Its minor has a matching exactly when the clause holds.".into(),
        })
    }

    fn model(&self) -> Vec<ModelStep> {
        let arity = self.model.arity() as usize;
        let step = |&cell: &Cell| {
            let without = self.model.toggled(cell);
            let lost = tabulate(arity, |values| {
                without.test(values).is_err() && self.model.test(values).is_ok()
            });
            let trial =
                Trial::lettered(without, bits::bits_of(lost.trailing_zeros().into(), arity));
            let reason = if lost == 0 {
                "It completes the pattern.".into()
            } else {
                format!("The matching for {} needs it.", trial.setting())
            };
            ModelStep::click(Target::Entry(cell), format!("Put a 1 at {}. {reason}", place(cell)))
        };
        self.model.ones().iter().filter(|one| !self.given.contains(one)).map(step).collect()
    }
}
