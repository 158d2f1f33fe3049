//! When to restart. The search takes turns in two modes, as Kissat's does: a focused one that
//! restarts whenever its clauses get worse, and a stable one that stays put and aims for a solution.

const FIRST_TURN: u64 = 1_000;
const STABLE_RESTART: u64 = 1_024;
/// The focused mode restarts after so many conflicts, if recent glue is above the usual by this factor.
const FOCUSED_RESTART: u64 = 5;
const MARGIN: f64 = 1.1;

#[derive(Default)]
pub struct Schedule {
    pub is_stable: bool,
    turns: u64,
    /// The ticks that the first turn took, and those at which this one ends.
    turn_length: u64,
    turn_end: u64,
    conflicts: u64,
    since_restart: u64,
    stable_restarts: u64,
    /// Moving averages of the learnt clauses' glue.
    recent_glue: f64,
    usual_glue: f64,
}

impl Schedule {
    pub fn note_conflict(&mut self, glue: u16) {
        self.conflicts += 1;
        self.since_restart += 1;
        let warm_up = 1.0 / self.conflicts as f64;
        self.recent_glue += (f64::from(glue) - self.recent_glue) * warm_up.max(0.03);
        self.usual_glue += (f64::from(glue) - self.usual_glue) * warm_up.max(1e-4);
    }

    /// What each conflict leaves of the subjects' activity.
    pub fn decay(&self) -> f64 {
        if self.is_stable { 0.975 } else { 0.92 }
    }

    /// Whether the mode has just changed.
    pub fn switches(&mut self, ticks: u64) -> bool {
        if self.turns == 0 && self.conflicts >= FIRST_TURN {
            self.turn_length = ticks;
        } else if self.turns == 0 || ticks < self.turn_end {
            return false;
        }
        self.turns += 1;
        self.is_stable ^= true;
        self.turn_end = ticks + self.turn_length * self.turns.div_ceil(2).pow(2);
        (self.since_restart, self.stable_restarts) = (0, 0);
        true
    }

    /// Whether it is time to restart. If so, the wait begins again.
    pub fn restarts(&mut self) -> bool {
        let is_due = if self.is_stable {
            self.since_restart >= STABLE_RESTART << (self.stable_restarts + 1).trailing_zeros()
        } else {
            self.since_restart >= FOCUSED_RESTART && self.recent_glue > MARGIN * self.usual_glue
        };
        if is_due {
            self.since_restart = 0;
            self.stable_restarts += 1;
        }
        is_due
    }
}
