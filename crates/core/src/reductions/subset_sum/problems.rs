//! The two problems on numbers. A certificate lists positions, in rising order.

use num_bigint::BigUint;

use crate::bits::assignments;
use crate::brute::Exhaustive;
use crate::problem::Problem;

/// Choose some of the numbers so that they add up to the target.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SubsetSum {
    pub numbers: Vec<BigUint>,
    pub target: BigUint,
}

/// Choose some of the numbers so that they add up to as much as the rest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partition {
    pub numbers: Vec<BigUint>,
}

impl Problem for SubsetSum {
    type Certificate = Vec<u32>;
}

impl Problem for Partition {
    type Certificate = Vec<u32>;
}

impl Exhaustive for SubsetSum {
    fn certificates(&self) -> Vec<Vec<u32>> {
        subsets(&self.numbers, |sum| sum == self.target)
    }
}

impl Exhaustive for Partition {
    fn certificates(&self) -> Vec<Vec<u32>> {
        let total: BigUint = self.numbers.iter().sum();
        subsets(&self.numbers, |sum| sum * 2u8 == total)
    }
}

fn subsets(numbers: &[BigUint], is_wanted: impl Fn(BigUint) -> bool) -> Vec<Vec<u32>> {
    let positions = |taken: Vec<bool>| -> Vec<u32> {
        (0..numbers.len() as u32).filter(|&position| taken[position as usize]).collect()
    };
    let sum = |subset: &[u32]| subset.iter().map(|&position| &numbers[position as usize]).sum();
    assignments(numbers.len()).map(positions).filter(|subset| is_wanted(sum(subset))).collect()
}
