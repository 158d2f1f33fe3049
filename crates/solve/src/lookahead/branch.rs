//! One branch of the look-ahead search: the facts that hold on it, and why.

use oit_core::refutation::Fact;

use crate::log::{Log, Proved};

/// The position of a clause.
pub type Reason = u32;
const DECIDED: Reason = Reason::MAX;

pub struct Branch {
    /// The clauses given, and then those that justify facts on the trail.
    clauses: Vec<Proved>,
    /// For each fact, the clauses that it shortens.
    shortened: Vec<Vec<Rest>>,
    /// For each fact: 1 if it holds, -1 if it fails, and otherwise 0.
    values: Vec<i8>,
    trail: Vec<Fact>,
    reasons: Vec<Reason>,
    levels: Vec<Level>,
    is_seen: Vec<bool>,
}

/// What is left of a clause once one fact has failed.
#[derive(Clone, Copy)]
pub struct Rest {
    pub first: Fact,
    pub second: Fact,
    clause: Reason,
}

/// How long the trail and the list of clauses were before a decision.
struct Level {
    trail: usize,
    clauses: usize,
}

impl Branch {
    /// Each clause has two or three facts.
    pub fn new(clauses: Vec<Proved>, subjects: u32) -> Self {
        // It fails from the start, and fills up the clauses of two.
        let never = Fact::new(subjects, true);
        let mut values = vec![0; 2 * subjects as usize + 2];
        (values[never.index()], values[(!never).index()]) = (-1, 1);
        let mut shortened = vec![Vec::new(); values.len()];
        for (clause, Proved { facts, .. }) in (0..).zip(&clauses) {
            for &fact in facts {
                let mut others = facts.iter().copied().filter(|&other| other != fact);
                let [first, second] = [(); 2].map(|()| others.next().unwrap_or(never));
                shortened[(!fact).index()].push(Rest { first, second, clause });
            }
        }
        Self {
            clauses,
            shortened,
            values,
            trail: Vec::new(),
            reasons: vec![DECIDED; subjects as usize],
            levels: Vec::new(),
            is_seen: vec![false; subjects as usize],
        }
    }

    #[inline]
    pub fn value(&self, fact: Fact) -> i8 {
        self.values[fact.index()]
    }

    #[inline]
    pub fn shortened_by(&self, fact: Fact) -> &[Rest] {
        &self.shortened[fact.index()]
    }

    /// How many decisions it has.
    pub fn depth(&self) -> usize {
        self.levels.len()
    }

    /// Decides `fact` and propagates. `note` is told of each clause that is left with two facts.
    #[inline]
    pub fn decide(&mut self, fact: Fact, note: impl FnMut(Rest)) -> Result<(), Reason> {
        self.levels.push(Level { trail: self.trail.len(), clauses: self.clauses.len() });
        self.propagate(fact, DECIDED, note)
    }

    /// Takes back the last decision, and returns it.
    pub fn retract(&mut self) -> Option<Fact> {
        let level = self.levels.pop()?;
        let decision = self.trail[level.trail];
        for fact in self.trail.drain(level.trail..) {
            (self.values[fact.index()], self.values[(!fact).index()]) = (0, 0);
        }
        self.clauses.truncate(level.clauses);
        Some(decision)
    }

    /// Reverses decisions until nothing fails. If none is left, returns the empty clause.
    pub fn recover(&mut self, mut conflict: Reason, log: &mut Log) -> Result<(), Proved> {
        loop {
            let lesson = self.explain(conflict, log);
            let Some(decision) = self.retract() else { return Err(lesson) };
            self.clauses.push(lesson);
            match self.propagate(!decision, self.clauses.len() as Reason - 1, |_| {}) {
                Ok(()) => return Ok(()),
                Err(next) => conflict = next,
            }
        }
    }

    /// Logs the clause that denies the last decision and the earlier facts behind `conflict`.
    fn explain(&mut self, conflict: Reason, log: &mut Log) -> Proved {
        let start = self.levels.last().map_or(0, |level| level.trail);
        let (mut facts, mut hints) = (Vec::new(), Vec::new());
        let mut resolve = |reason: Reason, is_seen: &mut [bool]| {
            let clause = &self.clauses[reason as usize];
            hints.push(clause.id);
            for fact in &clause.facts {
                is_seen[fact.subject() as usize] = true;
            }
        };
        resolve(conflict, &mut self.is_seen);
        for (position, &fact) in self.trail.iter().enumerate().rev() {
            let subject = fact.subject() as usize;
            if !self.is_seen[subject] {
                continue;
            } else if position < start || self.reasons[subject] == DECIDED {
                facts.push(!fact);
            } else {
                resolve(self.reasons[subject], &mut self.is_seen);
            }
            self.is_seen[subject] = false;
        }
        Proved { id: log.derive(&facts, hints.into_iter().rev()), facts }
    }

    #[inline]
    fn propagate(
        &mut self,
        fact: Fact,
        reason: Reason,
        mut note: impl FnMut(Rest),
    ) -> Result<(), Reason> {
        let Self { values, trail, reasons, shortened, .. } = self;
        let mut next = trail.len();
        let mut assign = |fact: Fact, reason, values: &mut [i8], trail: &mut Vec<Fact>| {
            (values[fact.index()], values[(!fact).index()]) = (1, -1);
            reasons[fact.subject() as usize] = reason;
            trail.push(fact);
        };
        assign(fact, reason, values, trail);
        while let Some(&fact) = trail.get(next) {
            next += 1;
            for &rest in &shortened[fact.index()] {
                let (first, second) = (values[rest.first.index()], values[rest.second.index()]);
                if first + second == -2 {
                    return Err(rest.clause);
                } else if first + second == -1 {
                    let open = if first == 0 { rest.first } else { rest.second };
                    assign(open, rest.clause, values, trail);
                } else if first | second == 0 {
                    note(rest);
                }
            }
        }
        Ok(())
    }
}
