//! Makhoul's order, which turns a DCT-II into a real FFT of the same length: the even samples,
//! then the odd ones backwards. The sine transforms also negate the odd ones.

use crate::number::Real;
use crate::simd::{Vector, lanes, load, store};

/// Puts `samples` in Makhoul's order, with the odd ones times `odd_sign`.
#[inline(never)]
pub(crate) fn reorder<T: Real>(samples: &[T], ordered: &mut [T], odd_sign: T) {
    let (lanes, sign) = (lanes::<T>(), T::Vector::splat(odd_sign));
    let (evens, odds) = ordered.split_at_mut(samples.len().div_ceil(2));
    let halves = evens
        .chunks_exact_mut(lanes)
        .zip(odds.rchunks_exact_mut(lanes));
    for (both, (evens, odds)) in samples.chunks_exact(2 * lanes).zip(halves) {
        let [even, odd] = T::Vector::deinterleave(load(both), load(&both[lanes..]));
        store(evens, even);
        store(odds, odd.reverse() * sign);
    }
    for (j, place, sign) in leftovers(samples.len(), odd_sign) {
        ordered[place] = samples[j] * sign;
    }
}

/// The inverse of [`reorder`].
#[inline(never)]
pub(crate) fn restore<T: Real>(ordered: &[T], samples: &mut [T], odd_sign: T) {
    let (lanes, sign) = (lanes::<T>(), T::Vector::splat(odd_sign));
    let (evens, odds) = ordered.split_at(samples.len().div_ceil(2));
    let halves = evens.chunks_exact(lanes).zip(odds.rchunks_exact(lanes));
    for (both, (evens, odds)) in samples.chunks_exact_mut(2 * lanes).zip(halves) {
        let [low, high] = T::Vector::interleave(load(evens), load(odds).reverse() * sign);
        store(both, low);
        store(&mut both[lanes..], high);
    }
    for (j, place, sign) in leftovers(samples.len(), odd_sign) {
        samples[j] = ordered[place] * sign;
    }
}

/// The index, place and sign of each sample after the last whole pair of vectors.
fn leftovers<T: Real>(n: usize, odd_sign: T) -> impl Iterator<Item = (usize, usize, T)> {
    (n - n % (2 * lanes::<T>())..n).map(move |j| match j % 2 {
        0 => (j, j / 2, T::from_f64(1.0)),
        _ => (j, n - 1 - j / 2, odd_sign),
    })
}
