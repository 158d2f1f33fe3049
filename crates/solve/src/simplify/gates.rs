//! Finds subjects that the clauses define as a function of a few others, as a circuit's gates are.

use oit_core::refutation::Fact;

use super::database::Database;
use crate::log::{Id, Log, Proved};

const MOST_INPUTS: usize = 3;
/// A subject in more clauses is not searched for a definition.
const MOST_CLAUSES: usize = 120;

#[derive(Clone)]
pub struct Gate {
    /// It is false on row 0, so that a gate and its negation look alike.
    pub output: Fact,
    pub function: Function,
    /// Their positions in the database.
    pub clauses: Vec<u32>,
    /// For each row of the table, a clause that gives the output its value there.
    reasons: Vec<Id>,
}

/// Bit r of the table is the value when input i is bit i of r.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Function {
    inputs: Vec<u32>,
    table: u8,
}

/// Every way in which `subject` is defined, those with the fewest inputs first.
pub fn gates(database: &Database, subject: u32) -> Vec<Gate> {
    if database.count_about(subject) > MOST_CLAUSES {
        return Vec::new();
    }
    let is_short = |&index: &u32| (2..=MOST_INPUTS + 1).contains(&database.get(index).facts.len());
    let short: Vec<u32> = database.about(subject).filter(is_short).collect();
    let others = |&index: &u32| {
        database
            .get(index)
            .facts
            .iter()
            .map(|fact| fact.subject())
            .filter(|&other| other != subject)
            .collect()
    };
    let mut candidates: Vec<Vec<u32>> = short.iter().map(others).collect();
    candidates.sort_unstable();
    candidates.dedup();
    // A multiplexer or a majority has three inputs, and no clause that names them all.
    let pairs: Vec<Vec<u32>> =
        candidates.iter().filter(|inputs| inputs.len() == 2).take(8).cloned().collect();
    for (place, second) in pairs.iter().enumerate() {
        for first in &pairs[..place] {
            let mut inputs = [&first[..], second].concat();
            inputs.sort_unstable();
            inputs.dedup();
            if inputs.len() == MOST_INPUTS && !candidates.contains(&inputs) {
                candidates.push(inputs);
            }
        }
    }
    candidates.sort_by_key(Vec::len);
    let mut gates: Vec<Gate> = Vec::new();
    for inputs in candidates {
        let is_padded = gates
            .iter()
            .any(|gate| gate.function.inputs.iter().all(|input| inputs.contains(input)));
        if !is_padded {
            gates.extend(define(database, subject, inputs, &short));
        }
    }
    gates
}

fn define(database: &Database, subject: u32, inputs: Vec<u32>, short: &[u32]) -> Option<Gate> {
    /// The rows on which each input is true.
    const COLUMNS: [u8; MOST_INPUTS] = [0xaa, 0xcc, 0xf0];
    let rows = 1 << inputs.len();
    let all = u8::MAX >> (8 - rows);
    let (mut defined, mut table, mut clauses, mut reasons) = (0, 0, Vec::new(), [0; 8]);
    for &index in short {
        let Proved { facts, id } = database.get(index);
        let denied = |fact: &Fact| {
            let column = COLUMNS[inputs.iter().position(|&input| input == fact.subject())?];
            Some(if fact.value() { !column } else { column })
        };
        let mut others = facts.iter().filter(|fact| fact.subject() != subject);
        let Some(forced) = others
            .try_fold(all & !defined, |rows, fact| Some(rows & denied(fact)?))
            .filter(|&rows| rows != 0)
        else {
            continue;
        };
        defined |= forced;
        table |= if facts.contains(&Fact::new(subject, true)) { forced } else { 0 };
        clauses.push(index);
        for row in (0..rows).filter(|row| forced >> row & 1 == 1) {
            reasons[row] = *id;
        }
    }
    let is_negated = table & 1 == 1;
    let function = Function { inputs, table: if is_negated { all & !table } else { table } };
    (defined == all).then(|| Gate {
        output: Fact::new(subject, !is_negated),
        function,
        clauses,
        reasons: reasons[..rows].to_vec(),
    })
}

/// Shows that one gate's output implies that of another with the same function, by cases on the inputs.
pub fn implication(from: &Gate, to: &Gate, log: &mut Log) -> Proved {
    fn show(gates: [&Gate; 2], clause: &mut Vec<Fact>, row: usize, log: &mut Log) -> Id {
        let settled = clause.len() - 2;
        let hints = match gates[0].function.inputs.get(settled) {
            None => gates.map(|gate| gate.reasons[row]),
            Some(&input) => [false, true].map(|value| {
                clause.push(Fact::new(input, !value));
                let case = show(gates, clause, row | usize::from(value) << settled, log);
                clause.pop();
                case
            }),
        };
        log.derive(clause, hints)
    }
    let mut facts = vec![!from.output, to.output];
    let id = show([from, to], &mut facts, 0, log);
    Proved { facts, id }
}
