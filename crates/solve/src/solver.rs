//! Solves a matrix by its structure: merge the blocks that must agree, compile the small
//! components to clauses, and leave the large ones to incremental matching.

use oit_core::bipartite::perfect_matching;
use oit_core::matrix::{kept_index, starred_index};
use oit_core::refutation::{Fact, Refutation, Side, Step};
use oit_core::{Matching, Matrix};

use crate::classes::Classes;
use crate::compile::Compiler;
use crate::components::{Ones, SIDES};
use crate::engine::Engine;
use crate::hall::Hall;
use crate::walk::Walk;
use crate::{Answer, Watch};

const FIRST_ALLOWANCE: u64 = 16;
const MOVES_PER_CONFLICT: u32 = 30_000;

pub struct Solver<'a> {
    matrix: &'a Matrix,
    ones: Ones<'a>,
    classes: Classes,
    engine: Engine<'a>,
    hall: Option<Hall>,
    /// Takes turns with the engine on a tangled matrix.
    walk: Option<Walk>,
}

impl<'a> Solver<'a> {
    /// Finds the structure, in time that follows the size of the matrix.
    pub fn new(matrix: &'a Matrix, watch: Watch<'a>) -> Self {
        let ones = Ones::new(matrix);
        let classes = Classes::new(&ones);
        let mut engine = Engine::new(classes.count(), watch).recording();
        if classes.paradox.is_some() {
            engine.add([]);
        }
        let complete = for_each_obstacle(&ones, &classes, &mut |_, _, clause| {
            engine.add(clause.iter().map(|&fact| classes.lift(fact)));
        });
        let hall = (!complete).then(|| Hall::new(&ones, &classes, engine.literals()));
        // The walk knows nothing of classes, so it is no use where blocks are mostly tied together.
        let walk = (!complete && 2 * classes.count() > matrix.blocks())
            .then(|| Walk::new(matrix.blocks()));
        Self { matrix, ones, classes, engine, hall, walk }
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
        self.walk = None;
        let differs = (0..).zip(values).map(|(block, &value)| Fact::new(block, !value));
        self.engine.add(differs.map(|fact| self.classes.lift(fact)));
    }

    pub fn conflicts(&self) -> u64 {
        self.engine.conflicts()
    }

    /// The blocks' values in a solution, if there is one. The outer `None` means stopped.
    pub(crate) fn search(&mut self) -> Option<Option<Vec<bool>>> {
        let mut allowance = FIRST_ALLOWANCE;
        let solvable = loop {
            self.engine.allow(if self.walk.is_some() { allowance } else { u64::MAX });
            let verdict = match &mut self.hall {
                Some(hall) => self.engine.solve_with(hall, &[]),
                None => self.engine.solve(&[]),
            };
            if let Some(solvable) = verdict {
                break solvable;
            }
            for _ in 0..allowance {
                let walk = self.walk.as_mut().filter(|_| self.engine.may_go_on())?;
                if let Some(values) = walk.advance(&self.ones, MOVES_PER_CONFLICT) {
                    return Some(Some(values));
                }
            }
            allowance *= 2;
        };
        let value = |block| self.engine.holds(self.classes.lift(Fact::new(block, true)));
        Some(solvable.then(|| (0..self.matrix.blocks()).map(value).collect()))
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
