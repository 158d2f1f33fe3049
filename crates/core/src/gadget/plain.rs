//! What a clause would cost as plain CNF, with no helper variables.

use super::table::tabulate;
use crate::ClauseKind;

/// The size of the matrix for some clauses. It is real-valued, as it can be astronomical.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cost {
    pub clauses: f64,
    pub dimension: f64,
    pub ones: f64,
}

pub fn cost(kind: &ClauseKind, arity: u32) -> Cost {
    let choose = |size: u32| {
        (0..size.min(arity - size))
            .fold(1.0, |ways, it| ways * f64::from(arity - it) / f64::from(it + 1))
    };
    // How many clauses there are of which length.
    let groups: Vec<(f64, u32)> = match kind {
        ClauseKind::Sat => vec![(1.0, arity)],
        ClauseKind::Except([first, second]) if first == second => vec![(1.0, arity)],
        ClauseKind::Except([first, second])
            if first.iter().zip(second).filter(|it| it.0 != it.1).count() == 1 =>
        {
            vec![(1.0, arity - 1)]
        }
        ClauseKind::Nae | ClauseKind::Except(_) => vec![(2.0, arity)],
        &ClauseKind::Range { least, most } if least > most.min(arity) => vec![(1.0, 0)],
        &ClauseKind::Range { least, most } => {
            let lengths =
                [(least > 0).then(|| arity - least + 1), (most < arity).then(|| most + 1)];
            lengths.into_iter().flatten().map(|length| (choose(length), length)).collect()
        }
        ClauseKind::Threshold(digits) => {
            let ones_before = digits.iter().scan(0, |ones, &digit| {
                Some((std::mem::replace(ones, *ones + u32::from(digit)), digit))
            });
            ones_before.filter(|it| !it.1).map(|(ones, _)| (1.0, ones + 1)).collect()
        }
        ClauseKind::Distinct => vec![(2f64.powi(arity as i32 / 2), arity)],
        _ => cover(tabulate(arity as usize, |values| !kind.accepts(values)), arity),
    };
    groups.into_iter().fold(Cost::default(), |total, (count, length)| Cost {
        clauses: total.clauses + count,
        dimension: total.dimension + count * 4.0 * f64::from(length.max(1)),
        ones: total.ones + count * (6.0 * f64::from(length) - 3.0).max(2.0),
    })
}

/// Greedily covers the false rows with subcubes, each of which is one clause.
fn cover(false_rows: u64, arity: u32) -> Vec<(f64, u32)> {
    let rows = || 0..1u32 << arity;
    let cubes = rows().flat_map(|fixed| {
        rows().filter(move |values| values & !fixed == 0).map(move |values| (fixed, values))
    });
    let members = |(fixed, values): (u32, u32)| {
        (
            rows().filter(|row| row & fixed == values).fold(0u64, |set, row| set | 1 << row),
            fixed.count_ones(),
        )
    };
    let cubes: Vec<(u64, u32)> =
        cubes.map(members).filter(|cube| cube.0 & !false_rows == 0).collect();
    let (mut left, mut clauses) = (false_rows, Vec::new());
    while let Some(&(set, length)) = cubes
        .iter()
        .filter(|it| it.0 & left != 0)
        .max_by_key(|it| ((it.0 & left).count_ones(), arity - it.1))
    {
        left &= !set;
        clauses.push((1.0, length));
    }
    clauses
}
