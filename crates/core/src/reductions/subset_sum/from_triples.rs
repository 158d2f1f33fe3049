//! Each element gets a place. A triple becomes the number with a 1 in its three places, and the target
//! has a 1 in every place. No sum carries, so covers and subsets correspond one to one.

use num_bigint::BigUint;

use super::problems::SubsetSum;
use crate::problem::{Reduction, TooLarge};
use crate::triples::Triples;
use crate::words::grouped;

/// The output is quadratic, so it has limits of its own: for one number, and for all together.
const MOST_DIGITS: u64 = 30_000;
const MOST_DIGITS_IN_ALL: u64 = 50_000_000;

#[derive(Debug)]
pub struct TriplesToSubsetSum {
    target: SubsetSum,
}

impl Reduction for TriplesToSubsetSum {
    type From = Triples;
    type To = SubsetSum;

    /// The base is a power of ten, so the places can be read off in decimal: rows, columns, layers.
    fn new(instance: &Triples) -> Result<Self, TooLarge> {
        let (holders, places) = (instance.holders(), 3 * instance.size);
        let most_sharing = (0..places).map(|element| holders.get(element).len()).max();
        let width = most_sharing.unwrap_or(0).max(1).ilog10() + 1;
        refuse_oversize(u64::from(places) * u64::from(width), instance.triples.len() as u64)?;

        let base = BigUint::from(10u8).pow(width);
        let place_value = |element: u32| base.pow(places - 1 - element);
        let elements = instance.triples.iter().map(|triple| triple.elements(instance.size));
        let numbers = elements.map(|three| three.map(place_value).iter().sum()).collect();
        let target = (base.pow(places) - 1u8) / (&base - 1u8);
        Ok(Self { target: SubsetSum { numbers, target } })
    }

    fn target(&self) -> &SubsetSum {
        &self.target
    }

    fn forward(&self, cover: &Vec<u32>) -> Vec<u32> {
        cover.clone()
    }

    fn back(&self, subset: &Vec<u32>) -> Vec<u32> {
        subset.clone()
    }
}

fn refuse_oversize(digits: u64, count: u64) -> Result<(), TooLarge> {
    if digits <= MOST_DIGITS && digits * count <= MOST_DIGITS_IN_ALL {
        return Ok(());
    }
    Err(TooLarge::new(format!(
        "This would take {} numbers of up to {} digits. The limit is {} digits in a number, and {} in all.",
        grouped(count),
        grouped(digits),
        grouped(MOST_DIGITS),
        grouped(MOST_DIGITS_IN_ALL)
    )))
}
