//! Turns the mouse, touch and keyboard into pans, zooms and [`Gesture`]s.

use oit_figures::{Handling, Ink, Point, Scene, Target, point};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::{Figure, Gesture, Props};
use crate::browser;

/// A press that moves fewer pixels than this is a tap.
const SLOP: f64 = 5.0;
const NUDGE: f64 = 12.0;

pub enum Input {
    Down(PointerEvent),
    Move(PointerEvent),
    Up(PointerEvent),
    Leave,
    Cancel,
    Wheel(WheelEvent),
    Menu(MouseEvent),
    /// On a spot, or else on the canvas.
    Key(Option<Target>, KeyboardEvent),
    Focus(Option<Target>),
    Activate(Target),
}

#[derive(Default)]
pub struct Pointers {
    pub hovered: Option<Target>,
    /// Each pointer that is down, and where.
    down: Vec<(i32, Point)>,
    press: Option<Press>,
}

struct Press {
    start: Point,
    target: Option<Target>,
    has_moved: bool,
    /// The drawing as it was, in which the dragged node hides no other.
    before: std::rc::Rc<dyn oit_figures::Drawing>,
    /// The node under the pointer, and the pointer.
    over: Option<(Target, Point)>,
}

fn is_node(target: &Target) -> bool {
    matches!(target, Target::Var(_) | Target::Clause(_) | Target::Vertex(_))
}

fn can_join(from: Target, to: Target) -> bool {
    matches!(
        (from, to),
        (Target::Var(_), Target::Clause(_))
            | (Target::Clause(_), Target::Var(_))
            | (Target::Vertex(_), Target::Vertex(_))
    ) && from != to
}

impl Pointers {
    pub fn is_dragging(&self) -> bool {
        self.press.as_ref().is_some_and(|press| press.has_moved)
    }

    pub fn paint_rubber_band(&self, scene: &mut Scene) {
        if let Some(Press { start, over: Some((_, end)), .. }) = self.press {
            scene.arrow(vec![start, end], Ink::Text.line(2.0));
        }
    }
}

impl Figure {
    /// Returns whether anything has changed.
    pub(super) fn react(&mut self, props: &Props, input: Input) -> bool {
        let place = |figure: &Self, event: &MouseEvent| {
            point(event.client_x(), event.client_y()) - figure.corner()
        };
        match input {
            Input::Down(event) if event.button() == 0 => {
                self.press(props, event.pointer_id(), place(self, &event))
            }
            Input::Move(event) if self.pointers.down.is_empty() => {
                self.hover(props, props.drawing.hit(&self.lens.view(), place(self, &event)))
            }
            Input::Move(event) => self.drag(props, event.pointer_id(), place(self, &event)),
            Input::Up(event) => self.release(props, &event, place(self, &event)),
            Input::Leave | Input::Focus(None) if self.pointers.down.is_empty() => {
                self.lens.is_stale |= self.cursor.take().is_some();
                self.hover(props, None);
            }
            Input::Cancel => {
                (self.pointers.down, self.pointers.press) = Default::default();
                props.ongesture.emit(Gesture::Drag(None));
            }
            Input::Wheel(event) => {
                let lines = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
                self.lens.zoom(
                    (-lines * if event.ctrl_key() { 0.008 } else { 0.002 }).clamp(-1.0, 1.0).exp(),
                    place(self, &event),
                );
            }
            Input::Menu(event) => {
                if let Some(target) = props.drawing.hit(&self.lens.view(), place(self, &event)) {
                    event.prevent_default();
                    props.ongesture.emit(Gesture::OtherTap(target));
                }
            }
            Input::Key(spot, event) => self.key(props, spot, &event),
            Input::Focus(Some(target)) => {
                self.lens.reveal(target);
                self.hover(props, Some(target));
            }
            Input::Activate(target) => props.ongesture.emit(Gesture::Tap(Some(target))),
            _ => {}
        }
        self.lens.is_stale
    }

    fn hover(&mut self, props: &Props, target: Option<Target>) {
        if std::mem::replace(&mut self.pointers.hovered, target) != target {
            self.lens.is_stale = true;
            props.ongesture.emit(Gesture::Hover(target));
        }
    }

    fn press(&mut self, props: &Props, id: i32, at: Point) {
        // The focus is let go, so that the arrow keys reach the timeline.
        let focused =
            browser::document().active_element().and_then(|it| it.dyn_into::<HtmlElement>().ok());
        focused.into_iter().for_each(|it| _ = it.blur());
        self.viewport.cast::<Element>().into_iter().for_each(|it| _ = it.set_pointer_capture(id));
        self.pointers.down.push((id, at));
        let target = props.drawing.hit(&self.lens.view(), at);
        let press = Press {
            start: at,
            target,
            has_moved: false,
            before: props.drawing.0.clone(),
            over: None,
        };
        self.pointers.press = Some(press).filter(|_| self.pointers.down.len() == 1);
    }

    fn drag(&mut self, props: &Props, id: i32, at: Point) {
        let Some(index) = self.pointers.down.iter().position(|it| it.0 == id) else { return };
        let from = std::mem::replace(&mut self.pointers.down[index].1, at);
        if let Some(&(_, other)) = self.pointers.down.iter().find(|it| it.0 != id) {
            self.lens.drag((at - from) * 0.5);
            return self.lens.zoom(
                (at - other).length() / (from - other).length().max(1.0),
                at.towards(other, 0.5),
            );
        }
        let Some(press) = &mut self.pointers.press else { return };
        press.has_moved |= (at - press.start).length() > SLOP;
        match press.target.filter(|it| props.editable && is_node(it)) {
            _ if !press.has_moved => {}
            None => self.lens.drag(at - from),
            Some(node) => {
                let view = self.lens.view();
                press.over = press
                    .before
                    .hit(&view, at)
                    .filter(|&other| can_join(node, other))
                    .map(|other| (other, at));
                self.lens.is_stale = true;
                props
                    .ongesture
                    .emit(Gesture::Drag(press.over.is_none().then_some((node, view.unplace(at)))));
            }
        }
    }

    fn release(&mut self, props: &Props, event: &PointerEvent, at: Point) {
        self.pointers.down.retain(|it| it.0 != event.pointer_id());
        let Some(press) = self.pointers.press.take() else { return };
        let dragged = press.target.filter(|it| press.has_moved && props.editable && is_node(it));
        let gesture = match (dragged, press.over, press.target) {
            (Some(node), Some((other, _)), _) => Gesture::Join(node, other),
            (Some(node), None, _) => Gesture::Move(node, self.lens.view().unplace(at)),
            _ if press.has_moved => return,
            (.., Some(target)) if event.shift_key() => Gesture::OtherTap(target),
            (.., target) => Gesture::Tap(target),
        };
        self.lens.is_stale = true;
        props.ongesture.emit(gesture);
    }

    fn key(&mut self, props: &Props, spot: Option<Target>, event: &KeyboardEvent) {
        let key = event.key();
        let arrows = [
            ("ArrowLeft", [-1, 0]),
            ("ArrowRight", [1, 0]),
            ("ArrowUp", [0, -1]),
            ("ArrowDown", [0, 1]),
        ];
        let arrow = arrows.into_iter().find(|it| it.0 == key).map(|it| it.1);
        let shift = arrow.map(|[x, y]| point(x, y) * NUDGE).unwrap_or_default();
        match (&key[..], spot.or(self.cursor), arrow) {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            ("Enter" | " ", Some(target), _) if event.shift_key() => {
                props.ongesture.emit(Gesture::OtherTap(target))
            }
            ("Enter" | " ", Some(target), _) => props.ongesture.emit(Gesture::Tap(Some(target))),
            ("Delete" | "Backspace", Some(target), _) => {
                props.ongesture.emit(Gesture::Delete(target))
            }
            ("+" | "=", ..) => self.lens.zoom(1.5, self.lens.size * 0.5),
            ("-", ..) => self.lens.zoom(1.0 / 1.5, self.lens.size * 0.5),
            ("0", ..) => self.lens.fit(),
            (.., Some(_)) if event.shift_key() || props.drawing.handling() == Handling::Turn => {
                self.lens.drag(shift * -3.0)
            }
            (_, Some(node), Some(_)) if spot.is_some() && props.editable && is_node(&node) => {
                props
                    .drawing
                    .locate(node)
                    .into_iter()
                    .for_each(|at| props.ongesture.emit(Gesture::Move(node, at + shift)));
            }
            (.., Some(step)) if spot.is_none() => {
                self.cursor = props.drawing.neighbour(self.cursor, step);
                self.cursor.into_iter().for_each(|it| self.lens.reveal(it));
                self.hover(props, self.cursor);
            }
            _ => return,
        }
        event.prevent_default();
    }
}
