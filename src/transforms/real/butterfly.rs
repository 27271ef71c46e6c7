//! The DFT of 8 or 16 real points in each lane, as straight-line code: radix-2 decimation in time
//! that keeps only the bins up to `n/2`.
//!
//! With `E` and `O` the spectra of the even and of the odd points, and `w = e^{-2πi/n}`,
//! `X_k = E_k + w^k·O_k` and `X_{n/2-k} = (E_k - w^k·O_k)*`.

use crate::support::complex::Complex;
use crate::support::number::Real;
use crate::support::row::Row;
use crate::support::simd::{inlined, unroll};
use crate::transforms::fft::sixteenths::{turned, turned_back};
use bytemuck::Zeroable;

/// The bins from 0 to `n/2`, in the first entries. Those two have imaginary parts of zero.
pub(crate) type Bins<T> = [Row<T>; 9];

/// `a + b` and `a - b`, as bins without imaginary parts.
#[inline(always)]
fn real_pair<T: Real>(a: T::Vector, b: T::Vector) -> [Row<T>; 2] {
    let (both, zero) = (Complex::in_order(a + b, a - b), Zeroable::zeroed());
    [Complex::new(both.re, zero), Complex::new(both.im, zero)]
}

/// Hands over each bin up to `n/2` with its index. `n` is 8 or 16.
#[inline(always)]
pub(crate) fn forward<T: Real>(
    n: usize,
    point: impl Fn(usize) -> T::Vector,
    result: impl FnMut(usize, Row<T>),
) {
    // The DFT of the four, or the eight, points from `first` at even steps.
    let four = inlined!(|first: usize| {
        let at = inlined!(|j: usize| point(first + j * n / 4));
        let [sum, difference] = Complex::new(at(0), at(3)).butterfly(Complex::new(at(2), at(1)));
        let mut bins = Bins::<T>::zeroed();
        [bins[0], bins[2]] = real_pair::<T>(sum.re, sum.im);
        bins[1] = difference;
        bins
    });
    let eight = inlined!(|first: usize| {
        let mut bins = Bins::<T>::zeroed();
        let keep = inlined!(|k: usize, bin| bins[k] = bin);
        join::<T>(8, four(first), four(first + 2), keep);
        bins
    });
    if n == 8 {
        join::<T>(8, four(0), four(1), result);
    } else {
        join::<T>(16, eight(0), eight(1), result);
    }
}

#[inline(always)]
fn join<T: Real>(n: usize, even: Bins<T>, odd: Bins<T>, mut result: impl FnMut(usize, Row<T>)) {
    let quarter = n / 4;
    let [first, last] = real_pair::<T>(even[0].re, odd[0].re);
    result(0, first);
    result(n / 2, last);
    let negated = T::Vector::zeroed() - odd[quarter].re;
    result(quarter, Complex::new(even[quarter].re, negated));
    unroll!(i < quarter - 1 => {
        let k = i + 1;
        let [low, high] = even[k].mirroring_butterfly(turned::<T>(odd[k], k * 16 / n));
        result(k, low);
        result(n / 2 - k, high);
    });
}

/// The transpose of [`forward`]: `x_j = Re Σ X_k·w^{-jk}` over `k` up to `n/2`. It is `n` times the
/// inverse once the bins between the two ends are doubled, to stand for their conjugates too. It
/// hands over each point with its index.
#[inline(always)]
pub(crate) fn backward<T: Real>(
    n: usize,
    bin: impl Fn(usize) -> Row<T>,
    mut result: impl FnMut(usize, T::Vector),
) {
    let mut four = inlined!(|first: usize, bins: Bins<T>| {
        let ends = Complex::in_order(bins[0].re + bins[2].re, bins[0].re - bins[2].re);
        let [sum, difference] = ends.butterfly(bins[1]);
        let points = [sum.re, difference.im, difference.re, sum.im];
        unroll!(j < 4 => result(first + j * n / 4, points[j]));
    });
    let halves = split::<T>(n, bin);
    unroll!(first < 2 => if n == 8 {
        four(first, halves[first]);
    } else {
        let [even, odd] = split::<T>(8, inlined!(|k: usize| halves[first][k]));
        four(first, even);
        four(first + 2, odd);
    });
}

/// The transpose of [`join`].
#[inline(always)]
fn split<T: Real>(n: usize, bin: impl Fn(usize) -> Row<T>) -> [Bins<T>; 2] {
    let ([mut even, mut odd], quarter) = ([Bins::<T>::zeroed(); 2], n / 4);
    unroll!(i < quarter - 1 => {
        let k = i + 1;
        let [sum, difference] = bin(k).butterfly(bin(n / 2 - k).conj());
        (even[k], odd[k]) = (sum, turned_back::<T>(difference, k * 16 / n));
    });
    [even[0], odd[0]] = real_pair::<T>(bin(0).re, bin(n / 2).re);
    let middle = bin(quarter);
    (even[quarter].re, odd[quarter].re) = (middle.re, -middle.im);
    [even, odd]
}
