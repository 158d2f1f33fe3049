//! Triples as a column addition: a line for each, with a 1 in the places of its row, its column and
//! its layer. The chosen lines are added up under them. One unit is one digit.

use oit_core::words::counted;
use oit_core::{Cell, Triple};

use super::subject::Subject;
use crate::scene::{Anchor, Face};
use crate::{Drawing, Ink, Margins, Mark, Point, Rect, Scene, Target, View, ZoomLimits, point};

/// Between the places of the rows, the columns and the layers.
const GAP: f64 = 0.5;
/// From this many pixels a digit, the zeros are drawn.
const ZERO_ZOOM: f64 = 12.0;

pub struct Addition {
    pub subject: Subject,
    /// Whether its lines can be pointed at, each as the cell that it came from.
    pub is_interactive: bool,
}

impl Addition {
    /// For each place, how many of the chosen lines have a 1 there.
    pub fn sums(&self) -> Vec<u32> {
        let mut sums = vec![0; 3 * self.size() as usize];
        for line in (0..self.lines()).filter(|&line| self.subject.marks.get(line) == Mark::Chosen) {
            for place in self.places(line) {
                sums[place as usize] += 1;
            }
        }
        sums
    }

    fn size(&self) -> u32 {
        self.subject.board.matrix().dimension()
    }

    fn lines(&self) -> usize {
        self.subject.board.matrix().count_cells()
    }

    fn cell(&self, line: usize) -> Cell {
        self.subject.board.matrix().cell_at(line)
    }

    fn places(&self, line: usize) -> [u32; 3] {
        Triple::of_cell(self.cell(line), self.size() / 2).elements(self.size())
    }

    fn digit_at(&self, view: &View, place: u32, y: f64) -> Point {
        view.place(point(f64::from(place) + 0.5 + GAP * f64::from(place / self.size()), y))
    }

    fn paint_line(&self, scene: &mut Scene, view: &View, line: usize) {
        let (cell, places, y) = (self.cell(line), self.places(line), line as f64);
        let strip = view.place_rect(Rect::new(point(0, y), point(self.bounds().max.x, 1)));
        if strip.within(view.screen()).is_none() {
            return;
        }
        let mark = self.subject.mark(cell);
        if self.subject.is_lit(view, cell) {
            scene.rect(strip, Ink::Focus.tint(0.6));
        }
        if mark == Mark::Chosen {
            scene.rect(strip.grown(-0.5), Ink::Chosen.tint(0.16));
        }
        let font = Face::Sans.at((0.95 * view.camera.zoom).min(22.0 * view.scale));
        if view.camera.zoom >= ZERO_ZOOM {
            for place in (0..3 * self.size()).filter(|place| !places.contains(place)) {
                scene.text(self.digit_at(view, place, y + 0.5), "0", font, Ink::Faint);
            }
        }
        for place in places {
            let pen = self.subject.board.ink(cell).tint(mark.alpha());
            scene.text(self.digit_at(view, place, y + 0.5), "1", font, pen);
        }
        if mark == Mark::Chosen {
            let at = point(strip.min.x - 4.0, strip.centre().y);
            scene.text(at, "+", font.anchored(Anchor::End), Ink::Chosen);
        }
    }
}

impl Drawing for Addition {
    fn bounds(&self) -> Rect {
        let width = f64::from(3 * self.size()) + 2.0 * GAP;
        Rect::new(Point::default(), point(width, self.lines() as f64 + 2.6))
    }

    fn margins(&self) -> Margins {
        Margins { top_left: point(48, 24), bottom_right: point(8, 8) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 40.0, closest: 50.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        for line in 0..self.lines() {
            self.paint_line(&mut scene, view, line);
        }
        let label = Face::Sans.at(14.0 * view.scale);
        for (third, name) in (0..).zip(["rows", "columns", "layers"]) {
            let middle = (f64::from(third) + 0.5) * f64::from(self.size()) + GAP * f64::from(third);
            let at = view.place(point(middle, 0)) - point(0, 12.0 * view.scale);
            scene.text(at, name, label, Ink::Muted);
        }
        let end = self.lines() as f64 + 0.2;
        let rule = [point(0, end), point(self.bounds().max.x, end)];
        scene.path(rule.map(|at| view.place(at)), Ink::Text.line(1.2 * view.scale));
        let font = Face::Sans.at((0.95 * view.camera.zoom).min(22.0 * view.scale));
        for (place, sum) in (0..).zip(self.sums()) {
            let ink = [Ink::Muted, Ink::Chosen, Ink::Conflict][sum.min(2) as usize];
            scene.text(self.digit_at(view, place, end + 0.7), sum.to_string(), font, ink);
            scene.text(self.digit_at(view, place, end + 1.8), "1", font, Ink::Text);
        }
        for (y, name) in [(0.7, "sum"), (1.8, "target")] {
            let font = Face::Sans.at(label.size.min(font.size)).anchored(Anchor::End);
            scene.text(view.place(point(0, end + y)) - point(5, 0), name, font, Ink::Muted);
        }
        scene
    }

    fn describe(&self) -> String {
        format!(
            "An addition of {} with {}. {} are chosen, and their sum is right in {}.",
            counted(self.lines(), "number"),
            counted(3 * self.size(), "place"),
            self.subject.marks.count(Mark::Chosen),
            counted(self.sums().into_iter().filter(|&sum| sum == 1).count(), "place")
        )
    }

    fn hit(&self, view: &View, pixel: Point) -> Option<Target> {
        let at = Some(view.unplace(pixel)).filter(|&at| self.bounds().contains(at))?;
        let line = at.y as usize;
        (self.is_interactive && line < self.lines()).then(|| Target::Cell(self.cell(line)))
    }

    fn neighbour(&self, from: Option<Target>, [_, down]: [i32; 2]) -> Option<Target> {
        let last = self.lines().checked_sub(1).filter(|_| self.is_interactive)?;
        let line = (0..=last).find(|&line| from == Some(Target::Cell(self.cell(line))));
        let line = line.map_or(0, |line| line.saturating_add_signed(down as isize));
        Some(Target::Cell(self.cell(line.min(last))))
    }
}
