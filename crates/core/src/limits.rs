//! Sizes past which input is refused before memory is spent on it.

pub const INPUT_BYTES: usize = 64 << 20;
pub const LITERALS: usize = 1_000_000;
pub const VARIABLES: usize = 1_000_000;
pub const ONES: u64 = 20_000_000;
pub const NESTING: usize = 256;
pub const LINK_BYTES: usize = 8 << 20;
pub const WEIGHT_ROWS: usize = 2_000;
/// Digits in a weight, counted to the table's last decimal place, so that totals fit 64 bits.
pub const WEIGHT_DIGITS: u32 = 15;
/// What the largest formula reduces to.
pub const DIMENSION: usize = 4 * LITERALS;

/// Writes `count` with commas between its thousands.
pub fn grouped(count: impl TryInto<u64>) -> String {
    let digits = count.try_into().unwrap_or(u64::MAX).to_string();
    let mut text = String::new();
    for (place, digit) in digits.chars().enumerate() {
        if place > 0 && (digits.len() - place).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Writes "1 edge" or "1,200 edges".
pub fn counted(count: impl TryInto<u64>, noun: &str) -> String {
    match count.try_into().unwrap_or(u64::MAX) {
        1 => format!("1 {noun}"),
        count => format!("{} {noun}s", grouped(count)),
    }
}
