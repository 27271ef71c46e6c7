//! The smallest DFTs, `X_q = Σ a_j·e^{-2πi·jq/r}`, on values in registers.
//!
//! There is one copy of each, for every precision and instruction set. The inverse DFT needs no
//! code of its own: its output `q` is the forward output `r - q`.

use super::sixteenths::{cosine, turned};
use crate::support::complex::Complex;
use crate::support::number::Real;
use crate::support::row::Row;
use crate::support::simd::{inlined, unroll};
use bytemuck::Zeroable;

/// The largest radix whose butterfly is straight-line code.
pub(crate) const MAX_UNROLLED: usize = 8;

/// The inputs or outputs of a butterfly of radix `r`, in the first `r` entries.
pub(crate) type Points<T> = [Row<T>; MAX_UNROLLED];

/// The DFT of 2, 4 or 8 points. It asks for each point as late as it can and hands over each
/// result as soon as it has it, since 8 complex points alone would fill the registers.
#[inline(always)]
pub(crate) fn even<T: Real>(
    radix: usize,
    point: impl Fn(usize) -> Row<T>,
    mut result: impl FnMut(usize, Row<T>),
) {
    halves::<T>(
        radix,
        point,
        #[inline(always)]
        |q, even, odd| {
            let [low, high] = even.butterfly(odd);
            result(q, low);
            result(q + radix / 2, high);
        },
    );
}

/// [`even`] into an array.
#[inline(always)]
pub(crate) fn collected<T: Real>(radix: usize, point: impl Fn(usize) -> Row<T>) -> Points<T> {
    let mut x = [Row::<T>::zeroed(); MAX_UNROLLED];
    even::<T>(
        radix,
        point,
        #[inline(always)]
        |q, value| x[q] = value,
    );
    x
}

/// All of [`even`] but its last step. For each `q` below `r/2` it hands over `E_q`, from the even
/// points, and `O_q`, from the odd ones: `X_q = E_q + O_q` and `X_{q+r/2} = E_q - O_q`.
#[inline(always)]
pub(crate) fn halves<T: Real>(
    radix: usize,
    point: impl Fn(usize) -> Row<T>,
    mut result: impl FnMut(usize, Row<T>, Row<T>),
) {
    if radix == 2 {
        result(0, point(0), point(1));
    } else if radix == 4 {
        let [e0, e1] = point(0).butterfly(point(2));
        let [o0, o1] = point(1).rotating_butterfly(point(3));
        result(0, e0, o0);
        result(1, e1, o1);
    } else {
        let [a0, a1] = point(1).butterfly(point(5));
        let [b0, b1] = point(3).rotating_butterfly(point(7));
        let [o0, o2] = a0.rotating_butterfly(b0);
        // Times (1 - i)/√2 and (-1 - i)/√2.
        let root_half = cosine::<T>(2);
        let [o1, o3] = b1.butterfly(a1);
        let o1 = Complex::in_order(o1.re + o1.im, o1.im - o1.re).scaled(root_half);
        let o3 = Complex::in_order(o3.re - o3.im, o3.re + o3.im).scaled(root_half);

        let [c0, c1] = point(0).butterfly(point(4));
        let [d0, d1] = point(2).rotating_butterfly(point(6));
        let [e0, e2] = c0.butterfly(d0);
        result(0, e0, o0);
        result(2, e2, o2);
        let [e1, e3] = c1.butterfly(d1);
        result(1, e1, o1);
        result(3, e3, o3);
    }
}

/// The DFT of 16 points, as two rounds of radix 4.
#[inline(always)]
pub(crate) fn sixteen<T: Real>(
    point: impl Fn(usize) -> Row<T>,
    mut result: impl FnMut(usize, Row<T>),
) {
    let mut columns = [Points::<T>::zeroed(); 4];
    unroll!(j < 4 => columns[j] = collected::<T>(4, inlined!(|i: usize| point(j + 4 * i))));
    unroll!(q < 4 => {
        let point = inlined!(|j: usize| turned::<T>(columns[j][q], j * q));
        even::<T>(4, point, inlined!(|p: usize, x| result(q + 4 * p, x)));
    });
}

/// The DFT of 3, 5 or 7 points. `root(k)` is `e^{-2πik/r}` in every lane.
#[inline(always)]
pub(crate) fn odd<T: Real>(
    radix: usize,
    root: impl Fn(usize) -> Row<T>,
    point: impl Fn(usize) -> Row<T>,
    mut result: impl FnMut(usize, Row<T>),
) {
    let half = radix / 2;
    let mut pairs = [[Row::<T>::zeroed(); 2]; MAX_UNROLLED];
    unroll!(j < half => pairs[j] = point(j + 1).butterfly(point(radix - 1 - j)));
    let first = point(0);
    let mut total = first;
    unroll!(j < half => total = total + pairs[j][0]);
    result(0, total);
    unroll!(i < half => {
        let q = i + 1;
        let mut outputs = OutputPair::<T>::start(first, pairs[0], root(q));
        unroll!(j < half - 1 => outputs.add(pairs[j + 1], root((j + 2) * q % radix)));
        let [low, high] = outputs.finish();
        result(q, low);
        result(radix - q, high);
    });
}

/// Outputs `q` and `r - q` of an odd DFT, which share their products: with `s_j` and `d_j` the
/// sum and difference of points `j` and `r - j`, they are `a_0 + Σ s_j·Re w^{jq} ± i·Σ d_j·Im w^{jq}`.
pub(crate) struct OutputPair<T: Real> {
    cosines: Row<T>,
    sines: Row<T>,
}

impl<T: Real> OutputPair<T> {
    #[inline(always)]
    pub fn start(first: Row<T>, [sum, difference]: [Row<T>; 2], root: Row<T>) -> Self {
        Self {
            cosines: first + sum.scaled(root.re),
            sines: difference.scaled(root.im),
        }
    }

    #[inline(always)]
    pub fn add(&mut self, [sum, difference]: [Row<T>; 2], root: Row<T>) {
        self.cosines = self.cosines + sum.scaled(root.re);
        self.sines = self.sines + difference.scaled(root.im);
    }

    #[inline(always)]
    pub fn finish(self) -> [Row<T>; 2] {
        let [high, low] = self.cosines.butterfly(self.sines.rotated());
        [low, high]
    }
}
