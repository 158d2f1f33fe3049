//! 3D matching as a card for each layer, listing its triples by row and column. A cover takes one
//! line from every card, and no row or column twice. The work follows what is visible.

use std::rc::Rc;

use oit_core::words::counted;
use oit_core::{Lists, Triple, Triples};

use super::subject::Subject;
use crate::scene::{Face, Shape};
use crate::{
    Board, Drawing, Ink, Margins, Mark, Marks, Point, Rect, Scene, Target, View, ZoomLimits, point,
};

const CARD_WIDTH: f64 = 4.0;
const HEADING: f64 = 2.0;
const LINE: f64 = 1.15;
const GAP: f64 = 0.35;
const MOST_LINES: usize = 8;
/// From this many pixels a unit, cards have their text.
const TEXT_ZOOM: f64 = 9.0;
/// Far out, cards are sampled so that about this many are drawn.
const MOST_CARDS: usize = 8_000;

pub struct LayerCards {
    triples: Rc<Triples>,
    marks: Rc<Marks>,
    /// The matrix whose cells the triples are, if there is one.
    subject: Option<Subject>,
    by_layer: Lists,
    /// The lines that a card has room for, and the cards in a row.
    lines: usize,
    across: u32,
}

impl LayerCards {
    pub fn new(triples: &Rc<Triples>, board: Option<&Rc<Board>>, marks: &Rc<Marks>) -> Self {
        let numbered = (0..).zip(&triples.triples).map(|(index, triple)| (triple.layer, index));
        let by_layer = Lists::grouping(triples.size as usize, numbered);
        let longest = (0..triples.size).map(|layer| by_layer.get(layer).len()).max();
        let lines = longest.unwrap_or(0).clamp(1, MOST_LINES);
        // The whole is about square, and a block's two cards stay together.
        let tallness = (HEADING + LINE * lines as f64) / CARD_WIDTH;
        let pairs = ((tallness * f64::from(triples.size)).sqrt() / 2.0).round() as u32;
        let across = (2 * pairs).min(triples.size).max(1);
        let subject = board.map(|board| Subject::new(board, marks));
        Self { triples: triples.clone(), marks: marks.clone(), subject, by_layer, lines, across }
    }

    fn pitch(&self) -> Point {
        point(CARD_WIDTH + GAP, HEADING + LINE * self.lines as f64 + 0.2 + GAP)
    }

    /// A block's layer of stars and its layer of 1s stand side by side.
    fn layer_at(&self, place: u32) -> u32 {
        if self.subject.is_some() { place / 2 + place % 2 * (self.triples.size / 2) } else { place }
    }

    fn place_of(&self, layer: u32) -> u32 {
        let blocks = (self.triples.size / 2).max(1);
        if self.subject.is_some() { 2 * (layer % blocks) + layer / blocks } else { layer }
    }

    fn card(&self, place: u32) -> Rect {
        let pitch = self.pitch();
        let corner = point(
            f64::from(place % self.across) * pitch.x,
            f64::from(place / self.across) * pitch.y,
        );
        Rect::new(corner, pitch - point(GAP, GAP))
    }

    fn line(card: Rect, number: usize) -> Rect {
        Rect::new(
            card.min + point(0.15, HEADING + LINE * number as f64),
            point(CARD_WIDTH - 0.3, LINE),
        )
    }

    /// The triples that a layer's card has room for. A chosen one is never left out.
    fn listed(&self, layer: u32) -> Vec<usize> {
        let all = self.by_layer.get(layer).iter().map(|&index| index as usize);
        let mut listed: Vec<usize> =
            all.filter(|&index| self.marks.get(index) != Mark::Hidden).collect();
        if listed.len() > self.lines {
            listed.sort_by_key(|&index| self.marks.get(index) != Mark::Chosen);
            listed.truncate(self.lines - 1);
        }
        listed
    }

    /// What the triple at this position is pointed at as.
    pub fn target(&self, index: usize) -> Target {
        match self.subject {
            Some(_) => Target::Cell(self.triples.triples[index].cell()),
            None => Target::Triple(index as u32),
        }
    }

    fn ink(&self, index: usize) -> Ink {
        match (&self.subject, self.marks.get(index)) {
            (_, Mark::Chosen) => Ink::Chosen,
            (Some(subject), _) => subject.board.ink(self.triples.triples[index].cell()),
            (None, _) => Ink::Text,
        }
    }

    /// Whether the triple at this position lights up while the reader points at `focus`.
    pub fn is_lit(&self, focus: Option<Target>, index: usize) -> bool {
        match (&self.subject, focus) {
            (Some(subject), Some(focus)) => subject.board.lights(focus, self.target(index)),
            _ => focus == Some(self.target(index)),
        }
    }

    fn visible(&self, view: &View) -> Vec<u32> {
        let (min, max, pitch) =
            (view.unplace(Point::default()), view.unplace(view.size), self.pitch());
        let rows = (min.y / pitch.y) as u32
            ..((max.y / pitch.y) as u32 + 1).min(self.triples.size.div_ceil(self.across));
        let columns = (min.x / pitch.x) as u32..((max.x / pitch.x) as u32 + 1).min(self.across);
        let stride = (1 + rows.len() * columns.len() / MOST_CARDS).isqrt() | 1;
        let places = rows.step_by(stride).flat_map(|row| {
            columns.clone().step_by(stride).map(move |column| row * self.across + column)
        });
        places.filter(|&place| place < self.triples.size).collect()
    }

    fn paint_card(&self, scene: &mut Scene, view: &View, place: u32) {
        let (layer, card, zoom) = (self.layer_at(place), self.card(place), view.camera.zoom);
        let listed = self.listed(layer);
        scene.rect(view.place_rect(card), Ink::Hue(7).tint(0.05));
        scene.rect(view.place_rect(card), Ink::Hue(7).line(view.scale).faded(0.45));
        let font = Face::Sans.at(0.78 * zoom);
        let heading = |y: f64| view.place(card.min + point(CARD_WIDTH / 2.0, y));
        let title = format!("layer {}", layer + 1);
        let room = (CARD_WIDTH - 0.3) * zoom;
        scene.text(
            heading(if self.subject.is_some() { 0.6 } else { 1.0 }),
            &title,
            font.fitted(&title, room),
            Ink::Hue(7),
        );
        if let Some(subject) = &self.subject {
            let contents = if place.is_multiple_of(2) { "stars" } else { "1s" };
            let note = format!("{}: {contents}", subject.block_name(place / 2));
            scene.text(heading(1.45), &note, font.fitted(&note, room), Ink::Muted);
        }
        for (number, &index) in listed.iter().enumerate() {
            let (line, mark) = (view.place_rect(Self::line(card, number)), self.marks.get(index));
            if self.is_lit(view.focus, index) {
                scene.rect(line, Ink::Focus.tint(0.7));
            }
            if mark == Mark::Chosen {
                scene.rect(line.grown(-1.0), Ink::Chosen.tint(0.14));
                scene.rect(line.grown(-1.0), Ink::Chosen.line(1.4 * view.scale));
            } else if mark == Mark::Barred {
                let reach = point(0.4 * line.size().x, 0);
                scene.path(
                    [line.centre() - reach, line.centre() + reach],
                    Ink::Muted.line(view.scale),
                );
            }
            let Triple { row, column, .. } = self.triples.triples[index];
            let text = format!("r{}  c{}", row + 1, column + 1);
            scene.text(
                line.centre(),
                &text,
                Face::Sans.at(0.86 * zoom).fitted(&text, room),
                self.ink(index).tint(mark.alpha()),
            );
        }
        let all = self.by_layer.get(layer).len();
        if all > self.lines {
            let at = view.place(Self::line(card, self.lines - 1).centre());
            scene.text(at, format!("+{}", all - listed.len()), font, Ink::Muted);
        }
    }

    /// Far out, each triple is a speck in its card's place.
    fn paint_specks(&self, scene: &mut Scene, view: &View, places: &[u32]) {
        let inks = [Ink::Faint, Ink::Text, Ink::Truth, Ink::Clause, Ink::Chosen];
        let mut specks = inks.map(|_| Vec::new());
        for &place in places {
            for (number, index) in self.listed(self.layer_at(place)).into_iter().enumerate() {
                let is_faint = matches!(self.marks.get(index), Mark::Dim | Mark::Barred);
                let slot =
                    inks.iter().position(|&ink| !is_faint && ink == self.ink(index)).unwrap_or(0);
                specks[slot].push(view.place(Self::line(self.card(place), number).centre()));
            }
        }
        for (corners, ink) in specks.into_iter().zip(inks) {
            scene.push(Shape::Squares(corners, view.camera.zoom.max(1.0)), ink.fill());
        }
    }
}

impl Drawing for LayerCards {
    fn bounds(&self) -> Rect {
        let (pitch, down) = (self.pitch(), self.triples.size.div_ceil(self.across).max(1));
        Rect::new(
            Point::default(),
            point(f64::from(self.across) * pitch.x - GAP, f64::from(down) * pitch.y - GAP),
        )
    }

    fn margins(&self) -> Margins {
        Margins { top_left: point(6, 6), bottom_right: point(6, 6) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 22.0, closest: 36.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let places = self.visible(view);
        if view.camera.zoom >= TEXT_ZOOM {
            for place in places {
                self.paint_card(&mut scene, view, place);
            }
        } else {
            self.paint_specks(&mut scene, view, &places);
        }
        scene
    }

    fn describe(&self) -> String {
        let chosen = self.marks.cells.iter().filter(|&&mark| mark == Mark::Chosen).count();
        format!(
            "{} on {} a side, listed by layer: {chosen} chosen.",
            counted(self.triples.triples.len(), "triple"),
            counted(self.triples.size, "element")
        )
    }

    fn hit(&self, view: &View, pixel: Point) -> Option<Target> {
        let at = Some(view.unplace(pixel)).filter(|&at| self.bounds().contains(at))?;
        let place = (at.y / self.pitch().y) as u32 * self.across + (at.x / self.pitch().x) as u32;
        let listed = (place < self.triples.size).then(|| self.listed(self.layer_at(place)))?;
        let number =
            (0..listed.len()).find(|&number| Self::line(self.card(place), number).contains(at))?;
        Some(self.target(listed[number]))
    }

    fn locate(&self, target: Target) -> Option<Point> {
        let board = &self.subject.as_ref()?.board;
        let layer = Triple::of_cell(board.home(target)?, board.matrix().blocks()).layer;
        Some(self.card(self.place_of(layer)).centre())
    }
}
