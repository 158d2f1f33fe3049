//! A constraint as a tree, whatever notation it was written in.

use oit_core::{Clause, Literal, Var};

use crate::text::diagnostic::Span;

pub struct Expr {
    pub node: Node,
    pub negated: bool,
    /// Includes any negations and brackets round it.
    pub span: Span,
}

pub enum Node {
    Var(Var),
    /// Operands, and the signs between them. With no operands, "or" is false and "and" is true.
    Chain(Connective, Vec<Expr>, Vec<Span>),
    Call(Clause, Vec<Span>),
    /// `vars(…)`, which asks nothing.
    Declaration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
    Xor,
    Iff,
    /// Groups to the right.
    Implies,
    /// All the operands are equal.
    Alike,
    /// If the first, then the second, and otherwise the third.
    Choice,
}

impl Expr {
    pub fn chain(connective: Connective, operands: Vec<Self>, span: Span) -> Self {
        Self { node: Node::Chain(connective, operands, Vec::new()), negated: false, span }
    }

    pub fn constant(value: bool, span: Span) -> Self {
        Self::chain(if value { Connective::And } else { Connective::Or }, Vec::new(), span)
    }

    pub fn negated_if(self, negates: bool) -> Self {
        match self.node {
            Node::Chain(Connective::And, parts, _) if negates && parts.is_empty() => {
                Self::constant(false, self.span)
            }
            _ => Self { negated: self.negated != negates, ..self },
        }
    }

    pub fn literal(&self) -> Option<Literal> {
        let Node::Var(var) = self.node else { return None };
        Some(Literal { var, negated: self.negated })
    }

    pub fn is_constant(&self) -> bool {
        matches!(&self.node, Node::Chain(_, parts, _) if parts.is_empty())
    }

    /// The value when each variable has the one that `value_of` gives it.
    pub fn evaluate(&self, value_of: &dyn Fn(Var) -> bool) -> bool {
        let holds = match &self.node {
            Node::Var(var) => value_of(*var),
            Node::Chain(connective, parts, _) => connective
                .apply(&parts.iter().map(|part| part.evaluate(value_of)).collect::<Vec<_>>()),
            Node::Call(clause, _) => {
                let value = |literal: &Literal| value_of(literal.var) != literal.negated;
                clause.kind.accepts(&clause.literals.iter().map(value).collect::<Vec<_>>())
            }
            Node::Declaration => true,
        };
        holds != self.negated
    }
}

impl Connective {
    pub fn apply(self, values: &[bool]) -> bool {
        let trues = values.iter().filter(|&&value| value).count();
        let falses = values.len() - trues;
        match (self, values) {
            (Self::And, _) => falses == 0,
            (Self::Or, _) => trues > 0,
            (Self::Xor, _) => trues % 2 == 1,
            (Self::Iff, _) => falses.is_multiple_of(2),
            (Self::Alike, _) => trues == 0 || falses == 0,
            (Self::Implies, [premises @ .., conclusion]) => {
                *conclusion || premises.contains(&false)
            }
            (Self::Choice, &[condition, then, otherwise]) => {
                if condition {
                    then
                } else {
                    otherwise
                }
            }
            (Self::Implies | Self::Choice, _) => false,
        }
    }
}
