//! The families of clauses (paper, §4). Each is one file that implements [`Family`].

mod adder;
mod custom;
mod distinct;
mod except;
mod family;
mod nae;
mod plain_cnf;
mod range;
mod sat;
mod syntax;
mod table;
mod threshold;

use std::ops::{Deref, DerefMut};

pub use adder::Adder;
pub use custom::Custom;
pub use distinct::Distinct;
pub use except::Except;
pub use family::{Claim, Family};
pub use nae::Nae;
pub use plain_cnf::MatrixSize;
pub use range::Range;
pub use sat::Sat;
pub use syntax::{Arguments, Call, Form};
pub use table::Table;
pub use threshold::Threshold;

macro_rules! families {
    ($($family:ident),*) => {
        /// A member of any family. It has all of [`Family`]'s methods.
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum ClauseKind {
            $($family($family)),*
        }

        impl ClauseKind {
            /// Every way in which a clause can be typed.
            pub fn forms() -> impl Iterator<Item = &'static Form> {
                [$($family::forms()),*].into_iter().flatten()
            }

            /// The kind that a call means, or what is wrong with its arguments.
            pub fn read(arguments: &Arguments) -> Result<Self, String> {
                $(if $family::forms().iter().any(|form| form.name == arguments.name) {
                    return $family::read(arguments).map(Self::$family);
                })*
                Err(format!("No kind of clause is called {}", arguments.name))
            }
        }

        impl Deref for ClauseKind {
            type Target = dyn Family;

            fn deref(&self) -> &Self::Target {
                match self {
                    $(Self::$family(member) => member),*
                }
            }
        }

        impl DerefMut for ClauseKind {
            fn deref_mut(&mut self) -> &mut Self::Target {
                match self {
                    $(Self::$family(member) => member),*
                }
            }
        }

        $(impl From<$family> for ClauseKind {
            fn from(member: $family) -> Self {
                Self::$family(member)
            }
        })*
    };
}

// Menus list the families in this order.
families!(Sat, Nae, Range, Except, Threshold, Distinct, Table, Adder, Custom);

impl ClauseKind {
    pub const SAT: Self = Self::Sat(Sat);
    pub const NAE: Self = Self::Nae(Nae);

    /// The form with this name, in any letter case.
    pub fn form(name: &str) -> Option<&'static Form> {
        Self::forms().find(|form| form.name.eq_ignore_ascii_case(name))
    }

    /// [`Self::read`], for numbers that stand in one string as [`Call::numbers`] has them.
    pub fn typed(form: &Form, numbers: &str, arity: usize) -> Result<Self, String> {
        let numbers: Vec<&str> =
            numbers.split(',').map(str::trim).filter(|number| !number.is_empty()).collect();
        let split = form.split.map(|split| split(arity));
        Self::read(&Arguments { name: form.name, numbers: &numbers, arity, split })
    }

    /// A typical member that is typed in this form, and its length, which is as near to `arity`
    /// as the form allows.
    pub fn sample(form: &Form, arity: usize) -> Option<(Self, usize)> {
        let arity = (form.nearest_arity)(arity);
        Some((Self::typed(form, &(form.sample_numbers)(arity), arity).ok()?, arity))
    }
}
