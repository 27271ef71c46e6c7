//! The plan of `twofft`: a [`PairPlan`] of the opposite sign, with the mirrored bins filled in.

use crate::support::complex::as_complex_mut;
use crate::support::error::{Error, check_length};
use crate::support::number::Real;
use crate::transforms::fft::Direction;
use crate::transforms::real::PairPlan;

/// [`twofft`](super::twofft) for one length, ready to run many times without allocating. Each
/// spectrum is accurate relative to its own size.
#[derive(Debug)]
pub struct TwoFft<T: Real>(PairPlan<T>);

impl<T: Real> TwoFft<T> {
    /// Plans for two signals of `n` samples.
    ///
    /// # Errors
    /// If `n` is zero or above [`MAX_LEN`](crate::MAX_LEN), or memory runs out.
    pub fn new(n: usize) -> Result<Self, Error> {
        PairPlan::with_exponent(n, Direction::Forward, Direction::Inverse, 1.0).map(Self)
    }

    /// Writes the `n` interleaved complex bins of each signal.
    ///
    /// # Errors
    /// If a slice has the wrong length.
    pub fn run(&mut self, signals: [&[T]; 2], spectra: [&mut [T]; 2]) -> Result<(), Error> {
        let (n, half) = (self.0.input_len(), self.0.output_len());
        for spectrum in &spectra {
            check_length("each output", 2 * n, spectrum.len())?;
        }
        let [a, b] = spectra;
        self.0.run(signals, [&mut a[..half], &mut b[..half]])?;
        mirror(a);
        mirror(b);
        Ok(())
    }
}

/// `F_{N-k} = F_k*`
#[inline(never)]
pub(crate) fn mirror<T: Real>(spectrum: &mut [T]) {
    let bins = as_complex_mut(spectrum);
    let n = bins.len();
    for k in n / 2 + 1..n {
        bins[k] = bins[n - k].conj();
    }
}
