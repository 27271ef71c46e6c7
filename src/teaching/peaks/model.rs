//! A signal as a mean, a slope and sinusoids, fitted to its FFT by the Gauss–Newton method.
//!
//! The bins of a sinusoid have a closed form, the Dirichlet kernel, and a Hann window mixes each
//! bin with its two neighbours. So a fit reads only the bins near its tones, and takes the same
//! time for a signal of any length.

use super::least_squares::{dot, least_squares};
use crate::support::buffer::zeros;
use crate::support::complex::{Complex, as_complex};
use crate::support::error::Error;
use core::f64::consts::PI;

pub(super) type Bin = Complex<f64>;

/// Fewer samples leave too few bins to tell a tone from noise.
pub(super) const LEAST_SAMPLES: usize = 12;
/// Tones closer than this many bins could mimic any change in one tone's amplitude.
pub(super) const RESOLUTION: f64 = 1.2;
/// A slower tone could mimic any bend in the trend.
pub(super) const SLOWEST: f64 = 0.7;
/// Tones within this many bins are fitted together.
const GROUP: f64 = 4.5;
/// A fit reads this many bins beyond its outermost tones.
const MARGIN: f64 = 3.0;
/// The linear model holds for this fraction of a bin.
const LONGEST_STEP: f64 = 0.3;
const MOST_ITERATIONS: usize = 12;

pub(super) fn norm(z: Bin) -> f64 {
    (z.re * z.re + z.im * z.im).sqrt()
}

/// `Re(phasor·e^{2πi·frequency·(j/n − ½)})`. With the phase taken at the middle of the signal, its
/// error does not depend on that of the frequency.
#[derive(Clone, Copy)]
pub(super) struct Tone {
    pub frequency: f64,
    pub phasor: Bin,
}

/// The bins of a tone with the phasor 1, and with the phasor `i`.
struct Kernel {
    frequency: f64,
    /// `sin(πf)/n`
    height: f64,
    angle: Sines,
}

/// `sin²θ` and `sin 2θ`, for `θ = π·frequency/n`.
type Sines = [f64; 2];

fn sines(frequency: f64, n: f64) -> Sines {
    let (sin, cos) = (PI * frequency / n).sin_cos();
    [sin * sin, 2.0 * sin * cos]
}

impl Kernel {
    fn new(frequency: f64, n: f64) -> Self {
        // On a bin the closed form is 0/0.
        let whole = frequency.round();
        let frequency = if frequency == whole {
            frequency.next_down()
        } else {
            frequency
        };
        let sign = 1.0 - 2.0 * (whole % 2.0);
        Self {
            frequency,
            height: sign * (PI * (frequency - whole)).sin() / n,
            angle: sines(frequency, n),
        }
    }

    /// With `a = πf/n` and `b = πk/n`, the phasor `p + iq` gives the bin `height` times
    /// `p·(cot(a − b) + cot(a + b)) + iq·(cot(a − b) − cot(a + b)) + 2q`.
    #[inline]
    fn bin(&self, phasor: Bin, k: usize, [square, double]: Sines, n: f64) -> Bin {
        let mut divisor = self.angle[0] - square;
        if divisor.abs() < 1e-5 {
            // The same, without the cancellation.
            let (below, above) = (self.frequency - k as f64, self.frequency + k as f64);
            divisor = (PI * below / n).sin() * (PI * above.min(n - above) / n).sin();
        }
        let factor = self.height / divisor;
        Bin::new(
            phasor.re * self.angle[1] * factor + 2.0 * phasor.im * self.height,
            phasor.im * double * factor,
        )
    }
}

/// How well a tone has been fitted.
pub(super) struct Fit {
    /// The root mean square of what is left in the bins of the fit.
    pub misfit: f64,
    /// The standard deviations of the frequency and the amplitude, for noise of unit root mean square.
    pub frequency_gain: f64,
    pub amplitude_gain: f64,
}

#[derive(Clone)]
pub(super) struct Model {
    pub n: usize,
    /// Interleaved, and scaled so that a tone on a bin reads its amplitude.
    bins: Vec<f64>,
    angles: Vec<Sines>,
    /// Whether the bins are seen through a Hann window.
    pub tapered: bool,
    pub tones: Vec<Tone>,
    mean: f64,
    slope: f64,
}

impl Model {
    pub fn new(bins: Vec<f64>, n: usize, tapered: bool) -> Result<Self, Error> {
        let mut angles = zeros(n / 2 + 1)?;
        for (k, angle) in angles.iter_mut().enumerate() {
            *angle = sines(k as f64, n as f64);
        }
        Ok(Self {
            n,
            bins,
            angles,
            tapered,
            tones: Vec::new(),
            mean: 0.0,
            slope: 0.0,
        })
    }

    /// The highest bin.
    pub fn top(&self) -> usize {
        self.n / 2
    }

    /// The magnitude of a bin of the signal itself, with no window.
    pub fn plain_level(&self, k: usize) -> Option<f64> {
        as_complex(&self.bins).get(k).copied().map(norm)
    }

    /// Adds a tone's bins from `first` on.
    fn add_tone(&self, frequency: f64, phasor: Bin, first: usize, bins: &mut [Bin]) {
        let (n, angles) = (self.n as f64, &self.angles[first..]);
        let kernel = Kernel::new(frequency, n);
        for (k, (bin, &angle)) in (first..).zip(bins.iter_mut().zip(angles)) {
            *bin = *bin + kernel.bin(phasor, k, angle, n);
        }
    }

    /// Adds a trend's bins from `first` on. Those of a ramp are `(−1 + i·cot(πk/n))/n`.
    fn add_trend(&self, mean: f64, slope: f64, first: usize, bins: &mut [Bin]) {
        for (k, (bin, angle)) in (first..).zip(bins.iter_mut().zip(&self.angles[first..])) {
            *bin = *bin
                + match k {
                    0 => Bin::new(mean, 0.0),
                    _ => Bin::new(-1.0, 0.5 * angle[1] / angle[0]).scaled(slope / self.n as f64),
                };
        }
    }

    /// Writes the bins from `first` on of the signal less the model, with no window.
    pub fn write_residual(&self, first: usize, bins: &mut [Bin]) {
        bins.copy_from_slice(&as_complex(&self.bins)[first..first + bins.len()]);
        self.add_trend(-self.mean, -self.slope, first, bins);
        for tone in &self.tones {
            self.add_tone(tone.frequency, tone.phasor.scaled(-1.0), first, bins);
        }
    }

    /// The bins `low..=high`, seen through the window, of what `fill` adds to zeros from a bin on.
    fn windowed(
        &self,
        (low, high): (usize, usize),
        fill: &dyn Fn(usize, &mut [Bin]),
    ) -> Result<Vec<Bin>, Error> {
        let (first, last) = (low.saturating_sub(1), self.top().min(high + 1));
        let mut bins = zeros::<Bin>(last + 1 - first)?;
        fill(first, &mut bins);
        // Beyond the ends, the bins are the conjugates of their mirror images.
        let mut before = if low == 0 { bins[1].conj() } else { bins[0] };
        let beyond = bins[(self.n - last - 1).min(last) - first].conj();
        for k in low..=high {
            let (here, after) = (bins[k - first], bins.get(k + 1 - first));
            let around = before + after.copied().unwrap_or(beyond);
            bins[k - low] = if self.tapered {
                here - around.scaled(0.5)
            } else {
                here
            };
            before = here;
        }
        bins.truncate(high + 1 - low);
        Ok(bins)
    }

    /// The magnitudes of the windowed residual in the bins `low..=high`.
    pub fn levels(&self, low: usize, high: usize) -> Result<Vec<f64>, Error> {
        let bins = self.windowed((low, high), &|first, bins| self.write_residual(first, bins))?;
        let mut levels = zeros(bins.len())?;
        for (level, &bin) in levels.iter_mut().zip(&bins) {
            *level = norm(bin);
        }
        Ok(levels)
    }

    /// The highest frequency of a tone. Nearer to the Nyquist frequency, its sine part vanishes.
    pub fn fastest(&self) -> f64 {
        self.n as f64 / 2.0 - 0.25
    }

    /// Whether a tone may lie here: in the band, and clear of all tones but `itself`.
    pub fn has_room(&self, frequency: f64, itself: Option<usize>) -> bool {
        let clear = |(i, tone): (usize, &Tone)| {
            Some(i) == itself || (tone.frequency - frequency).abs() >= RESOLUTION
        };
        (SLOWEST..=self.fastest()).contains(&frequency) && self.tones.iter().enumerate().all(clear)
    }

    /// Adds a tone for the maximum at bin `k`, if there is room, and fits it.
    pub fn add(&mut self, k: usize) -> Result<Option<Fit>, Error> {
        let around = self.levels(k - 1, self.top().min(k + 1))?;
        let upwards = around.get(2).is_some_and(|&above| above > around[0]);
        let offset = if upwards { 0.25 } else { -0.25 };
        let starts = [k as f64 + offset, k as f64 - offset];
        let Some(frequency) = starts.into_iter().find(|&f| self.has_room(f, None)) else {
            return Ok(None);
        };
        let phasor = Bin::new(0.0, 0.0);
        self.tones.push(Tone { frequency, phasor });
        self.fit(frequency).map(Some)
    }

    /// Fits the tones near a frequency, and the trend too if they are slow. What it tells is of the
    /// nearest tone.
    pub fn fit(&mut self, frequency: f64) -> Result<Fit, Error> {
        let distance = |i: usize| (self.tones[i].frequency - frequency).abs();
        let mut group: Vec<usize> = (0..self.tones.len())
            .filter(|&i| distance(i) <= GROUP)
            .collect();
        let count = group.len();
        super::keep_highest(&mut group, count, |&i| -distance(i));
        let frequencies = group.iter().map(|&i| self.tones[i].frequency);
        let (low, high) =
            frequencies.fold((frequency, frequency), |(a, b), f| (a.min(f), b.max(f)));
        let with_trend = low < GROUP + 1.0;
        let low = if with_trend {
            0
        } else {
            (low - MARGIN).round() as usize
        };
        let range = (low, self.top().min((high + MARGIN).round() as usize));

        let mut iterations = 0;
        loop {
            let residual = self.windowed(range, &|first, bins| self.write_residual(first, bins))?;
            let mut columns = self.derivatives(&group, with_trend, range)?;
            let (mut steps, variances) = least_squares(&columns, &residual);
            // The other steps rely on that of a frequency, so without it they are found afresh.
            for (place, &i) in group.iter().enumerate() {
                let step = steps[3 * place + 2].clamp(-LONGEST_STEP, LONGEST_STEP);
                if !self.has_room(self.tones[i].frequency + step, Some(i)) {
                    columns[3 * place + 2].fill(Bin::new(0.0, 0.0));
                    steps = least_squares(&columns, &residual).0;
                }
            }
            let size = dot(&residual, &residual);
            let gain: f64 = (columns.iter().zip(&steps))
                .map(|(column, step)| step * dot(column, &residual))
                .sum();
            iterations += 1;
            // Noise, or else rounding, is all that is left.
            if gain <= 1e-3 * size || size < 1e-26 || iterations == MOST_ITERATIONS {
                let freedom = (2 * residual.len()).saturating_sub(columns.len()).max(1);
                // A window makes the noise of neighbouring bins alike, so that less of it cancels.
                let share = if self.tapered { 1.0 } else { 0.5 };
                return Ok(Fit {
                    misfit: (2.0 * size / freedom as f64).sqrt(),
                    frequency_gain: (share * variances.get(2).unwrap_or(&0.0)).sqrt(),
                    amplitude_gain: (share * variances.iter().take(2).sum::<f64>() / 2.0).sqrt(),
                });
            }
            self.take_steps(&group, &steps);
        }
    }

    /// The derivatives of the bins by each tone's phasor and frequency, then by the mean and slope.
    fn derivatives(
        &self,
        group: &[usize],
        with_trend: bool,
        range: (usize, usize),
    ) -> Result<Vec<Vec<Bin>>, Error> {
        const NUDGE: f64 = 1e-3;
        let mut columns = Vec::new();
        let mut push = |fill: &dyn Fn(usize, &mut [Bin])| {
            self.windowed(range, fill)
                .map(|column| columns.push(column))
        };
        for &Tone { frequency, phasor } in group.iter().map(|&i| &self.tones[i]) {
            push(&|first, bins| self.add_tone(frequency, Bin::new(1.0, 0.0), first, bins))?;
            push(&|first, bins| self.add_tone(frequency, Bin::new(0.0, 1.0), first, bins))?;
            push(&|first, bins| {
                for nudge in [NUDGE, -NUDGE] {
                    self.add_tone(frequency + nudge, phasor.scaled(0.5 / nudge), first, bins);
                }
            })?;
        }
        if with_trend {
            push(&|first, bins| self.add_trend(1.0, 0.0, first, bins))?;
            push(&|first, bins| self.add_trend(0.0, 1.0, first, bins))?;
        }
        Ok(columns)
    }

    fn take_steps(&mut self, group: &[usize], steps: &[f64]) {
        let longest =
            (steps.chunks_exact(3)).fold(LONGEST_STEP, |most, step| most.max(step[2].abs()));
        let damping = LONGEST_STEP / longest;
        for (&i, step) in group.iter().zip(steps.chunks_exact(3)) {
            let frequency = self.tones[i].frequency + damping * step[2];
            if self.has_room(frequency, Some(i)) {
                self.tones[i].frequency = frequency;
            }
            self.tones[i].phasor =
                self.tones[i].phasor + Bin::new(step[0], step[1]).scaled(damping);
        }
        if let [mean, slope] = steps[3 * group.len()..] {
            self.mean += damping * mean;
            self.slope += damping * slope;
        }
    }
}
