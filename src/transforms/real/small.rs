//! The real FFT of `n = 4M` samples in four lanes, for `M` of 8 or 16, as straight-line code. At
//! these lengths the loops and tables of the other algorithms cost more than the arithmetic.
//!
//! 1. Read as vectors, the input has every fourth sample in a lane. A
//!    [real butterfly](real_butterfly) gives the spectra of these four subsequences.
//! 2. The last pass of the [pruned](super::pruned) FFT combines them, for `k` from 1 to `M/2`.
//! 3. The case `k = 0` is a real DFT of four points.

use super::butterfly::{self as real_butterfly, Bins};
use super::hermitian::HalfSpectrum;
use super::layout::Group;
use super::pruned::{combine, group_twiddles, separate};
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{Row, load, store};
use crate::support::simd::{Vector, inlined, unroll};
use crate::transforms::fft::roots::Roots;
use crate::transforms::fft::{Algorithm, Direction};
use bytemuck::Zeroable;

const LANES: usize = 4;

pub(super) struct SmallRfft<T: Real, const M: usize> {
    /// For each group of four `k`.
    twiddles: [[Row<T>; LANES]; 2],
    scale: T,
    direction: Direction,
}

impl<T: Real, const M: usize> SmallRfft<T, M> {
    pub fn new(direction: Direction, scale: f64) -> Result<Self, Error> {
        let roots = Roots::new(4 * LANES * M)?;
        let twiddles = |first| group_twiddles::<T>(&roots, M, first, direction, scale, false);
        Ok(Self {
            twiddles: [twiddles(1), twiddles(1 + LANES)],
            scale: T::from_f64(scale),
            direction,
        })
    }

    #[inline(always)]
    fn group(spectrum: &mut [T], i: usize) -> Group<T> {
        Group {
            spectrum: spectrum.as_mut_ptr(),
            radix: LANES,
            m: M,
            k: 1 + LANES * i,
        }
    }

    #[inline(always)]
    fn forward(&self, samples: &[T], spectrum: &mut [T]) {
        let mut y = Bins::<T>::zeroed();
        let point = inlined!(|j: usize| load(&samples[LANES * j..]));
        real_butterfly::forward::<T>(M, point, inlined!(|k: usize, bin| y[k] = bin));

        let mut sums = [T::ZERO; LANES];
        store(&mut sums, y[0].re * T::Vector::splat(self.scale));
        let [a, b, c, d] = sums;
        (spectrum[0], spectrum[1]) = ((a + c) + (b + d), T::ZERO);
        (spectrum[2 * M], spectrum[2 * M + 1]) = (a - c, d - b);
        (spectrum[4 * M], spectrum[4 * M + 1]) = ((a + c) - (b + d), T::ZERO);

        unroll!(i < M / 8 => {
            let (group, k) = (Self::group(spectrum, i), 1 + LANES * i);
            let rows = [y[k], y[k + 1], y[k + 2], y[k + 3]];
            // SAFETY: `run` checked the length, and the groups cover `1..=M/2`.
            unsafe { combine(&HalfSpectrum, group, rows, &self.twiddles[i]) };
        });
    }

    #[inline(always)]
    fn inverse(&self, spectrum: &mut [T], samples: &mut [T]) {
        let mut y = Bins::<T>::zeroed();
        unroll!(i < M / 8 => {
            let group = Self::group(spectrum, i);
            // SAFETY: as in `forward`.
            let rows = unsafe { separate(&HalfSpectrum, group, &self.twiddles[i]) };
            unroll!(j < LANES => y[group.k + j] = rows[j]);
        });

        let (sum, difference) = (spectrum[0] + spectrum[4 * M], spectrum[0] - spectrum[4 * M]);
        let (re, im) = (spectrum[2 * M], spectrum[2 * M + 1]);
        let (re, im) = (re + re, im + im);
        let sums = [sum + re, difference - im, sum - re, difference + im];
        y[0].re = load(&sums) * T::Vector::splat(self.scale);

        let result = inlined!(|j: usize, x: T::Vector| store(&mut samples[LANES * j..], x));
        real_butterfly::backward::<T>(M, inlined!(|k: usize| y[k]), result);
    }
}

impl<T: Real, const M: usize> Algorithm<T> for SmallRfft<T, M> {
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        let n = LANES * M;
        if self.direction == Direction::Forward {
            assert!(input.len() == n && output.len() == n + 2);
            self.forward(input, output);
        } else {
            assert!(input.len() == n + 2 && output.len() == n);
            self.inverse(input, output);
        }
    }
}
