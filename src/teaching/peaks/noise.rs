//! What noise and rounding can explain.
//!
//! A peak is compared with the median of the bins around it, which other peaks do not raise. This is
//! the order-statistic detector of Rohling, "Radar CFAR thresholding in clutter and multiple target
//! situations", _IEEE Trans. Aerosp. Electron. Syst._ 19 (1983), 608–621.

use core::f64::consts::LN_2;

/// The share of white noise signals that each of the two searches may give a peak.
pub(super) const FALSE_ALARMS: f64 = 0.005;

/// Reorders the values, of which there must be one at least.
#[inline(never)]
pub(super) fn median(values: &mut [f64]) -> f64 {
    let middle = values.len() / 2;
    *values.select_nth_unstable_by(middle, f64::total_cmp).1
}

/// The ratio of one amplitude to the median of `bins` independent others that noise exceeds with a
/// given `chance`. The median is worth a mean of ν ≈ 0.6·`bins` powers. A power over that mean has
/// an F distribution, and exceeds t with the chance `(1 + t/ν)^−ν`.
pub(super) fn threshold(bins: f64, chance: f64) -> f64 {
    let freedom = (0.6 * bins).max(0.5);
    (freedom * ((-chance.ln() / freedom).exp() - 1.0) / LN_2).sqrt()
}

/// Whether the median of the levels is below `bar`.
pub(super) fn mostly_below(levels: &[f64], bar: f64) -> bool {
    2 * levels.iter().filter(|&&level| level >= bar).count() <= levels.len()
}

/// Whether level `k` is above the one before it, and not below the one after.
pub(super) fn is_maximum(levels: &[f64], k: usize) -> bool {
    k > 0 && levels[k] > levels[k - 1] && Some(&levels[k]) >= levels.get(k + 1)
}

/// The step to which all samples have been rounded, or 0: that of decimal text, or of 8-, 16- or
/// 24-bit sound, also as a mean of two channels. Samples that span fewer than 64 steps, like a square
/// wave of 0 and 1, are taken to be exact.
pub(super) fn rounding_step(x: &[f64]) -> f64 {
    let span = x.iter().fold(0.0_f64, |span, v| span.max((v - x[0]).abs()));
    let holds = |&grid: &f64| (x.iter()).all(|v| (v * grid - (v * grid).round()).abs() < 0.01);
    let grids = [
        1.0, 10.0, 100.0, 128.0, 1e3, 1e4, 32767.0, 32768.0, 65536.0, 1e5, 1e6, 8388608.0,
    ];
    match grids.into_iter().find(holds) {
        Some(grid) if 2.0 * span * grid >= 64.0 => 1.0 / grid,
        _ => 0.0,
    }
}
