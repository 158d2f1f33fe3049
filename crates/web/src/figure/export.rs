//! Saves a figure as a file.

use oit_figures::{Drawing, View, point, svg, tikz};
use yew::prelude::*;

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

/// What is on screen, or the whole figure with no room to spare if it has not been moved.
fn still(lens: &Lens) -> View {
    let view =
        if lens.is_moved() { lens.view() } else { View::snug(&**lens.drawing(), point(680, 620)) };
    View { progress: 1.0, ..view }
}

pub fn on_paper(lens: &Lens) -> Html {
    html! { <div class="on-paper">{ Html::from_html_unchecked(svg::write(&**lens.drawing(), &still(lens)).into()) }</div> }
}

/// Saves a table as an array, or as a figure if it is too large for a page in any type.
pub fn latex_array(drawing: &dyn Drawing) {
    match drawing.cells().and_then(|cells| tikz::array(&cells)) {
        Some(array) => browser::download("matrix-array.tex", &array),
        None => {
            let figure = tikz::write(drawing, &View::snug(drawing, point(640, 640)));
            let remark = "% As an array this would not fit on a page, so it is a figure. It needs \\usepackage{tikz}.";
            browser::download("matrix-figure.tex", &format!("{remark}\n{figure}"));
        }
    }
}

pub fn save(lens: &Lens, title: &str, format: Format) {
    let (drawing, view) = (&**lens.drawing(), still(lens));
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
