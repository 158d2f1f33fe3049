//! The Experiments page. A [`Study`] turns its controls into tasks, and their readings into figures.

mod adiabatic;
mod layers;
mod random;
mod study;

pub use adiabatic::TABLE;
pub use layers::{PLACES, move_particle};
use oit_frame::Registry;
pub use study::{Findings, Study};

pub const STUDIES: Registry<Study> = Registry::new(
    "experiments.study",
    "Experiment",
    &[
        random::FIXED_STARS,
        random::FLIP,
        random::LANDSCAPE,
        random::THRESHOLDS,
        layers::PARTICLES,
        adiabatic::GAP,
        layers::DENSITY,
        adiabatic::EVOLUTION,
        adiabatic::ANNEALING,
    ],
);
