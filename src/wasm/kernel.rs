//! A plan together with its input and output arrays, which JavaScript reads and writes in place.

use super::arrays::Element;
pub use super::loaded::{Loaded, Precision};
use crate::support::buffer::Buffer;
use crate::support::error::Error;
use crate::transforms::fft::{Algorithm, Boxed};
use wasm_bindgen::prelude::*;

impl<T: Element> Loaded<T> {
    #[inline(always)]
    fn run(&mut self) {
        self.algorithm.run(&mut self.input, &mut self.output);
    }

    /// # Safety
    /// As for [`Kernel::input`].
    unsafe fn view(&mut self, of_output: bool) -> JsValue {
        let values = if of_output {
            &mut self.output
        } else {
            &mut self.input
        };
        // SAFETY: the caller's promise. The buffers never move, and JavaScript does not run while
        // Rust uses them.
        unsafe { T::view(values) }.into()
    }
}

/// Other work from an input, which it may overwrite, to an output.
struct Task<F>(F);

impl<T, F> Algorithm<T> for Task<F>
where
    F: FnMut(&mut [T], &mut [T]) -> Result<(), Error> + Send + Sync,
{
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        assert!(self.0(input, output).is_ok());
    }
}

/// A plan with its arrays.
#[wasm_bindgen]
pub struct Kernel(Precision);

impl Kernel {
    /// Transforms the input into the output.
    pub fn run(&mut self) {
        match &mut self.0 {
            Precision::Single(loaded) => loaded.run(),
            Precision::Double(loaded) => loaded.run(),
        }
    }

    #[inline(never)]
    pub(super) fn load<T: Element>(
        input_len: usize,
        output_len: usize,
        algorithm: Boxed<T>,
    ) -> Result<Self, Error> {
        let (input, output) = (Buffer::zeros(input_len)?, Buffer::zeros(output_len)?);
        Ok(Self(T::precision(Loaded {
            algorithm,
            input,
            output,
        })))
    }

    /// A kernel that runs `task`, which must not fail on arrays of these lengths, nor allocate.
    pub(super) fn task<T: Element>(
        input_len: usize,
        output_len: usize,
        task: impl FnMut(&mut [T], &mut [T]) -> Result<(), Error> + Send + Sync + 'static,
    ) -> Result<Self, Error> {
        Self::load(input_len, output_len, Box::new(Task(task)))
    }

    /// # Safety
    /// As for [`Self::input`].
    #[inline(never)]
    unsafe fn view(&mut self, of_output: bool) -> JsValue {
        // SAFETY: the caller's promise.
        unsafe {
            match &mut self.0 {
                Precision::Single(loaded) => loaded.view(of_output),
                Precision::Double(loaded) => loaded.view(of_output),
            }
        }
    }
}

#[wasm_bindgen]
impl Kernel {
    /// A view of the input, good until the memory grows.
    ///
    /// # Safety
    /// Neither the view nor one derived from it may be used once the kernel is dropped.
    /// `js/runtime/ownership.ts` sees to that for the package.
    pub unsafe fn input(&mut self) -> JsValue {
        // SAFETY: the caller's promise.
        unsafe { self.view(false) }
    }

    /// A view of the output, good until the memory grows.
    ///
    /// # Safety
    /// As for [`Self::input`].
    pub unsafe fn output(&mut self) -> JsValue {
        // SAFETY: the caller's promise.
        unsafe { self.view(true) }
    }

    /// Its address, for [`Self::run_at`].
    pub fn address(&mut self) -> *mut Kernel {
        self
    }

    /// [`Self::run`] for JavaScript. Before and after a method, wasm-bindgen counts references and
    /// borrows, which shows in the time of a short transform.
    ///
    /// # Safety
    /// `address` must be null, which panics, or that of a kernel which has not been moved or dropped.
    #[wasm_bindgen(js_name = runAt)]
    pub unsafe fn run_at(address: *mut Kernel) {
        // SAFETY: the caller's promise. A run calls no JavaScript, so nothing else uses the kernel.
        unsafe { address.as_mut() }.expect("a kernel").run();
    }
}

/// See [`crate::plan_bytes`].
#[wasm_bindgen(js_name = planBytes)]
pub fn plan_bytes() -> usize {
    crate::support::buffer::plan_bytes()
}
