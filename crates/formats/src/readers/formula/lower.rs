//! Turns constraints into clauses. A plain disjunction or a call is one clause as it stands, any
//! other constraint on up to four variables is one table, and a larger one is split.
//!
//! A helper variable always equals the part that it stands for, so splitting keeps the count of models.

use oit_core::circuit::Circuit;
use oit_core::families::Table;
use oit_core::truth_table::tabulate;
use oit_core::words::counted;
use oit_core::{Clause, ClauseKind, Formula, Literal, TooLarge, Var, limits};

use super::expr::{Connective, Expr, Node};
use super::parser::Parser;
use super::variables::Variables;
use crate::readers::source::Source;
use crate::text::diagnostic::{Diagnostic, Span, over_limit};

const MOST_IN_TABLE: usize = 4;

#[derive(Default)]
pub struct Lowering {
    clauses: Vec<Clause>,
    source: Source,
    first_split: Option<Span>,
}

impl Lowering {
    /// Adds the clauses of each constraint that `expr` joins by "and".
    pub fn constraints(&mut self, expr: Expr, parser: &mut Parser) -> Result<(), Diagnostic> {
        match expr.node {
            Node::Chain(Connective::And, parts, joints) if !expr.negated => {
                parser.spelling.joints.extend(joints);
                for part in parts {
                    self.constraints(part, parser)?;
                }
                Ok(())
            }
            _ => {
                let variables = &mut parser.variables;
                let mut constraint =
                    Constraint { lowering: self, variables, span: expr.span.clone() };
                let outcome = constraint.require(&expr);
                outcome.map_err(|error| Diagnostic::at(parser.text, expr.span, error.reason))
            }
        }
    }

    pub fn finish(mut self, parser: Parser, warnings: &mut Vec<Diagnostic>) -> (Formula, Source) {
        if let Some(truth) = parser.variables.truth {
            let span = self.source.clauses.last().cloned().unwrap_or_default();
            self.source.derived.push(self.clauses.len());
            self.source.edges.push(span.clone());
            self.source.clauses.push(span);
            self.clauses.push(Clause::sat(vec![truth.positive()]));
        }
        if let Some(span) = self.first_split {
            let helpers = counted(parser.variables.count_helpers(), "helper variable");
            let message =
                format!("A constraint on more than four variables is split. This adds {helpers}.");
            warnings.push(Diagnostic::at(parser.text, span, message));
        }
        self.source.spelling = Some(Box::new(parser.spelling));
        (Formula { names: parser.variables.into_names(), clauses: self.clauses }, self.source)
    }
}

/// One constraint while it is being turned into clauses.
struct Constraint<'a> {
    lowering: &'a mut Lowering,
    variables: &'a mut Variables,
    span: Span,
}

impl Constraint<'_> {
    fn require(&mut self, expr: &Expr) -> Result<(), TooLarge> {
        match (&expr.node, expr.negated) {
            (Node::Declaration, false) => return Ok(()),
            (Node::Call(clause, spans), false) => return self.push(clause.clone(), spans),
            _ => {}
        }
        let mut plain = Literals::default();
        if plain.add_disjuncts(expr) {
            return self.push(Clause::sat(plain.literals), &plain.spans);
        }
        if let Some(inputs) = Literals::variables_of(expr, MOST_IN_TABLE) {
            let table = tabulate(inputs.literals.len(), |values| inputs.evaluate(expr, values));
            return self.push(table_clause(table, inputs.literals), &inputs.spans);
        }
        self.lowering.first_split.get_or_insert(expr.span.clone());
        let literals = match &expr.node {
            Node::Chain(connective @ (Connective::Or | Connective::Implies), parts, _)
                if !expr.negated =>
            {
                self.operands(*connective, parts)?
            }
            _ => vec![self.define(expr)?],
        };
        self.lowering.source.derived.push(self.lowering.clauses.len());
        self.push(Clause::sat(literals), &[])
    }

    /// A literal that equals `expr`.
    fn define(&mut self, expr: &Expr) -> Result<Literal, TooLarge> {
        if let Some(literal) = expr.literal() {
            return Ok(literal);
        }
        if let Some(inputs) = Literals::variables_of(expr, MOST_IN_TABLE - 1) {
            return self.gate(&inputs.literals, &|values| inputs.evaluate(expr, values));
        }
        let literal = match &expr.node {
            Node::Chain(connective, parts, _) => {
                let operands = self.operands(*connective, parts)?;
                match connective {
                    Connective::Implies => self.any(operands)?,
                    Connective::Alike => !ClauseKind::NAE.define(&operands, self)?,
                    _ => self.fold(operands, &|values| connective.apply(values))?,
                }
            }
            Node::Call(clause, _) => clause.kind.define(&clause.literals, self)?,
            Node::Var(_) | Node::Declaration => self.constant(true)?,
        };
        Ok(if expr.negated { !literal } else { literal })
    }

    /// A literal for each part. An implication's premises are negated, which makes it an "or".
    fn operands(
        &mut self,
        connective: Connective,
        parts: &[Expr],
    ) -> Result<Vec<Literal>, TooLarge> {
        let mut literals = Vec::new();
        for (place, part) in parts.iter().enumerate() {
            let literal = self.define(part)?;
            let is_premise = connective == Connective::Implies && place + 1 < parts.len();
            literals.push(if is_premise { !literal } else { literal });
        }
        Ok(literals)
    }

    /// Edges that have no span of their own point at the whole constraint.
    fn push(&mut self, clause: Clause, spans: &[Span]) -> Result<(), TooLarge> {
        let Lowering { clauses, source, .. } = self.lowering;
        let spans = spans.iter().chain(std::iter::repeat(&self.span)).cloned();
        source.edges.extend(spans.take(clause.literals.len().max(1)));
        source.clauses.push(self.span.clone());
        clauses.push(clause);
        if source.edges.len() > limits::LITERALS {
            return Err(TooLarge::new(over_limit("literal occurrences", limits::LITERALS)));
        }
        Ok(())
    }
}

impl Circuit for Constraint<'_> {
    fn gate(
        &mut self,
        inputs: &[Literal],
        output: &dyn Fn(&[bool]) -> bool,
    ) -> Result<Literal, TooLarge> {
        let helper = self.variables.helper().positive();
        let table = tabulate(inputs.len() + 1, |values| values[0] == output(&values[1..]));
        self.push(table_clause(table, [&[helper], inputs].concat()), &[])?;
        Ok(helper)
    }
}

fn table_clause(table: u64, literals: Vec<Literal>) -> Clause {
    Clause { kind: Table(table as u16).into(), literals }
}

/// Literals gathered from a tree, and where each stands.
#[derive(Default)]
struct Literals {
    literals: Vec<Literal>,
    spans: Vec<Span>,
}

impl Literals {
    /// Each variable once, unless there are more than `most`.
    fn variables_of(expr: &Expr, most: usize) -> Option<Self> {
        let mut found = Self::default();
        found.add_variables(expr, most).then_some(found)
    }

    /// Returns whether `expr` is nothing but a disjunction of literals.
    fn add_disjuncts(&mut self, expr: &Expr) -> bool {
        match (&expr.node, expr.literal()) {
            (Node::Chain(Connective::Or, parts, _), _) if !expr.negated => {
                parts.iter().all(|part| self.add_disjuncts(part))
            }
            (_, Some(literal)) => {
                self.add(literal, &expr.span);
                true
            }
            _ => false,
        }
    }

    /// Stops, and returns false, once there are more than `most`.
    fn add_variables(&mut self, expr: &Expr, most: usize) -> bool {
        let mut meet = |var: Var, span: &Span| {
            if !self.literals.contains(&var.positive()) {
                self.add(var.positive(), span);
            }
            self.literals.len() <= most
        };
        match &expr.node {
            Node::Var(var) => meet(*var, &expr.span),
            Node::Call(clause, spans) => {
                clause.literals.iter().zip(spans).all(|(literal, span)| meet(literal.var, span))
            }
            Node::Chain(_, parts, _) => parts.iter().all(|part| self.add_variables(part, most)),
            Node::Declaration => true,
        }
    }

    fn add(&mut self, literal: Literal, span: &Span) {
        self.literals.push(literal);
        self.spans.push(span.clone());
    }

    /// The value of `expr` when these variables have `values`.
    fn evaluate(&self, expr: &Expr, values: &[bool]) -> bool {
        expr.evaluate(&|var| {
            self.literals.iter().zip(values).any(|(literal, &value)| literal.var == var && value)
        })
    }
}
