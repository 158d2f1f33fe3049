//! A search that tries both values of many subjects before each decision, and keeps no clauses.
//!
//! Where a few hundred subjects are tangled in clauses of three, learnt clauses are long and of
//! little use, and this refutes them many times sooner. Elsewhere its tree is deep, and it gives up.

mod branch;
mod weights;

use branch::Branch;
use oit_core::refutation::Fact;
use weights::Weights;

use crate::log::{Id, Log, Proved};
use crate::watch::Stopped;

const MOST_SUBJECTS: u32 = 1_000;
/// A branch with more decisions shows that the tree is too large.
const DEEPEST: usize = 36;
/// Near the root, where a decision matters most, there are many more.
const FEWEST_CANDIDATES: usize = 30;
/// Added to each strain, so that a product with none still ranks by the other.
const LEAST_STRAIN: f32 = 0.001;
const NODES_PER_WATCH: u64 = 16;

pub struct Lookahead {
    branch: Branch,
    weights: Weights,
    /// A fact of each subject that is in some clause.
    subjects: Vec<Fact>,
}

pub enum Progress {
    /// [`Lookahead::value`] now gives a solution.
    Solved,
    /// The step that states the empty clause.
    Refuted(Id),
    Unfinished,
    Hopeless,
}

impl Lookahead {
    /// `None` unless the clauses are few, and nearly all have three facts.
    pub fn new(clauses: &[Proved], subjects: u32) -> Option<Self> {
        let count = |length| clauses.iter().filter(|clause| clause.facts.len() == length).count();
        if subjects > MOST_SUBJECTS
            || count(2) + count(3) < clauses.len()
            || 3 * count(2) > count(3)
        {
            return None;
        }
        let branch = Branch::new(clauses.to_vec(), subjects);
        let occurs = |fact: Fact| !branch.shortened_by(fact).is_empty();
        let facts = (0..subjects).map(|subject| Fact::new(subject, true));
        let used = facts.filter(|&fact| occurs(fact) || occurs(!fact)).collect();
        Some(Self { branch, weights: Weights::new(subjects), subjects: used })
    }

    /// `None` for a subject that is in no clause.
    pub fn value(&self, subject: u32) -> Option<bool> {
        let value = self.branch.value(Fact::new(subject, true));
        (value != 0).then_some(value > 0)
    }

    /// Goes on for so many nodes, while `watch` allows.
    pub fn advance(
        &mut self,
        nodes: u64,
        log: &mut Log,
        watch: &dyn Fn() -> bool,
    ) -> Result<Progress, Stopped> {
        for node in 1..=nodes {
            let candidates = self.candidates();
            if candidates.is_empty() {
                return Ok(Progress::Solved);
            } else if self.branch.depth() > DEEPEST {
                return Ok(Progress::Hopeless);
            } else if node.is_multiple_of(NODES_PER_WATCH) && !watch() {
                return Err(Stopped);
            } else if let Err(empty) = self.expand(&candidates, log) {
                return Ok(Progress::Refuted(empty.id));
            }
        }
        Ok(Progress::Unfinished)
    }

    /// The open subjects that are most worth a look, the best first.
    #[inline(never)]
    fn candidates(&mut self) -> Vec<Fact> {
        let mut open = self.subjects.clone();
        open.retain(|&fact| self.branch.value(fact) == 0);
        self.weights.refine(&self.branch, &open);
        let order = |left: &Fact, right: &Fact| {
            self.weights.tension(*right).total_cmp(&self.weights.tension(*left))
        };
        let wanted = FEWEST_CANDIDATES + open.len() / (2 + 2 * self.branch.depth());
        if wanted < open.len() {
            open.select_nth_unstable_by(wanted, order);
            open.truncate(wanted);
        }
        open.sort_unstable_by(order);
        open
    }

    /// Settles the candidates of which one value fails, or else decides the one whose two values
    /// strain the clauses most. The error is the empty clause.
    #[inline(never)]
    fn expand(&mut self, candidates: &[Fact], log: &mut Log) -> Result<(), Proved> {
        let depth = self.branch.depth();
        let mut best: Option<(f32, Fact)> = None;
        let mut has_settled = false;
        for &fact in candidates {
            if self.branch.value(fact) != 0 {
                continue;
            } else if let Some(if_true) = self.look(fact, log)?
                && let Some(if_false) = self.look(!fact, log)?
            {
                let score = (if_true + LEAST_STRAIN) * (if_false + LEAST_STRAIN);
                if best.is_none_or(|(most, _)| score > most) {
                    // The gentler value is likelier to lead to a solution.
                    best = Some((score, if if_true < if_false { fact } else { !fact }));
                }
            } else if self.branch.depth() < depth {
                return Ok(());
            } else {
                has_settled = true;
            }
        }
        if let Some((_, fact)) = best.filter(|_| !has_settled)
            && let Err(conflict) = self.branch.decide(fact, |_| {})
        {
            self.branch.recover(conflict, log)?;
        }
        Ok(())
    }

    /// The strain that `fact` would add. If it fails instead, the branch has moved on without it.
    fn look(&mut self, fact: Fact, log: &mut Log) -> Result<Option<f32>, Proved> {
        let mut strain = 0.0;
        match self.branch.decide(fact, |rest| strain += self.weights.strain(rest)) {
            Ok(()) => Ok(self.branch.retract().map(|_| strain)),
            Err(conflict) => self.branch.recover(conflict, log).map(|()| None),
        }
    }
}
