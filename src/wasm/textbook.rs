//! Kernels for `halfwave/textbook`.

use super::arrays::{Element, in_precision};
use super::kernel::Kernel;
use crate::applications::textbook::{InPlace, Routine, Sign, TwoFft};
use crate::support::error::Error;
use wasm_bindgen::prelude::*;

/// In the order of `ROUTINES` in js/applications/textbook.ts.
fn decode(index: usize, isign: i32) -> Routine {
    let sign = if isign > 0 { Sign::Plus } else { Sign::Minus };
    match index {
        0 => Routine::Four1(sign),
        1 => Routine::Realft(sign),
        2 => Routine::Sinft,
        3 => Routine::Cosft1,
        _ => Routine::Cosft2(sign),
    }
}

/// An in-place routine on `len` scalars.
#[wasm_bindgen(js_name = routineKernel)]
pub fn routine_kernel(index: usize, isign: i32, len: usize, single: bool) -> Result<Kernel, Error> {
    fn load<T: Element>(routine: Routine, len: usize) -> Result<Kernel, Error> {
        let mut plan = InPlace::<T>::new(routine, len)?;
        Kernel::task(len, len, move |input, output| {
            output.copy_from_slice(input);
            plan.run(output)
        })
    }
    in_precision!(single, load(decode(index, isign), len))
}

/// `twofft`. The two signals lie one after the other, and so do their spectra.
#[wasm_bindgen(js_name = twofftKernel)]
pub fn twofft_kernel(n: usize, single: bool) -> Result<Kernel, Error> {
    fn load<T: Element>(n: usize) -> Result<Kernel, Error> {
        let mut plan = TwoFft::<T>::new(n)?;
        Kernel::task(2 * n, 4 * n, move |input, output| {
            plan.run(input.split_at(n).into(), output.split_at_mut(2 * n).into())
        })
    }
    in_precision!(single, load(n))
}
