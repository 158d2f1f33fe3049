//! How a drawing is looked at: the camera, and what the reader is doing.

use crate::board::Target;
use crate::geometry::{Point, Rect, point};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The pixel at which the drawing's origin lies.
    pub origin: Point,
    pub zoom: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub size: Point,
    pub camera: Camera,
    /// Multiplies type and line widths, for a projector.
    pub scale: f64,
    /// How far the drawing's entrance has got, from 0 to 1.
    pub progress: f64,
    /// What the reader is pointing at, in this picture or another.
    pub focus: Option<Target>,
    /// The pixel from which new things fly in.
    pub source: Option<Point>,
    /// How far a solid has been turned from its first pose, in radians.
    pub turn: Point,
}

impl View {
    /// A camera that shows `places` large enough to read, or `None` if this one does.
    /// If they lie too far apart for that, it shows the first.
    pub fn following(&self, places: &[Point]) -> Option<Camera> {
        let (readable, close) = (8.0, 17.0 * self.scale);
        let first = Rect::around(*places.first()?, 0.0);
        let all = places.iter().copied().fold(first, Rect::including);
        let room =
            Rect { min: point(56, 40) * self.scale, max: self.size - point(26, 20) * self.scale };
        let together = Camera::fitting(all.grown(2.0), room, close);
        let wanted = if together.zoom >= readable { all } else { first };
        let shown = self.place_rect(wanted);
        let is_clear = self.camera.zoom >= readable && room.grown(4.0).within(shown) == Some(shown);
        (!is_clear).then(|| Camera::fitting(wanted.grown(2.0), room, close))
    }

    pub fn screen(&self) -> Rect {
        Rect::new(Point::default(), self.size)
    }

    /// The pixel at which a point of the drawing lies.
    #[inline]
    pub fn place(&self, at: Point) -> Point {
        self.camera.origin + at * self.camera.zoom
    }

    pub fn place_rect(&self, rect: Rect) -> Rect {
        Rect { min: self.place(rect.min), max: self.place(rect.max) }
    }

    /// The point of the drawing that lies at a pixel.
    pub fn unplace(&self, pixel: Point) -> Point {
        (pixel - self.camera.origin) * (1.0 / self.camera.zoom)
    }
}

impl Camera {
    /// Centres `bounds` in the pixels of `room`, as large as fits, up to the zoom `most`.
    pub fn fitting(bounds: Rect, room: Rect, most: f64) -> Self {
        let ratio = |room: f64, need: f64| room.max(1.0) / need.max(1e-9);
        let zoom = ratio(room.size().x, bounds.size().x)
            .min(ratio(room.size().y, bounds.size().y))
            .min(most);
        Self { origin: room.centre() - bounds.centre() * zoom, zoom }
    }

    /// At another zoom, with the pixel `fixed` showing the same point.
    pub fn zoomed(self, zoom: f64, fixed: Point) -> Self {
        Self { origin: fixed.towards(self.origin, zoom / self.zoom), zoom }
    }

    /// The camera at `share` of a glide to `other`.
    pub fn towards(self, other: Self, share: f64) -> Self {
        Self {
            origin: self.origin.towards(other.origin, share),
            zoom: self.zoom + (other.zoom - self.zoom) * share,
        }
    }
}
