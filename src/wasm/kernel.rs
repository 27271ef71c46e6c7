//! A plan together with its input and output arrays, which JavaScript reads and writes in place.

use super::arrays::Element;
use crate::buffer::Buffer;
use crate::{Error, Kind, Norm, PairPlan, Plan, PlanN, Real, Type};
use wasm_bindgen::prelude::*;

/// Any plan. A pair's two inputs lie one after the other, and so do its outputs.
enum AnyPlan<T: Real> {
    Line(Plan<T>),
    Array(PlanN<T>),
    Pair(PairPlan<T>),
    Task(Box<Task<T>>),
}

/// Other work from an input, which it may overwrite, to an output.
type Task<T> = dyn FnMut(&mut [T], &mut [T]) -> Result<(), Error>;

struct Loaded<T: Real> {
    plan: AnyPlan<T>,
    input: Buffer<T>,
    output: Buffer<T>,
}

/// A [`Loaded`] plan of either precision.
trait Runnable {
    fn run(&mut self) -> Result<(), Error>;
    fn view(&mut self, of_output: bool) -> JsValue;
}

impl<T: Element> Runnable for Loaded<T> {
    fn run(&mut self) -> Result<(), Error> {
        let (input, output) = (&mut *self.input, &mut *self.output);
        match &mut self.plan {
            AnyPlan::Line(plan) => plan.run(input, output),
            AnyPlan::Array(plan) => plan.run(input, output),
            AnyPlan::Task(task) => task(input, output),
            AnyPlan::Pair(plan) => {
                let outputs = output.split_at_mut(plan.output_len());
                plan.run(input.split_at(plan.input_len()).into(), outputs.into())
            }
        }
    }

    fn view(&mut self, of_output: bool) -> JsValue {
        let values = if of_output {
            &mut self.output
        } else {
            &mut self.input
        };
        // SAFETY: the buffers never move, JavaScript does not run during `run`, and the package
        // keeps a kernel alive for as long as its views, unless it is disposed of.
        unsafe { T::view(values) }.into()
    }
}

/// What a kernel transforms.
enum Extent<'a> {
    Line(usize),
    Array {
        shape: &'a [usize],
        axes: &'a [usize],
    },
    Pair(usize),
}

/// The choices that `js/runtime/kernel.ts` packs into one integer: from the lowest bit, three for
/// the kind, two for the type, two for the norm and one for single precision.
fn decode(code: usize) -> (Kind, Norm, bool) {
    let t = [Type::I, Type::II, Type::III, Type::IV][code >> 3 & 3];
    let fourier = [Kind::Fft, Kind::Ifft, Kind::Rfft, Kind::Irfft];
    let trig = [Kind::Dct(t), Kind::Idct(t), Kind::Dst(t), Kind::Idst(t)];
    let norm = match code >> 5 & 3 {
        0 => Norm::Backward,
        1 => Norm::Ortho,
        _ => Norm::Forward,
    };
    (
        [fourier, trig][code >> 2 & 1][code & 3],
        norm,
        code >> 7 == 1,
    )
}

fn load<T: Element>(kind: Kind, norm: Norm, extent: Extent) -> Result<Box<dyn Runnable>, Error> {
    let (input_len, output_len, plan) = match extent {
        Extent::Line(n) => {
            let plan = Plan::<T>::new(kind, n, norm)?;
            (plan.input_len(), plan.output_len(), AnyPlan::Line(plan))
        }
        Extent::Array { shape, axes } => {
            let plan = PlanN::new(kind, shape, axes, norm)?;
            (plan.input_len(), plan.output_len(), AnyPlan::Array(plan))
        }
        Extent::Pair(n) => {
            let plan = match kind {
                Kind::Rfft => PairPlan::forward(n, norm)?,
                _ => PairPlan::inverse(n, norm)?,
            };
            (
                2 * plan.input_len(),
                2 * plan.output_len(),
                AnyPlan::Pair(plan),
            )
        }
    };
    with_arrays(plan, input_len, output_len)
}

#[inline(never)]
fn with_arrays<T: Element>(
    plan: AnyPlan<T>,
    input_len: usize,
    output_len: usize,
) -> Result<Box<dyn Runnable>, Error> {
    let (input, output) = (Buffer::zeros(input_len)?, Buffer::zeros(output_len)?);
    Ok(Box::new(Loaded {
        plan,
        input,
        output,
    }))
}

/// A plan with its arrays.
#[wasm_bindgen]
pub struct Kernel(Box<dyn Runnable>);

impl Kernel {
    /// A kernel that runs `task`, which must not fail on arrays of these lengths, nor allocate.
    pub(super) fn task<T: Element>(
        input_len: usize,
        output_len: usize,
        task: impl FnMut(&mut [T], &mut [T]) -> Result<(), Error> + 'static,
    ) -> Result<Self, Error> {
        with_arrays(AnyPlan::Task(Box::new(task)), input_len, output_len).map(Self)
    }
}

#[wasm_bindgen]
impl Kernel {
    #[inline(never)]
    fn new(code: usize, extent: Extent) -> Result<Self, Error> {
        let (kind, norm, single) = decode(code);
        let load = if single { load::<f32> } else { load::<f64> };
        load(kind, norm, extent).map(Self)
    }

    /// A transform in one dimension.
    pub fn line(code: usize, n: usize) -> Result<Self, Error> {
        Self::new(code, Extent::Line(n))
    }

    /// A transform in n dimensions.
    pub fn array(code: usize, shape: &[usize], axes: &[usize]) -> Result<Self, Error> {
        Self::new(code, Extent::Array { shape, axes })
    }

    /// The real FFT, or its inverse, of two signals.
    pub fn pair(code: usize, n: usize) -> Result<Self, Error> {
        Self::new(code, Extent::Pair(n))
    }

    /// A view of the input, good until the memory grows.
    pub fn input(&mut self) -> JsValue {
        self.0.view(false)
    }

    /// A view of the output, good until the memory grows.
    pub fn output(&mut self) -> JsValue {
        self.0.view(true)
    }

    /// Transforms the input into the output.
    pub fn run(&mut self) {
        assert!(self.0.run().is_ok(), "a kernel's arrays fit its plan");
    }
}

/// See [`crate::plan_bytes`].
#[wasm_bindgen(js_name = planBytes)]
pub fn plan_bytes() -> usize {
    crate::plan_bytes()
}

/// See [`crate::next_fast_len`].
#[wasm_bindgen(js_name = nextFastLen)]
pub fn next_fast_len(target: usize) -> usize {
    crate::next_fast_len(target)
}
