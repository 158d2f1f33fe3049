//! Turns keys into pans, zooms and [`Gesture`]s.

use oit_figures::{Handling, Target, point};
use yew::prelude::*;

use super::gesture::Gesture;
use super::viewport::Viewport;

/// How far an arrow key moves a node.
const NUDGE: f64 = 12.0;
/// How many pixels it pans.
const PAN: f64 = 36.0;
const ZOOM: f64 = 1.5;

/// A key on a `spot`, or else on the canvas. One that means nothing here is left to the page.
pub fn press(viewport: &mut Viewport, spot: Option<Target>, event: &KeyboardEvent) {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return;
    }
    match (event.key().as_str(), spot.or(viewport.cursor)) {
        ("Enter" | " ", Some(target)) if event.shift_key() => {
            viewport.ongesture.emit(Gesture::OtherTap(target));
        }
        ("Enter" | " ", Some(target)) => viewport.ongesture.emit(Gesture::Tap(Some(target))),
        ("Delete" | "Backspace", Some(target)) => viewport.ongesture.emit(Gesture::Delete(target)),
        ("+" | "=", _) => viewport.lens.zoom_on_centre(ZOOM),
        ("-", _) => viewport.lens.zoom_on_centre(1.0 / ZOOM),
        ("0", _) => viewport.lens.fit(),
        (key, _) => {
            let Some(step) = arrow(key) else { return };
            let direction = point(step[0], step[1]);
            let drawing = viewport.lens.drawing().clone();
            match spot {
                _ if event.shift_key() || drawing.handling() == Handling::Turn => {
                    viewport.lens.drag(direction * -PAN);
                }
                Some(node) if viewport.can_move(node) => {
                    if let Some(at) = drawing.locate(node) {
                        viewport.ongesture.emit(Gesture::Move(node, at + direction * NUDGE));
                    }
                }
                Some(_) => return,
                None => {
                    viewport.cursor = drawing.neighbour(viewport.cursor, step);
                    match viewport.cursor {
                        Some(target) => viewport.focus(target),
                        None => viewport.hover(None),
                    }
                }
            }
        }
    }
    event.prevent_default();
}

/// An arrow key's step, across and down.
fn arrow(key: &str) -> Option<[i32; 2]> {
    match key {
        "ArrowLeft" => Some([-1, 0]),
        "ArrowRight" => Some([1, 0]),
        "ArrowUp" => Some([0, -1]),
        "ArrowDown" => Some([0, 1]),
        _ => None,
    }
}
