//! A signal as a mean, a slope and sinusoids, fitted to its FFT by the Gauss–Newton method.
//!
//! The bins of a sinusoid have a closed form, the Dirichlet kernel, and a Hann window mixes each
//! bin with its two neighbours. So a fit reads only the bins near its tones, and takes the same
//! time for a signal of any length.

use crate::support::buffer::zeros;
use crate::support::complex::Complex;
use crate::support::error::Error;
use core::f64::consts::PI;

pub(super) type Bin = Complex<f64>;

/// Tones within this many bins are fitted together.
const GROUP: f64 = 4.5;
/// The linear model holds for this fraction of a bin.
const LONGEST_STEP: f64 = 0.3;

pub(super) fn norm(z: Bin) -> f64 {
    (z.re * z.re + z.im * z.im).sqrt()
}

/// `[p, q, f]` is `Re((p + iq)·e^{2πi·f·(j/n − ½)})`. With the phase taken at the middle of the
/// signal, its error does not depend on that of the frequency.
pub(super) type Tone = [f64; 3];

#[derive(Clone)]
pub(super) struct Model<'a> {
    /// Scaled so that a tone on a bin reads its amplitude.
    pub bins: &'a [Bin],
    pub n: usize,
    /// The share of each neighbour that the window takes from a bin: ½ for Hann's, or 0.
    taper: f64,
    pub tones: Vec<Tone>,
    /// The mean and the slope.
    trend: [f64; 2],
}

impl<'a> Model<'a> {
    pub fn new(bins: &'a [Bin], n: usize, taper: f64) -> Self {
        Self {
            bins,
            n,
            taper,
            tones: Vec::new(),
            trend: [0.0; 2],
        }
    }

    /// `cot(πu/n)`
    fn cot(&self, u: f64) -> f64 {
        1.0 / (PI * u / self.n as f64).tan()
    }

    /// Bin `k` of a tone is `sin(πf)/n` times `p·(a + b) + 2q + iq·(a − b)`, where `a` and `b` are the
    /// cotangents of `π(f − k)/n` and `π(f + k)/n`.
    fn tone_bin(&self, [p, q, f]: Tone, k: f64) -> Bin {
        let (n, whole) = (self.n as f64, f.round());
        // On a bin the closed form is 0/0.
        let f = if f == whole { f.next_down() } else { f };
        let height = (1.0 - 2.0 * (whole % 2.0).abs()) * (PI * (f - whole)).sin() / n;
        let mirror = if f + k > n / 2.0 { k - n } else { k };
        let (a, b) = (self.cot(f - k), self.cot(f + mirror));
        Bin::new(p * (a + b) + 2.0 * q, q * (a - b)).scaled(height)
    }

    /// The bins of a ramp are `(−1 + i·cot(πk/n))/n`.
    fn trend_bin(&self, [mean, slope]: [f64; 2], k: f64) -> Bin {
        match k == 0.0 {
            true => Bin::new(mean, 0.0),
            false => Bin::new(-1.0, self.cot(k)).scaled(slope / self.n as f64),
        }
    }

    /// The bins `low..=high` of something, seen through the window.
    fn seen(&self, (low, high): (usize, usize), bin: &dyn Fn(f64) -> Bin) -> Vec<Bin> {
        let plain: Vec<Bin> = (low..high + 3).map(|k| bin(k as f64 - 1.0)).collect();
        let mix = |three: &[Bin]| three[1] - (three[0] + three[2]).scaled(self.taper);
        plain.windows(3).map(mix).collect()
    }

    /// Bin `k` of the signal. Beyond the ends, the bins are the conjugates of their mirror images.
    fn bin(&self, k: isize) -> Bin {
        let k = (k + self.n as isize) as usize % self.n;
        (self.bins.get(k).copied()).unwrap_or_else(|| self.bins[self.n - k].conj())
    }

    /// The bins `low..=high` of the signal less the model.
    fn residual(&self, range: (usize, usize)) -> Vec<Bin> {
        self.seen(range, &|k| {
            let rest = self.bin(k as isize) - self.trend_bin(self.trend, k);
            (self.tones.iter()).fold(rest, |rest, &tone| rest - self.tone_bin(tone, k))
        })
    }

    /// The magnitudes of the residual.
    pub fn levels(&self, range: (usize, usize)) -> Vec<f64> {
        self.residual(range).into_iter().map(norm).collect()
    }

    /// The magnitudes of all the signal's bins, seen through the window.
    pub fn signal_levels(&self) -> Result<Vec<f64>, Error> {
        let mut levels = zeros(self.bins.len())?;
        for (k, level) in (0..).zip(&mut levels) {
            *level = norm(self.bin(k) - (self.bin(k - 1) + self.bin(k + 1)).scaled(self.taper));
        }
        Ok(levels)
    }

    /// The first and the last bin between two frequencies.
    pub fn between(&self, low: f64, high: f64) -> (usize, usize) {
        let bin = |f: f64| (f.round() as usize).min(self.n / 2);
        (bin(low.min(high)), bin(high))
    }

    pub fn around(&self, frequency: f64, reach: f64) -> (usize, usize) {
        self.between(frequency - reach, frequency + reach)
    }

    /// Fits the tones near a frequency, and the trend too if they are slow. Gives the misfit, which is
    /// the root mean square of what is left in their bins, and the standard deviations of the nearest
    /// tone's frequency and amplitude for noise of unit root mean square.
    pub fn fit(&mut self, frequency: f64) -> (f64, [f64; 2]) {
        let distance = |&i: &usize| (self.tones[i][2] - frequency).abs();
        let mut group: Vec<usize> = (0..self.tones.len())
            .filter(|i| distance(i) <= GROUP)
            .collect();
        super::keep_highest(&mut group, usize::MAX, |i| -distance(i));
        let frequencies = group.iter().map(|&i| self.tones[i][2]);
        let low = frequencies.clone().fold(frequency, f64::min) - 3.0;
        let high = frequencies.fold(frequency, f64::max) + 3.0;
        let range = self.between(if low < 2.5 { 0.0 } else { low }, high);

        let mut iterations = 0..15;
        loop {
            let (residual, columns) = (self.residual(range), self.derivatives(&group, range));
            let (steps, variances) = least_squares(&columns, &residual);
            let gains = (columns.iter().zip(&steps)).map(|(by, step)| step * dot(by, &residual));
            let (size, gain) = (dot(&residual, &residual), gains.sum::<f64>());
            // Noise, or else rounding, is all that is left.
            if gain <= 1e-3 * size || size < 1e-26 || iterations.next().is_none() {
                let freedom = (2 * residual.len()).saturating_sub(columns.len()).max(1);
                let [p, q, f] = variances.first_chunk().copied().unwrap_or_default();
                // A window makes the noise of neighbouring bins alike, so that less of it cancels.
                // For Hann's, the variances grow by factors of 1.2 and 2, as simulation shows.
                let (f, a) = (f * (1.0 + 0.4 * self.taper), (p + q) * (0.5 + self.taper));
                let deviations = [(f / 2.0).sqrt(), (a / 2.0).sqrt()];
                return ((2.0 * size / freedom as f64).sqrt(), deviations);
            }
            let longest =
                (steps.chunks_exact(3)).fold(LONGEST_STEP, |most, s| most.max(s[2].abs()));
            for (place, step) in steps.iter().enumerate() {
                let unknown = match group.get(place / 3) {
                    Some(&i) => &mut self.tones[i][place % 3],
                    None => &mut self.trend[place % 3],
                };
                *unknown += step * LONGEST_STEP / longest;
            }
        }
    }

    /// The derivatives of the bins by each tone's three numbers, then from bin 0 by the trend's two.
    fn derivatives(&self, group: &[usize], range: (usize, usize)) -> Vec<Vec<Bin>> {
        let mut columns = Vec::new();
        for [p, q, f] in group.iter().map(|&i| self.tones[i]) {
            let shifted = |by: f64, k: f64| self.tone_bin([p, q, f + by], k).scaled(0.5 / by);
            columns.push(self.seen(range, &|k| self.tone_bin([1.0, 0.0, f], k)));
            columns.push(self.seen(range, &|k| self.tone_bin([0.0, 1.0, f], k)));
            columns.push(self.seen(range, &|k| shifted(1e-3, k) + shifted(-1e-3, k)));
        }
        if range.0 == 0 {
            columns.push(self.seen(range, &|k| self.trend_bin([1.0, 0.0], k)));
            columns.push(self.seen(range, &|k| self.trend_bin([0.0, 1.0], k)));
        }
        columns
    }
}

/// The inner product of complex vectors, read as real ones.
fn dot(a: &[Bin], b: &[Bin]) -> f64 {
    a.iter()
        .zip(b)
        .map(|(a, b)| a.re * b.re + a.im * b.im)
        .sum()
}

/// The multiples of the columns whose sum is nearest to `target`, and the variance of each for noise
/// of unit variance: the normal equations, inverted in place by Gauss–Jordan elimination.
fn least_squares(columns: &[Vec<Bin>], target: &[Bin]) -> (Vec<f64>, Vec<f64>) {
    let m = columns.len();
    let mut matrix: Vec<f64> = (0..m * m)
        .map(|i| dot(&columns[i / m], &columns[i % m]))
        .collect();
    // A slight ridge keeps it positive definite, even with a column of zeros, so it needs no pivoting.
    (matrix.iter_mut().step_by(m + 1)).for_each(|entry| *entry += 1e-9 * *entry + 1e-100);
    for pivot in 0..m {
        let mut row = matrix[pivot * m..][..m].to_vec();
        let reciprocal = 1.0 / core::mem::replace(&mut row[pivot], 1.0);
        row.iter_mut().for_each(|entry| *entry *= reciprocal);
        for other in matrix.chunks_exact_mut(m) {
            let factor = core::mem::take(&mut other[pivot]);
            (other.iter_mut().zip(&row)).for_each(|(entry, above)| *entry -= factor * above);
        }
        matrix[pivot * m..][..m].copy_from_slice(&row);
    }
    let projections: Vec<f64> = columns.iter().map(|column| dot(column, target)).collect();
    let multiple = |i: usize| {
        (0..m)
            .map(|j| matrix[i * m + j] * projections[j])
            .sum::<f64>()
    };
    (0..m).map(|i| (multiple(i), matrix[i * m + i])).unzip()
}
