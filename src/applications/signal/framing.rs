//! Where the frames of a signal lie, and their window.

use super::window::Window;
use crate::support::buffer::Buffer;
use crate::support::error::{Error, MAX_LEN, check_size, require};

/// What a frame sees beyond the ends of the signal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pad {
    /// Silence.
    #[default]
    Zeros,
    /// The signal mirrored about its end sample, as by NumPy's `pad(mode="reflect")`.
    Reflect,
}

/// How a signal is cut into frames.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing<'a> {
    /// The samples in a frame, from 1 to [`MAX_LEN`].
    pub size: usize,
    /// The samples from one frame to the next, from 1 to [`MAX_LEN`].
    pub hop: usize,
    /// The periodic window on each frame.
    pub window: Window<'a>,
    /// Whether frame `i` is centred on sample `i·hop`. Otherwise it begins there.
    pub center: bool,
    /// What a frame sees beyond the ends of the signal.
    pub pad: Pad,
}

impl Framing<'_> {
    /// librosa's defaults: centred Hann frames, a quarter of their size apart.
    pub fn new(size: usize) -> Self {
        Self {
            size,
            hop: (size / 4).max(1),
            window: Window::Hann,
            center: true,
            pad: Pad::Zeros,
        }
    }

    /// The padding at each end.
    pub(crate) fn margin(&self) -> usize {
        if self.center { self.size / 2 } else { 0 }
    }
}

/// A [`Framing`] with its further options. Its methods are the functions that take a framing.
///
/// ```
/// use halfwave::signal::{Framing, Output, ShortTime};
///
/// let speech = Framing { hop: 160, ..Framing::new(512) };
/// let frames = ShortTime::new(speech).window_length(400).padded(true);
/// let x = [1.0_f64; 1000];
/// let bins = frames.stft(&x, Output::Complex)?;
/// let back = frames.istft(&bins.data, Some(x.len()))?;
/// assert!(back.iter().all(|sample| (sample - 1.0).abs() < 1e-14));
/// # Ok::<(), halfwave::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShortTime<'a> {
    pub(crate) framing: Framing<'a>,
    pub(crate) window_length: usize,
    pub(crate) padded: bool,
}

impl<'a> ShortTime<'a> {
    /// With a window as long as the frame, and no frames added.
    pub fn new(framing: Framing<'a>) -> Self {
        Self {
            framing,
            window_length: framing.size,
            padded: false,
        }
    }

    /// A window of from 1 to `size` samples, centred in the frame, as librosa's `win_length`.
    #[must_use]
    pub fn window_length(self, window_length: usize) -> Self {
        Self {
            window_length,
            ..self
        }
    }

    /// Whether the frames go on for as long as their window covers a sample, so that the last
    /// sample is weighed as fully as those in the middle.
    #[must_use]
    pub fn padded(self, padded: bool) -> Self {
        Self { padded, ..self }
    }

    /// The zeros before the window.
    fn lead(&self) -> usize {
        (self.framing.size - self.window_length) / 2
    }

    /// How far past the end of the signal a frame may reach.
    pub(crate) fn overhang(&self) -> usize {
        if self.padded {
            self.framing.size - 1 - self.lead()
        } else {
            self.framing.margin()
        }
    }

    /// Checks the options, and gives a weight for each sample of a frame.
    #[inline(never)]
    pub(crate) fn weights(&self) -> Result<Buffer<f64>, Error> {
        let Framing { size, hop, .. } = self.framing;
        require((1..=MAX_LEN).contains(&hop), "hop must be from 1 to 2^24")?;
        check_size("a frame", 1, size)?;
        let fits = (1..=size).contains(&self.window_length);
        require(fits, "the window's length must be from 1 to size")?;
        let window = self.framing.window.weights(self.window_length, false)?;
        if window.len() == size {
            return Ok(window);
        }
        let mut weights = Buffer::zeros(size)?;
        weights[self.lead()..][..window.len()].copy_from_slice(&window);
        Ok(weights)
    }

    /// The number of frames in `len` samples, for options that have been checked.
    pub(crate) fn count(&self, len: usize) -> Result<usize, Error> {
        let Framing { size, hop, .. } = self.framing;
        let least = if self.framing.center || self.padded {
            1
        } else {
            size
        };
        if len < least {
            let (what, got) = ("the signal", len);
            return Err(Error::TooShort { what, least, got });
        }
        Ok(1 + (self.framing.margin() + len + self.overhang()).saturating_sub(size) / hop)
    }

    /// The length of the signal that has this many frames: the least, or if `padded` the greatest.
    pub(crate) fn length(&self, frames: usize) -> usize {
        let Framing { size, hop, .. } = self.framing;
        let least = size + hop * (frames - 1);
        let extent = if self.padded { least + hop - 1 } else { least };
        extent.saturating_sub(self.framing.margin() + self.overhang())
    }
}
