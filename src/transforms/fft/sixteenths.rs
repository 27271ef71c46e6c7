//! Multiplying by the powers of `w = e^{-2πi/16}`, the twiddle factors inside a butterfly.

use crate::support::complex::Complex;
use crate::support::number::Real;
use crate::support::row::{Row, lanes};
use core::f64::consts::FRAC_1_SQRT_2;
use wide::{f32x4, f64x2};

/// `cos(πk/8)` for `k` of 1, 2 and 3, and for 7.
const COSINES: [f64; 4] = [
    0.923_879_532_511_286_7,
    FRAC_1_SQRT_2,
    0.382_683_432_365_089_8,
    -0.923_879_532_511_286_7,
];

macro_rules! in_every_lane {
    ($vector:ident, $scalar:ty, $($i:literal)*) => {
        [$($vector::from_array([COSINES[$i] as $scalar; _])),*]
    };
}

static SINGLE: [f32x4; 4] = in_every_lane!(f32x4, f32, 0 1 2 3);
static DOUBLE: [f64x2; 4] = in_every_lane!(f64x2, f64, 0 1 2 3);

/// `cos(πk/8)` in every lane. V8 builds a vector constant in three instructions, each time round a
/// loop. A volatile read keeps it in memory, from where it takes one.
#[inline(always)]
pub(super) fn cosine<T: Real>(k: usize) -> T::Vector {
    let i = if k == 7 { 3 } else { k - 1 };
    let vector: *const T::Vector = match lanes::<T>() {
        4 => core::ptr::from_ref(&SINGLE[i]).cast(),
        _ => core::ptr::from_ref(&DOUBLE[i]).cast(),
    };
    // SAFETY: there are two types of vector, and the number of lanes tells which this is.
    unsafe { vector.read_volatile() }
}

/// `x·w^k`, for a constant `k` up to 4, or 6 or 9.
#[inline(always)]
pub(crate) fn turned<T: Real>(x: Row<T>, k: usize) -> Row<T> {
    match k {
        0 => x,
        2 | 6 => {
            let x = Complex::in_order(x.re + x.im, x.im - x.re).scaled(cosine::<T>(2));
            if k == 2 { x } else { x.rotated() }
        }
        4 => x.rotated(),
        9 => x * Complex::new(cosine::<T>(7), cosine::<T>(3)),
        _ => x.mul_conj(Complex::new(cosine::<T>(k), cosine::<T>(4 - k))),
    }
}

/// `x·w^{-k}`, for a constant `k` of 1, 2 or 3.
#[inline(always)]
pub(crate) fn turned_back<T: Real>(x: Row<T>, k: usize) -> Row<T> {
    match k {
        2 => Complex::in_order(x.re - x.im, x.re + x.im).scaled(cosine::<T>(2)),
        _ => x * Complex::new(cosine::<T>(k), cosine::<T>(4 - k)),
    }
}

#[cfg(test)]
mod tests {
    use super::COSINES;
    use crate::transforms::fft::roots::Roots;

    #[test]
    fn the_cosines_are_those_of_the_tables() {
        let roots = Roots::new(16).unwrap();
        assert_eq!(COSINES, [1, 2, 3, 7].map(|k| roots.get(k).re));
    }
}
