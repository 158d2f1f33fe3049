//! Every small formula of plain clauses, up to the names of its variables.

use super::LONGEST_CLAUSE;

/// Each way to give `size` literals their variables, numbered from 1 as they first appear.
pub fn namings(size: usize) -> Vec<Vec<i32>> {
    let mut namings = vec![Vec::new()];
    for _ in 0..size {
        let extend = |named: Vec<i32>| {
            (1..=named.iter().max().unwrap_or(&0) + 1).map(move |var| [&named[..], &[var]].concat())
        };
        namings = namings.into_iter().flat_map(extend).collect();
    }
    namings
}

/// Each way to cut `size` literals into clauses.
pub fn clause_lengths(size: usize) -> Vec<Vec<u32>> {
    if size == 0 {
        return vec![Vec::new()];
    }
    let starting = |first: usize| {
        clause_lengths(size - first)
            .into_iter()
            .map(move |rest| [vec![first as u32], rest].concat())
    };
    (1..=size.min(LONGEST_CLAUSE)).flat_map(starting).collect()
}

/// The clauses as in DIMACS. Bit e of `negated` is about literal e.
pub fn clauses(variables: &[i32], lengths: &[u32], negated: u32) -> Vec<Vec<i32>> {
    let signed = |(place, &var): (u32, &i32)| if negated >> place & 1 == 1 { -var } else { var };
    let mut literals = (0..).zip(variables).map(signed);
    lengths.iter().map(|&length| literals.by_ref().take(length as usize).collect()).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_formula_is_searched_up_to_renaming() {
        let count = |size| (super::namings(size).len() * super::clause_lengths(size).len()) << size;
        assert_eq!([1, 2, 3, 4, 5].map(count), [2, 16, 160, 1_680, 21_632]);
    }
}
