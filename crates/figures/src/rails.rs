//! 3D matching as three rails of dots: layers, rows and columns. A triple is a path through three
//! dots, and a cover meets every dot once. A block's two layers lie beside its two rows, so each
//! block is a small switch. One unit is one dot down, and the rails always span the width.

use std::ops::Range;
use std::rc::Rc;

use oit_core::words::counted;
use oit_core::{Triple, Triples};

use crate::diagrams::Subject;
use crate::geometry::nearest;
use crate::scene::{Anchor, Face, Font};
use crate::{
    Board, Drawing, Ink, Margins, Mark, Marks, Point, Rect, Scene, Target, View, ZoomLimits, point,
};

/// Past this many triples on screen, an even sample is drawn.
const MOST_LINES: usize = 300;
/// Past this many triples, dots do not show whether they are used.
const MOST_TALLIED: usize = 20_000;
/// From one block's first dot to the next block's.
const PITCH: f64 = 2.6;
/// How far across the picture the layers, the rows and the columns stand.
const RAILS: [f64; 3] = [0.0, 0.28, 1.0];

pub struct Rails {
    pub triples: Rc<Triples>,
    pub marks: Rc<Marks>,
    /// The matrix whose cells the triples are. It gives them their colours, and lights them.
    board: Option<Rc<Board>>,
    /// Whether the layers are the reduction's, two for each block.
    has_blocks: bool,
    fold: Option<Fold>,
    /// How many chosen triples use each element.
    uses: Vec<u32>,
}

/// A few blocks in rising order, and the triples in their rows.
struct Fold {
    blocks: Vec<u32>,
    triples: Vec<usize>,
}

impl Rails {
    pub fn new(triples: &Rc<Triples>, board: Option<&Rc<Board>>, marks: &Rc<Marks>) -> Self {
        let mut uses = Vec::new();
        if triples.triples.len().max(triples.size as usize) <= MOST_TALLIED {
            uses.resize(3 * triples.size as usize, 0);
            for (triple, &mark) in triples.triples.iter().zip(&marks.cells) {
                for element in triple.elements(triples.size) {
                    uses[element as usize] += u32::from(mark == Mark::Chosen);
                }
            }
        }
        let (triples, marks, board) = (triples.clone(), marks.clone(), board.cloned());
        Self { triples, marks, has_blocks: board.is_some(), board, fold: None, uses }
    }

    /// For triples that have the reduction's layers, though they are not all of a matrix's.
    pub fn in_blocks(self) -> Self {
        Self { has_blocks: true, ..self }
    }

    /// Keeps only the blocks of these rows, which are in rising order.
    pub fn folded(self, rows: &[u32]) -> Self {
        let mut blocks: Vec<u32> = rows.iter().map(|row| row / 2).collect();
        blocks.dedup();
        let is_kept =
            |(_, triple): &(usize, Triple)| blocks.binary_search(&(triple.row / 2)).is_ok();
        let triples = self.built(1).filter(is_kept).map(|(index, _)| index).collect();
        Self { fold: Some(Fold { blocks, triples }), ..self }
    }

    /// What the triple at this position is pointed at as.
    pub fn target(&self, index: usize) -> Target {
        match self.board {
            Some(_) => Target::Cell(self.triples.triples[index].cell()),
            None => Target::Triple(index as u32),
        }
    }

    /// Whether the triple at this position lights up while the reader points at `focus`.
    pub fn is_lit(&self, focus: Option<Target>, index: usize) -> bool {
        match (&self.board, focus) {
            (Some(board), Some(focus)) => board.lights(focus, self.target(index)),
            _ => focus == Some(self.target(index)),
        }
    }

    /// Every `step`th triple with its index, if it has been built.
    pub(crate) fn built(&self, step: usize) -> impl Iterator<Item = (usize, Triple)> + Clone {
        let numbered = self.triples.triples.iter().copied().enumerate().step_by(step);
        numbered.filter(|&(index, _)| self.marks.get(index) != Mark::Hidden)
    }

    /// The colour of where a triple came from. A 1 never has that of a star, as their paths meet.
    pub(crate) fn ink(&self, triple: Triple) -> Ink {
        match self.board.as_ref().map_or(Ink::Text, |board| board.ink(triple.cell())) {
            Ink::Text if self.has_blocks && !triple.cell().is_star() => Ink::Hue(7),
            ink => ink,
        }
    }

    /// How many dots a rail shows.
    fn count_slots(&self) -> u32 {
        self.fold.as_ref().map_or(self.triples.size, |fold| 2 * fold.blocks.len() as u32)
    }

    fn height(&self, slot: u32) -> f64 {
        if self.has_blocks {
            PITCH * f64::from(slot / 2) + f64::from(slot % 2)
        } else {
            slot.into()
        }
    }

    /// The place of a row or a column on its rail, unless it is folded away.
    fn slot(&self, line: u32) -> Option<u32> {
        let Some(fold) = &self.fold else { return Some(line) };
        Some(2 * fold.blocks.binary_search(&(line / 2)).ok()? as u32 + line % 2)
    }

    fn line_at(&self, slot: u32) -> u32 {
        self.fold.as_ref().map_or(slot, |fold| 2 * fold.blocks[slot as usize / 2] + slot % 2)
    }

    /// A block's layer of stars lies beside its first row, and its layer of 1s beside its second.
    fn layer_beside(&self, row: u32) -> u32 {
        if self.has_blocks { row / 2 + row % 2 * (self.triples.size / 2) } else { row }
    }

    fn row_beside(&self, layer: u32) -> u32 {
        let blocks = (self.triples.size / 2).max(1);
        if self.has_blocks { 2 * (layer % blocks) + layer / blocks } else { layer }
    }

    fn dot(&self, view: &View, rail: usize, slot: u32) -> Point {
        let margin = (46.0 * view.scale).max((view.size.x - 520.0 * view.scale) / 2.0);
        let x = margin + (view.size.x - 2.0 * margin) * RAILS[rail];
        point(x, view.place(point(0, self.height(slot))).y)
    }

    /// A path whose column is folded away stops short.
    fn path(&self, view: &View, triple: Triple) -> Vec<Point> {
        let dot = |rail, line| Some(self.dot(view, rail, self.slot(line)?));
        let (Some(layer), Some(row)) = (dot(0, self.row_beside(triple.layer)), dot(1, triple.row))
        else {
            return Vec::new();
        };
        let Some(column) = dot(2, triple.column) else {
            return vec![layer, row, row + point(0.6 * (row.x - layer.x), 0)];
        };
        let pieces = match self.triples.triples.len() {
            _ if triple.row == triple.column => 1,
            0..=MOST_LINES => 20,
            _ => 8,
        };
        let curve = (0..=pieces).map(|piece| {
            let share = f64::from(piece) / f64::from(pieces);
            let eased = share * share * (3.0 - 2.0 * share);
            point(row.towards(column, share).x, row.towards(column, eased).y)
        });
        [layer].into_iter().chain(curve).collect()
    }

    fn slots_on_screen(&self, view: &View) -> Range<u32> {
        let per_slot = self.height(2) / 2.0;
        let slot = |y: f64, spare: f64| (view.unplace(point(0, y)).y / per_slot + spare) as u32;
        slot(0.0, -1.0).min(self.count_slots())..slot(view.size.y, 2.0).min(self.count_slots())
    }

    /// The triples to draw: those whose rows are on screen, thinned to as many as can be told apart.
    fn shown(&self, view: &View) -> Vec<(usize, Triple)> {
        let all = &self.triples.triples;
        let visible: Vec<(usize, Triple)> = match &self.fold {
            Some(fold) => fold.triples.iter().map(|&index| (index, all[index])).collect(),
            None if all.len() <= MOST_LINES => self.built(1).collect(),
            None => {
                // Reading a sample keeps the work in step with what is on screen.
                let rows = self.slots_on_screen(view);
                let share = rows.len() as f64 / f64::from(self.triples.size);
                let skim = (all.len() as f64 * share) as usize / (2 * MOST_LINES);
                self.built(skim | 1).filter(|(_, triple)| rows.contains(&triple.row)).collect()
            }
        };
        let stride = 1 + visible.len() / (MOST_LINES + 1);
        visible.into_iter().step_by(stride | 1).collect()
    }

    fn paint_triples(&self, scene: &mut Scene, view: &View) {
        let shown = self.shown(view);
        let width = (0.075 * view.camera.zoom).clamp(0.8, 1.8 * view.scale);
        let crowd = (90.0 / shown.len() as f64).sqrt().clamp(0.35, 1.0);
        let has_picks = shown.iter().any(|&(index, _)| self.marks.get(index) == Mark::Chosen);
        let focus = view.focus.or(self.marks.spotlight);
        // Where most of the paths are lit, their glow would only merge into a yellow ground.
        let lit = shown.iter().filter(|&&(index, _)| self.is_lit(focus, index)).count();
        let focus = focus.filter(|_| lit <= 12 || 2 * lit < shown.len());
        for is_on_top in [false, true] {
            for &(index, triple) in &shown {
                let (mark, is_lit) = (self.marks.get(index), self.is_lit(focus, index));
                if (mark == Mark::Chosen || is_lit) != is_on_top {
                    continue;
                }
                let ink = self.ink(triple);
                let pen = match mark {
                    Mark::Chosen => ink.line(2.2 * width * crowd),
                    _ if is_lit => ink.line(1.4 * width),
                    Mark::Plain => ink.line(width).faded(crowd * if has_picks { 0.3 } else { 0.8 }),
                    _ => ink.line(width).faded(0.14 * crowd),
                };
                // A new path is drawn out from its layer.
                let mut path = self.path(view, triple);
                let growth = self.marks.growth(index, view.progress);
                path.truncate(2.max((growth * path.len() as f64).ceil() as usize));
                if is_lit {
                    scene.path(path.clone(), Ink::Focus.line(2.0 * width + 4.0).faded(0.8));
                }
                scene.path(path, pen);
            }
        }
    }

    /// Green if one chosen triple uses it, and vermilion if more do.
    fn paint_dot(&self, scene: &mut Scene, view: &View, at: Point, element: u32) {
        let radius = (0.27 * view.camera.zoom).clamp(1.5, 8.0 * view.scale);
        match self.uses.get(element as usize) {
            Some(1) => scene.circle(at, radius + 0.6, Ink::Chosen.fill()),
            Some(2..) => {
                scene.circle(at, radius, Ink::Conflict.fill());
                scene.circle(at, 1.6 * radius, Ink::Conflict.line(1.5 * view.scale));
            }
            _ => {
                scene.circle(at, radius, Ink::Paper.fill());
                scene.circle(at, radius, Ink::Text.line(view.scale));
            }
        }
    }

    fn paint_rails(&self, scene: &mut Scene, view: &View) {
        let (zoom, scale, size) = (view.camera.zoom, view.scale, self.triples.size);
        let slots = self.slots_on_screen(view);
        if zoom < 3.5 {
            for rail in 0..3 {
                let ends = [slots.start, slots.end].map(|end| self.dot(view, rail, end));
                scene.path(ends, Ink::Muted.line(2.0));
            }
            return;
        }
        let small = Face::Sans.at((0.95 * zoom).min(13.0 * scale));
        let gap = (0.27 * zoom).min(8.0 * scale) + 5.0;
        for slot in slots {
            let line = self.line_at(slot);
            let layer = self.layer_beside(line);
            let [left, middle, right] = [0, 1, 2].map(|rail| self.dot(view, rail, slot));
            for (at, element) in [(left, 2 * size + layer), (middle, line), (right, size + line)] {
                self.paint_dot(scene, view, at, element);
            }
            if zoom >= 36.0 * scale {
                scene.text(middle - point(0, gap + 5.0), (line + 1).to_string(), small, Ink::Muted);
            }
            if zoom >= 12.0 * scale {
                scene.text(
                    right + point(gap, 0),
                    (line + 1).to_string(),
                    small.anchored(Anchor::Start),
                    Ink::Muted,
                );
                self.label_layer(scene, left - point(gap, 0), layer, small.anchored(Anchor::End));
            }
            if let Some(board) = self.board.as_ref().filter(|board| board.reduction().is_some())
                && slot % 2 == 0
                && zoom >= 4.5 * scale
            {
                let name = Subject::new(board, &self.marks).block_name(line / 2);
                let font =
                    Face::Italic.at((2.0 * zoom).min(16.0 * scale)).fitted(&name, 18.0 * scale);
                scene.text(right + point(36.0 * scale, zoom / 2.0), name, font, Ink::Text);
            }
        }
    }

    /// A matrix's layers go by what they hold, and any others by their numbers.
    fn label_layer(&self, scene: &mut Scene, at: Point, layer: u32, font: Font) {
        if self.board.is_none() {
            scene.text(at, (layer + 1).to_string(), font, Ink::Muted);
        } else {
            scene.text(
                at,
                if layer < self.triples.size / 2 { "stars" } else { "1s" },
                font,
                Ink::Muted,
            );
        }
    }

    /// The rails' names stay at the top of the screen.
    fn paint_headings(&self, scene: &mut Scene, view: &View) {
        let scale = view.scale;
        scene
            .rect(Rect::new(Point::default(), point(view.size.x, 18.0 * scale)), Ink::Paper.fill());
        let y = (view.place(self.bounds().min).y - 11.0 * scale).max(9.0 * scale);
        for (rail, name) in ["layers", "rows", "columns"].into_iter().enumerate() {
            scene.text(
                point(self.dot(view, rail, 0).x, y),
                name,
                Face::Sans.at(13.0 * scale),
                Ink::Muted,
            );
        }
    }
}

impl Drawing for Rails {
    fn bounds(&self) -> Rect {
        let last = self.height(self.count_slots().saturating_sub(1));
        Rect { min: point(0, -0.5), max: point(1e-6, last + 0.5) }
    }

    /// The rails have no width of their own, so this is also their width on paper.
    fn margins(&self) -> Margins {
        Margins { top_left: point(200, 20), bottom_right: point(200, 6) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 64.0, closest: 64.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        self.paint_triples(&mut scene, view);
        self.paint_rails(&mut scene, view);
        self.paint_headings(&mut scene, view);
        scene
    }

    fn moves(&self) -> bool {
        !self.marks.fresh.is_empty() && self.triples.triples.len() <= MOST_LINES
    }

    fn describe(&self) -> String {
        let fold = self
            .fold
            .as_ref()
            .map(|fold| format!(", folded to {}", counted(fold.blocks.len(), "block")));
        format!(
            "{} on {} a side, as paths from layers through rows to columns{}: {} chosen.",
            counted(self.triples.triples.len(), "triple"),
            counted(self.triples.size, "element"),
            fold.unwrap_or_default(),
            self.marks.count(Mark::Chosen)
        )
    }

    fn hit(&self, view: &View, at: Point) -> Option<Target> {
        let distance =
            |&(_, triple): &(usize, Triple)| at.distance_to_path(&self.path(view, triple));
        nearest(self.shown(view).into_iter(), 8.0, distance).map(|(index, _)| self.target(index))
    }

    fn neighbour(&self, from: Option<Target>, [right, down]: [i32; 2]) -> Option<Target> {
        let count = self.triples.triples.len();
        let at = from.and_then(|from| (0..count).position(|index| self.target(index) == from));
        let next = at.map_or(0, |at| at.saturating_add_signed((right + down) as isize));
        if next < count { Some(self.target(next)) } else { from }
    }

    fn locate(&self, target: Target) -> Option<Point> {
        let row = match (target, &self.board) {
            (Target::Triple(index), _) => self.triples.triples.get(index as usize)?.row,
            (_, board) => board.as_ref()?.home(target)?.row,
        };
        Some(point(0, self.height(self.slot(row)?)))
    }
}
