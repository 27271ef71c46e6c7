//! The stages of heat flow, and the numbers in Learn's figures, for `halfwave/teaching`.

use super::applications::decode_axes;
use super::arrays::copy_in;
use super::kernel::Kernel;
use crate::applications::poisson::{Equation, Laplacian, total};
use crate::support::error::Error;
use crate::teaching::figures;
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

/// The input is the values and then the time, which is negative for the steady state. The output is
/// the imbalance, the totals before and after, the result, and the three arrays of modes.
#[wasm_bindgen(js_name = flowKernel)]
pub fn flow_kernel(grid: &Float64Array) -> Result<Kernel, Error> {
    let axes = decode_axes(grid)?;
    let mut laplacian = Laplacian::new(&axes)?;
    let n = laplacian.points();
    Kernel::task(
        n + 1,
        3 + n + laplacian.steps_len(),
        move |input, output| {
            let (values, time) = (&input[..n], input[n]);
            let equation = if time < 0.0 {
                Equation::Steady
            } else {
                Equation::Heat { time }
            };
            let (result, steps) = output[3..].split_at_mut(n);
            let imbalance = laplacian.in_steps(equation, values, steps, result)?;
            (output[0], output[1], output[2]) =
                (imbalance, total(values, &axes), total(result, &axes));
            Ok(())
        },
    )
}

type Floats = Result<Float64Array, Error>;

/// See [`figures::products`].
#[wasm_bindgen]
pub fn products(a: &Float64Array, b: &Float64Array) -> Floats {
    Ok(figures::products(&copy_in(a)?, &copy_in(b)?)?[..].into())
}

/// See [`figures::multiply_spectra`].
#[wasm_bindgen(js_name = multiplySpectra)]
pub fn multiply_spectra(a: &Float64Array, b: &Float64Array) -> Floats {
    Ok(figures::multiply_spectra(&copy_in(a)?, &copy_in(b)?)?[..].into())
}

/// See [`figures::arrow_tips`].
#[wasm_bindgen(js_name = arrowTips)]
pub fn arrow_tips(coefficients: &Float64Array, turns: f64) -> Floats {
    Ok(figures::arrow_tips(&copy_in(coefficients)?, turns)?[..].into())
}

/// See [`figures::butterflies`].
#[wasm_bindgen]
pub fn butterflies(samples: &Float64Array) -> Floats {
    Ok(figures::butterflies(&copy_in(samples)?)?[..].into())
}

/// See [`figures::step_count`].
#[wasm_bindgen(js_name = stepCount)]
pub fn step_count(n: usize, splits: u32) -> Result<f64, Error> {
    figures::step_count(n, splits)
}

/// See [`figures::carry`].
#[wasm_bindgen]
pub fn carry(sums: &Float64Array) -> Floats {
    Ok(figures::carry(&copy_in(sums)?)?[..].into())
}

/// See [`figures::polynomial_through`].
#[wasm_bindgen(js_name = polynomialThrough)]
pub fn polynomial_through(
    nodes: &Float64Array,
    values: &Float64Array,
    places: &Float64Array,
) -> Floats {
    let (nodes, values) = (copy_in(nodes)?, copy_in(values)?);
    Ok(figures::polynomial_through(&nodes, &values, &copy_in(places)?)?[..].into())
}
