//! Sizes past which input is refused before memory is spent on it.

pub const INPUT_BYTES: usize = 64 << 20;
pub const LITERALS: usize = 1_000_000;
pub const VARIABLES: usize = 1_000_000;
pub const ONES: u64 = 20_000_000;
pub const EDGES: u64 = 20_000_000;
pub const NESTING: usize = 256;
pub const LINK_BYTES: usize = 8 << 20;
pub const WEIGHT_ROWS: usize = 2_000;
/// Digits in a weight, counted to the table's last decimal place, so that totals fit 128 bits.
pub const WEIGHT_DIGITS: u32 = 34;
/// What the largest formula reduces to.
pub const DIMENSION: usize = 4 * LITERALS;
