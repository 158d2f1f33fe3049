//! Turns the mouse and touches into pans, zooms and [`Gesture`]s.

use std::rc::Rc;

use oit_core::Cell;
use oit_figures::{Drawing, Ink, Point, Scene, Target};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::gesture::Gesture;
use super::viewport::Viewport;
use crate::browser;

/// A press that moves fewer pixels than this is a tap.
const LONGEST_TAP: f64 = 5.0;
const PIXELS_PER_LINE: f64 = 30.0;

pub enum PointerInput {
    Down(PointerEvent),
    Move(PointerEvent),
    Up(PointerEvent),
    Leave,
    Cancel,
    Wheel(WheelEvent),
    ContextMenu(MouseEvent),
}

#[derive(Default)]
pub struct Pointers {
    down: Vec<Pointer>,
    /// `None` while two pointers pinch.
    press: Option<Press>,
}

struct Pointer {
    id: i32,
    at: Point,
}

struct Press {
    start: Point,
    end: Point,
    target: Option<Target>,
    has_moved: bool,
    /// Whether a line is being drawn from the target.
    is_drawing: bool,
    /// The drawing as it was, in which the dragged node hides no other.
    before: Rc<dyn Drawing>,
    /// The node that the dragged one would join if it were let go.
    over: Option<Target>,
}

impl Pointers {
    pub fn react(&mut self, viewport: &mut Viewport, input: PointerInput) {
        match input {
            PointerInput::Down(event) if event.button() == 0 => self.press(viewport, &event),
            PointerInput::Down(_) => {}
            PointerInput::Move(event) if self.down.is_empty() => {
                viewport.hover(viewport.hit(viewport.place(&event)));
            }
            PointerInput::Move(event) => self.drag(viewport, &event),
            PointerInput::Up(event) => self.release(viewport, &event),
            PointerInput::Leave if self.down.is_empty() => viewport.leave(),
            PointerInput::Leave => {}
            PointerInput::Cancel => {
                *self = Self::default();
                viewport.ongesture.emit(Gesture::Drag(None));
            }
            PointerInput::Wheel(event) => {
                viewport.lens.zoom(zoom_factor(&event), viewport.place(&event));
            }
            PointerInput::ContextMenu(event) => {
                if let Some(target) = viewport.hit(viewport.place(&event)) {
                    event.prevent_default();
                    viewport.ongesture.emit(Gesture::OtherTap(target));
                }
            }
        }
    }

    pub fn is_dragging(&self) -> bool {
        self.press.as_ref().is_some_and(|press| press.has_moved)
    }

    /// Draws an arrow to the node that would be joined, or the line that is being drawn.
    pub fn paint_rubber_band(&self, scene: &mut Scene) {
        if let Some(Press { start, end, over, is_drawing, .. }) = self.press
            && (over.is_some() || is_drawing)
        {
            scene.arrow(vec![start, end], Ink::Text.line(2.0));
        }
    }

    fn press(&mut self, viewport: &Viewport, event: &PointerEvent) {
        let (id, at) = (event.pointer_id(), viewport.place(event));
        // The focus is let go, so that the arrow keys reach the timeline.
        if let Some(focused) = browser::document().active_element()
            && let Some(focused) = focused.dyn_ref::<HtmlElement>()
        {
            _ = focused.blur();
        }
        if let Some(element) = viewport.node.cast::<Element>() {
            _ = element.set_pointer_capture(id);
        }
        self.down.push(Pointer { id, at });
        self.press = (self.down.len() == 1).then(|| Press {
            start: at,
            end: at,
            target: viewport.hit(at),
            has_moved: false,
            is_drawing: false,
            before: viewport.lens.drawing().clone(),
            over: None,
        });
    }

    fn drag(&mut self, viewport: &mut Viewport, event: &PointerEvent) {
        let (id, at) = (event.pointer_id(), viewport.place(event));
        let Some(pointer) = self.down.iter_mut().find(|pointer| pointer.id == id) else { return };
        let from = std::mem::replace(&mut pointer.at, at);
        if let Some(other) = self.down.iter().find(|pointer| pointer.id != id) {
            let spread = (at - other.at).length() / (from - other.at).length().max(1.0);
            viewport.lens.drag((at - from) * 0.5);
            viewport.lens.zoom(spread, at.towards(other.at, 0.5));
            return;
        }
        let Some(press) = &mut self.press else { return };
        press.end = at;
        press.has_moved |= (at - press.start).length() > LONGEST_TAP;
        if !press.has_moved {
            return;
        }
        if press.target.is_some_and(|target| viewport.can_draw_from(target)) {
            press.is_drawing = true;
            viewport.lens.is_stale = true;
            return;
        }
        let Some(node) = press.target.filter(|&target| viewport.can_move(target)) else {
            return viewport.lens.drag(at - from);
        };
        let view = viewport.lens.view();
        press.over = press.before.hit(&view, at).filter(|&other| can_join(node, other));
        viewport.lens.is_stale = true;
        let moved = press.over.is_none().then_some((node, view.unplace(at)));
        viewport.ongesture.emit(Gesture::Drag(moved));
    }

    fn release(&mut self, viewport: &mut Viewport, event: &PointerEvent) {
        self.down.retain(|pointer| pointer.id != event.pointer_id());
        let Some(press) = self.press.take() else { return };
        let gesture = match press.target {
            Some(Target::Vertex(from)) if press.is_drawing => {
                Gesture::Tap(match viewport.hit(press.end) {
                    Some(Target::Vertex(to)) if to != from => {
                        Some(Target::Entry(Cell::new(from, to)))
                    }
                    // A finger that slips within one vertex has tapped it.
                    same @ Some(Target::Vertex(_)) => same,
                    _ => None,
                })
            }
            Some(node) if press.has_moved && viewport.can_move(node) => match press.over {
                Some(other) => Gesture::Join(node, other),
                None => Gesture::Move(node, viewport.lens.view().unplace(viewport.place(event))),
            },
            _ if press.has_moved => return,
            Some(target) if event.shift_key() => Gesture::OtherTap(target),
            target => Gesture::Tap(target),
        };
        viewport.lens.is_stale = true;
        viewport.ongesture.emit(gesture);
    }
}

fn can_join(from: Target, to: Target) -> bool {
    match (from, to) {
        (Target::Var(_), Target::Clause(_)) | (Target::Clause(_), Target::Var(_)) => true,
        (Target::Vertex(from), Target::Vertex(to)) => from != to,
        _ => false,
    }
}

fn zoom_factor(event: &WheelEvent) -> f64 {
    let is_in_pixels = event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL;
    let pixels = event.delta_y() * if is_in_pixels { 1.0 } else { PIXELS_PER_LINE };
    // A pinch on a touchpad arrives as a slow wheel with Ctrl.
    let rate = if event.ctrl_key() { 0.008 } else { 0.002 };
    (-pixels * rate).clamp(-1.0, 1.0).exp()
}
