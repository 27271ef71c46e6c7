//! Bands that are evenly spaced in pitch, as `librosa.filters.mel`: triangles, each of which rises
//! from the peak of the one before and falls to the peak of the next.

use super::welch::check_rate;
use crate::support::buffer::{Buffer, zeros};
use crate::support::error::{Error, MAX_LEN, check_size, require};
use crate::support::number::Real;
use core::f64::consts::LN_10;

/// The bands of a mel spectrogram.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MelBands {
    /// The sampling rate in hertz.
    pub fs: f64,
    /// The number of bands.
    pub mels: usize,
    /// Where the first band begins, from 0 up.
    pub fmin: f64,
    /// Where the last band ends: above `fmin`, and at most `fs/2`.
    pub fmax: f64,
    /// Whether the scale is HTK's `2595·log₁₀(1 + f/700)`. Otherwise it is Slaney's, which is
    /// linear up to 1 kHz and logarithmic from there.
    pub htk: bool,
}

/// Slaney's scale has 15 mels up to 1 kHz, and then 27 to each factor of 6.4.
const KNEE_HZ: f64 = 1000.0;
const KNEE_MELS: f64 = 15.0;
const MELS_A_DECADE: f64 = 27.0 / 0.806_179_973_983_887_2;

impl MelBands {
    /// librosa's defaults: 128 bands on Slaney's scale, from 0 to half the sampling rate.
    pub fn new(fs: f64) -> Self {
        Self {
            fs,
            mels: 128,
            fmin: 0.0,
            fmax: fs / 2.0,
            htk: false,
        }
    }

    #[inline(never)]
    fn mel(&self, hz: f64) -> f64 {
        match self.htk {
            true => 2595.0 * (1.0 + hz / 700.0).log10(),
            false if hz < KNEE_HZ => hz / KNEE_HZ * KNEE_MELS,
            false => KNEE_MELS + MELS_A_DECADE * (hz / KNEE_HZ).log10(),
        }
    }

    fn hz(&self, mel: f64) -> f64 {
        match self.htk {
            true => 700.0 * ((LN_10 * mel / 2595.0).exp() - 1.0),
            false if mel < KNEE_MELS => mel / KNEE_MELS * KNEE_HZ,
            false => KNEE_HZ * (LN_10 * (mel - KNEE_MELS) / MELS_A_DECADE).exp(),
        }
    }

    /// The `mels + 2` corners in hertz. Band `i` rises from corner `i` and falls to corner `i + 2`.
    pub(super) fn corners(&self) -> Result<Buffer<f64>, Error> {
        check_rate(self.fs)?;
        let possible = (1..=MAX_LEN).contains(&self.mels);
        require(possible, "mels must be from 1 to 2^24")?;
        let ordered = 0.0 <= self.fmin && self.fmin < self.fmax && self.fmax <= self.fs / 2.0;
        require(ordered, "the bands must have 0 <= fmin < fmax <= fs/2")?;
        let low = self.mel(self.fmin);
        let step = (self.mel(self.fmax) - low) / (self.mels + 1) as f64;
        Buffer::from_fn(self.mels + 2, |i| self.hz(low + step * i as f64))
    }
}

/// The scale of each triangle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MelNorm {
    /// An area of 1.
    #[default]
    Slaney,
    /// A height of 1.
    None,
}

/// The weight at `hz` of the band whose corners begin `corners`, or 0 if there is no such band.
#[inline(never)]
pub(super) fn weight(corners: &[f64], norm: MelNorm, hz: f64) -> f64 {
    match *corners {
        [low, middle, high, ..] if low < hz && hz < high => {
            let foot = if hz < middle { low } else { high };
            let height = (hz - foot) / (middle - foot);
            match norm {
                MelNorm::Slaney => height * 2.0 / (high - low),
                MelNorm::None => height,
            }
        }
        _ => 0.0,
    }
}

/// The weight of each of the `size/2 + 1` bins of a frame in each band, one band after another, as
/// `librosa.filters.mel`.
///
/// # Errors
/// If the bands break the conditions that their fields state, `size` is zero, it or the number of
/// weights is above [`MAX_LEN`], or memory runs out.
pub fn mel_filters<T: Real>(bands: &MelBands, size: usize, norm: MelNorm) -> Result<Vec<T>, Error> {
    check_size("a frame", 1, size)?;
    let (corners, bins, spacing) = (bands.corners()?, size / 2 + 1, bands.fs / size as f64);
    check_size("the filters", 1, bands.mels.saturating_mul(bins))?;
    let mut weights = zeros(bands.mels * bins)?;
    for (i, slot) in weights.iter_mut().enumerate() {
        let hz = (i % bins) as f64 * spacing;
        *slot = T::from_f64(weight(&corners[i / bins..], norm, hz));
    }
    Ok(weights)
}
