//! A small table with something written in its cells: a gadget, a minor, or weights.

use oit_core::Cell;
use oit_core::weights::Shape;

use crate::matrix::centre;
use crate::scene::{Anchor, Face};
use crate::{Drawing, Handling, Ink, Mark, Pen, Point, Rect, Scene, Target, View, point};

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

    /// A 1 in this ink, or a faint 0.
    pub fn bit(set: bool, ink: Ink, mark: Mark) -> Self {
        if set {
            Self::new("1", ink, mark)
        } else {
            Self::new("0", Ink::Faint, if mark == Mark::Dim { mark } else { Mark::Plain })
        }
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

    fn widest(texts: &[String]) -> f64 {
        texts.iter().map(|text| Face::Sans.at(14.0).width(text) + 8.0).fold(6.0, f64::max).min(70.0)
    }
}

impl Drawing for Grid {
    fn bounds(&self) -> Rect {
        Rect::new(Point::default(), point(self.shape.columns, self.shape.rows))
    }

    fn margins(&self) -> [Point; 2] {
        let below = if self.tallies[1].is_empty() { 6 } else { 22 };
        [point(Self::widest(&self.labels[0]), 22), point(Self::widest(&self.tallies[0]), below)]
    }

    fn zoom_limits(&self) -> [f64; 2] {
        [70.0, 90.0]
    }

    fn handling(&self) -> Handling {
        if self.shape.rows.max(self.shape.columns) > 12 { Handling::Pan } else { Handling::Fixed }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let (zoom, scale) = (view.camera.zoom, view.scale);
        for &(area, pen) in self.areas.iter().chain([&(self.bounds(), Ink::Faint.line(1.0))]) {
            scene.rect(view.place_rect(area), Pen { width: pen.width.map(|it| it * scale), ..pen });
        }
        for (cell, entry) in self.shape.cells().zip(&self.entries) {
            let at =
                view.place(entry.from.unwrap_or(centre(cell)).towards(centre(cell), view.progress));
            if !view.screen().grown(zoom).contains(at) {
                continue;
            }
            if view.focus == Some(Target::Entry(cell)) && self.interactive {
                scene.rect(Rect::around(at, zoom / 2.0), Ink::Focus.tint(0.6));
            }
            if zoom >= 9.0 {
                let size = zoom.min(12.0 * scale + 0.36 * zoom);
                let pen = entry.ink.tint(entry.mark.alpha());
                match entry.text.chars().count() {
                    0 | 1 => scene.glyph(at, size, &entry.text, pen),
                    _ => scene.text(
                        at,
                        &entry.text,
                        Face::Serif.at(0.86 * size).fitted(&entry.text, 0.76 * zoom),
                        pen,
                    ),
                }
            }
            scene.mark(at, zoom * 0.92, entry.mark, 1.0);
        }
        for ends in &self.arrows {
            scene.implication(ends.map(|cell| view.place(centre(cell))), zoom, view);
        }
        let Shape { rows, columns } = self.shape;
        let sides = [
            (&self.labels[0], point(0, 0), point(0, 1), point(-6, 0), Anchor::End),
            (&self.labels[1], point(0, 0), point(1, 0), point(0, -11), Anchor::Middle),
            (&self.tallies[0], point(columns, 0), point(0, 1), point(6, 0), Anchor::Start),
            (&self.tallies[1], point(0, rows), point(1, 0), point(0, 11), Anchor::Middle),
        ];
        for (side, (texts, corner, along, out, anchor)) in
            sides.into_iter().enumerate().filter(|_| zoom >= 9.0)
        {
            for (place, text) in (0..).zip(texts) {
                let at = view.place(corner + along * (f64::from(place) + 0.5)) + out * scale;
                let room = if anchor == Anchor::Middle { 0.98 * zoom } else { 62.0 * scale };
                let font = Face::Sans
                    .at((13.0 * scale).min(0.9 * zoom))
                    .anchored(anchor)
                    .fitted(text, room);
                scene.text(at, text, font, if side < 2 { Ink::Muted } else { Ink::Truth });
            }
        }
        scene
    }

    fn describe(&self) -> String {
        let spelt = |entry: &Entry| {
            format!("{}{}", entry.text, if entry.mark == Mark::Chosen { " chosen" } else { "" })
        };
        let Shape { rows: height, columns: width } = self.shape;
        let rows = self.entries.chunks(width.max(1) as usize).filter(|_| height.max(width) <= 12);
        let rows = (1..).zip(rows).map(|(number, row)| {
            format!(" Row {number}: {}.", row.iter().map(spelt).collect::<Vec<_>>().join(", "))
        });
        format!("A {height} by {width} table.{}", rows.collect::<String>())
    }

    fn cells(&self) -> Option<Vec<Vec<String>>> {
        let rows = self.entries.chunks(self.shape.columns.max(1) as usize);
        Some(rows.map(|row| row.iter().map(|entry| entry.text.clone()).collect()).collect())
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let at = Some(view.unplace(at))
            .filter(|&at| self.interactive && self.bounds().grown(-1e-6).contains(at))?;
        Some(Target::Entry(Cell::new(at.y as u32, at.x as u32)))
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
