//! Clauses back to text.

use oit_core::{Clause, ClauseKind, Formula, Literal};

/// The whole formula, on one line if it is short and otherwise a clause a line.
pub fn print(formula: &Formula) -> String {
    let mut parts: Vec<String> =
        formula.clauses.iter().map(|it| print_clause(formula, it)).collect();
    let mut used = vec![false; formula.names.len()];
    formula.clauses.iter().flat_map(|it| &it.literals).for_each(|it| used[it.var.index()] = true);
    let unused: Vec<&str> =
        formula.vars().filter(|var| !used[var.index()]).map(|it| formula.name(it)).collect();
    parts.extend(declaration(&unused));
    let is_short = parts.iter().map(String::len).sum::<usize>() <= 40;
    parts.join(if is_short { " & " } else { "\n" })
}

pub fn print_clause(formula: &Formula, clause: &Clause) -> String {
    let spell =
        |it: Literal| format!("{}{}", if it.negated { "!" } else { "" }, formula.name(it.var));
    spelt_clause(clause, "|", &spell)
}

pub(super) fn declaration(names: &[&str]) -> Option<String> {
    (!names.is_empty()).then(|| format!("vars({})", names.join(", ")))
}

pub(super) fn spelt_clause(clause: &Clause, or: &str, spell: &dyn Fn(Literal) -> String) -> String {
    let literals: Vec<String> = clause.literals.iter().copied().map(spell).collect();
    let call = clause.kind.call();
    if call.form.name == ClauseKind::SAT.call().form.name {
        format!("({})", literals.join(&format!(" {or} ")))
    } else {
        call.spell(&literals)
    }
}
