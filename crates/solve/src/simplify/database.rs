//! Clauses with the lists of where each fact occurs, kept free of units and of subsumed clauses.

use oit_core::refutation::Fact;

use crate::log::{Id, Log, Proved};

/// A fact in more clauses than this is not searched for those that a new one subsumes.
const MOST_COMPARED: usize = 1_000;

pub struct Database<'a> {
    pub log: &'a mut Log,
    /// `None` once it has been removed. The facts of each are sorted.
    clauses: Vec<Option<Proved>>,
    /// A bit for each subject of a clause, modulo 64, which rules out most comparisons.
    signatures: Vec<u64>,
    occurrences: Vec<Vec<u32>>,
    /// How many clauses have been compared with the others.
    compared: usize,
    /// Subjects whose clauses have changed since they were last looked at.
    pub touched: Vec<bool>,
    pub is_refuted: bool,
    /// The work so far, in facts read.
    pub ticks: u64,
}

impl<'a> Database<'a> {
    pub fn new(subjects: usize, log: &'a mut Log) -> Self {
        Self {
            log,
            clauses: Vec::new(),
            signatures: Vec::new(),
            occurrences: vec![Vec::new(); 2 * subjects],
            compared: 0,
            touched: vec![false; subjects],
            is_refuted: false,
            ticks: 0,
        }
    }

    pub fn add(&mut self, mut clause: Proved) {
        clause.facts.sort_unstable();
        self.is_refuted |= clause.facts.is_empty();
        for fact in &clause.facts {
            self.occurrences[fact.index()].push(self.clauses.len() as u32);
            self.touched[fact.subject() as usize] = true;
        }
        self.signatures
            .push(clause.facts.iter().fold(0, |bits, fact| bits | 1 << (fact.subject() % 64)));
        self.clauses.push(Some(clause));
    }

    pub fn derive(&mut self, facts: Vec<Fact>, hints: [Id; 2]) {
        let id = self.log.derive(&facts, hints);
        self.add(Proved { facts, id });
    }

    pub fn remove(&mut self, index: u32) -> Option<Proved> {
        let clause = self.clauses[index as usize].take()?;
        for fact in &clause.facts {
            self.ticks += self.occurrences[fact.index()].len() as u64 / 8;
            self.occurrences[fact.index()].retain(|&other| other != index);
            self.touched[fact.subject() as usize] = true;
        }
        Some(clause)
    }

    /// The positions of the clauses that list `fact`.
    pub fn with(&self, fact: Fact) -> &[u32] {
        &self.occurrences[fact.index()]
    }

    /// The clauses that name `subject`: those that say true, and then those that say false.
    pub fn about(&self, subject: u32) -> impl Iterator<Item = u32> + Clone {
        [true, false]
            .into_iter()
            .flat_map(move |value| self.with(Fact::new(subject, value)))
            .copied()
    }

    pub fn count_about(&self, subject: u32) -> usize {
        self.with(Fact::new(subject, true)).len() + self.with(Fact::new(subject, false)).len()
    }

    pub fn get(&self, index: u32) -> &Proved {
        self.clauses[index as usize].as_ref().expect("the lists hold only live clauses")
    }

    pub fn into_clauses(self) -> Vec<Proved> {
        self.clauses.into_iter().flatten().collect()
    }

    /// Lets each new clause remove those that it subsumes, and shorten those that it nearly does.
    /// A unit does this to all the clauses of its subject, which is unit propagation.
    pub fn subsume(&mut self, deadline: u64) {
        while self.compared < self.clauses.len() && !self.is_refuted && self.ticks < deadline {
            let index = self.compared as u32;
            self.compared += 1;
            let Some(clause) = self.clauses[index as usize].clone() else { continue };
            let Some(rarest) = clause
                .facts
                .iter()
                .map(|fact| fact.subject())
                .min_by_key(|&subject| self.count_about(subject))
            else {
                continue;
            };
            if clause.facts.len() > 1 && self.count_about(rarest) > MOST_COMPARED {
                continue;
            }
            self.ticks += self.count_about(rarest) as u64;
            let may_contain = |&other: &u32| {
                other != index
                    && self.signatures[index as usize] & !self.signatures[other as usize] == 0
            };
            for other in self.about(rarest).filter(may_contain).collect::<Vec<_>>() {
                self.compare(&clause, other);
            }
        }
    }

    fn compare(&mut self, small: &Proved, index: u32) {
        let large = &self.get(index).facts;
        let mut missing = small.facts.iter().filter(|fact| large.binary_search(fact).is_err());
        match (missing.next(), missing.next()) {
            (None, _) => _ = self.remove(index),
            (Some(&opposed), None) if large.binary_search(&!opposed).is_ok() => {
                if let Some(Proved { mut facts, id }) = self.remove(index) {
                    facts.retain(|&fact| fact != !opposed);
                    self.derive(facts, [small.id, id]);
                }
            }
            _ => {}
        }
    }
}
