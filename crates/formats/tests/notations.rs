//! Formulas as people write them, each beside the plain text that means the same.

use std::collections::BTreeSet;

use oit_core::{Formula, Var, brute};
use oit_formats::readers::formula::{Piece, Source, print_clause};
use oit_formats::{Diagnostic, Edit, Input, Instance, read};

struct Read {
    formula: Formula,
    source: Source,
    warnings: Vec<Diagnostic>,
}

fn formula(text: &str) -> Read {
    match read(text) {
        Ok(Input { instance: Instance::Formula(formula, source), warnings }) => {
            Read { formula, source, warnings }
        }
        other => panic!("{text}: {other:?}"),
    }
}

/// Each model, as the names that are true in it. Helper variables are left out.
fn models(text: &str) -> BTreeSet<BTreeSet<String>> {
    let formula = formula(text).formula;
    let is_helper =
        |name: &str| name.strip_prefix('h').is_some_and(|rest| rest.parse::<u32>().is_ok());
    let true_names = |values: Vec<bool>| {
        let names =
            formula.names.iter().zip(values).filter(|(name, value)| *value && !is_helper(name));
        names.map(|(name, _)| name.clone()).collect()
    };
    brute::models(&formula).map(true_names).collect()
}

/// `text` means `plain`, and has a warning with `warning` in it, or none at all if that is empty.
#[track_caller]
fn check(text: &str, plain: &str, warning: &str) {
    assert_eq!(models(text), models(plain), "{text}");
    let warnings: Vec<String> = formula(text).warnings.iter().map(ToString::to_string).collect();
    if warning.is_empty() {
        assert!(warnings.is_empty(), "{text}: {warnings:?}");
    } else {
        assert!(warnings.iter().any(|message| message.contains(warning)), "{text}: {warnings:?}");
    }
    check_edits(text);
}

/// Each gesture changes what it should, and nothing else.
#[track_caller]
fn check_edits(text: &str) {
    let Read { formula: before, source, .. } = formula(text);
    let printed = |formula: &Formula| -> Vec<String> {
        formula.clauses.iter().map(|clause| print_clause(formula, clause)).collect()
    };
    let expect = |edit: Edit, change: &dyn Fn(&mut Formula)| {
        let edited = edit.apply(text, &before, &source).unwrap();
        let mut wanted = before.clone();
        change(&mut wanted);
        let after = formula(&edited).formula;
        assert_eq!(printed(&after), printed(&wanted), "{text} became {edited}");
        assert_eq!(after.names.len(), wanted.names.len(), "{text} became {edited}");
    };
    for (clause, old) in before.clauses.iter().enumerate() {
        expect(Edit::RemoveClause(clause), &|formula| _ = formula.clauses.remove(clause));
        for place in 0..old.literals.len() {
            expect(Edit::Negate { clause, place }, &|formula| {
                formula.clauses[clause].literals[place].negated ^= true
            });
        }
    }
    for var in before.vars() {
        expect(Edit::Rename(var, "new".into()), &|formula| {
            formula.names[var.index()] = "new".into()
        });
    }
    expect(Edit::AddClause, &|formula| formula.clauses.push(oit_core::Clause::sat(Vec::new())));
    expect(Edit::AddVariable("new".into()), &|formula| formula.names.push("new".into()));
}

/// `text` is read as `kept`, with a warning that stands by the answer and offers `other`.
#[track_caller]
fn check_two_readings(text: &str, warning: &str, kept: &str, other: &str) {
    check(text, kept, warning);
    let warnings = formula(text).warnings;
    let doubt = warnings.iter().find(|doubt| doubt.message.contains(warning)).unwrap();
    assert!(doubt.affects_answer, "{text}");
    let rewritten = doubt.other_readings[0].apply(text).unwrap();
    assert_eq!(models(&rewritten), models(other), "{text} became {rewritten}");
}

/// `text` is refused with `cause`, and the readings on offer are `readings`.
#[track_caller]
fn check_refused(text: &str, cause: &str, readings: &[&str]) {
    let error = read(text).expect_err(text);
    assert!(error.message.contains(cause), "{text}: {error}");
    let offered = error.other_readings.iter().map(|reading| models(&reading.apply(text).unwrap()));
    assert!(offered.eq(readings.iter().map(|plain| models(plain))), "{text}");
}

#[test]
fn a_bar_negates_one_letter_with_any_index() {
    for barred in [
        "x\u{304}₁",
        "x\u{305}1\u{305}",
        "x\u{304}_1",
        "x\u{304}_{1}",
        "𝑥\u{304}1",
        "x¯1",
        "x1\u{304}",
    ] {
        check(&format!("({barred} ∨ y) ∧ x₁"), "x1 & y", "“not x1”");
    }
    check("(¯x1 ∨ y) ∧ x1", "x1 & y", "");
    check("(ā ∨ ȳ) ∧ a", "a & !y", "“not a”");
    check("(Ē ∨ ᾱ) ∧ E", "E & !α", "“not E”");
    check("¬x\u{304} ∧ y\u{304}\u{304}", "x & y", "“not x”");
    check("x\u{304}ᵢ ∧ (x_i ∨ y)", "!x_i & y", "“not x_i”");
    check("Tōkyō & !Ōsaka", "Tōkyō & !Ōsaka", "");
    check_two_readings(
        "r\u{305}a\u{305}w\u{305} & raw",
        "only one letter",
        "r\u{305}a\u{305}w\u{305} & raw",
        "()",
    );
}

#[test]
fn one_name_has_many_spellings() {
    for spelling in ["𝑥1", "𝐱𝟏", "𝑥₁", "ｘ１"] {
        check(&format!("({spelling} ∨ y) ∧ ¬x1"), "!x1 & y", "is read as “x1”");
    }
    check("ℎ ∧ ¬h", "()", "“h”");
    check("ﬁre & !fire", "()", "“fire”");
    check("cafe\u{301} & !café", "()", "“café”");
    check(r"\alpha_1 \land \neg α₁", "()", "");
    check(r"x[1] & !x_1 | x[1][2] & !x(1,2) | x₁,₂ & !x_{1,2} | x\_1 & !x1", "()", "");
    check("x_{i} & !xᵢ", "()", "");
    check(r"x_1^2 \land \neg x_{1}^{2} \lor x^{(2)}_1 \land \neg x₁²", "()", "superscript");
    check(r"x_i^{k} \land \neg x_i", "x_i^{k} & !x_i", "superscript");
    check("x² & !x₂", "x² & !x2", "");
    check("(lib.core | python3.11 | is-wet) & !lib.core & !is-wet", "python3.11", "");
}

#[test]
fn engineers_notation() {
    check("(a + b')(a' + c)", "(a | !b) & (!a | c)", "");
    check("(a + b)’ + c", "!(a | b) | c", "");
    check("a·b′ + a*c + b.c", "a & !b | a & c | b & c", "");
    check("A'B + A B'", "A xor B", "");
    check("a(b + c)d", "a & (b | c) & d", "");
    check("F(A,B,C) = AB' + BC + CA", "A & !B | B & C | C & A", "product");
    check("x1x2' + x_2x_3", "x1 & !x2 | x2 & x3", "product");
    check("A\u{305}B + AB\u{305}", "A xor B", "product");
    check(r"\overline{AB} \cdot (\bar{A}C + B)", "!(A & B) & (!A & C | B)", "product");
    check("(rain + sun)(rain' + in)(out')", "(rain | sun) & (!rain | in) & !out", "");
    check("AB + Cin(A ⊕ B)", "A & B | Cin & (A xor B)", "product");
    check("sel.a + sel'.b", "sel & a | !sel & b", "");
    check("(A + 0)·1", "A", "constant");
    check("(a ∨ b)(¬a ∨ c)", "(a | b) & (!a | c)", "no operator");
    check_two_readings("AB + CD", "product", "A & B | C & D", "AB | CD");
    check_refused("x ∧ ¬x'", "another name", &["x", "x & !x_prime"]);
    check_refused("a + b + c = 1", "exactly(1;", &[]);
    check_refused("x1 + x2 >= 1", "atleast(2;", &[]);
}

#[test]
fn constants() {
    check("(p ∨ ⊥) ∧ ⊤", "p", "");
    check(r"p \to \bot", "!p", "");
    check("(p || FALSE) && true", "p", "“FALSE” is read as a constant");
    check("p & !True", "()", "constant");
    check(r"p \lor \text{false}", "p", "constant");
    check("(p | 0) & 1", "p", "constant");
    check("nae(a, b, 0)", "a | b", "constant");
    check("vars(true)\n!true & p", "vars(true)\n!true & p", "");
    check("(1 | -2) & 2", "1 & 2", "");
    check("exactly(1; a, b)", "a xor b", "");
    check("x = 1\ny = False", "x & !y", "constant");
}

#[test]
fn sets_and_lists_of_clauses() {
    for text in [
        "{{a, ¬b}, {b}}",
        r"\{\{a, \neg b\}, \{b\}\}",
        r"\{\{a, \bar{b}\}, \{b\}\}",
        "{a, ¬b}, {b}",
        "{a, ¬b} {b}",
        "{a, ¬b}\n{b}",
        "{a, ¬b} ∧ {b}",
        "[['a', '~b'], ['b'],]",
        "[[\"a\", \"-b\"], [\"b\"]]",
        "{b → a, b}",
        "{(a ∨ ¬b), (b)}",
    ] {
        check(text, "a & b", "");
    }
    check("[[1, -2], [2, 2]]", "x1 & x2", "table");
    for text in ["[[1, -2], [2]]", "{{1,-2},{2}}", "[[1 -2] [2]]", "[[1, -2, 0], [2, 0]]"] {
        check(text, "x1 & x2", "");
    }
    check("cnf = [[1, 2], [-1]]", "!x1 & x2", "name");
    check("[[1, -2], [-1, 2]]", "x1 <-> x2", "table of weights");
    check("S = {{p, q}, {¬p}, □}", "()", "name");
    check(r"\{\{p, \neg q\}, \{\}\}", "()", "");
    check_two_readings("(a, ¬b) & (b)", "“or”", "a & b", "()");
    check_two_readings("a, ¬b", "“and”", "a & !b", "a | !b");
    check_refused("{a, ¬b}", "one clause", &["a | !b", "a & !b"]);
}

#[test]
fn other_signs() {
    for sign in
        ["⊃", "⟶", "-->", "==>", ">>", r"\supset", r"\Longrightarrow", "-&gt;", r"\[Implies]"]
    {
        check(&format!("p {sign} q"), "p -> q", "");
    }
    for sign in ["←", "<-", "<<", r"\Leftarrow"] {
        check(&format!("p {sign} q"), "q -> p", "");
    }
    for sign in ["≡", "==", "=", "⟷", "xnor", r"\equiv", "if and only if"] {
        check(&format!("p {sign} q"), "p <-> q", "");
    }
    for sign in ["!=", "≠", "⊻", "≢", r"\neq", r"\not\equiv"] {
        check(&format!("p {sign} q"), "p xor q", "");
    }
    for sign in ["nand", "NAND", "↑", "⊼", r"\uparrow", r"\mathrm{nand}"] {
        check(&format!("p {sign} q"), "!(p & q)", "");
    }
    check("p nor q", "!p & !q", "");
    check("p ↓ (q ↑ r)", "!p & q & r", "");
    check("nand & nor & v", "nand\nnor\nv", "");
    check("(p v q) Λ ∼p", "q & !p", "");
    check("(Pv~Q)&(QvR)", "(P | !Q) & (Q | R)", "");
    check("a .and. .not. b.or.c", "a & !b | c", "");
    check("if p and q, then r", "p & q -> r", "");
    check("a != b && b == c", "(a xor b) & (b <-> c)", "");
    check("a = b & b = c", "(a <-> b) & (b <-> c)", "taken before");
    check("a ? b : (c ? d : a)", "a & b | !a & c & d", "");
    check_two_readings("a & b >> c", "taken before", "a & (b -> c)", "a & b -> c");
    check_two_readings("a != b | c", "taken before", "(a xor b) | c", "a xor (b | c)");
    check_refused("p nand q nand r", "brackets", &["!(!(p & q) & r)", "!(p & !(q & r))"]);
    check_refused("p <= q", "may mean", &["q -> p", "p -> q"]);
    check_refused("∀x P(x)", "quantifier", &[]);
    check_refused("x1 ∨ … ∨ x9", "leaves something out", &[]);
    check_refused(r"\bigwedge_{i} x_i", "index", &[]);
}

#[test]
fn named_formulas() {
    for head in ["Φ =", "φ :=", r"\varphi_1 \equiv", "f(a, b) =", "let f =", "bool ok ="] {
        check(&format!("{head} (a ∨ b) ∧ ¬a;"), "!a & b", "name");
    }
    check("C1 = a | b\nC2 = !a", "!a & b", "name");
    check("C1 = a | b\nC2 = !a\nF = C1 & C2", "!a & b & C1 & C2", "name");
    check("c = a & b\n!c", "!c & !(a & b)", "");
    check("p ≡ q ∧ r", "p <-> q & r", "");
    check("C1: a | b\nC2: !a.", "!a & b", "label");
    check("Consider the formula:\n1. a | b\n2) !a\n(3) b | c   (7)", "!a & b & vars(c)", "label");
    check_two_readings("s = a | b\n!a", "must hold", "!a & b", "!a & (s <-> b)");
}

#[test]
fn code() {
    check("And(Or(p, q), Not(p))", "!p & q", "");
    check("And[Or[p, q], Not[p]]", "!p & q", "");
    check("z3.And([z3.Or([p, q]), z3.Not(p)])", "!p & q", "");
    check("Or(p, q)\nOr(Not(p))", "!p & q", "");
    check("p\nor (q & r)", "p | q & r", "");
    check("Implies(p, Xor(q, r))", "p -> q xor r", "");
    check("Nand(p, q, r) & Nor(s, t)", "!(p & q & r) & !s & !t", "");
    check("Equivalent(a, b, c)", "!nae(a, b, c)", "");
    check("Equivalent(a, b, c, d, e)", "!nae(a, b, c, d, e)", "split");
    check("ITE(a, b, c) & If(d, e, f | g)", "(a & b | !a & c) & (d & e | !d & (f | g))", "");
    check("If(a & b, c | d, e)", "a & b & (c | d) | !(a & b) & e", "split");
    check("SatisfiableQ[(a || b) && ! a, {a, b}]", "!a & b", "");
    check(">>> satisfiable((a | b) & ~a)", "!a & b", "");
    check("assert (a or b) and not a", "!a & b", "");
    check("(a || b) /* one */ && !a; // two", "!a & b", "");
    check("(a or b) and \\\n  not a", "!a & b", "");
    check(
        "from z3 import *\na, b = Bools('a b')\ns = Solver()\ns.add(Or(a, b), Not(a))\nprint(s.check())",
        "!a & b",
        "set up",
    );
    check("g.add_clause([1, -2])\ng.add_clause([2])", "x1 & x2", "");
    check_refused("Implies(a, b, c)", "takes two arguments", &[]);
    check_refused("Majority(a, b, c)", "no kind of clause", &[]);
}

#[test]
fn latex() {
    for text in [
        r"\[ \bigl(a \lor b\bigr) \;\land\; \neg{}a. \]",
        r"$(a {\vee} b) \mathbin{\&} {\sim}a$",
        r"(\mathrm{a} \text{ or } \mathbf{b}) \wedge \overline{\mathit{a}} % why",
        "\\begin{equation}\\label{eq:1}\n(a \\lor b) \\land \\lnot a \\tag{2}\n\\end{equation}",
        "\\begin{align}\n& (a \\lor b) \\nonumber \\\\[2pt]\n\\land\\ & \\neg a\n\\end{align}",
        "\\begin{aligned}\n&a \\lor b \\\\\n&\\neg a\n\\end{aligned}",
        r"\left\{ \begin{array}{ll} a \lor b \\ \neg a \end{array} \right.",
        "\\begin{itemize}\n\\item $a \\lor b$\n\\item $\\neg a$\n\\end{itemize}",
        r"{\displaystyle (a\lor b)\land \lnot a.}",
    ] {
        check(text, "!a & b", "");
    }
    check(r"\mathbf{x}_1 \land \neg x_1", "()", "");
    check(r"\phi &= (a \lor b) \\ &\quad \land \neg a", "!a & b", "name");
    check(r"a~\land~\neg~b", "a & !b", "space");
    check(
        "(\na\n∨\nb\n)\n∧\n¬\na\n{\\displaystyle (a\\lor b)\\land \\lnot a}",
        "!a & b",
        "Only the LaTeX",
    );
    check_two_readings(r"a \land ~b", "space", "a & !b", "a & b");
}

#[test]
fn markdown() {
    for text in [
        "```python\n(a | b) & ~a\n```",
        "~~~\na | b\n!a\n~~~\n",
        "`(a | b) & !a`",
        "**(a ∨ b) ∧ ¬a**",
        "* a | b\n* !a",
        "+ `a | b`\n+ `!a`",
        "• a ∨ b\n• ¬a",
        "> a | b\n> !a",
    ] {
        check(text, "!a & b", "");
    }
    check(
        "Try this one:\n```\n(a | b) & !a\n```\nIs it satisfiable?",
        "!a & b",
        "outside the code",
    );
    check("a\n+ b", "a | b", "");
}

#[test]
fn a_text_with_two_readings_keeps_the_released_one_and_offers_the_other() {
    check_two_readings("(p -> q) ^ p", "“^”", "(p -> q) xor p", "p & q");
    check_two_readings("(PvQ) & ~P", "“PvQ”", "PvQ & !P", "!P & Q");
    check_two_readings("(AB | C) & !A", "“AB”", "(AB | C) & !A", "!A & C & vars(B)");
    check_two_readings("x1x2 | x3", "“x1x2”", "x1x2 | x3", "x1 & x2 | x3");
    check_two_readings("- R ∨ S\n- R", "bullet", "!R & vars(S)", "R & vars(S)");
    check_two_readings("(p | F) & T", "“F”", "(p | F) & T", "p");
    check_two_readings("(p -> q) & p |- q", "turnstile", "(p -> q) & p | !q", "()");
    check_two_readings("(a | b) & not-a", "one negation", "!a & b", "a & vars(b)");
    for settled in ["(a ^ b) & c", "D | E | F", "S & T", "vars(AB)\nAB | C", "rain | sun", "-a|-b"]
    {
        check(settled, settled, "");
    }
}

#[test]
fn a_turnstile_is_refused_with_the_formula_to_try() {
    check_refused("p → q, p ⊢ q", "turnstile", &["()"]);
    check_refused("p -> q, q |- p", "turnstile", &["!p & q"]);
    check_refused(r"p \lor q \models p", "turnstile", &["!p & q"]);
    check_refused("p -> q\n~q\n∴ ~p", "turnstile", &["()"]);
    check_refused("|= p | !p", "turnstile", &["()"]);
}

#[test]
fn the_typeset_formula_shows_every_grouping() {
    for (text, expected) in [
        ("a | b & !c", "a ∨ (b ∧ ¬c)"),
        ("a | b\n!a\nvars(z)", "(a ∨ b) ∧ ¬a"),
        ("a -> b -> c", "a → (b → c)"),
        ("AB' + 0", "(A ∧ ¬B) ∨ ⊥"),
        ("p nand q", "¬(p ∧ q)"),
        ("exactly(1; a, !b) & c", "exactly(1; a, ¬b) ∧ c"),
    ] {
        let Read { formula, source, .. } = formula(text);
        let spell = |piece: &Piece| match piece {
            Piece::Var(var) => formula.name(*var).to_owned(),
            Piece::Signs(signs) => signs.clone(),
        };
        assert_eq!(source.typeset.iter().map(spell).collect::<String>(), expected);
    }
}

#[test]
fn an_edit_keeps_the_notation() {
    for (text, edit, expected) in [
        ("(a + b')(c)", Edit::Negate { clause: 0, place: 0 }, "(a' + b')(c)"),
        ("{{a, ¬b}, {b}}", Edit::Connect(Var(0), 1), "{{a, ¬b}, {b, a}}"),
        ("[[1, -2], [2]]", Edit::Negate { clause: 1, place: 0 }, "[[1, -2], [-2]]"),
        ("(x\u{304} ∨ y) ∧ x", Edit::Rename(Var(0), "z".into()), "(¬z ∨ y) ∧ z"),
        ("```\nΦ = (a | b) & c\n```", Edit::RemoveClause(1), "```\nΦ = (a | b)\nvars(c)\n```"),
        ("And(a, b) // mine", Edit::RemoveClause(0), "# mine\n(b) & vars(a)"),
    ] {
        let Read { formula, source, .. } = formula(text);
        assert_eq!(edit.apply(text, &formula, &source).unwrap(), expected);
    }
}
