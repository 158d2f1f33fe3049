//! Clauses, end to end in one vector, so that propagation reads few cache lines.

use oit_core::refutation::Fact;

use crate::log::Id;

/// Where a clause starts.
pub type Place = u32;

/// A clause's length, its id, its [`Rank`], and where the last search for a watch ended.
const HEADER: usize = 4;

#[derive(Default)]
pub struct Arena(Vec<Fact>);

/// What is known of a clause's worth.
#[derive(Clone, Copy, Default)]
pub struct Rank {
    /// How many levels a learnt clause spans. It is 0 for a clause that must stay.
    pub glue: u16,
    /// How many more clear-outs it is safe from.
    pub lives: u8,
    pub is_vivified: bool,
    pub is_garbage: bool,
}

impl Arena {
    pub fn add(&mut self, facts: &[Fact], id: Id, rank: Rank) -> Place {
        let place = self.0.len() as Place;
        self.0.extend([facts.len() as u32, id, 0, 2].map(Fact));
        self.0.extend(facts);
        self.set_rank(place, rank);
        place
    }

    #[inline]
    pub fn facts(&self, place: Place) -> &[Fact] {
        let start = place as usize + HEADER;
        &self.0[start..start + self.0[place as usize].index()]
    }

    /// The facts, and the position at which to resume the search for a watch.
    #[inline]
    pub fn open(&mut self, place: Place) -> (&mut [Fact], &mut u32) {
        let (header, rest) = self.0[place as usize..].split_at_mut(HEADER);
        (&mut rest[..header[0].index()], &mut header[3].0)
    }

    #[inline]
    pub fn id(&self, place: Place) -> Id {
        self.0[place as usize + 1].0
    }

    #[inline]
    pub fn rank(&self, place: Place) -> Rank {
        let [low, high, lives, flags] = self.0[place as usize + 2].0.to_le_bytes();
        Rank {
            glue: u16::from_le_bytes([low, high]),
            lives,
            is_vivified: flags & 1 != 0,
            is_garbage: flags & 2 != 0,
        }
    }

    #[inline]
    pub fn set_rank(&mut self, place: Place, rank: Rank) {
        let [low, high] = rank.glue.to_le_bytes();
        let flags = u8::from(rank.is_vivified) | u8::from(rank.is_garbage) << 1;
        self.0[place as usize + 2] = Fact(u32::from_le_bytes([low, high, rank.lives, flags]));
    }

    /// Every clause that is not garbage, oldest first.
    pub fn places(&self) -> impl Iterator<Item = Place> {
        let is_inside = |place: &Place| (*place as usize) < self.0.len();
        let next = move |&place: &Place| {
            Some(place + (HEADER + self.facts(place).len()) as u32).filter(is_inside)
        };
        std::iter::successors(Some(0).filter(is_inside), next)
            .filter(|&place| !self.rank(place).is_garbage)
    }
}
