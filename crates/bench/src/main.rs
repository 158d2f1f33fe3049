//! Measures every speed target beside its peers, and prints Markdown. Fails if a target is missed.

mod browser;
mod files;
mod matrices;
mod numerics;
mod scaling;
mod score;
mod timing;

use anyhow::Result;
use clap::{Parser, ValueEnum};

use crate::matrices::Order;
use crate::score::Score;

#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
struct Options {
    /// Which groups to run [default: all]
    groups: Vec<Group>,
    /// How long any solver may take on one matrix
    #[arg(long, default_value = "20")]
    seconds: f64,
    /// Measure one case of the scaling group, which needs a process of its own
    #[arg(long, hide = true)]
    probe: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Group {
    Formulas,
    Shuffled,
    Random,
    Scaling,
    Gadgets,
    Weights,
    Gap,
    Loading,
    Browser,
}

fn main() -> Result<()> {
    let Options { groups, seconds, probe } = Options::parse();
    let sh = &xtask::system::shell()?;
    if let Some(path) = probe {
        return scaling::probe(sh, &path);
    }
    let mut score = Score::default();
    for group in if groups.is_empty() { Group::value_variants() } else { &groups } {
        match group {
            Group::Formulas => matrices::formulas(sh, &mut score, seconds, Order::AsReduced)?,
            Group::Shuffled => matrices::formulas(sh, &mut score, seconds, Order::Shuffled)?,
            Group::Random => matrices::random(sh, &mut score, seconds)?,
            Group::Scaling => scaling::measure(sh, &mut score)?,
            Group::Gadgets => numerics::gadgets(&mut score),
            Group::Weights => numerics::weights(sh, &mut score)?,
            Group::Gap => numerics::gap(sh, &mut score)?,
            Group::Loading => browser::loading(sh, &mut score)?,
            Group::Browser => browser::using(sh, &mut score)?,
        }
    }
    score.report()
}
