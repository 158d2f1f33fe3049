//! Counting, parity and simplifying, against the plain search and against forged steps.

use fastrand::Rng;
use oit_core::refutation::{Fact, Refutation, Step};
use oit_core::{Clause, Formula, FormulaToMatrix, Literal, Matrix, Reduction, Var, random};
use oit_solve::{NO_LIMIT, Outcome, Solver};

fn matrix_of(variables: u32, clauses: Vec<Vec<Literal>>) -> Matrix {
    let formula = Formula {
        names: (0..variables).map(|var| format!("x{var}")).collect(),
        clauses: clauses.into_iter().map(Clause::sat).collect(),
    };
    random::shuffled(&FormulaToMatrix::new(&formula).unwrap().matrix, 1)
}

/// Each pigeon may sit in the holes for which `may_sit` holds. The holes' limits are pairs, or ladders.
fn seating(
    pigeons: u32,
    holes: u32,
    by_ladders: bool,
    mut may_sit: impl FnMut(u32, u32) -> bool,
) -> Vec<Vec<Literal>> {
    let sits = |pigeon: u32, hole: u32| Var(pigeon * holes + hole).positive();
    let mut clauses: Vec<Vec<Literal>> = Vec::new();
    for pigeon in 0..pigeons {
        clauses.push(
            (0..holes)
                .filter(|&hole| may_sit(pigeon, hole))
                .map(|hole| sits(pigeon, hole))
                .collect(),
        );
        for hole in (0..holes).filter(|_| pigeon > 0) {
            let (own, rung) = (sits(pigeon, hole), sits(pigeons + pigeon, hole));
            if by_ladders {
                clauses.extend([
                    vec![!sits(pigeon - 1, hole), rung],
                    vec![!sits(pigeons + pigeon - 1, hole), rung],
                    vec![!rung, !own],
                ]);
            } else {
                clauses.extend((0..pigeon).map(|other| vec![!own, !sits(other, hole)]));
            }
        }
    }
    clauses
}

/// The checked refutation, if there is one.
fn refutation(matrix: &Matrix, mut solver: Solver) -> Option<Refutation> {
    match solver.solve() {
        Outcome::Yes(matching) => oit_check::matching(matrix, &matching).map(|()| None).unwrap(),
        Outcome::No(proof) => {
            oit_check::matrix_refutation(matrix, &proof).map(|()| Some(proof)).unwrap()
        }
        Outcome::Stopped => panic!("the search ran out of conflicts"),
    }
}

#[test]
fn pigeons_are_counted_with_no_search_however_they_are_written() {
    for by_ladders in [false, true] {
        for holes in [15, 16] {
            let matrix = matrix_of(32 * holes, seating(16, holes, by_ladders, |_, _| true));
            let proof = refutation(
                &matrix,
                Solver::new(&matrix, &|conflicts| holes == 16 || conflicts == 0),
            );
            assert_eq!(proof.is_some(), holes == 15);
        }
    }
}

/// A refutation must come with no search.
fn assert_refuted(variables: u32, clauses: Vec<Vec<Literal>>, expected: bool) {
    let matrix = matrix_of(variables, clauses);
    let watch = |conflicts| !expected || conflicts == 0;
    assert_eq!(refutation(&matrix, Solver::new(&matrix, &watch)).is_some(), expected);
}

fn at_most_one(literals: &[Literal]) -> impl Iterator<Item = Vec<Literal>> {
    let seconds = literals.iter().enumerate();
    seconds.flat_map(|(place, &second)| {
        literals[..place].iter().map(move |&first| vec![!first, !second])
    })
}

#[test]
fn pigeons_are_counted_when_their_clauses_are_cut_into_threes() {
    for holes in [11, 12] {
        let (mut clauses, mut variables) = (Vec::new(), 12 * holes);
        for mut clause in seating(12, holes, false, |_, _| true) {
            while clause.len() > 3 {
                let link = Var(variables).positive();
                variables += 1;
                clauses.push(clause.drain(..2).chain([link]).collect());
                clause.push(!link);
            }
            clauses.push(clause);
        }
        assert_refuted(variables, clauses, holes == 11);
    }
}

#[test]
fn a_clique_hidden_in_a_graph_is_counted_against_the_colours() {
    for colours in [10, 11] {
        let mut rng = Rng::with_seed(1);
        let has = |vertex: u32, colour: u32| Var(vertex * colours + colour).positive();
        let mut clauses: Vec<Vec<Literal>> = Vec::new();
        for vertex in 0..40 {
            clauses.push((0..colours).map(|colour| has(vertex, colour)).collect());
            for other in (0..vertex).filter(|_| vertex < 11 || rng.u32(..10) < 3) {
                clauses.extend(
                    (0..colours).map(|colour| vec![!has(vertex, colour), !has(other, colour)]),
                );
            }
        }
        assert_refuted(40 * colours, clauses, colours == 10);
    }
}

fn pairing_off(vertices: u32) -> Vec<Vec<Literal>> {
    let mut clauses = Vec::new();
    for vertex in 0..vertices {
        let edge = |other: u32| Var(vertex.min(other) * vertices + vertex.max(other)).positive();
        let edges: Vec<Literal> =
            (0..vertices).filter(|&other| other != vertex).map(edge).collect();
        clauses.extend(at_most_one(&edges));
        // The gadget for "exactly one" also says this twice.
        clauses.extend([edges.clone(), edges]);
    }
    clauses
}

#[test]
fn only_an_even_number_of_vertices_pair_off() {
    for vertices in [5, 6, 14, 15] {
        assert_refuted(vertices * vertices, pairing_off(vertices), vertices % 2 == 1);
    }
}

#[test]
fn a_long_odd_step_must_have_just_one_true_fact() {
    let matrix = matrix_of(121, pairing_off(11));
    let proof = refutation(&matrix, Solver::new(&matrix, NO_LIMIT)).unwrap();
    let forgeries: [fn(&mut Vec<Fact>); 2] =
        [|facts| _ = facts.pop(), |facts| facts.push(facts[0])];
    for forge in forgeries {
        let mut forged = proof.clone();
        for step in &mut forged.steps {
            if let Step::Odd(facts) = step {
                forge(facts);
            }
        }
        let rejection = oit_check::matrix_refutation(&matrix, &forged).unwrap_err();
        assert!(rejection.to_string().contains("just one fact"), "{rejection}");
    }
}

#[test]
fn counting_during_the_search_agrees_with_the_plain_search() {
    let mut verdicts = [0; 2];
    for seed in 0..150 {
        let mut rng = Rng::with_seed(seed);
        let mut clauses = seating(7, 7, seed % 3 == 0, |_, _| rng.u32(..10) < 6);
        let mut literal = || Literal { var: Var(rng.u32(..52)), negated: rng.u32(..3) > 0 };
        clauses.extend((0..80).map(|_| vec![literal(), literal(), literal()]));
        let matrix = matrix_of(98, clauses);
        let is_refuted = refutation(&matrix, Solver::new(&matrix, NO_LIMIT)).is_some();
        assert_eq!(
            is_refuted,
            refutation(&matrix, Solver::new(&matrix, NO_LIMIT).learning_alone()).is_some()
        );
        verdicts[usize::from(is_refuted)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 20), "{verdicts:?}");
}

/// Chains of xor gates. Where their ends are fixed only by way of a switch, the equations
/// settle nothing, and give elimination much to do.
#[test]
fn solutions_and_refutations_survive_parity_and_simplifying() {
    let mut verdicts = [0; 2];
    for seed in 0..12 {
        let mut rng = Rng::with_seed(seed);
        let (mut clauses, mut ends, mut variables) = (Vec::new(), Vec::new(), 26);
        for _ in 0..26 {
            let mut sum = Var(rng.u32(..26)).positive();
            for _ in 0..7 {
                let bit = Var((sum.var.0 + rng.u32(1..26)) % 26).positive();
                let next = Var(variables).positive();
                clauses.extend([
                    vec![!sum, !bit, !next],
                    vec![!sum, bit, next],
                    vec![sum, !bit, next],
                    vec![sum, bit, !next],
                ]);
                (sum, variables) = (next, variables + 1);
            }
            ends.push(Literal { negated: rng.bool(), ..sum });
        }
        let plain = matrix_of(
            variables,
            clauses.iter().cloned().chain(ends.iter().map(|&end| vec![end])).collect(),
        );
        let is_refuted =
            refutation(&plain, Solver::new(&plain, &|conflicts| conflicts == 0)).is_some();
        let switch = Var(variables).positive();
        clauses.extend(ends.iter().flat_map(|&end| [vec![end, switch], vec![end, !switch]]));
        let matrix = matrix_of(variables + 1, clauses);
        let mut solver = Solver::new(&matrix, NO_LIMIT);
        if let Outcome::Yes(first) = solver.solve() {
            solver.exclude(&first.block_values());
            if let Outcome::Yes(second) = solver.solve() {
                oit_check::matching(&matrix, &second).unwrap();
                assert_ne!(first.block_values(), second.block_values());
            }
        }
        assert_eq!(refutation(&matrix, Solver::new(&matrix, NO_LIMIT)).is_some(), is_refuted);
        verdicts[usize::from(is_refuted)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 1), "{verdicts:?}");
}

#[test]
fn parity_is_found_behind_and_gates() {
    for ends_differ in [false, true] {
        let (mut clauses, mut variables) = (Vec::new(), 40);
        let mut and = |left: Literal, right: Literal| {
            let output = Var(variables).positive();
            variables += 1;
            clauses.extend([
                vec![!output, left],
                vec![!output, right],
                vec![output, !left, !right],
            ]);
            output
        };
        let mut bits: Vec<Literal> = (0..40).map(|var| Var(var).positive()).collect();
        let [first, second] = [1, 2].map(|seed| {
            random::shuffle(&mut bits, &mut Rng::with_seed(seed));
            bits[1..].iter().fold(bits[0], |sum, &bit| {
                let (both, neither) = (and(sum, bit), and(!sum, !bit));
                and(!both, !neither)
            })
        });
        clauses.extend([vec![first], vec![if ends_differ { !second } else { second }]]);
        let matrix = matrix_of(variables, clauses);
        let proof = refutation(&matrix, Solver::new(&matrix, &|conflicts| conflicts < 20_000));
        assert_eq!(proof.is_some(), ends_differ);
    }
}

#[test]
fn a_forged_count_is_rejected() {
    let matrix = matrix_of(48, seating(5, 4, false, |_, _| true));
    let proof = refutation(&matrix, Solver::new(&matrix, NO_LIMIT)).unwrap();
    let rejection = |forge: &dyn Fn(&mut Step)| {
        let mut forged = proof.clone();
        forged.steps.iter_mut().for_each(forge);
        oit_check::matrix_refutation(&matrix, &forged).unwrap_err().to_string()
    };
    let of_count = |forge: fn(&mut Vec<u32>, &mut Vec<u32>)| {
        rejection(&|step| {
            if let Step::Count { needs, groups, .. } = step {
                forge(needs, groups);
            }
        })
    };
    assert!(of_count(|needs, _| _ = needs.pop()).contains("no more needs than groups"));
    assert!(of_count(|_, groups| _ = groups.pop()).contains("outside its groups"));
    assert!(of_count(|needs, _| needs[0] = needs[1]).contains("outside its groups"));
    assert!(of_count(|needs, groups| groups[0] = needs[0]).contains("wrong kind"));
    assert!(of_count(|needs, _| needs[0] = u32::MAX).contains("not earlier"));
    let doubled = |step: &mut Step| {
        if let Step::Group(facts) = step {
            facts.push(facts[0]);
        }
    };
    assert!(rejection(&doubled).contains("two of its facts"));
    let unhinted = |step: &mut Step| {
        if let Step::Group(facts) = step {
            *step = Step::Derive { clause: vec![facts[0]], hints: Vec::new() };
        }
    };
    assert!(rejection(&unhinted).contains("not follow from its hints"));
}

#[test]
fn a_forged_sum_is_rejected() {
    let [a, b, c, d] = [0, 1, 2, 3].map(|var| Var(var).positive());
    let odd = |[x, y, z]: [Literal; 3]| {
        [vec![x, y, z], vec![x, !y, !z], vec![!x, y, !z], vec![!x, !y, z]]
    };
    let matrix =
        matrix_of(4, [&odd([a, b, c])[..], &odd([a, b, d]), &[vec![c, d], vec![!c, !d]]].concat());
    let proof = refutation(&matrix, Solver::new(&matrix, NO_LIMIT)).unwrap();
    let (mut short, mut flipped) = (proof.clone(), proof);
    for (short, flipped) in short.steps.iter_mut().zip(&mut flipped.steps) {
        match (short, flipped) {
            (Step::Sum(steps), _) => _ = steps.pop(),
            (_, Step::Odd(facts)) => facts[0] = !facts[0],
            _ => {}
        }
    }
    let rejection = |forged| oit_check::matrix_refutation(&matrix, forged).unwrap_err().to_string();
    assert!(
        rejection(&short).contains("do not add up") && rejection(&flipped).contains("even number")
    );
}
