//! The digit-reversal permutation, as a table: the order in which a last pass visits the bins, and
//! where it finds their rows.
//!
//! A last pass takes the bins in groups of `L` neighbours, whose rows lie far apart in digit-reversed
//! order. In a transform that outgrows the cache, visiting them in natural order would miss the
//! cache on every read. So the bins are cut into tiles of neighbours, and the tiles are sorted by
//! the row of their first bin. Each tile is then written in one piece, and reads the rows just after
//! those that the tile before it read.
//!
//! Those rows are a power of two apart, so they compete for the same few sets of each cache, and a
//! line is evicted before its second row is used. In a large real transform, a panel of successive tiles
//! therefore has its rows copied to a buffer first, in long runs and with padding between the runs.

use super::Direction;
use crate::support::buffer::Buffer;
use crate::support::complex::Complex;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{Row, lanes};
use core::ops::Range;

/// A row in either precision.
type Bytes = [u8; 32];

/// Up to this many rows (16 KB) stay in the first-level cache, so the order does not matter.
const CACHED_ROWS: usize = 512;
/// From this many rows (4 MB) they go through the buffer, if their number is a multiple of
/// [`PANEL_ROWS`]. With fewer factors of two they do not compete, and the copy only costs time.
/// Miri is too slow for such lengths, so under it both numbers are lower.
const LEAST_BUFFERED: usize = if cfg!(miri) { 1 << 10 } else { 1 << 17 };
/// The rows of a panel (256 KB), which stay in the second-level cache.
const PANEL_ROWS: usize = if cfg!(miri) { 1 << 8 } else { 1 << 13 };
/// Rows between two runs in the buffer: a cache line.
const PADDING: usize = 2;

pub(crate) struct DigitReversal {
    /// For each group: its first bin, and then the byte offsets of its rows.
    entries: Buffer<u32>,
    /// The length of an entry.
    width: usize,
    rows: usize,
    /// Panel by panel: a run's first row, its place in the buffer, and its length.
    runs: Buffer<[u32; 3]>,
    /// Where each panel's runs end. It is empty if there is no buffer.
    run_ends: Buffer<u32>,
    buffer: Buffer<Bytes>,
}

/// The rows that a last pass needs for bin `k` of `m`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Gather {
    /// That of `k`, or in an inverse transform that of `-k`.
    Direct(Direction),
    /// Those of `k` and of `m - k`, for `k` from 1 to `m/2`.
    Mirrored,
}

impl DigitReversal {
    /// `positions` has the row of each bin. If the lanes do not divide the number of bins, the
    /// final group overlaps the one before it.
    #[inline(never)]
    pub fn new(positions: &[u32], gather: Gather, lanes: usize) -> Result<Self, Error> {
        let m = positions.len();
        // A complex FFT has half as many rows in use at once, and gains nothing from the buffer.
        let buffered =
            gather == Gather::Mirrored && m >= LEAST_BUFFERED && m.is_multiple_of(PANEL_ROWS);
        let (bins, rows_a_bin) = match gather {
            Gather::Direct(_) => (0..m, 1),
            Gather::Mirrored => (1..m / 2 + 1, 2),
        };
        // The quickest tiles in trials from 2^16 to 2^22.
        let tile = match gather {
            _ if m <= CACHED_ROWS => m,
            Gather::Direct(_) if lanes == 2 => 8,
            _ => 64,
        };
        let mut tile_at = Buffer::<u32>::zeros(m)?;
        for first in (0..bins.len()).step_by(tile) {
            // A tile's mirror images share their runs with another tile, which should come next.
            let mirror = if rows_a_bin == 2 {
                (m - first).saturating_sub(tile)
            } else {
                first
            };
            tile_at[positions[first].min(positions[mirror]) as usize] = 1 + first as u32;
        }
        let (groups, width) = (bins.len().div_ceil(lanes), 1 + lanes * rows_a_bin);
        let mut entries = Buffer::zeros(groups * width)?;
        let mut free = entries.iter_mut();
        let mut push = |value: u32| *free.next().expect("room for every group") = value;
        for first in tile_at.iter().filter_map(|entry| entry.checked_sub(1)) {
            let start = bins.start + first as usize;
            for group in (start..bins.end.min(start + tile)).step_by(lanes) {
                let group = group.min(bins.end - lanes);
                push(group as u32);
                for k in group..group + lanes {
                    if gather != Gather::Direct(Direction::Inverse) {
                        push(positions[k]);
                    }
                    if gather != Gather::Direct(Direction::Forward) {
                        push(positions[(m - k) % m]);
                    }
                }
            }
        }
        let mut reversal = Self {
            entries,
            width,
            rows: m,
            runs: Buffer::zeros(0)?,
            run_ends: Buffer::zeros(0)?,
            buffer: Buffer::zeros(0)?,
        };
        if buffered {
            reversal.add_buffer(&mut tile_at)?;
        }
        for entry in reversal.entries.chunks_exact_mut(width) {
            for row in &mut entry[1..] {
                *row *= size_of::<Bytes>() as u32;
            }
        }
        Ok(reversal)
    }

    /// Finds each panel's runs, and changes the entries' rows to places in the buffer.
    fn add_buffer(&mut self, of_row: &mut [u32]) -> Result<(), Error> {
        let groups_in_panel = PANEL_ROWS / (self.width - 1);
        let panels = self.entries.chunks(groups_in_panel * self.width);
        self.run_ends = Buffer::zeros(panels.len())?;
        // First `of_row` has each row's panel, if it has one, and then its place.
        of_row.fill(u32::MAX);
        for (panel, entries) in panels.enumerate() {
            for entry in entries.chunks_exact(self.width) {
                for &row in &entry[1..] {
                    of_row[row as usize] = panel as u32;
                }
            }
        }
        for run in of_row.chunk_by(|a, b| a == b) {
            if let Some(count) = self.run_ends.get_mut(run[0] as usize) {
                *count += 1;
            }
        }
        let mut total = 0;
        for next in self.run_ends.iter_mut() {
            (*next, total) = (total, total + *next);
        }
        self.runs = Buffer::zeros(total as usize)?;
        let mut filled = Buffer::<u32>::zeros(self.run_ends.len())?;
        let (mut row, mut longest) = (0, 0);
        for run in of_row.chunk_by_mut(|a, b| a == b) {
            let (panel, len) = (run[0] as usize, run.len() as u32);
            if let (Some(next), Some(filled)) =
                (self.run_ends.get_mut(panel), filled.get_mut(panel))
            {
                self.runs[*next as usize] = [row, *filled, len];
                for (place, slot) in (*filled..).zip(run) {
                    *slot = place;
                }
                (*next, *filled) = (*next + 1, *filled + len + PADDING as u32);
                longest = longest.max(*filled);
            }
            row += len;
        }
        self.buffer = Buffer::zeros(longest as usize)?;
        for entry in self.entries.chunks_exact_mut(self.width) {
            for row in &mut entry[1..] {
                *row = of_row[*row as usize];
            }
        }
        Ok(())
    }

    /// The first bin of each group, in the order of the visits.
    pub fn first_bins(&self) -> impl ExactSizeIterator<Item = usize> {
        self.entries
            .chunks_exact(self.width)
            .map(|entry| entry[0] as usize)
    }

    /// Calls `visit` with each group and its `twiddles`. Going forward it may read the group's rows,
    /// and going backward it must write them.
    ///
    /// # Safety
    /// `MIRRORED` must say whether the table is for [`Gather::Mirrored`], its lanes must be those
    /// of `T`, and `twiddles_each` values must follow `twiddles` for each group.
    #[inline(always)]
    pub unsafe fn for_each_group<T: Real, const MIRRORED: bool>(
        &mut self,
        direction: Direction,
        rows: &mut [T],
        mut twiddles: *const Row<T>,
        twiddles_each: usize,
        visit: impl Fn(GroupRows<T>, *const Row<T>),
    ) {
        let rows: &mut [Bytes] = bytemuck::cast_slice_mut(rows);
        assert!(rows.len() == self.rows);
        let width = 1 + lanes::<T>() * if MIRRORED { 2 } else { 1 };
        let Range {
            start: mut entry,
            end,
        } = self.entries.as_ptr_range();
        for panel in 0.. {
            let buffered = MIRRORED && !self.run_ends.is_empty();
            let (mut base, mut panel_end) = (rows.as_mut_ptr().cast(), end);
            if buffered {
                if direction == Direction::Forward {
                    self.copy_panel(panel, rows, direction);
                }
                base = self.buffer.as_mut_ptr().cast();
                panel_end = end.min(entry.wrapping_add(PANEL_ROWS / (width - 1) * width));
            }
            loop {
                visit(GroupRows { entry, base }, twiddles);
                // SAFETY: the caller's promise.
                (entry, twiddles) = unsafe { (entry.add(width), twiddles.add(twiddles_each)) };
                if entry == panel_end {
                    break;
                }
            }
            if buffered && direction == Direction::Inverse {
                self.copy_panel(panel, rows, direction);
            }
            if !buffered || entry == end {
                break;
            }
        }
    }

    /// Forward copies to the buffer, and inverse from it.
    #[inline(never)]
    fn copy_panel(&mut self, panel: usize, rows: &mut [Bytes], direction: Direction) {
        let start = if panel == 0 {
            0
        } else {
            self.run_ends[panel - 1]
        };
        for &[row, place, len] in &self.runs[start as usize..self.run_ends[panel] as usize] {
            let rows = &mut rows[row as usize..][..len as usize];
            let copies = &mut self.buffer[place as usize..][..len as usize];
            let (from, to) = match direction {
                Direction::Forward => (rows, copies),
                Direction::Inverse => (copies, rows),
            };
            // `in_order` keeps this a loop. A bulk copy would call out of wasm for each short run.
            for (from, to) in from.iter().zip(to) {
                let Complex { re, im }: Row<f32> = bytemuck::cast(*from);
                *to = bytemuck::cast(Complex::in_order(re, im));
            }
        }
    }
}

/// Where the rows of one group of bins are, in a [`DigitReversal`].
#[derive(Clone, Copy)]
pub(crate) struct GroupRows<T> {
    entry: *const u32,
    base: *mut T,
}

impl<T> GroupRows<T> {
    #[inline(always)]
    pub fn first_bin(self) -> usize {
        // SAFETY: an entry begins with it.
        unsafe { *self.entry as usize }
    }

    /// The address of its `i`-th row.
    ///
    /// # Safety
    /// It must have that many.
    #[inline(always)]
    pub unsafe fn row(self, i: usize) -> *mut T {
        // SAFETY: the caller's promise. The offsets lie within the rows, or within the buffer.
        unsafe { self.base.byte_add(*self.entry.add(1 + i) as usize) }
    }
}
