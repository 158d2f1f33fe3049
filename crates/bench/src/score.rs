//! The table of targets, each met or missed.

use anyhow::{Result, ensure};

#[derive(Default)]
pub struct Score {
    rows: String,
    misses: usize,
}

impl Score {
    pub fn at_most(&mut self, name: &str, value: f64, target: f64) {
        self.add(name, value, &format!("at most {target}"), value <= target);
    }

    pub fn at_least(&mut self, name: &str, value: f64, target: f64) {
        self.add(name, value, &format!("at least {target}"), value >= target);
    }

    /// Prints the table, and fails if any target was missed.
    pub fn report(self) -> Result<()> {
        println!("\n## Targets\n\n| Measure | Result | Target | |\n|---|---|---|---|");
        println!("{}", self.rows);
        ensure!(self.misses == 0, "{} targets were missed", self.misses);
        Ok(())
    }

    fn add(&mut self, name: &str, value: f64, target: &str, is_met: bool) {
        let outcome = if is_met { "met" } else { "**missed**" };
        self.rows += &format!("| {name} | {value:.3} | {target} | {outcome} |\n");
        self.misses += usize::from(!is_met);
    }
}
