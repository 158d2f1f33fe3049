//! A small colouring gadget for most tables of three literals. Homework is drawn from these, so
//! they never change. `core`'s example `colouring_gadgets` found them.

use oit_core::design::colouring::ColouringGadget;

/// A line for each table: the count of new vertices, and each edge as two hexadecimal digits.
/// A dash means that none was found.
const GADGETS: &str = include_str!("colouring_gadgets.txt");

/// It has the fewest new vertices that the search found, which may not be the fewest possible.
pub fn gadget_for(table: u8) -> Option<ColouringGadget> {
    let line = GADGETS.lines().nth(table.into())?;
    let mut digits = line.chars().filter_map(|digit| digit.to_digit(16));
    let extra = digits.next()?;
    let edges = std::iter::from_fn(|| Some([digits.next()?, digits.next()?])).collect();
    Some(ColouringGadget { extra, edges })
}

#[cfg(test)]
mod tests {
    #[test]
    fn each_gadget_has_its_table() {
        for table in 0..=u8::MAX {
            assert!(
                super::gadget_for(table).is_none_or(|gadget| gadget.table() == table),
                "{table}"
            );
        }
    }
}
