//! The smallest DFTs, `X_q = Σ a_j·e^{-2πi·jq/r}`, on values in registers.
//!
//! There is one copy of each, for every precision and instruction set. The inverse DFT needs no
//! code of its own: its output `q` is the forward output `r - q`.

use crate::number::{Complex, Real};
use crate::simd::{Row, Vector, unroll};
use core::f64::consts::FRAC_1_SQRT_2;

/// The largest radix whose butterfly is straight-line code.
pub(crate) const MAX_UNROLLED: usize = 8;

/// The inputs or outputs of a butterfly of radix `r`, in the first `r` entries.
pub(crate) type Points<T> = [Row<T>; MAX_UNROLLED];

/// The DFT of 2, 4 or 8 points.
#[inline(always)]
pub(crate) fn even<T: Real>(radix: usize, a: Points<T>) -> Points<T> {
    let (half, parts) = (radix / 2, halves::<T>(radix, a));
    let mut x = a;
    unroll!(q < half => {
        x[q] = parts[q] + parts[q + half];
        x[q + half] = parts[q] - parts[q + half];
    });
    x
}

/// All of [`even`] but its last step. Gives `E`, the DFT of the even points, and then `O`, the
/// twiddled DFT of the odd ones: `X_q = E_q + O_q` and `X_{q+r/2} = E_q - O_q`.
#[inline(always)]
pub(crate) fn halves<T: Real>(radix: usize, mut a: Points<T>) -> Points<T> {
    if radix == 4 {
        [a[0], a[1], a[2], a[3]] = halves_of_four::<T>(a[0], a[1], a[2], a[3]);
    } else if radix == 8 {
        let [e0, e1, e2, e3] = halves_of_four::<T>(a[0], a[2], a[4], a[6]);
        let [o0, o1, o2, o3] = halves_of_four::<T>(a[1], a[3], a[5], a[7]);
        let root_half = T::Vector::splat(T::from_f64(FRAC_1_SQRT_2));
        // Times (1 - i)/√2 and (-1 - i)/√2.
        let (first, third) = (o1 + o3, o3 - o1);
        let first = Complex::new(first.re + first.im, first.im - first.re).scaled(root_half);
        let third = Complex::new(third.re - third.im, third.re + third.im).scaled(root_half);
        let second = o0.rotated_difference(o2);
        a = [
            e0 + e2,
            e1 + e3,
            e0 - e2,
            e1 - e3,
            o0 + o2,
            first,
            second,
            third,
        ];
    }
    a
}

#[inline(always)]
fn halves_of_four<T: Real>(a0: Row<T>, a1: Row<T>, a2: Row<T>, a3: Row<T>) -> [Row<T>; 4] {
    [a0 + a2, a0 - a2, a1 + a3, a1.rotated_difference(a3)]
}

/// The DFT of 3, 5 or 7 points. `root(k)` is `e^{-2πik/r}` in every lane.
#[inline(always)]
pub(crate) fn odd<T: Real>(
    radix: usize,
    a: Points<T>,
    root: impl Fn(usize) -> Row<T>,
) -> Points<T> {
    let half = radix / 2;
    let (mut sums, mut differences, mut x) = (a, a, a);
    unroll!(j < half => {
        sums[j] = a[j + 1] + a[radix - 1 - j];
        differences[j] = a[j + 1] - a[radix - 1 - j];
        x[0] = x[0] + sums[j];
    });
    unroll!(i < half => {
        let q = i + 1;
        let mut pair = OutputPair::<T>::start(a[0], sums[0], differences[0], root(q));
        unroll!(j < half - 1 => {
            pair.add(sums[j + 1], differences[j + 1], root((j + 2) * q % radix));
        });
        [x[q], x[radix - q]] = pair.finish();
    });
    x
}

/// Outputs `q` and `r - q` of an odd DFT, which share their products: with `s_j` and `d_j` the
/// sum and difference of points `j` and `r - j`, they are `a_0 + Σ s_j·Re w^{jq} ± i·Σ d_j·Im w^{jq}`.
pub(crate) struct OutputPair<T: Real> {
    cosines: Row<T>,
    sines: Row<T>,
}

impl<T: Real> OutputPair<T> {
    #[inline(always)]
    pub fn start(first: Row<T>, sum: Row<T>, difference: Row<T>, root: Row<T>) -> Self {
        Self {
            cosines: first + sum.scaled(root.re),
            sines: difference.scaled(root.im),
        }
    }

    #[inline(always)]
    pub fn add(&mut self, sum: Row<T>, difference: Row<T>, root: Row<T>) {
        self.cosines = self.cosines + sum.scaled(root.re);
        self.sines = self.sines + difference.scaled(root.im);
    }

    #[inline(always)]
    pub fn finish(self) -> [Row<T>; 2] {
        let turned = self.sines.rotated();
        [self.cosines - turned, self.cosines + turned]
    }
}
