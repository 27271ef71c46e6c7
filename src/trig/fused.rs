//! Types II and III with their twiddles folded into the last pass of the [`Fused`] real FFT. The
//! formulas are those of [`Makhoul`](super::makhoul::Makhoul).
//!
//! For bin `k + mq` the twiddle is `e^{-iπk/2n}·e^{-iπq/2R}`. The first factor joins the FFT's own
//! twiddles at no cost, and the second is one of `R` constants.

use super::Family;
use super::reorder::{reorder, restore};
use crate::Error;
use crate::buffer::Buffer;
use crate::fft::butterfly::{MAX_UNROLLED, Points};
use crate::fft::roots::Roots;
use crate::fft::{Algorithm, Direction};
use crate::number::{Complex, Real};
use crate::real::fused::{FirstRow, Fused, Layout};
use crate::simd::{Row, Vector, lanes, read, unroll, write};
use bytemuck::Zeroable;

pub(super) struct FusedMakhoul<T: Real> {
    fused: Fused<T>,
    layout: Coefficients<T>,
    direction: Direction,
    odd_sign: T,
    ordered: Buffer<T>,
}

impl<T: Real> FusedMakhoul<T> {
    /// Forward is type II, and inverse type III.
    pub fn new(family: Family, n: usize, direction: Direction, scale: f64) -> Result<Self, Error> {
        let radix = 2 * lanes::<T>();
        let roots = Roots::new(4 * radix)?;
        let place = |q: usize| family.place(q * (n / radix), n);
        let weight = |q: usize, s: usize| 2.0 * scale * roots.get(q * (4 * s + 1)).re;
        let first_row = match direction {
            Direction::Forward => FirstRow::new(&place, &weight),
            Direction::Inverse => FirstRow::new(&place, &|s, q| {
                weight(q, s) / if q == 0 { 2.0 } else { 1.0 }
            }),
        };
        let mut layout = Coefficients {
            weights: [[Row::<T>::zeroed(); 2]; MAX_UNROLLED],
            shift: usize::from(family == Family::Sine),
        };
        for (q, weights) in layout.weights[..radix].iter_mut().enumerate() {
            let Complex { re, im } = roots.get(q);
            // `Re U` and `-Im U`. Reversing the coefficients swaps the way they run.
            weights[layout.shift] = Row::<T>::splat(Complex::new(re, -im).rounded());
            weights[1 - layout.shift] = Row::<T>::splat(Complex::new(-im, -re).rounded());
        }
        Ok(Self {
            fused: Fused::new(n, true, scale, first_row)?,
            layout,
            direction,
            odd_sign: family.sign(),
            ordered: Buffer::zeros(n)?,
        })
    }
}

impl<T: Real> Algorithm<T> for FusedMakhoul<T> {
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        if self.direction == Direction::Forward {
            reorder(input, &mut self.ordered, self.odd_sign);
            self.fused.forward(&self.layout, &mut self.ordered, output);
        } else {
            self.fused.backward(&self.layout, input, &mut self.ordered);
            restore(&self.ordered, output, self.odd_sign);
        }
    }
}

/// Each bin gives two coefficients: one whose index rises with `k`, and one whose index falls.
struct Coefficients<T: Real> {
    /// For each `q`, the weights of the bin's two parts in the rising and in the falling one.
    weights: [[Row<T>; 2]; MAX_UNROLLED],
    /// 1 for the sine transforms, whose first coefficient is that of frequency 1, else 0.
    shift: usize,
}

impl<T: Real> Coefficients<T> {
    #[inline(always)]
    fn places(&self, m: usize, k: usize, q: usize) -> (usize, usize) {
        let lanes = lanes::<T>();
        let falling = m * (2 * lanes - q) - k - (lanes - 1);
        (k + m * q - self.shift, falling - self.shift)
    }
}

impl<T: Real> Layout<T> for Coefficients<T> {
    const REAL_FIRST_TWIDDLE: bool = false;
    const EXTRA_VALUES: usize = 0;

    #[inline(always)]
    unsafe fn store(&self, spectrum: *mut T, m: usize, k: usize, halves: Points<T>) {
        let lanes = lanes::<T>();
        unroll!(i < 2 * lanes => {
            let (even, odd) = (halves[i / 2], halves[lanes + i / 2]);
            let (q, bin) = if i.is_multiple_of(2) { (i / 2, even + odd) } else { (lanes + i / 2, even - odd) };
            let part = |which: usize| bin.re * self.weights[q][which].re + bin.im * self.weights[q][which].im;
            let (rising, falling) = self.places(m, k, q);
            // SAFETY: with `k` in range, both places are followed by `L` coefficients.
            unsafe {
                write(spectrum.add(rising), part(0));
                write(spectrum.add(falling), part(1).reverse());
            }
        });
    }

    #[inline(always)]
    unsafe fn load(&self, spectrum: *const T, m: usize, k: usize) -> Points<T> {
        // SAFETY: as in `store`.
        let values_at = |place: usize| unsafe { read::<T, T::Vector>(spectrum.add(place)) };
        let mut bins = [Row::<T>::zeroed(); MAX_UNROLLED];
        unroll!(q < 2 * lanes::<T>() => {
            let (rising, falling) = self.places(m, k, q);
            let [up, down] = self.weights[q];
            bins[q] = up.scaled(values_at(rising)) + down.scaled(values_at(falling).reverse());
        });
        bins
    }
}
