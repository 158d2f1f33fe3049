//! Why each family's gadget works: a few claims, each with values on which the reader can see it.

use oit_core::{ClauseKind, brute};

use crate::explain::listed;

type Claim<'a> = (&'a str, &'a dyn Fn(&[bool]) -> bool);

/// A claim that no values of this clause show is left out.
pub fn steps(kind: &ClauseKind, arity: usize) -> Vec<(Vec<bool>, String)> {
    let shown = |claims: &[Claim]| {
        let example = |(text, fits): &Claim| {
            Some((brute::assignments(arity).find(|it| fits(it))?, (*text).to_owned()))
        };
        claims.iter().filter_map(example).collect()
    };
    let trues = |values: &[bool]| values.iter().filter(|&&value| value).count();
    let range = |least: usize, most: usize| {
        let on_diagonal = |values: &[bool]| {
            values
                .iter()
                .enumerate()
                .all(|(at, &value)| if value { at < most } else { at >= least })
        };
        let groups = [
            (0..least, "only when true"),
            (least..most, "either way"),
            (most..arity, "only when false"),
        ];
        let groups = groups.into_iter().filter_map(|(places, when)| {
            let letters: Vec<char> =
                ('a'..).take(arity).take(places.end).skip(places.start).collect();
            (!letters.is_empty()).then(|| format!("{} {when}", listed(letters)))
        });
        let opening = format!(
            "The literals form groups by when they have a 1 on the diagonal: {}. If all have one, \
             that is the matching.",
            groups.collect::<Vec<_>>().join("; ")
        );
        shown(&[
            (&opening, &|it| least <= most && on_diagonal(it)),
            (
                "A false literal can trade columns with a true one of a later group. While the \
                 count is in range, every literal with no 1 on the diagonal finds such a partner.",
                &|it| kind.accepts(it) && !on_diagonal(it),
            ),
            (
                "With too few true, the false literals of the first group outnumber the true ones \
                 after them, and those are the only columns they have.",
                &|it| trues(it) < least,
            ),
            (
                "With too many true, the true literals of the last group outnumber the false ones \
                 before them.",
                &|it| trues(it) > most,
            ),
        ])
    };
    match kind {
        ClauseKind::Sat => shown(&[
            ("If the first literal is true, the diagonal is a matching.", &|it| it[0]),
            ("If it is false, it trades columns with any true literal.", &|it| {
                !it[0] && trues(it) > 0
            }),
            ("If all are false, the first row has no 1 left.", &|it| trues(it) == 0),
        ]),
        ClauseKind::Nae => range(1, arity - 1),
        &ClauseKind::Range { least, most } => range(least as usize, most as usize),
        ClauseKind::Except([first, second]) => {
            let leader = (0..arity).find(|&at| first[at] == second[at]).unwrap_or(0);
            shown(&[
                (
                    "One literal leads: the first on which the two banned rows agree. When it \
                     differs from them, each literal can be matched near the diagonal.",
                    &|it| kind.accepts(it) && it[leader] != first[leader],
                ),
                (
                    "Otherwise the leader needs a cycle through other literals, and any departure \
                     from both banned rows opens one.",
                    &|it| kind.accepts(it) && it[leader] == first[leader],
                ),
                ("On the first banned row, the leader has no column at all.", &|it| it == first),
                ("On the second, a path leaves the leader but never comes back.", &|it| {
                    it == second && first != second
                }),
            ])
        }
        ClauseKind::Threshold(digits) => shown(&[
            (
                "A literal that equals the bound’s digit has a 1 on the diagonal. If all do, the \
                 number is the bound.",
                &|it| it == digits,
            ),
            (
                "The first literal to differ decides. A 0 under the bound’s 1 takes the last \
                 column, and each later row moves one to the left, whatever its value.",
                &|it| it < digits.as_slice(),
            ),
            (
                "A 1 under the bound’s 0 has no such escape: it and the rows above it are short \
                 of a column.",
                &|it| it > digits.as_slice(),
            ),
        ]),
        ClauseKind::Distinct => shown(&[
            (
                "A track of full blocks runs through all the literals, but it is broken between \
                 the two numbers. A pair of digits that differ bridges the break, and closes a \
                 cycle.",
                &|it| kind.accepts(it) && it[0] != it[arity / 2],
            ),
            (
                "Any differing pair will do. The literals that the cycle skips sit on the \
                 diagonal.",
                &|it| kind.accepts(it) && it[0] == it[arity / 2],
            ),
            (
                "If the numbers are equal there is no bridge, and the first number’s rows are \
                 short of a column.",
                &|it| !kind.accepts(it),
            ),
        ]),
        _ => shown(&[
            (
                "This gadget belongs to no family, so its proof is to try every row of its table. \
                 A true row leaves a matching.",
                &|it| kind.accepts(it),
            ),
            ("A false row leaves some rows short of columns.", &|it| !kind.accepts(it)),
        ]),
    }
}
