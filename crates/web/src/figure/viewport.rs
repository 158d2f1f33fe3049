//! The area in which a drawing is shown: what both the pointers and the keyboard act on.

use oit_figures::{Point, Target, point};
use web_sys::Element;
use yew::prelude::*;

use super::gesture::Gesture;
use super::lens::Lens;

pub struct Viewport {
    pub node: NodeRef,
    pub lens: Lens,
    /// Whether nodes can be moved.
    pub editable: bool,
    pub ongesture: Callback<Gesture>,
    pub hovered: Option<Target>,
    /// Where the keyboard is, in a drawing that has no spots.
    pub cursor: Option<Target>,
}

impl Viewport {
    /// Its top left corner on the page.
    pub fn corner(&self) -> Point {
        let Some(element) = self.node.cast::<Element>() else { return Point::default() };
        let rect = element.get_bounding_client_rect();
        point(rect.x(), rect.y())
    }

    /// Where an event happened, in pixels from the corner.
    pub fn place(&self, event: &MouseEvent) -> Point {
        point(event.client_x(), event.client_y()) - self.corner()
    }

    /// What lies under a pixel.
    pub fn hit(&self, at: Point) -> Option<Target> {
        self.lens.drawing().hit(&self.lens.view(), at)
    }

    pub fn can_move(&self, target: Target) -> bool {
        self.editable && matches!(target, Target::Var(_) | Target::Clause(_) | Target::Vertex(_))
    }

    /// Whether dragging it draws a line.
    pub fn can_draw_from(&self, target: Target) -> bool {
        self.lens.joins() && matches!(target, Target::Vertex(_))
    }

    pub fn hover(&mut self, target: Option<Target>) {
        if self.hovered != target {
            self.hovered = target;
            self.lens.is_stale = true;
            self.ongesture.emit(Gesture::Hover(target));
        }
    }

    /// Brings a target into view, and points at it.
    pub fn focus(&mut self, target: Target) {
        self.lens.reveal(target);
        self.hover(Some(target));
    }

    /// For when the pointer or the focus has gone.
    pub fn leave(&mut self) {
        self.lens.is_stale |= self.cursor.take().is_some();
        self.hover(None);
    }

    pub fn measure(&mut self) {
        if let Some(element) = self.node.cast::<Element>() {
            self.lens.resize(point(element.client_width(), element.client_height()));
        }
    }
}
