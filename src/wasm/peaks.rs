//! The peak finder, for `halfwave/teaching`.

use super::arrays::copy_in;
use crate::applications::signal::window::Window;
use crate::support::error::Error;
use crate::teaching::peaks;
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

/// Five numbers a peak, in the order of the fields of [`peaks::Peak`].
#[wasm_bindgen(js_name = findPeaks)]
pub fn find_peaks(x: &Float64Array, tapered: bool, most: usize) -> Result<Float64Array, Error> {
    let window = if tapered {
        Window::Hann
    } else {
        Window::Boxcar
    };
    let mut numbers = Vec::new();
    for peak in peaks::find_peaks(&copy_in(x)?, window, most)? {
        numbers.extend([
            peak.frequency,
            peak.amplitude,
            peak.frequency_error,
            peak.amplitude_error,
        ]);
        numbers.push(f64::from(u8::from(peak.steady)));
    }
    Ok(Float64Array::from(numbers.as_slice()))
}
