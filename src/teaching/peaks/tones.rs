//! Steady tones, by relaxation: give a tone to each high maximum of what the model leaves, and fit
//! each again with the others subtracted. See Li and Stoica, "Efficient mixed-spectrum estimation with
//! applications to target feature extraction", _IEEE Trans. Signal Process._ 44 (1996), 281–295.
//!
//! Tones are judged only once their neighbours are in the model, or the harmonics of a short signal
//! would hide each other.

use super::model::{Bin, Model, Tone, norm};
use super::noise::{FALSE_ALARMS, is_maximum, median, mostly_below, threshold};
use super::{Peak, Search, greatest, keep_highest};
use crate::applications::signal::welch::subtract_trend;
use crate::support::buffer::zeros;
use crate::support::complex::as_complex;
use crate::support::error::Error;
use crate::transforms::kind::{Kind, Norm};
use crate::transforms::plan::transform;

/// Tones closer than this many bins, to each other or to zero, could mimic a change in one tone's
/// amplitude, or a bend in the trend.
const RESOLUTION: f64 = 0.85;
/// A tone is kept in the model if it is this many times its misfit.
const PURITY: f64 = 6.0;
/// The noise is measured over this many bins on each side.
const NOISE_REACH: f64 = 24.0;
/// Beyond this many bins, the Hann window's sidelobes are 120 dB down.
const LEAKAGE_REACH: f64 = 64.0;

/// The steady tones in and near the band. The highest bin of each of the `lobes` is tried first.
///
/// They are sought under a Hann window, which keeps far leakage out, and if `also_plain` without
/// one, which parts close tones better. The result that is known to more digits is given.
pub(super) fn find(
    x: &[f64],
    lobes: &[[f64; 2]],
    search: Search,
    also_plain: bool,
) -> Result<Vec<Peak>, Error> {
    let (n, scale) = (x.len(), greatest(x).max(f64::MIN_POSITIVE));
    let mut centred = zeros(n)?;
    subtract_trend(x, false, &mut centred);
    centred.iter_mut().for_each(|v| *v = 2.0 * (*v / scale));
    let bins = transform(Kind::Rfft, n, Norm::Forward, &centred)?;
    let (bins, floor) = (as_complex(&bins), search.floor / scale);
    let under = |taper| {
        relax(
            Model::new(bins, n, taper),
            lobes,
            Search { floor, ..search },
        )
    };
    let digits = |all: &[Peak]| -> f64 { all.iter().map(|p| -p.frequency_error.ln()).sum() };

    let mut peaks = whole_cycles(bins, n, floor);
    // Fewer samples leave too few bins to tell a tone from noise.
    if peaks.is_empty() && n >= 12 {
        peaks = under(0.5)?;
        let plain = if also_plain { under(0.0)? } else { Vec::new() };
        if digits(&plain) > digits(&peaks) {
            peaks = plain;
        }
    }
    peaks.iter_mut().for_each(|peak| peak.scale(scale));
    Ok(peaks)
}

/// No tone claims more than nine digits.
fn tone(frequency: f64, amplitude: f64, errors: [f64; 2], steady: bool) -> Peak {
    Peak {
        frequency,
        amplitude,
        frequency_error: errors[0].max(1e-9),
        amplitude_error: errors[1].max(1e-9 * amplitude),
        steady,
    }
}

/// If every tone completes whole cycles, as those of a formula often do, nothing leaks. Each is then
/// one bin, however close the next, and a run of them ends in a drop of 60 dB or more.
fn whole_cycles(bins: &[Bin], n: usize, floor: f64) -> Vec<Peak> {
    let level = |k: usize| bins.get(k).filter(|_| k > 0).map_or(0.0, |&bin| norm(bin));
    let (mut peaks, mut silent) = (Vec::new(), 0);
    for end in (1..=bins.len()).filter(|&k| level(k) <= floor) {
        let beside = level(silent).max(level(end));
        for k in core::mem::replace(&mut silent, end) + 1..end {
            // A long run, or more than half of all bins, is a shape and not tones.
            let is_shape = end - k > 16 || 2 * (peaks.len() + 1) > bins.len();
            if is_shape || beside > 1e-3 * level(k) || peaks.try_reserve(1).is_err() {
                return Vec::new();
            }
            let amplitude = level(k) * if 2 * k == n { 0.5 } else { 1.0 };
            peaks.push(tone(k as f64, amplitude, [beside / level(k), beside], true));
        }
    }
    peaks
}

fn relax(mut model: Model, lobes: &[[f64; 2]], search: Search) -> Result<Vec<Peak>, Error> {
    let Search { band, floor, most } = search;
    let mut levels = model.signal_levels()?;
    let (first, last) = model.between(band.0 - LEAKAGE_REACH, band.1 + LEAKAGE_REACH);
    // A single cycle is much like a slope, so a fit of the trend alone would bend the lowest bins.
    let mut candidates = Vec::from_iter((norm(model.bins[1]) > norm(model.bins[2])).then_some(1));
    for (low, high) in lobes.iter().map(|lobe| model.between(lobe[0], lobe[1])) {
        candidates.extend((low..=high).max_by(|&a, &b| levels[a].total_cmp(&levels[b])));
    }
    // Spare tones clear the background of those that are asked for.
    let (most_tones, mut kept) = ((most + 12).min(model.n / 6), Vec::new());
    model.fit(1.0);
    for round in 0..4 {
        for centre in model.tones.iter().map(|tone| tone[2]).chain([0.0]) {
            let (low, high) = model.around(centre, LEAKAGE_REACH);
            levels[low..=high].copy_from_slice(&model.levels((low, high)));
        }
        // The lowest harmonics can lie so close that none stands out until the others are removed.
        let stands_out = |&k: &usize| {
            let (low, high) = model.around(k as f64, NOISE_REACH);
            k as f64 <= LEAKAGE_REACH || mostly_below(&levels[low..=high], levels[k] / 4.0)
        };
        let maxima = (first..=last).filter(|&k| is_maximum(&levels, k) && levels[k] > floor / 2.0);
        let mut maxima: Vec<usize> = maxima.filter(stands_out).collect();
        keep_highest(&mut maxima, most_tones, |&k| levels[k]);
        let count = model.tones.len();
        for k in candidates.drain(..).chain(maxima) {
            if k > 0 && model.tones.len() < most_tones {
                try_tone(&mut model, k as f64, round > 0, floor);
            }
        }
        kept = eliminate(&mut model, floor);
        if kept.len() <= count {
            break;
        }
    }
    kept.retain(|peak| peak.steady);
    Ok(kept)
}

fn tones_within(model: &Model, frequency: f64, reach: f64) -> usize {
    let is_near = |tone: &&Tone| (tone[2] - frequency).abs() < reach;
    model.tones.iter().filter(is_near).count()
}

/// Whether a tone lies clear of the others, and of the Nyquist frequency, where its sine part vanishes.
fn has_room(model: &Model, frequency: f64) -> bool {
    (RESOLUTION..model.n as f64 / 2.0 - 0.3).contains(&frequency)
        && tones_within(model, frequency, RESOLUTION) == 1
}

/// Gives a tone to the maximum at bin `k`, if it may be one. A maximum that is `uncovered` by
/// subtracting a tone may be a change in that tone, which one more tone fits only roughly.
fn try_tone(model: &mut Model, k: f64, uncovered: bool, floor: f64) {
    let near = model.levels(model.around(k, 1.0));
    if near[1] < floor / 2.0 || (!uncovered && tones_within(model, k, 0.5) > 0) {
        return;
    }
    let is_beside = uncovered && tones_within(model, k, 3.0) > 0;
    let purity = if is_beside { PURITY * PURITY } else { 0.0 };
    let upwards = near.get(2) > near.first();
    let (mut trial, frequency) = (model.clone(), k + if upwards { 0.25 } else { -0.25 });
    trial.tones.push([0.0, 0.0, frequency]);
    let (misfit, [p, q, _]) = (trial.fit(frequency).0, trial.tones[model.tones.len()]);
    let all_fit = trial.tones.iter().all(|tone| has_room(&trial, tone[2]));
    if all_fit && norm(Bin::new(p, q)) > floor.max(purity * misfit) {
        *model = trial;
    }
}

/// Fits the trend and each tone in turn, and removes the worse half of those that fail, until none does.
fn eliminate(model: &mut Model, floor: f64) -> Vec<Peak> {
    let refit = |model: &mut Model| -> (Vec<Peak>, Vec<f64>) {
        model.fit(1.0);
        (0..model.tones.len())
            .map(|i| judge(model, i, floor))
            .unzip()
    };
    refit(model);
    loop {
        let (peaks, margins) = refit(model);
        let mut failed: Vec<f64> = margins.iter().copied().filter(|&m| m < 1.0).collect();
        if failed.is_empty() {
            return peaks;
        }
        let (bar, mut margins) = (median(&mut failed), margins.into_iter());
        model.tones.retain(|_| margins.next() > Some(bar));
    }
}

/// Fits tone `i`. Gives it as a peak, and its amplitude over the least that it needs to be kept.
fn judge(model: &mut Model, i: usize, floor: f64) -> (Peak, f64) {
    let ((misfit, gains), [p, q, frequency]) = (model.fit(model.tones[i][2]), model.tones[i]);
    // The median of the residual, and how many bins' worth of it the tones have left: each has
    // absorbed three of its real numbers.
    let noise = |reach: f64| {
        let mut levels =
            model.levels(model.between((frequency - reach).max(1.0), frequency + reach));
        let (bins, tones) = (
            levels.len() as f64,
            tones_within(model, frequency, reach + 1.0),
        );
        let free = (bins - 1.5 * tones as f64).max(1.0);
        (median(&mut levels) * bins / free, free)
    };
    let (amplitude, (typical, bins)) = (norm(Bin::new(p, q)), noise(NOISE_REACH));
    // Drift makes the noise rise steeply towards frequency zero, so there the nearest bins count too.
    let near = (frequency < NOISE_REACH).then(|| noise(NOISE_REACH / 4.0).0);
    let ratio = threshold(bins / 1.5, FALSE_ALARMS / model.bins.len() as f64);
    let significant = ratio * typical.max(near.unwrap_or(0.0));
    // Among close neighbours or next to the trend, noise can be fitted with a large amplitude.
    let needed = (significant.max(PURITY * misfit) * gains[1].max(1.0)).max(floor);
    let rms = typical / core::f64::consts::LN_2.sqrt();
    let deviation = if misfit < 2.0 * rms { rms } else { misfit };
    let steady = deviation == rms || misfit < amplitude / 100.0;
    let peak = tone(
        frequency,
        amplitude,
        gains.map(|gain| gain * deviation),
        steady,
    );
    let is_valid = has_room(model, frequency) && amplitude.is_finite();
    (peak, if is_valid { amplitude / needed } else { 0.0 })
}
