//! Colours by their meaning, and the pens that draw with them.

/// A colour by its meaning. The theme says how each looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Faint,
    Paper,
    Truth,
    Clause,
    Chosen,
    Conflict,
    /// The highlighter.
    Focus,
    /// One of ten colours that mean nothing but "not the others".
    Hue(u8),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub ink: Ink,
    pub alpha: f64,
    /// `None` fills the shape.
    pub width: Option<f64>,
    pub dashed: bool,
}

impl Ink {
    pub const HUES: u8 = 10;

    pub fn all() -> impl Iterator<Item = Self> {
        use Ink::*;
        [Text, Muted, Faint, Paper, Truth, Clause, Chosen, Conflict, Focus]
            .into_iter()
            .chain((0..Self::HUES).map(Hue))
    }

    pub fn fill(self) -> Pen {
        Pen { ink: self, alpha: 1.0, width: None, dashed: false }
    }

    /// A fill that is `alpha` opaque.
    pub fn tint(self, alpha: f64) -> Pen {
        self.fill().faded(alpha)
    }

    pub fn line(self, width: f64) -> Pen {
        Pen { width: Some(width), ..self.fill() }
    }

    /// The name of its CSS custom property.
    pub fn name(self) -> String {
        let name = match self {
            Self::Text => "text",
            Self::Muted => "muted",
            Self::Faint => "faint",
            Self::Paper => "paper",
            Self::Truth => "truth",
            Self::Clause => "clause",
            Self::Chosen => "chosen",
            Self::Conflict => "conflict",
            Self::Focus => "focus",
            Self::Hue(hue) => return format!("hue{}", hue % Self::HUES),
        };
        name.into()
    }

    /// Its colour in exported figures, which are on white paper, as 0xRRGGBB.
    pub fn on_paper(self) -> u32 {
        const HUES: [u32; Ink::HUES as usize] = [
            0x0072b2, 0xd98e00, 0x009e73, 0xc2649a, 0x56b4e9, 0xd55e00, 0xb5a800, 0x7a5cd0,
            0x8c6d4f, 0x77808a,
        ];
        match self {
            Self::Text => 0x1f2328,
            Self::Muted => 0x5d646d,
            Self::Faint => 0xd5d3cc,
            Self::Paper => 0xffffff,
            Self::Truth => 0x0068a5,
            Self::Clause => 0xa86400,
            Self::Chosen => 0x007a59,
            Self::Conflict => 0xc0440a,
            Self::Focus => 0xf0e442,
            Self::Hue(hue) => HUES[usize::from(hue % Self::HUES)],
        }
    }
}

impl Pen {
    /// Multiplies the opacity by `alpha`.
    pub fn faded(self, alpha: f64) -> Self {
        Self { alpha: self.alpha * alpha, ..self }
    }

    /// Multiplies the width of a line.
    pub fn scaled(self, factor: f64) -> Self {
        Self { width: self.width.map(|width| width * factor), ..self }
    }

    pub fn dashed(self, dashed: bool) -> Self {
        Self { dashed, ..self }
    }

    /// The lengths of a dash and of a gap.
    pub fn dashes(self) -> [f64; 2] {
        [3.5, 2.8].map(|length| length * self.width.unwrap_or(1.0).max(1.0))
    }
}

impl From<Ink> for Pen {
    fn from(ink: Ink) -> Self {
        ink.fill()
    }
}
