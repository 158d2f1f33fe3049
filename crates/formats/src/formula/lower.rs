//! Turns constraints into clauses. A plain disjunction or a call is one clause as it stands, any
//! other constraint on up to four variables is one table, and a larger one is split.
//!
//! A helper variable always equals the part that it stands for, so splitting keeps the count of models.

use oit_core::gadget::table::tabulate;
use oit_core::limits::{self, counted};
use oit_core::{Clause, ClauseKind, Formula, Literal, Var, brute};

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

/// The formula has passed the limit on literals.
struct TooLarge;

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
        let refusal = |_| {
            Diagnostic::at(
                parser.text,
                expr.span.clone(),
                over_limit("literal occurrences", limits::LITERALS),
            )
        };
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
                self.fold(
                    if *operator == Operator::Implies { Operator::Or } else { *operator },
                    operands,
                )?
            }
            Node::Call(clause, _) => self.define_call(clause)?,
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

    fn define_call(&mut self, Clause { kind, literals }: &Clause) -> Result<Literal, TooLarge> {
        match kind {
            ClauseKind::Nae => {
                let some = self.fold(Operator::Or, literals.clone())?;
                let all = self.fold(Operator::And, literals.clone())?;
                self.fold(Operator::And, vec![some, !all])
            }
            ClauseKind::Range { least, most } => {
                // Entry i holds if at least i of the literals so far do.
                let never = self.gate(&[], &|_| false)?;
                let mut reached = vec![!never];
                let bound = (if *most as usize >= literals.len() {
                    *least
                } else {
                    (most + 1).max(*least)
                }) as usize;
                for &literal in literals {
                    reached.extend((reached.len() <= bound).then_some(never));
                    for count in (1..reached.len()).rev() {
                        let inputs = [reached[count], reached[count - 1], literal];
                        reached[count] = self.gate(&inputs, &|it| it[0] || it[1] && it[2])?;
                    }
                }
                let at_least = |count: u32| reached.get(count as usize).copied().unwrap_or(never);
                self.fold(Operator::And, vec![at_least(*least), !at_least(most.saturating_add(1))])
            }
            ClauseKind::Threshold(digits) => {
                let always = self.gate(&[], &|_| true)?;
                literals.iter().zip(digits).rev().try_fold(
                    always,
                    |rest_fits, (&literal, &digit)| {
                        self.gate(&[literal, rest_fits], &|it| {
                            if it[0] == digit { it[1] } else { digit }
                        })
                    },
                )
            }
            ClauseKind::Distinct => {
                let (left, right) = literals.split_at(literals.len() / 2);
                let differences =
                    left.iter().zip(right).map(|(&a, &b)| self.fold(Operator::Xor, vec![a, b]));
                let differences = differences.collect::<Result<_, _>>()?;
                self.fold(Operator::Or, differences)
            }
            ClauseKind::Except(rows) => self.avoid(literals, rows.to_vec()),
            _ => self.avoid(
                literals,
                brute::assignments(literals.len()).filter(|it| !kind.accepts(it)).collect(),
            ),
        }
    }

    /// A literal that holds unless `literals` spell one of `rows`.
    fn avoid(&mut self, literals: &[Literal], rows: Vec<Vec<bool>>) -> Result<Literal, TooLarge> {
        let differs = |row: Vec<bool>| {
            self.fold(
                Operator::Or,
                literals.iter().zip(row).map(|(&it, bit)| if bit { !it } else { it }).collect(),
            )
        };
        let differences = rows.into_iter().map(differs).collect::<Result<_, _>>()?;
        self.fold(Operator::And, differences)
    }

    /// Combines any number of literals with an associative operator, three at a time.
    fn fold(
        &mut self,
        operator: Operator,
        mut literals: Vec<Literal>,
    ) -> Result<Literal, TooLarge> {
        while literals.len() != 1 {
            let inputs = literals.split_off(literals.len().saturating_sub(3));
            literals.push(self.gate(&inputs, &|values| combine(operator, values.iter().copied()))?);
        }
        Ok(literals[0])
    }

    /// A new helper, and the table that makes it equal to `output` of up to three inputs.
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

    /// Edges that have no span of their own point at the whole constraint.
    fn push(&mut self, clause: Clause, spans: &[Span]) -> Result<(), TooLarge> {
        let spans = spans.iter().chain(std::iter::repeat(&self.span)).cloned();
        self.source.edges.extend(spans.take(clause.literals.len().max(1)));
        self.source.clauses.push(self.span.clone());
        self.clauses.push(clause);
        if self.source.edges.len() > limits::LITERALS { Err(TooLarge) } else { Ok(()) }
    }
}

fn table_clause(table: u64, literals: Vec<Literal>) -> Clause {
    Clause { kind: ClauseKind::Table(table as u16), literals }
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
