//! The commands and their flags. These are public: add to them, and change none.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use oit_formats::writers::{Format, TARGETS, Target};

/// Reduce SAT to One-in-Two Matching and on to 3D matching, and solve any of them.
#[derive(Parser)]
#[command(name = "one-in-two", version)]
pub enum Command {
    /// Write the instance as another problem
    Reduce(Reduce),
    /// Solve the instance. Exits 10 when solved, 20 when there is no solution, and 0 for unknown
    Solve(Solve),
    /// Check the evidence that `solve --proof` wrote. Exits 1 if it is rejected
    Check(Check),
    /// Print a link that opens the input on the site
    Link(Link),
    /// Draw the instance
    Figure(Figure),
    /// The ground energy and the gap of the adiabatic algorithm, for a 4×4 table or matrix
    Gap(Gap),
    /// Prove or refute a design for the reduction
    Judge(Judge),
    /// Set homework, answer it, and grade it
    #[command(subcommand)]
    Homework(Homework),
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
pub struct Reduce {
    #[command(flatten)]
    pub input: Input,
    #[arg(long, default_value = TARGETS[0].name, value_parser = one_of(TARGETS.iter().map(|target| (target.name, target))))]
    pub to: &'static Target,
    #[arg(long, default_value = "text", value_parser = one_of(Format::ALL.map(|format| (format.name(), format))))]
    pub format: Format,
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
    /// With `veripb`, the evidence is about what `reduce --format opb` writes
    #[arg(long, requires = "proof", default_value = "evidence")]
    pub proof_format: ProofFormat,
    /// Read the input as weights, and solve this problem [default for weights: one-in-two]
    #[arg(long, conflicts_with_all = ["nae", "colors"])]
    pub problem: Option<Problem>,
    /// Read the input as weights, and find the largest total instead of the least
    #[arg(long, conflicts_with_all = ["nae", "colors", "proof"])]
    pub maximize: bool,
    /// Give up after this long, and answer "unknown" with the best so far
    #[arg(long, value_name = "SECONDS", value_parser = |text: &str| number(text, 0.0, f64::INFINITY))]
    pub timeout: Option<f64>,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub input: Input,
    /// The evidence file. "-" is standard input
    pub evidence: PathBuf,
}

#[derive(Args)]
pub struct Link {
    #[command(flatten)]
    pub input: Input,
    /// Where the site is served
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/")]
    pub base: String,
    /// Read the input as weights, and open the Assignment page with Maximise on
    #[arg(long, conflicts_with_all = ["nae", "colors"])]
    pub maximize: bool,
}

#[derive(Args)]
pub struct Figure {
    #[command(flatten)]
    pub input: Input,
    #[arg(long, default_value = "matrix")]
    pub view: FigureView,
    #[arg(long, default_value = "svg")]
    pub format: FigureFormat,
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

#[derive(Args)]
pub struct Judge {
    /// A design's or a colouring gadget's JSON, or a link to the studio. "-" is standard input
    pub design: PathBuf,
    #[arg(long)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Homework {
    /// Print a homework file
    New {
        /// Any text. With a student's id, it settles their instances
        #[arg(long, allow_hyphen_values = true)]
        seed: String,
        #[arg(long, default_value = "Homework", allow_hyphen_values = true)]
        title: String,
        #[arg(long, default_value = "easy", value_parser = level)]
        level: &'static str,
        /// Name a kind twice for two of it. A level of Learn is learn.SLUG [default: one of each of ten kinds]
        #[arg(long, value_name = "SLUG,…", value_delimiter = ',')]
        kinds: Vec<String>,
        /// The id that students should type, in your words
        #[arg(long, value_name = "WORDS", allow_hyphen_values = true)]
        ask_for: Option<String>,
        /// Let students see no hints
        #[arg(long)]
        no_hints: bool,
        /// Do not let students check their answers
        #[arg(long)]
        no_checking: bool,
    },
    /// Print a student's model hand-in
    Answers {
        homework: PathBuf,
        #[arg(long, value_name = "ID", allow_hyphen_values = true)]
        student: String,
    },
    /// Grade hand-ins: files, folders or zips
    Grade(Grade),
}

#[derive(Args)]
pub struct Grade {
    pub homework: PathBuf,
    #[arg(required = true, value_name = "HAND-IN")]
    pub hand_ins: Vec<PathBuf>,
    /// [default: gradebook with --roster, and otherwise csv]
    #[arg(long)]
    pub format: Option<GradeFormat>,
    /// The class list to put the marks in
    #[arg(long, value_name = "LIST", required_if_eq("format", "gradebook"))]
    pub roster: Option<PathBuf>,
    /// The class list's column for the marks
    #[arg(long, value_name = "NAME", requires = "roster", allow_hyphen_values = true)]
    pub column: Option<String>,
    /// Gradescope's submission_metadata.json, which says whose the hand-in must be
    #[arg(long, value_name = "METADATA", conflicts_with = "roster")]
    pub sender: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ProofFormat {
    Evidence,
    Veripb,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum GradeFormat {
    Csv,
    Gradescope,
    Gradebook,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Problem {
    Assignment,
    OneInTwo,
    OneOrTwo,
    OneInFour,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum FigureView {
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

impl From<Problem> for oit_core::Variant {
    fn from(problem: Problem) -> Self {
        match problem {
            Problem::Assignment => Self::Assignment,
            Problem::OneInTwo => Self::OneInTwo,
            Problem::OneOrTwo => Self::OneOrTwo,
            Problem::OneInFour => Self::OneInFour,
        }
    }
}

/// Takes one of these names, and gives the value beside it.
fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<_> = choices.into_iter().collect();
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name)).try_map(move |given| {
        let chosen = choices.iter().find(|&&(name, _)| name == given);
        chosen.map(|&(_, value)| value).ok_or("there is no such choice")
    })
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

fn level(text: &str) -> Result<&'static str, &'static str> {
    let is_named = |(number, slug): &(u32, &str)| {
        slug.eq_ignore_ascii_case(text) || number.to_string() == text
    };
    let slugs = oit_exercises::kinds::LEVEL.options.iter().map(|level| level.slug);
    (1..)
        .zip(slugs)
        .find(is_named)
        .map(|(_, slug)| slug)
        .ok_or("it must be easy, medium or hard, or 1, 2 or 3")
}

fn moderate(text: &str) -> Result<f64, String> {
    number(text, -1e4, 1e4)
}
