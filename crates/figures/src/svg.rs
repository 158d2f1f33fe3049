//! A scene as SVG, in the colours for white paper.

use std::fmt::Write;

use crate::scene::{Anchor, Shape};
use crate::{Drawing, Pen, Point, View};

pub fn write(drawing: &dyn Drawing, view: &View) -> String {
    let Point { x: width, y: height } = view.size;
    let mut out = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0}" height="{height:.0}" viewBox="0 0 {width:.0} {height:.0}" role="img" stroke-linecap="round" stroke-linejoin="round">
<title>{}</title>
<rect width="100%" height="100%" fill="#fff"/>
"##,
        escaped(&drawing.describe())
    );
    let list = |points: &[Point]| {
        points.iter().map(|at| format!("{:.1},{:.1} ", at.x, at.y)).collect::<String>()
    };
    for (shape, pen) in &drawing.paint(view).items {
        let paint = paint(*pen);
        _ = match shape {
            Shape::Rect(rect) => {
                let (Point { x, y }, size) = (rect.min, rect.size());
                writeln!(
                    out,
                    r#"<path d="M{x:.1} {y:.1}h{0:.1}v{1:.1}h-{0:.1}z"{paint}/>"#,
                    size.x, size.y
                )
            }
            Shape::Circle(Point { x, y }, radius) => {
                writeln!(out, r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"{paint}/>"#)
            }
            Shape::Path(points) => writeln!(out, r#"<polyline points="{}"{paint}/>"#, list(points)),
            Shape::Polygon(points) => {
                writeln!(out, r#"<polygon points="{}"{paint}/>"#, list(points))
            }
            Shape::Squares(corners, side) => {
                let square = |at: &Point| {
                    format!("M{:.1} {:.1}h{side:.1}v{side:.1}h-{side:.1}z", at.x, at.y)
                };
                writeln!(
                    out,
                    r#"<path d="{}"{paint}/>"#,
                    corners.iter().map(square).collect::<String>()
                )
            }
            Shape::Text(Point { x, y }, text, font) => {
                let anchor = match font.anchor {
                    Anchor::Start => "start",
                    Anchor::Middle => "middle",
                    Anchor::End => "end",
                };
                let ((style, family), size) = (font.face.css(), font.size);
                writeln!(
                    out,
                    r#"<text x="{x:.1}" y="{:.1}" text-anchor="{anchor}" font-size="{size:.1}" font-style="{style}" font-family="{family}"{paint}>{}</text>"#,
                    y + font.drop(),
                    escaped(text)
                )
            }
        };
    }
    out + "</svg>\n"
}

fn paint(pen: Pen) -> String {
    let colour = pen.ink.definition().1;
    let mut attributes = match pen.width {
        None => format!(r##" fill="#{colour:06x}""##),
        Some(width) => {
            format!(r##" fill="none" stroke="#{colour:06x}" stroke-width="{width:.1}""##)
        }
    };
    if pen.alpha < 1.0 {
        _ = write!(attributes, r#" opacity="{:.2}""#, pen.alpha);
    }
    if pen.dashed {
        _ = write!(
            attributes,
            r#" stroke-dasharray="{:.1} {:.1}""#,
            pen.dashes().x,
            pen.dashes().y
        );
    }
    attributes
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(char::is_control, " ")
}
