//! What the compiler cannot demand of a family of clauses. A new one is tested here by being listed.

use oit_core::bits::assignments;
use oit_core::circuit::Circuit;
use oit_core::{Clause, ClauseKind, Literal, TooLarge, Var};

/// A member of each form at each small length that it allows.
fn members() -> Vec<(ClauseKind, usize)> {
    let samples = ClauseKind::forms().flat_map(|form| {
        (1..=6).map(move |arity| ClauseKind::sample(form, arity).expect(form.name))
    });
    samples.collect()
}

#[test]
fn its_gadget_accepts_what_it_accepts() {
    for (kind, arity) in members() {
        let gadget = kind.gadget(arity as u32);
        assert_eq!(gadget.ones().len() as u64, kind.count_ones(arity as u32), "{kind:?}");
        for values in assignments(arity) {
            assert_eq!(gadget.test(&values).is_ok(), kind.accepts(&values), "{kind:?} {values:?}");
        }
    }
}

#[test]
fn it_reads_back_as_it_is_typed() {
    for (kind, arity) in members() {
        let call = kind.call();
        assert_eq!(ClauseKind::typed(call.form, &call.numbers, arity), Ok(kind));
    }
}

#[test]
fn its_names_are_its_own() {
    for form in ClauseKind::forms() {
        let rivals = ClauseKind::forms()
            .filter(|other| other.name == form.name || other.title == form.title);
        assert_eq!(rivals.count(), 1, "{}", form.name);
    }
}

#[test]
fn its_argument_covers_each_answer_that_it_can_give() {
    for (kind, arity) in members() {
        for answer in [true, false] {
            let occurs = assignments(arity).any(|values| kind.accepts(&values) == answer);
            let is_argued =
                kind.argument(arity).iter().any(|claim| kind.accepts(&claim.values) == answer);
            assert_eq!(is_argued, occurs, "{kind:?} on {arity}, for {answer}");
        }
    }
}

/// Works out each helper's value as it is made.
struct Evaluator(Vec<bool>);

impl Circuit for Evaluator {
    fn gate(
        &mut self,
        inputs: &[Literal],
        output: &dyn Fn(&[bool]) -> bool,
    ) -> Result<Literal, TooLarge> {
        assert!(inputs.len() <= 3);
        let values: Vec<bool> = inputs.iter().map(|input| input.value(&self.0)).collect();
        self.0.push(output(&values));
        Ok(Var(self.0.len() as u32 - 1).positive())
    }
}

#[test]
fn its_circuit_computes_it() {
    for (kind, arity) in members() {
        let clause = Clause::positive(kind, arity);
        for values in assignments(arity) {
            let mut circuit = Evaluator(values.clone());
            let output = clause.kind.define(&clause.literals, &mut circuit).unwrap();
            assert_eq!(output.value(&circuit.0), clause.holds(&values), "{clause:?} {values:?}");
        }
    }
}

#[test]
fn its_plain_clauses_can_rule_out_all_its_false_rows() {
    for (kind, arity) in members() {
        let false_rows = assignments(arity).filter(|values| !kind.accepts(values)).count() as f64;
        let batches = kind.plain_clauses(arity as u32);
        let ruled_out =
            batches.iter().map(|batch| batch.count * f64::from(1 << (arity as u32 - batch.length)));
        assert!(ruled_out.sum::<f64>() >= false_rows, "{kind:?} on {arity}");
    }
}

#[test]
fn it_stays_whole_when_it_gains_or_loses_a_literal() {
    for (kind, arity) in members() {
        let (mut longer, mut shorter) = (kind.clone(), kind.clone());
        let changes = [
            (longer.add_literal(arity), longer, arity + 1),
            (shorter.remove_literal(arity, 0), shorter, arity - 1),
        ];
        for (has_changed, changed, arity) in changes {
            if has_changed {
                let call = changed.call();
                let read = ClauseKind::typed(call.form, &call.numbers, arity).unwrap();
                assert!(
                    assignments(arity)
                        .all(|values| read.accepts(&values) == changed.accepts(&values))
                );
            } else {
                assert_eq!(changed, kind);
            }
        }
    }
}
