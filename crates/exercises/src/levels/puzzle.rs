//! What a level of Learn is, and what its puzzle can do.

use std::rc::Rc;

use oit_figures::Target;
use oit_frame::Panel;
use oit_frame::prose::Section;

use crate::answering::question::Question;
use crate::answering::tiles::Tiles;

pub struct Level {
    /// At most 60 words.
    pub goal: Section,
    /// From the gentlest to the plainest.
    pub hints: &'static [Section],
    /// Names what the reader has found.
    pub found: Section,
    pub puzzle: fn() -> Rc<dyn Puzzle>,
}

/// Where the reader stands in a puzzle.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attempt {
    pub answer: Vec<Target>,
    /// The row of the table that is on the board.
    pub case: Option<u32>,
}

pub trait Puzzle {
    /// A link can hold any attempt, so this and the others pass over whatever does not fit.
    fn view(&self, attempt: &Attempt) -> PuzzleView;

    fn press(&self, attempt: &Attempt, target: Target) -> Attempt;

    fn judge(&self, answer: &[Target]) -> Result<(), Fault>;

    /// The case to show until the reader chooses one.
    fn first_case(&self) -> Option<u32> {
        None
    }

    /// The case to show once it is solved.
    fn telling_case(&self) -> Option<u32> {
        None
    }

    /// One right answer.
    fn model(&self) -> Vec<Target>;
}

/// What is wrong with an answer.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub reason: String,
    /// The row of the table that shows it.
    pub case: Option<u32>,
}

#[derive(Default)]
pub struct PuzzleView {
    /// A picture to play on. The boards then stand aside.
    pub lead: Option<Panel>,
    pub boards: Vec<Tiles>,
    pub questions: Vec<Question>,
    /// What the board shows at this moment.
    pub caption: String,
    pub tools: Vec<Tool>,
    pub table: Option<Table>,
    pub figure: Option<Panel>,
}

/// A button that makes several moves at once.
pub struct Tool {
    pub label: &'static str,
    /// The answer that it leaves.
    pub answer: Vec<Target>,
}

/// The cases that an answer has to get right.
pub struct Table {
    pub headings: Vec<String>,
    pub cases: Vec<Case>,
}

pub struct Case {
    pub number: u32,
    pub label: String,
    pub findings: Vec<Finding>,
}

pub struct Finding {
    pub text: String,
    /// `None` if it is given, and so neither right nor wrong.
    pub is_right: Option<bool>,
}

impl Finding {
    pub fn given(holds: bool) -> Self {
        Self { text: if holds { "yes" } else { "no" }.into(), is_right: None }
    }

    pub fn judged(holds: bool, should_hold: bool) -> Self {
        Self { is_right: Some(holds == should_hold), ..Self::given(holds) }
    }
}

impl From<String> for Fault {
    fn from(reason: String) -> Self {
        Self { reason, case: None }
    }
}

impl Table {
    /// A table that says of each case whether it is wanted, and whether it is allowed.
    pub fn of_wishes(heading: impl Into<String>, cases: Vec<Case>) -> Self {
        Self { headings: vec![heading.into(), "Wanted".into(), "Allowed".into()], cases }
    }
}
