//! Resampling by the Fourier method, as `scipy.signal.resample`: the spectrum is cut, or padded with
//! zeros, so the signal is taken to be one period.
//!
//! If the shorter length `m` is even, its bin `m/2` stands for the frequencies `±m/2` together. The
//! longer signal has them apart, so the bin is halved going up, and doubled going down.

use crate::support::buffer::{Buffer, zeros};
use crate::support::error::{Error, check_size};
use crate::support::number::Real;
use crate::transforms::fft::{Boxed, Direction};
use crate::transforms::real;
use core::cmp::Ordering;

pub(crate) struct Resampler<T> {
    forward: Boxed<T>,
    inverse: Boxed<T>,
    /// With room for the bins of the longer signal.
    spectrum: Buffer<T>,
}

impl<T: Real> Resampler<T> {
    pub fn new(len: usize, n: usize) -> Result<Self, Error> {
        check_size("the signal", 1, len)?;
        check_size("the result", 1, n)?;
        Ok(Self {
            forward: real::plan(len, Direction::Forward, 1.0 / len as f64)?,
            inverse: real::plan(n, Direction::Inverse, 1.0)?,
            spectrum: Buffer::zeros(len.max(n) + 2)?,
        })
    }

    /// `x` is overwritten.
    pub fn run(&mut self, x: &mut [T], out: &mut [T]) {
        let [known, wanted] = [x.len(), out.len()].map(|len| 2 * (len / 2 + 1));
        let (given, padding) = self.spectrum.split_at_mut(known);
        self.forward.run(x, given);
        padding.fill(T::ZERO);
        let m = x.len().min(out.len());
        if m.is_multiple_of(2) {
            // Its imaginary part is zero going up, and ignored going down.
            given[m] = given[m]
                * T::from_f64(match out.len().cmp(&x.len()) {
                    Ordering::Less => 2.0,
                    Ordering::Equal => 1.0,
                    Ordering::Greater => 0.5,
                });
        }
        self.inverse.run(&mut self.spectrum[..wanted], out);
    }
}

/// `n` samples over the same period as `x`, by the Fourier method, as `scipy.signal.resample`.
///
/// ```
/// let finer = halfwave::signal::resample(&[1.0, -1.0], 4)?;
/// assert_eq!(finer, [1.0, 0.0, -1.0, 0.0]);
/// # Ok::<(), halfwave::Error>(())
/// ```
///
/// # Errors
/// If either length is zero or above [`MAX_LEN`](crate::MAX_LEN), or memory runs out.
pub fn resample<T: Real>(x: &[T], n: usize) -> Result<Vec<T>, Error> {
    let mut plan = Resampler::new(x.len(), n)?;
    let (mut samples, mut result) = (zeros(x.len())?, zeros(n)?);
    samples.copy_from_slice(x);
    plan.run(&mut samples, &mut result);
    Ok(result)
}
