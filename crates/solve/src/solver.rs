//! Solves a matrix by its structure: merge the blocks that must agree, compile the small
//! components to clauses, and leave the large ones to incremental matching.

use oit_core::bipartite::perfect_matching;
use oit_core::matrix::{kept_index, starred_index};
use oit_core::refutation::{Fact, Refutation, Step};
use oit_core::{Matching, Matrix};

use crate::classes::Classes;
use crate::compile::{Compiled, compile, visit_obstacles};
use crate::components::Ones;
use crate::engine::Engine;
use crate::hall::Hall;
use crate::probsat::ProbSat;
use crate::walk::Walk;
use crate::watch::{Outcome, Stopped, Watch};

/// The conflicts in the engine's first turn.
const FIRST_BUDGET: u64 = 16;
const MOVES_PER_CONFLICT: u32 = 30_000;
/// Times the root of the engine's budget. Flips succeed early if at all, so their share falls.
const FLIPS: u32 = 300;

pub struct Solver<'a> {
    matrix: &'a Matrix,
    ones: Ones<'a>,
    classes: Classes,
    engine: Engine<'a>,
    /// Present if some component did not compile.
    hall: Option<Hall>,
    local_search: Option<LocalSearch>,
}

/// It takes turns with the engine. It can only say yes, and often says it first.
enum LocalSearch {
    ProbSat(Box<ProbSat>),
    Walk(Walk),
}

impl<'a> Solver<'a> {
    /// Finds the structure, in time that follows the size of the matrix.
    pub fn new(matrix: &'a Matrix, watch: Watch<'a>) -> Self {
        let ones = Ones::new(matrix);
        let classes = Classes::new(&ones);
        let Compiled { clauses, is_complete } = compile(&ones, &classes);
        let new_engine = if is_complete { Engine::with_rare_restarts } else { Engine::new };
        let mut engine = new_engine(classes.count(), watch).recording();
        if classes.contradiction.is_some() {
            engine.add([]);
        }
        for clause in 0..clauses.count() {
            engine.add(clauses.get(clause).iter().copied().map(Fact));
        }
        let hall = (!is_complete).then(|| Hall::new(&ones, &classes, engine.literals()));
        let local_search = if is_complete {
            Some(LocalSearch::ProbSat(Box::new(ProbSat::new(classes.count(), clauses))))
        } else if 2 * classes.count() > matrix.blocks() {
            Some(LocalSearch::Walk(Walk::new(matrix.blocks())))
        } else {
            // The walk knows nothing of classes, so it is no use where blocks are mostly tied.
            None
        };
        Self { matrix, ones, classes, engine, hall, local_search }
    }

    /// Leaves the search to clause learning, so that the count of conflicts measures all of it.
    pub fn learning_alone(self) -> Self {
        Self { local_search: None, ..self }
    }

    /// A matching or a refutation, unless the watch stops the search.
    pub fn solve(&mut self) -> Outcome<Matching> {
        match self.search() {
            Ok(Some(values)) => Outcome::Yes(complete(self.matrix, &values)),
            Ok(None) => Outcome::No(self.refutation()),
            Err(Stopped) => Outcome::Stopped,
        }
    }

    /// Rules out one choice of stars. A later "no" then means "no other", and proves nothing.
    pub fn exclude(&mut self, values: &[bool]) {
        self.local_search = None;
        let differs = (0..).zip(values).map(|(block, &value)| Fact::new(block, !value));
        self.engine.add(differs.map(|fact| self.classes.lift(fact)));
    }

    pub fn conflicts(&self) -> u64 {
        self.engine.conflicts()
    }

    /// The blocks' values in a solution, if there is one.
    pub(crate) fn search(&mut self) -> Result<Option<Vec<bool>>, Stopped> {
        let mut budget = FIRST_BUDGET;
        loop {
            self.engine.pause_after(if self.local_search.is_some() { budget } else { u64::MAX });
            let verdict = match &mut self.hall {
                Some(hall) => self.engine.solve_with(hall, &[]),
                None => self.engine.solve(&[]),
            };
            match verdict {
                Ok(true) => {
                    return Ok(Some(self.classes.block_values(|fact| self.engine.holds(fact))));
                }
                Ok(false) => return Ok(None),
                Err(Stopped) => self.engine.ask_watch()?,
            }
            match self.local_search.as_mut().ok_or(Stopped)? {
                LocalSearch::ProbSat(probsat) => {
                    if probsat.advance(FLIPS * budget.isqrt() as u32) {
                        return Ok(Some(self.classes.block_values(|fact| probsat.holds(fact))));
                    }
                    // Each pause costs the engine learnt clauses, so pauses soon become rare.
                    budget *= 4;
                }
                LocalSearch::Walk(walk) => {
                    for _ in 0..budget {
                        self.engine.ask_watch()?;
                        if let Some(values) = walk.advance(&self.ones, MOVES_PER_CONFLICT) {
                            return Ok(Some(values));
                        }
                    }
                    budget *= 2;
                }
            }
        }
    }

    fn refutation(&mut self) -> Refutation {
        let merges = self.classes.merges.iter().chain(&self.classes.contradiction);
        let mut steps: Vec<Step> = merges.map(|&row| Step::Merge { row }).collect();
        visit_obstacles(&self.ones, &self.classes, |side, lines, clause| {
            steps.push(Step::Hall { side, lines: lines.to_vec(), clause: clause.to_vec() });
        });
        if let Some(hall) = &mut self.hall {
            steps.append(&mut hall.steps);
        }
        for mut step in self.engine.take_steps() {
            if let Step::Learn(clause) | Step::Forget(clause) = &mut step {
                for fact in clause {
                    *fact = self.classes.lower(*fact);
                }
            }
            steps.push(step);
        }
        Refutation { steps }
    }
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
