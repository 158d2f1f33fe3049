//! Exhaustive search straight from the definitions: the yardstick for everything cleverer.

use crate::bits::assignments;
use crate::colouring::Colouring;
use crate::{Formula, Lists, Matching, Matrix, Problem, Triples};

/// A problem whose small instances can be searched in full.
pub trait Exhaustive: Problem {
    /// Every certificate, each once. There is none for a "no".
    fn certificates(&self) -> Vec<Self::Certificate>;
}

impl Exhaustive for Colouring {
    fn certificates(&self) -> Vec<Vec<u32>> {
        let mut colourings = vec![Vec::new()];
        for vertex in 0..self.graph.vertices {
            let extend = |partial: Vec<u32>| {
                (0..self.colours).map(move |colour| [&partial[..], &[colour]].concat())
            };
            colourings = colourings.into_iter().flat_map(extend).collect();
            for &[earlier, _] in self.graph.edges.iter().filter(|ends| ends[1] == vertex) {
                colourings.retain(|colours| colours[earlier as usize] != colours[vertex as usize]);
            }
        }
        colourings
    }
}

impl Exhaustive for Formula {
    fn certificates(&self) -> Vec<Vec<bool>> {
        models(self).collect()
    }
}

impl Exhaustive for Matrix {
    fn certificates(&self) -> Vec<Matching> {
        matchings(self)
    }
}

impl Exhaustive for Triples {
    fn certificates(&self) -> Vec<Vec<u32>> {
        covers(self)
    }
}

/// Every satisfying assignment of a formula with few variables.
pub fn models(formula: &Formula) -> impl Iterator<Item = Vec<bool>> {
    assignments(formula.names.len()).filter(|assignment| formula.holds(assignment))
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

/// Every cover of a small 3DM instance, as the positions of its triples in rising order.
pub fn covers(instance: &Triples) -> Vec<Vec<u32>> {
    fn extend(
        instance: &Triples,
        holders: &Lists,
        chosen: &mut Vec<u32>,
        found: &mut Vec<Vec<u32>>,
    ) {
        let elements = |triple: u32| instance.triples[triple as usize].elements(instance.size);
        let used: Vec<u32> = chosen.iter().flat_map(|&triple| elements(triple)).collect();
        let is_open =
            |triple: &u32| elements(*triple).iter().all(|element| !used.contains(element));
        let unused = (0..holders.count()).filter(|element| !used.contains(element));
        let options =
            unused.map(|element| holders.get(element).iter().copied().filter(is_open).collect());
        let Some(fewest) = options.min_by_key(Vec::len) else {
            let mut cover = chosen.clone();
            cover.sort_unstable();
            return found.push(cover);
        };
        for triple in fewest {
            chosen.push(triple);
            extend(instance, holders, chosen, found);
            chosen.pop();
        }
    }
    let mut found = Vec::new();
    extend(instance, &instance.holders(), &mut Vec::new(), &mut found);
    found
}
