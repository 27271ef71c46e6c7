//! Steady tones, by forward selection and backward elimination.
//!
//! Each round gives a tone to the highest maxima of what the model leaves, and then takes back
//! those that fit badly or do not stand above the noise. Tones are judged only once their
//! neighbours are in the model, or the harmonics of a short signal would hide each other.

use super::background::{RMS_OVER_MEDIAN, is_maximum, maxima, median, stands_out, threshold};
use super::model::{Fit, Model, SLOWEST, Tone, norm};
use super::{Peak, keep_highest};
use crate::support::error::Error;

const MOST_ROUNDS: usize = 6;
/// The tones beyond those asked for that may be fitted, to clear the background of the rest.
const SPARE_TONES: usize = 11;
/// A steady tone is this many times its misfit.
const PURITY: f64 = 6.0;
/// The noise is measured over this many bins on each side.
const NOISE_WIDTH: usize = 24;
/// Up to this bin, harmonics can lie so close that none stands out until the others are removed.
const CROWDED: usize = 64;

/// The root mean square of the residual within `width` bins of bin `k`, and how many bins' worth of
/// it the tones have left.
fn noise(model: &Model, k: usize, width: usize) -> Result<(f64, f64), Error> {
    let (low, high) = (k.saturating_sub(width).max(1), model.top().min(k + width));
    let mut levels = model.levels(low, high)?;
    // Each tone has absorbed three of the real numbers in these bins.
    let inside = |tone: &&Tone| (low as f64 - 1.0..=high as f64 + 1.0).contains(&tone.frequency);
    let bins = levels.len() as f64;
    let free = (bins - 1.5 * model.tones.iter().filter(inside).count() as f64).max(1.0);
    Ok((RMS_OVER_MEDIAN * median(&mut levels) * bins / free, free))
}

/// Tone `i` as a peak, and its amplitude over the least that it needs to be kept.
fn judge(model: &Model, i: usize, fit: &Fit, least: f64) -> Result<(Peak, f64), Error> {
    let (frequency, amplitude) = (model.tones[i].frequency, norm(model.tones[i].phasor));
    let k = frequency.round() as usize;
    let (mut rms, sample) = noise(model, k, NOISE_WIDTH)?;
    if k < NOISE_WIDTH {
        // Drift makes the noise rise steeply towards frequency zero, so the nearest bins count too.
        rms = rms.max(noise(model, k, NOISE_WIDTH / 4)?.0);
    }
    let significant = threshold(sample, model.top());
    let deviation = rms.max(fit.misfit);
    // Among close neighbours or next to the trend, noise can be fitted with a large amplitude.
    let needed = (significant * rms).max(PURITY * fit.misfit) * fit.amplitude_gain.max(1.0);
    let peak = Peak {
        frequency,
        amplitude,
        frequency_error: deviation * fit.frequency_gain,
        amplitude_error: deviation * fit.amplitude_gain,
        steady: true,
    };
    // A fit that has run into an end of the band has not found a tone.
    let inside = SLOWEST + 0.15 < frequency && frequency < model.fastest() - 0.05;
    Ok((
        peak,
        if inside {
            amplitude / needed.max(least)
        } else {
            0.0
        },
    ))
}

/// Fits the trend and each tone in turn, and judges the tones.
fn refit(model: &mut Model, least: f64) -> Result<Vec<(Peak, f64)>, Error> {
    model.fit(1.0)?;
    let mut verdicts = Vec::new();
    for i in 0..model.tones.len() {
        let fit = model.fit(model.tones[i].frequency)?;
        verdicts.push(judge(model, i, &fit, least)?);
    }
    Ok(verdicts)
}

/// Removes the tones that fail, the worse half at a time, and gives the rest.
fn eliminate(model: &mut Model, least: f64) -> Result<Vec<Peak>, Error> {
    refit(model, least)?;
    loop {
        let verdicts = refit(model, least)?;
        let passes = |i: &usize| verdicts[*i].1 >= 1.0;
        let mut failed: Vec<usize> = (0..verdicts.len()).filter(|i| !passes(i)).collect();
        if failed.is_empty() {
            return Ok(verdicts.into_iter().map(|(peak, _)| peak).collect());
        }
        let half = failed.len().div_ceil(2);
        keep_highest(&mut failed, half, |&i| -verdicts[i].1);
        let mut indices = 0..;
        (model.tones).retain(|_| indices.next().is_some_and(|i| !failed.contains(&i)));
    }
}

/// Gives a tone to the maximum at bin `k`, if it may be one.
///
/// A maximum that shows only once a tone has been subtracted is either another tone or a change in
/// that tone. A change leaves a residual on both sides of it, so one more tone will not fit.
fn select(model: &mut Model, k: usize, least: f64) -> Result<(), Error> {
    let before = model.tones.clone();
    let beside_tone = before
        .iter()
        .any(|tone| (tone.frequency - k as f64).abs() < 6.0);
    let Some(fit) = model.add(k)? else {
        return Ok(());
    };
    let amplitude = norm(model.tones[before.len()].phasor);
    let visible = is_maximum(|k| model.plain_level(k), k);
    let kept = amplitude > least && (visible || !beside_tone || amplitude > PURITY * fit.misfit);
    if !kept {
        model.tones = before;
        model.fit(1.0)?;
    }
    Ok(())
}

/// Finds the steady tones above `least`, and leaves them in the model.
pub(super) fn find(model: &mut Model, least: f64, most: usize) -> Result<Vec<Peak>, Error> {
    let most_tones = (most + SPARE_TONES).min(model.n / 6);
    let (mut peaks, mut tried) = (Vec::new(), Vec::new());
    model.fit(1.0)?;
    for round in 0..MOST_ROUNDS {
        let levels = model.levels(0, model.top())?;
        let promising = |&k: &usize| k <= CROWDED || stands_out(&levels, k, NOISE_WIDTH, 4.0);
        // Half of a tone's amplitude may be in the next bin.
        let mut candidates: Vec<usize> = maxima(&levels, least / 2.0).filter(promising).collect();
        let untried = |k: usize| {
            !tried
                .iter()
                .any(|&(bin, level)| bin == k && levels[k] > level / 2.0)
        };
        candidates.retain(|&k| untried(k));
        keep_highest(&mut candidates, 2 * most_tones, |&k| levels[k]);

        let (count, mut crowded_out) = (model.tones.len(), false);
        // A single cycle is much like a slope, so the first fit of the trend may have bent the
        // lowest bins out of shape.
        if round == 0 && is_maximum(|k| model.plain_level(k), 1) {
            let slow = (1..=4).filter(|&k| is_maximum(|k| model.plain_level(k), k));
            candidates = slow.chain(candidates).collect();
        }
        for k in candidates {
            crowded_out = model.tones.len() >= most_tones;
            // A maximum that has gone was leakage from a tone that this round has removed.
            if !crowded_out && model.levels(k, k)?[0] > (levels[k] / 4.0).max(least / 2.0) {
                tried.push((k, levels[k]));
                select(model, k, least)?;
            }
        }
        if model.tones.len() == count {
            break;
        }
        peaks = eliminate(model, least)?;
        if peaks.len() <= count && !(crowded_out && model.top() > CROWDED) {
            break;
        }
    }
    Ok(peaks)
}
