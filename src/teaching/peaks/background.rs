//! Comparing a peak with the spectrum around it, as a constant false alarm rate detector does.
//! Medians stand for the background, so that other peaks nearby do not raise it.

/// The root mean square of the magnitudes of complex Gaussian noise, over their median: `1/√ln 2`.
pub(super) const RMS_OVER_MEDIAN: f64 = 1.201;
/// The share of pure noise signals that may be given a peak.
const FALSE_ALARMS: f64 = 0.005;
/// A median of correlated bins is worth about this share of as many independent powers.
const EFFICIENCY: f64 = 0.4;

/// Reorders the values, of which there must be one at least.
#[inline(never)]
pub(super) fn median(values: &mut [f64]) -> f64 {
    *values
        .select_nth_unstable_by(values.len() / 2, f64::total_cmp)
        .1
}

/// How many times the noise's root mean square a peak must be, when that is estimated from `sample`
/// bins and the peak is the highest of `searched`. The ratio of powers has an F distribution, and
/// exceeds `t` with probability `(1 + t/ν)^−ν`.
pub(super) fn threshold(sample: f64, searched: usize) -> f64 {
    let freedom = (EFFICIENCY * sample).max(0.5);
    (freedom * (((searched as f64 / FALSE_ALARMS).ln() / freedom).exp() - 1.0)).sqrt()
}

/// Whether level `k` is `ratio` times the median of the `width` levels on each side. To ask it of
/// both sides rules out the edge of a plateau. Bin 0 is left out.
pub(super) fn stands_out(levels: &[f64], k: usize, width: usize, ratio: f64) -> bool {
    let bar = levels[k] / ratio;
    let mostly_below = |side: &[f64]| {
        side.len() < 2 || 2 * side.iter().filter(|&&level| level >= bar).count() <= side.len()
    };
    mostly_below(&levels[k.saturating_sub(width).max(1)..k])
        && mostly_below(&levels[k + 1..levels.len().min(k + 1 + width)])
}

/// The local maxima above `least`, bin 0 aside.
pub(super) fn maxima(levels: &[f64], least: f64) -> impl Iterator<Item = usize> {
    (1..levels.len())
        .filter(move |&k| levels[k] > least && is_maximum(|k| levels.get(k).copied(), k))
}

/// Whether bin `k`, from 1 up, is no lower than its neighbours, bin 0 aside.
pub(super) fn is_maximum(level: impl Fn(usize) -> Option<f64>, k: usize) -> bool {
    (k == 1 || level(k) > level(k - 1)) && level(k) >= level(k + 1)
}
