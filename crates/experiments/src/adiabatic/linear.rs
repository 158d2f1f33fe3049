//! The little linear algebra that is needed, on plain slices.

/// Eight running sums, because one sum cannot be vectorised.
pub fn dot(left: &[f64], right: &[f64]) -> f64 {
    let ((left, left_rest), (right, right_rest)) = (left.as_chunks::<8>(), right.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (left, right) in left.iter().zip(right) {
        for lane in 0..8 {
            sums[lane] += left[lane] * right[lane];
        }
    }
    sums.iter().sum::<f64>()
        + left_rest.iter().zip(right_rest).map(|(left, right)| left * right).sum::<f64>()
}

pub fn add_multiple(to: &mut [f64], factor: f64, from: &[f64]) {
    for (to, from) in to.iter_mut().zip(from) {
        *to += factor * from;
    }
}

pub fn normalised(vector: &[f64]) -> Vec<f64> {
    let length = dot(vector, vector).sqrt();
    vector.iter().map(|entry| entry / length).collect()
}

/// Of two square matrices, stored row by row. It is quick when `right` is mostly zeros.
pub fn product(left: &[f64], right: &[f64], size: usize) -> Vec<f64> {
    let mut result = vec![0.0; size * size];
    for (index, &factor) in right.iter().enumerate() {
        if factor != 0.0 {
            let (inner, column) = (index / size, index % size);
            for row in 0..size {
                result[row * size + column] += left[row * size + inner] * factor;
            }
        }
    }
    result
}
