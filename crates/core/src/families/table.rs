//! Any truth table on at most four literals. Its gadget comes from the dictionary.

use super::family::Family;
use super::syntax::{Arguments, Call, Form, number};
use crate::bits::{count_true, number_of};
use crate::dictionary;
use crate::gadget::Gadget;
use crate::truth_table::tabulate;
use crate::words::counted;

/// The table's number.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Table(pub u16);

const MOST_LITERALS: usize = 4;

static FORMS: [Form; 1] = [Form {
    nearest_arity: |arity| arity.min(MOST_LITERALS),
    ..Form::new("table", "Table", "table(150; a, b, c)")
        .with_numbers(1, |arity| tabulate(arity, |values| count_true(values) % 2 == 1).to_string())
}];

impl Table {
    /// The table on up to four literals that `holds` describes.
    pub fn of(arity: usize, holds: impl FnMut(&[bool]) -> bool) -> Self {
        Self(tabulate(arity, holds) as u16)
    }
}

impl Family for Table {
    fn accepts(&self, values: &[bool]) -> bool {
        self.0 >> number_of(values) & 1 == 1
    }

    fn construct(&self, arity: u32) -> Gadget {
        dictionary::gadget(arity as usize, self.0)
    }

    fn badge(&self) -> String {
        format!("table {}", self.0)
    }

    fn forms() -> &'static [Form] {
        &FORMS
    }

    fn read(arguments: &Arguments) -> Result<Self, String> {
        let arity = arguments.arity;
        if arity > MOST_LITERALS {
            return Err(
                "A table has at most four literals (the Gadgets page searches for five)".into()
            );
        }
        let [table] = arguments.exactly()?;
        let (table, tables) = (number(table)?, 1 << (1 << arity));
        if table >= tables {
            return Err(format!(
                "With {}, tables are numbered below {tables}",
                counted(arity, "literal")
            ));
        }
        Ok(Self(table as u16))
    }

    fn call(&self) -> Call {
        FORMS[0].call(self.0)
    }

    /// The new literal is ignored.
    fn add_literal(&mut self, arity: usize) -> bool {
        let has_room = arity < MOST_LITERALS;
        if has_room {
            *self = Self::of(arity + 1, |values| self.accepts(&values[..arity]));
        }
        has_room
    }

    /// The table goes on as if the literal were false, as a disjunction does.
    fn remove_literal(&mut self, arity: usize, place: usize) -> bool {
        *self = Self::of(arity - 1, |values| {
            self.accepts(&[&values[..place], &[false], &values[place..]].concat())
        });
        true
    }
}
