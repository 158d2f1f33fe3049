//! What a gesture on the drawing does to the formula.

mod patch;

use oit_core::words::quoted;
use oit_core::{Clause, ClauseKind, Formula, Var};

use self::patch::Revision;
use crate::readers::formula::read;
use crate::readers::source::Source;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    AddVariable(String),
    Rename(Var, String),
    RemoveVariable(Var),
    AddClause,
    RemoveClause(usize),
    /// Gives a clause another kind, by the name and numbers that it would be typed with.
    Retype {
        clause: usize,
        name: String,
        numbers: String,
    },
    /// Puts any number of clauses in the place of one.
    Replace(usize, Vec<Clause>),
    Connect(Var, usize),
    Negate {
        clause: usize,
        place: usize,
    },
    Disconnect {
        clause: usize,
        place: usize,
    },
}

impl Edit {
    /// The text after this edit, changed no more than it must be, or why the edit cannot be made.
    pub fn apply(&self, text: &str, formula: &Formula, source: &Source) -> Result<String, String> {
        let mut names: Vec<Option<String>> = formula.names.iter().cloned().map(Some).collect();
        let mut slots: Vec<Vec<Clause>> =
            formula.clauses.iter().map(|clause| vec![clause.clone()]).collect();
        match self {
            Self::AddVariable(name) => names.push(Some(free_name(formula, name, None)?)),
            Self::Rename(var, name) => {
                names[var.index()] = Some(free_name(formula, name, Some(*var))?)
            }
            Self::RemoveVariable(var) => {
                names[var.index()] = None;
                for clause in slots.iter_mut().flatten() {
                    while let Some(place) =
                        clause.literals.iter().position(|literal| literal.var == *var)
                    {
                        disconnect(clause, place)?;
                    }
                }
            }
            Self::AddClause => slots.push(vec![Clause::sat(Vec::new())]),
            Self::RemoveClause(clause) => slots[*clause].clear(),
            Self::Retype { clause, name, numbers } => {
                slots[*clause][0].kind =
                    kind_of(name, numbers, formula.clauses[*clause].literals.len())?;
            }
            Self::Replace(clause, clauses) => slots[*clause].clone_from(clauses),
            Self::Connect(var, clause) => connect(&mut slots[*clause][0], *var)?,
            Self::Negate { clause, place } => slots[*clause][0].literals[*place].negated ^= true,
            Self::Disconnect { clause, place } => disconnect(&mut slots[*clause][0], *place)?,
        }
        Ok(Revision { names, slots }.write(text, formula, source))
    }
}

fn free_name(formula: &Formula, typed: &str, owner: Option<Var>) -> Result<String, String> {
    let invalid = || {
        format!(
            "{} cannot be a name. Use letters, digits and _, and no word such as “or”.",
            quoted(typed)
        )
    };
    let name = plain_name(typed).ok_or_else(invalid)?;
    match formula.vars().find(|&var| formula.name(var) == name && Some(var) != owner) {
        Some(_) => Err(format!("Another variable is already called {}.", quoted(&name))),
        None => Ok(name),
    }
}

/// The plain spelling of `typed`, if it reads as one variable and nothing else.
fn plain_name(typed: &str) -> Option<String> {
    let (mut formula, source) = read(&format!("vars({})", typed.trim()), &mut Vec::new()).ok()?;
    let [occurrence] = &source.spelling?.names[..] else { return None };
    let is_whole = occurrence.span.len() == typed.trim().len() && !occurrence.is_barred;
    formula.names.pop().filter(|_| is_whole)
}

fn kind_of(name: &str, numbers: &str, arity: usize) -> Result<ClauseKind, String> {
    let form =
        ClauseKind::form(name).ok_or_else(|| format!("{} is no kind of clause.", quoted(name)))?;
    ClauseKind::typed(form, numbers, arity)
        .map_err(|cause| format!("{cause}, as in {}.", form.example))
}

fn connect(clause: &mut Clause, var: Var) -> Result<(), String> {
    if !clause.kind.add_literal(clause.literals.len()) {
        return Err(fixed_length(&clause.kind));
    }
    clause.literals.push(var.positive());
    Ok(())
}

fn disconnect(clause: &mut Clause, place: usize) -> Result<(), String> {
    if !clause.kind.remove_literal(clause.literals.len(), place) {
        return Err(fixed_length(&clause.kind));
    }
    clause.literals.remove(place);
    Ok(())
}

fn fixed_length(kind: &ClauseKind) -> String {
    format!(
        "This {} clause cannot gain or lose one edge. Make it SAT, change its edges, and switch \
         back.",
        kind.badge()
    )
}
