//! Estimates of the work of each algorithm, by which the planners choose.
//!
//! The unit is roughly one machine instruction. The constants are counts of each inner loop's
//! operations, adjusted against the sweep of `npm run bench`. They are integers and depend on
//! nothing but the length and the number of lanes, so every machine makes the same choice.

use super::cyclic_convolution::rows_for;
use super::factors::radices;

/// An estimate. It is 64 bits wide on wasm32 too.
pub(crate) type Work = u64;

/// The work of starting a pass.
const PASS: Work = 120;

/// `count` times the same work.
pub(crate) fn times(count: usize, each: Work) -> Work {
    count as Work * each
}

/// A [`MixedRadix`](super::mixed_radix::MixedRadix) FFT of a smooth number of rows, and so much
/// `other` work for each row.
#[inline(never)]
pub(crate) fn mixed_radix(rows: usize, other: Work) -> Work {
    let per_row = |radix: usize| match radix {
        2 => 7,
        3 | 4 | 8 => 15,
        16 => 27,
        5 => 22,
        7 => 30,
        prime => 30 + times(prime, 3),
    };
    let passes = radices(rows).unwrap_or_default().into_iter();
    passes.fold(times(rows, other), |work, radix| {
        work + times(rows, per_row(radix)) + PASS
    })
}

pub(super) fn four_step(height: usize, width: usize, lanes: usize) -> Work {
    let (strips, bands) = (width.div_ceil(lanes), height.div_ceil(lanes));
    times(strips, mixed_radix(height, 20) + times(bands * lanes, 35))
        + times(bands, mixed_radix(width, 25))
}

/// Bluestein's algorithm, with so many values on its two sides together.
pub(crate) fn bluestein(values: usize, lanes: usize) -> Work {
    2 * mixed_radix(rows_for(values - 1, lanes), 25) + times(values / lanes, 30) + 2 * PASS
}

/// The least `work(height, width)` over all ways to write `n = height·width`, and its height.
#[inline(never)]
pub(crate) fn best_split(
    n: usize,
    work: &dyn Fn(usize, usize) -> Option<Work>,
) -> Option<(Work, usize)> {
    let mut best = None;
    for small in (2..=n.isqrt()).filter(|&small| n.is_multiple_of(small)) {
        for height in [small, n / small] {
            match work(height, n / height) {
                Some(work) if best.is_none_or(|(least, _)| work < least) => {
                    best = Some((work, height));
                }
                _ => {}
            }
        }
    }
    best
}
