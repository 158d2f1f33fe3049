//! What a refutation has shown so far: some clauses, and which facts are equivalent.

use oit_core::refutation::Fact;

use crate::clauses::Clauses;

/// Why a step is wrong, to follow "Step 7 is wrong: ".
pub type Reason = &'static str;

pub struct Known {
    clauses: Clauses,
    /// Union-find: for each fact, an equivalent one that is no higher.
    same_as: Vec<Fact>,
}

impl Known {
    /// Knows nothing yet about this many blocks or triples.
    pub fn new(subjects: u32) -> Self {
        let same_as = (0..2 * subjects).map(Fact).collect();
        Self { clauses: Clauses::new(subjects as usize), same_as }
    }

    pub fn is_contradictory(&self) -> bool {
        self.clauses.is_contradictory()
    }

    /// Takes it on trust that the two facts are equivalent.
    pub fn merge(&mut self, first: Fact, second: Fact) {
        let (first, second) = (self.lowest(first), self.lowest(second));
        let (low, high) = (first.min(second), first.max(second));
        if low == !high {
            self.clauses.add(Vec::new());
        } else {
            self.same_as[high.index()] = low;
            self.same_as[(!high).index()] = !low;
        }
    }

    /// Takes a clause on trust.
    pub fn add(&mut self, clause: &[Fact]) -> Result<(), Reason> {
        let clause = self.normalised(clause)?;
        self.clauses.add(clause);
        Ok(())
    }

    /// Takes a clause only if it follows by unit propagation.
    pub fn learn(&mut self, clause: &[Fact]) -> Result<(), Reason> {
        let clause = self.normalised(clause)?;
        if !self.clauses.is_contradictory() && !self.clauses.imply(&clause) {
            return Err("its clause does not follow by unit propagation");
        }
        self.clauses.add(clause);
        Ok(())
    }

    pub fn forget(&mut self, clause: &[Fact]) -> Result<(), Reason> {
        let clause = self.normalised(clause)?;
        self.clauses.forget(&clause);
        Ok(())
    }

    /// The clause in its lowest equivalent facts, sorted and without repeats.
    fn normalised(&mut self, clause: &[Fact]) -> Result<Vec<Fact>, Reason> {
        if clause.iter().any(|fact| fact.index() >= self.same_as.len()) {
            return Err("it names a block or a triple that the instance does not have");
        }
        let mut facts: Vec<Fact> = clause.iter().map(|&fact| self.lowest(fact)).collect();
        facts.sort_unstable();
        facts.dedup();
        Ok(facts)
    }

    fn lowest(&mut self, mut fact: Fact) -> Fact {
        while self.same_as[fact.index()] != fact {
            self.same_as[fact.index()] = self.same_as[self.same_as[fact.index()].index()];
            fact = self.same_as[fact.index()];
        }
        fact
    }
}
