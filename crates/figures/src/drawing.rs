//! What every picture can do, and how one is fitted into a view.

use crate::board::Target;
use crate::geometry::{Point, Rect, point};
use crate::scene::Scene;
use crate::view::{Camera, View};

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

    fn margins(&self) -> Margins {
        Margins { top_left: point(12, 12), bottom_right: point(12, 12) }
    }

    fn zoom_limits(&self) -> ZoomLimits {
        ZoomLimits { fitted: 64.0, closest: 90.0 }
    }

    /// The most by which its labels can be enlarged in a picture of this size, and still not collide.
    fn largest_scale(&self, _size: Point) -> f64 {
        f64::INFINITY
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

    /// Whether its spots lead elsewhere, and so are links.
    fn spots_are_links(&self) -> bool {
        false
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
    /// Nothing. Dragging one vertex to another taps the entry that has their numbers.
    Join,
}

/// A place in a picture that is also a button, for the keyboard and for screen readers.
#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub target: Target,
    pub at: Point,
    pub name: String,
}

/// Pixels to leave round a drawing for its labels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Margins {
    pub top_left: Point,
    pub bottom_right: Point,
}

/// The most pixels to a unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ZoomLimits {
    /// When the whole drawing is fitted.
    pub fitted: f64,
    /// When the reader zooms in.
    pub closest: f64,
}

impl Margins {
    /// What they leave of a picture of this size.
    pub fn room(self, size: Point, scale: f64) -> Rect {
        Rect { min: self.top_left * scale, max: size - self.bottom_right * scale }
    }
}

impl View {
    /// The whole drawing, at rest.
    pub fn whole(drawing: &dyn Drawing, size: Point, scale: f64) -> Self {
        let room = drawing.margins().room(size, scale);
        let camera = Camera::fitting(drawing.bounds(), room, drawing.zoom_limits().fitted * scale);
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
        let Margins { top_left, bottom_right } = drawing.margins();
        let zoom = Self::whole(drawing, most, 1.0).camera.zoom;
        let size = if drawing.handling() == Handling::Pan {
            drawing.bounds().size() * zoom + top_left + bottom_right
        } else {
            most
        };
        Self::whole(drawing, size, 1.0)
    }
}
