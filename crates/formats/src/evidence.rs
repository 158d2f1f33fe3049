//! The evidence file: a matching or a cover for "yes", and a refutation for "no".

use std::fmt::Write;

use oit_core::Matching;
use oit_core::refutation::{Fact, Refutation, Side, Step};

use crate::Diagnostic;
use crate::diagnostic::quoted;

const HEADER: &str = "one-in-two evidence 1";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Evidence {
    Matching(Matching),
    /// Positions of triples.
    Cover(Vec<u32>),
    Refutation(Refutation),
}

impl Evidence {
    pub fn is_about_triples(&self) -> bool {
        match self {
            Self::Matching(_) => false,
            Self::Cover(_) => true,
            Self::Refutation(proof) => proof.steps.iter().any(|it| matches!(it, Step::Cover(_))),
        }
    }
    pub fn write(&self) -> String {
        let mut text = format!("{HEADER}\n");
        let mut line = |word: &str, indices: &[u32], clause: &[Fact]| {
            text += word;
            indices.iter().for_each(|index| _ = write!(text, " {}", index + 1));
            text += if indices.is_empty() || clause.is_empty() { "" } else { " :" };
            for fact in clause {
                _ = write!(text, " {}{}", if fact.value() { "" } else { "-" }, fact.subject() + 1);
            }
            text += "\n";
        };
        match self {
            Self::Matching(matching) => line("matching", &matching.0, &[]),
            Self::Cover(chosen) => line("triples", chosen, &[]),
            Self::Refutation(refutation) => refutation.steps.iter().for_each(|step| match step {
                Step::Merge { row } => line("merge", &[*row], &[]),
                Step::Hall { side: Side::Rows, lines, clause } => line("rows", lines, clause),
                Step::Hall { side: Side::Columns, lines, clause } => line("columns", lines, clause),
                Step::Cover(clause) => line("cover", &[], clause),
                Step::Learn(clause) => line("learn", &[], clause),
                Step::Forget(clause) => line("forget", &[], clause),
            }),
        }
        text
    }

    pub fn read(text: &str) -> Result<Self, Diagnostic> {
        let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty()).peekable();
        let header = lines.next().unwrap_or_default().to_ascii_lowercase();
        match header.split_whitespace().collect::<Vec<_>>()[..] {
            ["one-in-two", "evidence", "1"] => {}
            ["one-in-two", "evidence", version]
                if version.parse::<u32>().is_ok_and(|it| it > 1) =>
            {
                return Err(Diagnostic::overall(
                    "This evidence was written by a newer One-in-Two.",
                ));
            }
            _ => {
                return Err(Diagnostic::at(
                    text,
                    0..0,
                    format!("An evidence file starts with “{HEADER}”."),
                ));
            }
        }
        let mut steps = Vec::new();
        while let Some(line) = lines.next() {
            let (word, rest) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
            let (before, after) = rest.split_at(rest.find(':').unwrap_or(rest.len()));
            let hall = |side| {
                Ok(Step::Hall {
                    side,
                    lines: indices(text, before)?,
                    clause: facts(text, after.trim_start_matches(':'))?,
                })
            };
            let alone = steps.is_empty() && lines.peek().is_none();
            steps.push(match &word.to_ascii_lowercase()[..] {
                "matching" if alone => return Ok(Self::Matching(Matching(indices(text, rest)?))),
                "triples" if alone => return Ok(Self::Cover(indices(text, rest)?)),
                "merge" => match indices(text, rest)?[..] {
                    [row] => Step::Merge { row },
                    _ => return Err(Diagnostic::on(text, line, "A merge names one row.")),
                },
                "rows" => hall(Side::Rows)?,
                "columns" => hall(Side::Columns)?,
                "cover" => Step::Cover(facts(text, rest)?),
                "learn" => Step::Learn(facts(text, rest)?),
                "forget" => Step::Forget(facts(text, rest)?),
                _ => {
                    return Err(Diagnostic::on(
                        text,
                        word,
                        format!("{} is no step of a refutation.", quoted(word)),
                    ));
                }
            });
        }
        Ok(Self::Refutation(Refutation { steps }))
    }
}

fn index(text: &str, word: &str) -> Result<u32, Diagnostic> {
    match word.parse::<i32>() {
        Ok(number @ 1..) => Ok(number as u32 - 1),
        _ => {
            Err(Diagnostic::on(text, word, format!("{} is not a number from 1 up.", quoted(word))))
        }
    }
}

fn indices(text: &str, words: &str) -> Result<Vec<u32>, Diagnostic> {
    words.split_whitespace().map(|word| index(text, word)).collect()
}

fn facts(text: &str, words: &str) -> Result<Vec<Fact>, Diagnostic> {
    let fact = |word: &str| {
        Ok(Fact::new(index(text, word.strip_prefix('-').unwrap_or(word))?, !word.starts_with('-')))
    };
    words.split_whitespace().map(fact).collect()
}
