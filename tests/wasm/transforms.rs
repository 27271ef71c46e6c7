use crate::support::accuracy::{LARGE_LENGTHS, check, check_large_length};
use crate::support::{NORMS, all_kinds, least_length};
use halfwave::wasm::kernel::Kernel;
use halfwave::wasm::transforms::fourier_kernel;
use halfwave::{Kind, Norm};
use js_sys::{Float64Array, RangeError};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_test::wasm_bindgen_test;

const _: () = assert!(
    cfg!(target_feature = "simd128"),
    "the tests must run the SIMD path"
);

/// `rfft`, in f64, with the default norm.
const RFFT: usize = 2;

#[wasm_bindgen_test]
fn every_length_to_256() {
    for kind in all_kinds() {
        for n in least_length(kind)..=256 {
            check(kind, n, NORMS[n % 3], usize::MAX);
        }
    }
}

#[wasm_bindgen_test]
fn large_lengths() {
    LARGE_LENGTHS
        .into_iter()
        .filter(|&n| n <= 10_007)
        .for_each(check_large_length);
}

#[wasm_bindgen_test]
fn results_are_the_same_to_the_bit() {
    crate::support::bits::check();
}

#[wasm_bindgen_test]
fn a_million_points() {
    check(Kind::Rfft, 1 << 20, Norm::Backward, 24);
    check(Kind::Ifft, 1_048_573, Norm::Backward, 24);
}

#[wasm_bindgen_test]
fn a_kernel_works_through_typed_arrays() {
    let mut kernel = fourier_kernel(RFFT, 4).unwrap();
    // SAFETY: the views are last used before the kernel is dropped.
    let views = unsafe { [kernel.input(), kernel.output()] };
    let [input, output] = views.map(|view| view.dyn_into::<Float64Array>().unwrap());
    input.copy_from(&[1.0, 2.0, 3.0, 4.0]);
    kernel.run();
    let bins = output.to_vec();
    assert_eq!(bins, [10.0, 0.0, -2.0, 2.0, -2.0, 0.0]);

    input.copy_from(&[0.0, 1.0, 0.0, 0.0]);
    // SAFETY: the kernel is where it was.
    unsafe { Kernel::run_at(kernel.address()) };
    assert_eq!(output.to_vec(), [1.0, 0.0, 0.0, -1.0, -1.0, 0.0]);
}

#[wasm_bindgen_test]
fn errors_are_real_range_errors() {
    let error = JsValue::from(fourier_kernel(RFFT, 0).err().unwrap());
    let message = error.dyn_into::<RangeError>().unwrap().message();
    assert_eq!(message, "a transform needs at least 1 sample, got 0");
}
