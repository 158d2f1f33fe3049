//! Least-cost solutions of the four problems on a table of weights.
//!
//! A search that is stopped still gives the best solution that it knows, and a lower bound.

mod branch;
mod estimate;
pub mod flow;
mod hungarian;
mod monitor;
mod polynomial;
mod relaxation;
mod standing;

pub use hungarian::{Event, Hungarian};
use oit_core::{Variant, Weights};
pub use standing::{Solution, Standing};

/// `watch` is shown the standing as the search goes on, and returns false to stop it. Between two
/// calls lie a few passes over the table at most. A problem with blocks needs a table of even size.
pub fn solve(
    weights: &Weights,
    problem: Variant,
    watch: &mut dyn FnMut(&Standing) -> bool,
) -> Standing {
    match problem {
        Variant::Assignment => polynomial::assignment(weights, watch),
        Variant::OneInFour => polynomial::one_in_four(weights, watch),
        Variant::OneInTwo | Variant::OneOrTwo => {
            branch::search(weights, problem == Variant::OneOrTwo, watch)
        }
    }
}

/// Solves plain assignment to the end.
pub fn assignment(weights: &Weights) -> Standing {
    polynomial::assignment(weights, &mut |_| true)
}
