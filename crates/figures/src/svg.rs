//! A scene as SVG, in the colours for white paper.

use crate::scene::{Anchor, Font, Shape};
use crate::subscript::Subscripted;
use crate::{Drawing, Pen, Point, View, point};

/// A whole SVG document, with the drawing's description as its title.
pub fn write(drawing: &dyn Drawing, view: &View) -> String {
    let Point { x: width, y: height } = view.size;
    let mut out = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0}" height="{height:.0}" viewBox="0 0 {width:.0} {height:.0}" role="img" stroke-linecap="round" stroke-linejoin="round">
<title>{}</title>
<rect width="100%" height="100%" fill="#fff"/>
"##,
        escaped(&drawing.describe())
    );
    for (shape, pen) in &drawing.paint(view).items {
        out += &element(shape, &paint(*pen));
        out += "\n";
    }
    out + "</svg>\n"
}

fn element(shape: &Shape, paint: &str) -> String {
    let list = |points: &[Point]| -> String {
        points.iter().map(|at| format!("{:.1},{:.1} ", at.x, at.y)).collect()
    };
    match shape {
        Shape::Rect(rect) => format!(r#"<path d="{}"{paint}/>"#, outline(rect.min, rect.size())),
        Shape::Circle(Point { x, y }, radius) => {
            format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"{paint}/>"#)
        }
        Shape::Path(points) => format!(r#"<polyline points="{}"{paint}/>"#, list(points)),
        Shape::Polygon(points) => format!(r#"<polygon points="{}"{paint}/>"#, list(points)),
        Shape::Squares(corners, side) => {
            let squares: String =
                corners.iter().map(|&corner| outline(corner, point(*side, *side))).collect();
            format!(r#"<path d="{squares}"{paint}/>"#)
        }
        Shape::Text(Point { x, y }, text, font) => {
            let anchor = match font.anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            format!(
                r#"<text x="{x:.1}" y="{:.1}" text-anchor="{anchor}" font-size="{:.1}" font-style="{}" font-family="{}"{paint}>{}</text>"#,
                y + font.drop(),
                font.size,
                font.face.css_style(),
                font.face.css_family(),
                spans(text, *font)
            )
        }
    }
}

/// The path round a rectangle.
fn outline(Point { x, y }: Point, Point { x: width, y: height }: Point) -> String {
    format!("M{x:.1} {y:.1}h{width:.1}v{height:.1}h-{width:.1}z")
}

/// The content of a text element, with any index lowered.
fn spans(text: &str, font: Font) -> String {
    let Subscripted { stem, index, rest } = font.parts(text);
    let mut spans = escaped(stem);
    let (drop, size) = (Subscripted::DROP * font.size, font.of_index().size);
    if !index.is_empty() {
        let index = escaped(&index);
        spans += &format!(
            r#"<tspan dy="{drop:.1}" font-size="{size:.1}" font-style="normal">{index}</tspan>"#
        );
    }
    if !rest.is_empty() {
        spans += &format!(r#"<tspan dy="-{drop:.1}">{}</tspan>"#, escaped(rest));
    }
    spans
}

/// The attributes that say how a shape is filled or stroked.
fn paint(pen: Pen) -> String {
    let colour = pen.ink.on_paper();
    let mut attributes = match pen.width {
        None => format!(r##" fill="#{colour:06x}""##),
        Some(width) => {
            format!(r##" fill="none" stroke="#{colour:06x}" stroke-width="{width:.1}""##)
        }
    };
    if pen.alpha < 1.0 {
        attributes += &format!(r#" opacity="{:.2}""#, pen.alpha);
    }
    if pen.dashed {
        let [dash, gap] = pen.dashes();
        attributes += &format!(r#" stroke-dasharray="{dash:.1} {gap:.1}""#);
    }
    attributes
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(char::is_control, " ")
}
