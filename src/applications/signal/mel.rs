//! The mel spectrogram, as `librosa.feature.melspectrogram`: each frame's powers, summed under the
//! triangles of the [mel bands](super::mel_scale).

use super::framing::{Framing, ShortTime};
use super::mel_scale::{MelBands, MelNorm, weight};
use super::stft::{Frames, map_frames};
use super::windowed_fft::{Output, WindowedFft};
use crate::support::buffer::Buffer;
use crate::support::error::{Error, require};
use crate::support::number::Real;
use crate::support::row::{lanes, read, store_clipped};
use crate::support::simd::{MAX_LANES, Vector, unroll};
use bytemuck::{Zeroable, cast_slice_mut};

/// [`MelBands`] with their further options, for the methods of [`ShortTime`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mel {
    pub(crate) bands: MelBands,
    pub(crate) norm: MelNorm,
    summed: Output,
}

impl Mel {
    /// librosa's defaults: powers, under triangles of unit area.
    pub fn new(bands: MelBands) -> Self {
        Self {
            bands,
            norm: MelNorm::Slaney,
            summed: Output::Power,
        }
    }

    /// The scale of each triangle.
    #[must_use]
    pub fn norm(self, norm: MelNorm) -> Self {
        Self { norm, ..self }
    }

    /// What is summed: [`Output::Power`] or [`Output::Magnitude`], librosa's `power` of 2 or 1.
    #[must_use]
    pub fn summing(self, summed: Output) -> Self {
        Self { summed, ..self }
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
    fn weights(&self, lanes: usize, norm: MelNorm, push: &mut dyn FnMut(f64)) {
        for (group, span) in self.spans.chunks_exact(lanes + 1).enumerate() {
            for i in 0..span[0] as usize * lanes * lanes {
                let (vector, member, lane) = (i / (lanes * lanes), i / lanes % lanes, i % lanes);
                let hz = (span[1 + member] as usize + vector * lanes + lane) as f64 * self.spacing;
                let corners = self.corners.get(group * lanes + member..);
                push(weight(corners.unwrap_or_default(), norm, hz));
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
    pub fn new(frames: &ShortTime, mel: &Mel) -> Result<Self, Error> {
        let real = mel.summed != Output::Complex;
        require(real, "mel bands must sum powers or magnitudes")?;
        let fft = WindowedFft::new(&frames.weights()?, 1.0, mel.summed)?;
        let (lanes, bins) = (lanes::<T>(), frames.framing.size / 2 + 1);
        let triangles = Triangles::new(&mel.bands, frames.framing.size, lanes)?;
        let mut weights = Buffer::<T::Vector>::zeros(triangles.steps * lanes)?;
        let (scalars, mut filled): (&mut [T], _) = (cast_slice_mut(&mut weights), 0);
        triangles.weights(lanes, mel.norm, &mut |weight| {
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
    ShortTime::new(*framing).mel_spectrogram(x, &Mel::new(*bands))
}

impl ShortTime<'_> {
    /// [`mel_spectrogram`] with these options.
    ///
    /// # Errors
    /// As for [`mel_spectrogram`], and if the bands are to sum complex bins.
    pub fn mel_spectrogram<T: Real>(&self, x: &[T], mel: &Mel) -> Result<Frames<T>, Error> {
        let mut filters = MelFilters::new(self, mel)?;
        let lens = (mel.bands.mels, mel.bands.mels);
        map_frames(x, self, lens, &mut |frame, row| filters.run(frame, row))
    }
}
