//! The peaks of a spectrum, read from the curve that is plotted.
//!
//! 1. `summits` takes the prominent maxima of the curve. Each is listed.
//! 2. `tones` fits steady sinusoids. Where they account for a maximum, it is listed with their
//!    numbers. A tone that has no maximum of its own is added, and marked as hidden.
//!
//! Frequencies are in cycles over the whole signal, which is also in bins of its FFT.

mod harmonics;
mod model;
mod noise;
mod summits;
mod tones;

pub use harmonics::fundamental;

use super::recording::Frame;
use crate::applications::signal::window::Window;
use crate::support::buffer::zeros;
use crate::support::error::{Error, MAX_LEN, check_size, require};
use summits::Curve;

/// A peak of a spectrum.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peak {
    /// In cycles over the whole signal, which is also in bins of its FFT.
    pub frequency: f64,
    /// For a peak that is not steady, the height of the spectrum there.
    pub amplitude: f64,
    /// An estimate of the standard deviation of `frequency`.
    pub frequency_error: f64,
    /// An estimate of the standard deviation of `amplitude`.
    pub amplitude_error: f64,
    /// Whether one sinusoid throughout the signal accounts for the peak.
    pub steady: bool,
}

impl Peak {
    fn scale(&mut self, factor: f64) {
        self.amplitude *= factor;
        self.amplitude_error *= factor;
    }
}

/// A peak, and how it appears on the curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CurvePeak {
    /// Its place and height.
    pub peak: Peak,
    /// Between the outermost points of its hump that reach half its amplitude. 0 for a steady tone.
    pub width: f64,
    /// Whether it is a tone with no maximum of its own, under a sidelobe or merged with another.
    pub hidden: bool,
    /// Whether noise could have made it. It is then listed only because it is the highest.
    pub doubtful: bool,
}

/// Which peaks to list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Search {
    /// The lowest and the highest frequency.
    pub band: (f64, f64),
    /// Amplitudes up to this count as noise.
    pub floor: f64,
    /// The most to give, up to 64, since the time grows with the square of their number.
    pub most: usize,
}

/// The highest peaks of [`mean_spectrum(x, frame)`](crate::recording::mean_spectrum) in a band,
/// highest first. A hump is one peak. Sidelobes and the skirt of a mean or trend are none.
///
/// # Errors
/// As for `mean_spectrum`, and if `x` is not finite, the band does not rise or `most` is above 64.
pub fn curve_peaks(x: &[f64], frame: &Frame, search: Search) -> Result<Vec<CurvePeak>, Error> {
    let mut peaks = all_peaks(x, frame, search)?;
    peaks.truncate(search.most);
    Ok(peaks)
}

/// The `most` strongest peaks in the spectrum of `x`, strongest first: those of [`curve_peaks`] that
/// stand above the noise. Any window but [`Window::Boxcar`] stands for [`Window::Hann`].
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
    let frame = Frame {
        size: x.len(),
        padded: (2 * x.len()).next_power_of_two().clamp(4096, MAX_LEN),
        window: match window {
            Window::Boxcar => window,
            _ => Window::Hann,
        },
    };
    let (band, floor) = ((0.0, x.len() as f64), 0.0);
    let peaks = all_peaks(x, &frame, Search { band, floor, most })?;
    let sure = peaks.iter().filter(|found| !found.doubtful);
    Ok(sure.map(|found| found.peak).take(most).collect())
}

fn all_peaks(x: &[f64], frame: &Frame, search: Search) -> Result<Vec<CurvePeak>, Error> {
    let (low, high) = search.band;
    require(x.iter().all(|x| x.is_finite()), "x must be finite")?;
    require(search.most <= 64, "most must be at most 64")?;
    require(low <= high, "the band must have low <= high")?;
    // Sums of such samples could overflow.
    if greatest(x) > 1e295 {
        let (mut smaller, floor) = (zeros(x.len())?, search.floor / 1e20);
        (smaller.iter_mut().zip(x)).for_each(|(slot, sample)| *slot = sample / 1e20);
        let mut peaks = all_peaks(&smaller, frame, Search { floor, ..search })?;
        peaks.iter_mut().for_each(|found| found.peak.scale(1e20));
        return Ok(peaks);
    }
    let curve = Curve::new(x, frame)?;
    let floor = search.floor.max(curve.floor);
    let search = Search { floor, ..search };
    let mut peaks = curve.summits(search);
    let lobes = Vec::from_iter(peaks.iter().map(|found| curve.lobe(found.peak.frequency)));
    let also_plain = x.len() <= 4096 || frame.window == Window::Boxcar;
    let tones = tones::find(x, &lobes, search, also_plain)?;

    peaks.retain(|CurvePeak { peak, .. }| {
        let [from, to] = curve.lobe(peak.frequency);
        let under = tones.iter().filter(|t| (from..=to).contains(&t.frequency));
        // A tone at the Nyquist frequency and its mirror image make a maximum of twice its height.
        under.map(|tone| tone.amplitude).sum::<f64>() < 0.45 * peak.amplitude
    });
    let in_band = |tone: &&Peak| (low..=high).contains(&tone.frequency);
    peaks.extend(tones.iter().filter(in_band).map(|&peak| CurvePeak {
        peak,
        width: 0.0,
        hidden: !curve.shows(&peak, &tones),
        doubtful: false,
    }));
    keep_highest(&mut peaks, search.most + 2, |found| found.peak.amplitude);
    let highest = peaks.first().copied();
    peaks.retain(|&found| !found.doubtful || Some(found) == highest);
    Ok(peaks)
}

fn greatest(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |top, v| v.abs().max(top))
}

/// Keeps the `most` highest items, highest first. It is a selection sort, as `most` is small.
fn keep_highest<X>(items: &mut Vec<X>, most: usize, height: impl Fn(&X) -> f64) {
    for place in 0..most.min(items.len()) {
        let lower = |&a: &usize, &b: &usize| height(&items[b]).total_cmp(&height(&items[a]));
        let best = (place..items.len()).min_by(lower).unwrap_or(place);
        items.swap(place, best);
    }
    items.truncate(most);
}
