//! Chebyshev series and Clenshaw–Curtis quadrature.
//!
//! As `T_k(cos θ) = cos kθ`, the coefficients of the polynomial through a function's values at
//! the Chebyshev points are a cosine transform of those values.
//!
//! ```
//! use halfwave::chebyshev::{Domain, Points, coefficients, evaluate, integral, points};
//!
//! let domain = Domain::new(0.0, 1.0)?;
//! let values: Vec<f64> = points(16, Points::Second, domain)?.iter().map(|x| x.exp()).collect();
//! let series = coefficients(&values, Points::Second)?;
//! assert!((evaluate(&series, domain, 0.3) - 0.3_f64.exp()).abs() < 1e-14);
//! assert!((integral(&series, domain) - 1.0_f64.exp_m1()).abs() < 1e-14);
//! # Ok::<(), halfwave::Error>(())
//! ```

use crate::support::buffer::zeros;
use crate::support::error::{Error, check_size};
use crate::support::number::Real;
use crate::transforms::fft::roots::Roots;
use crate::transforms::kind::{Kind, Norm, Type};
use crate::transforms::plan::Plan;

/// Which `n` Chebyshev points. Both kinds run from the end of the domain to its start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Points {
    /// The roots of `T_n`, `cos(π(j + ½)/n)`, which avoid the ends.
    First,
    /// The extrema of `T_{n-1}`, `cos(πj/(n - 1))`, which include the ends. At least 2.
    #[default]
    Second,
}

impl Points {
    fn check(self, n: usize) -> Result<(), Error> {
        match self {
            Self::First => check_size("kind 1", 1, n),
            Self::Second => check_size("kind 2", 2, n),
        }
    }
}

/// The interval that stands for `[-1, 1]`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Domain {
    start: f64,
    end: f64,
}

impl Domain {
    /// `[-1, 1]` itself.
    pub const STANDARD: Self = Self {
        start: -1.0,
        end: 1.0,
    };

    /// The interval from `start` to `end`, which may run either way.
    ///
    /// # Errors
    /// If the two are equal, or one is not finite.
    pub fn new(start: f64, end: f64) -> Result<Self, Error> {
        if start.is_finite() && end.is_finite() && start != end {
            return Ok(Self { start, end });
        }
        Err(Error::OutOfRange {
            what: "a domain must have two different, finite ends",
        })
    }

    fn middle(self) -> f64 {
        self.start / 2.0 + self.end / 2.0
    }

    fn radius(self) -> f64 {
        self.end / 2.0 - self.start / 2.0
    }
}

/// The `n` points at which to sample a function.
///
/// # Errors
/// If `n` is too small for the kind or above [`MAX_LEN`](crate::MAX_LEN), or memory runs out.
pub fn points(n: usize, kind: Points, domain: Domain) -> Result<Vec<f64>, Error> {
    kind.check(n)?;
    let (intervals, half_step) = match kind {
        Points::First => (n, 1),
        Points::Second => (n - 1, 0),
    };
    let roots = Roots::new(4 * intervals)?;
    let mut points = zeros(n)?;
    for (j, point) in points.iter_mut().enumerate() {
        *point = domain.middle() + domain.radius() * roots.get(2 * j + half_step).re;
    }
    if kind == Points::Second {
        // Rounding must not put an end outside a function's domain.
        (points[0], points[n - 1]) = (domain.end, domain.start);
    }
    Ok(points)
}

/// [`coefficients`] for one number of points, ready to run many times without allocating.
#[derive(Debug)]
pub struct Interpolation<T: Real> {
    dct: Plan<T>,
    kind: Points,
}

impl<T: Real> Interpolation<T> {
    /// Plans for `n` points.
    ///
    /// # Errors
    /// As for [`points`].
    pub fn new(n: usize, kind: Points) -> Result<Self, Error> {
        kind.check(n)?;
        let cosine = match kind {
            Points::First => Type::II,
            Points::Second => Type::I,
        };
        let dct = Plan::new(Kind::Dct(cosine), n, Norm::Forward)?;
        Ok(Self { dct, kind })
    }

    /// Writes the coefficients for `values`, which may be overwritten.
    ///
    /// # Errors
    /// If a slice has the wrong length.
    pub fn run(&mut self, values: &mut [T], coefficients: &mut [T]) -> Result<(), Error> {
        self.dct.run(values, coefficients)?;
        // A cosine is two exponentials, but for the constant and the DCT-I's alternating term.
        let end = coefficients.len() - usize::from(self.kind == Points::Second);
        for c in &mut coefficients[1..end] {
            *c = *c + *c;
        }
        Ok(())
    }
}

/// The `c_k` of the polynomial `Σ c_k·T_k` that takes `values` at the [`points`] of that kind.
///
/// # Errors
/// As for [`points`].
pub fn coefficients<T: Real>(values: &[T], kind: Points) -> Result<Vec<T>, Error> {
    let mut plan = Interpolation::new(values.len(), kind)?;
    let (mut copy, mut series) = (zeros(values.len())?, zeros(values.len())?);
    copy.copy_from_slice(values);
    plan.run(&mut copy, &mut series)?;
    Ok(series)
}

/// `Σ c_k·T_k` at `x`, by Clenshaw's recurrence in `f64`.
#[inline(never)]
pub fn evaluate<T: Real>(coefficients: &[T], domain: Domain, x: f64) -> f64 {
    let Some((constant, rest)) = coefficients.split_first() else {
        return 0.0;
    };
    let t = (x - domain.middle()) / domain.radius();
    let (next, after) = rest.iter().rfold((0.0, 0.0), |(next, after), c| {
        (c.to_f64() - after + 2.0 * t * next, next)
    });
    constant.to_f64() - after + t * next
}

/// The integral of `Σ c_k·T_k` over the domain. On `[-1, 1]` it is `Σ 2c_k/(1 - k²)` over even `k`.
pub fn integral<T: Real>(coefficients: &[T], domain: Domain) -> f64 {
    // The small terms go first. Weighting the odd ones by zero, not skipping them, keeps a NaN.
    let terms = coefficients.iter().enumerate().rev().map(|(k, c)| {
        let squared = k as f64 * k as f64;
        c.to_f64()
            * if k % 2 == 0 {
                2.0 / (1.0 - squared)
            } else {
                0.0
            }
    });
    terms.sum::<f64>() * domain.radius()
}

/// The integral over the domain of a function with `values` at the [`points`] of that kind. For the
/// first kind this is also called Fejér's first rule.
///
/// ```
/// use halfwave::chebyshev::{Domain, Points, clenshaw_curtis};
///
/// let area = clenshaw_curtis(&[1.0, 0.0, 1.0], Points::Second, Domain::STANDARD)?; // of x²
/// assert!((area - 2.0 / 3.0).abs() < 1e-15);
/// # Ok::<(), halfwave::Error>(())
/// ```
///
/// # Errors
/// As for [`points`].
pub fn clenshaw_curtis<T: Real>(values: &[T], kind: Points, domain: Domain) -> Result<f64, Error> {
    Ok(integral(&coefficients(values, kind)?, domain))
}
