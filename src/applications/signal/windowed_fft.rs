//! Window, real FFT and power of one frame.
//!
//! In `f32` and at most lengths, these are a [single transform](super::fused_powers). Otherwise, and
//! for complex bins, each has a pass of its own.

use super::fused_powers::FusedPowers;
use super::polar::{in_range, write_magnitudes, write_powers};
use super::window::rounded;
use crate::support::buffer::Buffer;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::transforms::fft::{Algorithm, Boxed, Direction};
use crate::transforms::real;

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
    Fused(FusedPowers<T>),
    Separate(Boxed<T>),
}

/// Scalars between the window and the windowed samples. A first pass works at up to eight places in
/// each, a power of two apart. With no gap, all of those would compete for one set of the cache.
const GAP: usize = 208;

pub(crate) struct WindowedFft<T: Real> {
    route: Route<T>,
    output: Output,
    size: usize,
    /// The window, the [`GAP`], the windowed samples that the FFT overwrites, and the complex bins.
    arrays: Buffer<T>,
}

impl<T: Real> WindowedFft<T> {
    /// The bins come out times `scale`.
    #[inline(never)]
    pub fn new(window: &[f64], scale: f64, output: Output) -> Result<Self, Error> {
        let size = window.len();
        let arrays = rounded(window, 3 * size + 2 + GAP)?;
        let route = if output != Output::Complex && FusedPowers::<T>::takes(size) {
            Route::Fused(FusedPowers::new(size, scale)?)
        } else {
            Route::Separate(real::plan(size, Direction::Forward, scale)?)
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
        let (rows, rest) = rest[GAP..].split_at_mut(self.size);
        let spectrum = &mut rest[..Output::Complex.len(self.size)];
        let fft: &mut dyn Algorithm<T> = match &mut self.route {
            Route::Separate(fft) => &mut **fft,
            Route::Fused(_) if !FusedPowers::<T>::APPLIES => unreachable!(),
            Route::Fused(fft) if self.output == Output::Power => {
                fft.run::<false>(frame, window, rows, spectrum, out);
                return;
            }
            Route::Fused(fft) => {
                // Unless the sum of the squares is out of range, those that underflow belong to
                // bins that are below the FFT's own rounding error.
                let sum = fft.run::<true>(frame, window, rows, spectrum, out);
                if in_range(sum) || is_silent(frame) {
                    return;
                }
                fft.plain()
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
