//! The three steps: transform, scale each mode, transform back.

use super::{Axis, Boundary, spectrum};
use crate::support::buffer::Buffer;
use crate::support::debug::debug_fields;
use crate::support::error::{Error, check_length};
use crate::transforms::axes::PlanN;
use crate::transforms::kind::Norm;

/// The mean that is put down to rounding, as a share of the source's mean magnitude.
pub(super) const TOLERANCE: f64 = 1e-9;

/// The second difference on one grid, in the basis that makes it diagonal. It solves many times
/// without allocating.
///
/// ```
/// use halfwave::poisson::{Axis, Boundary, Laplacian};
///
/// let rod = Axis { len: 4, spacing: 1.0, boundary: Boundary::NeumannStaggered };
/// let mut later = [0.0; 4];
/// Laplacian::new(&[rod])?.diffuse(&[8.0, 0.0, 0.0, 0.0], 100.0, &mut later)?;
/// assert!(later.iter().all(|u| (u - 2.0).abs() < 1e-14));
/// # Ok::<(), halfwave::Error>(())
/// ```
pub struct Laplacian {
    /// For each kind of boundary in use, the transform along its axes. Then their inverses.
    transforms: Vec<PlanN<f64>>,
    eigenvalues: Buffer<f64>,
    points: usize,
    /// Whether the first mode is the constant, with eigenvalue zero.
    has_constant: bool,
    pub(super) modes: Buffer<f64>,
    scratch: Buffer<f64>,
}

debug_fields!(Laplacian, |plan| points: plan.points);

impl Laplacian {
    /// Plans for a row-major grid.
    ///
    /// # Errors
    /// Unless there are 1 to 3 axes, each with a positive spacing and at least 1 point (2 for
    /// [`Boundary::Neumann`]), and at most [`MAX_LEN`](crate::MAX_LEN) points in all. Or if memory
    /// runs out.
    #[inline(never)]
    pub fn new(axes: &[Axis]) -> Result<Self, Error> {
        let shape = spectrum::shape(axes)?;
        let (mut transforms, mut len) = (Vec::new(), 0);
        let there = Boundary::ALL.map(|boundary| (boundary, boundary.kinds()[0]));
        let mut back = Boundary::ALL.map(|boundary| (boundary, boundary.kinds()[1]));
        back.reverse();
        for &(boundary, kind) in [there, back].as_flattened() {
            let along = axes_with(boundary, axes);
            if !along.is_empty() {
                // With this norm the constant mode is the mean.
                let plan = PlanN::new(kind, &shape, &along, Norm::Forward)?;
                len = len.max(plan.output_len());
                transforms.push(plan);
            }
        }
        Ok(Self {
            points: transforms[0].input_len(),
            transforms,
            eigenvalues: spectrum::eigenvalues(axes, len)?,
            has_constant: axes.iter().all(|axis| axis.boundary != Boundary::Dirichlet),
            modes: Buffer::zeros(len)?,
            scratch: Buffer::zeros(len)?,
        })
    }

    /// The number of grid points, which is the length of every input and output.
    pub fn points(&self) -> usize {
        self.points
    }

    /// Solves `∇²u = source`. With no [`Boundary::Dirichlet`] axis, `u` is the solution of mean
    /// zero. Along a [`Boundary::Neumann`] axis the end points count half in any mean.
    ///
    /// # Errors
    /// [`Error::Unbalanced`] if no axis is Dirichlet and the source's mean exceeds 10⁻⁹ of its mean
    /// magnitude. Or if a slice has the wrong length.
    pub fn solve(&mut self, source: &[f64], solution: &mut [f64]) -> Result<(), Error> {
        self.solve_within(source, TOLERANCE, solution)
    }

    /// As [`solve`](Self::solve), with `tolerance` for its 10⁻⁹. A mean within it is taken from the
    /// source, so an infinite tolerance never refuses.
    ///
    /// # Errors
    /// As for [`solve`](Self::solve).
    pub fn solve_within(
        &mut self,
        source: &[f64],
        tolerance: f64,
        solution: &mut [f64],
    ) -> Result<(), Error> {
        self.analyse(source)?;
        if let Some(mean) = self.imbalance(source, tolerance) {
            return Err(Error::Unbalanced { mean });
        }
        self.invert(1.0);
        self.synthesise(solution)
    }

    /// Solves `∂u/∂t = ∇²u` from `start` over `time`, in one step of any size.
    ///
    /// # Errors
    /// If a slice has the wrong length.
    pub fn diffuse(&mut self, start: &[f64], time: f64, end: &mut [f64]) -> Result<(), Error> {
        self.analyse(start)?;
        self.decay(time);
        self.synthesise(end)
    }

    /// The first step: takes `values` to their modes.
    #[inline(never)]
    pub(super) fn analyse(&mut self, values: &[f64]) -> Result<(), Error> {
        check_length("input", self.points, values.len())?;
        self.modes[..self.points].copy_from_slice(values);
        self.transform(0)
    }

    /// The mean of the `source` just analysed, if that bars a solution.
    #[inline(never)]
    pub(super) fn imbalance(&self, source: &[f64], tolerance: f64) -> Option<f64> {
        let magnitude: f64 = source.iter().map(|value| value.abs()).sum();
        let (mean, allowed) = (self.modes[0], tolerance * magnitude / self.points as f64);
        (self.has_constant && mean.abs() > allowed).then_some(mean)
    }

    /// The second step for `sign·∇²u = source`: divides each mode by `sign·λ`, and drops the
    /// constant.
    #[inline(never)]
    pub(super) fn invert(&mut self, sign: f64) {
        for (mode, &eigenvalue) in self.modes.iter_mut().zip(&*self.eigenvalues) {
            let divisor = if eigenvalue == 0.0 {
                f64::INFINITY
            } else {
                eigenvalue
            };
            *mode /= sign * divisor;
        }
    }

    /// The second step for the heat equation: multiplies each mode by `e^{λt}`.
    pub(super) fn decay(&mut self, time: f64) {
        for (mode, &eigenvalue) in self.modes.iter_mut().zip(&*self.eigenvalues) {
            if eigenvalue != 0.0 {
                *mode *= (eigenvalue * time).exp();
            }
        }
    }

    /// The third step: takes the modes back to values.
    #[inline(never)]
    pub(super) fn synthesise(&mut self, values: &mut [f64]) -> Result<(), Error> {
        check_length("output", self.points, values.len())?;
        self.transform(1)?;
        values.copy_from_slice(&self.modes[..self.points]);
        Ok(())
    }

    /// Runs the first half (0) or the second half (1) of the transforms on `modes`.
    #[inline(never)]
    fn transform(&mut self, half: usize) -> Result<(), Error> {
        let count = self.transforms.len() / 2;
        for plan in &mut self.transforms[half * count..][..count] {
            let (from, to) = (plan.input_len(), plan.output_len());
            plan.run(&mut self.modes[..from], &mut self.scratch[..to])?;
            core::mem::swap(&mut self.modes, &mut self.scratch);
        }
        Ok(())
    }
}

#[inline(never)]
fn axes_with(boundary: Boundary, axes: &[Axis]) -> Vec<usize> {
    let indices = 0..axes.len();
    indices.filter(|&i| axes[i].boundary == boundary).collect()
}
