//! The short-time Fourier transform, as `librosa.stft`: unscaled, and with the phase of each frame
//! measured from its first sample.

use super::framer::Framer;
use super::framing::{Framing, ShortTime};
use super::windowed_fft::{Output, WindowedFft};
use crate::support::buffer::{Buffer, zeros};
use crate::support::debug::debug_fields;
use crate::support::error::Error;
use crate::support::number::Real;

/// Values for each frame of a signal.
#[derive(Clone, Debug, PartialEq)]
pub struct Frames<T> {
    /// One frame after another.
    pub data: Vec<T>,
    /// The number of frames.
    pub frames: usize,
    /// The number of values in a frame. A complex value counts once, and takes two scalars.
    pub bins: usize,
}

/// Has `analyse` write `row_len` scalars, for `bins` values, from each frame of `x`.
pub(super) fn map_frames<T: Real>(
    x: &[T],
    framing: &ShortTime,
    (bins, row_len): (usize, usize),
    analyse: &mut dyn FnMut(&[T], &mut [T]),
) -> Result<Frames<T>, Error> {
    let frames = framing.count(x.len())?;
    let mut data = zeros(frames.saturating_mul(row_len))?;
    let mut rows = data.chunks_exact_mut(row_len);
    let mut each = |frame: &[T]| analyse(frame, rows.next().expect("a row for each frame"));
    let mut framer = Framer::new::<T>(framing)?;
    framer.push(x, &mut each);
    framer.flush(&mut each);
    Ok(Frames { data, frames, bins })
}

/// The `size/2 + 1` bins of each frame of `x`, as `librosa.stft`.
///
/// # Errors
/// If the framing or its window is not valid, `x` is empty or shorter than an uncentred frame, or
/// memory runs out.
pub fn stft<T: Real>(x: &[T], framing: &Framing, output: Output) -> Result<Frames<T>, Error> {
    ShortTime::new(*framing).stft(x, output)
}

impl ShortTime<'_> {
    /// [`stft`] with these options.
    ///
    /// # Errors
    /// As for [`stft`].
    pub fn stft<T: Real>(&self, x: &[T], output: Output) -> Result<Frames<T>, Error> {
        let mut fft = WindowedFft::new(&self.weights()?, 1.0, output)?;
        let lens = (self.framing.size / 2 + 1, output.len(self.framing.size));
        map_frames(x, self, lens, &mut |frame, row| fft.run(frame, row))
    }

    /// An [`StftStream`] with these options.
    ///
    /// # Errors
    /// As for [`StftStream::new`].
    pub fn stream<T: Real>(&self, output: Output) -> Result<StftStream<T>, Error> {
        Ok(StftStream {
            fft: WindowedFft::new(&self.weights()?, 1.0, output)?,
            framer: Framer::new::<T>(self)?,
            bins: Buffer::zeros(output.len(self.framing.size))?,
        })
    }
}

/// [`stft`] of a signal that arrives in chunks. It gives the same bits for any chunking, and does
/// not allocate once it is made.
///
/// ```
/// use halfwave::signal::{Framing, Output, StftStream};
///
/// let mut stream = StftStream::<f32>::new(&Framing::new(256), Output::Power)?;
/// let mut frames = 0;
/// for chunk in [0.0; 1280].chunks(128) {
///     stream.push(chunk, |_bins| frames += 1);
/// }
/// stream.flush(|_bins| frames += 1);
/// assert_eq!(frames, 21);
/// # Ok::<(), halfwave::Error>(())
/// ```
pub struct StftStream<T: Real> {
    framer: Framer,
    fft: WindowedFft<T>,
    bins: Buffer<T>,
}

debug_fields!(StftStream<T>, |stream| frame_len: stream.bins.len());

impl<T: Real> StftStream<T> {
    /// A stream at the start of a signal.
    ///
    /// # Errors
    /// If the framing or its window is not valid, or memory runs out.
    pub fn new(framing: &Framing, output: Output) -> Result<Self, Error> {
        ShortTime::new(*framing).stream(output)
    }

    /// Takes more samples, and calls `on_frame` with the bins of each frame that they complete.
    pub fn push(&mut self, chunk: &[T], mut on_frame: impl FnMut(&[T])) {
        self.framer.push(chunk, &mut |frame| {
            self.fft.run(frame, &mut self.bins);
            on_frame(&self.bins);
        });
    }

    /// Ends the signal, and calls `on_frame` for the frames that reach past its end. The next
    /// [`Self::push`] begins a new signal.
    pub fn flush(&mut self, mut on_frame: impl FnMut(&[T])) {
        self.framer.flush(&mut |frame| {
            self.fft.run(frame, &mut self.bins);
            on_frame(&self.bins);
        });
    }
}
