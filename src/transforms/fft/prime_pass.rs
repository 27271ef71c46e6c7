//! A [pass](super::pass) whose radix is a prime known only at run time.

use super::butterfly::{MAX_UNROLLED, OutputPair};
use crate::support::complex::Complex;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, read, write};
use crate::support::simd::inlined;
use core::mem::MaybeUninit;

/// The largest prime with a butterfly. Its cost a point grows with the prime, and from about here
/// Bluestein's algorithm is quicker.
pub(crate) const MAX_RADIX: usize = 61;

/// The number of roots of unity in the table of a butterfly.
pub(super) fn root_count(radix: usize) -> usize {
    let half = radix / 2;
    if radix.is_multiple_of(2) {
        0
    } else if radix <= MAX_UNROLLED {
        radix
    } else {
        half * half.next_multiple_of(2)
    }
}

/// Entry `i` of that table is this power of `e^{-2πi/radix}`. A large prime has the powers `j·q` in
/// the order in which [`any_prime`] reads them: two outputs `q` at a time, for each input `j`.
pub(super) fn root_power(radix: usize, i: usize) -> usize {
    if radix <= MAX_UNROLLED {
        return i;
    }
    let half = radix / 2;
    let (j, q) = (1 + i / 2 % half, 1 + i / 2 / half * 2 + i % 2);
    j * q % radix
}

/// # Safety
/// The arguments must be the fields of a valid [`Span`](super::pass::Span) of an odd radix above
/// [`MAX_UNROLLED`].
#[inline(never)]
pub(super) unsafe fn any_prime<T: Real>(
    radix: usize,
    data: *mut T,
    stride: usize,
    blocks: usize,
    twiddles: Option<*const Complex<T>>,
    roots: *const Complex<T>,
    backward: bool,
) {
    let (row, half) = (2 * lanes::<T>(), radix / 2);
    // Zeroing these would take longer than a short pass.
    let mut pairs = [MaybeUninit::<[Row<T>; 2]>::uninit(); MAX_RADIX / 2];
    let mut terms = [MaybeUninit::<Row<T>>::uninit(); MAX_RADIX / 2];
    let (pairs, terms) = (&mut pairs[..half], &mut terms[..half]);
    for (block, t) in (0..blocks).flat_map(|block| (0..stride).map(move |t| (block, t))) {
        // SAFETY: `block`, `t` and every point index are below the bounds that `Span` states.
        unsafe {
            let place = |j: usize| data.add(((block * radix + j) * stride + t) * row);
            let twiddle = |j: usize| {
                twiddles.map(|all| Row::<T>::splat(*all.add(block * (radix - 1) + j - 1)))
            };
            let input = inlined!(|j: usize| match (read::<T, Row<T>>(place(j)), twiddle(j)) {
                (a, Some(twiddle)) if !backward => a * twiddle,
                (a, _) => a,
            });
            let output = inlined!(|q: usize, x: Row<T>| {
                let q = if backward { radix - q } else { q };
                match twiddle(q) {
                    Some(twiddle) if backward => write(place(q), x.mul_conj(twiddle)),
                    _ => write(place(q), x),
                }
            });

            let first: Row<T> = read(place(0));
            for (j, (pair, term)) in (1..).zip(pairs.iter_mut().zip(terms.iter_mut())) {
                term.write(pair.write(input(j).butterfly(input(radix - j)))[0]);
            }
            // That loop wrote every entry of both.
            let pairs = core::slice::from_raw_parts(pairs.as_ptr().cast::<[Row<T>; 2]>(), half);
            let terms = core::slice::from_raw_parts_mut(terms.as_mut_ptr().cast::<Row<T>>(), half);
            write(place(0), first + pairwise_sum::<T>(terms));
            // Two pairs of outputs at a time share the loads of the inputs, and fill the registers.
            // The inner loop steps two pointers, which is quicker than an iterator in Firefox.
            let mut next = roots.cast::<[Complex<T>; 2]>();
            let root = inlined!(|at: *const [Complex<T>; 2], i: usize| Row::<T>::splat((*at)[i]));
            for q in (1..half + 1).step_by(2) {
                let (mut pair, end) = (pairs.as_ptr(), next.add(half));
                let mut these = OutputPair::<T>::start(first, *pair, root(next, 0));
                let mut those = OutputPair::<T>::start(first, *pair, root(next, 1));
                (pair, next) = (pair.add(1), next.add(1));
                loop {
                    // Read once: with a read for each use, Node 20 is about a tenth slower.
                    let inputs = *pair;
                    these.add(inputs, root(next, 0));
                    those.add(inputs, root(next, 1));
                    (pair, next) = (pair.add(1), next.add(1));
                    if next == end {
                        break;
                    }
                }
                let [low, high] = these.finish();
                output(q, low);
                output(radix - q, high);
                if q < half {
                    let [low, high] = those.finish();
                    output(q + 1, low);
                    output(radix - q - 1, high);
                }
            }
        }
    }
}

/// Overwrites its terms. Added one by one, nearly equal terms would all be rounded the same way.
#[inline(always)]
fn pairwise_sum<T: Real>(mut terms: &mut [Row<T>]) -> Row<T> {
    while terms.len() > 1 {
        let (kept, added) = terms.split_at_mut(terms.len().div_ceil(2));
        for (sum, &term) in kept.iter_mut().zip(&*added) {
            *sum = *sum + term;
        }
        terms = kept;
    }
    terms[0]
}
