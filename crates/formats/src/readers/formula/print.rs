//! Clauses back to text.

use oit_core::{Clause, ClauseKind, Formula, Literal};

/// The whole formula, on one line if it is short and otherwise a clause a line.
pub fn print(formula: &Formula) -> String {
    let mut parts: Vec<String> =
        formula.clauses.iter().map(|clause| print_clause(formula, clause)).collect();
    let mut used = vec![false; formula.names.len()];
    for literal in formula.clauses.iter().flat_map(|clause| &clause.literals) {
        used[literal.var.index()] = true;
    }
    let unused: Vec<&str> =
        formula.vars().filter(|var| !used[var.index()]).map(|var| formula.name(var)).collect();
    parts.extend(declaration(&unused));
    let is_short = parts.iter().map(String::len).sum::<usize>() <= 40;
    parts.join(if is_short { " & " } else { "\n" })
}

/// One clause, as it would be typed.
pub fn print_clause(formula: &Formula, clause: &Clause) -> String {
    let spell = |literal: Literal| {
        format!("{}{}", if literal.negated { "!" } else { "" }, formula.name(literal.var))
    };
    spelt_clause(clause, "|", &spell)
}

/// `vars(…)`, unless there are no names.
pub fn declaration(names: &[&str]) -> Option<String> {
    (!names.is_empty()).then(|| format!("vars({})", names.join(", ")))
}

/// One clause, with `or` between the literals of a plain one.
pub fn spelt_clause(clause: &Clause, or: &str, spell: &dyn Fn(Literal) -> String) -> String {
    let literals: Vec<String> = clause.literals.iter().copied().map(spell).collect();
    let call = clause.kind.call();
    if call.form.name == ClauseKind::SAT.call().form.name {
        format!("({})", literals.join(&format!(" {or} ")))
    } else {
        call.spell(&literals)
    }
}
