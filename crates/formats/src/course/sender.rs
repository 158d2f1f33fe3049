//! Who sent a file, as its course system says in the file's name or beside it.

use serde_json::Value;

use crate::readers::json;
use crate::text::diagnostic::Diagnostic;

/// What one part of a path says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sender<'a> {
    /// `lastfirst_USERID_FILEID_name`.
    Canvas { name: &'a str, user: &'a str },
    /// `Full Name_NUMBER_assignsubmission_file`.
    Moodle { name: &'a str, participant: &'a str },
    /// `Title_USERNAME_attempt_DATE`. Both may have underscores, so only the class list can part them.
    Blackboard { title_and_user: &'a str },
}

/// All the ways to read a path, from its outermost part. A student chooses only how the path ends, so
/// in each part it is the first mark that counts.
pub fn senders(path: &str) -> impl Iterator<Item = Sender<'_>> {
    path.split(['/', '\\'])
        .flat_map(|part| [moodle(part), blackboard(part), canvas(part)])
        .flatten()
}

/// The likeliest reading of a path when there is no class list to go by.
pub fn inside(path: &str) -> Option<Sender<'_>> {
    senders(path.split_once(".zip/").map_or(path, |(_, inside)| inside)).next()
}

/// Whether a course system has named this file after a student. An export's own name may have a
/// date in it that reads like Canvas's two numbers, but it does not start with a name in small letters.
pub fn is_students(name: &str) -> bool {
    let starts_with_name = name
        .split('_')
        .next()
        .is_some_and(|first| first.chars().all(char::is_lowercase) && first != "gc");
    senders(name).any(|sender| starts_with_name || !matches!(sender, Sender::Canvas { .. }))
}

/// Whether this is the receipt that Blackboard puts beside each attempt.
pub fn is_receipt(path: &str) -> bool {
    let date = path.rsplit_once("_attempt_").and_then(|(_, rest)| rest.strip_suffix(".txt"));
    date.is_some_and(|date| date.split('-').all(is_number))
}

fn moodle(part: &str) -> Option<Sender<'_>> {
    let (name, participant) = part.split_once("_assignsubmission_")?.0.rsplit_once('_')?;
    is_number(participant).then_some(Sender::Moodle { name, participant })
}

fn blackboard(part: &str) -> Option<Sender<'_>> {
    let is_dated = |&(at, mark): &(usize, &str)| {
        part[at + mark.len()..].starts_with(|glyph: char| glyph.is_ascii_digit())
    };
    let (at, _) = part.match_indices("_attempt_").find(is_dated)?;
    Some(Sender::Blackboard { title_and_user: &part[..at] })
}

fn canvas(part: &str) -> Option<Sender<'_>> {
    let words: Vec<&str> = part.split('_').collect();
    let place = 1 + words[1..].iter().position(|word| is_number(word))?;
    let next = words.get(place + 1)?;
    let is_entry = next.starts_with("text.") || next.starts_with("link.");
    // Under anonymous marking, the name says nothing that the class list has.
    let is_anonymous = words[..place.min(2)].contains(&"anon");
    (!is_anonymous && (is_entry || is_number(next) && words.len() > place + 2))
        .then(|| Sender::Canvas { name: words[0], user: words[place] })
}

fn is_number(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// The ids of all the `users` in Gradescope's `submission_metadata.json`, the likeliest first.
pub fn gradescope_ids(metadata: &str) -> Result<Vec<String>, Diagnostic> {
    let value: Value =
        serde_json::from_str(metadata).map_err(|error| json::explain(metadata, &error))?;
    let users = value["users"].as_array();
    let users = users.ok_or_else(|| {
        Diagnostic::overall("This is not Gradescope’s metadata: it has no list “users”.")
    })?;
    let spell = |id: &Value| id.as_str().map(String::from).or(id.as_u64().map(|id| id.to_string()));
    let ids = users.iter().flat_map(|user| ["sid", "email", "id"].map(|key| spell(&user[key])));
    Ok(ids.flatten().filter(|id| !id.trim().is_empty()).collect())
}
