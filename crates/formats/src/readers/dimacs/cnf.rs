//! Clauses as whole numbers, each clause ended by a 0. The header may be missing or wrong.

use oit_core::words::{counted, quoted};
use oit_core::{Clause, Formula, Literal, Var, limits};

use super::header::{Header, header, header_line};
use super::lines::{body, integer, is_comment, words};
use crate::readers::source::Source;
use crate::text::diagnostic::{Diagnostic, Span, TextEdit, over_limit, span_of};

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<(Formula, Source), Diagnostic> {
    let header = header(text, &["cnf"], warnings)?;
    let title = bare_title(text).filter(|_| header.is_none());
    if let Some(title) = title {
        warnings.push(Diagnostic::on(text, title, "This line is taken as a title."));
    }
    let rest = below(text, header.as_ref().map(|header| header.line).or(title));
    let mut reader =
        Reader { text, clauses: Vec::new(), open: Vec::new(), source: Source::default(), warnings };
    reader.read_clauses(rest)?;
    reader.note_trailer(rest);
    reader.drop_padding(header.as_ref().map_or(0, |header| header.second));
    let literals = reader.clauses.iter().flat_map(|clause| &clause.literals);
    let used = literals.map(|literal| literal.var.index() + 1).max().unwrap_or(0);
    match &header {
        Some(header) => reader.compare(header, used),
        None => reader.warnings.push(missing_header(text, rest)),
    }
    let variables = used.max(header.map_or(0, |header| header.first));
    let names = (1..=variables).map(|number| format!("x{number}")).collect();
    Ok((Formula { names, clauses: reader.clauses }, reader.source))
}

/// Without a header, the zeros that end the clauses tell them from a table of weights.
pub fn recognise(text: &str) -> bool {
    if header_line(text, &["cnf"]).is_some() {
        return true;
    }
    let title = bare_title(text);
    let lines = body(below(text, title)).map(words).filter(|line| line.clone().next().is_some());
    let numbers = || lines.clone().flatten();
    let opens_with_zero =
        || lines.clone().any(|mut line| line.next() == Some("0") && line.next().is_some());
    if !numbers().all(|word| integer(word).is_some()) || opens_with_zero() {
        return false;
    }
    let Some(width) = lines.clone().next().map(Iterator::count) else { return false };
    // A lone first number is OR-Library's size, unless a negative follows, which is no weight there.
    if width == 1 && !numbers().any(|word| integer(word) < Some(0)) {
        return false;
    }
    let height = lines.clone().count();
    let closed = lines.clone().filter(|line| line.clone().last() == Some("0")).count();
    let is_square = height == width && lines.clone().all(|line| line.count() == width);
    if title.is_none() && width > 1 {
        closed == height || !is_square && (2 * closed >= height || numbers().last() == Some("0"))
    } else {
        !is_square && 2 * closed > height
    }
}

/// A first line with a word in it, in a file that has no header.
fn bare_title(text: &str) -> Option<&str> {
    let first = body(text).map(str::trim).find(|line| !line.is_empty())?;
    Some(first).filter(|line| line.starts_with(char::is_alphabetic))
}

fn below<'a>(text: &'a str, line: Option<&str>) -> &'a str {
    &text[line.map_or(0, |line| span_of(text, line).end)..]
}

/// Lines of one length could be a table, which commas would put beyond doubt.
fn missing_header(text: &str, rest: &str) -> Diagnostic {
    let message = "There is no “p cnf” header. The numbers are read as clauses that end with 0, not as weights.";
    let warning = Diagnostic::at(text, 0..0, message);
    let lines = body(rest).filter(|line| words(line).next().is_some());
    let height = lines.clone().count();
    let width = lines.clone().next().map_or(0, |line| words(line).count());
    if height < 2 || width < 2 || !lines.clone().all(|line| words(line).count() == width) {
        return warning;
    }
    let comma = |word| span_of(text, word).end..span_of(text, word).end;
    let cells = lines.flat_map(|line| words(line).take(width - 1));
    warning
        .or_read("Read it as a table", cells.map(|word| TextEdit::new(comma(word), ",")).collect())
}

struct Reader<'a> {
    text: &'a str,
    clauses: Vec<Clause>,
    /// The literals since the last 0.
    open: Vec<Literal>,
    source: Source,
    warnings: &'a mut Vec<Diagnostic>,
}

impl Reader<'_> {
    fn read_clauses(&mut self, rest: &str) -> Result<(), Diagnostic> {
        let has_zeros = body(rest).flat_map(words).any(|word| integer(word) == Some(0));
        for line in body(rest) {
            for word in words(line) {
                self.word(word)?;
            }
            if !has_zeros && !self.open.is_empty() {
                self.close(None);
            }
        }
        if !self.open.is_empty() {
            self.close(None);
            let end = self.text.trim_end().len();
            self.doubt(
                end..end,
                "The last clause has no closing 0. It counts, but the file may be cut short.",
            );
        } else if !has_zeros && let Some(first) = self.source.clauses.first() {
            self.doubt(first.clone(), "No clause ends with 0, so each line is read as one clause.");
        }
        Ok(())
    }

    fn word(&mut self, word: &str) -> Result<(), Diagnostic> {
        let fail = |message: String| Err(Diagnostic::on(self.text, word, message));
        let span = span_of(self.text, word);
        let Some(number) = integer(word) else {
            return fail(if word.eq_ignore_ascii_case("p") {
                "This is a second header. Open one formula at a time.".into()
            } else {
                format!("{} is not a whole number. Start a comment line with “c”.", quoted(word))
            });
        };
        let makes_edge = number != 0 || self.open.is_empty();
        if number.unsigned_abs() > limits::VARIABLES as u64 {
            return fail(over_limit("variables", limits::VARIABLES));
        } else if makes_edge && self.source.edges.len() == limits::LITERALS {
            return fail(over_limit("literal occurrences", limits::LITERALS));
        }
        if makes_edge {
            self.source.edges.push(span.clone());
        }
        match number.unsigned_abs() as u32 {
            0 => self.close(Some(span)),
            variable => self.open.push(Literal { var: Var(variable - 1), negated: number < 0 }),
        }
        Ok(())
    }

    /// Ends the open clause at its `zero`, or else at its last literal.
    fn close(&mut self, zero: Option<Span>) {
        let edges = &self.source.edges[self.source.edges.len() - self.open.len().max(1)..];
        let end = zero.map_or(edges[edges.len() - 1].end, |zero| zero.end);
        self.source.clauses.push(edges[0].start..end);
        // Copied, so that each clause takes no more room than it needs.
        self.clauses.push(Clause::sat(self.open.to_vec()));
        self.open.clear();
    }

    fn note_trailer(&mut self, rest: &str) {
        let mut lines = rest.lines().map(str::trim).skip_while(|line| !line.starts_with('%'));
        if let Some(line) = lines.find(|line| !matches!(*line, "" | "0" | "%") && !is_comment(line))
        {
            let message = "The file ends at “%”, so this and what follows is not read.";
            self.doubt(span_of(self.text, line), message);
        }
    }

    /// Lone zeros at the end are empty clauses only as far as the header counts them.
    fn drop_padding(&mut self, promised: usize) {
        let mut padding = None;
        while self.clauses.len() > promised
            && self.clauses.pop_if(|last| last.literals.is_empty()).is_some()
        {
            self.source.edges.pop();
            padding = self.source.clauses.pop();
        }
        if let Some(span) = padding {
            self.doubt(span, "A lone 0 at the end is taken as padding, not as an empty clause.");
        }
    }

    fn compare(&mut self, header: &Header, variables: usize) {
        if variables > header.first {
            let declared = counted(header.first, "variable");
            let message =
                format!("The header declares {declared}, and the clauses go up to {variables}.");
            self.warnings.push(Diagnostic::on(self.text, header.line, message));
        }
        if self.clauses.len() != header.second {
            self.warnings.push(header.mismatch(self.text, "clause", self.clauses.len()));
        }
    }

    fn doubt(&mut self, span: Span, message: &str) {
        self.warnings.push(Diagnostic::at(self.text, span, message).affecting_answer());
    }
}
