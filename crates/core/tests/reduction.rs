use std::collections::BTreeSet;

use oit_core::{Cell, Clause, ClauseKind, Formula, Reduction, Triples, Var, brute, random};

fn reduce(clauses: Vec<Clause>) -> Reduction {
    Reduction::new(Formula { names: ["a", "b", "c"].map(String::from).into(), clauses }).unwrap()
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

#[test]
fn formula_matrix_and_triples_agree_with_brute_force() {
    let mut verdicts = [0, 0];
    for seed in 0..600 {
        let reduction = Reduction::new(random::unruly_formula(seed)).unwrap();
        if reduction.count_edges() > 8 {
            continue;
        }
        let matchings = brute::matchings(&reduction.matrix);
        let triples = Triples::of_matrix(&reduction.matrix);
        assert_eq!(brute::count_covers(&triples), matchings.len() as u64, "seed {seed}");
        assert_eq!(triples.to_matrix().as_ref(), Some(&reduction.matrix));

        let free = |var: Var| reduction.ring(var).is_empty();
        let models: BTreeSet<_> = brute::models(&reduction.formula)
            .filter(|model| reduction.formula.vars().all(|var| !free(var) || !model[var.index()]))
            .collect();
        let read_back: BTreeSet<_> = matchings.iter().map(|it| reduction.assignment(it)).collect();
        assert_eq!(read_back, models, "seed {seed}");
        for assignment in brute::assignments(reduction.formula.names.len()) {
            match reduction.matching(&assignment) {
                Ok(matching) => assert!(matchings.contains(&matching)),
                Err(clause) => assert!(!reduction.clause(clause).holds(&assignment)),
            }
        }
        verdicts[usize::from(models.is_empty())] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 100), "{verdicts:?}");
}

#[test]
fn sizes_are_linear() {
    for (kind, ones) in [(ClauseKind::Sat, 6 * 273 - 3 * 91), (ClauseKind::Nae, 8 * 273 - 8 * 91)] {
        let matrix = Reduction::new(random::formula(&kind, 3, 20, 91, 1)).unwrap().matrix;
        assert_eq!((matrix.dimension(), matrix.count_ones()), (1092, ones));
        assert_eq!(Triples::of_matrix(&matrix).triples.len(), 1092 + ones);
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
    let kind = ClauseKind::Range { least: 400_000, most: 400_000 };
    let error = Reduction::new(random::formula(&kind, 800_000, 800_000, 1, 0)).unwrap_err();
    assert_eq!(error.ones, 320_002_400_000);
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
fn garey_and_johnsons_triples_can_be_covered_just_when_the_formula_holds() {
    let mut verdicts = [0, 0];
    for seed in 0..400 {
        let reduction = Reduction::new(random::unruly_formula(seed)).unwrap();
        if let Some((triples, _)) = oit_core::garey_johnson::reduce(&reduction)
            && reduction.count_edges() <= 7
        {
            let satisfiable = brute::models(&reduction.formula).next().is_some();
            assert_eq!(brute::count_covers(&triples) > 0, satisfiable);
            verdicts[usize::from(satisfiable)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 3), "{verdicts:?}");
    let large = Reduction::new(random::formula(&oit_core::ClauseKind::Sat, 3, 20, 91, 1)).unwrap();
    assert_eq!(oit_core::garey_johnson::reduce(&large).unwrap().0.triples.len(), 100_191);
}
