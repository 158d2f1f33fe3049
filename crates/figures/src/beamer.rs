//! A run of figures as a Beamer document.

use std::io;
use std::rc::Rc;

use crate::latex::{WIDE_FONT, escaped, needs_wide_font};
use crate::{Drawing, View, point, tikz};

pub struct Slide {
    pub title: String,
    /// LaTeX, to stand above the pictures.
    pub note: String,
    pub caption: String,
    /// They stand side by side.
    pub pictures: Vec<Rc<dyn Drawing>>,
}

pub fn write(out: &mut dyn io::Write, slides: impl Iterator<Item = Slide>) -> io::Result<()> {
    let frames: Vec<String> = slides.map(|slide| frame(&slide)).collect();
    writeln!(
        out,
        r"\documentclass[aspectratio=169]{{beamer}}
\usepackage{{tikz}}
\setbeamertemplate{{navigation symbols}}{{}}
\newsavebox{{\figures}}
\newsavebox{{\words}}
\newlength{{\room}}"
    )?;
    if frames.iter().any(|frame| needs_wide_font(frame)) {
        writeln!(out, "{WIDE_FONT}")?;
    }
    writeln!(out, r"\begin{{document}}")?;
    for frame in frames {
        writeln!(out, "{frame}")?;
    }
    writeln!(out, r"\end{{document}}")
}

/// The pictures take the height that the note leaves, and at least a third of the frame.
fn frame(Slide { title, note, caption, pictures }: &Slide) -> String {
    let picture = |drawing: &Rc<dyn Drawing>| {
        tikz::write(&**drawing, &View::snug(&**drawing, point(560, 520)))
    };
    let pictures: Vec<String> = pictures.iter().map(picture).collect();
    let figures = match pictures.join("\\quad\n") {
        pictures if pictures.is_empty() => String::new(),
        pictures => format!(
            r"\setlength{{\room}}{{\dimexpr0.7\textheight-\ht\words-\dp\words\relax}}
\ifdim\room<0.33\textheight\setlength{{\room}}{{0.33\textheight}}\fi
\sbox{{\figures}}{{\resizebox{{!}}{{\room}}{{%
{pictures}}}}}
\ifdim\wd\figures>\textwidth\resizebox{{\textwidth}}{{!}}{{\usebox{{\figures}}}}\else\usebox{{\figures}}\fi"
        ),
    };
    format!(
        r"\begin{{frame}}[t]{{{}}}
\sbox{{\words}}{{\parbox{{\textwidth}}{{\small {note}}}}}\usebox{{\words}}

\centering
{figures}

\small {}
\end{{frame}}",
        escaped(title),
        escaped(caption)
    )
}
