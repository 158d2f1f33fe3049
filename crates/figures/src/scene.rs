//! A picture as a list of shapes, in pixels, from back to front.

use crate::geometry::{Point, Rect};
use crate::ink::Pen;
use crate::subscript::Subscripted;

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
    pub fn push(&mut self, shape: Shape, pen: Pen) {
        self.items.push((shape, pen));
    }

    pub fn rect(&mut self, rect: Rect, pen: Pen) {
        self.push(Shape::Rect(rect), pen);
    }

    pub fn circle(&mut self, centre: Point, radius: f64, pen: Pen) {
        self.push(Shape::Circle(centre, radius.max(0.0)), pen);
    }

    pub fn path(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.push(Shape::Path(points.into()), pen);
    }

    pub fn polygon(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.push(Shape::Polygon(points.into()), pen);
    }

    pub fn text(&mut self, at: Point, text: impl Into<String>, font: Font, pen: impl Into<Pen>) {
        self.push(Shape::Text(at, text.into(), font), pen.into());
    }

    /// Makes all text at least this large.
    pub fn enlarge_text(&mut self, least: f64) {
        for (shape, _) in &mut self.items {
            if let Shape::Text(_, _, font) = shape {
                font.size = font.size.max(least);
            }
        }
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

impl Face {
    /// This face at `size` pixels, centred.
    pub fn at(self, size: f64) -> Font {
        Font { face: self, size, anchor: Anchor::Middle }
    }

    pub fn css_style(self) -> &'static str {
        if self == Self::Italic { "italic" } else { "normal" }
    }

    pub fn css_family(self) -> &'static str {
        match self {
            Self::Sans => "'Source Sans 3', system-ui, sans-serif",
            Self::Serif | Self::Italic => "'STIX Two Text', 'STIX Two Math', Georgia, serif",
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

    /// Italic text is a name, whose index is a subscript.
    pub fn parts(self, text: &str) -> Subscripted<'_> {
        if self.face == Face::Italic { Subscripted::of(text) } else { Subscripted::plain(text) }
    }

    /// The upright, smaller font of a subscript.
    pub fn of_index(self) -> Self {
        Self { face: Face::Serif, size: Subscripted::SCALE * self.size, ..self }
    }

    /// A fair guess, as no font is at hand to measure with.
    pub fn width(self, text: &str) -> f64 {
        let Subscripted { stem, index, rest } = self.parts(text);
        let count = |part: &str| part.chars().count() as f64;
        0.52 * self.size * (count(stem) + Subscripted::SCALE * count(&index) + count(rest))
    }

    /// The same font, made smaller if `text` would be wider than `room`.
    pub fn fitted(self, text: &str, room: f64) -> Self {
        Self { size: self.size * (room / self.width(text).max(1e-9)).min(1.0), ..self }
    }
}
