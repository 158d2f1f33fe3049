//! What a drawing is, and how it is looked at.

use crate::{Point, Rect, Scene, Target, point};

/// A picture in its own units, which a [`Camera`] maps to pixels.
pub trait Drawing {
    fn bounds(&self) -> Rect;

    fn paint(&self, view: &View) -> Scene;

    /// The picture in words, for those who cannot see it.
    fn describe(&self) -> String;

    /// For a table, what each cell says, row by row.
    fn cells(&self) -> Option<Vec<Vec<String>>> {
        None
    }

    /// Pixels to leave for labels: left and top, then right and bottom.
    fn margins(&self) -> [Point; 2] {
        [point(12, 12); 2]
    }

    /// The most pixels to a unit when the whole is fitted, and when the reader zooms in.
    fn zoom_limits(&self) -> [f64; 2] {
        [64.0, 90.0]
    }

    fn handling(&self) -> Handling {
        Handling::Pan
    }

    /// What lies under a pixel.
    fn hit(&self, _view: &View, _at: Point) -> Option<Target> {
        None
    }

    /// The things to offer as buttons, if there are few.
    fn spots(&self, _view: &View) -> Vec<Spot> {
        Vec::new()
    }

    /// Where an arrow key leads from `from`, in a drawing that has a cursor and no spots.
    fn neighbour(&self, _from: Option<Target>, _step: [i32; 2]) -> Option<Target> {
        None
    }

    /// Where a target lies, in the drawing's units.
    fn locate(&self, _target: Target) -> Option<Point> {
        None
    }

    /// Where something is happening, the most telling place first.
    fn action(&self) -> Vec<Point> {
        Vec::new()
    }

    /// Whether it has an entrance, and so looks different before its progress reaches 1.
    fn moves(&self) -> bool {
        false
    }
}

/// What dragging on the background does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Handling {
    Pan,
    Turn,
    Fixed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub target: Target,
    pub at: Point,
    pub name: String,
}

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
    /// The whole drawing, at rest.
    pub fn whole(drawing: &dyn Drawing, size: Point, scale: f64) -> Self {
        let [before, after] = drawing.margins();
        let room = Rect { min: before * scale, max: size - after * scale };
        let camera = Camera::fitting(drawing.bounds(), room, drawing.zoom_limits()[0] * scale);
        Self {
            size,
            camera,
            scale,
            progress: 1.0,
            focus: None,
            source: None,
            turn: Point::default(),
        }
    }

    /// The whole drawing with no room to spare, as large as it likes up to `most` pixels.
    pub fn snug(drawing: &dyn Drawing, most: Point) -> Self {
        let [before, after] = drawing.margins();
        let zoom = Self::whole(drawing, most, 1.0).camera.zoom;
        let size = if drawing.handling() == Handling::Pan {
            drawing.bounds().size() * zoom + before + after
        } else {
            most
        };
        Self::whole(drawing, size, 1.0)
    }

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

    pub fn unplace(&self, pixel: Point) -> Point {
        (pixel - self.camera.origin) * (1.0 / self.camera.zoom)
    }
}

impl Camera {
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

    pub fn towards(self, other: Self, share: f64) -> Self {
        Self {
            origin: self.origin.towards(other.origin, share),
            zoom: self.zoom + (other.zoom - self.zoom) * share,
        }
    }
}
