//! One in-place pass of butterflies over rows: the inner loops of every transform.
//!
//! A block is `radix` segments of `stride` rows. Each butterfly takes one row from every segment,
//! and all butterflies of a block share their twiddle factors, so a pass reads almost nothing but
//! its data. The forward pass multiplies by the twiddle factors and then does the butterfly. The
//! backward pass is its adjoint: the inverse butterfly, then the conjugate factors.

use super::butterfly::{self, MAX_UNROLLED};
use super::prime_pass::any_prime;
use crate::support::complex::Complex;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, read, write};
use crate::support::simd::{inlined, unroll};
use bytemuck::Zeroable;

/// Where a pass works. The pointers are valid for what the fields say.
#[derive(Clone, Copy)]
pub(super) struct Span<T> {
    pub radix: usize,
    pub stride: usize,
    /// At least one.
    pub blocks: usize,
    /// `blocks·radix·stride` rows.
    pub data: *mut T,
    /// `radix - 1` for each block.
    pub twiddles: *const Complex<T>,
    /// [`root_count`](super::prime_pass::root_count) roots of unity of the order `radix`.
    pub roots: *const Complex<T>,
}

/// Does one pass. Without `TWIDDLED` the span is one block whose twiddles are all 1.
///
/// # Safety
/// The span must be valid, and belong to a pass of [`radices`](super::factors::radices).
#[inline(always)]
pub(super) unsafe fn apply<T: Real, const BACKWARD: bool, const TWIDDLED: bool>(span: Span<T>) {
    let pass = |run: PassFn<T>| {
        // SAFETY: the caller's promise, and each function below has the span's radix.
        unsafe {
            run(
                span.data,
                span.stride,
                span.blocks,
                span.twiddles,
                span.roots,
            )
        }
    };
    let leaves = |run: LeafFn<T>| {
        // SAFETY: as above. With a stride of 1, a block has `radix` rows.
        unsafe { run(span.data, span.radix, span.blocks, span.twiddles) }
    };
    match (span.radix, span.stride == 1) {
        (4, true) => leaves(self::leaves::<T, 4, BACKWARD, TWIDDLED>),
        (8, true) if TWIDDLED => leaves(self::leaves::<T, 8, BACKWARD, true>),
        (16, _) => leaves(self::leaves::<T, 16, BACKWARD, TWIDDLED>),
        (4, _) => pass(unrolled::<T, 4, BACKWARD, TWIDDLED>),
        (8, _) => pass(unrolled::<T, 8, BACKWARD, false>),
        (2, _) => pass(unrolled::<T, 2, BACKWARD, false>),
        (3, _) => pass(unrolled::<T, 3, BACKWARD, TWIDDLED>),
        (5, _) => pass(unrolled::<T, 5, BACKWARD, TWIDDLED>),
        (7, _) => pass(unrolled::<T, 7, BACKWARD, TWIDDLED>),
        (radix, _) => {
            let twiddles = TWIDDLED.then_some(span.twiddles);
            // SAFETY: the caller's promise.
            unsafe {
                any_prime(
                    radix,
                    span.data,
                    span.stride,
                    span.blocks,
                    twiddles,
                    span.roots,
                    BACKWARD,
                )
            }
        }
    }
}

/// The first forward pass, of radix 4 or 8, on rows that it gets from `source` and not from `data`.
///
/// # Safety
/// `data` must be valid for `RADIX·stride` rows, and `source` must have as many.
#[inline(never)]
pub(super) unsafe fn first<T: Real, const RADIX: usize>(
    data: *mut T,
    stride: usize,
    source: impl Source<T>,
) {
    let row = 2 * lanes::<T>();
    for t in 0..stride {
        let places = chain(data.wrapping_add(t * row), stride * row);
        // SAFETY: the caller's promise.
        unsafe {
            let point = inlined!(|j: usize| source.row(places[j], j * stride, t, 2 * j >= RADIX));
            let result = inlined!(|q: usize, x: Row<T>| write(places[q], x));
            butterfly::even::<T>(RADIX, point, result);
        }
    }
}

/// Samples that are not yet laid out as rows.
pub(crate) trait Source<T: Real>: Copy {
    /// Row `start + t`, which is in the second half of the rows if `second_half`, and is to be
    /// written at `place`.
    ///
    /// # Safety
    /// The row must exist, and `second_half` and `place` must be true of it.
    unsafe fn row(self, place: *const T, start: usize, t: usize, second_half: bool) -> Row<T>;
}

/// The fields of a [`Span`] as arguments, which are passed in registers.
type PassFn<T> = unsafe fn(*mut T, usize, usize, *const Complex<T>, *const Complex<T>);
type LeafFn<T> = unsafe fn(*mut T, usize, usize, *const Complex<T>);

/// The addresses from `first` on, `segment` scalars apart. Each is found from the one before, so that
/// one register holds the distance, and not one for each multiple.
#[inline(always)]
pub(crate) fn chain<T>(first: *mut T, segment: usize) -> [*mut T; MAX_UNROLLED] {
    let mut places = [first; MAX_UNROLLED];
    unroll!(j < MAX_UNROLLED - 1 => places[j + 1] = places[j].wrapping_add(segment));
    places
}

/// One butterfly, whose row `j` is at `place(j)`.
#[inline(always)]
unsafe fn step<T: Real, const RADIX: usize, const BACKWARD: bool>(
    place: impl Fn(usize) -> *mut T,
    twiddle: Option<impl Fn(usize) -> Row<T>>,
    root: impl Fn(usize) -> Row<T>,
) {
    let point = inlined!(|j: usize| {
        // SAFETY: the caller vouches for `RADIX` rows.
        let a: Row<T> = unsafe { read(place(j)) };
        match &twiddle {
            Some(twiddle) if !BACKWARD && j > 0 && RADIX >= 8 => (a * twiddle(j)).pinned(),
            Some(twiddle) if !BACKWARD && j > 0 => a * twiddle(j),
            _ => a,
        }
    });
    let result = inlined!(|q: usize, x: Row<T>| {
        let q = if BACKWARD { (RADIX - q) % RADIX } else { q };
        let x = match &twiddle {
            Some(twiddle) if BACKWARD && q > 0 => x.mul_conj(twiddle(q)),
            _ => x,
        };
        // SAFETY: as above.
        unsafe { write(place(q), x) };
    });
    if RADIX == 16 {
        butterfly::sixteen::<T>(point, result);
    } else if RADIX.is_multiple_of(2) {
        butterfly::even::<T>(RADIX, point, result);
    } else {
        butterfly::odd::<T>(RADIX, root, point, result);
    }
}

#[inline(never)]
unsafe fn unrolled<T: Real, const RADIX: usize, const BACKWARD: bool, const TWIDDLED: bool>(
    mut data: *mut T,
    stride: usize,
    blocks: usize,
    mut twiddles: *const Complex<T>,
    roots: *const Complex<T>,
) {
    let row = 2 * lanes::<T>();
    let segment = stride * row;
    // These butterflies share the work of finding their rows. A later pass of 8 or 16 makes the
    // stride a multiple of their number.
    let together = if TWIDDLED && RADIX == 4 { 2 } else { 1 };
    debug_assert!(stride.is_multiple_of(together));
    // SAFETY: `data` walks the first segment of each block, and the butterfly reaches `RADIX - 1` segments
    // further. Table indices stay below the lengths that `Span` states.
    unsafe {
        let [mut root, mut twiddle] = [[Row::<T>::zeroed(); MAX_UNROLLED]; 2];
        unroll!(k < RADIX % 2 * RADIX => root[k] = Row::<T>::splat(*roots.add(k)));
        for _ in 0..if TWIDDLED { blocks } else { 1 } {
            if TWIDDLED {
                unroll!(j < RADIX - 1 => twiddle[j + 1] = Row::<T>::splat(*twiddles.add(j)));
                twiddles = twiddles.add(RADIX - 1);
            }
            let segment_end = data.add(segment);
            loop {
                let twiddle = TWIDDLED.then_some(|j: usize| twiddle[j]);
                let places = chain(data, segment);
                unroll!(i < together => {
                    step::<T, RADIX, BACKWARD>(|j| places[j].add(i * row), twiddle, |k| root[k])
                });
                data = data.add(together * row);
                if data == segment_end {
                    break;
                }
            }
            data = data.add((RADIX - 1) * segment);
        }
    }
}

/// A pass of stride 1, on blocks that are `pitch` rows apart. Each twiddle is used once, and the
/// offsets are constant. Without `TWIDDLED` there is one block.
///
/// # Safety
/// `data` must be valid for so many blocks, at least one, and `twiddles` for `RADIX - 1` each.
#[inline(never)]
pub(crate) unsafe fn leaves<
    T: Real,
    const RADIX: usize,
    const BACKWARD: bool,
    const TWIDDLED: bool,
>(
    mut data: *mut T,
    pitch: usize,
    blocks: usize,
    mut twiddles: *const Complex<T>,
) {
    let row = 2 * lanes::<T>();
    let end = data.wrapping_add(blocks * pitch * row);
    loop {
        // SAFETY: the caller's promise.
        unsafe {
            let twiddle = TWIDDLED.then_some(|j: usize| Row::<T>::splat(*twiddles.add(j - 1)));
            step::<T, RADIX, BACKWARD>(|j| data.add(j * row), twiddle, |_| Row::<T>::zeroed());
        }
        (data, twiddles) = (
            data.wrapping_add(pitch * row),
            twiddles.wrapping_add(RADIX - 1),
        );
        if !TWIDDLED || data == end {
            break;
        }
    }
}
