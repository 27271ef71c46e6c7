//! Tones that a sweep or a click crosses.
//!
//! In the spectrum of the whole signal, a sweep is a plateau that biases the tones on it and buries
//! the weak ones. In a spectrogram it covers each frequency for only a few frames. So each tone is
//! fitted again to its own bin of the residual's spectrogram, without the frames in which that bin
//! is unusually loud. A buried tone shows in the median of its bin over time.

use super::background::{maxima, median, stands_out};
use super::model::{Bin, Model, norm};
use super::{Peak, keep_highest};
use crate::applications::signal::framing::Framing;
use crate::applications::signal::stft::{Frames, stft};
use crate::applications::signal::window::Window;
use crate::applications::signal::windowed_fft::Output;
use crate::support::buffer::zeros;
use crate::support::complex::{as_complex, as_complex_mut};
use crate::support::error::Error;
use crate::transforms::fft::next_fast_len;
use crate::transforms::kind::{Kind, Norm};
use crate::transforms::plan::transform;
use core::f64::consts::{PI, TAU};

/// In a longer signal a sweep is spread so thinly that the spectrogram, which is four times the
/// signal's size, is not worth its memory.
const LONGEST: usize = 1 << 21;
/// The signal is about this many frames long.
const PARTS: usize = 32;
const WINDOW: Window = Window::BlackmanHarris;
/// The half-width of that window's main lobe, in bins of a frame.
const LOBE: f64 = 4.0;
/// A frame is left out where its bin is this many times the median.
const LOUD: f64 = 2.5;

fn turn(cycles: f64) -> Bin {
    let (sin, cos) = (TAU * (cycles - cycles.round())).sin_cos();
    Bin::new(cos, sin)
}

/// The value of a bin in one frame, and the frame's middle, from −½ to ½ of the signal.
type Sample = (Bin, f64);

struct Spectrogram {
    frames: Frames<f64>,
    framing: Framing<'static>,
    n: f64,
}

impl Spectrogram {
    fn of_residual(model: &Model) -> Result<Self, Error> {
        let mut bins = zeros(2 * (model.top() + 1))?;
        model.write_residual(0, as_complex_mut(&mut bins));
        // The bins are scaled by 2/n, so these are twice the samples.
        let doubled = transform(Kind::Irfft, model.n, Norm::Forward, &bins)?;
        let framing = Framing {
            window: WINDOW,
            center: false,
            ..Framing::new(8 * next_fast_len(model.n / (8 * PARTS)))
        };
        Ok(Self {
            frames: stft(&doubled, &framing, Output::Complex)?,
            framing,
            n: model.n as f64,
        })
    }

    /// The bins of the whole signal to one bin of a frame.
    fn spacing(&self) -> f64 {
        self.n / self.framing.size as f64
    }

    fn column(&self, bin: usize) -> impl Iterator<Item = Bin> {
        as_complex(&self.frames.data)[bin..]
            .iter()
            .step_by(self.frames.bins)
            .copied()
    }

    fn median_level(&self, bin: usize) -> f64 {
        median(&mut self.column(bin).map(norm).collect::<Vec<_>>())
    }

    /// What a tone's phasor is multiplied by in a bin: the window's transform, a sum of sincs.
    fn response(&self, frequency: f64, bin: usize) -> f64 {
        let offset = frequency / self.spacing() - bin as f64;
        let sinc = |x: f64| {
            if x == 0.0 {
                1.0
            } else {
                (PI * x).sin() / (PI * x)
            }
        };
        let pair =
            |(j, a): (usize, &f64)| a.abs() * (sinc(offset - j as f64) + sinc(offset + j as f64));
        let sign = if bin.is_multiple_of(2) { 0.5 } else { -0.5 };
        sign * self.framing.size as f64
            * WINDOW
                .cosine_terms()
                .iter()
                .enumerate()
                .map(pair)
                .sum::<f64>()
    }

    /// A bin in the frames that are not loud, nor next to a loud one.
    fn quiet(&self, bin: usize) -> Vec<Sample> {
        let (values, bar): (Vec<Bin>, _) =
            (self.column(bin).collect(), LOUD * self.median_level(bin));
        let calm = |&i: &usize| {
            let around = &values[i.saturating_sub(1)..values.len().min(i + 2)];
            around.iter().all(|&value| norm(value) <= bar)
        };
        let middle =
            |i: usize| (i * self.framing.hop + self.framing.size / 2) as f64 / self.n - 0.5;
        (0..values.len())
            .filter(calm)
            .map(|i| (values[i], middle(i)))
            .collect()
    }

    /// Fits a tone from a frequency within a quarter of a bin, unless too few frames are left.
    fn fit(&self, samples: &[Sample], bin: usize, mut frequency: f64) -> Option<Peak> {
        if 3 * samples.len() < self.frames.frames {
            return None;
        }
        let count = samples.len() as f64;
        let average =
            |term: &dyn Fn(Sample) -> f64| samples.iter().map(|&s| term(s)).sum::<f64>() / count;
        let centre = average(&|(_, t)| t);
        let spread = average(&|(_, t)| (t - centre) * (t - centre));
        // Regress the phase on the time.
        for _ in 0..4 {
            let phasor = correlation(samples, frequency);
            let lead = |(z, t): Sample| (t - centre) * z.mul_conj(phasor * turn(frequency * t)).im;
            let step = average(&lead) / (TAU * spread * norm(phasor).powi(2));
            frequency += step;
        }
        let phasor = correlation(samples, frequency);
        let misfit = average(&|(z, t)| norm(z - phasor * turn(frequency * t)).powi(2)).sqrt();
        // About half of the overlapping frames are independent, and half of the misfit is in each part.
        let error = misfit / count.sqrt();
        let response = self.response(frequency, bin).abs();
        (misfit < 0.25 * norm(phasor)).then(|| Peak {
            frequency,
            amplitude: norm(phasor) / response,
            frequency_error: error / (TAU * spread.sqrt() * norm(phasor)),
            amplitude_error: error / response,
            steady: true,
        })
    }
}

/// The phasor of this frequency that fits the samples best.
fn correlation(samples: &[Sample], frequency: f64) -> Bin {
    let add = |sum: Bin, &(z, t): &Sample| sum + z.mul_conj(turn(frequency * t));
    (samples.iter().fold(Bin::new(0.0, 0.0), add)).scaled(1.0 / samples.len() as f64)
}

/// Improves the peaks of the model's tones, which come first, and adds up to `most` buried ones.
pub(super) fn revise(
    model: &Model,
    least: f64,
    most: usize,
    peaks: &mut Vec<Peak>,
) -> Result<(), Error> {
    if model.n > LONGEST {
        return Ok(());
    }
    let spectrogram = Spectrogram::of_residual(model)?;
    let spacing = spectrogram.spacing();
    for (tone, peak) in model.tones.iter().zip(peaks.iter_mut()) {
        let bin = ((tone.frequency / spacing).round() as usize).min(spectrogram.frames.bins - 1);
        let phasor = tone
            .phasor
            .scaled(spectrogram.response(tone.frequency, bin));
        let mut samples = spectrogram.quiet(bin);
        for (z, t) in &mut samples {
            *z = *z + phasor * turn(tone.frequency * *t);
        }
        let better = |new: &Peak| {
            new.amplitude_error < peak.amplitude_error / 2.0
                && (new.amplitude - peak.amplitude).abs() < 5.0 * peak.amplitude_error
        };
        *peak = (spectrogram
            .fit(&samples, bin, tone.frequency)
            .filter(better))
        .unwrap_or(*peak);
    }

    let mut levels = zeros(spectrogram.frames.bins)?;
    for (bin, level) in levels.iter_mut().enumerate() {
        *level =
            spectrogram.median_level(bin) / spectrogram.response(bin as f64 * spacing, bin).abs();
    }
    // Near a tone, what shows is the error of its first fit.
    let clear = |bin: usize| {
        let mut frequencies = model.tones.iter().map(|tone| tone.frequency / spacing);
        bin as f64 >= LOBE
            && frequencies.all(|frequency| (frequency - bin as f64).abs() > LOBE / 2.0)
    };
    let buried = |&bin: &usize| clear(bin) && stands_out(&levels, bin, 16, 3.0);
    let mut bins: Vec<usize> = maxima(&levels, least).filter(buried).collect();
    keep_highest(&mut bins, most, |&bin| levels[bin]);
    for bin in bins {
        let samples = spectrogram.quiet(bin);
        let trial = |i: usize| (bin as f64 - 0.75) * spacing + i as f64 / 4.0;
        let strength = |i: usize| (trial(i), norm(correlation(&samples, trial(i))));
        let mut trials: Vec<_> = (0..(6.0 * spacing) as usize).map(strength).collect();
        keep_highest(&mut trials, 1, |trial| trial.1);
        if let Some(new) = spectrogram.fit(&samples, bin, trials[0].0) {
            peaks.retain(|peak| (peak.frequency - new.frequency).abs() > 2.0);
            peaks.push(new);
        }
    }
    Ok(())
}
