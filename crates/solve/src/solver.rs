//! Solves a matrix by its structure: merge the blocks that must agree, compile the small
//! components to clauses, and leave the large ones to incremental matching.

use oit_core::bipartite::perfect_matching;
use oit_core::matrix::{kept_index, starred_index};
use oit_core::refutation::Fact;
use oit_core::{Matching, Matrix};

use crate::cdcl::{Cdcl, Theory, Trail};
use crate::classes::Classes;
use crate::compile::{Compiled, compile};
use crate::components::Ones;
use crate::counting::Counting;
use crate::hall::Hall;
use crate::handshake::odd_component;
use crate::log::{Log, Proved};
use crate::lookahead::{Lookahead, Progress};
use crate::parity::{self, Finding};
use crate::probsat::ProbSat;
use crate::simplify::{Eliminated, Simplifier};
use crate::walk::Walk;
use crate::watch::{Outcome, Stopped, Watch};

/// The conflicts in the first turn of clause learning. Each turn has twice as many as the last.
const FIRST_BUDGET: u64 = 16;
/// The other searches' shares of a turn, for each conflict in its budget.
const NODES_PER_CONFLICT: u64 = 8;
const MOVES_PER_BLOCK: u32 = 10;
const FLIPS_PER_CONFLICT: u64 = 6;
/// Local search makes no more moves than this between two calls of the watch.
const MOST_MOVES: u32 = 30_000;
/// Local search is at its best on the clauses that suit looking ahead.
const FLIPS_BESIDE_LOOKAHEAD: u64 = 200;
/// Times the root of the budget. Flips succeed early if at all, so this share falls.
const EARLY_FLIPS: u64 = 200;
/// The turns before which the clauses are simplified, each with the clauses that a subject may cost.
const SIMPLIFICATIONS: [(u32, usize); 4] = [(5, 0), (9, 4), (12, 8), (14, 16)];
/// Counting is given up once it has had this many conflicts to prove itself, if it has found fewer
/// than one in so many of them.
const PROBATION: u64 = 2_000;
const CONFLICTS_PER_COUNT: u64 = 20;

pub struct Solver<'a> {
    matrix: &'a Matrix,
    ones: Ones<'a>,
    classes: Classes,
    cdcl: Cdcl,
    theories: Theories,
    local_search: Option<LocalSearch>,
    lookahead: Option<Lookahead>,
    eliminated: Eliminated,
    /// Whether it may count and simplify.
    is_clever: bool,
    watch: Watch<'a>,
}

/// It takes turns with clause learning. It can only say yes, and often says it first.
enum LocalSearch {
    ProbSat(Box<ProbSat>),
    Walk(Walk),
}

struct Theories {
    /// Present if some component did not compile.
    hall: Option<Hall>,
    counting: Option<Counting>,
}

impl<'a> Solver<'a> {
    /// Finds the structure, in time that follows the size of the matrix.
    pub fn new(matrix: &'a Matrix, watch: Watch<'a>) -> Self {
        let ones = Ones::new(matrix);
        let classes = Classes::new(&ones);
        let Compiled { clauses, sources, obstacles, is_complete } = compile(&ones, &classes);
        let mut cdcl = Cdcl::new(classes.count(), Log::after(obstacles));
        let mut facts = Vec::new();
        for (clause, id) in (0..).zip(sources) {
            facts.clear();
            facts.extend(clauses.get(clause).iter().copied().map(Fact));
            cdcl.add(&facts, id);
        }
        let theories =
            Theories { hall: (!is_complete).then(|| Hall::new(&ones, &classes)), counting: None };
        let local_search = if is_complete {
            Some(LocalSearch::ProbSat(Box::new(ProbSat::new(classes.count(), clauses))))
        } else if 2 * classes.count() > matrix.blocks() {
            Some(LocalSearch::Walk(Walk::new(matrix.blocks())))
        } else {
            // The walk knows nothing of classes, so it is no use where blocks are mostly tied.
            None
        };
        let eliminated = Eliminated::none(classes.count());
        Self {
            matrix,
            ones,
            classes,
            cdcl,
            theories,
            local_search,
            lookahead: None,
            eliminated,
            is_clever: true,
            watch,
        }
    }

    /// Leaves the search to clause learning, so that the count of conflicts measures all of it.
    pub fn learning_alone(self) -> Self {
        Self { local_search: None, is_clever: false, ..self }
    }

    /// A matching or a refutation, unless the watch stops the search.
    pub fn solve(&mut self) -> Outcome<Matching> {
        match self.search() {
            Ok(Some(values)) => Outcome::Yes(complete(self.matrix, &values)),
            Ok(None) => Outcome::No(self.cdcl.log.refutation(&self.ones, &self.classes)),
            Err(Stopped) => Outcome::Stopped,
        }
    }

    /// Rules out one choice of stars. A later "no" then means "no other", and proves nothing.
    pub fn exclude(&mut self, values: &[bool]) {
        (self.local_search, self.lookahead, self.is_clever) = (None, None, false);
        self.cdcl.log.is_off = true;
        self.cdcl.rewind(&mut self.theories);
        if self.eliminated.is_gone.contains(&true) {
            let clauses = [self.cdcl.clauses(), self.eliminated.undo()].concat();
            self.cdcl.replace_clauses(clauses, &self.eliminated.is_gone);
        }
        let mut differs: Vec<Fact> = (0..)
            .zip(values)
            .map(|(block, &value)| self.classes.lift(Fact::new(block, !value)))
            .collect();
        differs.sort_unstable();
        differs.dedup();
        self.cdcl.add(&differs, 0);
    }

    pub fn conflicts(&self) -> u64 {
        self.cdcl.conflicts
    }

    /// The blocks' values in a solution, if there is one.
    pub(crate) fn search(&mut self) -> Result<Option<Vec<bool>>, Stopped> {
        if self.classes.contradiction.is_some() {
            return Ok(None);
        }
        for turn in 0.. {
            if self.is_clever {
                self.prepare(turn);
            }
            let budget = FIRST_BUDGET << turn.min(40);
            match self.cdcl.solve(&mut self.theories, budget, self.watch)? {
                Some(true) => return Ok(Some(self.solution())),
                Some(false) => break,
                None if !(self.watch)(self.conflicts()) => return Err(Stopped),
                None => {}
            }
            if let Some(values) = self.search_locally(budget)? {
                return Ok(Some(values));
            } else if let Some(values) = self.look_ahead(budget)? {
                return Ok(Some(values));
            }
        }
        Ok(None)
    }

    fn prepare(&mut self, turn: u32) {
        let conflicts = self.conflicts();
        self.theories.counting.take_if(|counting| {
            conflicts > PROBATION && counting.conflicts * CONFLICTS_PER_COUNT < conflicts
        });
        if turn == 0 {
            self.survey();
        } else if let Some(&(_, slack)) = SIMPLIFICATIONS.iter().find(|(at, _)| *at == turn)
            && self.theories.hall.is_none()
        {
            self.simplify(slack);
        }
    }

    /// Looks in the clauses for what clause learning is bad at.
    fn survey(&mut self) {
        self.cdcl.rewind(&mut self.theories);
        let (clauses, subjects) = (self.cdcl.clauses(), self.classes.count());
        if let Some(id) = odd_component(&clauses, subjects, &mut self.cdcl.log) {
            return self.cdcl.add(&[], id);
        }
        match parity::eliminate(&clauses, subjects, &mut self.cdcl.log) {
            Finding::Contradiction(id) => return self.cdcl.add(&[], id),
            Finding::Solution(values) => self.cdcl.prefer(values),
            Finding::Nothing if self.theories.hall.is_none() => {
                self.lookahead = Lookahead::new(&clauses, subjects);
            }
            Finding::Nothing => {}
        }
        self.theories.counting = Counting::find(&clauses, subjects, &mut self.cdcl.log);
    }

    fn simplify(&mut self, slack: usize) {
        let mut is_frozen = vec![false; self.classes.count() as usize];
        for subject in self.theories.counting.iter().flat_map(Counting::subjects) {
            is_frozen[subject as usize] = true;
        }
        self.cdcl.rewind(&mut self.theories);
        let (clauses, conflicts) = (self.cdcl.clauses(), self.conflicts());
        let (watch, log) = (|_| (self.watch)(conflicts), &mut self.cdcl.log);
        let simpler =
            Simplifier::new(clauses, &is_frozen, &mut self.eliminated, log, &watch).run(slack);
        // Equations that were written as other gates come out only now.
        let finding = parity::eliminate(&simpler, self.classes.count(), &mut self.cdcl.log);
        self.cdcl.replace_clauses(simpler, &self.eliminated.is_gone);
        if let Finding::Contradiction(id) = finding {
            self.cdcl.add(&[], id);
        }
    }

    fn solution(&self) -> Vec<bool> {
        let mut values: Vec<bool> = (0..self.classes.count())
            .map(|class| self.cdcl.holds(Fact::new(class, true)))
            .collect();
        self.eliminated.extend(&mut values);
        self.classes.block_values(|fact| values[fact.subject() as usize] == fact.value())
    }

    /// A refutation is handed to clause learning, which then ends at once.
    fn look_ahead(&mut self, budget: u64) -> Result<Option<Vec<bool>>, Stopped> {
        let Some(lookahead) = &mut self.lookahead else { return Ok(None) };
        let conflicts = self.cdcl.conflicts;
        let watch = || (self.watch)(conflicts);
        let progress =
            lookahead.advance(NODES_PER_CONFLICT * budget, &mut self.cdcl.log, &watch)?;
        match progress {
            Progress::Unfinished => return Ok(None),
            Progress::Hopeless => {}
            Progress::Refuted(id) => {
                self.cdcl.rewind(&mut self.theories);
                self.cdcl.add(&[], id);
            }
            Progress::Solved => {
                self.cdcl.rewind(&mut self.theories);
                // A class in none of its clauses is free, or was settled before it began.
                let holds = |fact: Fact| match lookahead.value(fact.subject()) {
                    Some(value) => value == fact.value(),
                    None => self.cdcl.holds(Fact::new(fact.subject(), true)) == fact.value(),
                };
                return Ok(Some(self.classes.block_values(holds)));
            }
        }
        self.lookahead = None;
        Ok(None)
    }

    fn search_locally(&mut self, budget: u64) -> Result<Option<Vec<bool>>, Stopped> {
        match &mut self.local_search {
            Some(LocalSearch::ProbSat(probsat)) => {
                let share = if self.lookahead.is_some() {
                    FLIPS_BESIDE_LOOKAHEAD
                } else {
                    FLIPS_PER_CONFLICT
                };
                let flips = EARLY_FLIPS * budget.isqrt() + share * budget;
                let mut is_solved = false;
                for start in (0..flips).step_by(MOST_MOVES as usize) {
                    if is_solved {
                        break;
                    } else if !(self.watch)(self.cdcl.conflicts) {
                        return Err(Stopped);
                    }
                    is_solved = probsat.advance((flips - start).min(MOST_MOVES.into()) as u32);
                }
                Ok(is_solved.then(|| self.classes.block_values(|fact| probsat.holds(fact))))
            }
            Some(LocalSearch::Walk(walk)) => {
                let moves = MOST_MOVES.min(MOVES_PER_BLOCK * self.matrix.blocks());
                for _ in 0..budget {
                    if !(self.watch)(self.cdcl.conflicts) {
                        return Err(Stopped);
                    } else if let Some(values) = walk.advance(&self.ones, moves) {
                        return Ok(Some(values));
                    }
                }
                Ok(None)
            }
            None => Ok(None),
        }
    }
}

impl Theory for Theories {
    fn check(&mut self, trail: &Trail, log: &mut Log) -> Option<Proved> {
        let counted = self.counting.as_mut().and_then(|counting| counting.check(trail, log));
        counted.or_else(|| self.hall.as_mut()?.check(trail, log))
    }

    fn backtrack(&mut self, length: usize) {
        if let Some(counting) = &mut self.counting {
            counting.backtrack(length);
        }
        if let Some(hall) = &mut self.hall {
            hall.backtrack(length);
        }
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
