//! The prominent maxima of a spectrum.
//!
//! Prominence is how far a curve falls, on each side of a maximum, before it reaches a higher point
//! (`scipy.signal.peak_prominences`). But a spectrum falls almost to zero between any two sidelobes,
//! or spikes of noise. So here the fall is to the median of a stretch that begins at the maximum,
//! and not to its lowest point. Ever longer stretches are tried, since a hump may have any width.

use super::noise::{FALSE_ALARMS, is_maximum, median, mostly_below, rounding_step, threshold};
use super::{CurvePeak, Peak, Search, greatest, keep_highest};
use crate::applications::signal::window::Window;
use crate::support::buffer::zeros;
use crate::support::error::Error;
use crate::teaching::recording::{Frame, mean_spectrum, noise_bandwidth};

/// The chance that a spike on a hump is taken for a peak of its own.
const SPLITS: f64 = 2e-3;
/// 120 dB, which is clear of the rounding of `f32`.
const DYNAMIC_RANGE: f64 = 1e-6;

pub(super) struct Curve {
    levels: Vec<f64>,
    /// The frequency from one point to the next.
    step: f64,
    /// The points in a bin of a frame, and in the window's noise bandwidth.
    bin: f64,
    bandwidth: f64,
    /// How many independent frames the average is worth.
    frames: f64,
    /// How many points reach each `grade` of level.
    reaching: Vec<usize>,
    top: f64,
    median: f64,
    /// The greatest amplitude that rounding can explain.
    pub floor: f64,
}

/// Numbers the levels in steps of about 1.5 dB, by their exponent and two more bits.
fn grade(level: f64) -> usize {
    (level.to_bits() >> 50) as usize
}

impl Curve {
    pub fn new(x: &[f64], frame: &Frame) -> Result<Self, Error> {
        let (levels, bandwidth) = (mean_spectrum(x, frame)?, noise_bandwidth(frame)?);
        let mut copy = zeros(levels.len())?;
        copy.copy_from_slice(&levels);
        let (top, median, step) = (greatest(&levels), median(&mut copy), rounding_step(x));
        let mut reaching = zeros(grade(top) + 1)?;
        levels.iter().for_each(|&level| reaching[grade(level)] += 1);
        (1..reaching.len())
            .rev()
            .for_each(|i| reaching[i - 1] += reaching[i]);
        // The rounding error of a periodic signal makes sharp lines, unless noise dithers it. Without
        // a window, the median may be leakage and not noise.
        let is_dithered = frame.window != Window::Boxcar && median > step * bandwidth.sqrt();
        let rounding = if is_dithered { 0.0 } else { step / 2.0 };
        let padded = frame.padded as f64;
        Ok(Self {
            levels,
            step: x.len() as f64 / padded,
            bin: padded / frame.size as f64,
            bandwidth: padded * bandwidth,
            frames: 1.0 + 0.7 * ((x.len() - frame.size) / frame.size.div_ceil(2)) as f64,
            reaching,
            top,
            median,
            floor: (rounding.max(DYNAMIC_RANGE * top)).max(16.0 * f64::EPSILON * greatest(x)),
        })
    }

    /// About the main lobe of the window, around a frequency.
    pub fn lobe(&self, frequency: f64) -> [f64; 2] {
        let half = (self.bandwidth + self.bin / 2.0) * self.step;
        [frequency - half, frequency + half]
    }

    /// Whether a tone has a maximum of its own, and of about its own height.
    pub fn shows(&self, tone: &Peak, tones: &[Peak]) -> bool {
        let (at, last) = (tone.frequency / self.step, self.levels.len() - 1);
        let (height, half) = (
            self.levels[last.min(at.round() as usize)],
            self.bandwidth / 2.0,
        );
        let covers = |other: &Peak| {
            other.amplitude > tone.amplitude && (other.frequency / self.step - at).abs() < half
        };
        let mut near = (at - half).round() as usize..=last.min((at + half).round() as usize);
        (0.6..1.6).contains(&(height / tone.amplitude))
            && near.any(|k| is_maximum(&self.levels, k))
            && !tones.iter().any(covers)
    }

    /// The prominent maxima in the band, and the highest in any case. The highest come first.
    pub fn summits(&self, Search { band, floor, most }: Search) -> Vec<CurvePeak> {
        let levels = &self.levels;
        let skirt = self.lobe(0.0)[1].max(2.0 * self.bin * self.step);
        let first = (band.0.max(skirt) / self.step).ceil() as usize;
        let last = ((band.1 / self.step) as usize).min(levels.len() - 1);
        // Sidelobes are a bin apart, and narrower than any true peak.
        let (sidelobe, half) = ((1.25 * self.bin) as usize, (self.bin / 2.0) as usize);
        let is_wide = |k: usize| {
            let near = |i: usize| levels.get(i).is_none_or(|&level| level > 0.45 * levels[k]);
            near(k - half) || near(k + half)
        };
        // Maxima that the eye would not tell apart are one peak.
        let crowd = |k: usize| (k / 32).min((last - first) / 100).max(sidelobe);
        let stands_alone = |k: usize, room: usize| {
            let lower = |i: usize| levels.get(i).is_none_or(|&level| level <= levels[k]);
            is_wide(k) && (1..=room).all(|d| lower(k + d) && (d > k || levels[k - d] < levels[k]))
        };
        let is_real = |&k: &usize| is_maximum(levels, k) && levels[k] > DYNAMIC_RANGE * self.top;
        let maxima = (first..=last).filter(is_real);
        let highest = (maxima.clone()).max_by(|&a, &b| levels[a].total_cmp(&levels[b]));
        let is_sure = |k: usize| levels[k] > floor && self.is_prominent(k);
        let is_listed = |&k: &usize| match Some(k) == highest {
            true => stands_alone(k, sidelobe),
            false => stands_alone(k, crowd(k)) && is_sure(k),
        };
        let mut chosen: Vec<usize> = maxima.filter(is_listed).collect();
        keep_highest(&mut chosen, most + 1, |&k| levels[k]);
        let measure = |&k: &usize| self.measure(k, crowd(k), !is_sure(k));
        chosen.iter().map(measure).collect()
    }

    /// Up to `len` points below or above point `k`.
    fn side(&self, k: usize, upwards: bool, len: usize) -> &[f64] {
        match upwards {
            true => &self.levels[k + 1..self.levels.len().min(k + 1 + len)],
            false => &self.levels[k.saturating_sub(len)..k],
        }
    }

    /// The ratio to the median of `len` points that noise exceeds with a given chance.
    fn ratio(&self, len: usize, chance: f64) -> f64 {
        let single = threshold(len as f64 / self.bandwidth, chance);
        // Averaging steadies noise, but leaves the ripple of sidelobes in a short stretch.
        if (len as f64) < 6.0 * self.bandwidth {
            return single;
        }
        // The cube root of a mean of powers is nearly normal, and its spread falls as 1/√frames.
        let root = 1.0 + (single.powf(2.0 / 3.0) - 1.0) / self.frames.sqrt();
        root * root.sqrt()
    }

    /// The length of the shortest stretch on one side of point `k` that noise leaves so low only with
    /// a given chance. Failing that, the length at which it gave up: at the end of the curve, or at
    /// the first higher point that is at least `least` points away.
    fn fall(&self, k: usize, upwards: bool, chance: f64, least: usize) -> Result<usize, usize> {
        let room = self.side(k, upwards, self.levels.len()).len();
        let (mut next, mut has_risen) = ((2.0 * self.bandwidth) as usize, false);
        for len in 1..=room {
            has_risen |= self.levels[if upwards { k + len } else { k - len }] > self.levels[k];
            let is_last = len == room || (has_risen && len >= least);
            if len < next && !is_last {
                continue;
            }
            if mostly_below(
                self.side(k, upwards, len),
                self.levels[k] / self.ratio(len, chance),
            ) {
                return Ok(len);
            } else if is_last {
                return Err(len);
            }
            next += next.div_ceil(2);
        }
        Err(0)
    }

    /// The chance below which point `k` is not noise. Every bin within 12 dB of it might have been
    /// the one to reach so high.
    fn chance(&self, k: usize) -> f64 {
        FALSE_ALARMS * self.bin / self.reaching[grade(self.levels[k] / 4.0)] as f64
    }

    fn is_prominent(&self, k: usize) -> bool {
        let (level, all) = (self.levels[k], self.levels.len());
        // The curve may end before it rises again. Towards zero it must then fall at least a little,
        // or this is the skirt of a trend.
        let is_open = |upwards: bool| {
            let side = self.side(k, upwards, all);
            let bar = level / self.ratio(side.len(), SPLITS).min(2.0);
            side.iter().all(|&other| other <= level) && (upwards || mostly_below(side, bar))
        };
        if level == self.top {
            let chance = FALSE_ALARMS * self.bin / all as f64;
            return is_open(false) && level > self.median * self.ratio(all, chance);
        }
        // A valley must part it from any higher point. To tell it from noise takes more points, and
        // those beyond a higher peak will do.
        let passes = |upwards: bool| match self.fall(k, upwards, SPLITS, 0) {
            Ok(len) => {
                let least = (4 * len).max((64.0 * self.bin) as usize);
                self.fall(k, upwards, self.chance(k), least).is_ok()
            }
            Err(len) => len == self.side(k, upwards, all).len() && is_open(upwards),
        };
        passes(false) && passes(true)
    }

    fn measure(&self, k: usize, crowd: usize, doubtful: bool) -> CurvePeak {
        let level = self.levels[k];
        let [below, above] = [false, true].map(|upwards| {
            // Half of a stretch that falls is below the hump.
            let len = (self.fall(k, upwards, SPLITS, 0)).map_or_else(|all| all, |len| len / 2);
            let side = self.side(k, upwards, if doubtful { 1 } else { len.max(crowd) });
            let high = |&other: &f64| other >= level / 2.0;
            let outermost = match upwards {
                true => side.iter().rposition(high),
                false => side.iter().rev().rposition(high),
            };
            outermost.map_or(0.5, |points| points as f64 + 1.5)
        });
        // The top of a parabola through three points.
        let (before, after) = (self.levels[k - 1] / level, self.levels.get(k + 1));
        let after = after.map_or(before, |after| after / level);
        let offset = 0.5 * (after - before) / (2.0 - before - after);
        let width = (below + above).max(self.bandwidth) * self.step;
        let peak = Peak {
            frequency: (k as f64 + offset) * self.step,
            amplitude: level * (1.0 + 0.25 * (after - before) * offset),
            // The highest spike of a ragged hump may be far from its middle.
            frequency_error: 0.1 * width + (above - below).abs() / 2.0 * self.step,
            amplitude_error: 0.1 * level,
            steady: false,
        };
        let hidden = false;
        CurvePeak {
            peak,
            width,
            hidden,
            doubtful,
        }
    }
}
