//! Any formula to one whose clauses are all plain, and none empty. Helper variables come after the
//! formula's own, and each is a function of earlier ones.

use std::collections::BTreeSet;

use crate::bits::assignments;
use crate::circuit::Circuit;
use crate::words::grouped;
use crate::{Clause, ClauseKind, Formula, Literal, Reduction, TooLarge, Var, limits};

#[derive(Debug)]
pub struct FormulaToPlain {
    formula: Formula,
    helpers: Vec<Helper>,
    literals: usize,
}

#[derive(Debug)]
struct Helper {
    inputs: Vec<Literal>,
    /// The values of the inputs for which it is true.
    true_rows: Vec<Vec<bool>>,
}

impl Reduction for FormulaToPlain {
    type From = Formula;
    type To = Formula;

    fn new(source: &Formula) -> Result<Self, TooLarge> {
        Self::with_longest(source, usize::MAX)
    }

    fn target(&self) -> &Formula {
        &self.formula
    }

    fn forward(&self, assignment: &Vec<bool>) -> Vec<bool> {
        let mut values = assignment.clone();
        for Helper { inputs, true_rows } in &self.helpers {
            let row: Vec<bool> = inputs.iter().map(|input| input.value(&values)).collect();
            values.push(true_rows.contains(&row));
        }
        values
    }

    fn back(&self, assignment: &Vec<bool>) -> Vec<bool> {
        assignment[..assignment.len() - self.helpers.len()].to_vec()
    }
}

impl FormulaToPlain {
    /// Also cuts clauses to `longest` literals, which is at least 3, with a helper for each cut.
    pub fn with_longest(source: &Formula, longest: usize) -> Result<Self, TooLarge> {
        let formula = Formula { names: source.names.clone(), clauses: Vec::new() };
        let mut plain = Self { formula, helpers: Vec::new(), literals: 0 };
        for clause in &source.clauses {
            plain.add(clause)?;
        }
        for clause in std::mem::take(&mut plain.formula.clauses) {
            plain.add_in_pieces(&clause.literals, longest);
        }
        let taken: BTreeSet<&String> = source.names.iter().collect();
        let free = (1..).map(|number| format!("h{number}")).filter(|name| !taken.contains(name));
        plain.formula.names.extend(free.take(plain.helpers.len()));
        Ok(plain)
    }

    fn add(&mut self, Clause { kind, literals }: &Clause) -> Result<(), TooLarge> {
        if literals.is_empty() && !kind.accepts(&[]) {
            let helper = self.helper(Vec::new(), Vec::new());
            self.push(vec![helper])?;
            self.push(vec![!helper])
        } else if literals.is_empty() {
            Ok(())
        } else if *kind == ClauseKind::SAT {
            self.push(literals.clone())
        } else if *kind == ClauseKind::NAE {
            self.push(literals.clone())?;
            self.push(literals.iter().map(|&literal| !literal).collect())
        } else if literals.len() <= 4 {
            self.rule_out(literals, &|values| !kind.accepts(values))
        } else {
            let holds = kind.define(literals, self)?;
            self.push(vec![holds])
        }
    }

    /// A clause for each row of values that is forbidden.
    fn rule_out(
        &mut self,
        literals: &[Literal],
        is_forbidden: &dyn Fn(&[bool]) -> bool,
    ) -> Result<(), TooLarge> {
        for row in assignments(literals.len()).filter(|row| is_forbidden(row)) {
            let departure =
                |(&literal, value): (&Literal, bool)| if value { !literal } else { literal };
            self.push(literals.iter().zip(row).map(departure).collect())?;
        }
        Ok(())
    }

    /// Each cut's helper is true while no literal before it is, and so passes the duty on.
    fn add_in_pieces(&mut self, literals: &[Literal], longest: usize) {
        let mut piece = Vec::new();
        for (place, &literal) in literals.iter().enumerate() {
            if piece.len() + 1 == longest && place + 1 < literals.len() {
                let helper = self.helper(piece.clone(), vec![vec![false; piece.len()]]);
                piece.push(helper);
                self.formula
                    .clauses
                    .push(Clause::sat(std::mem::replace(&mut piece, vec![!helper])));
            }
            piece.push(literal);
        }
        self.formula.clauses.push(Clause::sat(piece));
    }

    fn helper(&mut self, inputs: Vec<Literal>, true_rows: Vec<Vec<bool>>) -> Literal {
        self.helpers.push(Helper { inputs, true_rows });
        Var((self.formula.names.len() + self.helpers.len() - 1) as u32).positive()
    }

    fn push(&mut self, literals: Vec<Literal>) -> Result<(), TooLarge> {
        self.literals += literals.len();
        if self.literals > MOST_LITERALS {
            return Err(TooLarge::new(format!(
                "In plain clauses, this formula passes the limit of {} literal occurrences.",
                grouped(MOST_LITERALS)
            )));
        }
        self.formula.clauses.push(Clause::sat(literals));
        Ok(())
    }
}

/// Room for the largest input of NAE clauses, each of which becomes two.
const MOST_LITERALS: usize = 2 * limits::LITERALS;

impl Circuit for FormulaToPlain {
    fn gate(
        &mut self,
        inputs: &[Literal],
        output: &dyn Fn(&[bool]) -> bool,
    ) -> Result<Literal, TooLarge> {
        let true_rows = assignments(inputs.len()).filter(|row| output(row)).collect();
        let helper = self.helper(inputs.to_vec(), true_rows);
        self.rule_out(&[&[helper], inputs].concat(), &|row| row[0] != output(&row[1..]))?;
        Ok(helper)
    }
}
