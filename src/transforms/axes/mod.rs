//! Transforms in n dimensions: one pass along each chosen axis.

mod dct_length8;
mod factors;
mod in_lanes;
mod lines;
mod route;
mod tile;
mod transpose;

use crate::support::debug::debug_fields;
use crate::support::error::{Error, check_length};
use crate::support::number::Real;
use crate::transforms::kind::{Kind, Norm};
use crate::transforms::trig::Trig;
use dct_length8::Length8Lines;
use in_lanes::LinesInLanes;
use lines::Lines;
use route::{AxisTransform, Route};

/// A transform of every line along one axis.
trait AxisPass<T>: Send + Sync {
    /// From `source`, which may be overwritten, to `target`; in place if there is no source.
    fn run(&mut self, source: Option<&mut [T]>, target: &mut [T]) -> Result<(), Error>;
}

/// A transform along some axes of a flat, row-major array, as SciPy's `fftn`, `dctn` and the like.
///
/// ```
/// use halfwave::{Kind, Norm, PlanN, Type};
///
/// let mut plan = PlanN::new(Kind::Dct(Type::I), &[2, 2], &[0, 1], Norm::Backward)?;
/// let mut output = [0.0; 4];
/// plan.run(&mut [1.0, 2.0, 3.0, 4.0], &mut output)?;
/// assert_eq!(output, [10.0, -2.0, -4.0, 0.0]);
/// # Ok::<(), halfwave::Error>(())
/// ```
pub struct PlanN<T: Real> {
    passes: Vec<Box<dyn AxisPass<T>>>,
    route: Route,
}

debug_fields!(PlanN<T>, |plan| input_len: plan.input_len(), output_len: plan.output_len());

impl<T: Real> PlanN<T> {
    /// Plans a transform of an array of `shape` along `axes`.
    ///
    /// For [`Kind::Rfft`] and [`Kind::Irfft`], `shape` is that of the real array, and the complex
    /// one has `n/2 + 1` values along the axis listed last.
    ///
    /// # Errors
    /// If an axis is empty, unknown or repeated, the array has more than
    /// [`MAX_LEN`](crate::MAX_LEN) values, or memory runs out.
    #[inline(never)]
    pub fn new(kind: Kind, shape: &[usize], axes: &[usize], norm: Norm) -> Result<Self, Error> {
        let route = Route::new(kind, shape, axes)?;
        let mut passes: Vec<Box<dyn AxisPass<T>>> = Vec::new();
        for &AxisTransform { kind, n, inner } in &route.transforms {
            let direct = match Trig::of(kind) {
                Some(trig) if Length8Lines::<T>::takes(route.input_len, inner) => {
                    trig.direct(n, norm)?
                }
                _ => None,
            };
            passes.push(match direct {
                Some(network) => Box::new(Length8Lines::new(network, inner)),
                None if LinesInLanes::<T>::takes(kind, n, inner, route.input_len / n) => {
                    Box::new(LinesInLanes::new(kind, n, norm, inner)?)
                }
                None => Box::new(Lines::new(kind, n, norm, inner)?),
            });
        }
        Ok(Self { passes, route })
    }

    /// The number of scalars in the input. A complex value is two.
    pub fn input_len(&self) -> usize {
        self.route.input_len
    }

    /// The number of scalars in the output. A complex value is two.
    pub fn output_len(&self) -> usize {
        self.route.output_len
    }

    /// Transforms `input` into `output`. `input` serves as scratch space, and may be overwritten.
    ///
    /// # Errors
    /// If a slice has the wrong length. Neither is then changed.
    #[inline(never)]
    pub fn run(&mut self, input: &mut [T], output: &mut [T]) -> Result<(), Error> {
        check_length("input", self.input_len(), input.len())?;
        check_length("output", self.output_len(), output.len())?;
        if self.passes.is_empty() {
            output.copy_from_slice(input);
        }
        for (i, pass) in self.passes.iter_mut().enumerate() {
            match i.cmp(&self.route.crossing) {
                core::cmp::Ordering::Less => pass.run(None, input)?,
                core::cmp::Ordering::Equal => pass.run(Some(input), output)?,
                core::cmp::Ordering::Greater => pass.run(None, output)?,
            }
        }
        Ok(())
    }
}
