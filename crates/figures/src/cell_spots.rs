//! A button for each cell of a small board, for screen readers.

use oit_core::Cell;

use crate::geometry::centre;
use crate::{Mark, Spot, Target, View};

/// A board with more rows or columns is read with the cursor alone.
pub const LARGEST: u32 = 8;

pub fn spot(view: &View, cell: Cell, target: Target, content: &str, mark: Mark) -> Spot {
    let state = match mark {
        Mark::Chosen => ", chosen",
        Mark::Barred => ", barred",
        Mark::Hidden | Mark::Dim | Mark::Plain => "",
    };
    let name = format!("Row {}, column {}: {content}{state}", cell.row + 1, cell.column + 1);
    Spot { target, at: view.place(centre(cell)), name }
}
