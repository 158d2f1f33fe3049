//! Turns constraints into clauses. A plain disjunction or a call is one clause as it stands, any
//! other constraint on up to four variables is one table, and a larger one is split.
//!
//! A helper variable always equals the part that it stands for, so splitting keeps the count of models.

use oit_core::circuit::Circuit;
use oit_core::families::Table;
use oit_core::truth_table::tabulate;
use oit_core::words::counted;
use oit_core::{Clause, Formula, Literal, TooLarge, Var, limits};

use super::Source;
use super::lexer::Operator;
use super::parser::{Expr, Node, Parser};
use crate::diagnostic::{over_limit, quoted};
use crate::{Diagnostic, Span};

#[derive(Default)]
pub struct Lowering {
    clauses: Vec<Clause>,
    source: Source,
    /// The constraint at hand.
    span: Span,
    /// The number of the next variable.
    variables: u32,
    first_split: Option<Span>,
}

impl Lowering {
    pub fn constraints(&mut self, expr: Expr, parser: &mut Parser) -> Result<(), Diagnostic> {
        if let (Node::Chain(Operator::And, ..), false) = (&expr.node, expr.negated)
            && let Node::Chain(_, parts, joints) = expr.node
        {
            parser.spelling.joints.extend(joints);
            return parts.into_iter().try_for_each(|part| self.constraints(part, parser));
        }
        self.span = expr.span.clone();
        self.variables = parser.names.len() as u32;
        let refusal =
            |error: TooLarge| Diagnostic::at(parser.text, expr.span.clone(), error.reason);
        self.require(&expr).map_err(refusal)?;
        parser.names.resize(self.variables as usize, String::new());
        Ok(())
    }

    pub fn finish(
        mut self,
        mut parser: Parser,
        warnings: &mut Vec<Diagnostic>,
    ) -> (Formula, Source) {
        let mut names = std::mem::take(&mut parser.names);
        let constants = &["true", "false", "0", "1"]
            [..if names.iter().any(|it| it.starts_with(char::is_alphabetic)) { 4 } else { 2 }];
        let looks_constant = |it: &&(Var, Span)| {
            constants.iter().any(|word| names[it.0.index()].eq_ignore_ascii_case(word))
        };
        if let Some((var, span)) = parser.spelling.names.iter().find(looks_constant) {
            warnings.push(Diagnostic::at(
                parser.text,
                span.clone(),
                format!(
                    "{} is read as a variable. There are no constants.",
                    quoted(&names[var.index()])
                ),
            ));
        }
        let free_names = (1..).map(|number| format!("h{number}")).filter(|it| !parser.has_name(it));
        let helpers = names.iter_mut().filter(|name| name.is_empty()).zip(free_names);
        let helpers = helpers.map(|(name, free)| *name = free).count();
        if let Some(span) = self.first_split {
            warnings.push(Diagnostic::at(
                parser.text,
                span,
                format!(
                    "A constraint on more than four variables is split. This adds {}.",
                    counted(helpers, "helper variable")
                ),
            ));
        }
        self.source.spelling = Some(parser.spelling);
        (Formula { names, clauses: self.clauses }, self.source)
    }

    fn require(&mut self, expr: &Expr) -> Result<(), TooLarge> {
        let mut plain = Vec::new();
        match (&expr.node, expr.negated) {
            (Node::Declaration, false) => Ok(()),
            (Node::Call(clause, spans), false) => self.push(clause.clone(), spans),
            _ if disjuncts(expr, &mut plain) => {
                let (literals, spans): (_, Vec<_>) = plain.into_iter().unzip();
                self.push(Clause::sat(literals), &spans)
            }
            _ => {
                if let Some((vars, spans)) = few_vars(expr, 4) {
                    let table = tabulate(vars.len(), |values| evaluate(expr, &vars, values));
                    return self.push(
                        table_clause(table, vars.iter().map(|var| var.positive()).collect()),
                        &spans,
                    );
                }
                self.first_split.get_or_insert(expr.span.clone());
                let literals = match &expr.node {
                    Node::Chain(operator @ (Operator::Or | Operator::Implies), parts, _)
                        if !expr.negated =>
                    {
                        self.operands(*operator, parts)?
                    }
                    _ => vec![self.define(expr)?],
                };
                self.source.derived.push(self.clauses.len());
                self.push(Clause::sat(literals), &[])
            }
        }
    }

    /// A literal that equals `expr`.
    fn define(&mut self, expr: &Expr) -> Result<Literal, TooLarge> {
        if let Some(literal) = expr.literal() {
            return Ok(literal);
        }
        if let Some((vars, _)) = few_vars(expr, 3) {
            let inputs: Vec<Literal> = vars.iter().map(|var| var.positive()).collect();
            return self.gate(&inputs, &|values| evaluate(expr, &vars, values));
        }
        let literal = match &expr.node {
            Node::Chain(operator, parts, _) => {
                let operands = self.operands(*operator, parts)?;
                {
                    let operator =
                        if *operator == Operator::Implies { Operator::Or } else { *operator };
                    self.fold(operands, &|values| combine(operator, values.iter().copied()))?
                }
            }
            Node::Call(clause, _) => clause.kind.define(&clause.literals, self)?,
            Node::Var(_) | Node::Declaration => self.gate(&[], &|_| true)?,
        };
        Ok(if expr.negated { !literal } else { literal })
    }

    /// A literal for each part. An implication's premises are negated, which makes it an "or".
    fn operands(&mut self, operator: Operator, parts: &[Expr]) -> Result<Vec<Literal>, TooLarge> {
        let mut literals =
            parts.iter().map(|part| self.define(part)).collect::<Result<Vec<_>, _>>()?;
        if let (Operator::Implies, [premises @ .., _]) = (operator, &mut literals[..]) {
            premises.iter_mut().for_each(|premise| *premise = !*premise);
        }
        Ok(literals)
    }

    /// Edges that have no span of their own point at the whole constraint.
    fn push(&mut self, clause: Clause, spans: &[Span]) -> Result<(), TooLarge> {
        let spans = spans.iter().chain(std::iter::repeat(&self.span)).cloned();
        self.source.edges.extend(spans.take(clause.literals.len().max(1)));
        self.source.clauses.push(self.span.clone());
        self.clauses.push(clause);
        if self.source.edges.len() > limits::LITERALS {
            return Err(TooLarge::new(over_limit("literal occurrences", limits::LITERALS)));
        }
        Ok(())
    }
}

impl Circuit for Lowering {
    fn gate(
        &mut self,
        inputs: &[Literal],
        output: &dyn Fn(&[bool]) -> bool,
    ) -> Result<Literal, TooLarge> {
        let helper = Var(self.variables).positive();
        self.variables += 1;
        let table = tabulate(inputs.len() + 1, |values| values[0] == output(&values[1..]));
        self.push(table_clause(table, [&[helper], inputs].concat()), &[])?;
        Ok(helper)
    }
}

fn table_clause(table: u64, literals: Vec<Literal>) -> Clause {
    Clause { kind: Table(table as u16).into(), literals }
}

/// Collects the literals, and returns whether `expr` is nothing but their disjunction.
fn disjuncts(expr: &Expr, found: &mut Vec<(Literal, Span)>) -> bool {
    match &expr.node {
        Node::Chain(Operator::Or, parts, _) if !expr.negated => {
            parts.iter().all(|part| disjuncts(part, found))
        }
        _ => expr.literal().map(|literal| found.push((literal, expr.span.clone()))).is_some(),
    }
}

/// The variables and where each first stands, unless there are more than `most`.
fn few_vars(expr: &Expr, most: usize) -> Option<(Vec<Var>, Vec<Span>)> {
    fn visit(expr: &Expr, meet: &mut dyn FnMut(Var, &Span) -> bool) -> bool {
        match &expr.node {
            Node::Var(var) => meet(*var, &expr.span),
            Node::Chain(_, parts, _) => parts.iter().all(|part| visit(part, meet)),
            Node::Call(clause, spans) => {
                clause.literals.iter().zip(spans).all(|(it, span)| meet(it.var, span))
            }
            Node::Declaration => true,
        }
    }
    let (mut vars, mut spans) = (Vec::new(), Vec::new());
    let few = visit(expr, &mut |var, span| {
        if !vars.contains(&var) {
            vars.push(var);
            spans.push(span.clone());
        }
        vars.len() <= most
    });
    few.then_some((vars, spans))
}

fn evaluate(expr: &Expr, vars: &[Var], values: &[bool]) -> bool {
    let value = |var: Var| vars.iter().zip(values).any(|(&it, &value)| it == var && value);
    let holds = match &expr.node {
        Node::Var(var) => value(*var),
        Node::Chain(operator, parts, _) => {
            combine(*operator, parts.iter().map(|it| evaluate(it, vars, values)))
        }
        Node::Call(Clause { kind, literals }, _) => {
            kind.accepts(&literals.iter().map(|it| value(it.var) != it.negated).collect::<Vec<_>>())
        }
        Node::Declaration => true,
    };
    holds != expr.negated
}

fn combine(operator: Operator, values: impl DoubleEndedIterator<Item = bool>) -> bool {
    let step = |right: bool, left: bool| match operator {
        Operator::And => left && right,
        Operator::Or => left || right,
        Operator::Xor => left != right,
        Operator::Iff => left == right,
        Operator::Implies => !left || right,
    };
    values.rev().reduce(step).unwrap_or(operator == Operator::And)
}
