//! batsat, set up to keep a refutation and to obey a [`Watch`]. It serves the searches that need
//! assumptions or no theory: for a cover, a clash or a gadget.

use std::cell::Cell;

use batsat::{Callbacks, ClauseKind, Lit, SolverInterface, SolverOpts, lbool};
use oit_core::refutation::{Fact, Step};

use crate::watch::{Stopped, Watch};

/// batsat asks whether to stop before every decision, which is too often to read a clock.
const POLLS_PER_WATCH: u32 = 64;

pub struct Engine<'a> {
    solver: batsat::Solver<Recorder<'a>>,
    /// The engine's literal for each fact.
    literals: Vec<Lit>,
    scratch: Vec<Lit>,
}

struct Recorder<'a> {
    watch: Watch<'a>,
    polls: Cell<u32>,
    stopped: Cell<bool>,
    conflicts: u64,
    /// `None` when nobody will ask for a refutation.
    steps: Option<Vec<Step>>,
}

impl<'a> Engine<'a> {
    /// An engine for facts about this many blocks, classes or triples.
    pub fn new(subjects: u32, watch: Watch<'a>) -> Self {
        Self::with_options(subjects, watch, SolverOpts::default())
    }

    /// One that seldom restarts, and forgets slowly which subjects matter. On random formulas this
    /// halves the time to a refutation.
    pub fn with_rare_restarts(subjects: u32, watch: Watch<'a>) -> Self {
        let options = SolverOpts {
            luby_restart: false,
            restart_inc: 3.0,
            var_decay: 0.98,
            clause_decay: 0.99,
            learntsize_factor: 1.0,
            ..SolverOpts::default()
        };
        Self::with_options(subjects, watch, options)
    }

    fn with_options(subjects: u32, watch: Watch<'a>, options: SolverOpts) -> Self {
        let recorder = Recorder {
            watch,
            polls: Cell::new(0),
            stopped: Cell::new(false),
            conflicts: 0,
            steps: None,
        };
        let solver = batsat::Solver::new(options, recorder);
        let mut engine = Self { solver, literals: Vec::new(), scratch: Vec::new() };
        for _ in 0..subjects {
            engine.fresh();
        }
        engine
    }

    /// Keeps what it learns, for [`Self::take_steps`].
    pub fn recording(mut self) -> Self {
        self.solver.cb_mut().steps = Some(Vec::new());
        self
    }

    /// Makes a new variable, and returns the fact that it is true.
    pub fn fresh(&mut self) -> Fact {
        let truth = Lit::new(self.solver.new_var_default(), true);
        self.literals.extend([!truth, truth]);
        fact_of(truth)
    }

    pub fn add(&mut self, clause: impl IntoIterator<Item = Fact>) {
        self.scratch.clear();
        self.scratch.extend(clause.into_iter().map(|fact| self.literals[fact.index()]));
        self.solver.add_clause_reuse(&mut self.scratch);
    }

    /// Whether the clauses can all hold, unless the watch stops the search.
    pub fn solve(&mut self, assumptions: &[Fact]) -> Result<bool, Stopped> {
        let assumptions: Vec<Lit> =
            assumptions.iter().map(|fact| self.literals[fact.index()]).collect();
        let verdict = self.solver.solve_limited(&assumptions);
        if verdict == lbool::UNDEF { Err(Stopped) } else { Ok(verdict == lbool::TRUE) }
    }

    /// Whether `fact` holds in the solution just found.
    pub fn holds(&self, fact: Fact) -> bool {
        (self.solver.get_model()[fact.subject() as usize] == lbool::TRUE) == fact.value()
    }

    /// The assumptions that the last failure rests on.
    pub fn core(&self) -> impl Iterator<Item = Fact> {
        self.solver.unsat_core().iter().map(|&literal| !fact_of(literal))
    }

    /// What the engine learnt on its way to failing, ending in the empty clause.
    pub fn take_steps(&mut self) -> Vec<Step> {
        let mut steps = self.solver.cb_mut().steps.take().unwrap_or_default();
        steps.push(Step::Learn(Vec::new()));
        steps
    }
}

pub fn fact_of(literal: Lit) -> Fact {
    Fact::new(literal.var().idx(), literal.sign())
}

impl Callbacks for Recorder<'_> {
    fn on_new_clause(&mut self, clause: &[Lit], kind: ClauseKind) {
        if kind != ClauseKind::Axiom {
            self.conflicts += 1;
            if let Some(steps) = &mut self.steps {
                steps.push(Step::Learn(clause.iter().copied().map(fact_of).collect()));
            }
        }
    }

    fn on_delete_clause(&mut self, clause: &[Lit]) {
        if let Some(steps) = &mut self.steps {
            steps.push(Step::Forget(clause.iter().copied().map(fact_of).collect()));
        }
    }

    fn stop(&self) -> bool {
        self.polls.set(self.polls.get().wrapping_add(1));
        if self.polls.get().is_multiple_of(POLLS_PER_WATCH) && !(self.watch)(self.conflicts) {
            self.stopped.set(true);
        }
        self.stopped.get()
    }
}
