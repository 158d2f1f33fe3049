//! An input after it has been read and reduced: what every view of it starts from.

use std::cell::OnceCell;
use std::rc::Rc;

use oit_core::colouring::{Colouring, Graph};
use oit_core::reductions::{ColouringToFormula, MatrixToTriples};
use oit_core::{FormulaToMatrix, Matching, Matrix, Puzzle, Reduction, TooLarge, Triples, Weights};
use oit_figures::Board;
use oit_figures::layout::{self, Position};
use oit_formats::readers::formula::Source;
use oit_formats::{Diagnostic, Hint, Instance};

pub struct Model {
    pub text: Rc<str>,
    pub warnings: Vec<Diagnostic>,
    pub entry: Entry,
    /// These two are made when they are first wanted.
    to_triples: OnceCell<MatrixToTriples>,
    layout: OnceCell<Rc<Vec<Position>>>,
}

/// Where an input enters the line colouring → formula → matrix → triples.
pub enum Entry {
    Colouring {
        colouring: Colouring,
        to_formula: ColouringToFormula,
        board: Rc<Board>,
    },
    Formula {
        source: Source,
        board: Rc<Board>,
    },
    Matrix {
        board: Rc<Board>,
    },
    /// They have a board if some matrix reduces to them, in this order.
    Triples {
        triples: Rc<Triples>,
        board: Option<Rc<Board>>,
    },
    /// A table stands apart from the line.
    Weights(Weights),
}

/// One solution, in the terms of each problem from where it was found back to the input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Solution {
    /// The positions of the chosen triples.
    pub cover: Option<Vec<u32>>,
    pub matching: Option<Matching>,
    pub assignment: Option<Vec<bool>>,
    pub colours: Option<Vec<u32>>,
}

impl Model {
    /// Given a number of colours, the text is read as a graph if it can be one.
    pub fn read(text: Rc<str>, colours: Option<u32>) -> Result<Self, Diagnostic> {
        let hint = if colours.is_some() { Hint::Graph } else { Hint::Anything };
        let input = oit_formats::read_as(&text, hint)?;
        let entry = match input.instance {
            Instance::Graph(graph) => {
                let colouring = Colouring { graph, colours: colours.unwrap_or(3).max(1) };
                let refusal = |error: TooLarge| Diagnostic::overall(error.reason);
                let to_formula = ColouringToFormula::new(&colouring).map_err(refusal)?;
                let to_matrix = FormulaToMatrix::new(to_formula.target()).map_err(refusal)?;
                Entry::Colouring {
                    colouring,
                    to_formula,
                    board: Rc::new(Board::Reduced(to_matrix)),
                }
            }
            Instance::Formula(formula, source) => {
                let to_matrix =
                    FormulaToMatrix::new(&formula).map_err(|error| match error.clause {
                        Some(clause) => {
                            Diagnostic::at(&text, source.clauses[clause].clone(), error.reason)
                        }
                        None => Diagnostic::overall(error.reason),
                    })?;
                Entry::Formula { source, board: Rc::new(Board::Reduced(to_matrix)) }
            }
            Instance::Matrix(matrix) => Entry::Matrix { board: Rc::new(Board::Bare(matrix)) },
            Instance::Triples(triples) => {
                let board =
                    MatrixToTriples::source_of(&triples).map(|matrix| Rc::new(Board::Bare(matrix)));
                Entry::Triples { triples: Rc::new(triples), board }
            }
            Instance::Weights(weights) => Entry::Weights(weights),
        };
        Ok(Self {
            text,
            warnings: input.warnings,
            entry,
            to_triples: OnceCell::new(),
            layout: OnceCell::new(),
        })
    }

    /// The formula with no clauses.
    pub fn blank() -> Self {
        Self::read("".into(), None).expect("the empty text is a formula")
    }

    pub fn colouring(&self) -> Option<&Colouring> {
        if let Entry::Colouring { colouring, .. } = &self.entry { Some(colouring) } else { None }
    }

    pub fn graph(&self) -> Option<&Graph> {
        Some(&self.colouring()?.graph)
    }

    /// For a typed formula, where its parts stand in the text.
    pub fn source(&self) -> Option<&Source> {
        if let Entry::Formula { source, .. } = &self.entry { Some(source) } else { None }
    }

    pub fn weights(&self) -> Option<&Weights> {
        if let Entry::Weights(weights) = &self.entry { Some(weights) } else { None }
    }

    pub fn board(&self) -> Option<&Rc<Board>> {
        match &self.entry {
            Entry::Colouring { board, .. }
            | Entry::Formula { board, .. }
            | Entry::Matrix { board } => Some(board),
            Entry::Triples { board, .. } => board.as_ref(),
            Entry::Weights(_) => None,
        }
    }

    pub fn matrix(&self) -> Option<&Matrix> {
        Some(self.board()?.matrix())
    }

    /// Whether there are triples, and no matrix that reduces to them.
    pub fn has_only_triples(&self) -> bool {
        matches!(self.entry, Entry::Triples { board: None, .. })
    }

    pub fn reduction(&self) -> Option<&FormulaToMatrix> {
        self.board()?.reduction()
    }

    pub fn triples(&self) -> Option<&Rc<Triples>> {
        match &self.entry {
            Entry::Triples { triples, .. } => Some(triples),
            _ => Some(&self.to_triples()?.triples),
        }
    }

    fn to_triples(&self) -> Option<&MatrixToTriples> {
        let matrix = self.matrix()?;
        Some(self.to_triples.get_or_init(|| MatrixToTriples::of(matrix)))
    }

    /// What the solver is given: the matrix, unless there is none.
    pub fn puzzle(&self) -> Option<Puzzle> {
        self.matrix().cloned().map(Puzzle::Matrix).or_else(|| self.as_cover())
    }

    pub fn as_cover(&self) -> Option<Puzzle> {
        Some(Puzzle::Triples((**self.triples()?).clone()))
    }

    /// Carries a checked cover back to the input.
    pub fn read_cover(&self, cover: &Vec<u32>) -> Solution {
        let earlier = self.to_triples().map(|reduction| self.read_matching(&reduction.back(cover)));
        Solution { cover: Some(cover.clone()), ..earlier.unwrap_or_default() }
    }

    /// Carries a checked matching back to the input.
    pub fn read_matching(&self, matching: &Matching) -> Solution {
        let assignment = self.reduction().map(|reduction| reduction.back(matching));
        let mut solution =
            Solution { matching: Some(matching.clone()), assignment, ..Solution::default() };
        match &self.entry {
            Entry::Colouring { to_formula, .. } => {
                solution.colours =
                    solution.assignment.as_ref().map(|values| to_formula.back(values));
            }
            Entry::Triples { .. } => {
                solution.cover = self.to_triples().map(|reduction| reduction.forward(matching))
            }
            Entry::Formula { .. } | Entry::Matrix { .. } | Entry::Weights(_) => {}
        }
        solution
    }

    /// The user's positions if they fit this model, and otherwise the automatic layout.
    pub fn positions(&self, stored: &Rc<Vec<Position>>) -> Rc<Vec<Position>> {
        let nodes = match (self.colouring(), self.reduction()) {
            (Some(colouring), _) => colouring.graph.vertices as usize,
            (None, Some(reduction)) => {
                reduction.formula.names.len() + reduction.formula.clauses.len()
            }
            (None, None) => 0,
        };
        if stored.len() == nodes {
            return stored.clone();
        }
        let automatic = || match self.colouring() {
            Some(colouring) => layout::graph(&colouring.graph),
            None => self.reduction().map(layout::factor_graph).unwrap_or_default(),
        };
        self.layout.get_or_init(|| Rc::new(automatic())).clone()
    }

    /// Why there is no solution, where the input itself gives it away.
    pub fn evident_obstacle(&self) -> Option<String> {
        if let Some(Colouring { graph, .. }) = self.colouring() {
            let vertex = graph.name(graph.first_loop()?);
            return Some(format!(
                "Vertex {vertex} has a loop, so it would have to differ from itself."
            ));
        }
        let mut clauses = self.reduction()?.formula.clauses.iter();
        let empty =
            clauses.position(|clause| clause.literals.is_empty() && !clause.kind.accepts(&[]))?;
        Some(format!("Clause {} is an empty clause, and nothing can satisfy it.", empty + 1))
    }
}
