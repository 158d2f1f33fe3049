//! What a refutation has shown so far: what each step states, and which facts are equivalent.

use std::collections::{BTreeMap, BTreeSet};

use oit_core::Lists;
use oit_core::refutation::{Fact, LONGEST_ODD, StepId};

use crate::clauses::Clauses;

/// Why a step is wrong, to follow "Step 7 is wrong: ".
pub type Reason = &'static str;

/// Each method that takes a step must be called once for it, in order.
pub struct Known {
    /// Each step's facts, as their lowest equivalents, and what it says of them.
    stated: Lists,
    kinds: Vec<Kind>,
    /// Holds the clauses of the first `propagating` steps, and every unit. Hinted steps do without
    /// it, so it catches up only when it is needed.
    clauses: Clauses,
    propagating: u32,
    /// Union-find: for each fact, an equivalent one that is no higher.
    same_as: Vec<Fact>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    AtLeastOne,
    AtMostOne,
    Odd,
    Nothing,
}

impl Known {
    /// Knows nothing yet about this many blocks or triples.
    pub fn new(subjects: u32) -> Self {
        Self {
            stated: Lists::default(),
            kinds: Vec::new(),
            clauses: Clauses::new(subjects as usize),
            propagating: 0,
            same_as: (0..2 * subjects).map(Fact).collect(),
        }
    }

    pub fn is_contradictory(&mut self) -> bool {
        if !self.clauses.is_contradictory() {
            self.catch_up();
        }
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
        self.state(Kind::Nothing, Vec::new());
    }

    /// Takes a clause on trust.
    pub fn add(&mut self, clause: &[Fact]) -> Result<(), Reason> {
        let clause = sorted(self.lowered(clause)?);
        self.state(Kind::AtLeastOne, clause);
        Ok(())
    }

    /// Takes a clause only if it follows by unit propagation.
    pub fn learn(&mut self, clause: &[Fact]) -> Result<(), Reason> {
        let clause = self.lowered(clause)?;
        if !self.is_contradictory() && !self.clauses.imply(&clause) {
            return Err("its clause does not follow by unit propagation");
        }
        self.state(Kind::AtLeastOne, clause);
        Ok(())
    }

    pub fn derive(&mut self, clause: &[Fact], hints: &[StepId]) -> Result<(), Reason> {
        let clause = self.lowered(clause)?;
        self.require(hints, Kind::AtLeastOne)?;
        let hinted = hints.iter().map(|&hint| self.stated.get(hint));
        if !self.clauses.is_contradictory() && !self.clauses.imply_by(&clause, hinted) {
            return Err("its clause does not follow from its hints");
        }
        self.state(Kind::AtLeastOne, clause);
        Ok(())
    }

    pub fn group(&mut self, facts: &[Fact]) -> Result<(), Reason> {
        let facts = self.lowered(facts)?;
        if !self.is_contradictory() && !self.are_exclusive(&facts) {
            return Err("unit propagation lets two of its facts hold");
        }
        self.state(Kind::AtMostOne, facts);
        Ok(())
    }

    /// If no fact that can hold is in more needs than groups, there cannot be more needs than groups.
    pub fn count(
        &mut self,
        needs: &[StepId],
        groups: &[StepId],
        clause: &[Fact],
    ) -> Result<(), Reason> {
        let clause = sorted(self.lowered(clause)?);
        self.require(needs, Kind::AtLeastOne)?;
        self.require(groups, Kind::AtMostOne)?;
        let mut surplus: BTreeMap<Fact, i64> = BTreeMap::new();
        for (steps, weight) in [(needs, 1), (groups, -1)] {
            for &fact in steps.iter().flat_map(|&step| self.stated.get(step)) {
                *surplus.entry(Fact(fact)).or_default() += weight;
            }
        }
        let can_hold =
            |fact: &Fact| clause.binary_search(fact).is_err() && !self.clauses.fails(*fact);
        if needs.len() <= groups.len() {
            return Err("it has no more needs than groups");
        } else if !self.clauses.is_contradictory()
            && surplus.iter().any(|(fact, &count)| count > 0 && can_hold(fact))
        {
            return Err("a fact could meet a need outside its groups");
        }
        self.state(Kind::AtLeastOne, clause);
        Ok(())
    }

    pub fn odd(&mut self, facts: &[Fact]) -> Result<(), Reason> {
        let facts = self.lowered(facts)?;
        if facts.len() > LONGEST_ODD {
            if !(self.is_contradictory()
                || self.clauses.imply(&facts) && self.are_exclusive(&facts))
            {
                return Err(
                    "it is long, and unit propagation does not show that just one fact holds",
                );
            }
            self.state(Kind::Odd, facts);
            return Ok(());
        }
        for case in (0..1u32 << facts.len()).filter(|case| case.count_ones() % 2 == 0) {
            let denial: Vec<Fact> = (0..)
                .zip(&facts)
                .map(|(place, &fact)| if case >> place & 1 == 1 { !fact } else { fact })
                .collect();
            if !self.is_contradictory() && !self.clauses.imply(&denial) {
                return Err("unit propagation lets an even number of its facts hold");
            }
        }
        self.state(Kind::Odd, facts);
        Ok(())
    }

    pub fn sum(&mut self, steps: &[StepId]) -> Result<(), Reason> {
        self.require(steps, Kind::Odd)?;
        let (mut left, mut is_odd) = (BTreeSet::new(), steps.len() % 2 == 1);
        for fact in steps.iter().flat_map(|&step| self.stated.get(step)).map(|&fact| Fact(fact)) {
            is_odd ^= !fact.value();
            if !left.remove(&fact.subject()) {
                left.insert(fact.subject());
            }
        }
        if !left.is_empty() || !is_odd {
            return Err("its steps do not add up to 0 = 1");
        }
        self.state(Kind::AtLeastOne, Vec::new());
        Ok(())
    }

    pub fn forget(&mut self, clause: &[Fact]) -> Result<(), Reason> {
        let clause = sorted(self.lowered(clause)?);
        self.catch_up();
        self.clauses.forget(&clause);
        self.state(Kind::Nothing, Vec::new());
        Ok(())
    }

    fn are_exclusive(&mut self, facts: &[Fact]) -> bool {
        (0..facts.len()).all(|place| self.clauses.excludes(facts[place], &facts[place + 1..]))
    }

    fn state(&mut self, kind: Kind, facts: Vec<Fact>) {
        self.stated.push(facts.iter().map(|fact| fact.0));
        self.kinds.push(kind);
        if kind == Kind::AtLeastOne && facts.len() <= 1 {
            self.clauses.add(facts);
        }
    }

    fn require(&self, steps: &[StepId], kind: Kind) -> Result<(), Reason> {
        let is_fit = |&step: &StepId| self.kinds.get(step as usize) == Some(&kind);
        steps
            .iter()
            .all(is_fit)
            .then_some(())
            .ok_or("it names a step that is not earlier, or is of the wrong kind")
    }

    fn catch_up(&mut self) {
        for step in self.propagating..self.stated.count() {
            if self.kinds[step as usize] == Kind::AtLeastOne {
                self.clauses.add(sorted(self.stated.get(step).iter().copied().map(Fact).collect()));
            }
        }
        self.propagating = self.stated.count();
    }

    fn lowered(&mut self, facts: &[Fact]) -> Result<Vec<Fact>, Reason> {
        if facts.iter().any(|fact| fact.index() >= self.same_as.len()) {
            return Err("it names a block or a triple that the instance does not have");
        }
        Ok(facts.iter().map(|&fact| self.lowest(fact)).collect())
    }

    fn lowest(&mut self, mut fact: Fact) -> Fact {
        while self.same_as[fact.index()] != fact {
            self.same_as[fact.index()] = self.same_as[self.same_as[fact.index()].index()];
            fact = self.same_as[fact.index()];
        }
        fact
    }
}

fn sorted(mut clause: Vec<Fact>) -> Vec<Fact> {
    clause.sort_unstable();
    clause.dedup();
    clause
}
