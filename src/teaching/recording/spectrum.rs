//! The amplitude spectrum of a frame, and Welch's mean of many.

use crate::applications::signal::decibels::level;
use crate::applications::signal::welch::subtract_trend;
use crate::applications::signal::window::{Window, gains, rounded};
use crate::applications::signal::windowed_fft::{Output, WindowedFft};
use crate::support::buffer::zeros;
use crate::support::error::{Error, check_size, require};
use crate::support::number::Real;

/// How one stretch of a signal is transformed. Its mean is subtracted first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame<'a> {
    /// The samples in it.
    pub size: usize,
    /// The length of its transform: `size`, or more to pad it with zeros.
    pub padded: usize,
    /// The periodic window on the samples.
    pub window: Window<'a>,
}

/// Gives the squared amplitudes of a signal's frames, in units of `unit²`.
pub(super) struct Periodogram<'a, T: Real> {
    x: &'a [f64],
    /// The signal's largest swing. In these units no square overflows or underflows.
    pub unit: f64,
    fft: WindowedFft<T>,
    centred: Vec<f64>,
    input: Vec<T>,
    powers: Vec<T>,
}

impl<'a, T: Real> Periodogram<'a, T> {
    pub fn new(x: &'a [f64], frame: &Frame) -> Result<Self, Error> {
        let weights = frame.window.weights(frame.size, false)?;
        check_size("the signal", frame.size, x.len())?;
        check_size("a padded frame", frame.size, frame.padded)?;
        let scale = 2.0 / gains(&weights).0;
        require(scale.is_finite(), "window must not sum to zero")?;
        let swing = x.iter().fold(0.0, |most, v| (v - x[0]).abs().max(most));
        Ok(Self {
            x,
            unit: if swing > 0.0 { swing } else { 1.0 },
            fft: WindowedFft::new(&rounded(&weights, frame.padded)?, scale, Output::Power)?,
            centred: zeros(frame.size)?,
            input: zeros(frame.padded)?,
            powers: zeros(frame.padded / 2 + 1)?,
        })
    }

    pub fn of_frame_at(&mut self, start: usize) -> &[T] {
        let samples = &self.x[start..][..self.centred.len()];
        subtract_trend(samples, false, &mut self.centred);
        for (input, value) in self.input.iter_mut().zip(&self.centred) {
            *input = T::from_f64(value / self.unit);
        }
        self.fft.run(&self.input, &mut self.powers);
        // Frequency zero and the Nyquist frequency have no mirror image, so half the amplitude.
        let (quarter, n) = (T::from_f64(0.25), self.input.len());
        self.powers[0] = self.powers[0] * quarter;
        if n.is_multiple_of(2) {
            self.powers[n / 2] = self.powers[n / 2] * quarter;
        }
        &self.powers
    }
}

/// The `padded/2 + 1` root-mean-square amplitudes of half-overlapping frames. A frame as long as
/// `x` gives the plain amplitude spectrum.
///
/// # Errors
/// If the frame is empty or longer than `x` or than its padded length, the window is not valid, a
/// length is above [`MAX_LEN`](crate::MAX_LEN), or memory runs out.
pub fn mean_spectrum(x: &[f64], frame: &Frame) -> Result<Vec<f64>, Error> {
    let mut periodogram = Periodogram::<f64>::new(x, frame)?;
    let hop = frame.size.div_ceil(2);
    let frames = 1 + (x.len() - frame.size) / hop;
    let mut sums: Vec<f64> = zeros(frame.padded / 2 + 1)?;
    for i in 0..frames {
        for (sum, power) in sums.iter_mut().zip(periodogram.of_frame_at(i * hop)) {
            *sum += power;
        }
    }
    for sum in &mut sums {
        *sum = (*sum / frames as f64).sqrt() * periodogram.unit;
    }
    Ok(sums)
}

/// The window's equivalent noise bandwidth B, in cycles a sample: `Σw²/(Σw)²`. An amplitude A of
/// [`mean_spectrum`] is the power density `A²/2B`, or `A²/B` at zero and at the Nyquist frequency.
///
/// # Errors
/// If the frame is empty, the window is not valid, or memory runs out.
pub fn noise_bandwidth(frame: &Frame) -> Result<f64, Error> {
    let (sum, squares) = gains(&frame.window.weights(frame.size, false)?);
    Ok(squares / (sum * sum))
}

/// The power that the frames of [`mean_spectrum`] see through their window, over that of the whole
/// signal, both without its straight trend. It is about 1 for a steady signal, and far less for a
/// note that lies where the window fades out.
///
/// # Errors
/// As for [`mean_spectrum`].
pub fn window_share(x: &[f64], frame: &Frame) -> Result<f64, Error> {
    let weights = frame.window.weights(frame.size, false)?;
    check_size("the signal", frame.size, x.len())?;
    let mut powers = zeros(x.len())?;
    subtract_trend(x, true, &mut powers);
    let swing = x.iter().fold(0.0, |most, v| (v - x[0]).abs().max(most));
    (powers.iter_mut()).for_each(|power| *power = (*power / swing).powi(2));
    let whole = powers.iter().sum::<f64>() / x.len() as f64;
    let frames = powers.windows(frame.size).step_by(frame.size.div_ceil(2));
    let count = frames.len() as f64;
    let weighed = frames.flat_map(|powers| powers.iter().zip(weights.iter()));
    let seen = weighed.map(|(power, w)| power * w * w).sum::<f64>() / (count * gains(&weights).1);
    // A straight line leaves only rounding error.
    Ok(if whole > 1e-20 { seen / whole } else { 1.0 })
}

/// Turns each amplitude A into `20·log₁₀ A`. Silence reads −∞.
pub fn amplitude_decibels(amplitudes: &mut [f64]) {
    for amplitude in amplitudes {
        *amplitude = 2.0 * level(*amplitude);
    }
}
