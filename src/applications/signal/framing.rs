//! Cutting a signal into overlapping frames, as it arrives.

use super::window::Window;
use crate::support::buffer::Buffer;
use crate::support::error::{Error, MAX_LEN, check_size, require};
use crate::support::number::Real;
use bytemuck::cast_slice;

/// The most samples that a [`Framer`] is sure to take at once.
pub(crate) const PIECE: usize = 8192;

/// What a centred frame sees beyond the ends of the signal.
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
    /// The padding of centred frames.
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

    /// Checks the framing, and gives its window.
    #[inline(never)]
    pub(crate) fn weights(&self) -> Result<Buffer<f64>, Error> {
        let possible = (1..=MAX_LEN).contains(&self.hop);
        require(possible, "hop must be from 1 to 2^24")?;
        check_size("a frame", 1, self.size)?;
        self.window.weights(self.size, false)
    }

    /// The number of frames in `len` samples, for a framing that has been checked.
    pub(crate) fn count(&self, len: usize) -> Result<usize, Error> {
        let least = if self.center { 1 } else { self.size };
        if len < least {
            let (what, got) = ("the signal", len);
            return Err(Error::TooShort { what, least, got });
        }
        Ok(1 + (len + 2 * self.margin() - self.size) / self.hop)
    }
}

/// Takes a signal in chunks of any length and gives its frames, holding only the latest samples.
///
/// It only moves samples, so it keeps them as 32-bit words, and one copy of its code serves both
/// precisions. Positions count samples from the start of the signal.
pub(crate) struct Framer {
    size: i64,
    hop: i64,
    margin: i64,
    reflect: bool,
    /// Words to a sample.
    width: usize,
    /// The samples from position `first` up to `seen`.
    recent: Buffer<u32>,
    first: i64,
    seen: i64,
    /// Where the next frame begins.
    start: i64,
    ended: bool,
    /// A frame that reaches past an end of the signal.
    padded: Buffer<u32>,
}

impl Framer {
    pub fn new<T: Real>(framing: &Framing) -> Result<Self, Error> {
        Self::of_width(framing, size_of::<T>() / size_of::<u32>())
    }

    #[inline(never)]
    fn of_width(framing: &Framing, width: usize) -> Result<Self, Error> {
        let (size, margin) = (framing.size, framing.margin() as i64);
        Ok(Self {
            size: size as i64,
            hop: framing.hop as i64,
            margin,
            reflect: framing.pad == Pad::Reflect,
            width,
            // The spare quarter keeps short chunks from moving a long frame each time.
            recent: Buffer::zeros(width * (size + size / 4 + PIECE))?,
            first: 0,
            seen: 0,
            start: -margin,
            ended: false,
            padded: Buffer::zeros(width * size)?,
        })
    }

    /// Forgets the signal, ready for another.
    pub fn restart(&mut self) {
        (self.first, self.seen, self.start, self.ended) = (0, 0, -self.margin, false);
    }

    /// Says that no more samples will come, which completes the frames that reach past the end.
    pub fn end(&mut self) {
        self.ended = true;
    }

    /// Takes up to [`PIECE`] samples. All complete frames must have been taken by [`Self::next`].
    pub fn feed<T: Real>(&mut self, piece: &[T]) {
        self.append(cast_slice(piece));
    }

    /// The next frame, if it is complete.
    pub fn next<T: Real>(&mut self) -> Option<&[T]> {
        self.advance().map(cast_slice)
    }

    /// The index in `recent` of a position that it holds.
    fn index(&self, position: i64) -> usize {
        (position - self.first) as usize * self.width
    }

    #[inline(never)]
    fn append(&mut self, piece: &[u32]) {
        if self.index(self.seen) + piece.len() > self.recent.len() {
            // No frame to come, nor its reflection, reaches further back than one frame's length.
            let kept = self.index(self.seen - self.size)..self.index(self.seen);
            self.recent.copy_within(kept, 0);
            self.first = self.seen - self.size;
        }
        let at = self.index(self.seen);
        self.recent[at..at + piece.len()].copy_from_slice(piece);
        self.seen += (piece.len() / self.width) as i64;
    }

    #[inline(never)]
    fn advance(&mut self) -> Option<&[u32]> {
        let (start, end, seen) = (self.start, self.start + self.size, self.seen);
        let complete = if self.ended {
            seen > 0 && end <= seen + self.margin
        } else {
            end <= seen && !(self.reflect && -start >= seen)
        };
        if !complete {
            return None;
        }
        self.start += self.hop;
        if start >= 0 && end <= seen {
            return Some(&self.recent[self.index(start)..self.index(end)]);
        }
        let (width, period) = (self.width, (2 * seen - 2).max(1));
        let padded = &mut *self.padded;
        for (slot, mut position) in padded.chunks_exact_mut(width).zip(start..) {
            let outside = position < 0 || position >= seen;
            if outside && self.reflect {
                position = position.abs() % period;
                position = position.min(period - position);
            } else if outside {
                (slot[0], slot[width - 1]) = (0, 0);
                continue;
            }
            let at = (position - self.first) as usize * width;
            (slot[0], slot[width - 1]) = (self.recent[at], self.recent[at + width - 1]);
        }
        Some(padded)
    }

    /// Feeds a chunk of any length, and calls `each` with every frame that it completes.
    pub fn push<T: Real>(&mut self, chunk: &[T], each: &mut dyn FnMut(&[T])) {
        for piece in chunk.chunks(PIECE) {
            self.feed(piece);
            while let Some(frame) = self.next() {
                each(frame);
            }
        }
    }

    /// Calls `each` with the frames that reach past the end, and restarts.
    pub fn flush<T: Real>(&mut self, each: &mut dyn FnMut(&[T])) {
        self.end();
        while let Some(frame) = self.next() {
            each(frame);
        }
        self.restart();
    }
}
