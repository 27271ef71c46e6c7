//! Peaks that no steady tone accounts for: notes, resonances and irregular cycles.
//!
//! Their width is unknown, so each maximum is compared with its surroundings at widths that double.
//! The widths stop at the nearest higher point. That rules out the sidelobes of a short note, each
//! of which is only one lobe away from a higher one.

use super::background::{RMS_OVER_MEDIAN, maxima, median, stands_out, threshold};
use super::model::{Model, norm};
use super::{Peak, keep_highest};
use crate::support::error::Error;

/// A peak is this many times the median level between it and the nearest higher point.
const PROMINENCE: f64 = 4.0;
/// The fewest bins on each side that a maximum is compared with.
const NARROWEST: usize = 8;
/// With more maxima of like height nearby, a maximum is one of a crowd, as in speech.
const MOST_RIVALS: usize = 3;
/// A slower maximum is a bend in the trend.
const FEWEST_CYCLES: usize = 3;

/// The widths that double from the narrowest up to `most`.
fn widths(most: usize) -> impl Iterator<Item = usize> {
    core::iter::successors(Some(NARROWEST), |width| Some(2 * width))
        .take_while(move |&width| width <= most)
}

/// The distance, up to `most`, from bin `k` to the nearest bin or tone that is higher.
fn isolation(model: &Model, levels: &[f64], k: usize, most: usize) -> usize {
    let higher = |bin: usize| levels.get(bin).is_some_and(|&level| level > levels[k]);
    let to_bin = (1..most).find(|&d| higher(k + d) || (d < k && higher(k - d)));
    let stronger = model
        .tones
        .iter()
        .filter(|tone| norm(tone.phasor) > levels[k]);
    let to_tones = stronger.map(|tone| (tone.frequency - k as f64).abs() as usize);
    to_tones.fold(to_bin.unwrap_or(most), usize::min)
}

/// How many separate stretches within 5% of bin `k` reach half its level, its own included.
fn rivals(levels: &[f64], k: usize) -> usize {
    let (around, half) = (
        &levels[k - k / 20..levels.len().min(k + k / 20 + 1)],
        levels[k] / 2.0,
    );
    (around.windows(2))
        .filter(|pair| pair[0] < half && pair[1] >= half)
        .count()
}

fn is_peak(model: &Model, levels: &[f64], k: usize) -> bool {
    // Anything wider than a quarter of its frequency has no one frequency, like a sweep.
    let reach = isolation(model, levels, k, (k / 4).max(32));
    let Some(narrowest) = widths(reach).find(|&width| stands_out(levels, k, width, PROMINENCE))
    else {
        return false;
    };
    // A burst of noise, such as an "s", has chance maxima as wide as those of a note as short. So the
    // noise is measured near the peak, and its bins count as alike over a share of the peak's width.
    let alike = narrowest / NARROWEST;
    let above_noise = |width: usize| {
        let sample = (2 * width).min(levels.len()) / alike;
        let ratio = RMS_OVER_MEDIAN * threshold(sample as f64, levels.len() / alike);
        stands_out(levels, k, width, ratio)
    };
    widths((k / 2).max(32).min(8 * narrowest)).any(above_noise) && rivals(levels, k) <= MOST_RIVALS
}

fn measure(model: &mut Model, levels: &[f64], k: usize) -> Result<Peak, Error> {
    let high = |&&level: &&f64| level > levels[k] / 2.0;
    let width = levels[..k].iter().rev().take_while(high).count()
        + levels[k..].iter().take_while(high).count();
    let reach = 4 * width.min(256) + 8;
    let around = &levels[k.saturating_sub(reach)..levels.len().min(k + reach)];
    let background = RMS_OVER_MEDIAN * median(&mut around.to_vec());
    let mut peak = Peak {
        frequency: k as f64,
        amplitude: levels[k] * if 2 * k == model.n { 0.5 } else { 1.0 },
        frequency_error: width.max(2) as f64 * (0.05 + 0.5 * background / levels[k]),
        amplitude_error: (0.05 * levels[k]).max(background),
        steady: false,
    };
    let Some(&[before, here, after]) = levels.get(k - 1..k + 2) else {
        return Ok(peak);
    };
    // A narrow peak has nearly the shape of a tone, and the top of a wide one is a parabola.
    let tones = model.tones.clone();
    if width <= 3 && model.add(k)?.is_some() {
        let tone = core::mem::replace(&mut model.tones, tones.clone())[tones.len()];
        if (tone.frequency - k as f64).abs() < 1.0 {
            (peak.frequency, peak.amplitude) = (tone.frequency, norm(tone.phasor));
            return Ok(peak);
        }
    }
    let offset = 0.5 * (after - before) / (2.0 * here - before - after);
    peak.frequency += offset;
    peak.amplitude += 0.25 * (after - before) * offset;
    Ok(peak)
}

/// The `most` highest peaks above `least` in what the model leaves.
pub(super) fn find(model: &mut Model, least: f64, most: usize) -> Result<Vec<Peak>, Error> {
    let levels = model.levels(0, model.top())?;
    let real = |&k: &usize| k >= FEWEST_CYCLES && is_peak(model, &levels, k);
    let mut bins: Vec<usize> = maxima(&levels, least).filter(real).collect();
    keep_highest(&mut bins, most, |&k| levels[k]);
    bins.into_iter()
        .map(|k| measure(model, &levels, k))
        .collect()
}
