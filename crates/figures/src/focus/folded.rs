//! The folded matrix as a drawing. One unit is one cell.

use oit_core::Cell;
use oit_core::words::counted;

use super::lines::Lines;
use super::motion::{Layout, Motion};
use super::{ground, labels};
use crate::diagrams::Subject;
use crate::matrix::{MOST_SPELLED, MatrixFigure};
use crate::{Drawing, Ink, Margins, Mark, Point, Rect, Scene, Target, View, ZoomLimits, point};

/// A larger matrix folds without showing the cells that leave.
const MOST_FADED: usize = 3_000;
/// From this many pixels a cell, cells are drawn as glyphs.
const GLYPH_ZOOM: f64 = 6.0;

pub struct Folded {
    pub subject: Subject,
    pub lines: Lines,
    /// What it is folding from.
    pub entrance: Option<Entrance>,
    /// Whether each chosen star strikes out its row and its column.
    pub strikes: bool,
}

#[derive(Clone)]
pub enum Entrance {
    Whole,
    Lines(Lines),
}

impl Folded {
    pub fn new(subject: Subject, lines: Lines) -> Self {
        Self { subject, lines, entrance: None, strikes: false }
    }

    fn whole(&self) -> MatrixFigure {
        MatrixFigure::new(&self.subject.board, &self.subject.marks)
    }

    fn motion<'a>(&'a self, view: &View) -> Motion<'a> {
        let camera_of = |drawing: &dyn Drawing| View::whole(drawing, view.size, view.scale).camera;
        let to = Layout { camera: view.camera, lines: Some(&self.lines) };
        let from = match self.entrance.as_ref().filter(|_| view.progress < 1.0) {
            None => Layout { ..to },
            Some(Entrance::Whole) => Layout { camera: camera_of(&self.whole()), lines: None },
            Some(Entrance::Lines(lines)) => Layout {
                camera: camera_of(&Self::new(self.subject.clone(), lines.clone())),
                lines: Some(lines),
            },
        };
        Motion { from, to, share: view.progress }
    }

    /// The stars and the 1s that are in view at either end of the motion.
    fn cells_in(&self, motion: &Motion) -> Vec<Cell> {
        let matrix = self.subject.board.matrix();
        let mut cells = self.lines.cells(matrix);
        match motion.from.lines {
            Some(lines) => {
                cells.extend(lines.cells(matrix).into_iter().filter(|&cell| !self.lines.has(cell)))
            }
            None if matrix.count_cells() <= MOST_FADED => cells = matrix.cells().collect(),
            None => {}
        }
        cells.retain(|&cell| self.subject.mark(cell) != Mark::Hidden);
        cells
    }

    fn paint_cell(&self, scene: &mut Scene, view: &View, motion: &Motion, cell: Cell) {
        let (at, size, presence) = (motion.place(cell), motion.cell_size(), motion.presence(cell));
        if !view.screen().grown(2.0 * size).contains(at) {
            return;
        }
        let mark = self.subject.mark(cell);
        let is_struck = self.strikes && !cell.is_star() && self.subject.is_out(cell);
        let pen = self
            .subject
            .board
            .ink(cell)
            .tint(presence * if is_struck { 0.35 } else { mark.alpha() });
        if self.subject.is_lit(view, cell) {
            scene.rect(Rect::around(at, size / 2.0), Ink::Focus.tint(0.7 * presence));
        }
        if size < GLYPH_ZOOM {
            let pen = if mark == Mark::Chosen { Ink::Chosen.tint(presence) } else { pen };
            return scene.rect(Rect::around(at, (size / 2.0).max(0.8)), pen);
        }
        if !cell.is_star() {
            scene.glyph(at, size, "1", pen);
        } else {
            scene.star(at, size, cell.row, pen);
            if cell.row.is_multiple_of(2) {
                let frame = Rect::around(at + point(0.5, 0.5) * size, size);
                scene.rect(frame, Ink::Muted.line(view.scale).faded(0.7 * presence));
                for offset in [point(size, 0), point(0, size)] {
                    scene.glyph(at + offset, size, "·", Ink::Muted.tint(presence));
                }
            }
        }
        if presence > 0.5 {
            scene.mark(at, size, mark, self.subject.progress(view, cell));
        }
    }
}

impl Drawing for Folded {
    fn bounds(&self) -> Rect {
        self.lines.bounds()
    }

    fn margins(&self) -> Margins {
        let top_left =
            if self.subject.board.reduction().is_some() { point(54, 44) } else { point(8, 8) };
        Margins { top_left, bottom_right: point(28, 20) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 76.0, closest: 110.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let (mut scene, motion) = (Scene::default(), self.motion(view));
        // The frame and the labels belong to the new layout, so they wait for the cells.
        let arrival = if self.entrance.is_some() { view.progress.powi(6) } else { 1.0 };
        ground::paint(&self.subject, &self.lines, &mut scene, view, arrival);
        if self.strikes {
            ground::paint_strikes(&self.subject, &self.lines, &mut scene, view);
        }
        for cell in self.cells_in(&motion) {
            self.paint_cell(&mut scene, view, &motion, cell);
        }
        let marks = &self.subject.marks;
        if let Some(ends) = marks.arrow.filter(|ends| ends.iter().all(|&end| self.lines.has(end))) {
            scene.implication(ends.map(|end| motion.place(end)), motion.cell_size(), view);
        }
        for &pin in marks.pins.iter().filter(|&&pin| self.lines.has(pin)) {
            scene.pin(motion.place(pin), motion.cell_size());
        }
        labels::paint(&self.subject, &self.lines, &mut scene, view, arrival);
        scene
    }

    fn describe(&self) -> String {
        let (rows, columns) =
            (counted(self.lines.rows.len(), "row"), counted(self.lines.columns.len(), "column"));
        format!("{} It is folded to {rows} and {columns}.", self.whole().describe())
    }

    fn cells(&self) -> Option<Vec<Vec<String>>> {
        let text = |cell: Cell| match cell {
            _ if cell.is_star() => "*",
            _ if cell.in_block() => "·",
            _ if self.subject.mark(cell) != Mark::Hidden => "1",
            _ => "0",
        };
        let line = |&row: &u32| {
            self.lines.columns.iter().map(|&column| text(Cell { row, column }).into()).collect()
        };
        (self.lines.rows.len() <= MOST_SPELLED).then(|| self.lines.rows.iter().map(line).collect())
    }

    fn hit(&self, view: &View, pixel: Point) -> Option<Target> {
        let reach = (10.0 / view.camera.zoom).max(0.71);
        let distance = |cell: &Cell| (self.lines.centre(*cell) - view.unplace(pixel)).length();
        let cells = self.lines.cells(self.subject.board.matrix()).into_iter();
        let near = cells
            .filter(|cell| distance(cell) <= reach && self.subject.mark(*cell) != Mark::Hidden);
        near.min_by(|a, b| distance(a).total_cmp(&distance(b))).map(Target::Cell)
    }

    /// The arrow keys go through the stars and the 1s in reading order.
    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        let cells = self.lines.cells(self.subject.board.matrix());
        let place = cells.iter().position(|&cell| from == Some(Target::Cell(cell)));
        let place = place.map_or(0, |place| place.saturating_add_signed((right + down) as isize));
        cells.get(place).or(cells.last()).copied().map(Target::Cell)
    }

    fn locate(&self, target: Target) -> Option<Point> {
        self.subject.board.home(target).map(|cell| self.lines.centre(cell))
    }

    fn moves(&self) -> bool {
        self.entrance.is_some() || self.whole().moves()
    }
}
