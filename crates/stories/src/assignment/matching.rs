//! Plain matching among the table's best cells.

use oit_core::weights::Shape;
use oit_core::{Cell, Lists, Weights};
use oit_formats::Document;
use oit_frame::{Frame, Story};
use oit_narration::augmenting_paths;

use super::settings::cheap;
use super::table::about_dummies;

pub fn story(weights: &Weights, document: &Document) -> Story {
    let limit = cheap(weights, document);
    let is_one = |&cell: &Cell| {
        !weights.shape.contains(cell) || weights.get(cell).is_some_and(|cost| cost <= limit)
    };
    let ones = Shape::square(weights.size).cells().filter(is_one);
    let rows = Lists::grouping(weights.size as usize, ones.map(|cell| (cell.row, cell.column)));
    let search = augmenting_paths::story(&rows, false);
    let dummies = about_dummies(weights, "1s");
    Story::new(search.length, move |step| {
        let frame = search.frame(step);
        if step == 0 {
            Frame { caption: format!("{dummies}{}", frame.caption), ..frame }
        } else {
            frame
        }
    })
}
