//! The blocks of any small matrix round a circle. Each 1 is an arrow from the block of its row to
//! the block of its column, so a matching gives every block one arrow out and one in.

use oit_core::Cell;
use oit_core::words::{counted, truth_letter};

use super::block_icon::BlockIcon;
use super::subject::Subject;
use crate::scene::{Face, arc};
use crate::{
    Drawing, Handling, Ink, Mark, Pen, Point, Rect, Scene, Target, View, ZoomLimits, point,
};

const RADIUS: f64 = 2.0;

pub struct Circle {
    pub subject: Subject,
    /// Every block, clockwise, with its name.
    pub blocks: Vec<(u32, String)>,
}

impl Circle {
    fn icon(&self, block: u32) -> BlockIcon {
        let place = self.blocks.iter().position(|(other, _)| *other == block).unwrap_or(0);
        let turns = (place as f64 - 0.5) / self.blocks.len() as f64;
        BlockIcon { block, centre: Point::on_circle(turns) * RADIUS }
    }

    /// Clockwise arrows bow outwards, and those between the same two blocks fan out.
    fn path(&self, view: &View, one: Cell) -> Vec<Point> {
        let blocks = |cell: Cell| [cell.row / 2, cell.column / 2];
        let earlier = self.subject.board.matrix().ones().take_while(|&other| other != one);
        let twins = earlier.filter(|&other| blocks(other) == blocks(one)).count();
        let [from, to] = blocks(one).map(|block| self.icon(block).centre);
        let gap = 0.72 / (to - from).length();
        let bend = -(0.22 + 0.42 * twins as f64) * view.camera.zoom;
        arc(view.place(from), view.place(to), bend, [gap, 1.0 - gap])
    }

    fn paint_letters(&self, scene: &mut Scene, view: &View, one: Cell) {
        let [from, to] = [one.row, one.column].map(|index| truth_letter(index % 2 == 1));
        let letters = if from == to { from.into() } else { format!("{from}{to}") };
        let path = self.path(view, one);
        let font = Face::Sans.at((0.28 * view.camera.zoom).max(11.0));
        let ink = match self.subject.mark(one) {
            Mark::Chosen => Ink::Chosen,
            _ if self.subject.is_out(one) => Ink::Muted,
            _ => self.subject.board.ink(one),
        };
        scene.circle(path[path.len() / 2], 0.68 * font.size, Ink::Paper.fill());
        scene.text(path[path.len() / 2], letters, font, ink);
    }

    fn shown_ones(&self) -> impl Iterator<Item = Cell> {
        self.subject.board.matrix().ones().filter(|&one| self.subject.mark(one) != Mark::Hidden)
    }
}

impl Drawing for Circle {
    fn bounds(&self) -> Rect {
        let centres = self.blocks.iter().map(|(block, _)| self.icon(*block).centre);
        centres.fold(Rect::around(Point::default(), 0.8), Rect::including).grown(1.0)
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 76.0, closest: 76.0 }
    }

    fn handling(&self) -> Handling {
        Handling::Fixed
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        if self.blocks.len() > 2 {
            scene.circle(
                view.place(Point::default()),
                RADIUS * view.camera.zoom,
                Ink::Faint.line(6.0 * view.scale).faded(0.5),
            );
        }
        for one in self.shown_ones() {
            if let Some(pen) = self.subject.link_pen(view, one) {
                let width = pen.width.map(|width| width.min(4.0 * view.scale));
                scene.arrow(self.path(view, one), Pen { width, ..pen });
            }
        }
        for one in self.shown_ones() {
            self.paint_letters(&mut scene, view, one);
        }
        for (block, name) in &self.blocks {
            let icon = self.icon(*block);
            icon.paint(&mut scene, view, &self.subject);
            let outward = if icon.centre.y > 0.1 { 0.82 } else { -0.82 };
            let face = if name.contains(' ') { Face::Serif } else { Face::Italic };
            let font = face.at((0.34 * view.camera.zoom).max(14.0));
            scene.text(view.place(icon.centre + point(0, outward)), name, font, Ink::Text);
        }
        scene
    }

    fn describe(&self) -> String {
        let chosen = self.shown_ones().filter(|&one| self.subject.mark(one) == Mark::Chosen);
        format!(
            "{} in a circle, with {} for the 1s: {} chosen.",
            counted(self.blocks.len(), "block"),
            counted(self.shown_ones().count(), "arrow"),
            chosen.count()
        )
    }

    fn hit(&self, view: &View, pixel: Point) -> Option<Target> {
        let mut icons = self.blocks.iter().map(|(block, _)| self.icon(*block));
        let star = icons.find_map(|icon| icon.hit(view.unplace(pixel)));
        let is_near = |one: &Cell| pixel.distance_to_path(&self.path(view, *one)) < 9.0;
        star.or_else(|| self.shown_ones().find(is_near)).map(Target::Cell)
    }
}
