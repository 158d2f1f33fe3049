//! Makes one tree of operands that stand between operators, in a list, or in a function's brackets.

use oit_core::words::quoted;

use super::expr::{Connective, Expr, Node};
use super::token::{Function, Operator};
use crate::text::diagnostic::{Diagnostic, Span, TextEdit};

/// An operator where it stands in the text.
#[derive(Clone)]
pub struct Joint {
    pub operator: Operator,
    pub span: Span,
}

/// Joins operands by operators of one level. There is one operand more than there are joints.
pub fn run(text: &str, mut operands: Vec<Expr>, joints: Vec<Joint>) -> Result<Expr, Diagnostic> {
    use Operator::*;
    let first = joints[0].operator;
    if first == Then && !matches!(&joints[..], [_, Joint { operator: Else, .. }]) {
        let message =
            "Write a choice as a ? b : c, with brackets round one that stands in another.";
        return Err(Diagnostic::at(text, joints[0].span.clone(), message));
    }
    let needs_brackets = |joint: &Joint| match joint.operator {
        And | Or | Xor | Iff | NotIff | Then | Else => false,
        Implies | ImpliedBy => joint.operator != first,
        Nand | Nor | Equal | Unequal | TightImplies | TightImpliedBy => joints.len() > 1,
    };
    if let Some(joint) = joints.iter().find(|joint| needs_brackets(joint)) {
        return Err(ungrouped(text, &operands, joint));
    }
    let span = operands[0].span.start..operands[joints.len()].span.end;
    let (connective, negates) = if first.level() == Iff.level() {
        let denials = joints.iter().filter(|joint| joint.operator == NotIff).count();
        (Connective::Iff, denials % 2 == 1)
    } else {
        meaning(first)
    };
    if matches!(first, ImpliedBy | TightImpliedBy) {
        operands.reverse();
    }
    let joints = joints.into_iter().map(|joint| joint.span).collect();
    Ok(Expr { node: Node::Chain(connective, operands, joints), negated: negates, span })
}

/// `And(a, b)` and its kin. The error says how many arguments the function takes.
pub fn function(
    function: Function,
    mut arguments: Vec<Expr>,
    span: Span,
) -> Result<Expr, &'static str> {
    use Operator::*;
    // Mathematica's second argument lists the variables.
    if function == Function::Query && arguments.len() == 2 && is_variables(&arguments[1]) {
        arguments.pop();
    }
    let (connective, negates) = match (function, arguments.len()) {
        (Function::Of(operator @ (And | Or | Xor | Nand | Nor)), _)
        | (Function::Of(operator), 2) => meaning(operator),
        (Function::Of(_), _) => return Err("two arguments"),
        (Function::Not | Function::Query, 1) => {
            return Ok(arguments.remove(0).negated_if(function == Function::Not));
        }
        (Function::Not | Function::Query, _) => return Err("one argument"),
        (Function::Equivalent, 2..) => (Connective::Alike, false),
        (Function::Equivalent, _) => return Err("two arguments or more"),
        (Function::IfThenElse, 3) => (Connective::Choice, false),
        (Function::IfThenElse, _) => return Err("three arguments"),
    };
    Ok(Expr::chain(connective, arguments, span).negated_if(negates))
}

/// The connective, and whether it is negated.
fn meaning(operator: Operator) -> (Connective, bool) {
    use Operator::*;
    let connective = match operator {
        And | Nand => Connective::And,
        Or | Nor => Connective::Or,
        Xor | Unequal | NotIff => Connective::Xor,
        Iff | Equal => Connective::Iff,
        Then | Else => Connective::Choice,
        Implies | ImpliedBy | TightImplies | TightImpliedBy => Connective::Implies,
    };
    (connective, matches!(operator, Nand | Nor))
}

fn is_variables(expr: &Expr) -> bool {
    let is_variable = |part: &Expr| part.literal().is_some_and(|literal| !literal.negated);
    is_variable(expr)
        || matches!(&expr.node, Node::Chain(Connective::Or, parts, _) if parts.iter().all(is_variable))
}

fn ungrouped(text: &str, operands: &[Expr], joint: &Joint) -> Diagnostic {
    let brackets = |group: &[Expr]| {
        let (start, end) = (group[0].span.start, group[group.len() - 1].span.end);
        vec![TextEdit::new(start..start, "("), TextEdit::new(end..end, ")")]
    };
    let message = format!(
        "With {}, it matters whether the left or the right is taken first. Add brackets.",
        quoted(&text[joint.span.clone()])
    );
    Diagnostic::at(text, joint.span.clone(), message)
        .or_read("Take the left first", brackets(&operands[..operands.len() - 1]))
        .or_read("Take the right first", brackets(&operands[1..]))
}
