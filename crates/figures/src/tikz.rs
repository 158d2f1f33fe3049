//! A scene as TikZ. The output is ASCII, and needs only the `tikz` package.

use crate::latex::escaped;
use crate::scene::{Anchor, Face, Font, Shape};
use crate::subscript::Subscripted;
use crate::{Drawing, Ink, Pen, Point, View};

const POINTS_PER_PIXEL: f64 = 0.5;

/// One `tikzpicture`, which defines the colours that it uses.
pub fn write(drawing: &dyn Drawing, view: &View) -> String {
    let scene = drawing.paint(view);
    let mut out = format!(
        "\\begin{{tikzpicture}}[x={POINTS_PER_PIXEL}pt, y=-{POINTS_PER_PIXEL}pt, line cap=round, \
         line join=round, inner sep=0pt]\n"
    );
    for ink in Ink::all().filter(|&ink| scene.items.iter().any(|(_, pen)| pen.ink == ink)) {
        out += &format!("\\definecolor{{oit{}}}{{HTML}}{{{:06X}}}\n", ink.name(), ink.on_paper());
    }
    out += &format!("\\clip (0,0) rectangle {};\n", place(view.size));
    for (shape, pen) in &scene.items {
        out += &commands(shape, *pen);
    }
    out + "\\end{tikzpicture}\n"
}

fn commands(shape: &Shape, pen: Pen) -> String {
    let path = |path: String| format!("\\path[{}] {path};\n", options(pen));
    let joined =
        |points: &[Point]| points.iter().copied().map(place).collect::<Vec<_>>().join(" -- ");
    match shape {
        Shape::Rect(rect) => path(format!("{} rectangle {}", place(rect.min), place(rect.max))),
        Shape::Circle(centre, radius) => {
            path(format!("{} circle[radius={radius:.1}]", place(*centre)))
        }
        Shape::Path(points) => path(joined(points)),
        Shape::Polygon(points) => path(joined(points) + " -- cycle"),
        Shape::Squares(corners, side) => {
            let square =
                |&corner| path(format!("{} rectangle +({side:.1},{side:.1})", place(corner)));
            corners.iter().map(square).collect()
        }
        Shape::Text(at, text, font) => node(*at, text, *font, pen),
    }
}

fn node(at: Point, text: &str, font: Font, pen: Pen) -> String {
    let anchor = match font.anchor {
        Anchor::Start => "base west",
        Anchor::Middle => "base",
        Anchor::End => "base east",
    };
    let face = match font.face {
        Face::Sans => r"\sffamily",
        Face::Serif => r"\rmfamily",
        Face::Italic => r"\rmfamily\itshape",
    };
    // Scaling a 10-point font works with every font family. Asking for a size does not.
    let scale = font.size * POINTS_PER_PIXEL / 10.0;
    format!(
        "\\node[anchor={anchor}, scale={scale:.2}, text=oit{}, opacity={:.2}, \
         font=\\fontsize{{10}}{{10}}{face}] at {} {{{}}};\n",
        pen.ink.name(),
        pen.alpha,
        place(Point { y: at.y + font.drop(), ..at }),
        label(text, font)
    )
}

/// A table's cells as a LaTeX array, in type small enough for a page. `None` if none is.
pub fn array(rows: &[Vec<String>]) -> Option<String> {
    /// The width of an article's text, in points, less the brackets.
    const ROOM: f64 = 325.0;
    let columns = rows.first().map_or(0, Vec::len);
    let widest =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let letters: usize = (0..columns).map(widest).sum();
    // Each size with the width of a digit, and the space on each side of a column.
    let sizes = [("normalsize", 5.0, 2.0), ("scriptsize", 4.0, 1.5), ("tiny", 3.4, 1.0)];
    let fits = |&(_, digit, gap): &(&str, f64, f64)| {
        digit * letters as f64 + 2.0 * gap * columns as f64 <= ROOM
    };
    let (size, _, gap) = sizes.into_iter().find(fits).filter(|_| rows.len() <= 64)?;
    let cell = |text: &String| match text.as_str() {
        "*" => "{*}".into(),
        "·" => r"\cdot".into(),
        digits if digits.bytes().all(|byte| byte.is_ascii_digit()) => digits.into(),
        _ => format!(r"\mbox{{{}}}", escaped(&text.replace('-', "−"))),
    };
    let line = |row: &Vec<String>| row.iter().map(cell).collect::<Vec<_>>().join(" & ");
    Some(format!(
        "{{\\{size}\\[\\setlength{{\\arraycolsep}}{{{gap}pt}}\\left(\\begin{{array}}{{{}}}\n{}\n\\end{{array}}\\right)\\]}}\n",
        "c".repeat(columns.max(1)),
        rows.iter().map(line).collect::<Vec<_>>().join(" \\\\\n")
    ))
}

/// A node's text, with any index lowered.
fn label(text: &str, font: Font) -> String {
    let Subscripted { stem, index, rest } = font.parts(text);
    if index.is_empty() {
        return escaped(text);
    }
    let lowered = if index.is_ascii() {
        escaped(&index)
    } else {
        format!(r"\mbox{{\scriptsize {}}}", escaped(&index))
    };
    format!("{}$_{{{lowered}}}${}", escaped(stem), escaped(rest))
}

/// TeX cannot hold a length past about five metres.
fn place(at: Point) -> String {
    format!("({:.1},{:.1})", at.x.clamp(-9e3, 9e3), at.y.clamp(-9e3, 9e3))
}

fn options(pen: Pen) -> String {
    let name = pen.ink.name();
    let mut options = match pen.width {
        None => format!("fill=oit{name}"),
        Some(width) => format!("draw=oit{name}, line width={:.2}pt", width * POINTS_PER_PIXEL),
    };
    if pen.alpha < 1.0 {
        options += &format!(", opacity={:.2}", pen.alpha);
    }
    if pen.dashed { options + ", dashed" } else { options }
}
