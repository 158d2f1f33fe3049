//! Counting clauses: from `least` to `most` literals are true.
//!
//! In the gadget, literals below `least` are content when true, those from `most` on when false, and
//! the rest either way. A false literal can pair up with a true one of a later group.

use super::family::{Claim, Family};
use super::plain_cnf::Batch;
use super::syntax::{Arguments, Call, Form, number};
use crate::bits::count_true;
use crate::circuit::Circuit;
use crate::gadget::{F, Gadget, T, cell, diagonal};
use crate::literal::Literal;
use crate::problem::TooLarge;
use crate::words::listed;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Range {
    pub least: u32,
    pub most: u32,
}

static FORMS: [Form; 4] = [
    Form::new("exactly", "Exactly", "exactly(1; a, b, c)").with_numbers(1, |_| "1".into()),
    Form::new("atleast", "At least", "atleast(2; a, b, c)").with_numbers(1, |_| "2".into()),
    Form::new("atmost", "At most", "atmost(2; a, b, c)").with_numbers(1, |_| "1".into()),
    Form::new("between", "Between", "between(1, 2; a, b, c)").with_numbers(2, |_| "1, 2".into()),
];

impl Family for Range {
    fn accepts(&self, values: &[bool]) -> bool {
        (self.least..=self.most).contains(&(count_true(values) as u32))
    }

    fn construct(&self, arity: u32) -> Gadget {
        let (least, most) = (self.least, self.most.min(arity));
        let mut ones = Vec::new();
        if least <= most {
            ones.extend((0..most).map(|literal| diagonal(literal, T)));
            ones.extend((least..arity).map(|literal| diagonal(literal, F)));
            for early in 0..most {
                let next_group = if early < least { least } else { most };
                for late in next_group..arity {
                    ones.extend([cell(early, F, late, T), cell(late, T, early, F)]);
                }
            }
        }
        Gadget::new(arity, ones)
    }

    fn count_ones(&self, arity: u32) -> u64 {
        let [arity, least, most] = [arity, self.least, self.most.min(arity)].map(u64::from);
        match most.checked_sub(least) {
            None => 0,
            Some(_) if arity == 0 => self.gadget(0).ones().len() as u64,
            Some(middle) => {
                arity + middle + 2 * (least * (arity - least) + middle * (arity - most))
            }
        }
    }

    fn badge(&self) -> String {
        match *self {
            Self { least, most } if least == most => format!("exactly {least}"),
            Self { least, most: u32::MAX } => format!("at least {least}"),
            Self { least: 0, most } => format!("at most {most}"),
            Self { least, most } => format!("{least} to {most}"),
        }
    }

    fn forms() -> &'static [Form] {
        &FORMS
    }

    fn read(arguments: &Arguments) -> Result<Self, String> {
        let count = |word| number(word).map(|count| count.min(u32::MAX.into()) as u32);
        if arguments.name == "between" {
            let [least, most] = arguments.exactly()?;
            return Ok(Self { least: count(least)?, most: count(most)? });
        }
        let [bound] = arguments.exactly()?;
        let bound = count(bound)?;
        Ok(match arguments.name {
            "atleast" => Self { least: bound, most: u32::MAX },
            "atmost" => Self { least: 0, most: bound },
            _ => Self { least: bound, most: bound },
        })
    }

    fn call(&self) -> Call {
        let [exactly, at_least, at_most, between] = &FORMS;
        match *self {
            Self { least, most } if least == most => exactly.call(least),
            Self { least, most: u32::MAX } => at_least.call(least),
            Self { least: 0, most } => at_most.call(most),
            Self { least, most } => between.call(format!("{least}, {most}")),
        }
    }

    fn argument(&self, arity: usize) -> Vec<Claim> {
        let (least, most) = (self.least as usize, self.most as usize);
        let all_content = |values: &[bool]| {
            let mut places = values.iter().enumerate();
            places.all(|(place, &value)| if value { place < most } else { place >= least })
        };
        let mut groups = Vec::new();
        for (places, when) in [
            (0..least, "only when true"),
            (least..most, "either way"),
            (most..arity, "only when false"),
        ] {
            let letters: Vec<char> =
                ('a'..).take(arity.min(places.end)).skip(places.start).collect();
            if !letters.is_empty() {
                groups.push(format!("{} {when}", listed(letters)));
            }
        }
        let opening = format!(
            "The literals form groups by when they have a 1 on the diagonal: {}. If all have one, \
             that is the matching.",
            groups.join("; ")
        );
        let claims = [
            Claim::first(&opening, arity, |values| least <= most && all_content(values)),
            Claim::first(
                "A false literal can trade columns with a true one of a later group. While the \
                 count is in range, every literal with no 1 on the diagonal finds such a partner.",
                arity,
                |values| self.accepts(values) && !all_content(values),
            ),
            Claim::first(
                "With too few true, the false literals of the first group outnumber the true ones \
                 after them, and those are the only columns they have.",
                arity,
                |values| count_true(values) < least,
            ),
            Claim::first(
                "With too many true, the true literals of the last group outnumber the false ones \
                 before them.",
                arity,
                |values| count_true(values) > most,
            ),
        ];
        claims.into_iter().flatten().collect()
    }

    fn plain_clauses(&self, arity: u32) -> Vec<Batch> {
        if self.least > self.most.min(arity) {
            return vec![Batch::one(0)];
        }
        let every_subset = |length| Batch { count: binomial(arity, length), length };
        let mut batches = Vec::new();
        if self.least > 0 {
            batches.push(every_subset(arity - self.least + 1));
        }
        if self.most < arity {
            batches.push(every_subset(self.most + 1));
        }
        batches
    }

    fn define(&self, literals: &[Literal], circuit: &mut dyn Circuit) -> Result<Literal, TooLarge> {
        let Self { least, most } = *self;
        let highest = if most as usize >= literals.len() { least } else { (most + 1).max(least) };
        let never = circuit.constant(false)?;
        // Entry i holds if at least i of the literals so far do.
        let mut reached = vec![!never];
        for &literal in literals {
            if reached.len() <= highest as usize {
                reached.push(never);
            }
            for count in (1..reached.len()).rev() {
                let inputs = [reached[count], reached[count - 1], literal];
                reached[count] =
                    circuit.gate(&inputs, &|values| values[0] || values[1] && values[2])?;
            }
        }
        let at_least = |count: u32| reached.get(count as usize).copied().unwrap_or(never);
        circuit.all(vec![at_least(least), !at_least(most.saturating_add(1))])
    }

    fn add_literal(&mut self, _: usize) -> bool {
        true
    }

    fn remove_literal(&mut self, _: usize, _: usize) -> bool {
        true
    }
}

fn binomial(all: u32, chosen: u32) -> f64 {
    (0..chosen.min(all - chosen))
        .fold(1.0, |ways, taken| ways * f64::from(all - taken) / f64::from(taken + 1))
}
