//! The camera on a drawing: fitted, moved by the reader, or following the action.

use std::rc::Rc;

use oit_figures::{Camera, Drawing, Handling, Point, Target, View};

use crate::browser;
use crate::look::Look;

const MOTION_MS: f64 = 420.0;

pub struct Lens {
    drawing: Rc<dyn Drawing>,
    pub size: Point,
    /// Whether the canvas needs painting.
    pub is_stale: bool,
    scale: f64,
    /// `None` shows the whole drawing.
    camera: Option<Camera>,
    /// Whether the camera was set by the page and not by the reader, and so is the page's to undo.
    is_borrowed: bool,
    turn: Point,
    /// When the drawing's entrance began.
    entrance: Option<f64>,
    /// The camera that this one is gliding from, and since when.
    glide: Option<(Camera, f64)>,
}

/// How far a motion has got, easing out.
fn progress(since: f64) -> f64 {
    1.0 - (1.0 - ((browser::now() - since) / MOTION_MS).min(1.0)).powi(3)
}

fn start_of_motion() -> Option<f64> {
    (!browser::matches_media("(prefers-reduced-motion: reduce)")).then(browser::now)
}

impl Lens {
    pub fn new(drawing: Rc<dyn Drawing>, look: Look) -> Self {
        let (size, camera, is_borrowed, turn, entrance, glide) = Default::default();
        let mut lens = Self {
            drawing,
            size,
            is_stale: true,
            scale: 1.0,
            camera,
            is_borrowed,
            turn,
            entrance,
            glide,
        };
        lens.restyle(look);
        lens
    }

    fn at_rest(&self) -> View {
        let whole = View::whole(&*self.drawing, self.size, self.scale);
        View { camera: self.camera.unwrap_or(whole.camera), turn: self.turn, ..whole }
    }

    pub fn view(&self) -> View {
        let view = self.at_rest();
        let camera = self
            .glide
            .map_or(view.camera, |(from, since)| from.towards(view.camera, progress(since)));
        View { camera, progress: self.entrance.map_or(1.0, progress), ..view }
    }

    /// Whether another frame is due. The one after a motion ends is drawn too.
    pub fn is_moving(&mut self) -> bool {
        let was_moving = self.entrance.is_some() || self.glide.is_some();
        self.entrance.take_if(|since| progress(*since) >= 1.0);
        self.glide.take_if(|(_, since)| progress(*since) >= 1.0);
        was_moving
    }

    pub fn is_moved(&self) -> bool {
        self.camera.is_some() || self.turn != Point::default()
    }

    pub fn pans(&self) -> bool {
        self.drawing.handling() == Handling::Pan
    }

    /// While a node is dragged, the camera holds still.
    pub fn show(&mut self, drawing: Rc<dyn Drawing>, is_dragging: bool) {
        let before = self.at_rest().camera;
        let growth = drawing.bounds().size().length() / self.drawing.bounds().size().length();
        self.entrance = start_of_motion().filter(|_| drawing.moves());
        (self.drawing, self.is_stale) = (drawing, true);
        if is_dragging {
            self.is_borrowed |= self.camera.is_none();
            self.camera = Some(before);
        } else {
            if !(0.93..1.07).contains(&growth) {
                self.camera = None;
            }
            self.follow();
        }
    }

    pub fn follow(&mut self) {
        let action = self.drawing.action();
        if action.is_empty() && self.is_borrowed {
            self.fit();
        } else if let Some(camera) = self.at_rest().following(&action).filter(|_| self.size.y > 0.0)
        {
            self.glide_to(Some(camera));
            self.is_borrowed = true;
        }
    }

    pub fn reveal(&mut self, target: Target) {
        let view = self.at_rest();
        let place = self.drawing.locate(target).map(|at| view.place(at));
        if let Some(place) =
            place.filter(|&it| !view.screen().grown(-8.0).contains(it) && self.camera.is_some())
        {
            self.glide_to(Some(Camera {
                origin: view.camera.origin + self.size * 0.5 - place,
                ..view.camera
            }));
        }
    }

    fn glide_to(&mut self, camera: Option<Camera>) {
        self.glide = start_of_motion().map(|now| (self.view().camera, now));
        (self.camera, self.is_stale) = (camera, true);
    }

    pub fn fit(&mut self) {
        self.glide_to(None);
        (self.is_borrowed, self.turn) = Default::default();
    }

    /// Returns whether the size has changed.
    pub fn resize(&mut self, size: Point) -> bool {
        let growth = size - std::mem::replace(&mut self.size, size);
        self.camera.iter_mut().for_each(|camera| camera.origin = camera.origin + growth * 0.5);
        if growth == size {
            self.follow();
        }
        self.is_stale |= growth != Point::default();
        self.is_stale
    }

    pub fn restyle(&mut self, look: Look) {
        (self.scale, self.is_stale) = (if look.presenting { 1.45 } else { 1.0 }, true);
    }

    pub fn zoom(&mut self, factor: f64, fixed: Point) {
        let (now, least) =
            (self.at_rest().camera, View::whole(&*self.drawing, self.size, self.scale).camera.zoom);
        let zoom = (now.zoom * factor).min(self.drawing.zoom_limits()[1].max(2.0 * least));
        self.take_hold(Some(now.zoomed(zoom, fixed)).filter(|_| zoom > least && self.pans()));
    }

    pub fn drag(&mut self, by: Point) {
        let view = self.at_rest();
        match self.drawing.handling() {
            Handling::Turn => (self.turn, self.is_stale) = (self.turn + by * 0.01, true),
            Handling::Fixed => {}
            Handling::Pan => {
                // Some of the drawing always stays on screen.
                let shown = view.place_rect(self.drawing.bounds()).grown(-20.0);
                let held = |by: f64, min: f64, max: f64, size: f64| {
                    by.min((size - min).max(0.0)).max((-max).min(0.0))
                };
                let by = Point {
                    x: held(by.x, shown.min.x, shown.max.x, self.size.x),
                    y: held(by.y, shown.min.y, shown.max.y, self.size.y),
                };
                self.take_hold(Some(Camera { origin: view.camera.origin + by, ..view.camera }));
            }
        }
    }

    fn take_hold(&mut self, camera: Option<Camera>) {
        (self.camera, self.glide, self.is_borrowed, self.is_stale) = (camera, None, false, true);
    }
}
