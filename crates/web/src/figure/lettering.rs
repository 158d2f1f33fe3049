//! Writes text on a canvas. Setting a font is slow, so that is done only when it has to be.

use oit_figures::scene::{Anchor, Face, Font};
use oit_figures::{Point, Subscripted};
use web_sys::CanvasRenderingContext2d as Context;

pub struct Lettering<'a> {
    context: &'a Context,
    /// What the context has been given.
    face_and_size: Option<(Face, f64)>,
    anchor: Option<Anchor>,
    measured: Vec<Measured>,
}

struct Measured {
    text: String,
    font: Font,
    width: f64,
}

impl<'a> Lettering<'a> {
    pub fn new(context: &'a Context) -> Self {
        Self { context, face_and_size: None, anchor: None, measured: Vec::new() }
    }

    /// Draws text, with any index lowered.
    pub fn write(&mut self, at: Point, text: &str, font: Font) {
        let Subscripted { stem, index, rest } = font.parts(text);
        let baseline = at.y + font.drop();
        if index.is_empty() {
            return self.fill(text, at.x, baseline, font);
        }
        let [full, small] = [font, font.of_index()].map(|font| font.anchored(Anchor::Start));
        let widths = [self.width(stem, full), self.width(&index, small), self.width(rest, full)];
        let whole: f64 = widths.iter().sum();
        let start = match font.anchor {
            Anchor::Start => at.x,
            Anchor::Middle => at.x - whole / 2.0,
            Anchor::End => at.x - whole,
        };
        self.fill(&index, start + widths[0], baseline + Subscripted::DROP * font.size, small);
        self.fill(stem, start, baseline, full);
        self.fill(rest, start + widths[0] + widths[1], baseline, full);
    }

    fn fill(&mut self, text: &str, x: f64, y: f64, font: Font) {
        if text.is_empty() {
            return;
        }
        self.set_font(font);
        if self.anchor.replace(font.anchor) != Some(font.anchor) {
            self.context.set_text_align(match font.anchor {
                Anchor::Start => "left",
                Anchor::Middle => "center",
                Anchor::End => "right",
            });
        }
        _ = self.context.fill_text(text, x, y);
    }

    fn width(&mut self, text: &str, font: Font) -> f64 {
        /// Labels repeat, and a search of this many is cheaper than measuring.
        const MOST_KEPT: usize = 64;
        if text.is_empty() {
            return 0.0;
        }
        let is_same = |known: &&Measured| known.font == font && known.text == text;
        if let Some(known) = self.measured.iter().find(is_same) {
            return known.width;
        }
        self.set_font(font);
        let width = self.context.measure_text(text).map_or(0.0, |metrics| metrics.width());
        if self.measured.len() < MOST_KEPT {
            self.measured.push(Measured { text: text.into(), font, width });
        }
        width
    }

    fn set_font(&mut self, Font { face, size, .. }: Font) {
        // Half sizes keep the browser's cache of fonts small while zooming.
        let size = (size * 2.0).round() / 2.0;
        if self.face_and_size.replace((face, size)) != Some((face, size)) {
            self.context.set_font(&format!("{} {size}px {}", face.css_style(), face.css_family()));
        }
    }
}
