//! Windows, and the kernels of the signal functions that take a whole signal at once.

use super::arrays::{Element, copy_in, in_precision};
use super::kernel::Kernel;
use crate::applications::signal::amplitude::AmplitudeSpectrum;
use crate::applications::signal::hilbert::Hilbert;
use crate::applications::signal::resample::Resampler;
use crate::applications::signal::window::Window;
use crate::support::error::Error;
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

/// The window that `encodeWindow` in js/applications/signal/window.ts describes: its index among the
/// names there and its parameter, or else −1 and its weights.
pub(super) fn decode_window(code: &[f64]) -> Window<'_> {
    use Window::*;
    match code[0] as isize {
        0 => Boxcar,
        1 => Hann,
        2 => Hamming,
        3 => Blackman,
        4 => BlackmanHarris,
        5 => FlatTop,
        6 => Bartlett,
        7 => Kaiser(code[1]),
        8 => Tukey(code[1]),
        _ => Custom(&code[1..]),
    }
}

/// Fills `result` with a window.
#[wasm_bindgen(js_name = fillWindow)]
pub fn fill_window(
    code: &Float64Array,
    symmetric: bool,
    result: &Float64Array,
) -> Result<(), Error> {
    let n = result.length() as usize;
    result.copy_from(&decode_window(&copy_in(code)?).weights(n, symmetric)?);
    Ok(())
}

/// From `n` samples, of which `window` covers the first `len`, to their amplitudes.
#[wasm_bindgen(js_name = amplitudeKernel)]
pub fn amplitude_kernel(
    single: bool,
    len: usize,
    n: usize,
    window: &Float64Array,
) -> Result<Kernel, Error> {
    fn load<T: Element>(len: usize, n: usize, window: Window) -> Result<Kernel, Error> {
        let mut plan = AmplitudeSpectrum::<T>::new(len, n, window)?;
        Kernel::task(n, n / 2 + 1, move |x, out| plan.run(x, out))
    }
    let code = copy_in(window)?;
    in_precision!(single, load(len, n, decode_window(&code)))
}

/// From `n` samples to their analytic signal.
#[wasm_bindgen(js_name = hilbertKernel)]
pub fn hilbert_kernel(single: bool, n: usize) -> Result<Kernel, Error> {
    fn load<T: Element>(n: usize) -> Result<Kernel, Error> {
        let mut plan = Hilbert::<T>::new(n)?;
        Kernel::task(n, 2 * n, move |x, out| {
            plan.run(x, out);
            Ok(())
        })
    }
    in_precision!(single, load(n))
}

/// From `len` samples to `n`.
#[wasm_bindgen(js_name = resampleKernel)]
pub fn resample_kernel(single: bool, len: usize, n: usize) -> Result<Kernel, Error> {
    fn load<T: Element>(len: usize, n: usize) -> Result<Kernel, Error> {
        let mut plan = Resampler::<T>::new(len, n)?;
        Kernel::task(len, n, move |x, out| {
            plan.run(x, out);
            Ok(())
        })
    }
    in_precision!(single, load(len, n))
}
