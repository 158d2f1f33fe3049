//! A zoom as the document keeps it, so that links and slides do too.

use std::fmt;
use std::str::FromStr;

/// The middle of what is shown, and the length of its shorter side, in the drawing's units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Zoom(pub [f64; 3]);

impl FromStr for Zoom {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let numbers: Vec<f64> = text.split(' ').filter_map(|word| word.parse().ok()).collect();
        match numbers[..] {
            [x, y, span] if span > 0.0 && (x + y + span).is_finite() => Ok(Self([x, y, span])),
            _ => Err(()),
        }
    }
}

impl fmt::Display for Zoom {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [x, y, span] = self.0;
        write!(out, "{x} {y} {span}")
    }
}
