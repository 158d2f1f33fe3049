//! Points and rectangles, with y running down.
//!
//! This is not kurbo, as using that would be longer. It keeps points, offsets and sizes apart, and
//! the drawings mix them throughout, so each would need conversions. Half of this file would stay
//! all the same: arcs by their bend, a unit vector that is safe at zero, and closed rectangles.

use std::ops::{Add, Mul, Sub};

use oit_core::Cell;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

pub fn point(x: impl Into<f64>, y: impl Into<f64>) -> Point {
    Point { x: x.into(), y: y.into() }
}

impl Point {
    /// The point at `turns` of the unit circle, clockwise from the top.
    pub fn on_circle(turns: f64) -> Self {
        let (sin, cos) = (turns * std::f64::consts::TAU).sin_cos();
        point(sin, -cos)
    }

    pub fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }

    /// This vector at length 1, or zero if it is zero.
    pub fn unit(self) -> Self {
        self * (1.0 / self.length().max(1e-9))
    }

    /// A quarter turn of this vector.
    pub fn across(self) -> Self {
        point(-self.y, self.x)
    }

    /// The point at `share` of the way to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    /// The point at `share` of an arc to `other` that bows `bend` out from the straight line.
    pub fn along_arc(self, other: Self, bend: f64, share: f64) -> Self {
        self.towards(other, share)
            + (other - self).unit().across() * (4.0 * bend * share * (1.0 - share))
    }

    pub fn distance_to_path(self, path: &[Self]) -> f64 {
        let to_segment = |ends: &[Self]| {
            let (run, offset) = (ends[1] - ends[0], self - ends[0]);
            let share = (offset.x * run.x + offset.y * run.y) / run.length().powi(2).max(1e-9);
            (offset - run * share.clamp(0.0, 1.0)).length()
        };
        path.windows(2).map(to_segment).fold(f64::INFINITY, f64::min)
    }
}

impl Rect {
    pub fn new(min: Point, size: Point) -> Self {
        Self { min, max: min + size }
    }

    /// The square that extends `reach` each way from `centre`.
    pub fn around(centre: Point, reach: f64) -> Self {
        Self { min: centre, max: centre }.grown(reach)
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        self.min.towards(self.max, 0.5)
    }

    pub fn grown(self, by: f64) -> Self {
        Self { min: self.min - point(by, by), max: self.max + point(by, by) }
    }

    /// The smallest rectangle that holds this one and `at`.
    pub fn including(self, at: Point) -> Self {
        let min = point(self.min.x.min(at.x), self.min.y.min(at.y));
        Self { min, max: point(self.max.x.max(at.x), self.max.y.max(at.y)) }
    }

    /// The border counts as inside.
    pub fn contains(self, at: Point) -> bool {
        self.including(at) == self
    }

    /// The part that lies within `other`, if any does.
    pub fn within(self, other: Self) -> Option<Self> {
        let min = point(self.min.x.max(other.min.x), self.min.y.max(other.min.y));
        let max = point(self.max.x.min(other.max.x), self.max.y.min(other.max.y));
        (min.x <= max.x && min.y <= max.y).then_some(Self { min, max })
    }
}

/// The item at the least distance, if that is within `reach`. Of equals it is the first.
pub fn nearest<T>(
    items: impl Iterator<Item = T>,
    reach: f64,
    distance: impl Fn(&T) -> f64,
) -> Option<T> {
    let measured =
        items.map(|item| (distance(&item), item)).filter(|&(distance, _)| distance <= reach);
    measured.min_by(|(left, _), (right, _)| left.total_cmp(right)).map(|(_, item)| item)
}

/// The middle of a cell, where one unit is one cell.
pub fn centre(cell: Cell) -> Point {
    point(cell.column, cell.row) + point(0.5, 0.5)
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}
