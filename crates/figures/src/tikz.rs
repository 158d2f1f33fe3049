//! A scene as TikZ, and a run of them as Beamer frames. The output is ASCII, and needs only
//! the `tikz` package under pdfLaTeX.

use std::fmt::Write;

use crate::scene::{Anchor, Face, Shape};
use crate::{Drawing, Ink, Pen, Point, View};

const POINTS_PER_PIXEL: f64 = 0.5;

pub fn write(drawing: &dyn Drawing, view: &View) -> String {
    let scene = drawing.paint(view);
    let mut out = format!(
        "\\begin{{tikzpicture}}[x={POINTS_PER_PIXEL}pt, y=-{POINTS_PER_PIXEL}pt, line cap=round, \
         line join=round, inner sep=0pt]\n"
    );
    for ink in Ink::all().filter(|&ink| scene.items.iter().any(|(_, pen)| pen.ink == ink)) {
        let (name, colour) = ink.definition();
        _ = writeln!(out, "\\definecolor{{oit{name}}}{{HTML}}{{{colour:06X}}}");
    }
    _ = writeln!(out, "\\clip (0,0) rectangle {};", place(view.size));
    let joined =
        |points: &[Point]| points.iter().copied().map(place).collect::<Vec<_>>().join(" -- ");
    for (shape, pen) in &scene.items {
        let mut path = |course: String| _ = writeln!(out, "\\path[{}] {course};", options(*pen));
        match shape {
            Shape::Rect(rect) => path(format!("{} rectangle {}", place(rect.min), place(rect.max))),
            Shape::Circle(centre, radius) => {
                path(format!("{} circle[radius={radius:.1}]", place(*centre)))
            }
            Shape::Path(points) => path(joined(points)),
            Shape::Polygon(points) => path(joined(points) + " -- cycle"),
            Shape::Squares(corners, side) => corners
                .iter()
                .for_each(|&at| path(format!("{} rectangle +({side:.1},{side:.1})", place(at)))),
            Shape::Text(at, text, font) => {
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
                let (scale, baseline) =
                    (font.size * POINTS_PER_PIXEL / 10.0, Point { y: at.y + font.drop(), ..*at });
                _ = writeln!(
                    out,
                    "\\node[anchor={anchor}, scale={scale:.2}, text=oit{}, opacity={:.2}, \
                     font=\\fontsize{{10}}{{10}}{face}] at {} {{{}}};",
                    pen.ink.definition().0,
                    pen.alpha,
                    place(baseline),
                    escaped(text)
                );
            }
        }
    }
    out + "\\end{tikzpicture}\n"
}

/// A table's cells as a LaTeX array.
pub fn array(rows: &[Vec<String>]) -> String {
    let cell = |text: &String| format!("\\mbox{{{}}}", escaped(&text.replace('-', "−")));
    let line = |row: &Vec<String>| row.iter().map(cell).collect::<Vec<_>>().join(" & ");
    format!(
        "\\[\\left(\\begin{{array}}{{{}}}\n{}\n\\end{{array}}\\right)\\]\n",
        "c".repeat(rows.len().max(1)),
        rows.iter().map(line).collect::<Vec<_>>().join(" \\\\\n")
    )
}

/// A whole Beamer document, from each frame's caption and TikZ pictures.
pub fn beamer(title: &str, frames: impl Iterator<Item = (String, Vec<String>)>) -> String {
    let mut out = String::from(
        "\\documentclass[aspectratio=169]{beamer}\n\\usepackage{tikz}\n\\\
         setbeamertemplate{navigation symbols}{}\n\\newsavebox{\\figures}\n\\begin{document}\n",
    );
    for (caption, pictures) in frames {
        _ = writeln!(
            out,
            "\\begin{{frame}}[t]{{{}}}\n\\centering\n\\sbox{{\\figures}}{{\\resizebox{{!}}{{0.68\\\
             textheight}}{{%\n{}}}}}",
            escaped(title),
            pictures.join("\\quad\n")
        );
        _ = writeln!(
            out,
            "\\ifdim\\wd\\figures>\\textwidth\\resizebox{{\\textwidth}}{{!}}{{\\usebox{{\\\
             figures}}}}\\else\\usebox{{\\figures}}\\fi\n\n\\small {}\n\\end{{frame}}",
            escaped(&caption)
        );
    }
    out + "\\end{document}\n"
}

/// TeX cannot hold a length past about five metres.
fn place(at: Point) -> String {
    format!("({:.1},{:.1})", at.x.clamp(-9e3, 9e3), at.y.clamp(-9e3, 9e3))
}

fn options(pen: Pen) -> String {
    let name = pen.ink.definition().0;
    let mut options = match pen.width {
        None => format!("fill=oit{name}"),
        Some(width) => format!("draw=oit{name}, line width={:.2}pt", width * POINTS_PER_PIXEL),
    };
    if pen.alpha < 1.0 {
        _ = write!(options, ", opacity={:.2}", pen.alpha);
    }
    if pen.dashed { options + ", dashed" } else { options }
}

/// Text that LaTeX prints as it stands. A letter that pdfLaTeX lacks is shown by its code point.
pub fn escaped(text: &str) -> String {
    const SYMBOLS: &str = r"¬\neg ●\bullet ○\circ ·\cdot ×\times −- ∅\emptyset ∞\infty →\to ±\pm ≤\le ∨\lor ∧\land <<  >> || \\backslash ~\sim ^\wedge ²{}^2 ³{}^3 α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega";
    const ACCENTED: [(&str, &str, char); 5] = [
        ("áéíóúÁÉÍÓÚ", "aeiouAEIOU", '\''),
        ("àèìòùÀÈ", "aeiouAE", '`'),
        ("äëïöüÄÖÜ", "aeiouAOU", '"'),
        ("âêîôû", "aeiou", '^'),
        ("ãñõÑ", "anoN", '~'),
    ];
    let spell = |glyph: char| {
        let symbol = SYMBOLS.split_whitespace().find_map(|entry| entry.strip_prefix(glyph));
        let accent = ACCENTED.iter().find_map(|(marked, plain, accent)| {
            Some(format!(
                "\\{accent}{{{}}}",
                marked.chars().zip(plain.chars()).find(|it| it.0 == glyph)?.1
            ))
        });
        match glyph {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{glyph}"),
            '…' => r"\ldots{}".into(),
            '§' => r"\S{}".into(),
            '“' => "``".into(),
            '”' | '"' => "''".into(),
            '’' => "'".into(),
            _ => symbol.map(|it| format!("${{{it}}}$")).or(accent).unwrap_or_else(|| match glyph {
                ' '..='~' => glyph.into(),
                _ => format!("{{[U+{:X}]}}", u32::from(glyph)),
            }),
        }
    };
    text.chars().map(spell).collect()
}
