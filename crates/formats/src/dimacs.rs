//! DIMACS CNF, as it is found in the wild.

use oit_core::limits::{self, counted};
use oit_core::{Clause, Formula, Literal, Var};

use crate::Diagnostic;
use crate::diagnostic::{over_limit, quoted, span_of};
use crate::source::Source;

/// A `p` line: its format word, and the two counts after it.
pub struct Header<'a> {
    pub line: &'a str,
    pub first: usize,
    pub second: usize,
}

impl Header<'_> {
    /// That the file has `found` clauses or edges, which is not the count that was promised.
    pub fn mismatch(&self, text: &str, noun: &str, found: usize) -> Diagnostic {
        let doubt = if found < self.second { "It may be cut short" } else { "All of them count" };
        let promised = counted(self.second, noun);
        let message = format!("The header promises {promised}, and the file has {found}. {doubt}.");
        Diagnostic::on(text, self.line, message)
    }
}

pub fn recognise(text: &str) -> bool {
    if header_line(text, &["cnf", "wcnf", "sat"]).is_some() {
        return true;
    }
    // Without a header, tell it from a table of weights by the zeros that end its clauses.
    let title = bare_title(text);
    let rest = &text[title.map_or(0, |title| span_of(text, title).end)..];
    let lines = || body(rest).map(words).filter(|it| it.clone().next().is_some());
    let opens_with_zero =
        lines().any(|mut words| words.next() == Some("0") && words.next().is_some());
    if !lines().flatten().all(|word| integer(word).is_some()) || opens_with_zero {
        return false;
    }
    let Some(first) = lines().next().map(Iterator::count) else { return false };
    // A lone first number is OR-Library's size, unless a negative one follows, which is no weight there.
    if first == 1 && !lines().flatten().any(|word| integer(word) < Some(0)) {
        return false;
    }
    let (count, closed) =
        (lines().count(), lines().filter(|it| it.clone().last() == Some("0")).count());
    let is_square = count == first && lines().all(|it| it.count() == first);
    match title {
        None if first > 1 => {
            closed == count
                || !is_square && (2 * closed >= count || lines().flatten().last() == Some("0"))
        }
        _ => !is_square && 2 * closed > count,
    }
}

/// A first line with a word in it, in a file that has no header.
fn bare_title(text: &str) -> Option<&str> {
    let first = body(text).map(str::trim).find(|line| !line.is_empty())?;
    Some(first).filter(|line| line.starts_with(char::is_alphabetic))
}

/// The words of a line, up to any comment.
pub fn words(line: &str) -> impl Iterator<Item = &str> + Clone {
    line.split_whitespace().take_while(|word| !is_comment(word))
}

pub fn read(text: &str, warnings: &mut Vec<Diagnostic>) -> Result<(Formula, Source), Diagnostic> {
    if let Some(line) = header_line(text, &["wcnf", "sat"]) {
        return Err(Diagnostic::on(
            text,
            line,
            "Only plain CNF is read here, whose header is “p cnf”.",
        ));
    }
    let header = header(text, &["cnf"], warnings)?;
    let title = bare_title(text).filter(|_| header.is_none());
    warnings.extend(title.map(|it| Diagnostic::on(text, it, "This line is taken as a title.")));
    let above = header.as_ref().map(|header| header.line).or(title);
    let rest = &text[above.map_or(0, |line| span_of(text, line).end)..];
    let zeros = body(rest).flat_map(words).any(|word| integer(word) == Some(0));
    let mut reader =
        Reader { text, clauses: Vec::new(), open: Vec::new(), source: Source::default() };
    for line in body(rest) {
        words(line).try_for_each(|word| reader.word(word))?;
        if !zeros {
            reader.close_unfinished();
        }
    }
    let end = text.trim_end().len();
    let mut warn = |span, message: String| warnings.push(Diagnostic::at(text, span, message));
    if reader.close_unfinished() {
        warn(
            end..end,
            "The last clause has no closing 0. It counts, but the file may be cut short.".into(),
        );
    } else if !zeros && let Some(first) = reader.source.clauses.first() {
        warn(first.clone(), "No clause ends with 0, so each line is read as one clause.".into());
    }
    if let Some(trailer) = rest
        .lines()
        .map(str::trim)
        .skip_while(|it| !it.starts_with('%'))
        .find(|it| !matches!(*it, "" | "0" | "%") && !is_comment(it))
    {
        warn(
            span_of(text, trailer),
            "The file ends at “%”, so this and what follows is not read.".into(),
        );
    }

    let Reader { mut clauses, mut source, .. } = reader;
    let promised = header.as_ref().map_or(0, |header| header.second);
    let mut padding = None;
    while clauses.len() > promised && clauses.pop_if(|last| last.literals.is_empty()).is_some() {
        source.edges.pop();
        padding = source.clauses.pop();
    }
    if let Some(span) = padding {
        warn(span, "A lone 0 at the end is taken as padding, not as an empty clause.".into());
    }
    let literals = clauses.iter().flat_map(|clause| &clause.literals);
    let mut variables = literals.map(|literal| literal.var.index() + 1).max().unwrap_or(0);
    match &header {
        &Some(Header { line, first: declared, .. }) => {
            if variables > declared {
                warn(
                    span_of(text, line),
                    format!(
                        "The header declares {}, and the clauses go up to {variables}.",
                        counted(declared, "variable")
                    ),
                );
            }
            variables = variables.max(declared);
        }
        None => warn(
            0..0,
            "There is no “p cnf” header. The numbers are read as clauses that end with 0, not as \
             weights."
                .into(),
        ),
    }
    let miscounted = header.filter(|_| clauses.len() != promised);
    warnings.extend(miscounted.map(|header| header.mismatch(text, "clause", clauses.len())));
    let names = (1..=variables).map(|number| format!("x{number}")).collect();
    Ok((Formula { names, clauses }, source))
}

struct Reader<'a> {
    text: &'a str,
    clauses: Vec<Clause>,
    open: Vec<Literal>,
    source: Source,
}

impl Reader<'_> {
    fn word(&mut self, word: &str) -> Result<(), Diagnostic> {
        let fail = |message: String| Err(Diagnostic::on(self.text, word, message));
        let span = span_of(self.text, word);
        match integer(word) {
            None if word.eq_ignore_ascii_case("p") => {
                fail("This is a second header. Open one formula at a time.".into())
            }
            None => fail(format!(
                "{} is not a whole number. Start a comment line with “c”.",
                quoted(word)
            )),
            Some(number) if number.unsigned_abs() > limits::VARIABLES as u64 => {
                fail(over_limit("variables", limits::VARIABLES))
            }
            Some(number)
                if self.source.edges.len() == limits::LITERALS
                    && (number != 0 || self.open.is_empty()) =>
            {
                fail(over_limit("literal occurrences", limits::LITERALS))
            }
            Some(0) => {
                self.source.edges.extend(self.open.is_empty().then_some(span.clone()));
                self.close(span.end);
                Ok(())
            }
            Some(number) => {
                self.open.push(Literal {
                    var: Var(number.unsigned_abs() as u32 - 1),
                    negated: number < 0,
                });
                self.source.edges.push(span);
                Ok(())
            }
        }
    }

    fn close(&mut self, end: usize) {
        let first = self.source.edges.len() - self.open.len().max(1);
        self.source.clauses.push(self.source.edges[first].start..end);
        self.clauses.push(Clause::sat(self.open.to_vec()));
        self.open.clear();
    }

    fn close_unfinished(&mut self) -> bool {
        let last = self.source.edges.last().filter(|_| !self.open.is_empty()).cloned();
        last.map(|span| self.close(span.end)).is_some()
    }
}

/// The lines up to a `%` that are not comments.
pub fn body(text: &str) -> impl Iterator<Item = &str> {
    text.lines()
        .take_while(|line| !line.trim_start().starts_with('%'))
        .filter(|line| !is_comment(line))
}

pub fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with(['c', 'C', '#'])
}

pub fn header_line<'a>(text: &'a str, formats: &[&str]) -> Option<&'a str> {
    text.lines().map(str::trim).filter(|line| line.starts_with(['p', 'P'])).find(|line| {
        let mut words = line.split_whitespace();
        words.next().is_some_and(|word| word.len() == 1)
            && words
                .next()
                .is_some_and(|word| formats.iter().any(|it| it.eq_ignore_ascii_case(word)))
    })
}

/// Reads the header, and warns of any title above it.
pub fn header<'a>(
    text: &'a str,
    formats: &[&str],
    warnings: &mut Vec<Diagnostic>,
) -> Result<Option<Header<'a>>, Diagnostic> {
    let Some(line) = header_line(text, formats) else { return Ok(None) };
    let above = text[..span_of(text, line).start].lines().map(str::trim);
    let mut titles = above.filter(|line| !line.is_empty() && !is_comment(line)).peekable();
    if let Some(title) = titles.peek() {
        warnings.push(Diagnostic::on(
            text,
            title,
            "What stands above the header is taken as a title.",
        ));
    }
    let is_data = |line: &&str| {
        let numbers = line.strip_prefix("e ").unwrap_or(line);
        words(numbers).all(|word| integer(word).is_some()) && line.parse::<u32>().is_err()
    };
    if let Some(data) = titles.find(is_data) {
        return Err(Diagnostic::on(
            text,
            data,
            "This looks like data, yet stands above the header. Move the header up.",
        ));
    }
    let counts: Vec<&str> =
        line.split_whitespace().skip(2).take_while(|it| !is_comment(it)).take(3).collect();
    let count = |word: &str| {
        integer(word).filter(|&it| it >= 0).map(|it| it.try_into().unwrap_or(usize::MAX))
    };
    match counts.iter().map(|word| count(word)).collect::<Vec<_>>()[..] {
        [Some(first), Some(_)] if first > limits::VARIABLES => {
            Err(Diagnostic::on(text, counts[0], over_limit("variables", limits::VARIABLES)))
        }
        [Some(first), Some(second)] => Ok(Some(Header { line, first, second })),
        _ => Err(Diagnostic::on(
            text,
            line,
            format!("The header needs two counts, as in “p {} 3 2”.", formats[0]),
        )),
    }
}

/// A whole number. One too large to hold is still a number, so that a limit refuses it.
pub fn integer(word: &str) -> Option<i64> {
    let negative = word.strip_prefix(['-', '−']);
    let digits = negative.or(word.strip_prefix('+')).unwrap_or(word);
    let valid = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    valid.then(|| digits.parse().unwrap_or(i64::MAX) * if negative.is_some() { -1 } else { 1 })
}
