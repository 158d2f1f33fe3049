//! Measures every speed target beside its peers, and prints Markdown. Fails if a target is missed.

mod browser;
mod families;
mod files;
mod homework;
mod matrices;
mod numerics;
mod scaling;
mod score;
mod timing;

use anyhow::Result;
use clap::{Parser, ValueEnum};
use xshell::Shell;

use crate::matrices::Race;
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
    Public,
    Generated,
    Random,
    Untuned,
    Homework,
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
    let (mut score, mut matrices) = (Score::default(), None);
    for group in if groups.is_empty() { Group::value_variants() } else { &groups } {
        match group {
            Group::Public => race(&mut matrices, sh, seconds)?.public_formulas()?,
            Group::Generated => race(&mut matrices, sh, seconds)?.generated_formulas()?,
            Group::Random => race(&mut matrices, sh, seconds)?.random_matrices()?,
            Group::Untuned => race(&mut matrices, sh, seconds)?.untuned_formulas()?,
            Group::Homework => homework::grading(sh, &mut score)?,
            Group::Scaling => scaling::measure(sh, &mut score)?,
            Group::Gadgets => numerics::gadgets(&mut score),
            Group::Weights => numerics::weights(sh, &mut score)?,
            Group::Gap => numerics::gap(sh, &mut score)?,
            Group::Loading => browser::loading(sh, &mut score)?,
            Group::Browser => browser::using(sh, &mut score)?,
        }
    }
    if let Some(race) = matrices {
        race.finish(&mut score);
    }
    score.report()
}

/// The groups of matrices share one table, which the first of them starts.
fn race<'a, 'b>(
    started: &'b mut Option<Race<'a>>,
    sh: &'a Shell,
    seconds: f64,
) -> Result<&'b mut Race<'a>> {
    Ok(match started {
        Some(race) => race,
        None => started.insert(Race::new(sh, seconds)?),
    })
}
