//! One block's triples, as triangles on their row, their column and their layer. Both stars need
//! the same layer, so just one of them is used.

use oit_core::words::counted;
use oit_core::{Cell, Triple};

use super::subject::Subject;
use crate::scene::Face;
use crate::{Drawing, Ink, Mark, Point, Rect, Scene, Target, View, ZoomLimits, point};

const RADIUS: f64 = 0.56;
const STAR_LAYER: Point = Point { x: -2.2, y: 0.0 };
const ONE_LAYER: Point = Point { x: 2.2, y: 0.0 };
/// The 1s drawn for each row. Any more would lie over one another.
const MOST_ONES: usize = 3;

pub struct BlockTriples {
    pub subject: Subject,
    pub block: u32,
}

/// A triple, and the corners that stand for its row, its column and its layer.
struct Triangle {
    cell: Cell,
    corners: [Point; 3],
}

impl BlockTriples {
    /// The first row's triples lie above the middle, and the second row's below it.
    fn triangles(&self) -> Vec<Triangle> {
        let mut triangles = Vec::new();
        for (row, side) in [(2 * self.block, -1.0), (2 * self.block + 1, 1.0)] {
            let row_at = point(0, 1.7 * side);
            triangles.push(Triangle {
                cell: Cell::star(row),
                corners: [row_at, point(-2.6, 2.5 * side), STAR_LAYER],
            });
            let places = [point(2.6, 2.5 * side), point(1.35, 3.1 * side), point(3.5, 1.55 * side)];
            for (&column, column_at) in self.subject.board.matrix().row(row).iter().zip(places) {
                triangles.push(Triangle {
                    cell: Cell::new(row, column),
                    corners: [row_at, column_at, ONE_LAYER],
                });
            }
        }
        triangles.retain(|triangle| self.subject.mark(triangle.cell) != Mark::Hidden);
        triangles
    }

    fn count_left_out(&self) -> usize {
        let matrix = self.subject.board.matrix();
        (2 * self.block..2 * self.block + 2)
            .map(|row| matrix.row(row).len().saturating_sub(MOST_ONES))
            .sum()
    }

    fn paint_triangle(
        &self,
        scene: &mut Scene,
        view: &View,
        Triangle { cell, corners }: &Triangle,
    ) {
        let outline = corners.map(|corner| view.place(corner));
        let mark = self.subject.mark(*cell);
        let (ink, fill, line) = if mark == Mark::Chosen {
            (
                Ink::Chosen,
                0.32 * self.subject.progress(view, *cell),
                Ink::Chosen.line(3.0 * view.scale),
            )
        } else {
            let ink = self.subject.board.ink(*cell);
            let is_out =
                mark != Mark::Plain || self.subject.is_struck(cell.row ^ u32::from(cell.is_star()));
            (ink, if is_out { 0.03 } else { 0.1 }, ink.line(1.3 * view.scale).dashed(is_out))
        };
        scene.polygon(outline, ink.tint(fill));
        if self.subject.is_lit(view, *cell) {
            scene.polygon(outline, Ink::Focus.tint(0.5));
        }
        scene.polygon(outline, line);
        let (middle, size) = (view.place(middle(corners)), 0.62 * view.camera.zoom);
        if cell.is_star() {
            scene.star(middle, size, cell.row, ink.fill());
        } else {
            scene.glyph(middle, 0.7 * size, "1", ink.fill());
        }
    }
}

fn middle([row, column, layer]: &[Point; 3]) -> Point {
    (*row + *column + *layer) * (1.0 / 3.0)
}

fn paint_element(scene: &mut Scene, view: &View, at: Point, [kind, number]: [&str; 2], ink: Ink) {
    let (centre, zoom) = (view.place(at), view.camera.zoom);
    scene.circle(centre, RADIUS * zoom, Ink::Paper.fill());
    scene.circle(centre, RADIUS * zoom, ink.line(1.8 * view.scale));
    scene.text(centre - point(0, 0.17 * zoom), kind, Face::Sans.at(0.27 * zoom), Ink::Muted);
    scene.text(centre + point(0, 0.17 * zoom), number, Face::Sans.at(0.34 * zoom), Ink::Text);
}

impl Drawing for BlockTriples {
    fn bounds(&self) -> Rect {
        let corners = self.triangles().into_iter().flat_map(|triangle| triangle.corners);
        corners
            .fold(Rect { min: point(-3.1, -2.5), max: point(3.1, 2.5) }, Rect::including)
            .grown(RADIUS + 0.1)
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 70.0, closest: 120.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let mut scene = Scene::default();
        let triangles = self.triangles();
        for triangle in &triangles {
            self.paint_triangle(&mut scene, view, triangle);
        }
        for Triangle { cell, corners } in &triangles {
            let numbers =
                Triple::of_cell(*cell, self.subject.board.matrix().blocks()).coordinates();
            for ((&at, kind), number) in corners.iter().zip(["row", "column", "layer"]).zip(numbers)
            {
                let ink = match kind {
                    "layer" if cell.is_star() && self.subject.blame(self.block).is_some() => {
                        Ink::Conflict
                    }
                    "layer" => Ink::Hue(7),
                    _ => Ink::Text,
                };
                paint_element(&mut scene, view, at, [kind, &(number + 1).to_string()], ink);
            }
        }
        if self.count_left_out() > 0 {
            let note = format!("and {}", counted(self.count_left_out(), "more triple"));
            scene.text(
                view.place(Point::default()),
                note,
                Face::Sans.at(0.27 * view.camera.zoom),
                Ink::Muted,
            );
        }
        scene
    }

    fn describe(&self) -> String {
        let blocks = self.subject.board.matrix().blocks();
        let spell = |triangle: &Triangle| {
            let [row, column, layer] =
                Triple::of_cell(triangle.cell, blocks).coordinates().map(|index| index + 1);
            let chosen =
                if self.subject.mark(triangle.cell) == Mark::Chosen { ", chosen" } else { "" };
            format!(" Row {row}, column {column}, layer {layer}{chosen}.")
        };
        format!("One block’s triples.{}", self.triangles().iter().map(spell).collect::<String>())
    }

    fn hit(&self, view: &View, pixel: Point) -> Option<Target> {
        let distance =
            |triangle: &Triangle| (middle(&triangle.corners) - view.unplace(pixel)).length();
        let near = self.triangles().into_iter().filter(|triangle| distance(triangle) < 1.0);
        near.min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .map(|triangle| Target::Cell(triangle.cell))
    }

    fn moves(&self) -> bool {
        !self.subject.marks.fresh.is_empty()
    }
}
