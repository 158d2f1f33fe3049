//! The evidence file: a matching or a cover for "yes", and a refutation for "no".

use std::borrow::Cow;
use std::fmt::{self, Display, Formatter};

use oit_core::refutation::{Fact, Refutation, Side, Step};
use oit_core::{Matching, limits};

use crate::text::diagnostic::{Diagnostic, over_limit, quoted};

const HEADER: &str = "one-in-two evidence";
/// The longest file that is read. A refutation is often far longer than its instance.
pub const MOST_BYTES: usize = 1 << 30;
/// A short step takes ten times its length in memory, so steps have a limit of their own.
pub const MOST_STEPS: usize = 30_000_000;

/// Its [`Display`] is the file, which is written a piece at a time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Evidence {
    Matching(Matching),
    /// Positions of triples.
    Cover(Vec<u32>),
    Refutation(Refutation),
}

impl Evidence {
    /// Reads a file, however an editor has saved it.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, Diagnostic> {
        refuse_oversize(bytes.len() as u64, MOST_BYTES)?;
        let text = match str::from_utf8(bytes) {
            // Too long for an editor, and worth reading without a copy.
            Ok(text) if bytes.len() > limits::INPUT_BYTES => {
                Cow::Borrowed(text.trim_start_matches('\u{feff}'))
            }
            Err(_) if bytes.len() > limits::INPUT_BYTES => {
                return Err(Diagnostic::overall(format!(
                    "Evidence of more than {} MB must be UTF-8, and this is not.",
                    limits::INPUT_BYTES >> 20
                )));
            }
            _ => Cow::Owned(crate::text::decode::decode(bytes)?),
        };
        Self::read(&text)
    }

    pub fn read(text: &str) -> Result<Self, Diagnostic> {
        let mut lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
        let reader = Reader { text };
        reader.header(lines.next().unwrap_or_default())?;
        let count = lines.clone().count();
        if count > MOST_STEPS {
            return Err(Diagnostic::overall(over_limit("steps of evidence", MOST_STEPS)));
        }
        let mut steps = Vec::new();
        for line in lines {
            let (word, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
            steps.push(match word.to_ascii_lowercase().as_str() {
                "matching" if count == 1 => {
                    return Ok(Self::Matching(Matching(reader.indices(rest)?)));
                }
                "triples" if count == 1 => return Ok(Self::Cover(reader.indices(rest)?)),
                "merge" => match reader.indices(rest)?[..] {
                    [row] => Step::Merge { row },
                    _ => return Err(Diagnostic::on(text, line, "A merge names one row.")),
                },
                "rows" => reader.hall_step(Side::Rows, rest)?,
                "columns" => reader.hall_step(Side::Columns, rest)?,
                "cover" => Step::Cover(reader.clause(rest)?),
                "learn" => Step::Learn(reader.clause(rest)?),
                "forget" => Step::Forget(reader.clause(rest)?),
                "derive" => {
                    let (hints, clause) = rest.split_once(':').unwrap_or((rest, ""));
                    Step::Derive { clause: reader.clause(clause)?, hints: reader.indices(hints)? }
                }
                "group" => Step::Group(reader.clause(rest)?),
                "odd" => Step::Odd(reader.clause(rest)?),
                "sum" => Step::Sum(reader.indices(rest)?),
                "count" => {
                    let (steps, clause) = rest.split_once(':').unwrap_or((rest, ""));
                    let (needs, groups) = steps.split_once('>').unwrap_or((steps, ""));
                    Step::Count {
                        needs: reader.indices(needs)?,
                        groups: reader.indices(groups)?,
                        clause: reader.clause(clause)?,
                    }
                }
                _ => return Err(reader.error(word, "is no step of a refutation")),
            });
        }
        Ok(Self::Refutation(Refutation { steps }))
    }

    /// Version 2 adds five kinds of step. Evidence that has none stays in version 1.
    fn version(&self) -> u32 {
        let is_new = |step: &Step| {
            matches!(
                step,
                Step::Derive { .. }
                    | Step::Group(_)
                    | Step::Count { .. }
                    | Step::Odd(_)
                    | Step::Sum(_)
            )
        };
        1 + u32::from(matches!(self, Self::Refutation(proof) if proof.steps.iter().any(is_new)))
    }

    /// Whether it speaks of triples, and not of a matrix's rows and blocks.
    pub fn is_about_triples(&self) -> bool {
        match self {
            Self::Matching(_) => false,
            Self::Cover(_) => true,
            Self::Refutation(proof) => {
                proof.steps.iter().any(|step| matches!(step, Step::Cover(_)))
            }
        }
    }
}

/// Refuses a file by its length alone, so that it need not be read.
pub fn refuse_oversize(bytes: u64, limit: usize) -> Result<(), Diagnostic> {
    if bytes > limit as u64 {
        return Err(Diagnostic::overall(over_limit("MB of evidence", limit >> 20)));
    }
    Ok(())
}

impl Display for Evidence {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        writeln!(out, "{HEADER} {}", self.version())?;
        let steps = match self {
            Self::Matching(matching) => return write_line(out, "matching", &matching.0, &[]),
            Self::Cover(chosen) => return write_line(out, "triples", chosen, &[]),
            Self::Refutation(refutation) => &refutation.steps,
        };
        for step in steps {
            match step {
                Step::Merge { row } => write_line(out, "merge", &[*row], &[]),
                Step::Hall { side: Side::Rows, lines, clause } => {
                    write_line(out, "rows", lines, clause)
                }
                Step::Hall { side: Side::Columns, lines, clause } => {
                    write_line(out, "columns", lines, clause)
                }
                Step::Cover(clause) => write_line(out, "cover", &[], clause),
                Step::Learn(clause) => write_line(out, "learn", &[], clause),
                Step::Forget(clause) => write_line(out, "forget", &[], clause),
                Step::Derive { clause, hints } => write_line(
                    out,
                    if hints.is_empty() { "derive :" } else { "derive" },
                    hints,
                    clause,
                ),
                Step::Odd(facts) => write_line(out, "odd", &[], facts),
                Step::Sum(steps) => write_line(out, "sum", steps, &[]),
                Step::Group(facts) => write_line(out, "group", &[], facts),
                Step::Count { needs, groups, clause } => {
                    let needs: String = needs.iter().map(|need| format!(" {}", need + 1)).collect();
                    write_line(
                        out,
                        &format!("count{needs} >{}", if groups.is_empty() { " :" } else { "" }),
                        groups,
                        clause,
                    )
                }
            }?;
        }
        Ok(())
    }
}

fn write_line(out: &mut Formatter, word: &str, indices: &[u32], clause: &[Fact]) -> fmt::Result {
    out.write_str(word)?;
    for index in indices {
        write!(out, " {}", index + 1)?;
    }
    if !indices.is_empty() && !clause.is_empty() {
        out.write_str(" :")?;
    }
    for fact in clause {
        let sign = if fact.value() { "" } else { "-" };
        write!(out, " {sign}{}", fact.subject() + 1)?;
    }
    writeln!(out)
}

/// Reads slices of `text`, and places its errors there.
struct Reader<'a> {
    text: &'a str,
}

impl Reader<'_> {
    fn header(&self, line: &str) -> Result<(), Diagnostic> {
        let mut words = line.split_whitespace();
        let mut next_is = |name| words.next().is_some_and(|word| word.eq_ignore_ascii_case(name));
        let is_evidence = next_is("one-in-two") && next_is("evidence");
        match (words.next().map(str::parse::<u32>), words.next()) {
            (Some(Ok(1 | 2)), None) if is_evidence => Ok(()),
            (Some(Ok(3..)), None) if is_evidence => {
                Err(Diagnostic::overall("This evidence was written by a newer One-in-Two."))
            }
            _ => Err(Diagnostic::at(
                self.text,
                0..0,
                format!("An evidence file starts with “{HEADER} 1” or “{HEADER} 2”."),
            )),
        }
    }

    fn hall_step(&self, side: Side, words: &str) -> Result<Step, Diagnostic> {
        let (lines, clause) = words.split_once(':').unwrap_or((words, ""));
        let clause = clause.trim_start_matches(':');
        Ok(Step::Hall { side, lines: self.indices(lines)?, clause: self.clause(clause)? })
    }

    fn clause(&self, words: &str) -> Result<Vec<Fact>, Diagnostic> {
        let fact = |word: &str| match word.strip_prefix('-') {
            Some(number) => Ok(Fact::new(self.index(number)?, false)),
            None => Ok(Fact::new(self.index(word)?, true)),
        };
        words.split_whitespace().map(fact).collect()
    }

    fn indices(&self, words: &str) -> Result<Vec<u32>, Diagnostic> {
        words.split_whitespace().map(|word| self.index(word)).collect()
    }

    fn index(&self, word: &str) -> Result<u32, Diagnostic> {
        match word.parse::<i32>() {
            Ok(number @ 1..) => Ok(number as u32 - 1),
            _ => Err(self.error(word, "is not a number from 1 up")),
        }
    }

    fn error(&self, word: &str, complaint: &str) -> Diagnostic {
        Diagnostic::on(self.text, word, format!("{} {complaint}.", quoted(word)))
    }
}
