//! The part of a formula's matrix that the workbench is folded to.

use std::fmt;
use std::rc::Rc;
use std::str::FromStr;

use oit_core::reductions::Origin;
use oit_core::{FormulaToMatrix, Var};
use oit_figures::diagrams::{Ring, Subject, Trade};
use oit_figures::focus::{Folded, Lines};
use oit_figures::matrix::MatrixFigure;
use oit_figures::{Board, Marks, Target};
use oit_frame::setting::Setting;
use oit_frame::{Panel, panel};

use crate::names::clause_name;

/// The reader's choice. Without one, the page may choose.
pub const FOCUS: Setting<Focus> = Setting::new("focus");

/// The largest dimension whose cells can be read on a phone or in a hall.
pub const LARGEST_FROM_AFAR: u32 = 12;

/// The matrix, with a close-up if it is large and the marks are about one part of it.
pub fn matrix_panel(board: &Rc<Board>, marks: &Rc<Marks>) -> Panel {
    let reduction =
        board.reduction().filter(|reduction| reduction.matrix.dimension() > LARGEST_FROM_AFAR);
    let lines = reduction.and_then(|reduction| match marks.spotlight {
        Some(Target::Edge(edge)) => Some(Lines::of_edges(reduction, [edge])),
        _ => Focus::of_step(reduction, marks)?.lines(board),
    });
    let close_up = lines.map(|lines| Rc::new(Folded::new(Subject::new(board, marks), lines)) as _);
    Panel { close_up, ..panel("Matrix", MatrixFigure::new(board, marks)) }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Whole,
    Var(Var),
    Clause(u32),
}

impl Focus {
    /// The part that a story's step is about, if it is about one.
    pub fn of_step(reduction: &FormulaToMatrix, marks: &Marks) -> Option<Self> {
        let of_edge = |edge| {
            reduction.var_of(edge).map_or(Self::Clause(reduction.edge(edge).clause), Self::Var)
        };
        match (marks.spotlight, &marks.failing[..]) {
            (Some(Target::Var(var)), _) => Some(Self::Var(var)),
            (Some(Target::Clause(clause)), _) | (_, &[clause]) => Some(Self::Clause(clause)),
            _ => Some(match reduction.origin(*marks.action.first()?) {
                Origin::Gadget { clause, .. } => Self::Clause(clause),
                Origin::Star { edge, .. } | Origin::Ring { edge, .. } => of_edge(edge),
            }),
        }
    }

    /// The node of the graph that it is about.
    pub fn target(self) -> Option<Target> {
        match self {
            Self::Whole => None,
            Self::Var(var) => Some(Target::Var(var)),
            Self::Clause(clause) => Some(Target::Clause(clause)),
        }
    }

    /// `None` for the whole matrix, and for a part that the board lacks or that has no blocks.
    pub fn lines(self, board: &Board) -> Option<Lines> {
        let reduction =
            board.reduction().filter(|_| self.target().is_some_and(|part| board.has(part)))?;
        let lines = match self {
            Self::Whole => return None,
            Self::Var(var) => Lines::of_variable(reduction, var),
            Self::Clause(clause) => Lines::of_clause(reduction, clause),
        };
        (!lines.rows.is_empty()).then_some(lines)
    }

    /// The ring or the trade, for a part that has [`Self::lines`].
    pub fn diagram(self, board: &Rc<Board>, marks: &Rc<Marks>) -> Option<Panel> {
        let subject = Subject::new(board, marks);
        Some(match self {
            Self::Whole => return None,
            Self::Var(var) => panel(
                format!("Ring of {}", board.reduction()?.formula.name(var)),
                Ring::new(subject, var)?,
            ),
            Self::Clause(clause) => {
                panel(format!("Gadget of {}", clause_name(clause)), Trade::new(subject, clause)?)
            }
        })
    }
}

/// "v1" and "k1", as answers spell a variable and a clause. Anything else is the whole matrix.
impl FromStr for Focus {
    type Err = std::convert::Infallible;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let index = |letter| text.strip_prefix(letter)?.parse::<u32>().ok()?.checked_sub(1);
        Ok(index('v')
            .map(|var| Self::Var(Var(var)))
            .or(index('k').map(Self::Clause))
            .unwrap_or(Self::Whole))
    }
}

impl fmt::Display for Focus {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Whole => write!(out, "whole"),
            Self::Var(var) => write!(out, "v{}", var.0 + 1),
            Self::Clause(clause) => write!(out, "k{}", clause + 1),
        }
    }
}
