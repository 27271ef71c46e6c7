//! Window, real FFT and power of one frame.
//!
//! In `f32`, with the [`Fused`] real FFT, these are a single transform: its first pass multiplies by
//! the window as it reads the samples, and its last pass squares the bins while they are in
//! registers. The frame is only read, so overlapping frames need no copies.

use super::polar::{in_range, sqrt, total, write_magnitudes, write_powers};
use super::window::rounded;
use crate::support::buffer::Buffer;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, read, write};
use crate::support::simd::Vector;
use crate::transforms::fft::pass::Source;
use crate::transforms::fft::{Algorithm, Boxed, Direction};
use crate::transforms::real::fused::Fused;
use crate::transforms::real::layout::{Group, Layout};
use crate::transforms::real::{self, hermitian::Hermitian};
use bytemuck::Zeroable;
use core::cell::Cell;

/// What is kept of each bin.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Output {
    /// Its real and its imaginary part.
    #[default]
    Complex,
    /// Its absolute value.
    Magnitude,
    /// The square of that.
    Power,
}

impl Output {
    /// The number of scalars for a frame of `size` samples.
    pub(crate) fn len(self, size: usize) -> usize {
        (size / 2 + 1) * if self == Self::Complex { 2 } else { 1 }
    }
}

#[allow(clippy::large_enum_variant, reason = "a plan holds only one")]
enum Route<T: Real> {
    Fused(Hermitian<Fused<T>>),
    Other(Boxed<T>),
}

pub(crate) struct WindowedFft<T: Real> {
    route: Route<T>,
    output: Output,
    size: usize,
    /// The window, the windowed samples that the FFT overwrites, and the complex bins.
    arrays: Buffer<T>,
}

impl<T: Real> WindowedFft<T> {
    /// Only `f32` has the fused route. A copy for `f64` would make the package larger.
    const FUSES: bool = lanes::<T>() == 4;

    /// The bins come out times `scale`.
    #[inline(never)]
    pub fn new(window: &[f64], scale: f64, output: Output) -> Result<Self, Error> {
        let size = window.len();
        let arrays = rounded(window, 3 * size + 2)?;
        let route = if Self::FUSES && Fused::<T>::takes(size) {
            Route::Fused(Hermitian::new(size, Direction::Forward, scale)?)
        } else {
            Route::Other(real::plan(size, Direction::Forward, scale)?)
        };
        Ok(Self {
            route,
            output,
            size,
            arrays,
        })
    }

    /// Panics on slices of the wrong lengths.
    #[inline(never)]
    pub fn run(&mut self, frame: &[T], out: &mut [T]) {
        assert!(frame.len() == self.size && out.len() == self.output.len(self.size));
        let (window, rest) = self.arrays.split_at_mut(self.size);
        let (rows, rest) = rest.split_at_mut(self.size);
        let spectrum = &mut rest[..Output::Complex.len(self.size)];
        let fft: &mut dyn Algorithm<T> = match &mut self.route {
            Route::Other(fft) => &mut **fft,
            Route::Fused(fft) if !Self::FUSES || self.output == Output::Complex => fft,
            Route::Fused(fft) => {
                let source = Windowed {
                    samples: frame.as_ptr(),
                    window: window.as_ptr(),
                };
                // SAFETY: the frame and the window are as long as the rows.
                unsafe { fft.fft.fft.forward_from(source, &raw mut *rows) };
                if self.output == Output::Power {
                    finish::<T, false>(&mut fft.fft, rows, spectrum, out);
                    return;
                }
                // Unless the sum of the squares is out of range, those that underflow belong to
                // bins that are below the FFT's own rounding error.
                let sum = finish::<T, true>(&mut fft.fft, rows, spectrum, out);
                if in_range(sum) || is_silent(frame) {
                    return;
                }
                fft
            }
        };
        multiply(frame, window, rows);
        if self.output == Output::Complex {
            return fft.run(rows, out);
        }
        fft.run(rows, spectrum);
        if self.output == Output::Power {
            write_powers(spectrum, out);
        } else {
            write_magnitudes(spectrum, out);
        }
    }
}

#[inline(never)]
fn multiply<T: Real>(a: &[T], b: &[T], products: &mut [T]) {
    for ((product, &a), &b) in products.iter_mut().zip(a).zip(b) {
        *product = a * b;
    }
}

/// Whether a frame is all `+0`.
fn is_silent<T: Real>(frame: &[T]) -> bool {
    let words: &[u32] = bytemuck::cast_slice(frame);
    words.iter().fold(0, |bits, word| bits | word) == 0
}

/// The last pass. With `ROOT` it writes magnitudes and gives the sum of their squares.
#[inline(never)]
fn finish<T: Real, const ROOT: bool>(
    fused: &mut Fused<T>,
    rows: &mut [T],
    spectrum: &mut [T],
    out: &mut [T],
) -> T {
    assert!(out.len() == rows.len() / 2 + 1);
    let layout = Powers::<T, ROOT> {
        out: out.as_mut_ptr(),
        sum: Cell::new(T::Vector::zeroed()),
    };
    fused.finish(&layout, rows, spectrum);
    // The bins of row 0 bypass the layout and arrive in `spectrum`. The imaginary parts of the
    // first and the last are not written, and stay zero.
    let (mut sum, mut bin) = (total::<T>(layout.sum.get()), 0);
    while bin < out.len() {
        let (re, im) = (spectrum[2 * bin], spectrum[2 * bin + 1]);
        let square = re * re + im * im;
        out[bin] = square;
        if ROOT {
            sum = sum + square;
            out[bin] = T::from_f64(square.to_f64().sqrt());
        }
        bin += fused.fft.len();
    }
    sum
}

/// A frame times its window.
#[derive(Clone, Copy)]
struct Windowed<T> {
    samples: *const T,
    window: *const T,
}

impl<T: Real> Source<T> for Windowed<T> {
    #[inline(always)]
    unsafe fn row(self, start: usize, t: usize, _second_half: bool) -> Row<T> {
        let row = 2 * lanes::<T>();
        // SAFETY: the row exists, in the samples and in the window.
        let (x, w): (Row<T>, Row<T>) = unsafe {
            (
                read(self.samples.add(t * row).add(start * row)),
                read(self.window.add(t * row).add(start * row)),
            )
        };
        Row::<T>::in_order(x.re * w.re, x.im * w.im)
    }
}

/// Stores `|X|²`, or with `ROOT` `|X|`, in `out`, which has `n/2 + 1` values.
struct Powers<T: Real, const ROOT: bool> {
    out: *mut T,
    sum: Cell<T::Vector>,
}

impl<T: Real, const ROOT: bool> Layout<T> for Powers<T, ROOT> {
    const REAL_FIRST_TWIDDLE: bool = true;
    const EXTRA_VALUES: usize = 2;

    #[inline(always)]
    unsafe fn store(&self, group: Group<T>, q: usize, even: Row<T>, odd: Row<T>) {
        let Group { radix, m, k, .. } = group;
        // The radix is a constant wherever this is inlined, so the check costs nothing.
        assert!(radix == 2 * lanes::<T>());
        let last = lanes::<T>() - 1;
        let [low, high] = even.butterfly(odd);
        let mut direct = low.re * low.re + low.im * low.im;
        let mut mirrored = high.re * high.re + high.im * high.im;
        if ROOT {
            self.sum.set(self.sum.get() + (direct + mirrored));
            (direct, mirrored) = (sqrt::<T>(direct), sqrt::<T>(mirrored));
        }
        // SAFETY: the group's bins lie in `1..m` and `q` is below `L`, so both places are
        // followed by `L` bins below `L·m = n/2`. Bin `k + m·(L + q)` has the power of its mirror image.
        unsafe {
            write(self.out.add(k).add(m * q), direct);
            let mirror = self.out.add(m - k - last).add(m * (last - q));
            write(mirror, mirrored.reverse());
        }
    }

    unsafe fn load(&self, _: Group<T>, _: usize) -> Row<T> {
        unreachable!("powers have no inverse")
    }
}
