//! The full adder: a + b + c = s + 2·carry, on five literals in that order.

use super::family::Family;
use super::syntax::{Arguments, Call, Form};
use crate::bits::count_true;
use crate::dictionary;
use crate::gadget::Gadget;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Adder;

static FORMS: [Form; 1] = [Form {
    split: Some(|_| 3),
    nearest_arity: |_| 5,
    ..Form::new("adder", "Adder", "adder(a, b, c; s, carry)")
}];

impl Family for Adder {
    fn accepts(&self, values: &[bool]) -> bool {
        count_true(&values[..3]) == usize::from(values[3]) + 2 * usize::from(values[4])
    }

    fn construct(&self, _: u32) -> Gadget {
        dictionary::adder()
    }

    fn badge(&self) -> String {
        "adder".into()
    }

    fn forms() -> &'static [Form] {
        &FORMS
    }

    fn read(arguments: &Arguments) -> Result<Self, String> {
        if arguments.split == Some(3) && arguments.arity == 5 {
            Ok(Self)
        } else {
            Err("An adder has three inputs and two outputs".into())
        }
    }

    fn call(&self) -> Call {
        FORMS[0].call("")
    }
}
