//! A figure's words, as text of the page that lies over its canvas, where a translator can reach it.

use oit_figures::Scene;
use oit_figures::scene::{Anchor, Face, Shape};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::palette::Palette;
use crate::browser;

/// Any more are a table's labels, and stay on the canvas.
const MOST_WORDS: usize = 40;

/// Moves the scene's words into `layer`. Names, numbers and formulas stay.
pub fn lift(scene: &mut Scene, layer: &Element, palette: &Palette) {
    let (mut next, mut count) = (layer.first_element_child(), 0);
    scene.items.retain(|(shape, pen)| {
        let Shape::Text(at, text, font) = shape else { return true };
        if font.face != Face::Sans || count == MOST_WORDS || !is_wording(text) {
            return true;
        }
        let Some(label) = next.take().or_else(|| new_label(layer)) else { return true };
        // An unchanged label keeps its translation while the figure moves.
        if label.get_attribute("data-text").as_ref() != Some(text) {
            _ = label.set_attribute("data-text", text);
            label.set_text_content(Some(text));
        }
        let shift = match font.anchor {
            Anchor::Start => 0,
            Anchor::Middle => 50,
            Anchor::End => 100,
        };
        label.unchecked_ref::<HtmlElement>().style().set_css_text(&format!(
            "transform:translate(calc({}px - {shift}%),calc({}px - 50%));font-size:{}px;color:{};opacity:{}",
            at.x, at.y, font.size, palette.colour(pen.ink), pen.alpha
        ));
        (next, count) = (label.next_element_sibling(), count + 1);
        false
    });
    while let Some(spare) = next {
        next = spare.next_element_sibling();
        spare.remove();
    }
}

fn is_wording(text: &str) -> bool {
    let has_word =
        text.as_bytes().windows(3).any(|letters| letters.iter().all(u8::is_ascii_lowercase));
    has_word && !text.contains(['∨', '∧', '¬'])
}

fn new_label(layer: &Element) -> Option<Element> {
    let label = browser::document().create_element("span").ok()?;
    layer.append_child(&label).ok()?;
    Some(label)
}
