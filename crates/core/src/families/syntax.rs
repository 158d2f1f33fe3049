//! How a clause is typed: `name(numbers; literals)`.

use crate::bits::{bits_of, from_binary};
use crate::limits::LITERALS;
use crate::words::{grouped, quoted};

/// One name under which a family's members are typed.
#[derive(Debug)]
pub struct Form {
    pub name: &'static str,
    /// Its name in menus.
    pub title: &'static str,
    pub example: &'static str,
    /// How many numbers come before the semicolon, at most.
    pub most_numbers: usize,
    /// Where a semicolon parts this many literals, if one does.
    pub split: Option<fn(usize) -> usize>,
    /// The length nearest to this one that the form allows.
    pub nearest_arity: fn(usize) -> usize,
    /// The numbers of a typical member of this length.
    pub sample_numbers: fn(usize) -> String,
    /// Whether menus offer it for a clause of another kind.
    pub is_offered: bool,
}

impl Form {
    /// A form that takes any number of literals and nothing else.
    pub const fn new(name: &'static str, title: &'static str, example: &'static str) -> Self {
        Self {
            name,
            title,
            example,
            most_numbers: 0,
            split: None,
            nearest_arity: |arity| arity,
            sample_numbers: |_| String::new(),
            is_offered: true,
        }
    }

    pub const fn with_numbers(self, most: usize, sample_numbers: fn(usize) -> String) -> Self {
        Self { most_numbers: most, sample_numbers, ..self }
    }

    pub fn call(&'static self, numbers: impl ToString) -> Call {
        Call { form: self, numbers: numbers.to_string() }
    }
}

/// A clause as it is typed, apart from its literals.
#[derive(Debug)]
pub struct Call {
    pub form: &'static Form,
    /// Separated by commas.
    pub numbers: String,
}

impl Call {
    pub fn spell(&self, literals: &[String]) -> String {
        let name = self.form.name;
        if let Some(split) = self.form.split {
            let (left, right) = literals.split_at(split(literals.len()).min(literals.len()));
            format!("{name}({}; {})", left.join(", "), right.join(", "))
        } else if self.form.most_numbers > 0 {
            format!("{name}({}; {})", self.numbers, literals.join(", "))
        } else {
            format!("{name}({})", literals.join(", "))
        }
    }
}

/// What stood in a call's brackets.
pub struct Arguments<'a> {
    /// The form's name.
    pub name: &'a str,
    pub numbers: &'a [&'a str],
    pub arity: usize,
    /// How many literals came before a semicolon among them.
    pub split: Option<usize>,
}

impl<'a> Arguments<'a> {
    /// The numbers as they were typed, if there are `N`.
    pub fn exactly<const N: usize>(&self) -> Result<[&'a str; N], String> {
        self.numbers.try_into().map_err(|_| match N {
            1 => "One number comes before the semicolon".into(),
            2 => "Two numbers come before the semicolon".into(),
            _ => format!("{N} numbers come before the semicolon"),
        })
    }
}

/// A number in decimal or after 0x or 0b. One too large for 64 bits counts as the largest.
pub fn number(word: &str) -> Result<u64, String> {
    let push = |total: u64, &bit: &bool| total.saturating_mul(2).saturating_add(bit.into());
    Ok(binary_digits(word)?.iter().fold(0, push))
}

/// The binary digits of a number of any size.
pub fn binary_digits(word: &str) -> Result<Vec<bool>, String> {
    if word.len() > LITERALS + 2 {
        return Err(format!("A number has at most {} digits", grouped(LITERALS)));
    }
    let word = word.to_ascii_lowercase();
    let digits = if let Some(binary) = word.strip_prefix("0b") {
        from_binary(binary)
    } else if let Some(hex) = word.strip_prefix("0x") {
        let nibbles = hex.chars().map(|digit| Some(bits_of(digit.to_digit(16)?.into(), 4)));
        nibbles.collect::<Option<Vec<_>>>().map(|nibbles| nibbles.concat())
    } else {
        let decimal = word.parse::<u128>().ok();
        decimal.map(|number| (0..128).rev().map(|place| number >> place & 1 == 1).collect())
    };
    digits.filter(|digits| !digits.is_empty()).ok_or_else(|| {
        format!("{} must be a whole number (after 0x if it is very long)", quoted(&word))
    })
}
