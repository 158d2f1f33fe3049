//! Chooses the unit in which a table's weights are whole numbers.
//!
//! One unit must serve from the largest weight's first digit to the finest one's last. Where that
//! takes too many digits, a “big M” is read as forbidding its cell, which is what it is there for.
//! Only as a last resort is anything rounded.

use std::collections::BTreeSet;

use oit_core::limits::WEIGHT_DIGITS;
use oit_core::weights::{Amount, Goal};

use crate::readers::table::cell::{Content, Decimal, STARS, content};
use crate::readers::table::rows::Sheet;
use crate::text::diagnostic::{Diagnostic, quoted};

/// A weight with this many more digits than all the rest outweighs any two totals of them.
const BIG_M_LEAD: i32 = 5;
/// No weight of fewer digits is taken for a big M, however small the others are.
const BIG_M_DIGITS: i32 = 10;

pub struct Scale {
    pub decimals: i32,
    big_m: Option<BigM>,
}

struct BigM {
    least_magnitude: i32,
    /// The goal that shuns such weights.
    goal: Goal,
}

/// The extremes of some numbers, each with its cell.
struct Extent<'a> {
    largest: &'a str,
    magnitude: i32,
    finest: &'a str,
    places: i32,
}

impl Scale {
    /// `numbers` come with the cells that they stand in.
    pub fn fitting<'a>(
        text: &str,
        numbers: impl Iterator<Item = (&'a str, Decimal)> + Clone,
        warnings: &mut Vec<Diagnostic>,
    ) -> Self {
        let Some(mut extent) = Extent::of(numbers.clone()) else {
            return Self { decimals: 0, big_m: None };
        };
        let mut big_m = None;
        if !extent.fits()
            && let Some(found) = BigM::among(numbers.clone().map(|(_, number)| number))
            && let Some(rest) = Extent::of(numbers.filter(|&(_, number)| !found.covers(number)))
        {
            let message = format!(
                "{} is too large to add exactly to {}, so weights of that size forbid their \
                 cells. If there is a solution without them, the optimum is the same.",
                quoted(extent.largest),
                quoted(rest.finest)
            );
            warnings.push(Diagnostic::on(text, extent.largest, message));
            (extent, big_m) = (rest, Some(found));
        }
        let most_decimals = WEIGHT_DIGITS as i32 - extent.magnitude;
        if !extent.fits() {
            let message = format!(
                "Beside {}, this passes the limit of {WEIGHT_DIGITS} digits. Weights are rounded \
                 to multiples of 1e{}, so the optimum may be off by that much for each row.",
                quoted(extent.largest),
                -most_decimals
            );
            warnings.push(Diagnostic::on(text, extent.finest, message).affecting_answer());
        }
        // Whole numbers are counted in ones, unless they are so large that this would be slower.
        let wanted = if extent.magnitude <= 15 { extent.places.max(0) } else { extent.places };
        Self { decimals: wanted.min(most_decimals), big_m }
    }

    /// `None` for a big M.
    pub fn units(&self, number: Decimal) -> Option<Amount> {
        let is_big_m = self.big_m.as_ref().is_some_and(|big_m| big_m.covers(number));
        (!is_big_m).then(|| number.rounded(self.decimals))
    }

    pub fn big_m(&self) -> Option<Goal> {
        self.big_m.as_ref().map(|big_m| big_m.goal)
    }
}

impl BigM {
    /// The weights above the lowest wide gap in size, if they all have one sign.
    fn among(numbers: impl Iterator<Item = Decimal> + Clone) -> Option<Self> {
        let magnitudes: BTreeSet<i32> = numbers.clone().filter_map(Decimal::magnitude).collect();
        let mut steps = magnitudes.iter().zip(magnitudes.iter().skip(1));
        let (_, &least_magnitude) =
            steps.find(|&(below, &above)| above - below >= BIG_M_LEAD && above >= BIG_M_DIGITS)?;
        let mut huge = numbers.filter(|number| number.magnitude() >= Some(least_magnitude));
        let sign = huge.next()?.digits.signum();
        let goal = if sign > 0 { Goal::Minimize } else { Goal::Maximize };
        huge.all(|number| number.digits.signum() == sign).then_some(Self { least_magnitude, goal })
    }

    fn covers(&self, number: Decimal) -> bool {
        number.magnitude() >= Some(self.least_magnitude)
    }
}

impl<'a> Extent<'a> {
    /// `None` if all are zero.
    fn of(numbers: impl Iterator<Item = (&'a str, Decimal)>) -> Option<Self> {
        let mut extent = None;
        for (cell, number) in numbers {
            let Some(magnitude) = number.magnitude() else { continue };
            let places = number.places;
            let extent =
                extent.get_or_insert(Self { largest: cell, magnitude, finest: cell, places });
            if magnitude > extent.magnitude {
                (extent.largest, extent.magnitude) = (cell, magnitude);
            }
            if places > extent.places {
                (extent.finest, extent.places) = (cell, places);
            }
        }
        extent
    }

    fn fits(&self) -> bool {
        self.magnitude + self.places <= WEIGHT_DIGITS as i32
    }
}

/// Removes the line “1.0e+03 *” that MATLAB prints above a table, and returns its power of ten.
pub fn take_common_factor(sheet: &mut Sheet) -> i32 {
    let exponent = |row: &[&str]| match row {
        [factor, star] if star.strip_prefix(STARS) == Some("") && factor.contains(['e', 'E']) => {
            match content(factor) {
                Content::Number(Decimal { digits: 1, places }) => Some(-places),
                _ => None,
            }
        }
        _ => None,
    };
    let found = sheet
        .rows
        .iter()
        .take(3)
        .enumerate()
        .find_map(|(index, row)| Some((index, exponent(row)?)));
    let Some((index, exponent)) = found else { return 0 };
    sheet.rows.remove(index);
    exponent
}
