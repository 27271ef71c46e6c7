//! One sum of a transform, term by term.

use super::MAX_POINTS;
use super::arrays::Arrays;
use crate::support::error::Error;
use crate::transforms::fft::roots::Roots;

/// The points of a wave's curve to one step of `j`.
const DENSITY: usize = 8;

/// The wave `cos(πkj/N)`, which has `k` half waves in `N` steps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wave {
    /// `N`
    pub n: usize,
    /// The number of half waves.
    pub k: usize,
    /// The sine in place of the cosine.
    pub sine: bool,
    /// `j + ½` in place of `j`.
    pub staggered: bool,
}

/// The `wave` at each sample; the `terms`, which are its products with `values`; their `sum`; and
/// its `curve`, at 8 points to a step from half a step before the samples to half a step after.
///
/// # Errors
/// If `N` is 0, or if it, `k` or the number of values is above twice [`MAX_POINTS`].
pub fn wave_terms(values: &[f64], wave: Wave) -> Result<Arrays, Error> {
    let Wave { n, k, sine, .. } = wave;
    if n == 0 || n.max(k).max(values.len()) > 2 * MAX_POINTS {
        return Err(Error::OutOfRange {
            what: "n must be from 1 to 128, and k and the number of values at most 128",
        });
    }
    let period = 2 * n * DENSITY;
    let roots = Roots::new(period)?;
    let start = period - if wave.staggered { 0 } else { DENSITY / 2 };
    let mut arrays = Arrays::default();
    arrays.real("curve", values.len() * DENSITY + 1, &|_, i| {
        let root = roots.get(k * (start + i));
        if sine { -root.im } else { root.re }
    });
    arrays.real("wave", values.len(), &|arrays, j| {
        arrays.get("curve")[j * DENSITY + DENSITY / 2]
    });
    arrays.real("terms", values.len(), &|arrays, j| {
        values[j] * arrays.get("wave")[j]
    });
    arrays.real("sum", 1, &|arrays, _| arrays.get("terms").iter().sum());
    Ok(arrays)
}
