//! With total S and target T, add the one number |S − 2T|. If S ≥ 2T, the others on its side add up
//! to T. If not, the other side does.

use num_bigint::BigUint;

use super::problems::{Partition, SubsetSum};
use crate::problem::{Reduction, TooLarge};

#[derive(Debug)]
pub struct SubsetSumToPartition {
    /// The added number is the last.
    target: Partition,
    /// Whether it stands on the side of the subset.
    joins_subset: bool,
}

impl Reduction for SubsetSumToPartition {
    type From = SubsetSum;
    type To = Partition;

    fn new(source: &SubsetSum) -> Result<Self, TooLarge> {
        let (total, twice): (BigUint, _) = (source.numbers.iter().sum(), &source.target * 2u8);
        let joins_subset = total >= twice;
        let mut numbers = source.numbers.clone();
        numbers.push(if joins_subset { total - twice } else { twice - total });
        Ok(Self { target: Partition { numbers }, joins_subset })
    }

    fn target(&self) -> &Partition {
        &self.target
    }

    fn forward(&self, subset: &Vec<u32>) -> Vec<u32> {
        subset.iter().copied().chain(self.joins_subset.then_some(self.added())).collect()
    }

    fn back(&self, side: &Vec<u32>) -> Vec<u32> {
        let is_on_side = |position: u32| side.binary_search(&position).is_ok();
        let side_is_subset = is_on_side(self.added()) == self.joins_subset;
        (0..self.added()).filter(|&position| is_on_side(position) == side_is_subset).collect()
    }
}

impl SubsetSumToPartition {
    fn added(&self) -> u32 {
        self.target.numbers.len() as u32 - 1
    }
}
