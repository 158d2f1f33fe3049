//! The matrix built piece by piece, in the order of the reduction's own record.

use std::rc::Rc;

use oit_core::words::{counted, grouped};
use oit_core::{Cell, FormulaToMatrix, Origin, Var};
use oit_figures::{Mark, Marks, Target};

use crate::explain::{clause_text, edge_name};
use crate::{Model, Moment, Story};

/// Ends on the whole matrix, unmarked. An instance that is no formula has only that frame.
pub fn story(model: &Model) -> Story<Moment> {
    let board = &model.board;
    let Some(reduction) = board.reduction().filter(|it| it.count_edges() > 0) else {
        let caption = match board.reduction() {
            Some(_) => "Add two nodes to the graph, and drag one onto the other.",
            None if model.only_triples => {
                "A cover picks triples that use each row, each column and each layer once."
            }
            None if model.weights.is_some() => {
                "Tables of weights are solved on the Assignment page."
            }
            None => {
                "A matching picks one cell in each row and column: one star of each block, and \
                 otherwise 1s."
            }
        };
        return Story::new(1, move |_| Moment { caption: caption.into(), ..Moment::default() });
    };
    let [rings, gadgets, end] = starts(reduction);
    let board = board.clone();
    let frame = move |step| board.reduction().map(|it| moment(it, step)).unwrap_or_default();
    Story::new(end + 1, frame).with_chapters([
        (0, "Blocks"),
        (rings, "Truth setting"),
        (gadgets, "Clause testing"),
        (end, "Whole matrix"),
    ])
}

/// The first frame of the rings, of the gadgets, and of the finished matrix.
pub fn starts(reduction: &FormulaToMatrix) -> [usize; 3] {
    let rings = 1 + reduction.edges.len();
    let gadgets = rings + reduction.formula.names.len();
    [rings, gadgets, gadgets + reduction.formula.clauses.len()]
}

fn moment(reduction: &FormulaToMatrix, step: usize) -> Moment {
    let [rings, gadgets, end] = starts(reduction);
    let (edges, dimension) =
        (counted(reduction.count_edges(), "edge"), grouped(reduction.matrix.dimension()));
    let (spotlight, caption) = if step == end {
        let caption = "This matrix has a matching exactly when the formula can be satisfied. \
                       Click a star to follow what it implies, or Play to watch it build.";
        return Moment { caption: caption.into(), ..Moment::default() };
    } else if step == 0 {
        (
            None,
            format!(
                "The graph has {edges}. Each gets two 2 × 2 blocks, so the matrix is {dimension} \
                 × {dimension}."
            ),
        )
    } else if step < rings {
        let edge = step as u32 - 1;
        (
            Some(Target::Edge(edge)),
            format!(
                "The edge for {} gets a 1-block in the upper half and a 2-block in the lower.",
                edge_name(reduction, edge)
            ),
        )
    } else if step < gadgets {
        let var = Var((step - rings) as u32);
        let caption = match (reduction.formula.name(var), reduction.ring(var).len()) {
            (name, 0) => format!("{name} is in no clause, so it needs no ring."),
            (name, edges) => format!(
                "A ring of {0} ones runs through the {0} blocks of {name}, so that they must all \
                 agree.",
                2 * edges
            ),
        };
        (Some(Target::Var(var)), caption)
    } else {
        let clause = (step - gadgets) as u32;
        let ones = counted(reduction.placed_gadget(clause).ones().len(), "one");
        (
            Some(Target::Clause(clause)),
            format!(
                "C{}, {}, gets a gadget of {ones} on the rows of its 1-blocks and the columns of \
                 its 2-blocks.",
                clause + 1,
                clause_text(reduction, clause)
            ),
        )
    };
    let of_clause = |clause: u32| gadgets + clause as usize;
    let built_at = |cell: Cell| match reduction.origin(cell) {
        Origin::Star { edge, .. } => 1 + edge as usize,
        Origin::Ring { edge, .. } => reduction
            .var_of(edge)
            .map_or(of_clause(reduction.edge(edge).clause), |var| rings + var.index()),
        Origin::Gadget { clause, .. } => of_clause(clause),
    };
    let mut marks = Marks::of_cells(&reduction.matrix, |cell| {
        if built_at(cell) <= step { Mark::Plain } else { Mark::Hidden }
    });
    (marks.fresh, marks.action) =
        reduction.matrix.cells().enumerate().filter(|it| built_at(it.1) == step).unzip();
    Moment { caption, marks: Rc::new(Marks { spotlight, ..marks }), ..Moment::default() }
}
