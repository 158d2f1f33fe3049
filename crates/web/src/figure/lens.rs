//! The camera on a drawing: fitted, moved by the reader, or following the action.

use std::rc::Rc;

use oit_figures::{Camera, Drawing, Handling, Point, Scene, Target, View};

use super::zoom::Zoom;
use crate::browser;
use crate::look::Look;

const MOTION_MS: f64 = 420.0;
/// The size of an ordinary label at a scale of 1, in pixels.
const LABEL: f64 = 13.0;
/// The back row of a hall can read text of this share of the screen's height.
const LEGIBLE: f64 = 1.0 / 45.0;

pub struct Lens {
    /// Whether the canvas needs painting.
    pub is_stale: bool,
    drawing: Rc<dyn Drawing>,
    size: Point,
    /// For an audience.
    least_text: Option<f64>,
    /// `None` shows the whole drawing.
    camera: Option<Camera>,
    /// Whether the camera was set by the page and not by the reader, and so is the page's to undo.
    is_automatic: bool,
    turn: Point,
    /// The motion with which the drawing comes in.
    entrance: Option<Motion>,
    glide: Option<Glide>,
}

/// The camera's way from where it was to where it is.
#[derive(Clone, Copy)]
struct Glide {
    from: Camera,
    motion: Motion,
}

#[derive(Clone, Copy)]
struct Motion {
    start: f64,
}

impl Lens {
    pub fn new(drawing: Rc<dyn Drawing>, look: Look) -> Self {
        let mut lens = Self {
            is_stale: true,
            drawing,
            size: Point::default(),
            least_text: None,
            camera: None,
            is_automatic: false,
            turn: Point::default(),
            entrance: None,
            glide: None,
        };
        lens.restyle(look);
        lens
    }

    pub fn drawing(&self) -> &Rc<dyn Drawing> {
        &self.drawing
    }

    /// The view at this moment, part of the way through any motion.
    pub fn view(&self) -> View {
        let mut view = self.at_rest();
        if let Some(Glide { from, motion }) = self.glide {
            view.camera = from.towards(view.camera, motion.progress());
        }
        View { progress: self.entrance.map_or(1.0, Motion::progress), ..view }
    }

    /// For an audience, even the small print of a figure is enlarged, once its cells have the room.
    pub fn paint(&self, view: &View) -> Scene {
        let mut scene = self.drawing.paint(view);
        if let Some(least) = self.least_text.filter(|least| view.camera.zoom >= 1.5 * least) {
            scene.enlarge_text(least);
        }
        scene
    }

    /// The part that the reader has zoomed in on.
    pub fn zoomed(&self) -> Option<Zoom> {
        let view = self.at_rest();
        let Point { x, y } = view.unplace(self.size * 0.5);
        let span = self.size.x.min(self.size.y) / view.camera.zoom;
        (self.camera.is_some() && !self.is_automatic)
            .then(|| Zoom([x, y, span].map(|length| (length * 10.0).round() / 10.0)))
    }

    /// The inverse of [`Self::zoomed`], at whatever size the picture now has.
    pub fn restore(&mut self, zoom: Option<Zoom>) {
        let camera = |Zoom([x, y, span])| {
            let zoom = (self.size.x.min(self.size.y) / span).clamp(
                self.whole().camera.zoom,
                2.0 * self.drawing.zoom_limits().closest.max(self.whole().camera.zoom),
            );
            Camera { origin: self.size * 0.5 - Point { x, y } * zoom, zoom }
        };
        if self.pans() && (zoom.is_some() || !self.is_automatic) {
            self.take_hold(zoom.map(camera));
        }
    }

    /// Drops the motions that have ended. One more frame is due after that, to show their ends.
    pub fn needs_frame(&mut self) -> bool {
        let was_moving = self.entrance.is_some() || self.glide.is_some();
        self.entrance.take_if(|motion| motion.progress() >= 1.0);
        self.glide.take_if(|glide| glide.motion.progress() >= 1.0);
        was_moving
    }

    pub fn is_measured(&self) -> bool {
        self.size.y > 0.0
    }

    pub fn is_moved(&self) -> bool {
        self.camera.is_some() || self.turn != Point::default()
    }

    pub fn joins(&self) -> bool {
        self.drawing.handling() == Handling::Join
    }

    pub fn pans(&self) -> bool {
        self.drawing.handling() == Handling::Pan
    }

    /// While a node is dragged, the camera holds still. It lets go of a drawing of another size.
    pub fn show(&mut self, drawing: Rc<dyn Drawing>, is_dragging: bool) {
        let before = self.at_rest().camera;
        let growth = drawing.bounds().size().length() / self.drawing.bounds().size().length();
        self.entrance = Motion::begin().filter(|_| drawing.moves());
        self.drawing = drawing;
        self.is_stale = true;
        if is_dragging {
            self.is_automatic |= self.camera.is_none();
            self.camera = Some(before);
        } else {
            if !(0.93..1.07).contains(&growth) {
                self.camera = None;
            }
            self.follow_action();
        }
    }

    /// Centres on a target if it is off screen.
    pub fn reveal(&mut self, target: Target) {
        let view = self.at_rest();
        let Some(place) = self.drawing.locate(target).map(|at| view.place(at)) else { return };
        if self.camera.is_some() && !view.screen().grown(-8.0).contains(place) {
            let origin = view.camera.origin + self.size * 0.5 - place;
            self.glide_to(Some(Camera { origin, ..view.camera }));
        }
    }

    /// Goes back to the whole drawing.
    pub fn fit(&mut self) {
        self.glide_to(None);
        self.is_automatic = false;
        self.turn = Point::default();
    }

    /// What was at the centre stays there.
    pub fn resize(&mut self, size: Point) {
        let is_first = self.size == Point::default();
        let growth = size - self.size;
        self.size = size;
        if let Some(camera) = &mut self.camera {
            camera.origin = camera.origin + growth * 0.5;
        }
        if is_first {
            self.follow_action();
        }
        self.is_stale |= growth != Point::default();
    }

    pub fn restyle(&mut self, look: Look) {
        let height =
            browser::window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(0.0);
        self.least_text = look.presenting.then_some((LEGIBLE * height).ceil());
        self.is_stale = true;
    }

    /// Zooms within the drawing's limits, and keeps the pixel `fixed` where it is.
    pub fn zoom(&mut self, factor: f64, fixed: Point) {
        let camera = self.at_rest().camera;
        let least = self.whole().camera.zoom;
        let most = self.drawing.zoom_limits().closest.max(2.0 * least);
        let zoom = (camera.zoom * factor).min(most);
        self.take_hold((zoom > least && self.pans()).then(|| camera.zoomed(zoom, fixed)));
    }

    pub fn zoom_on_centre(&mut self, factor: f64) {
        self.zoom(factor, self.size * 0.5);
    }

    /// Pans or turns, as the drawing allows.
    pub fn drag(&mut self, by: Point) {
        match self.drawing.handling() {
            Handling::Fixed | Handling::Join => {}
            Handling::Turn => {
                self.turn = self.turn + by * 0.01;
                self.is_stale = true;
            }
            Handling::Pan => {
                // Some of the drawing always stays on screen.
                let view = self.at_rest();
                let shown = view.place_rect(self.drawing.bounds()).grown(-20.0);
                let limited = |by: f64, min: f64, max: f64, size: f64| {
                    by.min((size - min).max(0.0)).max((-max).min(0.0))
                };
                let by = Point {
                    x: limited(by.x, shown.min.x, shown.max.x, self.size.x),
                    y: limited(by.y, shown.min.y, shown.max.y, self.size.y),
                };
                self.take_hold(Some(Camera { origin: view.camera.origin + by, ..view.camera }));
            }
        }
    }

    fn whole(&self) -> View {
        let scale = self.least_text.map_or(1.0, |least| (least / LABEL).max(1.0));
        View::whole(&*self.drawing, self.size, scale.min(self.drawing.largest_scale(self.size)))
    }

    fn at_rest(&self) -> View {
        let whole = self.whole();
        View { camera: self.camera.unwrap_or(whole.camera), turn: self.turn, ..whole }
    }

    fn follow_action(&mut self) {
        let action = self.drawing.action();
        if action.is_empty() && self.is_automatic {
            self.fit();
        } else if self.is_measured()
            && let Some(camera) = self.at_rest().following(&action)
        {
            self.glide_to(Some(camera));
            self.is_automatic = true;
        }
    }

    fn glide_to(&mut self, camera: Option<Camera>) {
        self.glide = Motion::begin().map(|motion| Glide { from: self.view().camera, motion });
        self.camera = camera;
        self.is_stale = true;
    }

    /// The reader moves the camera, with no glide.
    fn take_hold(&mut self, camera: Option<Camera>) {
        self.camera = camera;
        self.glide = None;
        self.is_automatic = false;
        self.is_stale = true;
    }
}

impl Motion {
    /// `None` for a reader who has asked for less motion.
    fn begin() -> Option<Self> {
        let is_unwanted = browser::matches_media("(prefers-reduced-motion: reduce)");
        (!is_unwanted).then(|| Self { start: browser::now() })
    }

    /// From 0 to 1, easing out.
    fn progress(self) -> f64 {
        let share = ((browser::now() - self.start) / MOTION_MS).min(1.0);
        1.0 - (1.0 - share).powi(3)
    }
}
