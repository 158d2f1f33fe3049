//! Warnings about a formula that was read without fault, but may have been meant otherwise.

use std::collections::BTreeSet;

use oit_core::Var;
use oit_core::unicode::Form;
use oit_core::words::quoted;

use super::name::{self, BARS};
use super::parser::Parser;
use super::token::Operator;
use crate::readers::source::Occurrence;
use crate::text::diagnostic::{Diagnostic, Span, TextEdit};

/// No name in `declared` is in doubt.
pub fn find(
    parser: &Parser,
    declared: &BTreeSet<String>,
) -> impl Iterator<Item = Diagnostic> + use<> {
    let doubts = Doubts { parser, declared };
    let all = [
        doubts.bar(),
        doubts.idle_bar(),
        doubts.variant_letter(),
        doubts.superscript(),
        doubts.truth_letter(),
        doubts.letter_v(),
        doubts.product(),
        doubts.tight_operator(),
        doubts.tuple(),
    ];
    all.into_iter().flatten()
}

struct Doubts<'a> {
    parser: &'a Parser<'a>,
    declared: &'a BTreeSet<String>,
}

impl Doubts<'_> {
    fn bar(&self) -> Option<Diagnostic> {
        let barred = self.occurrences().find(|occurrence| occurrence.is_barred)?;
        let rest = format!("is read as “not {}”.", self.parser.variables.name(barred.var));
        Some(self.about(&barred.span, &rest).affecting_answer())
    }

    /// A bar over a longer name, beside the same name without it.
    fn idle_bar(&self) -> Option<Diagnostic> {
        let unbarred = |name: &str| Form::Nfc.of(&Form::Nfd.of(name).replace(BARS, ""));
        let found = self.named(|name| {
            !name.is_ascii()
                && Form::Nfd.of(name).contains(BARS)
                && self.parser.variables.has(&unbarred(name))
        });
        let rest =
            "is a name of its own, as a bar negates only one letter. Write ! before a longer name.";
        let edits = self.rewriting(&found, |name| format!("¬{}", unbarred(name)));
        Some(self.about(&found.first()?.span, rest).or_read("Read the bar as “not”", edits))
    }

    fn variant_letter(&self) -> Option<Diagnostic> {
        let variant = self.occurrences().find(|occurrence| {
            let typed = self.typed(&occurrence.span);
            !typed.is_ascii()
                && (typed.contains(name::is_styled)
                    || !occurrence.is_barred && Form::Nfc.of(typed) != typed)
        })?;
        let plain = quoted(self.parser.variables.name(variant.var));
        Some(self.about(&variant.span, &format!("is read as {plain}, in ordinary letters.")))
    }

    fn superscript(&self) -> Option<Diagnostic> {
        let carets: Vec<Span> = (self.occurrences())
            .filter_map(|occurrence| {
                let at = occurrence.span.start + self.typed(&occurrence.span).find('^')?;
                Some(at..at + 1)
            })
            .collect();
        let edits = carets.iter().map(|caret| TextEdit::new(caret.clone(), " xor ")).collect();
        let rest = "is read as a superscript in a name. For “xor”, put spaces round it.";
        Some(self.about(carets.first()?, rest).or_read("Read ^ as “xor”", edits))
    }

    /// `T` and `F`, unless they go on with the alphabet.
    fn truth_letter(&self) -> Option<Diagnostic> {
        let has = |name| self.parser.variables.has(name);
        let found = self.named(|name| match name {
            "T" => !has("S") && !has("U"),
            "F" => !has("E") && !has("G"),
            _ => false,
        });
        let constant = |name: &str| if name == "T" { "⊤".into() } else { "⊥".into() };
        let rest = "is read as a variable. Write true or false for a constant.";
        let warning = self.about(&found.first()?.span, rest);
        Some(warning.or_read("Read it as a constant", self.rewriting(&found, constant)))
    }

    fn letter_v(&self) -> Option<Diagnostic> {
        let found = self.named(|name| {
            let is_part = |part: &str| {
                name::is_one_letter(part)
                    && (part.starts_with(char::is_uppercase)
                        || part.starts_with(['p', 'q', 'r'])
                        || self.parser.variables.has(part))
            };
            name.contains('v') && name.split('v').all(is_part)
        });
        let edits = self.rewriting(&found, |name| name.replace('v', " | "));
        let warning = self.about(&found.first()?.span, "is read as one name. Write | for “or”.");
        Some(warning.or_read("Read v as “or”", edits))
    }

    /// `AB` and `x1x2`, and `ab` beside `a`.
    fn product(&self) -> Option<Diagnostic> {
        let found = self.named(|name| {
            let Some(letters) = name::factors(name).filter(|letters| letters.len() > 1) else {
                return false;
            };
            let known = letters.iter().filter(|letter| self.parser.variables.has(letter)).count();
            let is_in_order = letters.is_sorted_by(|left, right| left < right);
            let is_capitals = letters.iter().all(|letter| letter.starts_with(char::is_uppercase));
            let is_indexed = letters.iter().all(|letter| letter.chars().count() > 1);
            let is_alike =
                letters.iter().all(|letter| letter.chars().next() == name.chars().next());
            !name.contains('v')
                && (known == letters.len()
                    || is_in_order && (is_capitals || known > 0 || is_indexed && is_alike))
        });
        let edits =
            self.rewriting(&found, |name| name::factors(name).unwrap_or_default().join(" & "));
        let rest = "is read as one name. For a product, write & between its letters.";
        Some(self.about(&found.first()?.span, rest).or_read("Read it as a product", edits))
    }

    /// Languages agree that `==` binds tighter than `&&`, but not on `&`.
    fn tight_operator(&self) -> Option<Diagnostic> {
        let joints = &self.parser.tight_joints;
        let first = joints.first()?;
        if ["&&", "||", " and ", " or "].iter().any(|sign| self.parser.text.contains(sign))
            && matches!(self.typed(&first.span), "==" | "!=")
        {
            return None;
        }
        let loose = |operator| match operator {
            Operator::Unequal => "↮",
            Operator::TightImplies => "->",
            Operator::TightImpliedBy => "<-",
            _ => "<->",
        };
        let edits =
            joints.iter().map(|joint| TextEdit::new(joint.span.clone(), loose(joint.operator)));
        let rest = "is taken before “and” and “or”. Add brackets to say otherwise.";
        Some(self.about(&first.span, rest).or_read("Take it last", edits.collect()))
    }

    fn tuple(&self) -> Option<Diagnostic> {
        let commas = &self.parser.tuple_commas;
        let edits = commas.iter().map(|comma| TextEdit::new(comma.clone(), " &")).collect();
        let warning = self.about(commas.first()?, "between literals in brackets is read as “or”.");
        Some(warning.or_read("Read it as “and”", edits))
    }

    fn occurrences(&self) -> impl Iterator<Item = &Occurrence> {
        self.parser.spelling.names.iter()
    }

    /// The occurrences of each undeclared variable whose name is doubtful.
    fn named(&self, is_doubtful: impl Fn(&str) -> bool) -> Vec<&Occurrence> {
        let doubtful: BTreeSet<Var> = (self.parser.variables.named())
            .filter(|(name, _)| is_doubtful(name) && !self.declared.contains(*name))
            .map(|(_, var)| var)
            .collect();
        self.occurrences().filter(|occurrence| doubtful.contains(&occurrence.var)).collect()
    }

    fn rewriting(
        &self,
        occurrences: &[&Occurrence],
        rewrite: impl Fn(&str) -> String,
    ) -> Vec<TextEdit> {
        let edit = |occurrence: &&Occurrence| {
            let not = if occurrence.is_barred { "¬" } else { "" };
            let name = rewrite(self.parser.variables.name(occurrence.var));
            TextEdit::new(occurrence.span.clone(), format!("{not}{name}"))
        };
        occurrences.iter().map(edit).collect()
    }

    fn typed(&self, span: &Span) -> &str {
        &self.parser.text[span.clone()]
    }

    fn about(&self, span: &Span, rest: &str) -> Diagnostic {
        Diagnostic::at(
            self.parser.text,
            span.clone(),
            format!("{} {rest}", quoted(self.typed(span))),
        )
    }
}
