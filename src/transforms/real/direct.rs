//! The real DFT of a short length by its definition, as a product with a matrix. It has no passes
//! to start and leaves few lanes idle, however the length factors.
//!
//! With `s_j` and `d_j` the [sum and difference](super::mirror) of the samples `j` and `n - j`, and
//! `w = e^{-2πi/n}`, `X_k = Σ s_j·Re w^{jk} + i·Σ d_j·Im w^{jk}`, for `j` and `k` up to `n/2`. The
//! inverse forms the same two sums from the real and the imaginary parts of the bins. Its samples
//! `k` and `n - k` are their sum and their difference.
//!
//! An even length needs only the `k` up to `n/4`. If the even `j` add up to `E` and the odd ones to
//! `O`, then `X_k = E + O`, and `X_{n/2-k}` is the conjugate of `E - O`.

use super::hermitian::make_ends_real;
use super::mirror::{fold, unfold};
use crate::support::buffer::Buffer;
use crate::support::complex::as_complex_mut;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{lanes, read, write};
use crate::support::simd::{Vector, unroll};
use crate::transforms::fft::cost::{Work, times};
use crate::transforms::fft::roots::Roots;
use crate::transforms::fft::{Algorithm, Direction};
use bytemuck::{Zeroable, cast_slice_mut};

/// Beyond this many pairs of weights, the matrix outgrows the first-level cache.
const MOST_WEIGHTS: usize = 64 * 64;
/// From this length on, halving the matrix saves more than combining `E` and `O` costs.
const SHORTEST_HALVED: usize = 26;
/// Terms are summed in groups of so many, which keeps the rounding error near an FFT's.
const GROUP: usize = 12;

pub(super) struct Direct<T: Real> {
    direction: Direction,
    /// The samples' sums and differences.
    pairs: Buffer<T>,
    sums: Sums<T>,
}

struct Sums<T: Real> {
    /// All terms after the first, or if the length is halved the even ones.
    matrix: Matrix<T>,
    /// The odd terms, and room for `E` and `O`.
    odd: Option<(Matrix<T>, Buffer<T>)>,
}

/// The weights of `len` terms of the length `n`: every `step`-th from `start` on.
struct Matrix<T: Real> {
    n: usize,
    start: usize,
    step: usize,
    len: usize,
    /// The number of scalars in the sums: a pair for each `k`.
    width: usize,
    scale: T,
    /// Band by band, and in a band term by term. A vector has the pairs of `L/2` neighbouring `k`.
    weights: Buffer<T::Vector>,
}

/// 2 if the length is halved, or else 1.
fn step(n: usize) -> usize {
    1 + usize::from(n.is_multiple_of(2) && n >= SHORTEST_HALVED)
}

/// The estimated work, if the length is short enough.
pub(super) fn work(n: usize, lanes: usize) -> Option<Work> {
    let (terms, sums) = (n / 2, n / 2 / step(n) + 1);
    let vector = times(terms, 3) + if step(n) == 1 { 12 } else { 56 };
    (terms <= MOST_WEIGHTS / sums).then(|| times((2 * sums).div_ceil(lanes), vector) + 280)
}

/// The number of vectors of sums that are formed side by side, with `left` to go. They share the
/// load of each term. With fewer than 4 an addition would wait for the one before, and with more
/// than 6 Node 20 would run out of registers.
#[inline(always)]
fn band(left: usize) -> usize {
    match left {
        ..=4 | 7 | 8 => 4,
        _ if left.is_multiple_of(6) => 6,
        _ => 5,
    }
}

/// Where a vector of sums begins among `width` scalars. Any that would pass the end overlaps.
#[inline(always)]
fn place<T: Real>(vector: usize, width: usize) -> usize {
    (vector * lanes::<T>()).min(width.saturating_sub(lanes::<T>()))
}

impl<T: Real> Direct<T> {
    pub fn new(n: usize, direction: Direction, scale: f64) -> Result<Self, Error> {
        let matrix = Matrix::new(n, step(n), direction, scale)?;
        let odd = match matrix.step {
            1 => None,
            _ => Some((
                Matrix::new(n, 1, direction, scale)?,
                Buffer::zeros(2 * matrix.width)?,
            )),
        };
        Ok(Self {
            direction,
            pairs: Buffer::zeros(n / 2 * 2 + 2)?,
            sums: Sums { matrix, odd },
        })
    }
}

impl<T: Real> Sums<T> {
    /// Both sums for each `k`, in pairs as their `terms` are.
    #[inline(always)]
    fn form(&mut self, terms: &[T], sums: &mut [T]) {
        let Some((matrix, halves)) = &mut self.odd else {
            return self.matrix.multiply(terms[0], terms, sums);
        };
        let (even, odd) = halves.split_at_mut(matrix.width);
        self.matrix.multiply(terms[0], terms, even);
        matrix.multiply(T::ZERO, terms, odd);
        combine(even, odd, sums);
    }
}

/// From `E` and `O` to all the sums.
#[inline(never)]
fn combine<T: Real>(even: &[T], odd: &[T], sums: &mut [T]) {
    let (lanes, width) = (lanes::<T>(), even.len());
    assert!(lanes <= width && width == odd.len() && width <= sums.len());
    let conjugate = T::Vector::repeat_pair([1.0, -1.0].map(T::from_f64));
    for vector in 0..width.div_ceil(lanes) {
        let at = place::<T>(vector, width);
        let mirror = sums.len() - lanes - at;
        // SAFETY: `at + L` is at most `width`.
        unsafe {
            let [e, o]: [T::Vector; 2] = [read(even.as_ptr().add(at)), read(odd.as_ptr().add(at))];
            let high = (e - o) * conjugate;
            let reversed = if lanes == 4 { high.swap_halves() } else { high };
            write(sums.as_mut_ptr().add(mirror), reversed);
            write(sums.as_mut_ptr().add(at), e + o);
        }
    }
}

impl<T: Real> Matrix<T> {
    #[inline(never)]
    fn new(n: usize, start: usize, direction: Direction, scale: f64) -> Result<Self, Error> {
        let (lanes, step, roots) = (lanes::<T>(), step(n), Roots::new(n)?);
        let (len, width) = ((n / 2 + step - start) / step, 2 * (n / 2 / step + 1));
        let vectors = width.div_ceil(lanes);
        // The bands fit any number from 4 on but 7. Spare vectors repeat the last.
        let mut weights = Buffer::zeros(len * if vectors == 7 { 8 } else { vectors.max(4) })?;
        let (pairs, mut first) = (as_complex_mut::<T>(cast_slice_mut(&mut weights)), 0);
        while first < vectors {
            let (band, each) = (band(vectors - first), lanes / 2);
            for i in 0..len * band * each {
                let j = start + i / each / band * step;
                let k = place::<T>(first + i / each % band, width) / 2 + i % each;
                let weight = match direction {
                    // The middle sample is added to itself.
                    Direction::Forward if 2 * j == n => 0.5,
                    // A bin between the ends stands for its conjugate too.
                    Direction::Inverse if 2 * j < n => 2.0,
                    _ => 1.0,
                };
                pairs[first * len * each + i] = roots.get(j * k).scaled(weight).rounded();
            }
            first += band;
        }
        Ok(Self {
            n,
            start,
            step,
            len,
            width,
            scale: T::from_f64(scale),
            weights,
        })
    }

    /// The scaled sums of this matrix's terms, with `constant` added to each real part.
    #[inline(never)]
    fn multiply(&self, constant: T, terms: &[T], sums: &mut [T]) {
        assert!(terms.len() == self.n / 2 * 2 + 2 && sums.len() == self.width);
        if sums.len() < lanes::<T>() {
            // The length is 1.
            sums[0] = constant * self.scale;
            return;
        }
        let (vectors, mut first) = (self.width.div_ceil(lanes::<T>()), 0);
        let constant = T::Vector::repeat_pair([constant, T::ZERO]);
        while first < vectors {
            let (terms, sums) = (terms.as_ptr(), sums.as_mut_ptr());
            // SAFETY: the lengths were checked, and these are the bands that `new` made.
            first += unsafe {
                match band(vectors - first) {
                    4 => self.sum_band::<4>(first, constant, terms, sums),
                    5 => self.sum_band::<5>(first, constant, terms, sums),
                    _ => self.sum_band::<6>(first, constant, terms, sums),
                }
            };
        }
    }

    /// Writes the `BAND` vectors of sums from `first` on, and gives their number.
    ///
    /// # Safety
    /// They must be a band of the matrix. Its terms must exist, and `width` sums, at least `L`.
    #[inline(always)]
    unsafe fn sum_band<const BAND: usize>(
        &self,
        first: usize,
        constant: T::Vector,
        terms: *const T,
        sums: *mut T,
    ) -> usize {
        let (mut totals, mut left) = ([constant; BAND], self.len);
        // SAFETY: the caller's promise.
        unsafe {
            let mut weights = self.weights.as_ptr().add(first * self.len);
            let mut next = terms.wrapping_add(2 * self.start);
            while left > 0 {
                let (mut group, count) = ([T::Vector::zeroed(); BAND], left.min(GROUP));
                let end = weights.add(BAND * count);
                loop {
                    let term = T::Vector::repeat_pair(read::<T, [T; 2]>(next));
                    unroll!(i < BAND => group[i] = group[i] + term * *weights.add(i));
                    (next, weights) = (next.wrapping_add(2 * self.step), weights.add(BAND));
                    if weights == end {
                        break;
                    }
                }
                unroll!(i < BAND => totals[i] = totals[i] + group[i]);
                left -= count;
            }
            let (scale, width) = (T::Vector::splat(self.scale), self.width);
            unroll!(i < BAND => write(sums.add(place::<T>(first + i, width)), totals[i] * scale));
        }
        BAND
    }
}

impl<T: Real> Algorithm<T> for Direct<T> {
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        if self.direction == Direction::Forward {
            fold(input, &mut self.pairs);
            self.sums.form(&self.pairs, output);
            make_ends_real(output, input.len());
        } else {
            make_ends_real(input, output.len());
            self.sums.form(input, &mut self.pairs);
            unfold(&self.pairs, output);
        }
    }
}
