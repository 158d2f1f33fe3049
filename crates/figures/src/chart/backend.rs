//! A plotters back end that draws onto a scene.

use std::convert::Infallible;

use plotters::style::RGBColor;
use plotters_backend::text_anchor::{HPos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
};

use crate::scene::{Anchor, Face};
use crate::{Ink, Point, Scene, point};

pub struct SceneBackend<'a> {
    pub scene: &'a mut Scene,
    pub size: Point,
    pub scale: f64,
}

type Drawn<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

/// An ink passes through plotters as a "colour" whose red is its number, so that themes apply.
pub fn colour(ink: Ink) -> RGBColor {
    RGBColor(Ink::all().position(|other| other == ink).unwrap_or(0) as u8, 0, 0)
}

impl DrawingBackend for SceneBackend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (self.size.x as u32, self.size.y as u32)
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_path([at, at], &colour)
    }

    fn draw_line<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
    ) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        let ink = Ink::all().nth(style.color().rgb.0.into()).unwrap_or(Ink::Text);
        let pen = ink
            .line(f64::from(style.stroke_width()) * 0.85 * self.scale)
            .faded(style.color().alpha);
        self.scene.path(path.into_iter().map(|(x, y)| point(x, y)).collect::<Vec<_>>(), pen);
        Ok(())
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        (x, y): BackendCoord,
    ) -> Drawn {
        let anchor = match style.anchor().h_pos {
            HPos::Left => Anchor::Start,
            HPos::Center => Anchor::Middle,
            HPos::Right => Anchor::End,
        };
        let font = Face::Sans.at(11.5 * self.scale).anchored(anchor);
        let drop = if matches!(style.anchor().v_pos, VPos::Top) { 0.4 * font.size } else { 0.0 };
        self.scene.text(point(x, f64::from(y) + drop), text, font, Ink::Muted);
        Ok(())
    }

    fn estimate_text_size<S: BackendTextStyle>(&self, text: &str, _: &S) -> Drawn<(u32, u32)> {
        let font = Face::Sans.at(11.5 * self.scale);
        Ok((font.width(text) as u32, font.size as u32))
    }
}
