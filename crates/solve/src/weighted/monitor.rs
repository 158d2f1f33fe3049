//! Decides when a weighted search reports to its watch, and when it pauses for an estimate.
//!
//! Work is counted in cells visited, so neither depends on a clock.

use oit_core::Weights;

use super::standing::Standing;
use crate::watch::Stopped;

/// About a millisecond of work.
const CELLS_PER_REPORT: u64 = 500_000;
/// An estimate costs about ten passes over the table, and most searches end before it is due.
const PASSES_BEFORE_ESTIMATE: u64 = 100;

pub struct Monitor<'a> {
    pub standing: Standing,
    watch: &'a mut dyn FnMut(&Standing) -> bool,
    next_report: u64,
    next_estimate: u64,
}

impl<'a> Monitor<'a> {
    pub fn new(weights: &Weights, watch: &'a mut dyn FnMut(&Standing) -> bool) -> Self {
        Self {
            standing: Standing::default(),
            watch,
            next_report: CELLS_PER_REPORT,
            next_estimate: PASSES_BEFORE_ESTIMATE * u64::from(weights.size).pow(2),
        }
    }

    /// Whether enough has been done since the last report.
    pub fn is_due(&self, work: u64) -> bool {
        work >= self.next_report
    }

    /// Shows the watch the standing. `estimate` improves it first, each time that the work has
    /// doubled, and once more if the watch says stop.
    pub fn report(&mut self, work: u64, estimate: impl Fn(&mut Standing)) -> Result<(), Stopped> {
        self.next_report = work + CELLS_PER_REPORT;
        let is_estimated = work >= self.next_estimate;
        if is_estimated {
            self.next_estimate = 2 * work;
            estimate(&mut self.standing);
        }
        if (self.watch)(&self.standing) {
            return Ok(());
        }
        if !is_estimated {
            estimate(&mut self.standing);
        }
        Err(Stopped)
    }
}
