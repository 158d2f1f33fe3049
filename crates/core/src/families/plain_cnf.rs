//! What a clause would cost as plain CNF. Counts are real numbers, as they can be astronomical.

/// Some plain clauses of one length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Batch {
    pub count: f64,
    pub length: u32,
}

impl Batch {
    pub fn one(length: u32) -> Self {
        Self { count: 1.0, length }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct MatrixSize {
    pub clauses: f64,
    pub dimension: f64,
    pub ones: f64,
}

impl MatrixSize {
    pub fn of(batches: &[Batch]) -> Self {
        let mut size = Self::default();
        for &Batch { count, length } in batches {
            size.clauses += count;
            size.dimension += count * 4.0 * f64::from(length.max(1));
            size.ones += count * (6.0 * f64::from(length) - 3.0).max(2.0);
        }
        size
    }
}

/// The rows of a truth table that one clause of this length rules out, a bit for each.
struct Subcube {
    rows: u64,
    length: u32,
}

/// Greedily covers a table's false rows with subcubes, each of which is one clause.
pub fn cover(false_rows: u64, arity: u32) -> Vec<Batch> {
    let all_rows = 0..1u32 << arity;
    let mut subcubes = Vec::new();
    for fixed in all_rows.clone() {
        for values in all_rows.clone().filter(|values| values & !fixed == 0) {
            let members = all_rows.clone().filter(|row| row & fixed == values);
            let rows = members.fold(0u64, |set, row| set | 1 << row);
            if rows & !false_rows == 0 {
                subcubes.push(Subcube { rows, length: fixed.count_ones() });
            }
        }
    }
    let mut uncovered = false_rows;
    let mut clauses = Vec::new();
    while uncovered != 0
        && let Some(best) = subcubes
            .iter()
            .max_by_key(|cube| ((cube.rows & uncovered).count_ones(), arity - cube.length))
    {
        uncovered &= !best.rows;
        clauses.push(Batch::one(best.length));
    }
    clauses
}
