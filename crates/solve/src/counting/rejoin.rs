//! Puts together again the long clauses that were cut into pieces, as for 3-SAT.
//!
//! A *link* is a subject that occurs just twice, once each way, in clauses of three facts or more.

use oit_core::Lists;
use oit_core::refutation::Fact;

use crate::log::{Log, Proved};

/// The clauses, with each tree of linked ones replaced by the one clause that they imply.
pub fn rejoined(clauses: &[Proved], subjects: u32, log: &mut Log) -> Vec<Proved> {
    let numbered = (0..).zip(clauses);
    let listings =
        numbered.flat_map(|(index, clause)| clause.facts.iter().map(move |fact| (fact.0, index)));
    let occurrences = Lists::grouping(2 * subjects as usize, listings);
    let linked_by = |fact: Fact| match (occurrences.get(fact.0), occurrences.get((!fact).0)) {
        (&[own], &[other]) => {
            let is_long = |index: u32| clauses[index as usize].facts.len() > 2;
            (is_long(own) && is_long(other)).then_some(other as usize)
        }
        _ => None,
    };
    let mut is_used = vec![false; clauses.len()];
    let mut whole = Vec::new();
    for root in 0..clauses.len() {
        if std::mem::replace(&mut is_used[root], true) {
            continue;
        }
        let (mut pieces, mut facts) = (vec![Piece { clause: root, link: None }], Vec::new());
        let mut done = 0;
        while let Some(&Piece { clause, link }) = pieces.get(done) {
            done += 1;
            for &fact in clauses[clause].facts.iter().filter(|&&fact| Some(fact) != link) {
                match linked_by(fact) {
                    Some(next) if !is_used[next] => {
                        is_used[next] = true;
                        pieces.push(Piece { clause: next, link: Some(!fact) });
                    }
                    _ => facts.push(fact),
                }
            }
        }
        facts.sort_unstable();
        facts.dedup();
        let originals = pieces.iter().map(|piece| &clauses[piece.clause]);
        if pieces.len() == 1 || facts.windows(2).any(|pair| pair[0] == !pair[1]) {
            whole.extend(originals.cloned());
        } else {
            // The leaves propagate first, and the root then fails.
            let id = log.derive(&facts, originals.rev().map(|clause| clause.id));
            whole.push(Proved { facts, id });
        }
    }
    whole
}

struct Piece {
    clause: usize,
    /// Its fact that the piece before it denies.
    link: Option<Fact>,
}
