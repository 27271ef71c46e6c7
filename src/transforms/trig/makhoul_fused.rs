//! Types II and III with their twiddles folded into the last pass of a [`RealFft`]. The
//! formulas are those of [`Makhoul`](super::makhoul::Makhoul).
//!
//! For bin `k + mq` the twiddle is `e^{-iπk/2n}·e^{-iπq/2R}`. The first factor joins the FFT's own
//! twiddles at no cost, and the second is one of `R` constants.

use super::Family;
use super::reorder::{forward_reordered, reordered_vector, restore};
use crate::support::buffer::Buffer;
use crate::support::complex::Complex;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, read, write};
use crate::support::simd::{Vector, inlined, unroll};
use crate::transforms::fft::butterfly::MAX_UNROLLED;
use crate::transforms::fft::pass::chain;
use crate::transforms::fft::roots::Roots;
use crate::transforms::fft::{Algorithm, Direction};
use crate::transforms::real::fused::Fused;
use crate::transforms::real::layout::{FirstRow, Group, Layout, RealFft};
use crate::transforms::real::pruned::Pruned;
use bytemuck::Zeroable;

pub(super) struct FusedMakhoul<T: Real, F> {
    fft: F,
    layout: Coefficients<T>,
    direction: Direction,
    odd_sign: T,
    ordered: Buffer<T>,
}

impl<T: Real, F: RealFft<T>> FusedMakhoul<T, F> {
    /// Forward is type II, and inverse type III.
    pub fn new(family: Family, n: usize, direction: Direction, scale: f64) -> Result<Self, Error> {
        let (layout, first_row) = Coefficients::new(family, n, F::RADIX, direction, scale)?;
        let doubling = if direction == Direction::Forward {
            2.0
        } else {
            1.0
        };
        Ok(Self {
            fft: F::new(n, direction, doubling * scale, true, first_row)?,
            layout,
            direction,
            odd_sign: family.sign(),
            ordered: Buffer::zeros(n)?,
        })
    }

    #[inline(always)]
    fn backward(&mut self, input: &mut [T], output: &mut [T]) {
        self.fft.backward(&self.layout, input, &mut self.ordered);
        restore(&self.ordered, output, self.odd_sign);
    }
}

impl<T: Real> Algorithm<T> for FusedMakhoul<T, Fused<T>> {
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        if self.direction == Direction::Inverse {
            return self.backward(input, output);
        }
        forward_reordered(&self.fft.fft, input, &mut self.ordered, self.odd_sign);
        self.fft.finish(&self.layout, &mut self.ordered, output);
    }
}

impl<T: Real> Algorithm<T> for FusedMakhoul<T, Pruned<T>> {
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        if self.direction == Direction::Inverse {
            return self.backward(input, output);
        }
        assert!(input.len() == self.ordered.len());
        let odd_sign = self.odd_sign;
        // SAFETY: there are as many samples as the FFT takes.
        let source = inlined!(|start, t, second_half| unsafe {
            reordered_vector(input, (start, t), second_half, odd_sign)
        });
        self.fft.forward_from(&self.layout, source, output);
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
    /// The layout, and the case `k = 0`.
    #[inline(never)]
    fn new(
        family: Family,
        n: usize,
        radix: usize,
        direction: Direction,
        scale: f64,
    ) -> Result<(Self, FirstRow<T>), Error> {
        let roots = Roots::new(4 * radix)?;
        let place = |q: usize| family.place(q * (n / radix), n);
        let weight = |q: usize, s: usize| 2.0 * scale * roots.get(q * (4 * s + 1)).re;
        let first_row = match direction {
            Direction::Forward => FirstRow::new(radix, &place, &weight),
            Direction::Inverse => FirstRow::new(radix, &place, &|s, q| {
                weight(q, s) / if q == 0 { 2.0 } else { 1.0 }
            }),
        };
        let mut layout = Self {
            weights: [[Row::<T>::zeroed(); 2]; MAX_UNROLLED],
            shift: usize::from(family == Family::Sine),
        };
        for (q, weights) in layout.weights[..radix].iter_mut().enumerate() {
            let Complex { re, im } = roots.get(q);
            // `Re U` and `-Im U`. Reversing the coefficients swaps rising and falling.
            weights[layout.shift] = Row::<T>::splat(Complex::new(re, -im).rounded());
            weights[1 - layout.shift] = Row::<T>::splat(Complex::new(-im, -re).rounded());
        }
        Ok((layout, first_row))
    }

    /// Where the rising and the falling coefficients of `q` begin.
    #[inline(always)]
    fn places(
        &self,
        Group {
            spectrum,
            radix,
            m,
            k,
        }: Group<T>,
        q: usize,
    ) -> [*mut T; 2] {
        let start = spectrum.wrapping_sub(self.shift);
        let mirror = start.wrapping_add(m - (lanes::<T>() - 1));
        [
            chain(start.wrapping_add(k), m)[q],
            chain(mirror.wrapping_sub(k), m)[radix - 1 - q],
        ]
    }
}

impl<T: Real> Layout<T> for Coefficients<T> {
    const REAL_FIRST_TWIDDLE: bool = false;
    const EXTRA_VALUES: usize = 0;

    #[inline(always)]
    unsafe fn store(&self, group: Group<T>, q: usize, even: Row<T>, odd: Row<T>) {
        let bins = even.butterfly(odd);
        unroll!(half < 2 => {
            let (q, bin) = (q + half * group.radix / 2, bins[half]);
            let part = |weights: Row<T>| bin.re * weights.re + bin.im * weights.im;
            let [rising, falling] = self.places(group, q);
            // SAFETY: with the group in range, both places are followed by `L` coefficients.
            unsafe {
                write(rising, part(self.weights[q][0]));
                write(falling, part(self.weights[q][1]).reverse());
            }
        });
    }

    #[inline(always)]
    unsafe fn load(&self, group: Group<T>, q: usize) -> Row<T> {
        let [rising, falling] = self.places(group, q);
        // SAFETY: as in `store`.
        let (rising, falling): (_, T::Vector) = unsafe { (read(rising), read(falling)) };
        self.weights[q][0].scaled(rising) + self.weights[q][1].scaled(falling.reverse())
    }
}
