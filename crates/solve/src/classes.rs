//! Blocks that must agree. A 1 that is alone in its row and its column is picked exactly when
//! either is kept, which ties two blocks together. A whole ring becomes one class this way.

use oit_core::refutation::Fact;

use crate::components::Ones;

pub struct Classes {
    /// The rows whose lone 1s joined two classes.
    pub merges: Vec<u32>,
    /// A row whose lone 1 ties a class to its own opposite.
    pub contradiction: Option<u32>,
    /// For each block, the fact about its class under which it is false.
    facts: Vec<Fact>,
    /// For each class, its lowest block, which has the class's value.
    representatives: Vec<u32>,
}

impl Classes {
    pub fn new(ones: &Ones) -> Self {
        // Union-find: until the classes are numbered, each entry is about a block that is no higher.
        let mut facts: Vec<Fact> =
            (0..ones.dimension() / 2).map(|block| Fact::new(block, false)).collect();
        let (mut merges, mut contradiction) = (Vec::new(), None);
        for row in 0..ones.dimension() {
            let Some(column) = ones.lone(row) else { continue };
            let (first, second) = (root(&mut facts, Fact(row)), root(&mut facts, Fact(column)));
            let (low, high) = (first.min(second), first.max(second));
            if low == !high {
                contradiction = Some(row);
            } else if low != high {
                facts[high.subject() as usize] = Fact(low.0 ^ u32::from(high.value()));
                merges.push(row);
            }
        }
        let mut representatives = Vec::new();
        for block in 0..facts.len() {
            facts[block] = if facts[block].subject() as usize == block {
                representatives.push(block as u32);
                Fact::new(representatives.len() as u32 - 1, false)
            } else {
                follow(&facts, facts[block])
            };
        }
        Self { merges, contradiction, facts, representatives }
    }

    pub fn count(&self) -> u32 {
        self.representatives.len() as u32
    }

    /// Restates a fact about a block as one about its class.
    #[inline]
    pub fn lift(&self, fact: Fact) -> Fact {
        follow(&self.facts, fact)
    }

    /// Each block's value, given which facts about classes hold.
    pub fn block_values(&self, holds: impl Fn(Fact) -> bool) -> Vec<bool> {
        self.facts.iter().map(|&is_false| !holds(is_false)).collect()
    }

    /// Restates a fact about a class as one about its lowest block.
    pub fn lower(&self, fact: Fact) -> Fact {
        Fact::new(self.representatives[fact.subject() as usize], fact.value())
    }
}

#[inline]
fn follow(facts: &[Fact], fact: Fact) -> Fact {
    Fact(facts[fact.subject() as usize].0 ^ u32::from(fact.value()))
}

/// Follows a fact to its root, and halves the path on the way.
fn root(facts: &mut [Fact], mut fact: Fact) -> Fact {
    while follow(facts, fact) != fact {
        let block = fact.subject() as usize;
        facts[block] = follow(facts, facts[block]);
        fact = follow(facts, fact);
    }
    fact
}
