use oit_core::families::Range;
use oit_core::reductions::MatrixToTriples;
use oit_core::{
    Cell, Clause, ClauseKind, Formula, FormulaToMatrix, Reduction, Var, bits, brute, garey_johnson,
    random,
};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn reduce(clauses: Vec<Clause>) -> FormulaToMatrix {
    FormulaToMatrix::new(&Formula { names: ["a", "b", "c"].map(String::from).into(), clauses })
        .unwrap()
}

#[test]
fn the_small_example_cell_for_cell() {
    let [a, b] = [Var(0).positive(), Var(1).positive()];
    let matrix = reduce(vec![Clause::sat(vec![a, !b]), Clause::sat(vec![b])]).matrix;
    let picture = "
        *.0000001000
        .*0000010000
        00*.00101000
        00.*00000100
        0000*.000000
        0000.*000001
        100000*.0000
        010000.*0000
        00001000*.00
        00010000.*00
        0010000000*.
        0000010000.*";
    let drawn = (0..).zip(picture.split_whitespace()).flat_map(|(row, line)| {
        line.match_indices('1').map(move |(column, _)| Cell::new(row, column as u32))
    });
    assert_eq!(matrix.ones().collect::<Vec<_>>(), drawn.collect::<Vec<_>>());
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn an_assignment_that_fails_names_a_clause_that_it_breaks(seed: u64) {
        let reduction = FormulaToMatrix::new(&random::unruly_formula(seed)).unwrap();
        for assignment in bits::assignments(reduction.formula.names.len()) {
            let broken = reduction.formula.clauses.iter().position(|clause| !clause.holds(&assignment));
            prop_assert_eq!(reduction.try_forward(&assignment).err(), broken.map(|clause| clause as u32));
        }
    }

    #[test]
    fn triples_have_a_cover_for_each_matching_and_give_their_matrix_back(blocks in 0..5u32, seed: u64) {
        let matrix = random::matrix(blocks, 2.0, seed);
        let mut triples = MatrixToTriples::of(&matrix).into_target();
        prop_assert_eq!(brute::covers(&triples).len(), brute::matchings(&matrix).len());
        prop_assert_eq!(MatrixToTriples::source_of(&triples), Some(matrix));
        triples.triples.reverse();
        prop_assert_eq!(MatrixToTriples::source_of(&triples).is_some(), blocks == 0);
    }

    #[test]
    fn garey_and_johnsons_triples_can_be_covered_just_when_the_formula_holds(
        arity in 1..=2u32, variables in 1..=2u32, clauses in 1..=3u32, seed: u64,
    ) {
        let formula = random::formula(&ClauseKind::SAT, arity, variables, clauses, seed);
        let (triples, _) = garey_johnson::reduce(&FormulaToMatrix::new(&formula).unwrap()).unwrap();
        prop_assert_eq!(brute::covers(&triples).is_empty(), brute::models(&formula).next().is_none());
    }
}

#[test]
fn sizes_are_linear() {
    for (kind, ones) in [(ClauseKind::SAT, 6 * 273 - 3 * 91), (ClauseKind::NAE, 8 * 273 - 8 * 91)] {
        let matrix = FormulaToMatrix::new(&random::formula(&kind, 3, 20, 91, 1)).unwrap().matrix;
        assert_eq!((matrix.dimension(), matrix.count_ones()), (1092, ones));
        assert_eq!(MatrixToTriples::of(&matrix).into_target().triples.len(), 1092 + ones);
    }
}

#[test]
fn matchings_can_outnumber_models() {
    let reduction = reduce(vec![Clause::sat((0..3).map(|var| Var(var).positive()).collect())]);
    assert_eq!(brute::models(&reduction.formula).count(), 7);
    assert_eq!(brute::matchings(&reduction.matrix).len(), 8);
}

#[test]
fn a_quadratic_gadget_past_the_limit_is_refused_unbuilt() {
    let kind = Range { least: 400_000, most: 400_000 }.into();
    let error = FormulaToMatrix::new(&random::formula(&kind, 800_000, 800_000, 1, 0)).unwrap_err();
    assert!(error.reason.contains("320,002,400,000 ones"), "{error}");
}

#[test]
fn cells_are_numbered_both_ways() {
    let matrix = random::matrix(9, 2.0, 4);
    for (index, cell) in matrix.cells().enumerate() {
        assert_eq!((matrix.index_of(cell), matrix.cell_at(index)), (Some(index), cell));
    }
    assert_eq!(matrix.index_of(Cell::new(0, 1)), None);
}

#[test]
fn garey_and_johnsons_triples_are_quadratic() {
    let large = FormulaToMatrix::new(&random::formula(&ClauseKind::SAT, 3, 20, 91, 1)).unwrap();
    assert_eq!(garey_johnson::reduce(&large).unwrap().0.triples.len(), 100_191);
}
