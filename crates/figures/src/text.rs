//! Labels that must fit the room that they have.

/// At most `most` characters, and never fewer than two. An ellipsis stands for the rest.
pub fn shortened(name: &str, most: usize) -> String {
    match name.chars().nth(most.max(2)) {
        Some(_) => name.chars().take(most.max(2) - 1).chain(['…']).collect(),
        None => name.into(),
    }
}

/// The first of 1, 2, 5, 10, 20, … that is at least `least`.
pub fn round_step(least: f64) -> u32 {
    let mut steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u32.pow(power)));
    steps.find(|&step| f64::from(step) >= least).unwrap_or(1_000_000_000)
}

/// The multiples of `step` among the numbers, from 1, that these indices have.
pub fn ticks(indices: &std::ops::Range<u32>, step: u32) -> impl Iterator<Item = u32> {
    (indices.start / step + 1..=indices.end / step).map(move |multiple| multiple * step)
}
