//! The matrix built piece by piece, in the order of the reduction's own record.

use std::rc::Rc;

use oit_core::words::{counted, grouped};
use oit_core::{Cell, FormulaToMatrix, Origin, Var};
use oit_figures::{Mark, Marks, Target};
use oit_frame::Story;
use oit_instance::{Entry, Model};

use crate::Marking;
use crate::explain::edge_count;
use crate::names::{clause_name, clause_text, edge_name};

/// Ends on the whole matrix, unmarked. An instance that is no formula has only that frame.
pub fn story(model: &Model) -> Story<Marking> {
    let (Some(board), Some(reduction)) =
        (model.board(), model.reduction().filter(|reduction| reduction.count_edges() > 0))
    else {
        let caption = match model.entry {
            Entry::Colouring { .. } | Entry::Formula { .. } => {
                "Add two nodes to the graph, and drag one onto the other."
            }
            Entry::Triples { board: None, .. } => {
                "A cover picks triples that use each row, each column and each layer once."
            }
            Entry::Matrix { .. } | Entry::Triples { .. } => {
                "A matching picks one cell in each row and column: one star of each block, and otherwise 1s."
            }
            Entry::Weights(_) => "Tables of weights are solved on the Assignment page.",
        };
        return Story::new(1, move |_| Marking { caption: caption.into(), ..Marking::default() });
    };
    let (Schedule { rings, gadgets, end }, board) = (Schedule::of(reduction), board.clone());
    let frame =
        move |step| board.reduction().map(|reduction| marking(reduction, step)).unwrap_or_default();
    Story::new(end + 1, frame).with_bookmarks([
        (0, "Blocks"),
        (rings, "Truth setting"),
        (gadgets, "Clause testing"),
        (end, "Whole matrix"),
    ])
}

/// The first step of the rings, of the gadgets, and of the finished matrix.
pub struct Schedule {
    pub rings: usize,
    pub gadgets: usize,
    pub end: usize,
}

impl Schedule {
    pub fn of(reduction: &FormulaToMatrix) -> Self {
        let rings = 1 + reduction.edges.len();
        let gadgets = rings + reduction.formula.names.len();
        Self { rings, gadgets, end: gadgets + reduction.formula.clauses.len() }
    }

    /// What is built at a step before the end. At the first, nothing is.
    fn part(&self, step: usize) -> Option<Target> {
        Some(if step < self.rings {
            Target::Edge(step.checked_sub(1)? as u32)
        } else if step < self.gadgets {
            Target::Var(Var((step - self.rings) as u32))
        } else {
            Target::Clause((step - self.gadgets) as u32)
        })
    }

    fn step_of(&self, reduction: &FormulaToMatrix, cell: Cell) -> usize {
        match reduction.origin(cell) {
            Origin::Star { edge, .. } => 1 + edge as usize,
            Origin::Ring { edge, .. } => match reduction.var_of(edge) {
                Some(var) => self.rings + var.index(),
                None => self.gadgets + reduction.edge(edge).clause as usize,
            },
            Origin::Gadget { clause, .. } => self.gadgets + clause as usize,
        }
    }
}

pub fn marking(reduction: &FormulaToMatrix, step: usize) -> Marking {
    let schedule = Schedule::of(reduction);
    if step == schedule.end {
        let caption = "This matrix has a matching exactly when the formula can be satisfied. \
                       Click a star to follow what it implies, or Play to watch it build.";
        return Marking { caption: caption.into(), ..Marking::default() };
    }
    let mut marks = Marks { spotlight: schedule.part(step), ..Marks::default() };
    for (index, cell) in reduction.matrix.cells().enumerate() {
        let built = schedule.step_of(reduction, cell);
        marks.cells.push(if built <= step { Mark::Plain } else { Mark::Hidden });
        if built == step {
            marks.fresh.push(index);
            marks.action.push(cell);
        }
    }
    Marking {
        caption: caption(reduction, marks.spotlight),
        marks: Rc::new(marks),
        ..Marking::default()
    }
}

fn caption(reduction: &FormulaToMatrix, part: Option<Target>) -> String {
    match part {
        Some(Target::Edge(edge)) => {
            format!("An upper block and a lower block stand for {}.", edge_name(reduction, edge))
        }
        Some(Target::Var(var)) => {
            match (reduction.formula.name(var), 2 * reduction.ring(var).len()) {
                (name, 0) => format!("{name} is in no clause, so it needs no ring."),
                (name, blocks) => format!(
                    "A ring of {blocks} ones runs through the {blocks} blocks of {name}, so that they must all agree."
                ),
            }
        }
        Some(Target::Clause(clause)) => format!(
            "{}, {}, gets a gadget of {} on the rows of its upper blocks and the columns of its lower blocks.",
            clause_name(clause),
            clause_text(reduction, clause),
            counted(reduction.placed_gadget(clause).ones().len(), "one")
        ),
        _ => format!(
            "The graph has {}. Each gets two 2 × 2 blocks, so the matrix is {1} × {1}.",
            edge_count(reduction),
            grouped(reduction.matrix.dimension())
        ),
    }
}
