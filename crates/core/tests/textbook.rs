//! The colouring gadget's verdicts, and the limits of the textbook's reductions.

use oit_core::brute::{self, Exhaustive};
use oit_core::design::colouring::{ColouringGadget, F, FIRST_NEW, OR, T};
use oit_core::design::{Counterexample, Direction, Verdict};
use oit_core::reductions::textbook::{
    FormulaToClique, FormulaToColouring, FormulaToIndependentSet, FormulaToPlain,
    FormulaToVertexCover,
};
use oit_core::{Clause, ClauseKind, Formula, Literal, Reduction, Var, bits};

fn smallest(yes: u32, no: u32) -> ColouringGadget {
    let edges = vec![[yes, 6], [yes, 7], [no, 9], [3, 7], [4, 6], [5, 8], [6, 9], [7, 8], [8, 9]];
    ColouringGadget { extra: 4, edges }
}

#[test]
fn four_new_vertices_are_enough_and_every_edge_is_needed() {
    assert_eq!(ColouringGadget::textbook().judge(), Verdict::Proved);
    assert_eq!(smallest(T, F).judge(), Verdict::Proved);
    for ends in smallest(T, F).edges {
        let mut weaker = smallest(T, F);
        weaker.toggle(ends);
        let clauses = vec![vec![-1], vec![1]];
        assert_eq!(
            weaker.judge(),
            Verdict::Refuted(Counterexample { clauses, fails: Direction::NoToYes })
        );
    }
}

#[test]
fn a_gadget_that_reads_f_as_true_has_no_counterexample() {
    assert_eq!(smallest(F, T).judge(), Verdict::Unproved);
}

#[test]
fn a_counterexample_is_one_on_the_whole_graph() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut directions = Vec::new();
    for _ in 0..200 {
        let mut gadget = ColouringGadget { extra: 2, edges: Vec::new() };
        for _ in 0..7 {
            let high = rng.u32(FIRST_NEW..gadget.vertices());
            gadget.toggle([rng.u32(0..high), high]);
        }
        assert_ne!(gadget.table(), OR);
        if let Verdict::Refuted(counterexample) = gadget.judge() {
            let formula = counterexample.formula();
            let colourings =
                FormulaToColouring::with_gadget(&formula, gadget).unwrap().target().certificates();
            let is_satisfiable = brute::models(&formula).next().is_some();
            assert_eq!(colourings.is_empty(), is_satisfiable);
            assert_eq!(counterexample.fails == Direction::YesToNo, is_satisfiable);
            directions.push(counterexample.fails);
        }
    }
    assert!(directions.contains(&Direction::YesToNo) && directions.contains(&Direction::NoToYes));
}

#[test]
fn a_long_clause_is_cut_into_threes_that_say_the_same() {
    let names = (1..=6).map(|number| format!("h{number}")).collect();
    let formula = Formula { names, clauses: vec![Clause::positive(ClauseKind::SAT, 6)] };
    let cut = FormulaToPlain::with_longest(&formula, 3).unwrap();
    assert_eq!(cut.target().names[6..], ["h7", "h8", "h9"]);
    assert!(cut.target().clauses.iter().all(|clause| clause.literals.len() == 3));
    assert!(brute::models(cut.target()).all(|model| formula.holds(&cut.back(&model))));
    assert!(
        bits::assignments(6)
            .all(|values| formula.holds(&values) == cut.target().holds(&cut.forward(&values)))
    );
}

#[test]
fn too_many_edges_are_refused_and_a_sparse_complement_is_not() {
    let clause = |negated| Clause::sat(vec![Literal { var: Var(0), negated }; 50_000]);
    let opposed = Formula { names: vec!["a".into()], clauses: vec![clause(false), clause(true)] };
    assert!(
        FormulaToIndependentSet::new(&opposed).unwrap_err().reason.contains("4,999,950,000 edges")
    );
    assert!(FormulaToVertexCover::new(&opposed).unwrap_err().reason.contains("20,000,000"));
    assert!(FormulaToClique::new(&opposed).unwrap().target().graph.edges.is_empty());
    let alike = Formula { clauses: vec![clause(false); 2], ..opposed };
    assert!(FormulaToClique::new(&alike).unwrap_err().reason.contains("2,500,000,000 edges"));
}
