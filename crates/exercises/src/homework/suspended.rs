//! A student's answers in the 4,096 plain characters that a SCORM system keeps.
//!
//! Bars part the version, the homework's fingerprint, the time, whether it is handed in, and the answers.

use oit_core::{Cell, Var};
use oit_figures::{Handling, Target};

use super::tasks::Assigned;
use crate::answering::answer;
use crate::kinds::Exercise;
use crate::levels::{Attempt, Puzzle};

pub const ROOM: usize = 4_096;
/// The room that a typed answer may take.
const TYPED_ROOM: usize = 160;
/// More than any graph that is drawn on has, and than any level's board has rows.
const MOST_VERTICES: u32 = 16;
/// Any two vertices may be joined, and one may be held.
const GRAPH_ROOM: usize = 3 * (MOST_VERTICES * (MOST_VERTICES - 1) / 2 + 1) as usize;
/// Each stands for a number from 1.
const DIGITS: &[u8; 62] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Suspended {
    /// When it was saved, in milliseconds since 1970.
    pub time: u64,
    pub is_handed_in: bool,
    pub answers: Vec<String>,
}

impl Suspended {
    pub fn write(&self, fingerprint: &str) -> String {
        let answers: Vec<String> = self.answers.iter().map(|answer| packed(answer)).collect();
        format!(
            "1|{fingerprint}|{}|{}|{}",
            self.time,
            u8::from(self.is_handed_in),
            answers.join("|")
        )
    }

    /// `None` unless this is what [`Self::write`] gave for the same homework.
    pub fn read(text: &str, fingerprint: &str) -> Option<Self> {
        let mut parts =
            text.strip_prefix("1|")?.strip_prefix(fingerprint)?.strip_prefix('|')?.split('|');
        let (time, is_handed_in) = (parts.next()?.parse().ok()?, parts.next()? == "1");
        Some(Self { time, is_handed_in, answers: parts.map(unpacked).collect::<Option<_>>()? })
    }
}

/// Whether a typed answer fits its share of the room.
pub fn fits(typed: &str) -> bool {
    packed(typed).len() <= TYPED_ROOM
}

/// The most room that any student's answers could take.
pub fn most_room(assigned: &Assigned) -> usize {
    let room = |index: usize| match assigned.tasks[index].level() {
        Some(level) => room_of_level(&*(level.body.puzzle)()),
        None => {
            // Instances differ a little in size, so this allows a quarter more than the largest of a few.
            let instances =
                (0..6).filter_map(|student| assigned.exercise(&student.to_string(), index));
            instances.map(|exercise| room_of_exercise(&*exercise)).max().unwrap_or(0)
        }
    };
    let empty = Suspended { time: u64::MAX, ..Suspended::default() }.write(&assigned.fingerprint);
    empty.len() + (0..assigned.tasks.len()).map(|index| room(index) + 1).sum::<usize>()
}

/// The longest that an answer gets while everything on offer is clicked.
fn room_of_exercise(exercise: &dyn Exercise) -> usize {
    let offered: Vec<Target> = match exercise.form("") {
        Some(form) if form.typed.is_some() => return TYPED_ROOM,
        Some(form) => {
            let tiles = form
                .boards
                .iter()
                .flat_map(|board| board.rows.iter().flatten())
                .map(|tile| tile.target);
            let toggles = form.toggles.iter().map(|toggle| toggle.target);
            let replies =
                (0..form.questions.len() as u32).map(|row| Some(Target::Entry(Cell::new(row, 0))));
            tiles.chain(toggles).chain(replies).flatten().collect()
        }
        None => {
            let panels = exercise.figures("", false).frame(0).panels;
            let is_drawn = |&target: &Target| {
                panels.iter().any(|panel| {
                    panel
                        .drawing
                        .locate(target)
                        .is_some_and(|at| panel.drawing.bounds().contains(at))
                })
            };
            if panels.iter().any(|panel| panel.drawing.handling() == Handling::Join) {
                return GRAPH_ROOM;
            }
            targets(DIGITS.len() as u32).filter(is_drawn).collect()
        }
    };
    // A stored answer is replayed before each click, and this click is on nothing.
    let kept = offered
        .chunks(400)
        .map(|clicks| exercise.after_click(&answer::spelled(clicks), Target::Item(u32::MAX - 1)));
    let room: usize = kept.map(|answer| packed(&answer).len()).sum();
    room * 5 / 4 + 3
}

fn room_of_level(puzzle: &dyn Puzzle) -> usize {
    let mut attempt = Attempt::default();
    let view = puzzle.view(&attempt);
    if view.boards.is_empty()
        && view.lead.is_some_and(|lead| lead.drawing.handling() == Handling::Join)
    {
        return GRAPH_ROOM;
    }
    for target in targets(MOST_VERTICES) {
        let next = puzzle.press(&attempt, target);
        if next.answer.len() >= attempt.answer.len() {
            attempt = next;
        }
    }
    3 * attempt.answer.len().max(puzzle.model().len()) * 5 / 4 + 3
}

/// Everything that can be clicked, with numbers below `count`.
fn targets(count: u32) -> impl Iterator<Item = Target> {
    let cells = (0..count * count).map(move |place| Cell::new(place / count, place % count));
    let numbered = (0..count).flat_map(|number| {
        [
            Target::Var(Var(number)),
            Target::Clause(number),
            Target::Edge(number),
            Target::Triple(number),
            Target::Vertex(number),
            Target::Link(number),
            Target::Item(number),
        ]
    });
    cells.flat_map(|cell| [Target::Cell(cell), Target::Entry(cell)]).chain(numbered)
}

/// Clicks take a letter and a digit for each number. Anything else follows `=`, with `~` and four
/// hexadecimal digits for each sign that is not plain.
fn packed(answer: &str) -> String {
    let click = |word: &str| {
        let (letter, numbers) = word.split_at_checked(1)?;
        let digit = |number: &str| {
            DIGITS
                .get(number.parse::<usize>().ok()?.checked_sub(1)?)
                .map(|&digit| char::from(digit))
        };
        Some(letter.to_owned() + &numbers.split('.').map(digit).collect::<Option<String>>()?)
    };
    let clicks = answer.split_whitespace().map(click).collect::<Option<String>>();
    clicks.filter(|clicks| unpacked(clicks).as_deref() == Some(answer)).unwrap_or_else(|| {
        let unit = |unit: u16| match u8::try_from(unit).map(char::from) {
            Ok('|') => "/".into(),
            Ok(plain) if plain.is_ascii_alphanumeric() || " !&(),-_".contains(plain) => {
                plain.to_string()
            }
            _ => format!("~{unit:04x}"),
        };
        format!("={}", answer.encode_utf16().map(unit).collect::<String>())
    })
}

fn unpacked(text: &str) -> Option<String> {
    if let Some(typed) = text.strip_prefix('=') {
        let typed = typed.replace('/', "|");
        let mut parts = typed.split('~');
        let mut units: Vec<u16> = parts.next()?.encode_utf16().collect();
        for part in parts {
            let (digits, rest) = part.split_at_checked(4)?;
            units.push(u16::from_str_radix(digits, 16).ok()?);
            units.extend(rest.encode_utf16());
        }
        return String::from_utf16(&units).ok();
    }
    let (mut words, mut bytes) = (Vec::new(), text.bytes());
    while let Some(letter) = bytes.next().filter(u8::is_ascii_lowercase) {
        let mut number = || {
            bytes
                .next()
                .and_then(|byte| DIGITS.iter().position(|&digit| digit == byte))
                .map(|place| place + 1)
        };
        let first = format!("{}{}", char::from(letter), number()?);
        words.push(if b"ce".contains(&letter) { format!("{first}.{}", number()?) } else { first });
    }
    Some(words.join(" "))
}

#[cfg(test)]
mod tests {
    use oit_formats::stored::homework::{GENERATORS, Homework, Item};

    use super::*;
    use crate::homework::level_item;
    use crate::kinds::{LEVEL, for_homework};
    use crate::levels::LEVELS;

    #[test]
    fn every_kind_and_level_is_given_room_for_other_students_answers() {
        let item = |kind: &str, level: &str| Item {
            kind: kind.into(),
            level: level.into(),
            count: 1,
            formula: None,
        };
        let drawn = for_homework()
            .flat_map(|kind| LEVEL.options.iter().map(|level| item(kind.slug, level.slug)));
        for item in drawn.chain(LEVELS.options.iter().map(|level| level_item(level.slug))) {
            let homework = Homework {
                title: String::new(),
                seed: "1".into(),
                generators: GENERATORS,
                hints: true,
                checking: true,
                ask_for: String::new(),
                exercises: vec![item.clone()],
            };
            let assigned = Assigned::new(homework).unwrap();
            let room = most_room(&assigned);
            for student in (0..12).map(|number| format!("s{number}")) {
                let state = Suspended {
                    time: u64::MAX,
                    is_handed_in: true,
                    answers: vec![assigned.model_answer(&student, 0)],
                };
                assert!(state.write(&assigned.fingerprint).len() <= room, "{item:?}");
                let needed = assigned
                    .exercise(&student, 0)
                    .map_or(0, |exercise| room_of_exercise(&*exercise) * 4 / 5);
                assert!(needed <= room, "{item:?}");
            }
        }
    }
}
