//! The reader's answer to an exercise, as a setting: the things clicked, in order.
//!
//! Each is a letter and its numbers from 1, as in `c3.4 e1.2 v2`. Links hold these, so letters stay.

use oit_core::{Cell, Var};
use oit_figures::Target;
use oit_formats::Document;

/// An answer's key is this, and then its exercise's name.
pub const PREFIX: &str = "answer.";
/// More than any exercise has things to click.
const MOST_CLICKS: usize = 500;

/// The name under which a Practice exercise's answer and progress are kept.
pub fn practice_name(set: u32, level: u32, kind: u32) -> String {
    format!("practice.{set}.{level}.{kind}")
}

/// The answer to the exercise `name`. A link can say anything, so it may not fit the exercise.
pub fn read(document: &Document, name: &str) -> Vec<Target> {
    clicks(stored(document, name))
}

pub fn write(document: &mut Document, name: &str, answer: &[Target]) {
    store(document, name, &spelled(answer));
}

/// The answer as text, which is all that a typed one is.
pub fn stored<'a>(document: &'a Document, name: &str) -> &'a str {
    document.settings.get(&format!("{PREFIX}{name}")).map_or("", |text| text)
}

/// An empty answer leaves no setting.
pub fn store(document: &mut Document, name: &str, text: &str) {
    let key = format!("{PREFIX}{name}");
    if text.is_empty() {
        document.settings.remove(&key);
    } else {
        document.set(&key, text);
    }
}

pub fn clicks(text: &str) -> Vec<Target> {
    text.split_whitespace().filter_map(parse).take(MOST_CLICKS).collect()
}

pub fn spelled(answer: &[Target]) -> String {
    answer.iter().copied().map(spell).collect::<Vec<_>>().join(" ")
}

/// The answer with `target` taken out if it was in, and otherwise put in.
pub fn toggled(answer: &[Target], target: Target) -> Vec<Target> {
    let mut toggled: Vec<Target> =
        answer.iter().copied().filter(|&other| other != target).collect();
    if toggled.len() == answer.len() {
        toggled.push(target);
    }
    toggled
}

/// The answer with `entry` as its only one in that row.
pub fn with_entry(answer: &[Target], entry: Cell) -> Vec<Target> {
    let is_elsewhere =
        |target: &Target| !matches!(target, Target::Entry(other) if other.row == entry.row);
    answer.iter().copied().filter(is_elsewhere).chain([Target::Entry(entry)]).collect()
}

/// The column of the answer's entry in `row`.
pub fn entry_in(answer: &[Target], row: u32) -> Option<u32> {
    answer.iter().find_map(|target| match target {
        Target::Entry(entry) if entry.row == row => Some(entry.column),
        _ => None,
    })
}

/// The matrix cells among an answer's targets.
pub fn cells(answer: &[Target]) -> impl Iterator<Item = Cell> + Clone {
    answer
        .iter()
        .filter_map(|&target| if let Target::Cell(cell) = target { Some(cell) } else { None })
}

fn spell(target: Target) -> String {
    let numbered = |letter: char, index: u32| format!("{letter}{}", index + 1);
    let placed = |letter: char, cell: Cell| format!("{letter}{}.{}", cell.row + 1, cell.column + 1);
    match target {
        Target::Cell(cell) => placed('c', cell),
        Target::Entry(cell) => placed('e', cell),
        Target::Var(Var(index)) => numbered('v', index),
        Target::Clause(index) => numbered('k', index),
        Target::Edge(index) => numbered('d', index),
        Target::Triple(index) => numbered('t', index),
        Target::Vertex(index) => numbered('n', index),
        Target::Link(index) => numbered('l', index),
        Target::Item(index) => numbered('i', index),
    }
}

fn parse(word: &str) -> Option<Target> {
    let (letter, numbers) = word.split_at_checked(1)?;
    let index = |number: &str| number.parse::<u32>().ok()?.checked_sub(1);
    let cell = || {
        let (row, column) = numbers.split_once('.')?;
        Some(Cell::new(index(row)?, index(column)?))
    };
    Some(match letter {
        "c" => Target::Cell(cell()?),
        "e" => Target::Entry(cell()?),
        "v" => Target::Var(Var(index(numbers)?)),
        "k" => Target::Clause(index(numbers)?),
        "d" => Target::Edge(index(numbers)?),
        "t" => Target::Triple(index(numbers)?),
        "n" => Target::Vertex(index(numbers)?),
        "l" => Target::Link(index(numbers)?),
        "i" => Target::Item(index(numbers)?),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_target_keeps_its_spelling() {
        let answer = [
            Target::Cell(Cell::new(2, 3)),
            Target::Entry(Cell::new(0, 11)),
            Target::Var(Var(1)),
            Target::Clause(0),
            Target::Edge(4),
            Target::Triple(5),
            Target::Vertex(6),
            Target::Link(7),
            Target::Item(8),
        ];
        let mut document = Document::default();
        write(&mut document, &practice_name(1, 0, 3), &answer);
        assert_eq!(&*document.settings["answer.practice.1.0.3"], "c3.4 e1.12 v2 k1 d5 t6 n7 l8 i9");
        assert_eq!(read(&document, "practice.1.0.3"), answer);
        write(&mut document, "practice.1.0.3", &[]);
        assert_eq!(document, Document::default());
    }

    #[test]
    fn words_that_name_nothing_are_skipped() {
        let mut document = Document::default();
        document.set("answer.x", "c0.1 c1 é2 v v-1 z3 c1.2.3 v99999999999 v1");
        assert_eq!(read(&document, "x"), [Target::Var(Var(0))]);
    }
}
