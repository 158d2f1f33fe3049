//! Writes an edit into the user's text, keeping their spellings, comments and line breaks.

use oit_core::{Clause, Formula, Literal, Var};

use super::print::{declaration, spelt_clause};
use super::{Source, Spelling, print, print_clause};
use crate::{Span, dimacs};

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
        let patched = source.spelling.as_ref().and_then(|it| self.patched(text, old, source, it));
        let reads_back = |text: &String| {
            super::read(text, &mut Vec::new())
                .is_ok_and(|(formula, _)| essence(&formula) == essence(&target))
        };
        patched.filter(reads_back).unwrap_or_else(|| {
            let as_comment = |line: &str| format!("#{}\n", &line.trim_start()[1..]);
            let comments: String = match source.spelling {
                Some(_) => comments(text).map(as_comment).collect(),
                None => {
                    text.lines().filter(|line| dimacs::is_comment(line)).map(as_comment).collect()
                }
            };
            comments + &print(&target)
        })
    }

    fn formula(&self) -> Formula {
        let gone = self.names.iter().position(Option::is_none).unwrap_or(usize::MAX);
        let mut clauses = self.slots.concat();
        for literal in clauses.iter_mut().flat_map(|clause| &mut clause.literals) {
            literal.var.0 -= u32::from(literal.var.index() > gone);
        }
        Formula { names: self.names.iter().flatten().cloned().collect(), clauses }
    }

    fn patched(
        &self,
        text: &str,
        old: &Formula,
        source: &Source,
        spelling: &Spelling,
    ) -> Option<String> {
        let typed = |span: &Option<Span>, default| span.clone().map_or(default, |span| &text[span]);
        let (not, or) = (typed(&spelling.not, "!"), typed(&spelling.or, "|"));
        let and = typed(&spelling.joints.first().cloned(), "&");
        let is_renamed = |var: Var| self.names[var.index()].as_ref() != old.names.get(var.index());
        let name = |var: Var| {
            let first = spelling.names.iter().find(|it| it.0 == var).filter(|_| !is_renamed(var));
            first.map_or(self.names[var.index()].as_deref().unwrap_or_default(), |it| {
                &text[it.1.clone()]
            })
        };
        let spell = |Literal { var, negated }| match (negated, not) {
            (false, _) => name(var).to_owned(),
            (true, r"\bar" | r"\overline") => format!("{not}{{{}}}", name(var)),
            (true, _) if not.ends_with(char::is_alphabetic) => format!("{not} {}", name(var)),
            (true, _) => format!("{not}{}", name(var)),
        };
        let slot_text = |slot: &[Clause]| {
            slot.iter()
                .map(|it| spelt_clause(it, or, &spell))
                .collect::<Vec<_>>()
                .join(&format!(" {and} "))
        };

        let mut patches: Vec<(Span, String)> = Vec::new();
        for ((slot, before), span) in self.slots.iter().zip(&old.clauses).zip(&source.clauses) {
            if slot.is_empty() {
                patches.push((with_joint(text, span, spelling), String::new()));
            } else if slot != std::slice::from_ref(before) {
                patches.push((span.clone(), slot_text(slot)));
            }
        }
        let mut in_use = vec![false; self.names.len()];
        self.slots
            .iter()
            .flatten()
            .flat_map(|it| &it.literals)
            .for_each(|it| in_use[it.var.index()] = true);
        let unused = (0..self.names.len()).filter(|&var| !in_use[var] && self.names[var].is_some());
        let mut declared =
            declaration(&unused.map(|var| name(Var(var as u32))).collect::<Vec<_>>());
        for span in &spelling.declarations {
            patches.push(match declared.take() {
                Some(declared) => (span.clone(), declared),
                None => (with_joint(text, span, spelling), String::new()),
            });
        }
        for (var, span) in spelling.names.iter().filter(|it| is_renamed(it.0)) {
            if !patches.iter().any(|(patched, _)| patched.contains(&span.start)) {
                patches.push((span.clone(), name(*var).to_owned()));
            }
        }
        let added = slot_text(&self.slots[old.clauses.len()..].concat());
        if !added.is_empty() {
            let end = source.clauses.last().map_or(text.len(), |last| last.end);
            let joint = match (source.clauses.len(), spelling.joints.is_empty()) {
                (0, _) if text.is_empty() || text.ends_with('\n') => String::new(),
                (1, _) if text[..end].ends_with(')') => format!(" {and} "),
                (0, _) | (_, true) => "\n".into(),
                _ => format!(" {and} "),
            };
            patches.push((end..end, joint + &added));
        }

        let mut result = splice(text, patches)?;
        if let Some(declared) = declared {
            result += if result.is_empty() || result.ends_with('\n') { "" } else { "\n" };
            result += &declared;
        }
        Some(result).filter(|result| comments(result).eq(comments(text)))
    }
}

/// A constraint's span, widened to take in the "and" or the line break that goes with it.
fn with_joint(text: &str, span: &Span, spelling: &Spelling) -> Span {
    let (before, after) =
        (text[..span.start].trim_end().len(), text.len() - text[span.end..].trim_start().len());
    if let Some(joint) = spelling.joints.iter().find(|joint| joint.end == before) {
        text[..joint.start].trim_end_matches(' ').len()..span.end
    } else if let Some(joint) = spelling.joints.iter().find(|joint| joint.start == after) {
        span.start..text.len() - text[joint.end..].trim_start().len()
    } else if text[span.end..].starts_with('\n') {
        span.start..span.end + 1
    } else {
        span.start - usize::from(span.end == text.len() && text[..span.start].ends_with('\n'))
            ..span.end
    }
}

/// `None` if two patches overlap.
fn splice(text: &str, mut patches: Vec<(Span, String)>) -> Option<String> {
    let (mut result, mut copied) = (String::new(), 0);
    while let Some(first) =
        (0..patches.len()).min_by_key(|&it| (patches[it].0.start, patches[it].0.end))
    {
        let (span, replacement) = patches.swap_remove(first);
        result += text.get(copied..span.start)?;
        result += &replacement;
        copied = span.end;
    }
    Some(result + &text[copied..])
}

fn comments(text: &str) -> impl Iterator<Item = &str> {
    text.lines().filter_map(|line| Some(&line[line.find('#')?..]))
}

/// What must survive a round trip. Variables are numbered by first use, so their order may change.
fn essence(formula: &Formula) -> (usize, Vec<String>) {
    (
        formula.names.len(),
        formula.clauses.iter().map(|clause| print_clause(formula, clause)).collect(),
    )
}
