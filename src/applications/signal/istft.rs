//! The inverse STFT by weighted overlap-add: `x = Σ w·y/Σ w²` over the frames `y` that cover a
//! sample. For a spectrogram that has been changed, this is the least-squares estimate (Griffin
//! and Lim, 1984).

use super::framing::{Framing, ShortTime};
use super::window::rounded;
use super::windowed_fft::Output;
use crate::support::buffer::{Buffer, zeros};
use crate::support::error::{Error, check_length, require};
use crate::support::number::Real;
use crate::transforms::fft::{Boxed, Direction};
use crate::transforms::real;

/// A sample whose `Σ w²` is below this share of the greatest is lost. It is the tolerance of
/// SciPy's `check_NOLA`.
const LEAST_COVER: f64 = 1e-10;

/// Checks the nonzero overlap-add condition, and gives the window and the greatest `Σ w²`.
#[inline(never)]
fn overlapping_weights(frames: &ShortTime) -> Result<(Buffer<f64>, f64), Error> {
    let (weights, hop) = (frames.weights()?, frames.framing.hop);
    let (mut least, mut most) = (f64::INFINITY, 0.0);
    for phase in 0..hop.min(weights.len() + 1) {
        let (mut cover, mut j) = (0.0, phase);
        while let Some(weight) = weights.get(j) {
            cover += weight * weight;
            j += hop;
        }
        least = if cover < least { cover } else { least };
        most = if cover > most { cover } else { most };
    }
    require(
        least > LEAST_COVER * most,
        "the overlap cannot be inverted: with this window and hop, some samples have no weight in any frame (use a shorter hop)",
    )?;
    Ok((weights, most))
}

/// Takes one frame after another, and gives `hop` finished samples for each.
pub(crate) struct OverlapAdd<T> {
    inverse: Boxed<T>,
    size: usize,
    /// The window and a frame, then `Σ w·y` and `Σ w²` from the start of the next frame on.
    arrays: Buffer<T>,
    /// A `Σ w²` this small is the rounding error of a window's zero, and nothing to divide by.
    negligible: T,
}

impl<T: Real> OverlapAdd<T> {
    pub fn new(frames: &ShortTime) -> Result<Self, Error> {
        let ((weights, most), size) = (overlapping_weights(frames)?, frames.framing.size);
        Ok(Self {
            arrays: rounded(&weights, 4 * size)?,
            inverse: real::plan(size, Direction::Inverse, 1.0 / size as f64)?,
            size,
            negligible: T::from_f64(1e-30 * most),
        })
    }

    /// Forgets the frames so far.
    #[cfg(all(target_arch = "wasm32", feature = "bindings"))]
    pub fn restart(&mut self) {
        self.arrays[self.size..].fill(T::ZERO);
    }

    /// Adds a frame, unless they have run out, and writes the next `hop` samples. The bins are
    /// overwritten.
    pub fn step(&mut self, bins: Option<&mut [T]>, out: &mut [T]) {
        let (size, hop) = (self.size, out.len());
        let (window, rest) = self.arrays.split_at_mut(size);
        let (frame, both) = rest.split_at_mut(size);
        let (sums, covers) = both.split_at_mut(size);
        if let Some(bins) = bins {
            self.inverse.run(bins, frame);
            accumulate(sums, window, frame);
            accumulate(covers, window, window);
        }
        for ((out, sum), cover) in out.iter_mut().zip(sums).zip(covers) {
            let covered = *cover > self.negligible;
            let divisor = if covered { *cover } else { T::from_f64(1.0) };
            *out = T::from_f64(sum.to_f64() / divisor.to_f64());
            *cover = T::ZERO;
        }
        // One move serves both arrays: the zeros that begin the second become the end of the first.
        both.copy_within(hop.., 0);
        both[2 * size - hop..].fill(T::ZERO);
    }
}

#[inline(never)]
fn accumulate<T: Real>(sums: &mut [T], a: &[T], b: &[T]) {
    for ((sum, &a), &b) in sums.iter_mut().zip(a).zip(b) {
        *sum = *sum + a * b;
    }
}

/// The signal whose complex [`stft`](super::stft()) is `data`, as `librosa.istft`. It is cut, or
/// padded with zeros, to `length`, which by default is the least that gives this many frames.
///
/// # Errors
/// If the framing or its window is not valid, they leave some samples without weight, `data` is
/// not one or more whole frames, or memory runs out.
pub fn istft<T: Real>(
    data: &[T],
    framing: &Framing,
    length: Option<usize>,
) -> Result<Vec<T>, Error> {
    ShortTime::new(*framing).istft(data, length)
}

impl ShortTime<'_> {
    /// [`istft`] with these options. If they are `padded`, `length` is by default the greatest that
    /// gives this many frames, so that no sample is cut off.
    ///
    /// # Errors
    /// As for [`istft`].
    pub fn istft<T: Real>(&self, data: &[T], length: Option<usize>) -> Result<Vec<T>, Error> {
        let (mut overlap, framing) = (OverlapAdd::new(self)?, &self.framing);
        let (row_len, hop) = (Output::Complex.len(framing.size), framing.hop);
        let frames = (data.len() / row_len).max(1);
        check_length("data", frames * row_len, data.len())?;
        let (covered, margin) = (framing.size + hop * (frames - 1), framing.margin());
        let mut x = zeros(length.unwrap_or(self.length(frames)))?;
        let (mut bins, mut samples) = (zeros(row_len)?, zeros(hop)?);
        let mut rows = data.chunks_exact(row_len);
        for start in (0..covered.min(margin + x.len())).step_by(hop) {
            let frame = rows.next().map(|row| {
                bins.copy_from_slice(row);
                &mut bins[..]
            });
            overlap.step(frame, &mut samples);
            let wanted = samples.iter().skip(margin.saturating_sub(start));
            for (slot, &sample) in x[start.saturating_sub(margin)..].iter_mut().zip(wanted) {
                *slot = sample;
            }
        }
        Ok(x)
    }
}
