//! Whose each hand-in is, and so what each student on a class list gets. `docs/teaching.md` has the rules.

use std::collections::{BTreeMap, BTreeSet};

use oit_core::words::{counted, quoted};
use oit_formats::course::class_list::{ClassList, Origin};
use oit_formats::course::marks::{Column, Entry, spell};
use oit_formats::course::{columns, folded, sender};
use serde::{Deserialize, Serialize};

use super::grade::Row;

/// What the lecturer has settled by hand.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rulings {
    /// The heading of the column for the marks.
    pub column: Option<String>,
    /// A mark as it was typed, by the student's label, which outlasts a new export. A blank one gives no mark.
    pub marks: Vec<(String, String)>,
    /// The id of the student whose hand-in a file is, by the file's place.
    pub owners: Vec<(usize, String)>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Marked {
    /// The class list with the marks in it.
    pub file: Vec<u8>,
    /// The column that has them.
    pub column: String,
    pub students: Vec<Student>,
    /// The files that are nobody's on the list.
    pub strays: Vec<Stray>,
    /// What the lecturer should know about the list as a whole.
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Student {
    /// Their row in the class list.
    pub row: usize,
    pub label: String,
    pub standing: Standing,
    /// Empty if there is none to give.
    pub mark: String,
    /// What the hand-in that was not counted would earn.
    pub withheld: String,
    pub note: String,
}

/// From what most needs the lecturer's eye to what least does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Standing {
    SentAnothers,
    SharesSlip,
    Slip,
    Unreadable,
    Missing,
    Marked,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stray {
    /// Its place among the files.
    pub index: usize,
    pub file: String,
    pub note: String,
}

/// A class list and its column for the marks, or why they cannot be had.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// The columns that could take the marks. Empty if the list is not understood.
    pub headings: Vec<String>,
    pub marked: Result<Marked, String>,
}

/// One file, as it bears on its sender's mark.
struct Claim<'a> {
    row: &'a Row,
    standing: Standing,
    note: String,
}

/// `total` is the number of exercises, which is the most a student gets unless the list says otherwise.
pub fn mark(list: &[u8], rows: &[Row], title: &str, total: usize, rulings: &Rulings) -> Outcome {
    let typed: Vec<&str> =
        rows.iter().map(|row| row.student.as_str()).filter(|id| !id.is_empty()).collect();
    let list = match ClassList::read(list, &typed) {
        Ok(list) => list,
        Err(error) => return Outcome { headings: Vec::new(), marked: Err(error.to_string()) },
    };
    let free = (0..list.table.headings.len()).filter(|&place| !list.says_who(place));
    let headings = free.map(|place| list.table.headings[place].clone()).collect();
    let column =
        list.marks_column(rulings.column.as_deref(), title).map_err(|error| error.to_string());
    Outcome {
        headings,
        marked: column.and_then(|column| fill(&list, column, rows, total, rulings)),
    }
}

fn fill(
    list: &ClassList,
    column: Column,
    rows: &[Row],
    total: usize,
    rulings: &Rulings,
) -> Result<Marked, String> {
    let (claims, strays) = attribute(list, rows, rulings);
    let (mut students, mut entries) = (Vec::new(), Vec::new());
    for &row in &list.students {
        let claims = claims.get(&row).map_or(&[][..], Vec::as_slice);
        let maximum = list.maximum(row, &column).unwrap_or(total as f64);
        let best = |counts: bool| {
            let counted = claims.iter().filter(|claim| {
                matches!(claim.standing, Standing::Marked | Standing::Slip) == counts
            });
            counted
                .filter_map(|claim| claim.row.share())
                .reduce(f64::max)
                .map(|share| share * maximum)
        };
        let (mut mark, label) = (best(true), list.label(row));
        // Photos and essays are worth a word only where there is nothing else.
        let has_hand_in = claims.iter().any(|claim| !claim.row.is_foreign);
        let noted = claims
            .iter()
            .filter(|claim| !(claim.note.is_empty() || claim.row.is_foreign && has_hand_in));
        let standing = noted.clone().map(|claim| claim.standing).min();
        let standing = standing.unwrap_or(if claims.is_empty() {
            Standing::Missing
        } else {
            Standing::Marked
        });
        let notes: BTreeSet<&str> = noted.map(|claim| claim.note.as_str()).collect();
        let note = Vec::from_iter(notes).join(" ");
        if let Some((_, typed)) = rulings.marks.iter().rfind(|(ruled, _)| *ruled == label) {
            mark = columns::number(typed);
            if mark.is_none() && !typed.trim().is_empty() {
                return Err(format!(
                    "{} is no mark for {label}. Type a number, or nothing.",
                    quoted(typed)
                ));
            }
        }
        let spelt = |mark: Option<f64>| mark.map(spell).unwrap_or_default();
        students.push(Student {
            row,
            label,
            standing,
            mark: spelt(mark),
            withheld: spelt(best(false)),
            note: note.clone(),
        });
        entries.push(Entry { row, mark, note });
    }
    Ok(Marked {
        file: list.with_marks(&column, total, &entries),
        column: column.heading,
        students,
        strays,
        warnings: warnings(list, rows),
    })
}

fn warnings(list: &ClassList, rows: &[Row]) -> Vec<String> {
    let mut warnings = Vec::new();
    let unchecked = rows
        .iter()
        .filter(|row| row.score().is_some() && list.origin(&row.file) == Origin::Unchecked)
        .count();
    if unchecked > 0 {
        warnings.push(format!(
            "For {}, the file’s name points to no one row of this list, so only the id counts and a copy would go unnoticed. \
             Use the list of the system that the files came from.",
            counted(unchecked, "hand-in")
        ));
    }
    if list.has_guessed_encoding() {
        warnings.push("The list is not UTF-8, and is read as Western European. If its names look wrong, save it as UTF-8.".into());
    }
    warnings
}

/// Each student's claims, by their row in the list, and the files that are nobody's.
fn attribute<'a>(
    list: &ClassList,
    rows: &'a [Row],
    rulings: &Rulings,
) -> (BTreeMap<usize, Vec<Claim<'a>>>, Vec<Stray>) {
    let only = |id: &str| if let &[row] = list.named(id) { Some(row) } else { None };
    let ruled = |index: usize| only(&rulings.owners.iter().rfind(|(ruled, _)| *ruled == index)?.1);
    let sender = |(index, row): (usize, &Row)| {
        ruled(index).or_else(|| match list.origin(&row.file) {
            Origin::Row(sender) => Some(sender),
            Origin::Unlisted => None,
            Origin::Unchecked | Origin::Unknown => only(&row.student),
        })
    };
    let senders: Vec<Option<usize>> = rows.iter().enumerate().map(sender).collect();
    let mut users: BTreeMap<String, BTreeSet<usize>> = BTreeMap::new();
    for (row, sender) in rows.iter().zip(&senders).filter(|(row, _)| row.score().is_some()) {
        users.entry(folded(&row.student)).or_default().extend(sender);
    }
    let (mut claims, mut strays) = (BTreeMap::<usize, Vec<Claim>>::new(), Vec::new());
    for (index, (row, sender)) in rows.iter().zip(senders).enumerate() {
        if let Some(sender) = sender {
            let claim = match ruled(index) {
                Some(_) if row.score().is_some() => Claim {
                    row,
                    standing: Standing::Slip,
                    note: "This hand-in was counted by hand.".into(),
                },
                _ => claim(list, row, sender, users.get(&folded(&row.student))),
            };
            claims.entry(sender).or_default().push(claim);
        } else if !row.is_foreign {
            let note = match list.named(&row.student) {
                _ if row.score().is_none() => row.note.clone(),
                [] => format!("Its id, {}, names nobody on the list.", quoted(&row.student)),
                [_] => {
                    format!("Its sender is not on the list. Its id is {}.", quoted(&row.student))
                }
                _ => format!("Its id, {}, names several students.", quoted(&row.student)),
            };
            strays.push(Stray { index, file: row.file.clone(), note });
        }
    }
    (claims, strays)
}

/// `users` are all who sent a hand-in with this one's id.
fn claim<'a>(
    list: &ClassList,
    row: &'a Row,
    sender: usize,
    users: Option<&BTreeSet<usize>>,
) -> Claim<'a> {
    let id = quoted(&row.student);
    let owners = list.named(&row.student);
    let others: Vec<String> = users
        .into_iter()
        .flatten()
        .filter(|&&user| user != sender)
        .take(5)
        .map(|&user| list.label(user))
        .collect();
    let (standing, note) = if row.is_foreign {
        let what = if sender::is_receipt(&row.file) {
            "There is only a receipt, and"
        } else {
            "Files were sent, but"
        };
        (Standing::Unreadable, format!("{what} no hand-in."))
    } else if row.score().is_none() {
        (Standing::Unreadable, format!("A hand-in cannot be graded. {}", row.note))
    } else if owners.contains(&sender) {
        (Standing::Marked, String::new())
    } else if let Some(&owner) = owners.first() {
        (
            Standing::SentAnothers,
            format!(
                "A hand-in has the id {id}, which belongs to “{}”, and earns no mark.",
                list.label(owner)
            ),
        )
    } else if others.is_empty() {
        (Standing::Slip, format!("The id {id} names nobody. It is taken as a slip, and counts."))
    } else {
        (
            Standing::SharesSlip,
            format!(
                "The id {id} names nobody, and “{}” sent it too. It earns no mark.",
                others.join("” and “")
            ),
        )
    };
    Claim { row, standing, note }
}
