//! The kinds of clause. A new kind plugs in here: say what it accepts and give its gadget.

use super::{Gadget, dictionary, families};
use crate::Cell;
use crate::formula::number_of;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ClauseKind {
    /// Some literal is true.
    Sat,
    /// Not all literals are equal.
    Nae,
    /// From `least` to `most` literals are true.
    Range { least: u32, most: u32 },
    /// The literals spell neither row.
    Except([Vec<bool>; 2]),
    /// The literals, highest bit first, spell at most this number, which has a digit for each.
    Threshold(Vec<bool>),
    /// The first half of the literals differs from the second.
    Distinct,
    /// The truth table with this number, on at most four literals.
    Table(u16),
    /// a + b + c = s + 2·carry, on five literals in that order.
    Adder,
    /// Whatever this gadget computes.
    Custom(Gadget),
}

impl ClauseKind {
    /// Whether the clause holds when its literals have `values`.
    pub fn accepts(&self, values: &[bool]) -> bool {
        let count = |values: &[bool]| values.iter().filter(|&&value| value).count() as u32;
        match self {
            Self::Sat => values.contains(&true),
            Self::Nae => values.contains(&true) && values.contains(&false),
            Self::Range { least, most } => (*least..=*most).contains(&count(values)),
            Self::Except(rows) => rows.iter().all(|row| row != values),
            Self::Threshold(digits) => values <= digits.as_slice(),
            Self::Distinct => values[..values.len() / 2] != values[values.len() / 2..],
            Self::Table(table) => table >> number_of(values) & 1 == 1,
            Self::Adder => count(&values[..3]) == count(&values[3..]) + count(&values[4..]),
            Self::Custom(gadget) => gadget.test(values).is_ok(),
        }
    }

    /// The gadget for `arity` literals. An empty clause gets one for a single dummy literal.
    pub fn gadget(&self, arity: u32) -> Gadget {
        if arity == 0 {
            let identity = vec![Cell::star(0), Cell::star(1)];
            return Gadget::new(1, if self.accepts(&[]) { identity } else { Vec::new() });
        }
        match self {
            Self::Sat => families::range(arity, 1, arity),
            Self::Nae => families::range(arity, 1, arity - 1),
            Self::Range { least, most } => families::range(arity, *least, *most),
            Self::Except([first, second]) => families::except(first, second),
            Self::Threshold(digits) => families::threshold(digits),
            Self::Distinct => families::distinct(arity / 2),
            Self::Table(table) => dictionary::gadget(arity as usize, *table),
            Self::Adder => dictionary::adder(),
            Self::Custom(gadget) => gadget.clone(),
        }
    }

    /// How many 1s the gadget has. A range can be quadratic, so it is counted without being built.
    pub fn count_ones(&self, arity: u32) -> u64 {
        match self {
            Self::Range { least, most } if arity > 0 => families::range_ones(arity, *least, *most),
            _ => self.gadget(arity).ones().len() as u64,
        }
    }

    /// Whether the kind keeps its meaning when a literal is added or removed.
    pub fn takes_any_length(&self) -> bool {
        matches!(self, Self::Sat | Self::Nae | Self::Range { .. })
    }

    /// A few characters for the clause's node.
    pub fn badge(&self) -> String {
        match self {
            Self::Sat => "SAT".into(),
            Self::Nae => "NAE".into(),
            Self::Range { least, most } if least == most => format!("exactly {least}"),
            Self::Range { least, most: u32::MAX } => format!("at least {least}"),
            Self::Range { least: 0, most } => format!("at most {most}"),
            Self::Range { least, most } => format!("{least} to {most}"),
            Self::Except(_) => "except".into(),
            Self::Threshold(digits) if digits.len() <= 16 => format!("up to {}", number_of(digits)),
            Self::Threshold(_) => "threshold".into(),
            Self::Distinct => "distinct".into(),
            Self::Table(table) => format!("table {table}"),
            Self::Adder => "adder".into(),
            Self::Custom(_) => "custom".into(),
        }
    }
}
