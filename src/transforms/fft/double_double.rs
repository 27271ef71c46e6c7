//! Double-double arithmetic: about 32 digits, as the unevaluated sum of two `f64`.

use bytemuck::{Pod, Zeroable};
use core::ops::{Add, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(super) struct DoubleDouble {
    /// The value rounded to an `f64`.
    pub high: f64,
    pub low: f64,
}

// SAFETY: both fields may be zero.
unsafe impl Zeroable for DoubleDouble {}
// SAFETY: two `f64` in C layout leave no padding.
unsafe impl Pod for DoubleDouble {}

impl DoubleDouble {
    pub const fn new(high: f64, low: f64) -> Self {
        Self { high, low }
    }

    /// `a + b` with no rounding (Knuth).
    fn exact_sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let from_b = high - a;
        Self::new(high, (a - (high - from_b)) + (b - from_b))
    }

    /// `a·b` with no rounding (Dekker): halves of 26 bits multiply exactly.
    fn exact_product(a: f64, b: f64) -> Self {
        let halves = |x: f64| {
            let spread = x * 134_217_729.0;
            let upper = spread - (spread - x);
            (upper, x - upper)
        };
        let ((a1, a0), (b1, b0)) = (halves(a), halves(b));
        let high = a * b;
        Self::new(high, a1 * b1 - high + a1 * b0 + a0 * b1 + a0 * b0)
    }

    #[inline(never)]
    pub fn divided(self, divisor: f64) -> Self {
        let quotient = self.high / divisor;
        let remainder = self - Self::new(quotient, 0.0) * Self::new(divisor, 0.0);
        Self::exact_sum(quotient, remainder.high / divisor)
    }
}

/// `1/√x`, rounded once. The error of a scale factor is the same in every output, so along several
/// axes it adds up where other rounding errors average out.
pub(crate) fn inverse_root(x: f64) -> f64 {
    let root = (1.0 / x).sqrt();
    let shortfall = DoubleDouble::new(1.0, 0.0)
        - DoubleDouble::exact_product(root, root) * DoubleDouble::new(x, 0.0);
    root + root * shortfall.high / 2.0
}

impl Add for DoubleDouble {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        let sum = Self::exact_sum(self.high, other.high);
        Self::exact_sum(sum.high, sum.low + self.low + other.low)
    }
}

impl Neg for DoubleDouble {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(-self.high, -self.low)
    }
}

impl Sub for DoubleDouble {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for DoubleDouble {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        let product = Self::exact_product(self.high, other.high);
        let cross = self.high * other.low + self.low * other.high;
        Self::exact_sum(product.high, product.low + cross)
    }
}
