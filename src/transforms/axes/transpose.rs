//! Turning columns into rows and back.

use crate::support::number::Real;
use crate::support::row::{lanes, read, write};
use crate::support::simd::{MAX_LANES, Vector, unroll};
use crate::transforms::fft::pass::chain;
use bytemuck::Zeroable;

/// A matrix inside a larger array.
#[derive(Clone, Copy)]
pub(super) struct Block {
    pub rows: usize,
    pub columns: usize,
    /// Scalars to a value: 1 real, 2 complex.
    pub width: usize,
    /// Scalars from one row to the next, in the source and in the target.
    pub from_stride: usize,
    pub to_stride: usize,
}

/// Writes row `i`, column `j` of `from` to row `j`, column `i` of `to`.
#[inline(never)]
pub(super) fn transpose<T: Real>(from: &[T], to: &mut [T], block: Block) {
    let Block {
        rows,
        columns,
        width,
        from_stride,
        to_stride,
    } = block;
    assert!(from.len() >= (rows - 1) * from_stride + columns * width);
    assert!(to.len() >= (columns - 1) * to_stride + rows * width);
    let (from, to, lanes) = (from.as_ptr(), to.as_mut_ptr(), lanes::<T>());
    let source = |i: usize, j: usize| from.wrapping_add(i * from_stride + j * width);
    let target = |i: usize, j: usize| to.wrapping_add(j * to_stride + i * width);

    if width == 2 {
        // SAFETY: `i` and `j` are inside the block, which was checked to fit both slices.
        visit(rows, columns, 1, |i, j| unsafe {
            write(target(i, j), read::<T, [T; 2]>(source(i, j)))
        });
    } else if rows < lanes || columns < lanes {
        // SAFETY: as above.
        visit(rows, columns, 1, |i, j| unsafe {
            *target(i, j) = *source(i, j)
        });
    } else {
        // SAFETY: as above, for the whole square from `i`, `j`.
        visit(rows, columns, lanes, |i, j| unsafe {
            let mut square = [T::Vector::zeroed(); MAX_LANES];
            let sources = chain(source(i, j).cast_mut(), from_stride);
            let targets = chain(target(i, j), to_stride);
            unroll!(l < lanes => square[l] = read(sources[l]));
            let square = T::Vector::transpose(square);
            unroll!(l < lanes => write(targets[l], square[l]));
        });
    }
}

/// Visits the corners of squares that cover a matrix; the last ones may overlap. The short side
/// is the inner loop, so that each cache line of the large array is finished in one go.
#[inline(always)]
fn visit(rows: usize, columns: usize, side: usize, mut each: impl FnMut(usize, usize)) {
    let (long, short) = (rows.max(columns), rows.min(columns));
    for a in (0..long.div_ceil(side)).map(|a| (a * side).min(long - side)) {
        for b in (0..short.div_ceil(side)).map(|b| (b * side).min(short - side)) {
            let (i, j) = if rows >= columns { (a, b) } else { (b, a) };
            each(i, j);
        }
    }
}
