//! From samples to coefficients, and from coefficients to samples or a smooth curve.

use super::basis::{Basis, check_len};
use crate::support::buffer::zeros;
use crate::support::debug::debug_fields;
use crate::support::error::{Error, check_length};
use crate::transforms::kind::{Kind, Norm, Type};
use crate::transforms::plan::Plan;

/// One basis at one length. It keeps its plans, so reuse it.
pub struct Series {
    basis: Basis,
    len: usize,
    /// Each with its length, made on first use.
    plans: [Option<(usize, Plan<f64>)>; 3],
}

/// The slots of `Series::plans`.
const FORWARD: usize = 0;
const INVERSE: usize = 1;
const SMOOTH: usize = 2;

debug_fields!(Series, |series| basis: series.basis, len: series.len);

impl Series {
    /// A series of `len` samples and as many terms. `len` must be at least 2.
    pub fn new(basis: Basis, len: usize) -> Result<Self, Error> {
        check_len(len)?;
        Ok(Self {
            basis,
            len,
            plans: [None, None, None],
        })
    }

    /// The number of samples, and of terms.
    pub fn terms(&self) -> usize {
        self.len
    }

    /// The amplitude of each term.
    pub fn coefficients(&mut self, samples: &[f64]) -> Result<Vec<f64>, Error> {
        let (basis, len) = (self.basis, self.len);
        let kind = match basis {
            Basis::Fourier => Kind::Rfft,
            Basis::Sine => Kind::Dst(Type::I),
            Basis::CosineI => Kind::Dct(Type::I),
            Basis::CosineII => Kind::Dct(Type::II),
        };
        let mut input = zeros::<f64>(samples.len())?;
        input.copy_from_slice(samples);
        let mut values = self.run(FORWARD, kind, len, &mut input)?;
        let period = basis.period(len) as f64;
        for term in 0..len {
            let (slot, sign) = self.slot(term);
            values[term] = sign * values[slot] * basis.multiplicity(len, term) / period;
        }
        values.truncate(len);
        Ok(values)
    }

    /// The sum of the terms at the samples.
    pub fn sum(&mut self, coefficients: &[f64]) -> Result<Vec<f64>, Error> {
        let (basis, len) = (self.basis, self.len);
        check_length("coefficients", len, coefficients.len())?;
        // The type I transforms are their own inverses, and share their plan.
        let (plan, kind, input_len) = match basis {
            Basis::Fourier => (INVERSE, Kind::Irfft, 2 * (len / 2 + 1)),
            Basis::Sine => (FORWARD, Kind::Dst(Type::I), len),
            Basis::CosineI => (FORWARD, Kind::Dct(Type::I), len),
            Basis::CosineII => (INVERSE, Kind::Dct(Type::III), len),
        };
        let mut input = zeros::<f64>(input_len)?;
        for (term, coefficient) in coefficients.iter().enumerate() {
            let (slot, sign) = self.slot(term);
            input[slot] = sign * coefficient / basis.multiplicity(len, term);
        }
        self.run(plan, kind, len, &mut input)
    }

    /// The sum of the terms from `x = −margin` to `len − 1 + margin`, at `2 · half_density` points
    /// to a step. One period of it is the inverse FFT of the coefficients padded with zeros.
    pub fn curve(
        &mut self,
        coefficients: &[f64],
        half_density: usize,
        margin: usize,
    ) -> Result<Vec<f64>, Error> {
        let (basis, len) = (self.basis, self.len);
        check_length("coefficients", len, coefficients.len())?;
        let period = basis.period(len);
        let density = half_density.max(1).saturating_mul(2);
        let points = period.saturating_mul(density);
        let mut spectrum = zeros::<f64>(points.saturating_add(2))?;
        for (term, coefficient) in coefficients.iter().enumerate() {
            match basis.wavenumber(term) {
                0 => spectrum[0] = *coefficient,
                k if basis.is_sine(term) => spectrum[2 * k + 1] = -coefficient / 2.0,
                k => spectrum[2 * k] = coefficient / 2.0,
            }
        }
        let cycle = self.run(SMOOTH, Kind::Irfft, points, &mut spectrum)?;
        let steps = margin.saturating_mul(2).saturating_add(len - 1);
        let mut curve = zeros::<f64>(steps.saturating_mul(density).saturating_add(1))?;
        let first = (period - margin % period) * density + basis.half_steps_before() * density / 2;
        for (i, value) in curve.iter_mut().enumerate() {
            *value = cycle[(first + i) % points];
        }
        Ok(curve)
    }

    /// Where a term lies in the transform, and its sign there. A real FFT holds `Re F_0`, a zero,
    /// then `Re F_k` for the cosine and `Im F_k`, which is minus the sine.
    fn slot(&self, term: usize) -> (usize, f64) {
        match self.basis {
            Basis::Fourier if self.basis.is_sine(term) => (term + 1, -1.0),
            Basis::Fourier if term > 0 => (term + 1, 1.0),
            _ => (term, 1.0),
        }
    }

    /// Runs a transform with no scaling.
    fn run(
        &mut self,
        slot: usize,
        kind: Kind,
        n: usize,
        input: &mut [f64],
    ) -> Result<Vec<f64>, Error> {
        let kept = self.plans[slot].take().filter(|(planned, _)| *planned == n);
        let norm = if kind == Kind::Irfft {
            Norm::Forward
        } else {
            Norm::Backward
        };
        let planned = match kept {
            Some(planned) => planned,
            None => (n, Plan::new(kind, n, norm)?),
        };
        let (_, plan) = self.plans[slot].insert(planned);
        let mut output = zeros::<f64>(plan.output_len())?;
        plan.run(input, &mut output)?;
        Ok(output)
    }
}
