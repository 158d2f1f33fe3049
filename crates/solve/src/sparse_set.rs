//! A set of small numbers that can be added to, taken from and drawn from in constant time.

use fastrand::Rng;

pub struct SparseSet {
    members: Vec<u32>,
    /// Where each member lies in `members`.
    places: Vec<u32>,
}

impl SparseSet {
    /// Holds every number below `count`.
    pub fn full(count: u32) -> Self {
        Self { members: (0..count).collect(), places: (0..count).collect() }
    }

    pub fn len(&self) -> usize {
        self.members.len()
    }

    pub fn draw(&self, rng: &mut Rng) -> Option<u32> {
        self.members.get(rng.u32(..self.len().max(1) as u32) as usize).copied()
    }

    /// `number` must not be a member.
    pub fn insert(&mut self, number: u32) {
        self.places[number as usize] = self.len() as u32;
        self.members.push(number);
    }

    /// `member` must be one.
    pub fn remove(&mut self, member: u32) {
        let place = self.places[member as usize];
        self.members.swap_remove(place as usize);
        if let Some(&moved) = self.members.get(place as usize) {
            self.places[moved as usize] = place;
        }
    }
}
