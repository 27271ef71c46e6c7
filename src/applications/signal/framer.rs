//! Cutting a signal into overlapping frames, as it arrives.

use super::framing::{Pad, ShortTime};
use crate::support::buffer::Buffer;
use crate::support::error::Error;
use crate::support::number::Real;
use bytemuck::cast_slice;

/// The most samples that a [`Framer`] is sure to take at once.
pub(crate) const PIECE: usize = 8192;

/// Takes a signal in chunks of any length and gives its frames, holding only the latest samples.
///
/// It only moves samples, so it keeps them as 32-bit words, and one copy of its code serves both
/// precisions. Positions count samples from the start of the signal.
pub(crate) struct Framer {
    size: i64,
    hop: i64,
    margin: i64,
    /// How far past the end of the signal a frame may reach.
    overhang: i64,
    /// Whether even a signal that is too short for that has a frame.
    at_least_one: bool,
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
    pub fn new<T: Real>(frames: &ShortTime) -> Result<Self, Error> {
        Self::of_width(frames, size_of::<T>() / size_of::<u32>())
    }

    #[inline(never)]
    fn of_width(frames: &ShortTime, width: usize) -> Result<Self, Error> {
        let framing = &frames.framing;
        let (size, margin) = (framing.size, framing.margin() as i64);
        Ok(Self {
            size: size as i64,
            hop: framing.hop as i64,
            margin,
            overhang: frames.overhang() as i64,
            at_least_one: frames.padded,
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
            seen > 0
                && (end <= seen + self.overhang || (self.at_least_one && start == -self.margin))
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
