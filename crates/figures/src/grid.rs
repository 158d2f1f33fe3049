//! A small table with something written in its cells: a gadget, a minor, or weights.

use oit_core::Cell;
use oit_core::weights::Shape;

use crate::geometry::centre;
use crate::scene::{Anchor, Face};
use crate::{
    Drawing, Handling, Ink, Margins, Mark, Pen, Point, Rect, Scene, Spot, Target, View, ZoomLimits,
    cell_spots, point,
};

/// From this many pixels a cell, there is room for text.
const TEXT_ZOOM: f64 = 9.0;
/// Up to this size a table is read out cell by cell, and needs no panning.
const SMALL: u32 = 12;

#[derive(Default)]
pub struct Grid {
    pub shape: Shape,
    /// Row by row.
    pub entries: Vec<Entry>,
    /// For the rows, and for the columns.
    pub labels: [Vec<String>; 2],
    /// Numbers to the right of the rows, and under the columns.
    pub tallies: [Vec<String>; 2],
    /// Tints and outlines, in cells, under the entries.
    pub areas: Vec<(Rect, Pen)>,
    pub arrows: Vec<[Cell; 2]>,
    /// Whether its cells can be clicked.
    pub interactive: bool,
}

#[derive(Clone)]
pub struct Entry {
    pub text: String,
    pub ink: Ink,
    pub mark: Mark,
    /// The cell from which it slides in.
    pub from: Option<Point>,
}

impl Entry {
    pub fn new(text: impl Into<String>, ink: Ink, mark: Mark) -> Self {
        Self { text: text.into(), ink, mark, from: None }
    }

    /// A 1 in this ink, or else an empty cell, as in the matrix.
    pub fn bit(set: bool, ink: Ink, mark: Mark) -> Self {
        if set { Self::new("1", ink, mark) } else { Self::new("0", Ink::Paper, Mark::Hidden) }
    }
}

impl Grid {
    /// A square, labelled with numbers from 1.
    pub fn new(size: u32, entry: impl FnMut(Cell) -> Entry) -> Self {
        Self::of_shape(Shape::square(size), entry)
    }

    pub fn of_shape(shape: Shape, entry: impl FnMut(Cell) -> Entry) -> Self {
        let entries = shape.cells().map(entry).collect();
        let numbers = |count| (1..=count).map(|number: u32| number.to_string()).collect();
        Self { shape, entries, labels: [shape.rows, shape.columns].map(numbers), ..Self::default() }
    }

    /// Each cell with its entry, to be changed.
    pub fn entries_mut(&mut self) -> impl Iterator<Item = (Cell, &mut Entry)> {
        self.shape.cells().zip(&mut self.entries)
    }

    pub fn shade_row(&mut self, row: u32, pen: Pen) {
        self.areas.push((Rect::new(point(0, row), point(self.shape.columns, 1)), pen));
    }

    pub fn shade_column(&mut self, column: u32, pen: Pen) {
        self.areas.push((Rect::new(point(column, 0), point(1, self.shape.rows)), pen));
    }

    pub fn shade(&mut self, cell: Cell, pen: Pen) {
        self.areas.push((Rect::around(centre(cell), 0.5), pen));
    }

    /// Outlines the 2×2 block in this row and column of blocks.
    pub fn box_block(&mut self, row: u32, column: u32, pen: Pen) {
        self.areas.push((Rect::new(point(2 * column, 2 * row), point(2, 2)), pen));
    }

    fn paint_entry(&self, scene: &mut Scene, view: &View, cell: Cell, entry: &Entry) {
        let zoom = view.camera.zoom;
        let at =
            view.place(entry.from.unwrap_or(centre(cell)).towards(centre(cell), view.progress));
        if !view.screen().grown(zoom).contains(at) {
            return;
        }
        if view.focus == Some(Target::Entry(cell)) && self.interactive {
            scene.rect(Rect::around(at, zoom / 2.0), Ink::Focus.tint(0.6));
        }
        if zoom >= TEXT_ZOOM && entry.ink != Ink::Paper {
            let size = zoom.min(12.0 * view.scale + 0.36 * zoom);
            let pen = entry.ink.tint(entry.mark.alpha());
            if entry.text.chars().count() <= 1 {
                scene.glyph(at, size, &entry.text, pen);
            } else {
                let font = Face::Serif.at(0.86 * size).fitted(&entry.text, 0.76 * zoom);
                scene.text(at, &entry.text, font, pen);
            }
        }
        scene.mark(at, zoom * 0.92, entry.mark, 1.0);
    }

    fn paint_margins(&self, scene: &mut Scene, view: &View) {
        let (zoom, scale) = (view.camera.zoom, view.scale);
        let Shape { rows, columns } = self.shape;
        // The anchor tells a column of texts, beside the table, from a row of them.
        let mut write = |texts: &[String], corner: Point, offset: Point, anchor, ink| {
            let (along, room) = match anchor {
                Anchor::Middle => (point(1, 0), 0.98 * zoom),
                Anchor::Start | Anchor::End => (point(0, 1), 62.0 * scale),
            };
            let font = Face::Sans.at((13.0 * scale).min(0.9 * zoom)).anchored(anchor);
            for (place, text) in (0..).zip(texts) {
                let at = view.place(corner + along * (f64::from(place) + 0.5)) + offset * scale;
                scene.text(at, text, font.fitted(text, room), ink);
            }
        };
        write(&self.labels[0], point(0, 0), point(-6, 0), Anchor::End, Ink::Muted);
        write(&self.labels[1], point(0, 0), point(0, -11), Anchor::Middle, Ink::Muted);
        write(&self.tallies[0], point(columns, 0), point(6, 0), Anchor::Start, Ink::Truth);
        write(&self.tallies[1], point(0, rows), point(0, 11), Anchor::Middle, Ink::Truth);
    }

    fn is_small(&self) -> bool {
        self.shape.rows.max(self.shape.columns) <= SMALL
    }

    fn rows(&self) -> impl Iterator<Item = &[Entry]> {
        self.entries.chunks(self.shape.columns.max(1) as usize)
    }

    fn widest(texts: &[String]) -> f64 {
        texts.iter().map(|text| Face::Sans.at(14.0).width(text) + 8.0).fold(6.0, f64::max).min(70.0)
    }
}

impl Drawing for Grid {
    fn bounds(&self) -> Rect {
        Rect::new(Point::default(), point(self.shape.columns, self.shape.rows))
    }

    fn margins(&self) -> Margins {
        let below = if self.tallies[1].is_empty() { 6 } else { 22 };
        Margins {
            top_left: point(Self::widest(&self.labels[0]), 22),
            bottom_right: point(Self::widest(&self.tallies[0]), below),
        }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 70.0, closest: 90.0 }
    }

    fn handling(&self) -> Handling {
        if self.is_small() { Handling::Fixed } else { Handling::Pan }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let has_blanks = self.entries.iter().any(|entry| entry.ink == Ink::Paper);
        for cell in self.shape.cells().filter(|_| has_blanks && view.camera.zoom >= TEXT_ZOOM) {
            scene.rect(
                view.place_rect(Rect::around(centre(cell), 0.5)),
                Ink::Faint.line(view.scale).faded(0.35),
            );
        }
        for &(area, pen) in self.areas.iter().chain([&(self.bounds(), Ink::Faint.line(1.0))]) {
            scene.rect(view.place_rect(area), pen.scaled(view.scale));
        }
        for (cell, entry) in self.shape.cells().zip(&self.entries) {
            self.paint_entry(&mut scene, view, cell, entry);
        }
        for ends in &self.arrows {
            scene.implication(ends.map(|cell| view.place(centre(cell))), view.camera.zoom, view);
        }
        if view.camera.zoom >= TEXT_ZOOM {
            self.paint_margins(&mut scene, view);
        }
        scene
    }

    fn describe(&self) -> String {
        let spelt = |entry: &Entry| {
            format!("{}{}", entry.text, if entry.mark == Mark::Chosen { " chosen" } else { "" })
        };
        let mut text = format!("A {} by {} table.", self.shape.rows, self.shape.columns);
        if self.is_small() {
            for (number, row) in (1..).zip(self.rows()) {
                let entries: Vec<String> = row.iter().map(spelt).collect();
                text += &format!(" Row {number}: {}.", entries.join(", "));
            }
        }
        text
    }

    fn cells(&self) -> Option<Vec<Vec<String>>> {
        Some(self.rows().map(|row| row.iter().map(|entry| entry.text.clone()).collect()).collect())
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let at = view.unplace(at);
        let is_hit = self.interactive && self.bounds().grown(-1e-6).contains(at);
        is_hit.then(|| Target::Entry(Cell::new(at.y as u32, at.x as u32)))
    }

    fn spots(&self, view: &View) -> Vec<Spot> {
        if !self.interactive || self.shape.rows.max(self.shape.columns) > cell_spots::LARGEST {
            return Vec::new();
        }
        let spot = |(cell, entry): (Cell, &Entry)| {
            cell_spots::spot(view, cell, Target::Entry(cell), &entry.text, entry.mark)
        };
        self.shape.cells().zip(&self.entries).map(spot).collect()
    }

    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        if !self.interactive || self.entries.is_empty() {
            return None;
        }
        let Shape { rows, columns } = self.shape;
        let moved = |index: u32, by, count: u32| index.saturating_add_signed(by).min(count - 1);
        Some(Target::Entry(match from {
            Some(Target::Entry(cell)) => {
                Cell::new(moved(cell.row, down, rows), moved(cell.column, right, columns))
            }
            _ => Cell::star(0),
        }))
    }

    fn moves(&self) -> bool {
        !self.arrows.is_empty() || self.entries.iter().any(|entry| entry.from.is_some())
    }

    fn locate(&self, target: Target) -> Option<Point> {
        if let Target::Entry(cell) = target { Some(centre(cell)) } else { None }
    }
}
