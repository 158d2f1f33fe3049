//! The bundled lessons, which are Markdown in `www/lessons/`. Each slide starts with a comment
//! that holds its state, as the fields of a saved document.

use crate::stored::document::{Document, Slide};
use crate::stored::examples;

type Slides = fn() -> Vec<Slide>;

pub const BUNDLED: [(&str, Slides); 2] = [
    ("The 15-minute lesson", || slides(include_str!("../../../../www/lessons/short.md"))),
    ("The 50-minute lesson", || slides(include_str!("../../../../www/lessons/long.md"))),
];

/// A state's text may be an example's name. With no text, it is the first example.
fn slides(markdown: &str) -> Vec<Slide> {
    let slide = |part: &str| {
        let (state, note) = part.split_once("-->")?;
        let mut state: Document = serde_json::from_str(state).ok()?;
        if let Some(example) =
            examples::find(if state.text.is_empty() { "first" } else { &state.text })
        {
            state.text = example.document().text;
        }
        Some(Slide { note: note.trim().into(), state, edited: None })
    };
    markdown.split("<!--").filter_map(slide).collect()
}
