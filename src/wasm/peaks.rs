//! The peak finder, for `halfwave/teaching`.

use super::arrays::copy_in;
use super::recording::decode_frame;
use crate::applications::signal::window::Window;
use crate::support::error::Error;
use crate::teaching::peaks::{self, Peak, Search};
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

/// Five numbers, in the order of the fields.
fn encode(peak: Peak) -> [f64; 5] {
    [
        peak.frequency,
        peak.amplitude,
        peak.frequency_error,
        peak.amplitude_error,
        peak.steady.into(),
    ]
}

/// See [`peaks::find_peaks`].
#[wasm_bindgen(js_name = findPeaks)]
pub fn find_peaks(x: &Float64Array, tapered: bool, most: usize) -> Result<Float64Array, Error> {
    let window = if tapered {
        Window::Hann
    } else {
        Window::Boxcar
    };
    let found = peaks::find_peaks(&copy_in(x)?, window, most)?;
    Ok(Vec::from_iter(found.into_iter().flat_map(encode))
        .as_slice()
        .into())
}

/// Eight numbers a peak, in the order of the fields of [`peaks::CurvePeak`].
#[wasm_bindgen(js_name = curvePeaks)]
pub fn curve_peaks(
    x: &Float64Array,
    frame: &Float64Array,
    low: f64,
    high: f64,
    floor: f64,
    most: usize,
) -> Result<Float64Array, Error> {
    let (x, code, band) = (copy_in(x)?, copy_in(frame)?, (low, high));
    let mut numbers = Vec::new();
    for found in peaks::curve_peaks(&x, &decode_frame(&code), Search { band, floor, most })? {
        numbers.extend(encode(found.peak));
        numbers.extend([found.width, found.hidden.into(), found.doubtful.into()]);
    }
    Ok(numbers.as_slice().into())
}

/// The frequency and its error, or nothing. See [`peaks::fundamental`].
#[wasm_bindgen]
pub fn fundamental(numbers: &Float64Array) -> Result<Float64Array, Error> {
    let decode = |row: &[f64]| Peak {
        frequency: row[0],
        amplitude: row[1],
        frequency_error: row[2],
        amplitude_error: row[3],
        steady: row[4] == 1.0,
    };
    let found = peaks::fundamental(&Vec::from_iter(
        copy_in(numbers)?.chunks_exact(5).map(decode),
    ));
    Ok(found
        .map_or(Vec::new(), |(f0, error)| vec![f0, error])
        .as_slice()
        .into())
}
