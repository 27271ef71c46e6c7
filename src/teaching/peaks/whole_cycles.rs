//! Signals whose tones all complete whole cycles, as those of a formula often do. Nothing leaks,
//! so each tone is one bin with silence around it, however close the next one is.

use super::Peak;

/// More neighbouring bins than this, or more than half of all bins, are a shape and not tones.
const LONGEST_RUN: usize = 4;
/// Beside a run of tones the spectrum falls at least this far. Leakage falls more slowly.
const DROP: f64 = 1e-3;

/// The tones above `least` among the interleaved `bins` of `n` samples, or none if any tone leaks.
pub(super) fn find(bins: &[f64], n: usize, least: f64) -> Vec<Peak> {
    let level = |k: usize| match bins.get(2 * k..2 * k + 2) {
        Some(&[re, im]) if k > 0 => (re * re + im * im).sqrt(),
        _ => 0.0,
    };
    let (mut peaks, mut run) = (Vec::new(), 0);
    for k in 1..n / 2 + 2 {
        if level(k) > least {
            run += 1;
            if run > LONGEST_RUN || 2 * (peaks.len() + run) > n / 2 + 1 {
                return Vec::new();
            }
            continue;
        }
        for tone in k - run..k {
            let beside = level(k).max(level(k - run - 1));
            if beside > DROP * level(tone) || peaks.try_reserve(1).is_err() {
                return Vec::new();
            }
            peaks.push(Peak {
                frequency: tone as f64,
                amplitude: level(tone) * if 2 * tone == n { 0.5 } else { 1.0 },
                frequency_error: beside / level(tone),
                amplitude_error: beside,
                steady: true,
            });
        }
        run = 0;
    }
    peaks
}
