//! Numbers as rows of truth values, highest bit first.

/// The `length` lowest bits of `number`.
pub fn bits_of(number: u64, length: usize) -> Vec<bool> {
    (0..length).rev().map(|place| place < 64 && number >> place & 1 == 1).collect()
}

/// The number that `bits` spell.
pub fn number_of(bits: &[bool]) -> u64 {
    bits.iter().fold(0, |number, &bit| number << 1 | u64::from(bit))
}

pub fn count_true(bits: &[bool]) -> usize {
    bits.iter().filter(|&&bit| bit).count()
}

/// Every way to set `count` variables, from all true to all false.
pub fn assignments(count: usize) -> impl Iterator<Item = Vec<bool>> {
    (0..1u64 << count).rev().map(move |number| bits_of(number, count))
}

/// The bits written as 0s and 1s.
pub fn binary(bits: &[bool]) -> String {
    bits.iter().map(|&bit| if bit { '1' } else { '0' }).collect()
}

/// The inverse of [`binary`].
pub fn from_binary(digits: &str) -> Option<Vec<bool>> {
    digits.chars().map(|digit| Some(digit.to_digit(2)? == 1)).collect()
}
