//! From a transform back to `g`, which is `N/2` times the samples.

use super::Method;
use super::arrays::{Arrays, Bin};
use super::explain::stages;
use crate::applications::textbook::{InPlace, Routine, Sign, Stage, realft};
use crate::support::error::Error;

/// Adds what `g` should be, and `g` less that.
#[inline(never)]
fn checked(mut arrays: Arrays, f: &[f64]) -> Result<Arrays, Error> {
    arrays.real("direct", f.len(), &|_, j| f[j] * (f.len() / 2) as f64);
    arrays.real("difference", f.len(), &|arrays, j| {
        arrays.get("g")[j] - arrays.get("direct")[j]
    });
    Ok(arrays)
}

pub(super) fn twice(method: Method, f: &[f64]) -> Result<Arrays, Error> {
    let mut arrays = Arrays::default();
    arrays.add("F", stages(method, f, &[])?.get("F"));
    arrays.add("g", stages(method, arrays.get("F"), &[])?.get("F"));
    checked(arrays, f)
}

/// `E_k` and `T_k` are `(F_k ± F*_{N/2-k})/2`, `O_k = e^{-2πik/N}·T_k`, and `H = E + i·O`.
pub(super) fn half_length(f: &[f64], forward: &Arrays) -> Result<Arrays, Error> {
    let (half, bins) = (f.len() / 2, forward.bins("F"));
    let mut arrays = Arrays::default();
    arrays.add("F", forward.get("F"));
    for (name, sign) in [("E", 1.0), ("T", -1.0)] {
        arrays.complex(name, half, &|_, k| {
            (bins[k] + bins[half - k].conj().scaled(sign)).scaled(0.5)
        });
    }
    arrays.turns(half, f.len(), true)?;
    arrays.turned("O", "T");
    let mut values = forward.get("P").to_vec();
    let mut plan = InPlace::new(Routine::Realft(Sign::Minus), f.len())?;
    plan.run_observed(&mut values, &mut |stage, values| match stage {
        Stage::HalfLengthSpectrum => arrays.add("H", values),
        Stage::Auxiliary => arrays.add("h", values),
        Stage::PackedSpectrum => {}
    })?;
    arrays.add("g", &values);
    checked(arrays, f)
}

/// Undoes the fold a step at a time: `U_k = F_{2k} + i·(F_{2k-1} - F_{2k+1})`,
/// `Y_k = e^{-iπk/N}·U_k`, its inverse FFT `z` with the parts `p` and `r`, and `g = p + r/w`.
/// The routine's own stages will not serve, since it first takes out the mean of `F`.
pub(super) fn cosine_two(f: &[f64], forward: &Arrays) -> Result<Arrays, Error> {
    let (n, half, given) = (f.len(), f.len() / 2, forward.get("F"));
    let mut arrays = Arrays::default();
    arrays.add("F", given);
    arrays.add("w", forward.get("w"));
    arrays.complex("U", half + 1, &|_, k| match k {
        0 => Bin::new(given[0], 0.0),
        _ if k == half => Bin::new(0.0, 2.0 * given[n - 1]),
        _ => Bin::new(given[2 * k], given[2 * k - 1] - given[2 * k + 1]),
    });
    arrays.turns(half + 1, 2 * n, true)?;
    arrays.turned("Y", "U");
    let mut packed = arrays.get("Y").to_vec();
    packed.swap(1, n);
    realft(&mut packed[..n], Sign::Minus)?;
    arrays.add("z", &packed[..n]);
    arrays.parts(["p", "r"], &packed[..n], n - 1);
    arrays.real("g", n, &|arrays, j| {
        arrays.get("p")[j] + arrays.get("r")[j] / arrays.get("w")[j]
    });
    checked(arrays, f)
}
