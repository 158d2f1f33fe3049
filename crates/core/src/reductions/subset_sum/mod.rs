//! Karp's next two steps, which are not in the paper: 3D matching → Subset Sum → Partition.

mod from_triples;
mod problems;
mod to_partition;

pub use from_triples::TriplesToSubsetSum;
pub use problems::{Partition, SubsetSum};
pub use to_partition::SubsetSumToPartition;
