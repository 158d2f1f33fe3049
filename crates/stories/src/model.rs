//! An input after it has been read and reduced: what every view of it starts from.

use std::cell::OnceCell;
use std::rc::Rc;

use oit_core::colouring::{Colouring, Graph};
use oit_core::reductions::{ColouringToFormula, MatrixToTriples};
use oit_core::{Formula, FormulaToMatrix, Matrix, Puzzle, Reduction, Triples, Weights};
use oit_figures::layout::{self, Position};
use oit_figures::rails::{Provenance, Rails};
use oit_figures::{Board, Marks};
use oit_formats::formula::Source;
use oit_formats::{Diagnostic, Hint, Instance};

pub struct Model {
    pub text: Rc<str>,
    pub warnings: Vec<Diagnostic>,
    /// The matrix. It is empty for triples and for weights.
    pub board: Rc<Board>,
    /// For a formula: where its parts stand in the text.
    pub source: Option<Source>,
    /// For a graph: the graph, and the number of colours.
    pub graph: Option<(Graph, u32)>,
    pub weights: Option<Weights>,
    pub given_as_triples: bool,
    /// Whether the input is triples that no matrix reduces to in this order.
    pub only_triples: bool,
    triples: OnceCell<Rc<Triples>>,
    layout: OnceCell<Rc<Vec<Position>>>,
}

impl Model {
    /// Given a number of colours, the text is read as a graph if it can be one.
    pub fn read(text: Rc<str>, colours: Option<u32>) -> Result<Self, Diagnostic> {
        let hint = if colours.is_some() { Hint::Graph } else { Hint::Anything };
        let input = oit_formats::read_as(&text, hint)?;
        let colours = colours.unwrap_or(3).max(1);
        let mut model = Self { text, warnings: input.warnings, ..Self::nothing() };
        match input.instance {
            Instance::Formula(formula, source) => {
                model.board = reduce(&formula, |clause, message| {
                    Diagnostic::at(&model.text, source.clauses[clause].clone(), message)
                })?;
                model.source = Some(source);
            }
            Instance::Graph(graph) => {
                let colouring = Colouring { graph: graph.clone(), colours };
                let to_formula = ColouringToFormula::new(&colouring)
                    .map_err(|error| Diagnostic::overall(error.reason))?;
                model.board =
                    reduce(to_formula.target(), |_, message| Diagnostic::overall(message))?;
                model.graph = Some((graph, colours));
            }
            Instance::Matrix(matrix) => model.board = Rc::new(Board::Bare(matrix)),
            Instance::Triples(triples) => {
                match MatrixToTriples::source_of(&triples) {
                    Some(matrix) => model.board = Rc::new(Board::Bare(matrix)),
                    None => model.only_triples = true,
                }
                (model.triples, model.given_as_triples) = (Rc::new(triples).into(), true);
            }
            Instance::Weights(weights) => model.weights = Some(weights),
        }
        Ok(model)
    }

    /// The formula with no clauses.
    pub fn blank() -> Self {
        Self::read("".into(), None).unwrap_or_else(|_| Self::nothing())
    }

    fn nothing() -> Self {
        let board = Rc::new(Board::Bare(Matrix::new(0, Vec::new())));
        let (text, warnings, triples, layout) = Default::default();
        Self {
            text,
            warnings,
            board,
            source: None,
            graph: None,
            weights: None,
            given_as_triples: false,
            only_triples: false,
            triples,
            layout,
        }
    }

    pub fn matrix(&self) -> &Matrix {
        self.board.matrix()
    }

    pub fn reduction(&self) -> Option<&FormulaToMatrix> {
        self.board.reduction()
    }

    pub fn triples(&self) -> &Rc<Triples> {
        self.triples.get_or_init(|| Rc::new(MatrixToTriples::of(self.matrix()).into_target()))
    }

    /// The matrix, unless there is none.
    pub fn puzzle(&self) -> Puzzle {
        if self.only_triples { self.as_cover() } else { Puzzle::Matrix(self.matrix().clone()) }
    }

    pub fn as_cover(&self) -> Puzzle {
        Puzzle::Triples((**self.triples()).clone())
    }

    pub fn rails(&self, marks: &Rc<Marks>) -> Rails {
        let origin = if self.only_triples {
            Provenance::Inks(Vec::new())
        } else {
            Provenance::Cells(self.board.clone())
        };
        Rails { triples: self.triples().clone(), marks: marks.clone(), origin, legend: None }
    }

    /// The user's positions if they fit this model, and otherwise the automatic layout.
    pub fn positions(&self, stored: &Rc<Vec<Position>>) -> Rc<Vec<Position>> {
        let nodes = match (&self.graph, self.reduction()) {
            (Some((graph, _)), _) => graph.vertices as usize,
            (None, Some(it)) => it.formula.names.len() + it.formula.clauses.len(),
            (None, None) => 0,
        };
        let automatic = || match &self.graph {
            Some((graph, _)) => layout::graph(graph),
            None => self.reduction().map(layout::factor_graph).unwrap_or_default(),
        };
        if stored.len() == nodes {
            stored.clone()
        } else {
            self.layout.get_or_init(|| Rc::new(automatic())).clone()
        }
    }

    /// For a graph, the colours that an assignment spells.
    pub fn colours_of(&self, assignment: &Vec<bool>) -> Option<Vec<u32>> {
        let (graph, colours) = self.graph.clone()?;
        Some(ColouringToFormula::new(&Colouring { graph, colours }).ok()?.back(assignment))
    }

    /// Why there is no solution, where the input itself gives it away.
    pub fn evident_obstacle(&self) -> Option<String> {
        if let Some((graph, _)) = &self.graph {
            return Some(format!(
                "Vertex {} has a loop, so it would have to differ from itself.",
                graph.name(graph.first_loop()?)
            ));
        }
        let mut clauses = self.reduction()?.formula.clauses.iter();
        let empty =
            clauses.position(|clause| clause.literals.is_empty() && !clause.kind.accepts(&[]))?;
        Some(format!("Clause {} is an empty clause, and nothing can satisfy it.", empty + 1))
    }
}

fn reduce(
    formula: &Formula,
    blame: impl Fn(usize, String) -> Diagnostic,
) -> Result<Rc<Board>, Diagnostic> {
    let reduction = FormulaToMatrix::new(formula)
        .map_err(|error| blame(error.clause.unwrap_or(0), error.reason))?;
    Ok(Rc::new(Board::Reduced(reduction)))
}
