//! The Proof page. Each chapter is one file here, with its prose in `www/prose/proof/`.

mod blocks;
mod both_directions;
mod chapter;
mod clause_testing;
mod counting;
mod further;
mod graphs;
mod growth;
mod matching;
mod released;
mod stage;
mod to_3d_matching;
mod truth_setting;

pub use chapter::{Chapter, Dial, Telling, Unsuitable};
pub use matching::TABLE;
use oit_frame::Registry;
pub use released::Stretch;
pub use stage::{REPEATS, Stage};

pub const CHAPTERS: Registry<Chapter> = Registry::new(
    "chapter",
    "Chapter",
    &[
        matching::CHAPTER,
        graphs::CHAPTER,
        blocks::CHAPTER,
        truth_setting::CHAPTER,
        clause_testing::CHAPTER,
        both_directions::CHAPTER,
        counting::CHAPTER,
        to_3d_matching::CHAPTER,
        further::classic::CHAPTER,
        further::subset_sum::CHAPTER,
        further::independent_set::CHAPTER,
        further::colouring::CHAPTER,
        further::map::CHAPTER,
    ],
);
