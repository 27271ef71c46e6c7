//! Fourier, sine and cosine transforms of any length, in `f32` and `f64`, with the conventions of
//! `scipy.fft`.
//!
//! ```
//! use halfwave::{Kind, Norm, Type, transform};
//!
//! let samples = [1.0_f64, 2.0, 3.0, 4.0];
//! let coefficients = transform(Kind::Dct(Type::II), 4, Norm::Ortho, &samples)?;
//! assert!((coefficients[0] - 5.0).abs() < 1e-15);
//! # Ok::<(), halfwave::Error>(())
//! ```
//!
//! [`transform`] is for a single use. [`Plan`], [`PlanN`] and [`PairPlan`] keep their tables, and
//! run without allocating. Complex data is interleaved, `[re, im, …]`. Bad input and lack of
//! memory are an [`Error`], never a panic.
//!
//! The transforms use 128-bit SIMD. For WebAssembly, build with `-Ctarget-feature=+simd128`. The
//! default features add the exports of the npm package there; turn them off to use the crate
//! inside a wasm module of your own.

mod applications;
mod support;
mod teaching;
mod transforms;
#[cfg(all(target_arch = "wasm32", feature = "bindings"))]
#[doc(hidden)]
pub mod wasm;

pub use applications::{chebyshev, convolution, poisson, textbook};
pub use support::buffer::plan_bytes;
pub use support::error::{Error, MAX_LEN};
pub use support::number::Real;
pub use teaching::{figures, image, peaks, recording, series, walkthrough};
pub use transforms::axes::PlanN;
pub use transforms::fft::next_fast_len;
pub use transforms::kind::{Kind, Norm, Type};
pub use transforms::plan::{Plan, transform};
pub use transforms::real::PairPlan;

/// Spectra and spectrograms of recordings, with the conventions of `scipy.signal` and librosa.
///
/// ```
/// use halfwave::signal::{Framing, Output, stft};
///
/// let tone: Vec<f32> = (0..8000).map(|j| (j as f32 * std::f32::consts::TAU / 16.0).sin()).collect();
/// let spectrogram = stft(&tone, &Framing::new(256), Output::Magnitude)?;
/// assert_eq!((spectrogram.frames, spectrogram.bins), (126, 129));
/// assert!((spectrogram.data[10 * 129 + 16] - 64.0).abs() < 1e-2);
/// # Ok::<(), halfwave::Error>(())
/// ```
///
/// [`MAX_LEN`](crate::MAX_LEN) limits a frame, not the signal that is cut into frames.
pub mod signal {
    pub use crate::applications::signal::*;
    pub use crate::teaching::peaks::{Peak, find_peaks};
}
