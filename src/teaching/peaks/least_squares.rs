//! Linear least squares for a few real unknowns, by the normal equations.

use crate::support::complex::Complex;

/// The inner product of complex vectors, read as real ones.
pub(super) fn dot(a: &[Complex<f64>], b: &[Complex<f64>]) -> f64 {
    a.iter()
        .zip(b)
        .map(|(a, b)| a.re * b.re + a.im * b.im)
        .sum()
}

/// The multiples of the columns whose sum is nearest to `target`, and the variance of each for
/// noise of unit variance. A column of zeros gets the multiple zero.
pub(super) fn least_squares(
    columns: &[Vec<Complex<f64>>],
    target: &[Complex<f64>],
) -> (Vec<f64>, Vec<f64>) {
    let m = columns.len();
    let mut matrix = vec![0.0; m * m];
    for i in 0..m {
        for j in 0..i {
            matrix[i * m + j] = dot(&columns[i], &columns[j]);
            matrix[j * m + i] = matrix[i * m + j];
        }
        // A slight ridge keeps the matrix positive definite, so no pivoting is needed.
        matrix[i * m + i] = dot(&columns[i], &columns[i]) * (1.0 + 1e-9) + 1e-100;
    }
    // Gauss–Jordan inversion in place.
    for pivot in 0..m {
        let mut row = matrix[pivot * m..][..m].to_vec();
        let reciprocal = 1.0 / core::mem::replace(&mut row[pivot], 1.0);
        row.iter_mut().for_each(|entry| *entry *= reciprocal);
        for other in matrix.chunks_exact_mut(m) {
            let factor = core::mem::take(&mut other[pivot]);
            for (entry, above) in other.iter_mut().zip(&row) {
                *entry -= factor * above;
            }
        }
        matrix[pivot * m..][..m].copy_from_slice(&row);
    }
    let projections: Vec<f64> = columns.iter().map(|column| dot(column, target)).collect();
    let multiple = |i: usize| (0..m).map(|j| matrix[i * m + j] * projections[j]).sum();
    let variance = |i: usize| matrix[i * m + i];
    (
        (0..m).map(multiple).collect(),
        (0..m).map(variance).collect(),
    )
}
