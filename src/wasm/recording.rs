//! The Spectrum view's mathematics, for `halfwave/teaching`.

use super::arrays::copy_in;
use super::signal::decode_window;
use crate::applications::signal::window::rounded;
use crate::support::error::Error;
use crate::teaching::recording::{self, Band, Columns, Frame};
use js_sys::{Float32Array, Float64Array};
use wasm_bindgen::prelude::*;

/// The code is the size, the padded size, and then that of the window.
pub(super) fn decode_frame(code: &[f64]) -> Frame<'_> {
    Frame {
        size: code[0] as usize,
        padded: code[1] as usize,
        window: decode_window(&code[2..]),
    }
}

/// See [`recording::mean_spectrum`].
#[wasm_bindgen(js_name = meanSpectrum)]
pub fn mean_spectrum(x: &Float64Array, frame: &Float64Array) -> Result<Float64Array, Error> {
    let amplitudes = recording::mean_spectrum(&copy_in(x)?, &decode_frame(&copy_in(frame)?))?;
    Ok(amplitudes.as_slice().into())
}

/// See [`recording::noise_bandwidth`].
#[wasm_bindgen(js_name = noiseBandwidth)]
pub fn noise_bandwidth(frame: &Float64Array) -> Result<f64, Error> {
    recording::noise_bandwidth(&decode_frame(&copy_in(frame)?))
}

/// See [`recording::window_share`].
#[wasm_bindgen(js_name = windowShare)]
pub fn window_share(x: &Float64Array, frame: &Float64Array) -> Result<f64, Error> {
    recording::window_share(&copy_in(x)?, &decode_frame(&copy_in(frame)?))
}

/// See [`recording::amplitude_decibels`].
#[wasm_bindgen(js_name = amplitudeDecibels)]
pub fn amplitude_decibels(amplitudes: &Float64Array) -> Result<Float64Array, Error> {
    let mut values = copy_in(amplitudes)?;
    recording::amplitude_decibels(&mut values);
    Ok(values.as_slice().into())
}

/// See [`recording::row_levels`].
#[wasm_bindgen(js_name = rowLevels)]
pub fn row_levels(powers: &Float64Array, edges: &Float64Array) -> Result<Float32Array, Error> {
    let powers = rounded(&copy_in(powers)?, powers.length() as usize)?;
    let levels = recording::row_levels(&powers, &copy_in(edges)?)?;
    Ok(levels.as_slice().into())
}

/// See [`recording::spectrogram_picture`].
#[wasm_bindgen(js_name = spectrogramPicture)]
pub fn spectrogram_picture(
    x: &Float64Array,
    frame: &Float64Array,
    edges: &Float64Array,
    start: f64,
    width: f64,
    count: usize,
) -> Result<Float32Array, Error> {
    let (x, code, edges) = (copy_in(x)?, copy_in(frame)?, copy_in(edges)?);
    let columns = Columns {
        start,
        width,
        count,
    };
    let levels = recording::spectrogram_picture(&x, &decode_frame(&code), columns, &edges)?;
    Ok(levels.as_slice().into())
}

/// See [`recording::filter_band`].
#[wasm_bindgen(js_name = filterBand)]
pub fn filter_band(
    x: &Float64Array,
    low: f64,
    high: f64,
    keep: bool,
    least_taper: f64,
) -> Result<Float64Array, Error> {
    let band = Band {
        low,
        high,
        keep,
        least_taper,
    };
    Ok(recording::filter_band(&copy_in(x)?, band)?
        .as_slice()
        .into())
}
