//! The one-sided amplitude spectrum: `2·|X_k|/Σw`, and half that at frequency zero and at the
//! Nyquist frequency, which have no mirror image.

use super::window::{Window, gains, rounded};
use super::windowed_fft::{Output, WindowedFft};
use crate::support::buffer::{Buffer, zeros};
use crate::support::debug::debug_fields;
use crate::support::error::{Error, check_length, check_size, require};
use crate::support::number::Real;

/// The plan of [`amplitude_spectrum`], ready to run many times without allocating.
pub struct AmplitudeSpectrum<T: Real> {
    fft: WindowedFft<T>,
    n: usize,
}

/// The window, padded with zeros to `n`, and the scale of the bins.
#[inline(never)]
fn padded_window(len: usize, n: usize, window: Window) -> Result<(Buffer<f64>, f64), Error> {
    check_size("a transform", 1, n)?;
    let weights = window.weights(len.min(n), false)?;
    let scale = 2.0 / gains(&weights).0;
    require(scale.is_finite(), "window must not sum to zero")?;
    Ok((rounded(&weights, n)?, scale))
}

debug_fields!(AmplitudeSpectrum<T>, |plan| n: plan.n);

impl<T: Real> AmplitudeSpectrum<T> {
    /// Plans for `len` samples that are cut, or padded with zeros, to `n`. The window covers the
    /// samples that are kept, and not the padding.
    ///
    /// # Errors
    /// If a length is zero, `n` is above [`MAX_LEN`](crate::MAX_LEN), the window is not valid or
    /// sums to zero, or memory runs out.
    pub fn new(len: usize, n: usize, window: Window) -> Result<Self, Error> {
        let (weights, scale) = padded_window(len, n, window)?;
        let fft = WindowedFft::new(&weights, scale, Output::Magnitude)?;
        Ok(Self { fft, n })
    }

    /// Writes the `n/2 + 1` amplitudes of `n` samples, the padding included.
    ///
    /// # Errors
    /// If a slice has the wrong length.
    #[inline]
    pub fn run(&mut self, samples: &[T], out: &mut [T]) -> Result<(), Error> {
        check_length("samples", self.n, samples.len())?;
        check_length("out", self.n / 2 + 1, out.len())?;
        self.fft.run(samples, out);
        out[0] = out[0] * T::from_f64(0.5);
        if self.n.is_multiple_of(2) {
            out[self.n / 2] = out[self.n / 2] * T::from_f64(0.5);
        }
        Ok(())
    }
}

/// The `n/2 + 1` amplitudes of `x`, cut or padded with zeros to `n` samples. Under any window, a
/// tone of amplitude A on a bin reads A, and a constant c reads |c|.
///
/// # Errors
/// As for [`AmplitudeSpectrum::new`].
pub fn amplitude_spectrum<T: Real>(x: &[T], n: usize, window: Window) -> Result<Vec<T>, Error> {
    let mut plan = AmplitudeSpectrum::new(x.len(), n, window)?;
    let (mut samples, mut amplitudes, kept) = (zeros(n)?, zeros(n / 2 + 1)?, x.len().min(n));
    samples[..kept].copy_from_slice(&x[..kept]);
    plan.run(&samples, &mut amplitudes)?;
    Ok(amplitudes)
}
