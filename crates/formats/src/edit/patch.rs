//! Writes an edit into the user's text, keeping their spellings, comments and line breaks.

use std::collections::BTreeSet;

use oit_core::{Clause, ClauseKind, Formula, Literal, Var};

use crate::readers::dimacs;
use crate::readers::formula::{declaration, print, print_clause, spelt_clause};
use crate::readers::input::{Input, read};
use crate::readers::instance::Instance;
use crate::readers::source::{Source, Spelling};
use crate::text::diagnostic::{Span, TextEdit, splice};
use crate::text::normalise::normalise;

/// A formula after an edit, lined up with the one before.
pub struct Revision {
    /// `None` for a variable that is gone.
    pub names: Vec<Option<String>>,
    /// What takes the place of each old clause, and then any new ones.
    pub slots: Vec<Vec<Clause>>,
}

impl Revision {
    /// Patches the text. If the result does not read back as intended, prints it all afresh.
    pub fn write(&self, text: &str, old: &Formula, source: &Source) -> String {
        let target = self.formula();
        let comments = comments(text, source);
        // An edit may even change the kind of text: [[1, -2], [2, 3]] without its minus is a table.
        let reads_back = |text: &String| match read(text) {
            Ok(Input { instance: Instance::Formula(formula, source), .. }) => {
                is_same(&formula, &target) && self::comments(text, &source) == comments
            }
            _ => false,
        };
        let patcher =
            source.spelling.as_ref().map(|spelling| Patcher::new(self, text, old, spelling));
        if let Some(patched) = patcher.and_then(|patcher| patcher.patch(source)).filter(reads_back)
        {
            return patched;
        }
        let heading: String = comments.iter().map(|comment| format!("#{comment}\n")).collect();
        let printed = format!("{heading}{}", print(&target));
        if reads_back(&printed) {
            return printed;
        }
        // A name such as 1 or true is a variable only if it is declared.
        format!("{heading}vars({})\n{}", target.names.join(", "), print(&target))
    }

    fn formula(&self) -> Formula {
        let gone = self.names.iter().position(Option::is_none).unwrap_or(usize::MAX);
        let mut clauses = self.slots.concat();
        for literal in clauses.iter_mut().flat_map(|clause| &mut clause.literals) {
            literal.var.0 -= u32::from(literal.var.index() > gone);
        }
        Formula { names: self.names.iter().flatten().cloned().collect(), clauses }
    }
}

/// Spells the changed clauses as the rest of the text is spelt.
struct Patcher<'a> {
    revision: &'a Revision,
    text: &'a str,
    old: &'a Formula,
    spelling: &'a Spelling,
    /// Each variable's name as it was first typed, unless it is new.
    names: Vec<&'a str>,
    not: &'a str,
    or: &'a str,
    /// With the spaces round it.
    and: String,
}

impl<'a> Patcher<'a> {
    fn new(
        revision: &'a Revision,
        text: &'a str,
        old: &'a Formula,
        spelling: &'a Spelling,
    ) -> Self {
        let typed = |span: Option<&Span>| span.map(|span| &text[span.clone()]);
        let or = typed(spelling.or.as_ref()).unwrap_or("|");
        let not = typed(spelling.not.as_ref()).unwrap_or(if or == "∨" { "¬" } else { "!" });
        let and = match typed(spelling.joints.first()) {
            Some("") => String::new(),
            Some(",") => ", ".into(),
            sign => format!(" {} ", sign.unwrap_or("&")),
        };
        let names = revision.names.iter().map(|name| name.as_deref().unwrap_or_default()).collect();
        let mut patcher = Self { revision, text, old, spelling, names, not, or, and };
        for occurrence in spelling.names.iter().rev() {
            if !occurrence.is_barred && !patcher.is_renamed(occurrence.var) {
                patcher.names[occurrence.var.index()] = &text[occurrence.span.clone()];
            }
        }
        patcher
    }

    /// `None` if two changes overlap.
    fn patch(&self, source: &Source) -> Option<String> {
        let mut edits = Vec::new();
        let slots = self.revision.slots.iter().zip(&self.old.clauses);
        for ((slot, before), span) in slots.zip(&source.clauses) {
            if slot.is_empty() {
                edits.push(self.removal(span));
            } else if slot != std::slice::from_ref(before) {
                edits.push(TextEdit::new(span.clone(), self.clauses(slot)));
            }
        }
        let mut unused = self.declaration();
        for span in &self.spelling.declarations {
            edits.push(match unused.take() {
                Some(declaration) => TextEdit::new(span.clone(), declaration),
                None => self.removal(span),
            });
        }
        edits.extend(self.renamings(&edits));
        edits.extend(self.addition(source));

        let mut patched = splice(self.text, &edits)?;
        if let Some(declaration) = unused {
            patched = with_last_line(&patched, &declaration);
        }
        Some(patched)
    }

    fn is_renamed(&self, var: Var) -> bool {
        self.revision.names[var.index()].as_ref() != self.old.names.get(var.index())
    }

    /// The new name, wherever `edits` do not write it already.
    fn renamings(&self, edits: &[TextEdit]) -> Vec<TextEdit> {
        let mut written: Vec<&Span> = edits.iter().map(|edit| &edit.span).collect();
        written.sort_by_key(|span| span.start);
        let is_written = |at: usize| {
            let earlier = &written[..written.partition_point(|span| span.start <= at)];
            earlier.last().is_some_and(|span| span.contains(&at))
        };
        (self.spelling.names.iter())
            .filter(|occurrence| {
                self.is_renamed(occurrence.var) && !is_written(occurrence.span.start)
            })
            .map(|occurrence| {
                let literal = Literal { var: occurrence.var, negated: occurrence.is_barred };
                TextEdit::new(occurrence.span.clone(), self.literal(literal))
            })
            .collect()
    }

    /// The new clauses, after the last old one.
    fn addition(&self, source: &Source) -> Option<TextEdit> {
        let added = self.revision.slots[self.old.clauses.len()..].concat();
        let end = source.clauses.last().map_or(self.text.len(), |last| last.end);
        let joint = match source.clauses.len() {
            0 if self.text.is_empty() || self.text.ends_with('\n') => "",
            1 if self.text[..end].ends_with(')') => &self.and,
            1.. if !self.spelling.joints.is_empty() => &self.and,
            _ => "\n",
        };
        (!added.is_empty())
            .then(|| TextEdit::new(end..end, format!("{joint}{}", self.clauses(&added))))
    }

    /// Takes out a constraint, with the "and" or the line break that goes with it.
    fn removal(&self, span: &Span) -> TextEdit {
        let text = self.text;
        let skip_spaces = |at: usize| text.len() - text[at..].trim_start().len();
        let (before, after) = (text[..span.start].trim_end().len(), skip_spaces(span.end));
        let joints = || self.spelling.joints.iter().filter(|joint| !joint.is_empty());
        let widened = if let Some(joint) = joints().find(|joint| joint.end == before) {
            text[..joint.start].trim_end_matches(' ').len()..span.end
        } else if let Some(joint) = joints().find(|joint| joint.start == after) {
            span.start..skip_spaces(joint.end)
        } else if text[span.end..].starts_with('\n') {
            span.start..span.end + 1
        } else if span.end == text.len() && text[..span.start].ends_with('\n') {
            span.start - 1..span.end
        } else {
            span.clone()
        };
        TextEdit::new(widened, "")
    }

    /// Declares the variables that are in no clause.
    fn declaration(&self) -> Option<String> {
        let mut is_unused: Vec<bool> = self.revision.names.iter().map(Option::is_some).collect();
        for literal in self.revision.slots.iter().flatten().flat_map(|clause| &clause.literals) {
            is_unused[literal.var.index()] = false;
        }
        let unused = self.names.iter().zip(is_unused).filter(|&(_, is_unused)| is_unused);
        declaration(&unused.map(|(&name, _)| name).collect::<Vec<_>>())
    }

    fn clauses(&self, clauses: &[Clause]) -> String {
        clauses.iter().map(|clause| self.clause(clause)).collect::<Vec<_>>().join(&self.and)
    }

    fn clause(&self, clause: &Clause) -> String {
        match &self.spelling.set {
            Some(brackets) if clause.kind == ClauseKind::SAT => {
                let [open, close] = brackets.clone().map(|bracket| &self.text[bracket]);
                let literals: Vec<String> =
                    clause.literals.iter().map(|&literal| self.literal(literal)).collect();
                format!("{open}{}{close}", literals.join(", "))
            }
            _ => spelt_clause(clause, self.or, &|literal| self.literal(literal)),
        }
    }

    fn literal(&self, literal: Literal) -> String {
        let (not, name) = (self.not, self.names[literal.var.index()]);
        match not {
            _ if !literal.negated => name.to_owned(),
            r"\bar" | r"\overline" => format!("{not}{{{name}}}"),
            "'" | "’" | "′" => format!("{name}{not}"),
            _ if not.ends_with(char::is_alphabetic) => format!("{not} {name}"),
            _ => format!("{not}{name}"),
        }
    }
}

/// Adds a line at the end, but inside any code fence.
fn with_last_line(text: &str, line: &str) -> String {
    let code_end = normalise(text, &mut Vec::new()).trim_end().len();
    let (code, rest) =
        text.split_at(if code_end < text.trim_end().len() { code_end } else { text.len() });
    let line_break = if code.is_empty() || code.ends_with('\n') { "" } else { "\n" };
    format!("{code}{line_break}{line}{rest}")
}

/// Each line of comment, without the sign that opens it.
fn comments(text: &str, source: &Source) -> Vec<String> {
    let Some(spelling) = &source.spelling else {
        let lines = text.lines().filter(|line| dimacs::is_comment(line));
        return lines.map(|line| line.trim_start()[1..].to_owned()).collect();
    };
    let content = |span: &Span| match text[span.clone()].strip_prefix('/') {
        Some(rest) => rest[1..].trim_end_matches("*/"),
        None => &text[span.start + 1..span.end],
    };
    spelling.comments.iter().flat_map(|span| content(span).split('\n')).map(str::to_owned).collect()
}

/// Variables are numbered by first use, so their order may differ.
fn is_same(left: &Formula, right: &Formula) -> bool {
    let printed = |formula: &Formula| -> Vec<String> {
        formula.clauses.iter().map(|clause| print_clause(formula, clause)).collect()
    };
    let names = |formula: &Formula| formula.names.iter().cloned().collect::<BTreeSet<_>>();
    names(left) == names(right) && printed(left) == printed(right)
}
