//! A panel that shows any drawing: painted on a canvas, with pan, zoom, pointing and export.

mod canvas;
mod export;
mod gesture;
mod keyboard;
mod lens;
mod lettering;
mod palette;
mod panel;
mod pointers;
mod viewport;
mod watchers;
mod words;
mod zoom;

pub use export::latex_array;
pub use gesture::Gesture;
pub use panel::{Figure, absent, same};
