//! Arrays into and out of wasm memory.
//!
//! wasm-bindgen's own copy of a slice argument traps when memory runs out, and reads its source
//! after an allocation that may have detached it. A binding that takes arrays of any size
//! therefore takes a typed array that is not a view of wasm memory, and calls [`copy_in`].

use super::loaded::{Loaded, Precision};
use crate::support::buffer::zeros;
use crate::support::error::Error;
use crate::support::number::Real;
use js_sys::{Float32Array, Float64Array};
use wasm_bindgen::JsValue;

/// A scalar with a typed array.
pub trait Element: Real {
    /// That typed array.
    type Array: Into<JsValue>;

    /// A kernel's contents, marked with this precision.
    fn precision(loaded: Loaded<Self>) -> Precision;

    /// A view of the values, with no copy.
    ///
    /// # Safety
    /// The view must not be used once the values are freed, nor while Rust code is using them.
    unsafe fn view(values: &mut [Self]) -> Self::Array;
}

impl Element for f32 {
    type Array = Float32Array;

    fn precision(loaded: Loaded<f32>) -> Precision {
        Precision::Single(loaded)
    }

    unsafe fn view(values: &mut [f32]) -> Float32Array {
        // SAFETY: the caller's promise.
        unsafe { Float32Array::view_mut_raw(values.as_mut_ptr(), values.len()) }
    }
}

impl Element for f64 {
    type Array = Float64Array;

    fn precision(loaded: Loaded<f64>) -> Precision {
        Precision::Double(loaded)
    }

    unsafe fn view(values: &mut [f64]) -> Float64Array {
        // SAFETY: the caller's promise.
        unsafe { Float64Array::view_mut_raw(values.as_mut_ptr(), values.len()) }
    }
}

/// Calls a function that is generic over [`Element`], for `f32` if `single` and else for `f64`.
macro_rules! in_precision {
    ($single:expr, $function:ident($($argument:expr),*)) => {
        if $single {
            $function::<f32>($($argument),*)
        } else {
            $function::<f64>($($argument),*)
        }
    };
}
pub(super) use in_precision;

/// A copy of the array in wasm memory. For the way back there is `Float64Array::from(&[f64])`.
#[inline(never)]
pub fn copy_in(array: &Float64Array) -> Result<Vec<f64>, Error> {
    let mut values = zeros(array.length() as usize)?;
    array.copy_to(&mut values);
    Ok(values)
}
