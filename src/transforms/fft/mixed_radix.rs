//! In-place mixed-radix Cooley–Tukey, one FFT in each lane of a vector: the engine under every
//! transform.
//!
//! The lanes never mix, so there are no shuffles and the length needs no particular factor. The
//! forward FFT takes samples in natural order and leaves the bins in digit-reversed order, and the
//! backward FFT does the opposite. No pass sorts the bins: the last pass of each algorithm fetches
//! its rows by [`MixedRadix::position`], and a convolution needs no order.

use super::digit_reversal::{DigitReversal, Gather};
use super::pass::{self, Source, Span};
use super::schedule::{Schedule, Step};
use crate::support::buffer::Buffer;
use crate::support::complex::Complex;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{lanes, write};

pub(crate) struct MixedRadix<T> {
    schedule: Schedule,
    table: Buffer<Complex<T>>,
}

impl<T: Real> MixedRadix<T> {
    /// Panics unless the length is smooth.
    pub fn new(len: usize) -> Result<Self, Error> {
        Self::batched(len, 1)
    }

    /// So many FFTs in each lane, which share their passes: point `j` of FFT `b` is in row
    /// `j·batch + b`. Panics unless the length [takes batches](super::schedule::takes_batches).
    #[inline(never)]
    pub fn batched(len: usize, batch: usize) -> Result<Self, Error> {
        let schedule = Schedule::new(len, batch)?;
        let mut table = Buffer::zeros(schedule.table_len)?;
        schedule.fill_table(&mut |index, z| table[index] = z.rounded())?;
        Ok(Self { schedule, table })
    }

    /// The number of points, which without a batch is that of the rows.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.schedule.positions.len()
    }

    /// The row that holds a bin after the forward FFT: its index, digit-reversed.
    #[inline(always)]
    pub fn position(&self, bin: usize) -> usize {
        self.schedule.positions[bin] as usize
    }

    /// [`Self::position`] of the bin, or of its negative if `inverse`: bin `k` of the inverse DFT
    /// is bin `-k` of the forward one.
    #[inline(always)]
    pub fn signed_position(&self, bin: usize, inverse: bool) -> usize {
        self.position(if inverse && bin > 0 {
            self.len() - bin
        } else {
            bin
        })
    }

    /// How a last pass goes through the bins.
    pub fn digit_reversal(&self, gather: Gather) -> Result<DigitReversal, Error> {
        DigitReversal::new(&self.schedule.positions, gather, lanes::<T>())
    }

    /// From samples in natural order to bins in digit-reversed order.
    #[inline(always)]
    pub fn forward(&self, rows: &mut [T]) {
        self.apply_steps::<false>(&self.schedule.forward_steps, rows);
    }

    /// From bins in digit-reversed order to samples in natural order, unscaled.
    #[inline(always)]
    pub fn backward(&self, rows: &mut [T]) {
        self.apply_steps::<true>(&self.schedule.backward_steps, rows);
    }

    /// [`Self::forward`] on the rows of `source`, which saves a pass to lay them out.
    ///
    /// # Safety
    /// The source must have as many rows as the FFT.
    #[inline(always)]
    pub unsafe fn forward_from(&self, source: impl Source<T>, rows: &mut [T]) {
        let (data, row) = (rows.as_mut_ptr(), 2 * lanes::<T>());
        assert!(rows.len() == row * self.len() && self.len() == self.schedule.rows);
        let steps = self.schedule.forward_steps.as_slice();
        // SAFETY: the caller's promise. The first step spans all rows, whose number was checked.
        unsafe {
            let rest = match steps {
                [
                    Step {
                        radix: 4, stride, ..
                    },
                    rest @ ..,
                ] => {
                    pass::first::<T, 4>(data, *stride, source);
                    rest
                }
                [
                    Step {
                        radix: 8, stride, ..
                    },
                    rest @ ..,
                ] => {
                    pass::first::<T, 8>(data, *stride, source);
                    rest
                }
                _ => {
                    for j in 0..self.len() {
                        let place = data.add(j * row);
                        write(place, source.row(place, 0, j, 2 * j >= self.len()));
                    }
                    steps
                }
            };
            self.apply_steps::<false>(rest, rows);
        }
    }

    #[inline(never)]
    fn apply_steps<const BACKWARD: bool>(&self, steps: &[Step], rows: &mut [T]) {
        let row = 2 * lanes::<T>();
        assert!(rows.len() == row * self.schedule.rows);
        for step in steps {
            // SAFETY: the schedule's steps lie within its rows, checked above, and within the
            // table, which has the size that the schedule asked for.
            unsafe {
                let span = Span {
                    radix: step.radix,
                    stride: step.stride,
                    blocks: step.blocks,
                    data: rows.as_mut_ptr().add(step.first_row * row),
                    twiddles: self.table.as_ptr().add(step.twiddles),
                    roots: self.table.as_ptr().add(step.roots),
                };
                if step.first_row == 0 {
                    pass::apply::<T, BACKWARD, false>(span);
                } else {
                    pass::apply::<T, BACKWARD, true>(span);
                }
            }
        }
    }
}
