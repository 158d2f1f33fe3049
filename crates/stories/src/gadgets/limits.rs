//! There are more kinds of long clause than there are matrices of the right size.

use oit_core::truth_table::count_classes;
use oit_core::words::{counted, grouped};
use oit_figures::chart::{Chart, Series, Style};
use oit_figures::{Ink, point};
use oit_frame::{Frame, Story, panel};

pub fn limits() -> Story {
    let exact: Vec<u128> = (1..=6).map(count_classes).collect();
    let crossing = (1..12).find(|&arity| log_classes(arity) > log_matrices(arity)).unwrap_or(0);
    let matrices = (1..=10).map(|arity| point(arity, log_matrices(arity)));
    let counted_classes =
        (1..).zip(&exact).map(|(arity, &count)| point(arity, (count as f64).log10()));
    let bounded_classes = (6..=10).map(|arity| point(arity, log_classes(arity)));
    let chart = Chart {
        x_label: "literals, k".into(),
        y_label: "how many".into(),
        powers: true,
        series: vec![
            Series::exact("matrices of 2k × 2k", Ink::Hue(1), Style::Marked, matrices),
            Series::exact(
                "classes, by Burnside’s lemma",
                Ink::Hue(0),
                Style::Marked,
                counted_classes,
            ),
            Series::exact("classes, at least", Ink::Hue(0), Style::Reference, bounded_classes),
        ],
        flags: vec![(point(crossing, log_classes(crossing)), "too many".into())],
        ..Chart::default()
    };
    let caption = format!(
        "From {crossing} literals on, classes outnumber matrices, so most clauses that long have no gadget."
    );
    let mut frame = Frame::new(caption, [panel("Classes against matrices", chart)]);
    for (arity, count) in (1u32..).zip(exact) {
        frame = frame.fact(counted(arity, "literal"), grouped(count));
    }
    Story::of(vec![frame])
}

/// A lower bound, as a power of ten: all the tables, over the most that one class can hold.
fn log_classes(arity: u32) -> f64 {
    let log_factorial: f64 = (1..=arity).map(|factor| f64::from(factor).log10()).sum();
    f64::from((1 << arity) - arity) * 2f64.log10() - log_factorial
}

fn log_matrices(arity: u32) -> f64 {
    f64::from(4 * arity * arity) * 2f64.log10()
}
