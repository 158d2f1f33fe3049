//! Garey and Johnson's triples, as triangles on their three elements. A variable is a ring of
//! triangles round a hub, whose tips stand for it and for its negation by turns.

use oit_core::garey_johnson::{self, Part};
use oit_core::words::counted;
use oit_core::{FormulaToMatrix, Triple};

use crate::scene::Face;
use crate::{Drawing, Ink, Point, Rect, Scene, View, ZoomLimits, point};

/// From a ring's hub to its tips.
const TIP: f64 = 0.66;
/// From the largest ring's tips to the clauses below, and to the collectors above.
const APART: f64 = 1.35;

#[derive(Default)]
pub struct Classic {
    dots: Vec<Dot>,
    triangles: Vec<Triangle>,
    labels: Vec<Label>,
}

#[derive(Clone, Default)]
struct Dot {
    at: Point,
    is_covered: bool,
}

struct Triangle {
    corners: [Point; 3],
    ink: Ink,
    is_chosen: bool,
}

struct Label {
    at: Point,
    text: String,
    face: Face,
}

impl Classic {
    /// The triples up to the part `latest`, of which as many are chosen as `assignment` allows.
    /// `None` if the classic reduction does not take the formula.
    pub fn new(source: &FormulaToMatrix, assignment: &[bool], latest: Part) -> Option<Self> {
        let (instance, parts) = garey_johnson::reduce(source)?;
        let mut figure = Self::default();
        let mut dots = figure.lay_out(source, latest);
        let mut is_shown = vec![false; dots.len()];
        for (triple, part) in
            instance.triples.into_iter().zip(parts).filter(|&(_, part)| part <= latest)
        {
            let elements = triple.elements(instance.size).map(|element| element as usize);
            let is_free = elements.iter().all(|&element| !dots[element].is_covered);
            let is_chosen = is_free
                && (part != Part::TruthSetting || covers_false_tip(source, assignment, triple));
            for element in elements {
                dots[element].is_covered |= is_chosen;
                is_shown[element] = true;
            }
            let ink = match part {
                Part::TruthSetting => Ink::Truth,
                Part::ClauseTesting => Ink::Clause,
                Part::Garbage => Ink::Muted,
            };
            figure.triangles.push(Triangle {
                corners: elements.map(|element| dots[element].at),
                ink,
                is_chosen,
            });
        }
        figure.dots = dots
            .into_iter()
            .zip(is_shown)
            .filter_map(|(dot, is_shown)| is_shown.then_some(dot))
            .collect();
        Some(figure)
    }

    /// With a line of text under it.
    pub fn captioned(mut self, text: &str) -> Self {
        let bounds = self.bounds();
        self.label(point(bounds.centre().x, bounds.max.y + 0.05), text.into(), Face::Sans);
        self
    }

    /// With another figure on its right.
    pub fn beside(mut self, other: Self) -> Self {
        let shift = point(self.bounds().max.x - other.bounds().min.x + 0.2, 0);
        self.dots.extend(other.dots.into_iter().map(|dot| Dot { at: dot.at + shift, ..dot }));
        self.labels
            .extend(other.labels.into_iter().map(|label| Label { at: label.at + shift, ..label }));
        for triangle in other.triangles {
            self.triangles
                .push(Triangle { corners: triangle.corners.map(|at| at + shift), ..triangle });
        }
        self
    }

    fn label(&mut self, at: Point, text: String, face: Face) {
        self.labels.push(Label { at, text, face });
    }

    /// Writes the labels, and returns a dot for each element.
    fn lay_out(&mut self, source: &FormulaToMatrix, latest: Part) -> Vec<Dot> {
        let (edges, clauses) = (source.edges.len(), source.count_clauses() as usize);
        let [columns, layers] = [2 * edges, 4 * edges];
        let mut dots = vec![Dot::default(); 6 * edges];
        let (mut width, mut reach) = (0.0, 0.0);
        for var in source.formula.vars().filter(|&var| !source.ring(var).is_empty()) {
            let (ring, name) = (source.ring(var), source.formula.name(var));
            let hub = (0.19 * ring.len() as f64).max(0.42);
            let centre = point(width + hub + TIP + 0.3, 0);
            for (place, &edge) in ring.iter().enumerate() {
                let edge = edge as usize;
                // Turned, a small ring has no tip right behind another.
                let turn = if ring.len() < 3 { 1.0 } else { 0.0 };
                let at = |quarter: f64, radius: f64| {
                    centre
                        + Point::on_circle(
                            (place as f64 + (quarter + turn) / 4.0) / ring.len() as f64,
                        ) * radius
                };
                dots[2 * edge + 1].at = at(0.0, hub + TIP);
                dots[layers + edge].at = at(1.0, hub);
                dots[2 * edge].at = at(2.0, hub + TIP);
                dots[columns + edge].at = at(3.0, hub);
                self.label(at(0.0, hub + TIP + 0.28), name.into(), Face::Italic);
                self.label(at(2.0, hub + TIP + 0.28), format!("¬{name}"), Face::Italic);
            }
            width = centre.x + hub + TIP + if ring.len() == 1 { 0.8 } else { 0.5 };
            reach = f64::max(reach, hub + TIP + APART);
        }
        for pair in 0..edges {
            let (place, count, y) = match pair.checked_sub(clauses) {
                None => (pair, clauses, reach),
                Some(collector) => (collector, edges - clauses, -reach),
            };
            let middle = point(width * (place as f64 + 0.5) / count as f64, y);
            dots[columns + edges + pair].at = middle - point(0.22, 0);
            dots[layers + edges + pair].at = middle + point(0.22, 0);
            if pair < clauses && latest >= Part::ClauseTesting {
                self.label(middle + point(0, 0.34), format!("C{}", pair + 1), Face::Sans);
            }
        }
        if latest == Part::Garbage && edges > clauses {
            self.label(
                point(width / 2.0, -reach - 0.36),
                counted(edges - clauses, "collector"),
                Face::Sans,
            );
        }
        dots
    }
}

/// A ring covers the tips of the literal that is false, and so leaves the true one's free.
fn covers_false_tip(source: &FormulaToMatrix, assignment: &[bool], triple: Triple) -> bool {
    let is_plain_tip = triple.row % 2 == 1;
    source.var_of(triple.row / 2).is_some_and(|var| assignment[var.index()] != is_plain_tip)
}

impl Drawing for Classic {
    fn bounds(&self) -> Rect {
        let start = Rect::around(self.dots.first().map(|dot| dot.at).unwrap_or_default(), 0.0);
        self.labels.iter().map(|label| label.at).fold(start, Rect::including).grown(0.3)
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 130.0, closest: 200.0 }
    }

    fn paint(&self, view: &View) -> Scene {
        let (mut scene, zoom) = (Scene::default(), view.camera.zoom);
        for is_chosen in [false, true] {
            for triangle in self.triangles.iter().filter(|triangle| triangle.is_chosen == is_chosen)
            {
                let corners = triangle.corners.map(|corner| view.place(corner));
                let (fill, line) = if is_chosen { (0.3, 1.0) } else { (0.03, 0.4) };
                scene.polygon(corners, triangle.ink.tint(fill));
                scene.polygon(
                    corners,
                    triangle.ink.line((1.0 + 0.6 * line) * view.scale).faded(line),
                );
            }
        }
        let radius = (0.07 * zoom).clamp(2.5, 8.0 * view.scale);
        for dot in &self.dots {
            let [fill, outline] =
                if dot.is_covered { [Ink::Chosen; 2] } else { [Ink::Paper, Ink::Text] };
            scene.circle(view.place(dot.at), radius, fill.fill());
            scene.circle(view.place(dot.at), radius, outline.line(1.2 * view.scale));
        }
        for Label { at, text, face } in &self.labels {
            scene.text(
                view.place(*at),
                text,
                face.at((0.24 * zoom).clamp(11.0, 21.0 * view.scale)),
                Ink::Text,
            );
        }
        scene
    }

    fn describe(&self) -> String {
        format!(
            "{} as triangles, with a ring of them for each variable: {} chosen, which leave {} free.",
            counted(self.triangles.len(), "triple"),
            self.triangles.iter().filter(|triangle| triangle.is_chosen).count(),
            counted(self.dots.iter().filter(|dot| !dot.is_covered).count(), "element")
        )
    }
}
