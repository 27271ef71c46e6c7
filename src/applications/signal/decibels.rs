//! Powers on a logarithmic scale.

use crate::support::error::{Error, check_length, require};
use crate::support::number::Real;
use crate::support::row::{lanes, load_padded, store_clipped};
use bytemuck::{cast, cast_slice, cast_slice_mut};
use core::f32::consts::{FRAC_1_SQRT_2, LOG10_2, LOG10_E};
use wide::{f32x4, i32x4};

#[inline(never)]
pub(crate) fn level(power: f64) -> f64 {
    10.0 * power.log10()
}

/// [`level`] of positive normal numbers. With `x = 2^e·m` and `m` between `1/√2` and `√2`,
/// `ln m = 2·(s + s³/3 + s⁵/5 + …)`, where `s = (m − 1)/(m + 1)` is at most 0.172.
#[inline(always)]
fn levels(x: f32x4) -> f32x4 {
    let bits: i32x4 = cast(x);
    let exponent: i32x4 = (bits - i32x4::splat(FRAC_1_SQRT_2.to_bits() as i32)) >> 23;
    let m: f32x4 = cast::<i32x4, _>(bits - (exponent << 23));
    let s = (m - 1.0) / (m + 1.0);
    let (square, term) = (s * s, |order: f32| 20.0 * LOG10_E / order);
    let tail = (square * term(9.0) + term(7.0)) * square + term(5.0);
    let series = ((tail * square + term(3.0)) * square + term(1.0)) * s;
    f32x4::from_i32x4(exponent) * (10.0 * LOG10_2) + series
}

#[inline(never)]
pub(crate) fn write_decibels<T: Real>(powers: &[T], reference: f64, floor: f64, out: &mut [T]) {
    let offset = level(if reference > 0.0 { reference } else { floor });
    let lowest = level(floor) - offset;
    let exact = |power: f64| {
        if power <= floor {
            lowest
        } else {
            level(power) - offset
        }
    };
    if lanes::<T>() == 2 {
        for (out, power) in out.iter_mut().zip(powers) {
            *out = T::from_f64(exact(power.to_f64()));
        }
        return;
    }
    let (powers, out): (&[f32], &mut [f32]) = (cast_slice(powers), cast_slice_mut(out));
    let [floor, offset, lowest] = [floor, offset, lowest].map(|x| f32x4::splat(x as f32));
    let mut all_ordinary: f32x4 = cast(i32x4::splat(-1));
    for at in (0..powers.len()).step_by(4) {
        let x = load_padded(powers, at);
        let low = x.simd_le(floor);
        all_ordinary &= x.simd_le(f32::MAX) & (low | x.simd_ge(f32::MIN_POSITIVE));
        store_clipped(out, at, low.bitselect(lowest, levels(x) - offset));
    }
    if !all_ordinary.all() {
        for (out, &power) in out.iter_mut().zip(powers) {
            if !power.is_normal() {
                *out = exact(f64::from(power)) as f32;
            }
        }
    }
}

/// Writes `10·log₁₀(max(p, floor)/reference)` for each power `p`. A NaN stays NaN. A
/// `reference` of zero, such as the greatest power of silence, counts as `floor`.
///
/// # Errors
/// If `reference` or `floor` is negative or not finite, both are zero, or the slices differ in
/// length.
pub fn decibels<T: Real>(
    powers: &[T],
    reference: f64,
    floor: f64,
    out: &mut [T],
) -> Result<(), Error> {
    check_length("out", powers.len(), out.len())?;
    let possible = reference >= 0.0 && reference.is_finite();
    require(possible, "reference must be finite and at least 0")?;
    let possible = floor >= 0.0 && floor.is_finite();
    require(possible, "floor must be finite and at least 0")?;
    require(
        reference + floor > 0.0,
        "reference or floor must be positive",
    )?;
    write_decibels(powers, reference, floor, out);
    Ok(())
}
