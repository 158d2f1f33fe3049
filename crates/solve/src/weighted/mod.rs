//! Least-cost solutions of the four problems on a table of weights.
//!
//! A search that is stopped still gives the best solution that it knows, and a lower bound.

mod branch;
mod cost;
mod estimate;
pub mod flow;
mod hungarian;
mod monitor;
mod polynomial;
mod relaxation;
mod standing;

pub use cost::Cost;
pub use hungarian::{Event, Hungarian};
use oit_core::weights::Costs;
use oit_core::{Variant, Weights};
pub use standing::{Solution, Standing};

/// `watch` is shown the standing as the search goes on, and returns false to stop it. Between two
/// calls lie a few passes over the table at most. [`Variant::refusal`] must have nothing against it.
pub fn solve(
    weights: &Weights,
    problem: Variant,
    watch: &mut dyn FnMut(&Standing) -> bool,
) -> Standing {
    match problem {
        Variant::Assignment => polynomial::assignment(weights, watch),
        Variant::OneInFour => polynomial::one_in_four(weights, watch),
        Variant::OneInTwo | Variant::OneOrTwo => {
            let both_allowed = problem == Variant::OneOrTwo;
            match weights.costs() {
                Costs::Narrow(_) => branch::search::<i64>(weights, both_allowed, watch),
                Costs::Wide(_) => branch::search::<i128>(weights, both_allowed, watch),
            }
        }
    }
}

/// Solves plain assignment to the end.
pub fn assignment(weights: &Weights) -> Standing {
    polynomial::assignment(weights, &mut |_| true)
}
