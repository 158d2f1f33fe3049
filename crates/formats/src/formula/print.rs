//! Clauses back to text.

use oit_core::formula::number_of;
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
    let (name, numbers) = call_parts(&clause.kind);
    spelt_call(name, &numbers, &literals, or)
}

pub(super) fn spelt_call(name: &str, numbers: &str, literals: &[String], or: &str) -> String {
    let halves = |at: usize| {
        let (left, right) = literals.split_at(at.min(literals.len()));
        format!("{name}({}; {})", left.join(", "), right.join(", "))
    };
    match name {
        "sat" => format!("({})", literals.join(&format!(" {or} "))),
        "nae" => format!("nae({})", literals.join(", ")),
        "distinct" => halves(literals.len() / 2),
        "adder" => halves(3),
        _ => format!("{name}({numbers}; {})", literals.join(", ")),
    }
}

/// The name that a kind is written with ("sat" if it has none), and the numbers before its `;`.
pub fn call_parts(kind: &ClauseKind) -> (&'static str, String) {
    let binary =
        |bits: &[bool]| bits.iter().map(|&bit| if bit { '1' } else { '0' }).collect::<String>();
    match kind {
        ClauseKind::Sat => ("sat", String::new()),
        ClauseKind::Nae => ("nae", String::new()),
        ClauseKind::Distinct => ("distinct", String::new()),
        ClauseKind::Adder => ("adder", String::new()),
        ClauseKind::Range { least, most } if least == most => ("exactly", least.to_string()),
        ClauseKind::Range { least, most: u32::MAX } => ("atleast", least.to_string()),
        ClauseKind::Range { least: 0, most } => ("atmost", most.to_string()),
        ClauseKind::Range { least, most } => ("between", format!("{least}, {most}")),
        ClauseKind::Except([first, second]) => {
            ("except", format!("{}, {}", binary(first), binary(second)))
        }
        ClauseKind::Threshold(digits) if digits.len() <= 64 => {
            ("leq", number_of(digits).to_string())
        }
        ClauseKind::Threshold(digits) => ("leq", format!("0b{}", binary(digits))),
        ClauseKind::Table(table) => ("table", table.to_string()),
        ClauseKind::Custom(gadget) => {
            ("gadget", gadget.to_rows().iter().map(u64::to_string).collect::<Vec<_>>().join(", "))
        }
    }
}
