//! Solves a matrix by its structure: merge the blocks that must agree, compile the small
//! components to clauses, and leave the large ones to incremental matching.

use oit_core::bipartite::perfect_matching;
use oit_core::matrix::{kept_index, starred_index};
use oit_core::refutation::{Fact, Refutation, Side, Step};
use oit_core::{Lists, Matching, Matrix};

use crate::classes::Classes;
use crate::compile::Compiler;
use crate::components::{Ones, SIDES};
use crate::engine::Engine;
use crate::flips::Flips;
use crate::hall::Hall;
use crate::walk::Walk;
use crate::{Answer, Watch};

/// The conflicts in the engine's first turn.
const FIRST_ALLOWANCE: u64 = 16;
const MOVES_PER_CONFLICT: u32 = 30_000;
/// Times the root of the engine's allowance. Flips succeed early if at all, so their share falls.
const FLIPS: u32 = 300;

pub struct Solver<'a> {
    matrix: &'a Matrix,
    ones: Ones<'a>,
    classes: Classes,
    engine: Engine<'a>,
    hall: Option<Hall>,
    scout: Option<Scout>,
}

/// A local search that takes turns with the engine. It can only say yes, and often says it first.
enum Scout {
    Flips(Box<Flips>),
    Walk(Walk),
}

impl<'a> Solver<'a> {
    /// Finds the structure, in time that follows the size of the matrix.
    pub fn new(matrix: &'a Matrix, watch: Watch<'a>) -> Self {
        let ones = Ones::new(matrix);
        let classes = Classes::new(&ones);
        let (clauses, is_complete) = class_clauses(&ones, &classes);
        let engine = if is_complete { Engine::steady } else { Engine::new };
        let mut engine = engine(classes.count(), watch).recording();
        if classes.paradox.is_some() {
            engine.add([]);
        }
        (0..clauses.count()).for_each(|it| engine.add(clauses.get(it).iter().copied().map(Fact)));
        let hall = (!is_complete).then(|| Hall::new(&ones, &classes, engine.literals()));
        let scout = if is_complete {
            Some(Scout::Flips(Box::new(Flips::new(classes.count(), clauses))))
        } else {
            // The walk knows nothing of classes, so it is no use where blocks are mostly tied.
            (2 * classes.count() > matrix.blocks()).then(|| Scout::Walk(Walk::new(matrix.blocks())))
        };
        Self { matrix, ones, classes, engine, hall, scout }
    }

    /// Leaves the search to clause learning, so that the count of conflicts measures all of it.
    pub fn learning_alone(self) -> Self {
        Self { scout: None, ..self }
    }

    pub fn solve(&mut self) -> Answer<Matching> {
        match self.search() {
            None => Answer::Stopped,
            Some(None) => Answer::No(self.refutation()),
            Some(Some(values)) => Answer::Yes(complete(self.matrix, &values)),
        }
    }

    /// Rules out one choice of stars. A later "no" then means "no other", and proves nothing.
    pub fn exclude(&mut self, values: &[bool]) {
        self.scout = None;
        let differs = (0..).zip(values).map(|(block, &value)| Fact::new(block, !value));
        self.engine.add(differs.map(|fact| self.classes.lift(fact)));
    }

    pub fn conflicts(&self) -> u64 {
        self.engine.conflicts()
    }

    /// The blocks' values in a solution, if there is one. The outer `None` means stopped.
    pub(crate) fn search(&mut self) -> Option<Option<Vec<bool>>> {
        let mut allowance = FIRST_ALLOWANCE;
        loop {
            self.engine.allow(if self.scout.is_some() { allowance } else { u64::MAX });
            let verdict = match &mut self.hall {
                Some(hall) => self.engine.solve_with(hall, &[]),
                None => self.engine.solve(&[]),
            };
            if let Some(solvable) = verdict {
                let values =
                    || block_values(self.matrix, &self.classes, |it| self.engine.holds(it));
                return Some(solvable.then(values));
            }
            match self.scout.as_mut().filter(|_| self.engine.may_go_on())? {
                Scout::Flips(flips) => {
                    if let Some(values) = flips.advance(FLIPS * allowance.isqrt() as u32) {
                        let holds = |it: Fact| values[it.subject() as usize] == it.value();
                        return Some(Some(block_values(self.matrix, &self.classes, holds)));
                    }
                    // Each pause costs the engine learnt clauses, so pauses soon become rare.
                    allowance *= 4;
                }
                Scout::Walk(walk) => {
                    let mut turns = (0..allowance).take_while(|_| self.engine.may_go_on());
                    let found = turns.find_map(|_| walk.advance(&self.ones, MOVES_PER_CONFLICT));
                    if found.is_some() {
                        return Some(found);
                    }
                    allowance *= 2;
                }
            }
        }
    }

    fn refutation(&mut self) -> Refutation {
        let merges = self.classes.merges.iter().chain(&self.classes.paradox);
        let mut steps: Vec<Step> = merges.map(|&row| Step::Merge { row }).collect();
        for_each_obstacle(&self.ones, &self.classes, &mut |side, lines, clause| {
            steps.push(Step::Hall { side, lines: lines.to_vec(), clause: clause.to_vec() });
        });
        steps.extend(self.hall.iter_mut().flat_map(|hall| hall.steps.drain(..)));
        for mut step in self.engine.take_steps() {
            if let Step::Learn(clause) | Step::Forget(clause) = &mut step {
                clause.iter_mut().for_each(|fact| *fact = self.classes.lower(*fact));
            }
            steps.push(step);
        }
        Refutation { steps }
    }
}

/// The obstacles as clauses about classes, and whether they say everything that the components do.
fn class_clauses(ones: &Ones, classes: &Classes) -> (Lists, bool) {
    let (mut clauses, mut facts) = (Lists::default(), Vec::new());
    let is_complete = for_each_obstacle(ones, classes, &mut |_, _, clause| {
        facts.clear();
        facts.extend(clause.iter().map(|&fact| classes.lift(fact)));
        facts.sort_unstable();
        facts.dedup();
        if !facts.windows(2).any(|pair| pair[0] == !pair[1]) {
            clauses.push(facts.iter().map(|fact| fact.0));
        }
    });
    (clauses, is_complete)
}

fn block_values(matrix: &Matrix, classes: &Classes, holds: impl Fn(Fact) -> bool) -> Vec<bool> {
    (0..matrix.blocks()).map(|block| holds(classes.lift(Fact::new(block, true)))).collect()
}

/// Visits sets of lines that can run short of partners, each with the clause that prevents it.
/// Returns whether those clauses say everything that the components do.
fn for_each_obstacle(
    ones: &Ones,
    classes: &Classes,
    visit: &mut impl FnMut(Side, &[u32], &[Fact]),
) -> bool {
    let mut compiler = Compiler::default();
    let (mut lines, mut clause) = (Vec::new(), Vec::new());
    let mut complete = true;
    ones.for_each_component(|component, places| {
        let Some(obstacles) = compiler.compile(ones, classes, component, &places[1]) else {
            complete = false;
            for side in SIDES {
                for &line in &component[side as usize] {
                    clause.clear();
                    clause.push(!Fact(line));
                    clause.extend(ones.partners(side, line).iter().copied().map(Fact));
                    visit(side, &[line], &clause);
                }
            }
            return;
        };
        for obstacle in obstacles {
            let side = obstacle.side as usize;
            lines.clear();
            lines.extend(obstacle.lines.iter().map(|&place| component[side][place as usize]));
            clause.clear();
            clause.extend(lines.iter().map(|&line| !Fact(line)));
            clause
                .extend(obstacle.starred.iter().map(|&it| Fact(component[1 - side][it as usize])));
            visit(obstacle.side, &lines, &clause);
        }
    });
    complete
}

/// Fills in the 1s once the stars are known to leave a matching.
fn complete(matrix: &Matrix, values: &[bool]) -> Matching {
    let minor = matrix.minor(values);
    let partners = perfect_matching(&minor).expect("the search has ruled out every obstacle");
    let mut columns = vec![0; matrix.dimension() as usize];
    for ((block, &value), partner) in (0..).zip(values).zip(partners) {
        columns[starred_index(block, value) as usize] = starred_index(block, value);
        columns[kept_index(block, value) as usize] = kept_index(partner, values[partner as usize]);
    }
    Matching(columns)
}
