//! The commands and their flags. These are public: add to them, and change none.

use std::path::PathBuf;

use clap::{Args, Parser, ValueEnum, value_parser};
use oit_formats::export;

/// Reduce SAT to One-in-Two Matching and on to 3D matching, and solve any of them.
#[derive(Parser)]
#[command(name = "one-in-two", version)]
pub enum Command {
    /// Write the instance as a matrix or as triples
    Reduce {
        #[command(flatten)]
        input: Input,
        #[arg(long, default_value = "matrix")]
        to: Target,
        #[arg(long, default_value = "text")]
        format: Format,
    },
    /// Solve the instance. Exits 10 when solved, 20 when there is no solution, and 0 for unknown
    Solve(Solve),
    /// Check the evidence that `solve --proof` wrote. Exits 1 if it is rejected
    Check {
        #[command(flatten)]
        input: Input,
        evidence: PathBuf,
    },
    /// Print a link that opens the input on the site
    Link {
        #[command(flatten)]
        input: Input,
        /// Where the site is served
        #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/")]
        base: String,
    },
    /// Draw the instance
    Figure {
        #[command(flatten)]
        input: Input,
        #[arg(long, default_value = "matrix")]
        view: Figure,
        #[arg(long, default_value = "svg")]
        format: FigureFormat,
    },
    /// The ground energy and the gap of the adiabatic algorithm, for a 4×4 table or matrix
    Gap(Gap),
}

#[derive(Args)]
pub struct Input {
    /// A formula, DIMACS, JSON, a matrix, weights or a link. "-" is standard input
    pub file: PathBuf,
    /// Read plain clauses as not-all-equal
    #[arg(long)]
    pub nae: bool,
    /// How many colours a graph may use [default: 3]
    #[arg(long, value_name = "Q", value_parser = value_parser!(u32).range(1..))]
    pub colors: Option<u32>,
}

#[derive(Args)]
pub struct Solve {
    #[command(flatten)]
    pub input: Input,
    #[arg(long)]
    pub json: bool,
    /// Write the evidence for the answer to this file
    #[arg(long, value_name = "OUT", conflicts_with = "problem", value_parser = file_name)]
    pub proof: Option<PathBuf>,
    /// Read the input as weights, and solve this problem [default for weights: one-in-two]
    #[arg(long, conflicts_with_all = ["nae", "colors"])]
    pub problem: Option<Problem>,
    /// Give up, and answer "unknown"
    #[arg(long, value_name = "SECONDS", value_parser = |text: &str| number(text, 0.0, f64::INFINITY))]
    pub timeout: Option<f64>,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Gap {
    #[command(flatten)]
    pub input: Input,
    #[arg(long, value_name = "R", default_value = "10", value_parser = moderate)]
    pub reward: f64,
    #[arg(long, value_name = "W", default_value = "20", value_parser = moderate)]
    pub penalty: f64,
    #[arg(long, default_value = "0.5", value_parser = moderate)]
    pub c: f64,
    #[arg(long, default_value = "periodic")]
    pub boundary: Boundary,
    /// The time, from 0 to 1
    #[arg(long, value_name = "T", default_value = "0.5", value_parser = |text: &str| number(text, 0.0, 1.0))]
    pub at: f64,
    #[arg(long)]
    pub json: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Target {
    Matrix,
    #[value(name = "3dm")]
    Triples,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Json,
    Text,
    Latex,
    Mtx,
    Dimacs,
    Lp,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Problem {
    Assignment,
    OneInTwo,
    OneOrTwo,
    OneInFour,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Figure {
    Graph,
    Matrix,
    #[value(name = "3dm")]
    Triples,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FigureFormat {
    Svg,
    Tikz,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Boundary {
    Periodic,
    Open,
}

impl From<Format> for export::Format {
    fn from(format: Format) -> Self {
        match format {
            Format::Json => Self::Json,
            Format::Text => Self::Text,
            Format::Latex => Self::Latex,
            Format::Mtx => Self::Mtx,
            Format::Dimacs => Self::Dimacs,
            Format::Lp => Self::Lp,
        }
    }
}

impl From<Problem> for oit_core::Problem {
    fn from(problem: Problem) -> Self {
        match problem {
            Problem::Assignment => Self::Assignment,
            Problem::OneInTwo => Self::OneInTwo,
            Problem::OneOrTwo => Self::OneOrTwo,
            Problem::OneInFour => Self::OneInFour,
        }
    }
}

fn number(text: &str, least: f64, most: f64) -> Result<f64, String> {
    let number = text.parse().ok().filter(|number| (least..=most).contains(number));
    number.ok_or_else(|| format!("it must be a number from {least} to {most}"))
}

fn file_name(text: &str) -> Result<PathBuf, &'static str> {
    if text == "-" {
        Err("the answer goes to standard output, so name a file")
    } else {
        Ok(text.into())
    }
}

fn moderate(text: &str) -> Result<f64, String> {
    number(text, -1e4, 1e4)
}
