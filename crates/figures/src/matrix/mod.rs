//! The matrix: glyphs close in, and a sparsity picture far out. One unit is one cell.

mod cells;
mod figure;
mod ground;
mod labels;
mod morph;

use cells::GLYPH_ZOOM;
pub use figure::MatrixFigure;
pub use morph::Morph;
use oit_core::Cell;
use oit_core::words::{counted, grouped};

use crate::geometry::{centre, nearest};
use crate::scene::Face;
use crate::{
    Drawing, Ink, Margins, Mark, Point, Rect, Scene, Spot, Target, View, ZoomLimits, cell_spots,
};

/// The largest dimension that is spelled out cell by cell.
pub(crate) const MOST_SPELLED: usize = 240;

impl Drawing for MatrixFigure {
    fn bounds(&self) -> Rect {
        self.square()
    }

    fn margins(&self) -> Margins {
        self.room_for_labels()
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 92.0, closest: 110.0 }
    }

    fn largest_scale(&self, size: Point) -> f64 {
        (size.x.min(size.y) / f64::from(self.dimension().max(1)) / 16.0).max(1.0)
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
            |cell| matrix.index_of(cell).is_some_and(|index| self.marks.get(index) != Mark::Hidden);
        let text = |cell: Cell| match cell {
            _ if cell.is_star() => "*",
            _ if cell.in_block() => "·",
            _ if is_shown(cell) => "1",
            _ => "0",
        };
        let lines = || 0..self.dimension();
        let spell_row = |row| lines().map(|column| text(Cell { row, column }).into()).collect();
        (lines().len() <= MOST_SPELLED).then(|| lines().map(spell_row).collect())
    }

    fn describe(&self) -> String {
        let matrix = self.board.matrix();

        let (size, ones) = (grouped(matrix.dimension()), counted(matrix.count_ones(), "one"));
        format!(
            "A {size} by {size} matrix with {} and {ones}: {} chosen, {} barred.",
            counted(matrix.blocks(), "block"),
            self.marks.count(Mark::Chosen),
            self.marks.count(Mark::Barred)
        )
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let at = view.unplace(at);
        if !self.bounds().contains(at) {
            return None;
        }
        if self.editable && view.camera.zoom >= GLYPH_ZOOM {
            let under = Target::Cell(Cell::new(at.y as u32, at.x as u32));
            return self.board.has(under).then_some(under);
        }
        // A finger is wider than a cell, so take the nearest within reach.
        let reach = (10.0 / view.camera.zoom).max(0.71);
        let rows = (at.y - reach) as u32..((at.y + reach) as u32 + 1).min(self.dimension());
        let near = self.cells_in(rows, (at.x - reach) as u32..(at.x + reach) as u32 + 1);
        let near =
            near.filter(|&(index, _)| self.marks.get(index) != Mark::Hidden).map(|(_, cell)| cell);
        nearest(near, reach, |&cell| (centre(cell) - at).length()).map(Target::Cell)
    }

    fn spots(&self, view: &View) -> Vec<Spot> {
        let matrix = self.board.matrix();
        if matrix.dimension() > cell_spots::LARGEST {
            return Vec::new();
        }
        let spot = |cell: Cell| {
            let mark = match matrix.index_of(cell) {
                Some(index) => Some(self.marks.get(index)).filter(|&mark| mark != Mark::Hidden)?,
                None if self.editable && !cell.in_block() => {
                    return Some(cell_spots::spot(
                        view,
                        cell,
                        Target::Cell(cell),
                        "0",
                        Mark::Plain,
                    ));
                }
                None => return None,
            };
            Some(cell_spots::spot(
                view,
                cell,
                Target::Cell(cell),
                if cell.is_star() { "star" } else { "1" },
                mark,
            ))
        };
        let lines = 0..matrix.dimension();
        lines
            .clone()
            .flat_map(|row| lines.clone().map(move |column| Cell { row, column }))
            .filter_map(spot)
            .collect()
    }

    /// Up and down go to the next row, and left and right along the cells that can be picked.
    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        let last = self.dimension().checked_sub(1)?;
        let Some(Target::Cell(from)) = from.filter(|&target| self.board.has(target)) else {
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
