//! What a network is made of, and how a node and a chip look.

use crate::scene::{Face, Shape};
use crate::text::shortened;
use crate::{Ink, Pen, Point, Rect, Scene, Target, point};

/// The best places for a chip come first: near the first end, as links tend to cross in the middle.
pub(super) const CHIP_SHARES: [f64; 6] = [0.26, 0.38, 0.5, 0.62, 0.72, 0.18];
/// A node with a smaller radius, in pixels, has no room for text.
pub(super) const SMALLEST_LABELLED: f64 = 7.0;

#[derive(Clone)]
pub struct Node {
    pub at: Point,
    pub form: Form,
    pub label: String,
    pub ink: Ink,
    /// How opaque its fill is.
    pub tint: f64,
    /// A word under the node.
    pub note: String,
    pub chip: Option<Chip>,
    pub target: Option<Target>,
    /// Whether it is beside the point for now.
    pub is_dim: bool,
    /// Whether it is circled, as a chosen cell is.
    pub is_chosen: bool,
    /// What a screen reader says after its label.
    pub detail: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Circle,
    Square,
    Triangle,
}

#[derive(Clone)]
pub struct Link {
    pub ends: [usize; 2],
    pub pen: Pen,
    /// How far it bows out from the straight line.
    pub bend: f64,
    /// How far along it its chip lies.
    pub chip_share: f64,
    pub directed: bool,
    pub chip: Option<Chip>,
    pub target: Option<Target>,
}

/// A small disc with a letter or a number in it.
#[derive(Clone)]
pub struct Chip {
    pub text: String,
    pub ink: Ink,
    pub solid: bool,
}

impl Node {
    pub fn new(at: Point, form: Form, label: impl ToString, ink: Ink) -> Self {
        Self {
            at,
            form,
            label: label.to_string(),
            ink,
            tint: 0.1,
            note: String::new(),
            chip: None,
            target: None,
            is_dim: false,
            is_chosen: false,
            detail: String::new(),
        }
    }

    /// For screen readers.
    pub(super) fn name(&self) -> String {
        let kind = match self.target {
            Some(Target::Var(_)) => "Variable ",
            Some(Target::Clause(_)) => "Clause ",
            Some(Target::Vertex(_)) => "Vertex ",
            _ => "",
        };
        format!(
            "{kind}{}{}{}",
            self.label,
            self.detail,
            if self.is_chosen { ", chosen" } else { "" }
        )
    }

    pub(super) fn shape(&self, at: Point, radius: f64) -> Shape {
        match self.form {
            Form::Circle => Shape::Circle(at, radius),
            Form::Square => Shape::Rect(Rect::around(at, 0.9 * radius)),
            Form::Triangle => {
                let corner = |corner: f64| at + Point::on_circle(corner / 3.0) * (1.35 * radius);
                Shape::Polygon([0.0, 1.0, 2.0].map(corner).into())
            }
        }
    }

    /// Leaves out whatever a node of this many pixels has no room for.
    pub(super) fn paint(&self, scene: &mut Scene, at: Point, radius: f64, scale: f64) {
        if radius < 5.0 {
            return scene.push(self.shape(at, radius), self.ink.fill());
        }
        let outline = self.ink.line((0.1 * radius).clamp(1.0, 1.7 * scale));
        for pen in [Ink::Paper.fill(), self.ink.tint(self.tint), outline] {
            scene.push(self.shape(at, radius), pen);
        }
        if self.is_chosen {
            scene.circle(at, 1.25 * radius, Ink::Chosen.tint(0.25));
            scene.circle(at, 1.25 * radius, Ink::Chosen.line(3.0 * scale));
        }
        if radius < SMALLEST_LABELLED {
            return;
        }
        let label = shortened(&self.label, 7);
        let is_name =
            self.form != Form::Square && !label.starts_with(|first: char| first.is_ascii_digit());
        let font =
            if is_name { Face::Italic.at(1.08 * radius) } else { Face::Sans.at(0.85 * radius) };
        scene.text(at, &label, font.fitted(&label, 1.6 * radius), Ink::Text);
        if !self.note.is_empty() {
            let font = Face::Sans.at((0.68 * radius).max(9.0));
            let reach = if self.is_chosen { 1.35 * radius } else { radius };
            let middle = at + point(0, reach + 0.75 * font.size);
            // Links pass behind it.
            let half = point(font.width(&self.note) / 2.0, 0.5 * font.size);
            scene.rect(Rect { min: middle - half, max: middle + half }, Ink::Paper.tint(0.85));
            scene.text(middle, &self.note, font, Ink::Muted);
        }
        if let Some(chip) = &self.chip {
            chip.paint(scene, at + point(-0.85, -0.85) * radius, 0.5 * radius);
        }
    }
}

impl Link {
    pub fn new(from: usize, to: usize, pen: Pen) -> Self {
        Self {
            ends: [from, to],
            pen,
            bend: 0.0,
            chip_share: CHIP_SHARES[0],
            directed: false,
            chip: None,
            target: None,
        }
    }
}

impl Chip {
    pub fn of_value(value: bool) -> Self {
        Self { text: if value { "T" } else { "F" }.into(), ink: Ink::Chosen, solid: value }
    }

    pub(super) fn paint(&self, scene: &mut Scene, at: Point, radius: f64) {
        scene.circle(at, radius, if self.solid { self.ink } else { Ink::Paper }.fill());
        scene.circle(at, radius, self.ink.line(0.14 * radius));
        let font = Face::Sans.at(1.4 * radius).fitted(&self.text, 1.7 * radius);
        scene.text(at, &self.text, font, if self.solid { Ink::Paper } else { self.ink });
    }
}
