//! The formula as a textbook would print it, with every grouping shown by brackets.

use oit_core::{Clause, Literal};

use super::expr::{Connective, Expr, Node};
use super::print::spelt_clause;
use crate::readers::source::Piece;

/// No more than this could be read at a glance.
const MOST_PIECES: usize = 400;

#[derive(Default)]
pub struct Typesetter {
    pieces: Vec<Piece>,
    lines: usize,
    /// Whether the first line needs brackets once a second follows.
    is_first_loose: bool,
}

impl Typesetter {
    /// Adds a constraint, joined by "and" to those before it.
    pub fn line(&mut self, expr: &Expr) {
        if matches!(expr.node, Node::Declaration) && !expr.negated {
            return;
        }
        let is_loose = !expr.negated
            && matches!(&expr.node, Node::Chain(connective, parts, _) if *connective != Connective::And && parts.len() > 1);
        if self.lines == 0 {
            self.is_first_loose = is_loose;
        } else {
            if std::mem::take(&mut self.is_first_loose) {
                self.pieces.insert(0, Piece::Signs("(".into()));
                self.signs(")");
            }
            self.signs(" ∧ ");
        }
        self.expr(expr, is_loose && self.lines > 0);
        self.lines += 1;
    }

    /// The start of the formula, ending in "…" if there is more.
    pub fn finish(mut self) -> Vec<Piece> {
        if self.is_full() {
            self.pieces.push(Piece::Signs(" …".into()));
        }
        self.pieces
    }

    fn expr(&mut self, expr: &Expr, is_nested: bool) {
        if self.is_full() {
            return;
        }
        if expr.negated {
            self.signs("¬");
        }
        match &expr.node {
            Node::Var(var) => self.pieces.push(Piece::Var(*var)),
            Node::Declaration => self.signs("⊤"),
            Node::Call(clause, _) => self.call(clause),
            Node::Chain(connective, parts, _) => match &parts[..] {
                [] => self.signs(if connective.apply(&[]) { "⊤" } else { "⊥" }),
                [only] => self.expr(only, is_nested || expr.negated),
                _ => self.chain(*connective, parts, is_nested || expr.negated),
            },
        }
    }

    fn chain(&mut self, connective: Connective, parts: &[Expr], is_nested: bool) {
        if connective == Connective::Implies && parts.len() > 2 {
            return self.implications(parts, is_nested);
        }
        self.signs(if is_nested { "(" } else { "" });
        for (place, part) in parts.iter().enumerate() {
            self.signs(match (connective, place) {
                (Connective::Choice, 0) => "if ",
                (_, 0) => "",
                (Connective::Choice, 1) => " then ",
                (Connective::Choice, _) => " else ",
                (Connective::And, _) => " ∧ ",
                (Connective::Or, _) => " ∨ ",
                (Connective::Xor, _) => " ⊕ ",
                (Connective::Iff, _) => " ↔ ",
                (Connective::Implies, _) => " → ",
                (Connective::Alike, _) => " = ",
            });
            self.expr(part, true);
        }
        self.signs(if is_nested { ")" } else { "" });
    }

    /// Shows that they group to the right.
    fn implications(&mut self, parts: &[Expr], is_nested: bool) {
        let (premises, last_two) = parts.split_at(parts.len() - 2);
        self.signs(if is_nested { "(" } else { "" });
        for premise in premises {
            self.expr(premise, true);
            self.signs(" → (");
        }
        self.chain(Connective::Implies, last_two, false);
        self.signs(&")".repeat(premises.len() + usize::from(is_nested)));
    }

    fn call(&mut self, clause: &Clause) {
        const SLOT: &str = "\0";
        let spell = |literal: Literal| format!("{}{SLOT}", if literal.negated { "¬" } else { "" });
        let frame = spelt_clause(clause, "∨", &spell);
        let mut literals = clause.literals.iter();
        for signs in frame.split(SLOT) {
            self.signs(signs);
            if let Some(literal) = literals.next().filter(|_| !self.is_full()) {
                self.pieces.push(Piece::Var(literal.var));
            }
        }
    }

    fn signs(&mut self, signs: &str) {
        if !self.is_full() && !signs.is_empty() {
            self.pieces.push(Piece::Signs(signs.chars().take(MOST_PIECES).collect()));
        }
    }

    fn is_full(&self) -> bool {
        self.pieces.len() >= MOST_PIECES
    }
}
