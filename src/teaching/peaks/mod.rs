//! The peaks of a spectrum, with their uncertainties.
//!
//! A local maximum of a spectrum may be a sidelobe, noise or rounding error, and a weak tone may
//! have no maximum of its own. So the peaks are found in steps:
//!
//! 1. [`rounding`] sets the least amplitude that can be real.
//! 2. If every tone completes whole cycles, [`whole_cycles`] reads them off their bins.
//! 3. Otherwise [`steady`] fits sinusoids by least squares and subtracts them, sidelobes and all,
//!    which uncovers weaker ones.
//! 4. [`broad`] finds what stands out of the rest: notes, resonances and irregular cycles.
//! 5. [`crossed`] measures tones again without the moments when a sweep or a click covers them.

mod background;
mod broad;
mod crossed;
mod least_squares;
mod model;
mod rounding;
mod steady;
mod whole_cycles;

use crate::applications::signal::welch::subtract_trend;
use crate::applications::signal::window::Window;
use crate::support::buffer::zeros;
use crate::support::error::{Error, check_size, require};
use crate::transforms::kind::{Kind, Norm};
use crate::transforms::plan::transform;
use model::Model;

/// A sinusoid in a signal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peak {
    /// In cycles over the whole signal, which is also in bins of its FFT.
    pub frequency: f64,
    /// For a peak that is not steady, the mean amplitude under the window.
    pub amplitude: f64,
    /// An estimate of the standard deviation of `frequency`.
    pub frequency_error: f64,
    /// An estimate of the standard deviation of `amplitude`.
    pub amplitude_error: f64,
    /// Whether one sinusoid throughout the signal accounts for the peak.
    pub steady: bool,
}

/// The most peaks that can be asked for. The time grows with the square of their number.
const MOST_PEAKS: usize = 64;
/// Up to this length, a signal has too few samples for a spectrogram.
const SHORT: usize = 4096;
/// No result claims to be closer than this, in bins or as a share of its amplitude.
const LEAST_ERROR: f64 = 1e-9;

/// The `most` strongest peaks in the spectrum of `x`, strongest first. A mean or a straight trend
/// is no peak, and nor is a sweep or noise.
///
/// Under [`Window::Boxcar`] all samples count alike. Any other window stands for a Hann taper:
/// sidelobes are subtracted, so a wider main lobe would gain nothing. Steady tones come out much
/// the same under either.
///
/// ```
/// use halfwave::signal::{Window, find_peaks};
///
/// let x: Vec<f64> = (0..100).map(|j| 5.0 + 2.0 * (0.5 * j as f64).sin()).collect();
/// let peaks = find_peaks(&x, Window::Hann, 5)?;
/// assert_eq!(peaks.len(), 1);
/// assert!((peaks[0].frequency - 50.0 / std::f64::consts::TAU).abs() < 1e-6);
/// assert!((peaks[0].amplitude - 2.0).abs() < 1e-6);
/// # Ok::<(), halfwave::Error>(())
/// ```
///
/// # Errors
/// If `x` is empty, longer than [`MAX_LEN`](crate::MAX_LEN) or not finite, `most` is above 64, or
/// memory runs out.
pub fn find_peaks(x: &[f64], window: Window, most: usize) -> Result<Vec<Peak>, Error> {
    check_size("a signal", 1, x.len())?;
    require(x.iter().all(|x| x.is_finite()), "x must be finite")?;
    require(most <= MOST_PEAKS, "most must be at most 64")?;
    let scale = x.iter().fold(f64::MIN_POSITIVE, |top, x| top.max(x.abs()));
    let bins = amplitude_bins(x, scale)?;
    let least = rounding::least_amplitude(x, scale, &bins);

    let mut peaks = whole_cycles::find(&bins, x.len(), least);
    if peaks.is_empty() && x.len() >= model::LEAST_SAMPLES {
        let model = Model::new(bins, x.len(), window != Window::Boxcar)?;
        peaks = if x.len() <= SHORT {
            in_short_signal(model, least, most)?
        } else {
            in_long_signal(model, least, most)?
        };
    }
    keep_highest(&mut peaks, most, |peak| peak.amplitude);
    for peak in &mut peaks {
        peak.frequency_error = peak.frequency_error.max(LEAST_ERROR);
        peak.amplitude_error = scale * peak.amplitude_error.max(LEAST_ERROR * peak.amplitude);
        peak.amplitude *= scale;
    }
    Ok(peaks)
}

fn in_long_signal(mut model: Model, least: f64, most: usize) -> Result<Vec<Peak>, Error> {
    let mut peaks = steady::find(&mut model, least, most)?;
    peaks.extend(broad::find(&mut model, least, most)?);
    crossed::revise(&model, least, most, &mut peaks)?;
    Ok(peaks)
}

/// In a short signal, a window merges close tones, and without one a curved trend buries weak
/// ones. So both ways are tried.
fn in_short_signal(mut model: Model, least: f64, most: usize) -> Result<Vec<Peak>, Error> {
    let (chosen, mut other) = (model.tapered, model.clone());
    other.tapered = !chosen;
    let mut peaks = steady::find(&mut model, least, most)?;
    let others = steady::find(&mut other, least, most)?;
    // The digits that the tones are known to, all told.
    let worth = |peaks: &[Peak]| -> f64 {
        let digits = |peak: &Peak| -peak.frequency_error.max(LEAST_ERROR).log10();
        peaks.iter().map(digits).sum()
    };
    if worth(&others) > worth(&peaks) {
        (model, peaks) = (other, others);
    }
    for tapered in [chosen, !chosen] {
        model.tapered = tapered;
        peaks.extend(broad::find(&mut model, least, most)?);
        if !peaks.is_empty() {
            break;
        }
    }
    Ok(peaks)
}

/// The bins of `x/scale` less its mean, times `2/n`, so that a tone on a bin reads its amplitude.
fn amplitude_bins(x: &[f64], scale: f64) -> Result<Vec<f64>, Error> {
    let (mut scaled, mut centred) = (zeros(x.len())?, zeros(x.len())?);
    for (slot, sample) in scaled.iter_mut().zip(x) {
        *slot = 2.0 * (sample / scale);
    }
    subtract_trend(&scaled, false, &mut centred);
    drop(scaled);
    transform(Kind::Rfft, x.len(), Norm::Forward, &centred)
}

/// Keeps the `most` highest items, highest first. It is a selection sort, as `most` is small.
fn keep_highest<X>(items: &mut Vec<X>, most: usize, height: impl Fn(&X) -> f64) {
    for place in 0..most.min(items.len()) {
        let higher = |best: usize, i: usize| match height(&items[i]) > height(&items[best]) {
            true => i,
            false => best,
        };
        let best = (place..items.len()).fold(place, higher);
        items.swap(place, best);
    }
    items.truncate(most);
}
