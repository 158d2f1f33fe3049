//! A random walk over partial matchings. It can only ever say yes, but on a tangled matrix with
//! many solutions it says so far sooner than clause learning does.
//!
//! Each block keeps one index, whose row and column both need a 1. A move gives an unmatched line a
//! 1 from either index of its block, and drops whatever picks that contradicts.

use fastrand::Rng;
use oit_core::refutation::Side;

use crate::components::{BySide, Ones, SIDES};
use crate::sparse_set::SparseSet;

const NONE: u32 = u32::MAX;
/// Times the share of unmatched blocks, the chance of a move that drops two picks to make one.
/// Above about 0.3, the walk breaks picks faster than it mends them.
const NOISE: f32 = 0.12;
/// So a noisier turn now and then shakes it out of a dead end.
const HIGH_NOISE: f32 = 0.9;
const HIGH_NOISE_ONE_IN: u32 = 12;

pub struct Walk {
    /// The index that each block keeps.
    kept: Vec<u32>,
    /// The block that each block's kept line is matched with.
    partner: BySide<Vec<u32>>,
    /// The blocks with no partner.
    unmatched: BySide<SparseSet>,
    rng: Rng,
}

impl Walk {
    pub fn new(blocks: u32) -> Self {
        Self {
            kept: (0..blocks).map(|block| 2 * block).collect(),
            partner: BySide::new(|_| vec![NONE; blocks as usize]),
            unmatched: BySide::new(|_| SparseSet::full(blocks)),
            rng: Rng::with_seed(1),
        }
    }

    /// The blocks' values, if these moves complete a matching.
    #[inline(never)]
    pub fn advance(&mut self, ones: &Ones, moves: u32) -> Option<Vec<bool>> {
        let noise = if self.rng.u32(..HIGH_NOISE_ONE_IN) == 0 { HIGH_NOISE } else { NOISE };
        for turn in 0..moves as usize {
            let side = SIDES[turn % 2];
            let Some(block) = self.unmatched[side].draw(&mut self.rng) else {
                return Some(self.kept.iter().map(|index| index % 2 == 1).collect());
            };
            let line = 2 * block + u32::from(self.rng.bool());
            let partners = ones.partners(side, line);
            let drawn = self.rng.u32(..partners.len().max(1) as u32);
            if let Some(&partner) = partners.get(drawn as usize) {
                self.try_pick(side, line, partner, noise);
            }
        }
        None
    }

    /// Picks the 1 where the two lines cross, unless that would drop too many other picks.
    #[inline]
    fn try_pick(&mut self, side: Side, line: u32, partner: u32, noise: f32) {
        let flips = |index: u32| self.kept[index as usize / 2] != index;
        let (line_flips, partner_flips) = (flips(line), flips(partner));
        // The partner leaves its pick, and a block that flips loses the pick on its other side too.
        let losses = u8::from(self.is_matched(side.other(), partner / 2))
            + u8::from(line_flips && self.is_matched(side.other(), line / 2))
            + u8::from(partner_flips && self.is_matched(side, partner / 2));
        let is_accepted = match losses {
            0 | 1 => true,
            2 => {
                self.rng.f32() * (self.kept.len() as f32)
                    < noise * self.unmatched[side].len() as f32
            }
            _ => false,
        };
        if !is_accepted {
            return;
        }
        self.unmatch(side.other(), partner / 2);
        if line_flips {
            self.unmatch(side.other(), line / 2);
        }
        if partner_flips {
            self.unmatch(side, partner / 2);
        }
        self.join(side, line, partner);
        self.join(side.other(), partner, line);
    }

    fn is_matched(&self, side: Side, block: u32) -> bool {
        self.partner[side][block as usize] != NONE
    }

    fn unmatch(&mut self, side: Side, block: u32) {
        let partner = self.partner[side][block as usize];
        if partner != NONE {
            for (side, block) in [(side, block), (side.other(), partner)] {
                self.partner[side][block as usize] = NONE;
                self.unmatched[side].insert(block);
            }
        }
    }

    fn join(&mut self, side: Side, line: u32, partner: u32) {
        let block = line / 2;
        self.kept[block as usize] = line;
        self.partner[side][block as usize] = partner / 2;
        self.unmatched[side].remove(block);
    }
}
