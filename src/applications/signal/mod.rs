//! Spectra and spectrograms of recordings. `lib.rs` gives them their public path and introduction.

pub(crate) mod amplitude;
pub(crate) mod cepstrum;
pub(crate) mod decibels;
pub(crate) mod framer;
pub(crate) mod framing;
mod fused_powers;
pub(crate) mod hilbert;
pub(crate) mod istft;
pub(crate) mod mel;
pub(crate) mod mel_scale;
pub(crate) mod polar;
pub(crate) mod resample;
pub(crate) mod stft;
pub(crate) mod welch;
pub(crate) mod window;
pub(crate) mod windowed_fft;

pub use amplitude::{AmplitudeSpectrum, amplitude_spectrum};
pub use cepstrum::mfcc;
pub use decibels::decibels;
pub use framing::{Framing, Pad, ShortTime};
pub use hilbert::hilbert;
pub use istft::istft;
pub use mel::{Mel, mel_spectrogram};
pub use mel_scale::{MelBands, MelNorm, mel_filters};
pub use polar::{magnitude, phase, power};
pub use resample::resample;
pub use stft::{Frames, StftStream, stft};
pub use welch::{Detrend, Scaling, Welch, welch, welch_padded};
pub use window::{Window, get_window};
pub use windowed_fft::Output;
