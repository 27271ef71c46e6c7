//! The FFT of `n = 4m = 64B` real samples in four lanes, for `B` of 1, 2, 4, 8 or 16: a complex FFT
//! pruned of the half that symmetry makes redundant. It does less arithmetic than the
//! [fused](super::fused) algorithm, and has no schedule to follow. At greater lengths it is slower,
//! since the 16 places that its first pass reads at once compete for one set of the cache.
//!
//! 1. Read as vectors, the input has every fourth sample in a lane. A first pass of
//!    [real butterflies](real_butterfly) of radix 16 leaves a block of `B` rows for each residue
//!    `κ` from 0 to 8. The other seven blocks would hold the conjugates of these.
//! 2. One butterfly of radix `B` finishes each block: its row `q` is then bin `κ + 16q` of the
//!    lanes' spectra `A_l`.
//! 3. The last pass is that of [`layout`](super::layout) with `R = 4`. It needs each `k` or else
//!    `m - k`. So it takes the residues 1 to 8 in the lower half of the bins, and 0 to 7 in the upper.
//!
//! The inverse does the transpose of each step, in reverse order.

use super::butterfly as real_butterfly;
use super::layout::{FirstRow, Group, Layout, RealFft};
use crate::support::buffer::Buffer;
use crate::support::complex::Complex;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, read, write};
use crate::support::simd::{inlined, unroll};
use crate::transforms::fft::pass::{chain, leaves};
use crate::transforms::fft::roots::Roots;
use crate::transforms::fft::{Direction, butterfly};
use bytemuck::Zeroable;
use core::mem::MaybeUninit;

const LANES: usize = 4;
const BLOCKS: usize = 9;
/// Rows from one block to the next. Being the same for every `B`, it is part of the instructions.
const PITCH: usize = 16;

/// Room for the blocks. It is on the stack, since it is several times the size of a short plan.
#[repr(align(64))]
struct Blocks<T: Real>(MaybeUninit<[Row<T>; BLOCKS * PITCH]>);

impl<T: Real> Blocks<T> {
    const EMPTY: Self = Self(MaybeUninit::uninit());

    #[inline(always)]
    fn rows(&mut self) -> *mut Row<T> {
        self.0.as_mut_ptr().cast()
    }
}

pub(crate) struct Pruned<T: Real> {
    /// `B`
    depth: usize,
    /// For each block after the first: the twiddles of its rows after the first.
    block_twiddles: Buffer<Complex<T>>,
    first_row: FirstRow<T>,
    /// For each group of four bins: its first `k`, and the byte offset of that bin's row.
    groups: Buffer<[u32; 2]>,
    /// For each group: `w^{lk}` for each `l`, scaled.
    twiddles: Buffer<[Row<T>; LANES]>,
}

impl<T: Real> Pruned<T> {
    /// Whether `T` has four lanes.
    pub const APPLIES: bool = lanes::<T>() == LANES;

    pub fn takes(n: usize) -> bool {
        Self::APPLIES && n.is_power_of_two() && (64..=64 * PITCH).contains(&n)
    }

    /// The number of samples.
    #[inline(always)]
    pub fn len(&self) -> usize {
        16 * LANES * self.depth
    }

    /// Calls `visit` with each group of bins of the spectrum, its first row and its twiddles.
    #[inline(always)]
    fn for_each_group(
        &self,
        blocks: &mut Blocks<T>,
        spectrum: &mut [T],
        visit: impl Fn(Group<T>, *mut Row<T>, &[Row<T>; LANES]),
    ) {
        let (rows, spectrum) = (blocks.rows(), spectrum.as_mut_ptr());
        let (groups, mut twiddles) = (self.groups.as_ptr_range(), self.twiddles.as_ptr());
        let (mut at, m) = (groups.start, 16 * self.depth);
        // SAFETY: both tables have an entry for each group, of which there are at least two.
        unsafe {
            loop {
                let (radix, k) = (LANES, (*at)[0] as usize);
                let group = Group {
                    spectrum,
                    radix,
                    m,
                    k,
                };
                visit(group, rows.byte_add((*at)[1] as usize), &*twiddles);
                (at, twiddles) = (at.add(1), twiddles.add(1));
                if at == groups.end {
                    break;
                }
            }
        }
    }

    #[inline(always)]
    fn finish_blocks<const BACKWARD: bool>(&self, blocks: &mut Blocks<T>) {
        match self.depth {
            1 => {}
            2 => self.finish_blocks_of::<2, BACKWARD>(blocks),
            4 => self.finish_blocks_of::<4, BACKWARD>(blocks),
            8 => self.finish_blocks_of::<8, BACKWARD>(blocks),
            _ => self.finish_blocks_of::<16, BACKWARD>(blocks),
        }
    }

    #[inline(always)]
    fn finish_blocks_of<const B: usize, const BACKWARD: bool>(&self, blocks: &mut Blocks<T>) {
        let (rows, twiddles) = (blocks.rows(), self.block_twiddles.as_ptr());
        // SAFETY: the step before filled `B` rows of every block, and `new` made the twiddles for that depth.
        unsafe {
            leaves::<T, B, BACKWARD, false>(rows.cast(), PITCH, 1, twiddles);
            leaves::<T, B, BACKWARD, true>(rows.add(PITCH).cast(), PITCH, BLOCKS - 1, twiddles);
        }
    }

    /// Calls `visit` with the places of the 16 points of each butterfly of the first pass, and its
    /// row in block 0.
    #[inline(always)]
    fn for_each_butterfly(
        &self,
        blocks: &mut Blocks<T>,
        samples: &mut [T],
        visit: impl Fn([*mut T; 16], *mut Row<T>),
    ) {
        assert!(samples.len() == self.len());
        let (mut first, mut row) = (samples.as_mut_ptr(), blocks.rows());
        let (end, step) = (row.wrapping_add(self.depth), LANES * self.depth);
        loop {
            // In the order in which the butterfly uses them, so that few are live at once.
            let starts = chain(first, step);
            let mut places = [first; 16];
            unroll!(j < 4 => {
                let column = chain(starts[j], 4 * step);
                unroll!(i < 4 => places[j + 4 * i] = column[i]);
            });
            visit(places, row);
            (first, row) = (first.wrapping_add(LANES), row.wrapping_add(1));
            if row == end {
                break;
            }
        }
    }

    /// Steps 1 and 2.
    #[inline(never)]
    fn transform_lanes(&self, blocks: &mut Blocks<T>, samples: &mut [T]) {
        // SAFETY: each place is followed by a vector of samples, and `row` is in block 0.
        let butterfly = inlined!(|places: [*mut T; 16], row: *mut Row<T>| unsafe {
            let result = inlined!(|k: usize, bin| *row.add(k * PITCH) = bin);
            real_butterfly::forward::<T>(16, inlined!(|j: usize| read(places[j])), result);
        });
        self.for_each_butterfly(blocks, samples, butterfly);
        self.finish_blocks::<false>(blocks);
    }

    /// The forward transform of samples that are not yet in order. `source(start, t, second_half)`
    /// gives vector `start + t` of their first or their second half.
    #[inline(always)]
    pub fn forward_from<S: Layout<T>>(
        &self,
        layout: &S,
        source: impl Fn(usize, usize, bool) -> T::Vector,
        spectrum: &mut [T],
    ) {
        let blocks = &mut { Blocks::EMPTY };
        let (depth, rows) = (self.depth, blocks.rows());
        for t in 0..depth {
            // SAFETY: row `t` is in block 0.
            let result = inlined!(|k: usize, bin| unsafe { *rows.add(t).add(k * PITCH) = bin });
            let point = inlined!(|j: usize| source(j % 8 * depth, t, j >= 8));
            real_butterfly::forward::<T>(16, point, result);
        }
        self.finish_blocks::<false>(blocks);
        self.finish(layout, blocks, spectrum);
    }

    /// Step 3.
    #[inline(always)]
    fn finish<S: Layout<T>>(&self, layout: &S, blocks: &mut Blocks<T>, spectrum: &mut [T]) {
        assert!(spectrum.len() == self.len() + S::EXTRA_VALUES);
        // SAFETY: steps 1 and 2 filled the first row.
        let sums = unsafe { core::slice::from_raw_parts(blocks.rows().cast(), LANES) };
        self.first_row.forward(LANES, sums, spectrum);
        // SAFETY: the length is checked, and a group's bins lie in `1..m` and in four blocks.
        let finish = inlined!(|group, row: *mut Row<T>, twiddles: &_| unsafe {
            let rows = [
                *row,
                *row.add(PITCH),
                *row.add(2 * PITCH),
                *row.add(3 * PITCH),
            ];
            combine(layout, group, rows, twiddles);
        });
        self.for_each_group(blocks, spectrum, finish);
    }

    /// The transpose of [`Self::transform_lanes`].
    #[inline(never)]
    fn restore_lanes(&self, blocks: &mut Blocks<T>, samples: &mut [T]) {
        self.finish_blocks::<true>(blocks);
        // SAFETY: as in `transform_lanes`.
        let butterfly = inlined!(|places: [*mut T; 16], row: *mut Row<T>| unsafe {
            let result = inlined!(|j: usize, x: T::Vector| write(places[j], x));
            real_butterfly::backward::<T>(16, inlined!(|k: usize| *row.add(k * PITCH)), result);
        });
        self.for_each_butterfly(blocks, samples, butterfly);
    }
}

/// The last pass for the four neighbouring `k` of `rows`.
///
/// # Safety
/// As for [`Layout::store`].
#[inline(always)]
pub(super) unsafe fn combine<T: Real, S: Layout<T>>(
    layout: &S,
    group: Group<T>,
    rows: [Row<T>; LANES],
    twiddles: &[Row<T>; LANES],
) {
    let spectra = Row::<T>::transpose(rows);
    let point = inlined!(|l: usize| match l {
        0 if S::REAL_FIRST_TWIDDLE => spectra[0].scaled(twiddles[0].re),
        _ => spectra[l] * twiddles[l],
    });
    // SAFETY: the caller's promise.
    let result = inlined!(|q, even, odd| unsafe { layout.store(group, q, even, odd) });
    butterfly::halves::<T>(LANES, point, result);
}

/// The transpose of [`combine`].
///
/// # Safety
/// As for [`Layout::load`].
#[inline(always)]
pub(super) unsafe fn separate<T: Real, S: Layout<T>>(
    layout: &S,
    group: Group<T>,
    twiddles: &[Row<T>; LANES],
) -> [Row<T>; LANES] {
    // SAFETY: the caller's promise.
    let x = butterfly::collected::<T>(LANES, inlined!(|q| unsafe { layout.load(group, q) }));
    let mut spectra = [Row::<T>::zeroed(); LANES];
    // Output `l` of the inverse butterfly is output `4 - l` of the forward one.
    unroll!(l < LANES => spectra[l] = match l {
        0 if S::REAL_FIRST_TWIDDLE => x[0].scaled(twiddles[0].re),
        _ => x[(LANES - l) % LANES].mul_conj(twiddles[l]),
    });
    Row::<T>::transpose(spectra)
}

impl<T: Real> RealFft<T> for Pruned<T> {
    const RADIX: usize = LANES;

    #[inline(never)]
    fn new(
        n: usize,
        direction: Direction,
        scale: f64,
        shifted: bool,
        first_row: FirstRow<T>,
    ) -> Result<Self, Error> {
        assert!(Self::takes(n));
        let (m, depth, roots) = (n / LANES, n / 64, Roots::new(4 * n)?);
        let mut groups = Buffer::zeros(2 * depth)?;
        let mut twiddles = Buffer::<[Row<T>; LANES]>::zeros(2 * depth)?;
        for (i, (group, twiddles)) in groups.iter_mut().zip(twiddles.iter_mut()).enumerate() {
            let q = i / 2;
            let residue = LANES * (i % 2) + usize::from(2 * q < depth);
            let offset = size_of::<Row<T>>() * (residue * PITCH + q);
            *group = [(16 * q + residue) as u32, offset as u32];
            *twiddles = group_twiddles::<T>(&roots, m, 16 * q + residue, direction, scale, shifted);
        }
        let block_twiddle = |i: usize| {
            let (residue, j) = (1 + i / (depth - 1), 1 + i % (depth - 1));
            roots.get(4 * LANES * residue * j).rounded()
        };
        Ok(Self {
            depth,
            block_twiddles: Buffer::from_fn((BLOCKS - 1) * (depth - 1), block_twiddle)?,
            first_row,
            groups,
            twiddles,
        })
    }

    #[inline(always)]
    fn forward<S: Layout<T>>(&mut self, layout: &S, samples: &mut [T], spectrum: &mut [T]) {
        let blocks = &mut { Blocks::EMPTY };
        self.transform_lanes(blocks, samples);
        self.finish(layout, blocks, spectrum);
    }

    #[inline(always)]
    fn backward<S: Layout<T>>(&mut self, layout: &S, spectrum: &mut [T], samples: &mut [T]) {
        assert!(spectrum.len() == self.len() + S::EXTRA_VALUES);
        let blocks = &mut { Blocks::EMPTY };
        let (first, zero) = (blocks.rows(), T::Vector::zeroed());
        // SAFETY: these rows are in the first and the last block.
        unsafe {
            // The groups leave out half of each. `in_order` keeps this from becoming a bulk fill.
            let last = first.add((BLOCKS - 1) * PITCH + self.depth - 1);
            for t in 0..self.depth.div_ceil(2) {
                let zeros = Complex::in_order(zero, zero);
                (*first.add(t), *last.sub(t)) = (zeros, zeros);
            }
            (*first).re = self.first_row.backward(LANES, spectrum).re;
        }
        // SAFETY: as in `finish`.
        let start = inlined!(|group, row: *mut Row<T>, twiddles: &_| unsafe {
            let rows = separate(layout, group, twiddles);
            unroll!(i < LANES => *row.add(i * PITCH) = rows[i]);
        });
        self.for_each_group(blocks, spectrum, start);
        self.restore_lanes(blocks, samples);
    }
}

/// The twiddles of the four bins from `first`. `roots` has the order `4n`.
#[inline(never)]
pub(super) fn group_twiddles<T: Real>(
    roots: &Roots,
    m: usize,
    first: usize,
    direction: Direction,
    scale: f64,
    shifted: bool,
) -> [Row<T>; LANES] {
    let mut twiddles = [Row::<T>::zeroed(); LANES];
    for i in 0..LANES * LANES {
        let (l, k) = (i / LANES, first + i % LANES);
        // Going backward, a bin stands for bin `m - k` too.
        let doubled = direction == Direction::Inverse && 2 * k != m;
        let root = roots.get((4 * l + usize::from(shifted)) * k);
        twiddles[l].set(
            i % LANES,
            root.scaled(if doubled { 2.0 * scale } else { scale }),
        );
    }
    twiddles
}
