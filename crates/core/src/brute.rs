//! Exhaustive search straight from the definitions: the yardstick for everything cleverer.

use crate::formula::bits_of;
use crate::{Formula, Matching, Matrix, Triples};

/// Every satisfying assignment of a formula with few variables.
pub fn models(formula: &Formula) -> impl Iterator<Item = Vec<bool>> {
    assignments(formula.names.len()).filter(|assignment| formula.holds(assignment))
}

/// Every way to set `count` variables, from all true to all false.
pub fn assignments(count: usize) -> impl Iterator<Item = Vec<bool>> {
    (0..1u64 << count).rev().map(move |number| bits_of(number, count))
}

/// Every One-in-Two matching of a small matrix.
pub fn matchings(matrix: &Matrix) -> Vec<Matching> {
    fn extend(matrix: &Matrix, picks: &mut Vec<u32>, found: &mut Vec<Matching>) {
        let row = picks.len() as u32;
        if row == matrix.dimension() {
            return found.push(Matching(picks.clone()));
        }
        for &column in matrix.row(row).iter().chain([&row]) {
            let breaks_block =
                row % 2 == 1 && (picks[row as usize - 1] == row - 1) == (column == row);
            if !breaks_block && !picks.contains(&column) {
                picks.push(column);
                extend(matrix, picks, found);
                picks.pop();
            }
        }
    }
    let mut found = Vec::new();
    extend(matrix, &mut Vec::new(), &mut found);
    found
}

/// How many ways there are to cover a small 3DM instance.
pub fn count_covers(instance: &Triples) -> u64 {
    fn count(instance: &Triples, used: &mut [bool]) -> u64 {
        let size = instance.size;
        let open = || {
            let elements = instance.triples.iter().map(|triple| triple.elements(size));
            elements.filter(|triple| triple.iter().all(|&element| !used[element as usize]))
        };
        let mut options = vec![0; used.len()];
        open().flatten().for_each(|element| options[element as usize] += 1);
        let unused = (0..3 * size).filter(|&element| !used[element as usize]);
        let Some(scarcest) = unused.min_by_key(|&element| options[element as usize]) else {
            return 1;
        };
        let choices: Vec<_> = open().filter(|triple| triple.contains(&scarcest)).collect();
        let mut total = 0;
        for triple in choices {
            triple.iter().for_each(|&element| used[element as usize] = true);
            total += count(instance, used);
            triple.iter().for_each(|&element| used[element as usize] = false);
        }
        total
    }
    count(instance, &mut vec![false; 3 * instance.size as usize])
}
