//! The complex FFT of a smooth length `n = L·m`, where `L` is the number of lanes, by one
//! Cooley–Tukey step of radix `L` with decimation in time. It is the fastest algorithm here.
//!
//! 1. Read as vectors, the input has sample `L·j + l` in lane `l` of row `j`: each lane holds every
//!    `L`-th sample. A [`MixedRadix`] FFT gives the spectra `Y_l` of these `L` subsequences.
//! 2. The last pass combines them, `X_{k+mq} = Σ_l w^{lk}·Y_l[k]·e^{-2πi·lq/L}` with
//!    `w = e^{-2πi/n}`. It fetches the rows of `L` neighbouring `k` from their digit-reversed places
//!    and transposes them, so its results are in natural order.
//!
//! The scale and the direction are part of the last pass's tables.

use super::butterfly;
use super::digit_reversal::{DigitReversal, Gather, GroupRows};
use super::last_twiddles;
use super::mixed_radix::MixedRadix;
use super::pass::Source;
use super::roots::Roots;
use super::{Algorithm, Direction};
use crate::support::buffer::Buffer;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, read, write};
use crate::support::simd::{MAX_LANES, Vector, inlined, unroll};
use bytemuck::Zeroable;

pub(super) struct DecimationInTime<T: Real> {
    fft: MixedRadix<T>,
    reversal: DigitReversal,
    /// For each group of `L` bins: `w^{lk}` for `l` from 1, scaled.
    twiddles: Buffer<Row<T>>,
    /// How far output `q` of the butterfly goes from output 0.
    distances: [usize; MAX_LANES],
    scale: T,
}

impl<T: Real> DecimationInTime<T> {
    /// `n` is smooth, a multiple of `L`, and at least `L²`.
    pub fn new(n: usize, direction: Direction, scale: f64) -> Result<Self, Error> {
        let lanes = lanes::<T>();
        let (m, inverse) = (n / lanes, direction == Direction::Inverse);
        let fft = MixedRadix::new(m)?;
        let roots = Roots::new(n)?;
        let reversal = fft.digit_reversal(Gather::Direct(direction))?;
        let power = |l: usize, k: usize| (l + 1) * k;
        let twiddles =
            last_twiddles::table::<T>(&reversal, &roots, lanes - 1, &power, direction, scale)?;
        let sign = if inverse { lanes - 1 } else { 1 };
        Ok(Self {
            fft,
            reversal,
            twiddles,
            distances: core::array::from_fn(|q| 2 * m * (sign * q % lanes)),
            scale: T::from_f64(scale),
        })
    }
}

impl<T: Real> Algorithm<T> for DecimationInTime<T> {
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        let lanes = lanes::<T>();
        // SAFETY: the source is the rows themselves.
        unsafe { self.fft.forward_from(Interleaved, input) };
        assert!(output.len() == input.len());
        let (scale, distances) = (T::Vector::splat(self.scale), self.distances);
        let output = output.as_mut_ptr();
        // SAFETY: a group has `L` rows and `L - 1` twiddles. It ends at or before bin `m`, and `q`
        // is below `L`.
        unsafe {
            let combine = inlined!(|gathered: GroupRows<T>, twiddles: *const Row<T>| {
                let mut rows = [Row::<T>::zeroed(); MAX_LANES];
                unroll!(i < lanes => rows[i] = read(gathered.row(i)));
                let y = Row::<T>::transpose(rows);
                let point = inlined!(|l: usize| match l {
                    0 => y[0].scaled(scale),
                    2 => (y[l] * *twiddles.add(l - 1)).pinned(),
                    _ => y[l] * *twiddles.add(l - 1),
                });
                let first = output.add(2 * gathered.first_bin());
                let result =
                    inlined!(|q: usize, x: Row<T>| write(first.add(distances[q]), x.interleaved()));
                butterfly::even::<T>(lanes, point, result);
            });
            self.reversal.for_each_group::<T, false>(
                Direction::Forward,
                input,
                self.twiddles.as_ptr(),
                lanes - 1,
                combine,
            );
        }
    }
}

/// Rows that are in their places, but still hold `re im re im …`.
#[derive(Clone, Copy)]
struct Interleaved;

impl<T: Real> Source<T> for Interleaved {
    #[inline(always)]
    unsafe fn row(self, place: *const T, _: usize, _: usize, _: bool) -> Row<T> {
        // SAFETY: the row exists.
        unsafe { read::<T, Row<T>>(place) }.deinterleaved()
    }
}
