//! Saves a figure as a file.

use oit_figures::{View, point, svg, tikz};

use super::canvas;
use super::lens::Lens;
use crate::browser;

#[derive(Clone, Copy)]
pub enum Format {
    Svg,
    Png,
    Tikz,
}

impl Format {
    pub const ALL: [Self; 3] = [Self::Svg, Self::Png, Self::Tikz];

    pub fn name(self) -> &'static str {
        match self {
            Self::Svg => "SVG",
            Self::Png => "PNG",
            Self::Tikz => "TikZ",
        }
    }
}

/// Saves what is on screen, or the whole figure with no room to spare if it has not been moved.
pub fn save(lens: &Lens, title: &str, format: Format) {
    let drawing = &**lens.drawing();
    let view = if lens.is_moved() { lens.view() } else { View::snug(drawing, point(680, 620)) };
    let view = View { progress: 1.0, ..view };
    let name = title.to_ascii_lowercase().replace(|letter: char| !letter.is_alphanumeric(), "-");
    match format {
        Format::Svg => browser::download(&format!("{name}.svg"), &svg::write(drawing, &view)),
        Format::Tikz => browser::download(&format!("{name}.tex"), &tikz::write(drawing, &view)),
        Format::Png => {
            if let Some(url) = canvas::png(&drawing.paint(&view), view.size) {
                browser::download_url(&format!("{name}.png"), &url);
            }
        }
    }
}
