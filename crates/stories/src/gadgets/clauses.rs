//! Single clauses, as menus offer them and captions describe them.

use oit_core::families::Form;
use oit_core::rules::Rule;
use oit_core::{Clause, ClauseKind, Formula};
use oit_formats::readers::formula;

/// A clause on the letters a, b, c and so on, as it is typed.
pub fn spell(clause: &Clause) -> String {
    formula::print_clause(
        &Formula { names: ('a'..='z').map(String::from).collect(), clauses: Vec::new() },
        clause,
    )
}

/// A typical clause of this form, as near to `arity` as it allows.
pub fn family_member(form: &Form, arity: usize) -> Clause {
    let (kind, arity) = ClauseKind::sample(form, arity).unwrap_or((ClauseKind::SAT, arity));
    Clause::positive(kind, arity)
}

/// The forms that a menu offers for a clause of this kind, and the position of its own.
pub fn forms_beside(kind: &ClauseKind) -> (Vec<&'static Form>, usize) {
    let own = kind.call().form.name;
    let forms: Vec<&Form> =
        ClauseKind::forms().filter(|form| form.is_offered || form.name == own).collect();
    let position = forms.iter().position(|form| form.name == own).unwrap_or(0);
    (forms, position)
}

pub fn describe_rule(rule: Rule, name: &dyn Fn(usize) -> String) -> String {
    let what = match rule {
        Rule::NeverTrue => "it is never true".into(),
        Rule::AlwaysTrue => "it is always true".into(),
        Rule::Ignores(place) => format!("it ignores {}", name(place)),
        Rule::Forces(place, value) => format!("it forces {} to be {value}", name(place)),
        Rule::Ties { earlier, later, opposite } => format!(
            "it makes {} {} {}",
            name(later),
            if opposite { "the opposite of" } else { "equal to" },
            name(earlier)
        ),
    };
    format!("Rule {}: {what}", rule.number())
}
