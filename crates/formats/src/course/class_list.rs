//! A class list: who is on it, and whom an id or a file's name points to.

use std::collections::HashMap;

use oit_core::unicode::Form;

use super::columns::{Columns, System, Table, loosely, spellings};
use super::sender::{Sender, senders};
use crate::text::decode::{Decoded, decode_plain};
use crate::text::diagnostic::{Diagnostic, Span, quoted, span_of};
use crate::text::fold::folded;
use crate::text::records::{self, Layout, SEPARATORS, cells, records, unescaped};

/// The most that a class list may have.
pub const MOST_BYTES: usize = 16 << 20;
const MOST_CELLS: usize = 4_000_000;

pub struct ClassList {
    pub columns: Columns,
    pub table: Table,
    /// The rows that are students'.
    pub students: Vec<usize>,
    pub(super) saved: Decoded,
    pub(super) separator: char,
    /// Where the header stands in the text, and then each row.
    pub(super) spans: Vec<Span>,
    by_id: Index,
    by_key: Index,
    by_name: Index,
}

/// What a file's name says of who sent it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Row(usize),
    /// Somebody whom the list lacks.
    Unlisted,
    /// Somebody, in a way that this list cannot tell.
    Unchecked,
    Unknown,
}

impl ClassList {
    /// `typed` has the ids in the hand-ins.
    pub fn read(bytes: &[u8], typed: &[&str]) -> Result<Self, Diagnostic> {
        if bytes.len() > MOST_BYTES {
            return Err(too_large());
        }
        let mut saved = decode_plain(bytes)?;
        saved.text = saved.text.trim_start_matches('\u{feff}').into();
        if !saved.text.contains("\r\n")
            && saved.text.matches('\r').count() > saved.text.matches('\n').count()
        {
            saved.text = saved.text.replace('\r', "\n");
        }
        let separator = separator_of(&saved.text);
        let (table, spans) = split(&saved.text, separator)?;
        let typed: Vec<String> = typed.iter().map(|id| folded(id)).collect();
        let columns = Columns::of(&table, &typed)?;
        let is_student = |&row: &usize| {
            let cells = &table.rows[row];
            columns.keys.iter().any(|&key| !cells[key].is_empty())
                && Some(row) != table.points_row()
        };
        let students: Vec<usize> = (0..table.rows.len()).filter(is_student).collect();
        let [mut by_id, mut by_key, mut by_name] = [(); 3].map(|()| Index::default());
        for &row in &students {
            let cells = &table.rows[row];
            for id in columns.ids.iter().flat_map(|&place| spellings(&cells[place])) {
                by_id.add(id, row);
            }
            for &place in &columns.keys {
                let key = cells[place].as_str();
                let participant = key.trim_matches(|glyph: char| !glyph.is_ascii_digit());
                for key in
                    spellings(if columns.system == System::Moodle { participant } else { key })
                {
                    by_key.add(key, row);
                }
            }
            let names: Vec<&str> =
                columns.names.iter().map(|&place| cells[place].as_str()).collect();
            by_name.add(letters_of(&names.concat()), row);
            // A list may have the whole name in its first column of words, and a subject in the next.
            by_name.add(letters_of(names.first().unwrap_or(&"")), row);
        }
        Ok(Self { columns, table, students, saved, separator, spans, by_id, by_key, by_name })
    }

    /// The rows that an id names. Two emails may share the part before the `@`.
    pub fn named(&self, id: &str) -> &[usize] {
        self.by_id.get(&folded(id))
    }

    pub fn origin(&self, path: &str) -> Origin {
        let system = self.columns.system;
        let native = |sender: &Sender| {
            matches!(
                (sender, system),
                (Sender::Canvas { .. }, System::Canvas)
                    | (Sender::Moodle { .. }, System::Moodle)
                    | (Sender::Blackboard { .. }, System::Blackboard)
            )
        };
        let row = |sender: Sender| {
            let named = |name: &str| {
                if native(&sender) { &[][..] } else { self.by_name.get(&letters_of(name)) }
            };
            let rows = match sender {
                Sender::Canvas { user, .. }
                    if system != System::Moodle && !self.by_key.get(user).is_empty() =>
                {
                    self.by_key.get(user)
                }
                Sender::Moodle { participant, .. } if native(&sender) => {
                    self.by_key.get(participant)
                }
                Sender::Canvas { name, .. } | Sender::Moodle { name, .. } => named(name),
                Sender::Blackboard { title_and_user: whole } => {
                    let mut endings =
                        whole.match_indices('_').map(|(at, _)| self.named(&whole[at + 1..]));
                    endings.find(|rows| !rows.is_empty()).unwrap_or_default()
                }
            };
            if let &[row] = rows { Some(Origin::Row(row)) } else { None }
        };
        // The lecturer's folders may look like Canvas's names, so only what follows them shows a stranger.
        let inside =
            path.split_once(".zip/").map_or_else(|| last_parts(path, system), |(_, inside)| inside);
        match senders(inside).find(native) {
            Some(sender) => row(sender).unwrap_or(Origin::Unlisted),
            None => senders(path)
                .find_map(row)
                .or(senders(inside).next().map(|_| Origin::Unchecked))
                .unwrap_or(Origin::Unknown),
        }
    }

    /// Whether the list's letters had to be guessed.
    pub fn has_guessed_encoding(&self) -> bool {
        self.saved.was_guessed
    }

    /// A student's name and id, for a note.
    pub fn label(&self, row: usize) -> String {
        let cells = &self.table.rows[row];
        let filled = |places: &[usize]| {
            places
                .iter()
                .map(|&place| cells[place].as_str())
                .filter(|cell| !cell.is_empty())
                .collect::<Vec<_>>()
        };
        let id = [filled(&self.columns.ids), filled(&self.columns.keys)].concat()[0];
        let name = filled(&self.columns.names).join(" ");
        if name.is_empty() { id.into() } else { format!("{name} ({id})") }
    }
}

/// The file's name, and for Moodle its folder too.
fn last_parts(path: &str, system: System) -> &str {
    let start = path.rmatch_indices(['/', '\\']).nth(usize::from(system == System::Moodle));
    start.map_or(path, |(at, _)| &path[at + 1..])
}

/// A name's letters without their accents or their order, so that “Lée, Ann” is “Ann Lee” and “leeann”.
fn letters_of(name: &str) -> String {
    let mut letters: Vec<char> =
        Form::Nfd.of(&folded(name)).chars().filter(|glyph| glyph.is_alphabetic()).collect();
    letters.sort_unstable();
    letters.into_iter().collect()
}

/// Rows by a text. One that finds nobody is tried again as a number that a spreadsheet has changed.
#[derive(Default)]
struct Index {
    exact: HashMap<String, Vec<usize>>,
    loose: HashMap<String, Vec<usize>>,
}

impl Index {
    fn add(&mut self, text: String, row: usize) {
        if text.is_empty() {
            return;
        }
        for rows in [
            self.loose.entry(loosely(&text).into()).or_default(),
            self.exact.entry(text).or_default(),
        ] {
            if rows.last() != Some(&row) {
                rows.push(row);
            }
        }
    }

    fn get(&self, text: &str) -> &[usize] {
        let changed = || self.loose.get(loosely(text)).filter(|_| !loosely(text).is_empty());
        self.exact.get(text).or_else(changed).map_or(&[], Vec::as_slice)
    }
}

fn separator_of(text: &str) -> char {
    let first = records(text).find(|record| !records::is_blank(record)).unwrap_or_default();
    let in_header = SEPARATORS.into_iter().filter(|&separator| cells(first, separator).count() > 1);
    let even = Layout::of(text).map(|layout| layout.separator);
    // Names such as “Lee, Ann” are no reason to part a list whose header has tabs.
    let commonest = in_header.clone().max_by_key(|&separator| cells(first, separator).count());
    let is_plausible =
        |even: &char| commonest.is_none() || in_header.clone().any(|other| other == *even);
    records::declared_separator(text).or(even.filter(is_plausible)).or(commonest).unwrap_or(',')
}

/// The table under any titles, and where its header and its rows stand.
fn split(text: &str, separator: char) -> Result<(Table, Vec<Span>), Diagnostic> {
    let filled = |record: &str| cells(record, separator).filter(|cell| !cell.is_empty()).count();
    let lines = records(text)
        .filter(|record| !records::is_blank(record))
        .map(|record| record.trim_end_matches('\r'));
    let widest = lines.clone().take(30).map(filled).max().unwrap_or(0);
    let mut lines = lines.skip_while(|line| 2 * filled(line) <= widest);
    let header = lines
        .next()
        .ok_or_else(|| Diagnostic::overall("The class list is empty: it lacks a column of ids."))?;
    let read =
        |line| cells(line, separator).map(|cell| unescaped(cell).into_owned()).collect::<Vec<_>>();
    let (mut table, mut spans) =
        (Table { headings: read(header), rows: Vec::new() }, vec![span_of(text, header)]);
    let width = table.headings.len();
    for line in lines {
        let mut row = read(line);
        if let Some(excess) = row.iter().skip(width).find(|cell| !cell.is_empty()) {
            let message = format!(
                "{} has no heading above it. Put a name that has a separator in quotation marks.",
                quoted(excess)
            );
            return Err(Diagnostic::on(text, line, message));
        } else if spans.len() * width > MOST_CELLS {
            return Err(too_large());
        }
        row.resize(width, String::new());
        table.rows.push(row);
        spans.push(span_of(text, line));
    }
    Ok((table, spans))
}

fn too_large() -> Diagnostic {
    Diagnostic::overall(format!(
        "The class list passes the limit of {} MB or {MOST_CELLS} cells.",
        MOST_BYTES >> 20
    ))
}
