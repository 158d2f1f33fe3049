//! "Exactly one of each group", for SAT solvers and for integer programming. Both a matrix and its
//! triples are such a problem.

use std::io::{self, Write};

use oit_core::Lists;

use super::target::write_joined;

/// A longer group is encoded with a ladder of new variables, which takes linear space.
const LONGEST_PAIRWISE: usize = 64;
const TERMS_PER_LINE: usize = 12;

/// `literal` gives each member's literal, among the first `variables` variables.
pub fn dimacs(
    out: &mut dyn Write,
    variables: usize,
    groups: &Lists,
    literal: impl Fn(u32) -> i64,
) -> io::Result<()> {
    let (mut rungs, mut clauses) = (0, 0);
    for group in 0..groups.count() {
        let length = groups.get(group).len();
        if length <= LONGEST_PAIRWISE {
            clauses += 1 + (length * length.saturating_sub(1) / 2) as u64;
        } else {
            rungs += length;
            clauses += 3 * length as u64 - 1;
        }
    }
    writeln!(out, "p cnf {} {clauses}", variables + rungs)?;

    let mut next_variable = variables + 1;
    for group in 0..groups.count() {
        let literals: Vec<i64> = groups.get(group).iter().map(|&member| literal(member)).collect();
        write_joined(out, literals.iter().chain([&0]), " ")?;
        writeln!(out)?;
        if literals.len() <= LONGEST_PAIRWISE {
            at_most_one_pairwise(out, &literals)?;
        } else {
            at_most_one_by_ladder(out, &literals, next_variable)?;
            next_variable += literals.len();
        }
    }
    Ok(())
}

/// These clauses are nearly all of a large file, so each number is formatted only once.
fn at_most_one_pairwise(out: &mut dyn Write, literals: &[i64]) -> io::Result<()> {
    let negations: Vec<String> = literals.iter().map(|literal| format!("{} ", -literal)).collect();
    let mut clauses = String::new();
    for (place, second) in negations.iter().enumerate() {
        for first in &negations[..place] {
            clauses.extend([first, second, "0\n"]);
        }
    }
    out.write_all(clauses.as_bytes())
}

/// Each rung is true if its literal or an earlier one is.
fn at_most_one_by_ladder(
    out: &mut dyn Write,
    literals: &[i64],
    first_rung: usize,
) -> io::Result<()> {
    for (rung, literal) in (first_rung..).zip(literals) {
        writeln!(out, "{} {rung} 0", -literal)?;
        if rung > first_rung {
            writeln!(out, "-{} {rung} 0", rung - 1)?;
            writeln!(out, "-{} {} 0", rung - 1, -literal)?;
        }
    }
    Ok(())
}

/// CPLEX's LP format. `none` is fixed at 0, and stands in wherever a sum would be empty.
pub fn lp(
    out: &mut dyn Write,
    variables: usize,
    groups: &Lists,
    name: impl Fn(u32) -> String,
) -> io::Result<()> {
    writeln!(out, "Minimize\n obj: none\nSubject To\n fixed: none = 0")?;
    for group in 0..groups.count() {
        write!(out, " g{}: ", group + 1)?;
        let members = groups.get(group);
        if members.is_empty() {
            write!(out, "none")?;
        }
        for (place, &member) in members.iter().enumerate() {
            let before = match place {
                0 => "",
                _ if place.is_multiple_of(TERMS_PER_LINE) => "\n  + ",
                _ => " + ",
            };
            write!(out, "{before}{}", name(member))?;
        }
        writeln!(out, " = 1")?;
    }
    writeln!(out, "Binary")?;
    for variable in 0..variables as u32 {
        writeln!(out, " {}", name(variable))?;
    }
    writeln!(out, "End")
}

/// The pseudo-Boolean format, with one equation for each group. It keeps to the oldest dialect, which
/// every solver loads: two fields in the header, and 1 − x for a negated variable.
pub fn opb(
    out: &mut dyn Write,
    variables: usize,
    groups: &Lists,
    literal: impl Fn(u32) -> i64,
) -> io::Result<()> {
    writeln!(
        out,
        "* #variable= {} #constraint= {}",
        variables.max(groups.count().min(1) as usize),
        groups.count()
    )?;
    for group in 0..groups.count() {
        if groups.get(group).is_empty() {
            write!(out, "+0 x1 ")?;
        }
        let mut sum = 1;
        for literal in groups.get(group).iter().map(|&member| literal(member)) {
            write!(out, "{:+} x{} ", literal.signum(), literal.abs())?;
            sum -= i64::from(literal < 0);
        }
        writeln!(out, "= {sum} ;")?;
    }
    Ok(())
}
