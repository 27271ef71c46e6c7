//! Type I as the real FFT of the even or odd extension. It is twice the work of
//! [`Type1Split`](super::type1_split::Type1Split), and takes the lengths that cannot be split or are too short to gain.

use super::Family;
use crate::support::buffer::Buffer;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{lanes, load, store};
use crate::support::simd::Vector;
use crate::transforms::fft::{Algorithm, Boxed, Direction};
use crate::transforms::real;

pub(crate) struct Type1Extension<T> {
    fft: Boxed<T>,
    family: Family,
    extension: Buffer<T>,
    spectrum: Buffer<T>,
}

impl<T: Real> Type1Extension<T> {
    #[inline(never)]
    pub fn new(family: Family, n: usize, scale: f64) -> Result<Self, Error> {
        let period = 2 * family.intervals(n);
        // The spectrum of the odd extension is `-i` times the sine transform.
        let sign = family.sign::<f64>();
        Ok(Self {
            fft: real::plan(period, Direction::Forward, sign * scale)?,
            family,
            extension: Buffer::zeros(period)?,
            spectrum: Buffer::zeros(period + 2)?,
        })
    }

    /// The first step of a run: one period of the extension.
    #[inline(never)]
    pub fn extend(&mut self, input: &[T]) -> &[T] {
        let half = self.extension.len() / 2;
        let (left, right) = self.extension.split_at_mut(half + 1);
        let between;
        (left[0], between, left[half]) = match self.family {
            Family::Cosine => (input[0], &input[1..half], input[half]),
            Family::Sine => (T::ZERO, input, T::ZERO),
        };
        copy_and_mirror(between, &mut left[1..half], right, self.family.sign());
        &self.extension
    }

    /// Half the spectrum of the extension, with a plus in the exponent, as a run leaves it.
    pub fn spectrum(&self) -> &[T] {
        &self.spectrum
    }
}

impl<T: Real> Algorithm<T> for Type1Extension<T> {
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        let (lanes, sine) = (lanes::<T>(), self.family == Family::Sine);
        self.extend(input);
        self.fft.run(&mut self.extension, &mut self.spectrum);

        // The real parts from bin 0, or the imaginary parts from bin 1.
        let parts = &self.spectrum[if sine { 3 } else { 0 }..];
        let whole = output.len() - output.len() % lanes;
        for (output, parts) in output
            .chunks_exact_mut(lanes)
            .zip(parts.chunks_exact(2 * lanes))
        {
            store(output, T::Vector::evens(load(parts), load(&parts[lanes..])));
        }
        for k in whole..output.len() {
            output[k] = parts[2 * k];
        }
    }
}

/// Writes `values` to `copy`, and backwards, times `sign`, to `image`. All three are as long.
fn copy_and_mirror<T: Real>(values: &[T], copy: &mut [T], image: &mut [T], sign: T) {
    let (lanes, n) = (lanes::<T>(), values.len());
    let results = copy
        .chunks_exact_mut(lanes)
        .zip(image.rchunks_exact_mut(lanes));
    for (values, (copy, image)) in values.chunks_exact(lanes).zip(results) {
        let values = load(values);
        store(copy, values);
        store(image, values.reverse() * T::Vector::splat(sign));
    }
    for j in n - n % lanes..n {
        (copy[j], image[n - 1 - j]) = (values[j], values[j] * sign);
    }
}
