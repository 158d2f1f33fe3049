//! What the reader does to a drawing, whether by mouse, touch or keyboard.

use oit_figures::{Point, Target};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    Hover(Option<Target>),
    Tap(Option<Target>),
    /// A right click, or a click with Shift.
    OtherTap(Target),
    Delete(Target),
    /// A node was dropped at this point of the drawing.
    Move(Target, Point),
    /// A node was dropped on another.
    Join(Target, Target),
    /// A node is being dragged to this point, or has been let go.
    Drag(Option<(Target, Point)>),
}
