//! A picture as a list of shapes, in pixels, from back to front.

use crate::{Point, Rect, point};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub items: Vec<(Shape, Pen)>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Rect(Rect),
    Circle(Point, f64),
    Path(Vec<Point>),
    Polygon(Vec<Point>),
    /// Many squares of one size, by their top left corners.
    Squares(Vec<Point>, f64),
    /// Centred on the point vertically.
    Text(Point, String, Font),
}

/// A colour by its meaning. The theme says how each looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Faint,
    Paper,
    Truth,
    Clause,
    Chosen,
    Conflict,
    /// The highlighter.
    Focus,
    /// One of ten colours that mean nothing but "not the others".
    Hue(u8),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub ink: Ink,
    pub alpha: f64,
    /// `None` fills the shape.
    pub width: Option<f64>,
    pub dashed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub face: Face,
    pub size: f64,
    pub anchor: Anchor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Sans,
    Serif,
    Italic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Scene {
    pub fn rect(&mut self, rect: Rect, pen: Pen) {
        self.items.push((Shape::Rect(rect), pen));
    }

    pub fn circle(&mut self, centre: Point, radius: f64, pen: Pen) {
        self.items.push((Shape::Circle(centre, radius.max(0.0)), pen));
    }

    pub fn path(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.items.push((Shape::Path(points.into()), pen));
    }

    pub fn polygon(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.items.push((Shape::Polygon(points.into()), pen));
    }

    pub fn text(&mut self, at: Point, text: impl Into<String>, font: Font, pen: impl Into<Pen>) {
        self.items.push((Shape::Text(at, text.into(), font), pen.into()));
    }

    /// A path with a head on its last point.
    pub fn arrow(&mut self, mut path: Vec<Point>, pen: Pen) {
        let [.., before, tip] = path[..] else { return };
        let back = (before - tip).unit() * (4.5 + 2.2 * pen.width.unwrap_or(1.0));
        let wing = back.across() * 0.42;
        while path.pop_if(|last| (*last - tip).length() < back.length() * 0.8).is_some() {}
        path.push(tip + back * 0.8);
        self.path(path, pen);
        self.polygon([tip, tip + back + wing, tip + back - wing], Pen { width: None, ..pen });
    }
}

/// The stretch between two shares of an arc, as a path.
pub fn arc(from: Point, to: Point, bend: f64, [start, end]: [f64; 2]) -> Vec<Point> {
    let pieces = if bend == 0.0 { 1 } else { 18 };
    let share = |piece| start + (end - start) * f64::from(piece) / f64::from(pieces);
    (0..=pieces).map(|piece| from.along_arc(to, bend, share(piece))).collect()
}

impl Ink {
    pub const HUES: u8 = 10;

    pub fn all() -> impl Iterator<Item = Self> {
        use Ink::*;
        [Text, Muted, Faint, Paper, Truth, Clause, Chosen, Conflict, Focus]
            .into_iter()
            .chain((0..Self::HUES).map(Hue))
    }

    pub fn fill(self) -> Pen {
        Pen { ink: self, alpha: 1.0, width: None, dashed: false }
    }

    pub fn tint(self, alpha: f64) -> Pen {
        self.fill().faded(alpha)
    }

    pub fn line(self, width: f64) -> Pen {
        Pen { width: Some(width), ..self.fill() }
    }

    /// The name of its CSS custom property, and its colour on white paper for exported figures.
    pub fn definition(self) -> (&'static str, u32) {
        const HUE: [(&str, u32); Ink::HUES as usize] = [
            ("hue0", 0x0072b2),
            ("hue1", 0xd98e00),
            ("hue2", 0x009e73),
            ("hue3", 0xc2649a),
            ("hue4", 0x56b4e9),
            ("hue5", 0xd55e00),
            ("hue6", 0xb5a800),
            ("hue7", 0x7a5cd0),
            ("hue8", 0x8c6d4f),
            ("hue9", 0x77808a),
        ];
        match self {
            Self::Text => ("text", 0x1f2328),
            Self::Muted => ("muted", 0x5d646d),
            Self::Faint => ("faint", 0xd5d3cc),
            Self::Paper => ("paper", 0xffffff),
            Self::Truth => ("truth", 0x0068a5),
            Self::Clause => ("clause", 0xa86400),
            Self::Chosen => ("chosen", 0x007a59),
            Self::Conflict => ("conflict", 0xc0440a),
            Self::Focus => ("focus", 0xf0e442),
            Self::Hue(hue) => HUE[usize::from(hue % Self::HUES)],
        }
    }
}

impl Pen {
    pub fn faded(self, alpha: f64) -> Self {
        Self { alpha: self.alpha * alpha, ..self }
    }

    pub fn dashed(self, dashed: bool) -> Self {
        Self { dashed, ..self }
    }

    /// The lengths of a dash and of a gap.
    pub fn dashes(self) -> Point {
        point(3.5, 2.8) * self.width.unwrap_or(1.0).max(1.0)
    }
}

impl From<Ink> for Pen {
    fn from(ink: Ink) -> Self {
        ink.fill()
    }
}

impl Face {
    pub fn at(self, size: f64) -> Font {
        Font { face: self, size, anchor: Anchor::Middle }
    }

    /// The CSS font style and family.
    pub fn css(self) -> (&'static str, &'static str) {
        const SERIF: &str = "'STIX Two Text', 'STIX Two Math', Georgia, serif";
        match self {
            Self::Sans => ("normal", "'Source Sans 3', system-ui, sans-serif"),
            Self::Serif => ("normal", SERIF),
            Self::Italic => ("italic", SERIF),
        }
    }
}

impl Font {
    pub fn anchored(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    /// How far the baseline lies below the middle of the digits.
    pub fn drop(self) -> f64 {
        self.size * if self.face == Face::Italic { 0.27 } else { 0.33 }
    }

    /// A fair guess, as no font is at hand to measure with.
    pub fn width(self, text: &str) -> f64 {
        0.52 * self.size * text.chars().count() as f64
    }

    /// The same font, made smaller if `text` would be wider than `room`.
    pub fn fitted(self, text: &str, room: f64) -> Self {
        Self { size: self.size * (room / self.width(text).max(1e-9)).min(1.0), ..self }
    }
}
