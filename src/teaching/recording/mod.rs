//! What is in a recording: its spectrum, a picture of its spectrogram, and a band filter.
//!
//! Frequencies are in cycles a sample, from 0 to ½. Levels are amplitudes, so a tone of amplitude A
//! reads A under any window, or `20·log₁₀ A` in decibels.

mod filter;
mod picture;
mod spectrum;

pub use filter::{Band, filter_band};
pub use picture::{Columns, row_levels, spectrogram_picture};
pub use spectrum::{Frame, amplitude_decibels, mean_spectrum, noise_bandwidth, window_share};
