//! Mel-frequency cepstral coefficients, as `librosa.feature.mfcc`: the orthonormal DCT-II of each
//! frame's mel bands in decibels.
//!
//! librosa raises every band to within `top_db` of the loudest in the whole signal, so the mel
//! spectrogram is read twice: first for that peak, then for the coefficients.

use super::decibels::write_decibels;
use super::framing::{Framing, ShortTime};
use super::mel::Mel;
use super::mel_scale::MelBands;
use super::stft::Frames;
use crate::support::buffer::{Buffer, zeros};
use crate::support::error::{Error, require};
use crate::support::number::Real;
use crate::transforms::kind::{Kind, Norm, Type};
use crate::transforms::plan::Plan;

/// librosa's `amin`, and its default `top_db`.
const LEAST_POWER: f64 = 1e-10;
const TOP_DB: f64 = 80.0;

pub(crate) struct Cepstrum<T: Real> {
    dct: Plan<T>,
    count: usize,
    levels: Buffer<T>,
    coefficients: Buffer<T>,
    /// The share of the peak below which no band goes.
    range: f64,
    /// The greatest finite power so far.
    peak: T,
}

impl<T: Real> Cepstrum<T> {
    pub fn new(mels: usize, count: usize, top_db: Option<f64>) -> Result<Self, Error> {
        require((1..=mels).contains(&count), "count must be from 1 to mels")?;
        let possible = top_db.is_none_or(|decibels| decibels >= 0.0);
        require(possible, "top_db must be at least 0")?;
        Ok(Self {
            dct: Plan::new(Kind::Dct(Type::II), mels, Norm::Ortho)?,
            count,
            levels: Buffer::zeros(mels)?,
            coefficients: Buffer::zeros(mels)?,
            range: top_db.map_or(0.0, |decibels| 10_f64.powf(-decibels / 10.0)),
            peak: T::ZERO,
        })
    }

    /// Forgets the peak.
    #[cfg(all(target_arch = "wasm32", feature = "bindings"))]
    pub fn restart(&mut self) {
        self.peak = T::ZERO;
    }

    /// The first reading, of any part of the mel spectrogram.
    pub fn find_peak(&mut self, powers: &[T]) {
        let mut peak = self.peak;
        for &power in powers {
            if power > peak && power.to_f64().is_finite() {
                peak = power;
            }
        }
        self.peak = peak;
    }

    /// The second reading, of whole frames.
    pub fn run(&mut self, powers: &[T], out: &mut [T]) -> Result<(), Error> {
        let floor = LEAST_POWER.max(self.range * self.peak.to_f64());
        let frames = powers.chunks_exact(self.levels.len());
        for (bands, out) in frames.zip(out.chunks_exact_mut(self.count)) {
            write_decibels(bands, 1.0, floor, &mut self.levels);
            self.dct.run(&mut self.levels, &mut self.coefficients)?;
            out.copy_from_slice(&self.coefficients[..self.count]);
        }
        Ok(())
    }
}

/// The first `count` mel-frequency cepstral coefficients of each frame of `x`, as
/// `librosa.feature.mfcc`.
///
/// # Errors
/// As for [`mel_spectrogram`](super::mel_spectrogram), and if `count` is zero or above the number of bands.
pub fn mfcc<T: Real>(
    x: &[T],
    framing: &Framing,
    bands: &MelBands,
    count: usize,
) -> Result<Frames<T>, Error> {
    ShortTime::new(*framing).mfcc(x, &Mel::new(*bands), count, Some(TOP_DB))
}

impl ShortTime<'_> {
    /// [`mfcc`] with these options. A band counts as no more than `top_db` decibels below the
    /// loudest in the whole signal. With `None`, a frame depends only on its own samples.
    ///
    /// # Errors
    /// As for [`mfcc`], and if `top_db` is negative.
    pub fn mfcc<T: Real>(
        &self,
        x: &[T],
        mel: &Mel,
        count: usize,
        top_db: Option<f64>,
    ) -> Result<Frames<T>, Error> {
        let mut cepstrum = Cepstrum::new(mel.bands.mels, count, top_db)?;
        let mel = self.mel_spectrogram(x, mel)?;
        let mut data = zeros(mel.frames * count)?;
        cepstrum.find_peak(&mel.data);
        cepstrum.run(&mel.data, &mut data)?;
        Ok(Frames {
            data,
            frames: mel.frames,
            bins: count,
        })
    }
}
