//! Checks a "yes": a matching of a matrix, or a cover of triples.

use oit_core::{Cell, Matching, Matrix, Triples};

use crate::rejection::{Rejection, require};

/// Accepts a permutation that uses one star per block, and otherwise only 1s.
pub fn matching(matrix: &Matrix, matching: &Matching) -> Result<(), Rejection> {
    permutation(matrix.dimension(), matching)?;
    for Cell { row, column } in matching.cells() {
        require(row == column || matrix.row(row).binary_search(&column).is_ok(), || {
            format!("Row {} picks column {}, which holds no star and no 1", row + 1, column + 1)
        })?;
    }
    for block in 0..matrix.blocks() {
        let stars = count_stars(matching, block);
        require(stars == 1, || format!("Block {} uses {stars} stars, not one", block + 1))?;
    }
    Ok(())
}

/// Accepts triples, given by position, that use every row, column and layer once.
pub fn cover(instance: &Triples, chosen: &[u32]) -> Result<(), Rejection> {
    let size = instance.size as usize;
    require(chosen.len() == size, || format!("{} triples are chosen, not {size}", chosen.len()))?;
    let mut used = vec![[false; 3]; size];
    for &index in chosen {
        let number = u64::from(index) + 1;
        let triple = instance.triples.get(index as usize);
        let triple = triple.ok_or_else(|| Rejection(format!("There is no triple {number}")))?;
        for (axis, element) in triple.coordinates().into_iter().enumerate() {
            require(!std::mem::replace(&mut used[element as usize][axis], true), || {
                let axis = ["row", "column", "layer"][axis];
                format!("Triple {number} uses {axis} {} a second time", element + 1)
            })?;
        }
    }
    Ok(())
}

/// Accepts `size` rows that pick each column once.
pub fn permutation(size: u32, matching: &Matching) -> Result<(), Rejection> {
    let rows = matching.0.len();
    require(rows == size as usize, || format!("The matching has {rows} rows, not {size}"))?;
    let mut taken = vec![false; rows];
    for Cell { row, column } in matching.cells() {
        require(column < size, || format!("Row {} picks a column past the last", row + 1))?;
        require(!std::mem::replace(&mut taken[column as usize], true), || {
            format!("Column {} is picked twice", column + 1)
        })?;
    }
    Ok(())
}

pub fn count_stars(matching: &Matching, block: u32) -> usize {
    (2 * block..2 * block + 2).filter(|&index| matching.contains(Cell::star(index))).count()
}
