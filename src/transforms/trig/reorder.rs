//! Makhoul's order, which turns a DCT-II into a real FFT of the same length: the even samples,
//! then the odd ones backwards. The sine transforms also negate the odd ones.

use crate::support::complex::Complex;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, load, read, store};
use crate::support::simd::Vector;
use crate::transforms::fft::mixed_radix::MixedRadix;
use crate::transforms::fft::pass::Source;

/// Puts `samples` in Makhoul's order, with the odd ones times `odd_sign`.
#[inline(never)]
pub(crate) fn reorder<T: Real>(samples: &[T], ordered: &mut [T], odd_sign: T) {
    let (lanes, sign) = (lanes::<T>(), T::Vector::splat(odd_sign));
    let (evens, odds) = ordered.split_at_mut(samples.len().div_ceil(2));
    let halves = evens
        .chunks_exact_mut(lanes)
        .zip(odds.rchunks_exact_mut(lanes));
    for (both, (evens, odds)) in samples.chunks_exact(2 * lanes).zip(halves) {
        let (a, b) = (load(both), load(&both[lanes..]));
        store(evens, T::Vector::evens(a, b));
        store(odds, T::Vector::odds_reversed(a, b) * sign);
    }
    for (j, place, sign) in leftovers(samples.len(), odd_sign) {
        ordered[place] = samples[j] * sign;
    }
}

/// [`reorder`] and then `fft.forward`, with the reordering done by the FFT's first pass.
#[inline(always)]
pub(super) fn forward_reordered<T: Real>(
    fft: &MixedRadix<T>,
    samples: &[T],
    ordered: &mut [T],
    odd_sign: T,
) {
    assert!(samples.len() == ordered.len());
    if fft.len().is_multiple_of(2) {
        let source = Reordered {
            samples: samples.as_ptr(),
            rows: fft.len(),
            odd_sign,
        };
        // SAFETY: there are as many samples as the rows hold.
        unsafe { fft.forward_from(source, ordered) };
    } else {
        // The middle row would have both even and odd samples.
        reorder(samples, ordered, odd_sign);
        fft.forward(ordered);
    }
}

/// An even number of rows in Makhoul's order. Rows `j` and `rows - 1 - j` are the even and the odd
/// samples of one stretch of two rows' length.
#[derive(Clone, Copy)]
struct Reordered<T> {
    samples: *const T,
    rows: usize,
    odd_sign: T,
}

impl<T: Real> Source<T> for Reordered<T> {
    #[inline(always)]
    unsafe fn row(self, _: *const T, start: usize, t: usize, second_half: bool) -> Row<T> {
        let stretch = 4 * lanes::<T>();
        // `t` varies in the caller's inner loop, so it is applied last. Until then the address may
        // lie outside the samples, which `add` does not allow and `wrapping_add` does.
        let at = if second_half {
            self.samples
                .wrapping_add((self.rows - 1 - start) * stretch)
                .wrapping_sub(t * stretch)
        } else {
            self.samples
                .wrapping_add(start * stretch)
                .wrapping_add(t * stretch)
        };
        // SAFETY: either way the stretch is among the first `rows / 2`.
        let [a, b, c, d]: [T::Vector; 4] = unsafe { read(at) };
        if second_half {
            Complex::new(
                T::Vector::odds_reversed(c, d),
                T::Vector::odds_reversed(a, b),
            )
            .scaled(T::Vector::splat(self.odd_sign))
        } else {
            Complex::new(T::Vector::evens(a, b), T::Vector::evens(c, d))
        }
    }
}

/// Vector `start + t` of the first or the second half of an even number of vectors in Makhoul's order.
///
/// # Safety
/// The vector must exist.
#[inline(always)]
pub(super) unsafe fn reordered_vector<T: Real>(
    samples: &[T],
    (start, t): (usize, usize),
    second_half: bool,
    odd_sign: T,
) -> T::Vector {
    let (pair, all) = (2 * lanes::<T>(), samples.as_ptr());
    // SAFETY: the caller's promise.
    unsafe {
        if second_half {
            let last = all.add(samples.len() - pair);
            let [a, b] = read(last.sub(t * pair).sub(start * pair));
            T::Vector::odds_reversed(a, b) * T::Vector::splat(odd_sign)
        } else {
            let [a, b] = read(all.add(t * pair).add(start * pair));
            T::Vector::evens(a, b)
        }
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
