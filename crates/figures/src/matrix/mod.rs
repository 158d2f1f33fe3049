//! The matrix: glyphs close in, and a sparsity picture far out. One unit is one cell.

mod cells;
mod labels;
mod morph;

use std::ops::Range;
use std::rc::Rc;

pub(crate) use labels::round_step;
pub use morph::Morph;
use oit_core::Cell;
use oit_core::chain::Group;
use oit_core::words::{counted, grouped};

use crate::scene::Face;
use crate::{Board, Drawing, Ink, Mark, Marks, Point, Rect, Scene, Target, View, point};

/// From this many pixels a cell, cells are drawn as glyphs.
const GLYPH_ZOOM: f64 = 8.0;
/// The largest dimension that is spelled out cell by cell.
const MOST_SPELLED: usize = 240;

pub struct MatrixFigure {
    pub board: Rc<Board>,
    pub marks: Rc<Marks>,
    /// How the matrix looked before the last edit.
    pub morph: Option<Rc<Morph>>,
    /// Whether the 0s can be pointed at.
    pub editable: bool,
}

impl MatrixFigure {
    pub fn new(board: &Rc<Board>, marks: &Rc<Marks>) -> Self {
        Self { board: board.clone(), marks: marks.clone(), morph: None, editable: false }
    }

    fn dimension(&self) -> u32 {
        self.board.matrix().dimension()
    }

    /// The rows and the columns that are on screen.
    fn visible(&self, view: &View) -> [Range<u32>; 2] {
        let (min, max) = (view.unplace(Point::default()), view.unplace(view.size));
        let index = |at: f64| (at as u32).min(self.dimension());
        [index(min.y)..index(max.y + 1.0), index(min.x)..index(max.x + 1.0)]
    }

    fn is_built(&self, index: u32) -> bool {
        self.marks.get(index as usize) != Mark::Hidden
    }

    /// Whether the gadget whose first row is `top` has been built.
    fn has_gadget(&self, top: u32) -> bool {
        let mut ones = self.cells_in(top..top + 2, self.dimension() / 2..self.dimension());
        self.is_built(top) && ones.all(|(index, _)| self.marks.get(index) != Mark::Hidden)
    }

    /// Everything that lies behind the glyphs.
    fn paint_ground(&self, scene: &mut Scene, view: &View) {
        let size = f64::from(self.dimension());
        let mut area = |rect: Rect, pen| {
            let shown = view.place_rect(rect).within(view.screen().grown(4.0));
            shown.into_iter().for_each(|rect| scene.rect(rect, pen));
        };
        if let Some(reduction) = self.board.reduction() {
            let half = size / 2.0;
            area(Rect::new(point(0, half), point(half, half)), Ink::Truth.tint(0.06));
            let rows = &self.visible(view)[0];
            let edges = rows.start / 2..rows.end.div_ceil(2).min(reduction.count_edges());
            let mut clauses: Vec<u32> = edges
                .take(if view.camera.zoom > 0.5 { usize::MAX } else { 0 })
                .map(|edge| reduction.edge(edge).clause)
                .collect();
            clauses.dedup();
            for clause in clauses {
                let edges = reduction.edges_of(clause);
                let (top, side) = (f64::from(2 * edges.start), 2.0 * edges.len() as f64);
                let gadget = Rect::new(point(half + top, top), point(side, side));
                if self.marks.failing.binary_search(&clause).is_ok() {
                    area(gadget, Ink::Conflict.tint(0.16));
                    area(gadget, Ink::Conflict.line(2.0 * view.scale));
                } else if self.has_gadget(2 * edges.start) {
                    area(gadget, Ink::Hue(1).tint(0.16));
                }
            }
            area(Rect::new(point(half, 0), point(0, size)), Ink::Faint.line(view.scale));
            area(Rect::new(point(0, half), point(size, 0)), Ink::Faint.line(view.scale));
        }
        area(self.bounds(), Ink::Faint.line(view.scale));
        let thickness = (1.5 / view.camera.zoom).max(1.0);
        let mut band = |group, pen| match group {
            Group::Row(row) => area(Rect::new(point(0, row), point(size, thickness)), pen),
            Group::Column(column) => area(Rect::new(point(column, 0), point(thickness, size)), pen),
            Group::Block(block) => area(Rect::new(point(2 * block, 2 * block), point(2, 2)), pen),
        };
        self.marks.bands.iter().for_each(|&(group, ink)| {
            band(group, ink.tint(if ink == Ink::Focus { 0.3 } else { 0.16 }))
        });
        if let Some(Target::Cell(cell)) = view.focus.filter(|&it| self.board.has(it)) {
            band(Group::Row(cell.row), Ink::Muted.tint(0.09));
            band(Group::Column(cell.column), Ink::Muted.tint(0.09));
            area(Rect::around(centre(cell), 0.5), Ink::Muted.line(view.scale));
        }
    }
}

pub(crate) fn centre(cell: Cell) -> Point {
    point(cell.column, cell.row) + point(0.5, 0.5)
}

impl Drawing for MatrixFigure {
    fn bounds(&self) -> Rect {
        Rect::new(Point::default(), point(self.dimension(), self.dimension()))
    }

    fn margins(&self) -> [Point; 2] {
        let before = if self.board.reduction().is_some() { point(54, 38) } else { point(8, 8) };
        [before, point(26, 20)]
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        if self.dimension() == 0 {
            scene.text(
                view.size * 0.5,
                "With no clauses, the matrix is 0 × 0.",
                Face::Sans.at(14.0 * view.scale),
                Ink::Muted,
            );
            return scene;
        }
        self.paint_ground(&mut scene, view);
        self.paint_cells(&mut scene, view);
        if let Some(ends) = self.marks.arrow {
            scene.implication(ends.map(|cell| view.place(centre(cell))), view.camera.zoom, view);
        }
        self.paint_labels(&mut scene, view);
        scene
    }

    fn cells(&self) -> Option<Vec<Vec<String>>> {
        let matrix = self.board.matrix();
        let is_shown =
            |cell| matrix.index_of(cell).is_some_and(|it| self.marks.get(it) != Mark::Hidden);
        let text = |cell: Cell| match cell {
            _ if cell.is_star() => "*",
            _ if cell.in_block() => "·",
            _ if is_shown(cell) => "1",
            _ => "0",
        };
        let lines = Some(0..self.dimension()).filter(|it| it.len() <= MOST_SPELLED)?;
        Some(
            lines
                .clone()
                .map(|row| lines.clone().map(|column| text(Cell { row, column }).into()).collect())
                .collect(),
        )
    }

    fn describe(&self) -> String {
        let matrix = self.board.matrix();
        let count = |mark| self.marks.cells.iter().filter(|&&it| it == mark).count();
        let (size, ones) = (grouped(matrix.dimension()), counted(matrix.count_ones(), "one"));
        format!(
            "A {size} by {size} matrix with {} and {ones}: {} chosen, {} barred.",
            counted(matrix.blocks(), "block"),
            count(Mark::Chosen),
            count(Mark::Barred)
        )
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let at = Some(view.unplace(at)).filter(|&at| self.bounds().contains(at))?;
        let under = Cell::new(at.y as u32, at.x as u32);
        if self.editable && view.camera.zoom >= GLYPH_ZOOM {
            return Some(Target::Cell(under)).filter(|&it| self.board.has(it));
        }
        // A finger is wider than a cell, so take the nearest within reach.
        let reach = (10.0 / view.camera.zoom).max(0.71);
        let rows = (at.y - reach) as u32..((at.y + reach) as u32 + 1).min(self.dimension());
        let near = self.cells_in(rows, (at.x - reach) as u32..(at.x + reach) as u32 + 1);
        let near =
            near.filter(|&(index, _)| self.marks.get(index) != Mark::Hidden).map(|(_, cell)| cell);
        let distance = |cell: &Cell| (centre(*cell) - at).length();
        let nearest = near.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.filter(|cell| distance(cell) <= reach).map(Target::Cell)
    }

    /// Up and down go to the next row, and left and right along the cells that can be picked.
    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        let last = self.dimension().checked_sub(1)?;
        let Some(Target::Cell(from)) = from.filter(|&it| self.board.has(it)) else {
            return Some(Target::Cell(Cell::star(0)));
        };
        let moved = |index: u32, by| index.saturating_add_signed(by).min(last);
        let row = moved(from.row, down);
        if self.editable {
            return Some(Target::Cell(Cell::new(row, moved(from.column, right))));
        }
        let ahead = |cell: &Cell| right == 0 || cell.column.cmp(&from.column) == right.cmp(&0);
        let cells = self.cells_in(row..row + 1, 0..last + 1).map(|(_, cell)| cell).filter(ahead);
        Some(Target::Cell(
            cells.min_by_key(|cell| cell.column.abs_diff(from.column)).unwrap_or(from),
        ))
    }

    fn locate(&self, target: Target) -> Option<Point> {
        self.board.home(target).map(centre)
    }

    fn action(&self) -> Vec<Point> {
        self.marks.action.iter().copied().map(centre).collect()
    }

    fn moves(&self) -> bool {
        self.morph.is_some() || self.marks.arrow.is_some() || !self.marks.fresh.is_empty()
    }
}
