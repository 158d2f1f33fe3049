//! A random walk over partial matchings. It can only ever say yes, but on a tangled matrix with
//! many solutions it says so far sooner than clause learning does.
//!
//! Each block keeps one index, whose row and column both need a 1. A move gives a needy line a 1
//! from either index of its block, and drops whatever picks that contradicts.

use fastrand::Rng;

use crate::components::{Ones, SIDES};
use crate::pool::Pool;

const NONE: u32 = u32::MAX;
/// Times the share of needy blocks, the chance of a move that drops two picks to make one. Above
/// about 0.3, the walk breaks picks faster than it mends them.
const SETBACK: f32 = 0.12;
/// So a hotter turn now and then shakes it out of a dead end.
const HOT_SETBACK: f32 = 0.9;
const HOT_ONE_IN: u32 = 12;

pub struct Walk {
    kept: Vec<u32>,
    /// For each side, the block that each block's kept line is matched with.
    partner: [Vec<u32>; 2],
    /// For each side, the blocks with no partner.
    needy: [Pool; 2],
    rng: Rng,
}

impl Walk {
    pub fn new(blocks: u32) -> Self {
        let partner = SIDES.map(|_| vec![NONE; blocks as usize]);
        Self {
            kept: (0..blocks).map(|it| 2 * it).collect(),
            partner,
            needy: SIDES.map(|_| Pool::full(blocks)),
            rng: Rng::with_seed(1),
        }
    }

    /// The blocks' values, if these moves complete a matching.
    pub fn advance(&mut self, ones: &Ones, moves: u32) -> Option<Vec<bool>> {
        let setback = if self.rng.u32(..HOT_ONE_IN) == 0 { HOT_SETBACK } else { SETBACK };
        for side in (0..moves as usize).map(|it| it % 2) {
            let Some(block) = self.needy[side].draw(&mut self.rng) else {
                return Some(self.kept.iter().map(|index| index % 2 == 1).collect());
            };
            let line = 2 * block + u32::from(self.rng.bool());
            let options = ones.partners(SIDES[side], line);
            let Some(&other) = options.get(self.rng.u32(..options.len().max(1) as u32) as usize)
            else {
                continue;
            };
            let turns = |index: u32| self.kept[index as usize / 2] != index;
            let ends = [
                (1 - side, other / 2, true),
                (1 - side, block, turns(line)),
                (side, other / 2, turns(other)),
            ];
            let losses =
                ends.iter().filter(|it| it.2 && self.partner[it.0][it.1 as usize] != NONE).count();
            if losses <= 1
                || losses == 2
                    && self.rng.f32() * (self.kept.len() as f32)
                        < setback * self.needy[side].len() as f32
            {
                ends.iter().filter(|it| it.2).for_each(|it| self.release(it.0, it.1));
                self.join(side, line, other);
                self.join(1 - side, other, line);
            }
        }
        None
    }

    fn release(&mut self, side: usize, block: u32) {
        let partner = self.partner[side][block as usize];
        for (side, block) in
            [(side, block), (1 - side, partner)].into_iter().filter(|_| partner != NONE)
        {
            self.partner[side][block as usize] = NONE;
            self.needy[side].insert(block);
        }
    }

    fn join(&mut self, side: usize, line: u32, other: u32) {
        let block = line as usize / 2;
        (self.kept[block], self.partner[side][block]) = (line, other / 2);
        self.needy[side].remove(block as u32);
    }
}
