//! A gadget of the user's own, on at most six literals. The clause is whatever it computes.

use super::family::Family;
use super::sat::Sat;
use super::syntax::{Arguments, Call, Form, number};
use crate::gadget::Gadget;
use crate::words::counted;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Custom(pub Gadget);

static FORMS: [Form; 1] = [Form {
    nearest_arity: |arity| arity.clamp(1, Custom::MOST_LITERALS),
    is_offered: false,
    ..Form::new("gadget", "Custom", "gadget(5, 16, 8, 36, 2, 33; a, b, c)")
        .with_numbers(2 * Custom::MOST_LITERALS, |arity| {
            Custom(Sat.construct(arity as u32)).call().numbers
        })
}];

impl Custom {
    pub const MOST_LITERALS: usize = 6;
}

impl Family for Custom {
    fn accepts(&self, values: &[bool]) -> bool {
        self.0.test(values).is_ok()
    }

    fn construct(&self, _: u32) -> Gadget {
        self.0.clone()
    }

    fn badge(&self) -> String {
        "custom".into()
    }

    fn forms() -> &'static [Form] {
        &FORMS
    }

    fn read(arguments: &Arguments) -> Result<Self, String> {
        let rows: Vec<u64> =
            arguments.numbers.iter().map(|word| number(word)).collect::<Result<_, _>>()?;
        let size = 2 * arguments.arity;
        if arguments.arity > Self::MOST_LITERALS {
            return Err("A gadget has at most six literals".into());
        }
        if rows.len() != size || rows.iter().any(|row| row >> size != 0) {
            let literals = counted(arguments.arity, "literal");
            return Err(format!("With {literals}, a gadget has {size} rows of {size} bits"));
        }
        Ok(Self(Gadget::from_rows(&rows)))
    }

    fn call(&self) -> Call {
        let rows: Vec<String> = self.0.to_rows().iter().map(u64::to_string).collect();
        FORMS[0].call(rows.join(", "))
    }
}
