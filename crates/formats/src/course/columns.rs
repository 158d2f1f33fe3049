//! Which system a class list is from, and what its columns hold.

use std::collections::HashSet;

use crate::readers::table::cell::{Content, content, is_among};
use crate::readers::table::rows::counts_up;
use crate::text::diagnostic::{Diagnostic, quoted};
use crate::text::fold::folded;

/// Words in the heading of a further column of ids.
const ID_WORDS: &str = "id sid number no username user login netid benutzername matrikelnummer";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Canvas,
    Moodle,
    Blackboard,
    /// A lecturer's own table.
    Own,
}

/// A class list's cells. Every row is as long as the header.
pub struct Table {
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

/// Each is a column's place.
pub struct Columns {
    pub system: System,
    /// What a file's name may point to.
    pub keys: Vec<usize>,
    /// What a student may type.
    pub ids: Vec<usize>,
    pub names: Vec<usize>,
    /// Moodle's grade. Its maximum is in the next column.
    pub grade: Option<usize>,
    pub feedback: Option<usize>,
}

impl Columns {
    /// `typed` has the hand-ins' ids, folded. They show which column of a lecturer's own table has the ids.
    pub fn of(table: &Table, typed: &[String]) -> Result<Self, Diagnostic> {
        let has = |heading: &str| table.find(heading).is_some();
        let canvas = || {
            let [name, key, _] =
                table.require("Canvas’s gradebook", ["Student", "ID", "Section"])?;
            let ids = table.all(&["SIS Login ID", "SIS User ID", "Integration ID", "ID"]);
            Ok(Self { keys: vec![key], ids, names: vec![name], ..Self::bare(System::Canvas) })
        };
        let has_points = table.headings.iter().any(|heading| heading.contains("[Total Pts"));
        if has("SIS User ID") || has("SIS Login ID") || table.points_row().is_some() {
            canvas()
        } else if let Some(moodle) = Self::of_moodle(table)? {
            Ok(moodle)
        } else if has_points || has("Username") && has("Last Name") && has("Student ID") {
            let keys = table.require("Blackboard’s gradebook", ["Username"])?.into();
            let (ids, names) =
                (table.all(&["Username", "Student ID"]), table.all(&["First Name", "Last Name"]));
            Ok(Self { keys, ids, names, ..Self::bare(System::Blackboard) })
        } else {
            // Canvas's three headings alone could be anybody's.
            Self::of_own(table, typed).or_else(|refusal| canvas().map_err(|_: Diagnostic| refusal))
        }
    }

    fn bare(system: System) -> Self {
        Self {
            system,
            keys: Vec::new(),
            ids: Vec::new(),
            names: Vec::new(),
            grade: None,
            feedback: None,
        }
    }

    /// Moodle translates its headings, so its columns are known by what they hold and by their order.
    fn of_moodle(table: &Table) -> Result<Option<Self>, Diagnostic> {
        let width = table.headings.len();
        let is_participants = |&place: &usize| {
            let word = |cell: &'_ str| cell.replace(|glyph: char| glyph.is_ascii_digit(), "");
            let first = table.column(place).next().map(word).unwrap_or_default();
            first.len() > 5
                && table.column(place).all(|cell| cell.len() > first.len() && word(cell) == first)
        };
        // A date, or “-” where there is none, stands in every row of “Last modified (grade)”.
        let is_dated =
            |place: usize| table.column(place).all(|cell| cell == "-" || cell.contains(':'));
        let is_maximum = |&place: &usize| {
            let first = table.column(place).next().unwrap_or_default();
            number(first).is_some_and(|maximum| maximum > 0.0)
                && table.column(place).all(|cell| cell == first)
                && (place + 1..width).any(is_dated)
        };
        let is_english = table.find("Maximum Grade").is_some() && table.find("Full name").is_some()
            || table.find("Last modified (grade)").is_some()
            || table.find("Identifier").is_some_and(|place| {
                is_participants(&place)
                    && table.column(place).all(|cell| cell.starts_with("Participant"))
            });
        let (key, grade) = if is_english {
            let [key, grade, _] = table
                .require("Moodle’s worksheet", ["Identifier", "Grade", "Last modified (grade)"])?;
            (key, grade)
        } else if let (true, Some(maximum)) =
            (is_participants(&0), (3..width - 1).rfind(is_maximum))
        {
            (0, maximum - 1)
        } else {
            return Ok(None);
        };
        let mut ids = table.all(&["ID number", "Username", "Email address"]);
        if !is_english {
            ids = (2..grade).filter(|&place| table.could_be_ids(place)).collect();
        }

        let last = Some(width - 1).filter(|&last| {
            !is_english && last > grade + 2 && is_dated(last - 1) && !is_dated(last)
        });
        let names = table.find("Full name").or((!is_english).then_some(1)).into_iter().collect();
        let feedback = table.find("Feedback comments").or(last);
        Ok(Some(Self {
            system: System::Moodle,
            keys: vec![key],
            ids,
            names,
            grade: Some(grade),
            feedback,
        }))
    }

    fn of_own(table: &Table, typed: &[String]) -> Result<Self, Diagnostic> {
        let places = 0..table.headings.len();
        let named = |&place: &usize| {
            let mut ids: Vec<String> =
                table.column(place).flat_map(spellings).map(|id| loosely(&id).into()).collect();
            ids.sort_unstable();
            typed
                .iter()
                .filter(|id| ids.binary_search_by(|other| other.as_str().cmp(loosely(id))).is_ok())
                .count()
        };
        let Some(best) = places.clone().rev().max_by_key(named).filter(|best| named(best) > 0)
        else {
            let example =
                typed.first().map_or("and no hand-in could be read to find it by".into(), |id| {
                    format!("such as {}", quoted(id))
                });
            return Err(Diagnostic::overall(format!(
                "The class list lacks a column of the ids that the students typed, {example}. Its columns are {}.",
                table.listed()
            )));
        };
        if typed.iter().any(|id| spellings(&table.headings[best]).any(|heading| heading == *id)) {
            return Err(Diagnostic::overall(
                "The class list lacks a first row that names its columns, such as “id”.",
            ));
        }
        let is_other_id = |&place: &usize| {
            let heading = folded(&table.headings[place]);
            let is_called_id = heading
                .split(|glyph: char| !glyph.is_alphabetic())
                .any(|word| is_among(word, ID_WORDS));
            let is_email = table.column(place).any(|cell| cell.contains('@'));
            place != best && (is_email || is_called_id && table.could_be_ids(place))
        };
        let ids: Vec<usize> =
            [best].into_iter().chain(places.clone().filter(is_other_id)).collect();
        let is_names = |&place: &usize| {
            let is_name = |cell: &str| {
                cell.chars().count() > 1 && !cell.contains(|glyph: char| glyph.is_ascii_digit())
            };
            !ids.contains(&place) && table.column(place).all(is_name)
        };
        let names = places.filter(is_names).take(2).collect();
        Ok(Self { keys: ids.clone(), ids, names, ..Self::bare(System::Own) })
    }
}

impl Table {
    /// Canvas's row of maxima.
    pub fn points_row(&self) -> Option<usize> {
        self.rows
            .iter()
            .take(4)
            .position(|row| row.iter().any(|cell| folded(cell) == "points possible"))
    }

    pub fn find(&self, heading: &str) -> Option<usize> {
        self.headings.iter().position(|other| folded(other) == folded(heading))
    }

    /// Whether a column's cells are single words that all differ, and do not just number the rows.
    fn could_be_ids(&self, place: usize) -> bool {
        let cells: Vec<&str> = self.column(place).filter(|cell| !cell.is_empty()).collect();
        let is_distinct = cells.iter().collect::<HashSet<_>>().len() == cells.len();
        is_distinct && !counts_up(&cells) && cells.iter().all(|cell| !cell.contains(' '))
    }

    /// The first few headings, for a message.
    pub fn listed(&self) -> String {
        self.headings.iter().take(20).map(|heading| quoted(heading)).collect::<Vec<_>>().join(", ")
    }

    fn all(&self, headings: &[&str]) -> Vec<usize> {
        headings.iter().filter_map(|heading| self.find(heading)).collect()
    }

    fn column(&self, place: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row[place].as_str())
    }

    fn require<const N: usize>(
        &self,
        kind: &str,
        headings: [&str; N],
    ) -> Result<[usize; N], Diagnostic> {
        match headings.iter().find(|heading| self.find(heading).is_none()) {
            Some(lacking) => Err(Diagnostic::overall(format!(
                "This looks like {kind}, but it lacks the column “{lacking}”, which the import needs. Export it again."
            ))),
            None => Ok(headings.map(|heading| self.find(heading).unwrap_or_default())),
        }
    }
}

/// What names the owner of an id: the id, and the part of an email before its `@`. Both are folded.
pub fn spellings(id: &str) -> impl Iterator<Item = String> + use<> {
    let id = folded(id);
    let local = id.split_once('@').map(|(local, _)| local.to_owned());
    [Some(id), local].into_iter().flatten().filter(|id| !id.is_empty())
}

/// An id without what spreadsheets do to numbers: 007 may come back as 7, as 7.0, as '007 or as ="007".
pub fn loosely(id: &str) -> &str {
    let digits = id.trim_start_matches(['\'', '=', '"']).trim_end_matches('"');
    let digits = digits.strip_suffix(".0").unwrap_or(digits);
    if digits.bytes().all(|byte| byte.is_ascii_digit()) {
        digits.trim_start_matches('0')
    } else {
        id
    }
}

/// A number that is not negative, with a decimal point or a decimal comma.
pub fn number(cell: &str) -> Option<f64> {
    let Content::Number(number) = content(cell.trim()) else { return None };
    (number.digits >= 0).then(|| number.approximate()).filter(|number| number.is_finite())
}
