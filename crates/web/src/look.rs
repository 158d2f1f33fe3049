//! How figures and panels are drawn. The app provides this as a context.

/// A change repaints every figure.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Look {
    pub presenting: bool,
    /// Paper gets each figure as SVG in its own colours, in place of the canvas.
    pub printing: bool,
    /// Rises when the theme changes or a font arrives.
    pub epoch: u32,
}
