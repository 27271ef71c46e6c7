//! The mel spectrogram, as `librosa.feature.melspectrogram`: each frame's powers, summed under
//! triangles of unit area whose corners are evenly spaced in pitch.

use super::framing::Framing;
use super::stft::{Frames, map_frames};
use super::welch::check_rate;
use super::windowed_fft::{Output, WindowedFft};
use crate::support::buffer::Buffer;
use crate::support::error::{Error, MAX_LEN, require};
use crate::support::number::Real;
use crate::support::row::{lanes, read, store_clipped};
use crate::support::simd::{MAX_LANES, Vector, unroll};
use bytemuck::{Zeroable, cast_slice_mut};
use core::f64::consts::LN_10;

/// The bands of a mel spectrogram.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MelBands {
    /// The sampling rate in hertz.
    pub fs: f64,
    /// The number of bands.
    pub mels: usize,
    /// Where the first band begins, from 0 up.
    pub fmin: f64,
    /// Where the last band ends: above `fmin`, and at most `fs/2`.
    pub fmax: f64,
    /// Whether the scale is HTK's `2595·log₁₀(1 + f/700)`. Otherwise it is Slaney's, which is
    /// linear up to 1 kHz and logarithmic from there.
    pub htk: bool,
}

/// Slaney's scale has 15 mels up to 1 kHz, and then 27 to each factor of 6.4.
const KNEE_HZ: f64 = 1000.0;
const KNEE_MELS: f64 = 15.0;
const MELS_A_DECADE: f64 = 27.0 / 0.806_179_973_983_887_2;

impl MelBands {
    /// librosa's defaults: 128 bands on Slaney's scale, from 0 to half the sampling rate.
    pub fn new(fs: f64) -> Self {
        Self {
            fs,
            mels: 128,
            fmin: 0.0,
            fmax: fs / 2.0,
            htk: false,
        }
    }

    #[inline(never)]
    fn mel(&self, hz: f64) -> f64 {
        match self.htk {
            true => 2595.0 * (1.0 + hz / 700.0).log10(),
            false if hz < KNEE_HZ => hz / KNEE_HZ * KNEE_MELS,
            false => KNEE_MELS + MELS_A_DECADE * (hz / KNEE_HZ).log10(),
        }
    }

    fn hz(&self, mel: f64) -> f64 {
        match self.htk {
            true => 700.0 * ((LN_10 * mel / 2595.0).exp() - 1.0),
            false if mel < KNEE_MELS => mel / KNEE_MELS * KNEE_HZ,
            false => KNEE_HZ * (LN_10 * (mel - KNEE_MELS) / MELS_A_DECADE).exp(),
        }
    }

    /// The `mels + 2` corners in hertz. Band `i` rises from corner `i` and falls to corner `i + 2`.
    fn corners(&self) -> Result<Buffer<f64>, Error> {
        check_rate(self.fs)?;
        let possible = (1..=MAX_LEN).contains(&self.mels);
        require(possible, "mels must be from 1 to 2^24")?;
        let ordered = 0.0 <= self.fmin && self.fmin < self.fmax && self.fmax <= self.fs / 2.0;
        require(ordered, "the bands must have 0 <= fmin < fmax <= fs/2")?;
        let low = self.mel(self.fmin);
        let step = (self.mel(self.fmax) - low) / (self.mels + 1) as f64;
        Buffer::from_fn(self.mels + 2, |i| self.hz(low + step * i as f64))
    }
}

/// The triangles, in groups of `L` bands that are summed side by side.
struct Triangles {
    corners: Buffer<f64>,
    /// Hertz from one bin to the next.
    spacing: f64,
    /// For each group: how many vectors of bins its widest band covers, then each band's first bin.
    spans: Buffer<u32>,
    /// The sum of those numbers of vectors, and the greatest of them.
    steps: usize,
    widest: usize,
}

impl Triangles {
    #[inline(never)]
    fn new(bands: &MelBands, size: usize, lanes: usize) -> Result<Self, Error> {
        let (corners, spacing) = (bands.corners()?, bands.fs / size as f64);
        let bin_above = |corner: usize| ((corners[corner] / spacing) as usize).min(size / 2) + 1;
        let mut spans = Buffer::zeros(bands.mels.div_ceil(lanes) * (lanes + 1))?;
        let (mut steps, mut widest) = (0_usize, 0);
        for (group, span) in spans.chunks_exact_mut(lanes + 1).enumerate() {
            let mut vectors = 0;
            for (band, first) in (group * lanes..bands.mels).zip(&mut span[1..]) {
                *first = bin_above(band) as u32;
                let width = bin_above(band + 2).saturating_sub(*first as usize);
                vectors = vectors.max(width.div_ceil(lanes));
            }
            span[0] = vectors as u32;
            (steps, widest) = (steps + vectors, widest.max(vectors));
        }
        Ok(Self {
            corners,
            spacing,
            spans,
            steps,
            widest,
        })
    }

    /// Calls `push` with the weights in the order in which [`MelFilters::run`] reads them.
    #[inline(never)]
    fn weights(&self, lanes: usize, push: &mut dyn FnMut(f64)) {
        for (group, span) in self.spans.chunks_exact(lanes + 1).enumerate() {
            for i in 0..span[0] as usize * lanes * lanes {
                let (vector, member, lane) = (i / (lanes * lanes), i / lanes % lanes, i % lanes);
                let hz = (span[1 + member] as usize + vector * lanes + lane) as f64 * self.spacing;
                push(match self.corners.get(group * lanes + member..) {
                    Some(&[low, middle, high, ..]) if low < hz && hz < high => {
                        let foot = if hz < middle { low } else { high };
                        (hz - foot) / (middle - foot) * 2.0 / (high - low)
                    }
                    _ => 0.0,
                });
            }
        }
    }
}

/// From a frame to its mel bands.
pub(crate) struct MelFilters<T: Real> {
    fft: WindowedFft<T>,
    bins: usize,
    /// The powers, then zeros for the bands of a group that are narrower than its widest.
    powers: Buffer<T>,
    spans: Buffer<u32>,
    weights: Buffer<T::Vector>,
}

impl<T: Real> MelFilters<T> {
    pub fn new(framing: &Framing, bands: &MelBands) -> Result<Self, Error> {
        let fft = WindowedFft::new(&framing.weights()?, 1.0, Output::Power)?;
        let (lanes, bins) = (lanes::<T>(), framing.size / 2 + 1);
        let triangles = Triangles::new(bands, framing.size, lanes)?;
        let mut weights = Buffer::<T::Vector>::zeros(triangles.steps * lanes)?;
        let (scalars, mut filled): (&mut [T], _) = (cast_slice_mut(&mut weights), 0);
        triangles.weights(lanes, &mut |weight| {
            scalars[filled] = T::from_f64(weight);
            filled += 1;
        });
        Ok(Self {
            fft,
            bins,
            powers: Buffer::zeros(bins + triangles.widest * lanes)?,
            spans: triangles.spans,
            weights,
        })
    }

    pub fn run(&mut self, frame: &[T], bands: &mut [T]) {
        self.fft.run(frame, &mut self.powers[..self.bins]);
        let (lanes, powers) = (lanes::<T>(), self.powers.as_ptr());
        let mut weights = self.weights.chunks_exact(lanes);
        for (group, span) in self.spans.chunks_exact(lanes + 1).enumerate() {
            let mut sums = [T::Vector::zeroed(); MAX_LANES];
            for (vector, weights) in (0..span[0] as usize).zip(&mut weights) {
                unroll!(i < lanes => {
                    // SAFETY: a band's first bin is at most `bins`, and `widest` vectors follow that.
                    let bins: T::Vector = unsafe { read(powers.add(span[1 + i] as usize + vector * lanes)) };
                    sums[i] = sums[i] + bins * weights[i];
                });
            }
            let mut parts = T::Vector::transpose(sums);
            unroll!(i < lanes - 1 => parts[0] = parts[0] + parts[i + 1]);
            store_clipped(bands, group * lanes, parts[0]);
        }
    }
}

/// The power in each mel band of each frame of `x`, as `librosa.feature.melspectrogram`.
///
/// # Errors
/// As for [`stft`](super::stft()), and if the bands break the conditions that their fields state.
pub fn mel_spectrogram<T: Real>(
    x: &[T],
    framing: &Framing,
    bands: &MelBands,
) -> Result<Frames<T>, Error> {
    let mut filters = MelFilters::new(framing, bands)?;
    let lens = (bands.mels, bands.mels);
    map_frames(x, framing, lens, &mut |frame, row| filters.run(frame, row))
}
