//! The weighted problems: solve one, and put the answer to the checker.

use oit_core::{Variant, Weights};
use oit_solve::weighted::{self, Standing};

use crate::failure::Failure;

/// The checked optimum, or the best so far if `watch` stops the search.
pub fn optimise(
    weights: &Weights,
    problem: Variant,
    watch: &mut dyn FnMut(&Standing) -> bool,
) -> Result<Standing, Failure> {
    if let Some(reason) = problem.refusal(weights) {
        return Err(Failure::Unsuitable(reason));
    }
    let standing = weighted::solve(weights, problem, watch);
    if weights.big_m.is_some() && standing.finished && standing.best.is_none() {
        return Err(Failure::NeedsBigM);
    }
    check_standing(weights, problem, &standing)?;
    Ok(standing)
}

/// Checks the best solution and its cost, and the prices if there are any.
pub fn check_standing(
    weights: &Weights,
    problem: Variant,
    standing: &Standing,
) -> Result<(), Failure> {
    let Some(best) = &standing.best else { return Ok(()) };
    if oit_check::weighted(weights, problem, &best.matching)? != best.cost {
        return Err(Failure::OtherCost);
    }
    match (&standing.prices, problem) {
        (Some(prices), Variant::OneInFour) => {
            oit_check::prices(&weights.block_minima(), prices, best.cost)?
        }
        (Some(prices), _) => oit_check::prices(weights, prices, best.cost)?,
        (None, _) => {}
    }
    Ok(())
}
