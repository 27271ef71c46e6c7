//! The 128-bit vectors that every pass is generic over.
//!
//! `wide` maps them to wasm SIMD128, SSE2 or NEON.

use crate::support::arithmetic::Arithmetic;
use crate::support::in_order::in_order;
use wide::{f32x4, f64x2};

/// The most lanes of any vector. Arrays sized by it hold `LANES` useful entries; the compiler
/// drops the rest.
pub(crate) const MAX_LANES: usize = 4;

/// Repeats the body for each index below a constant bound of at most 8. Unlike a loop, it is sure
/// to be unrolled, which keeps the passes' arrays in registers.
macro_rules! unroll {
    ($i:ident < $bound:expr => $body:expr) => {
        $crate::support::simd::unroll!(@each $i, $bound, $body, 0 1 2 3 4 5 6 7)
    };
    (@each $i:ident, $bound:expr, $body:expr, $($index:literal)*) => {{
        $({
            let $i: usize = core::convert::identity($index);
            if $i < $bound {
                $body;
            }
        })*
    }};
}
pub(crate) use unroll;

/// A closure that is always inlined. The attribute is allowed only on an argument of a call.
macro_rules! inlined {
    ($closure:expr) => {
        core::convert::identity(
            #[inline(always)]
            $closure,
        )
    };
}
pub(crate) use inlined;

/// Four `f32` or two `f64`.
pub trait Vector: Arithmetic + Send + Sync {
    /// The type of a lane.
    type Scalar: Arithmetic;
    /// The number of lanes.
    const LANES: usize;

    /// The value in every lane.
    fn splat(value: Self::Scalar) -> Self;
    /// The two values in each two lanes.
    fn repeat_pair(pair: [Self::Scalar; 2]) -> Self;
    /// The lanes in reverse order.
    fn reverse(self) -> Self;
    /// `a0 b0 a1 b1 …`
    fn interleave(a: Self, b: Self) -> [Self; 2];
    /// The even lanes of `a` followed by `b`.
    fn evens(a: Self, b: Self) -> Self;
    /// The odd lanes of `a` followed by `b`.
    fn odds(a: Self, b: Self) -> Self;
    /// Those even lanes in reverse order.
    fn evens_reversed(a: Self, b: Self) -> Self;
    /// Those odd lanes in reverse order.
    fn odds_reversed(a: Self, b: Self) -> Self;
    /// The second half of the lanes, and then the first.
    fn swap_halves(self) -> Self;
    /// Transposes the square that the first `LANES` vectors form.
    fn transpose(rows: [Self; MAX_LANES]) -> [Self; MAX_LANES];
}

/// Picks four lanes out of the eight of `a` and `b`, which `wide` has no operation for.
#[inline(always)]
fn shuffle<const I: usize, const J: usize, const K: usize, const L: usize>(
    a: f32x4,
    b: f32x4,
) -> f32x4 {
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    {
        use bytemuck::cast;
        cast(core::arch::wasm32::i32x4_shuffle::<I, J, K, L>(
            cast(a),
            cast(b),
        ))
    }
    #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
    {
        let both = [a.to_array(), b.to_array()];
        f32x4::from_array([I, J, K, L].map(|lane| both.as_flattened()[lane]))
    }
}

impl Vector for f32x4 {
    type Scalar = f32;
    const LANES: usize = 4;

    #[inline(always)]
    fn splat(value: f32) -> Self {
        Self::splat(value)
    }

    #[inline(always)]
    fn repeat_pair(pair: [f32; 2]) -> Self {
        // As one wide number, the pair is loaded and repeated by one instruction.
        bytemuck::cast(wide::u64x2::splat(bytemuck::cast(pair)))
    }

    #[inline(always)]
    fn reverse(self) -> Self {
        // Merged into an interleaving after it, this would be a shuffle that takes V8 three steps.
        in_order(shuffle::<3, 2, 1, 0>(self, self))
    }

    #[inline(always)]
    fn interleave(a: Self, b: Self) -> [Self; 2] {
        [
            in_order(a.interleave_low(b)),
            in_order(a.interleave_high(b)),
        ]
    }

    #[inline(always)]
    fn evens(a: Self, b: Self) -> Self {
        in_order(shuffle::<0, 2, 4, 6>(a, b))
    }

    #[inline(always)]
    fn odds(a: Self, b: Self) -> Self {
        in_order(shuffle::<1, 3, 5, 7>(a, b))
    }

    #[inline(always)]
    fn evens_reversed(a: Self, b: Self) -> Self {
        in_order(shuffle::<2, 0, 6, 4>(b, a))
    }

    #[inline(always)]
    fn odds_reversed(a: Self, b: Self) -> Self {
        in_order(shuffle::<3, 1, 7, 5>(b, a))
    }

    #[inline(always)]
    fn swap_halves(self) -> Self {
        shuffle::<2, 3, 0, 1>(self, self)
    }

    #[inline(always)]
    fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let [ac_low, ac_high] = Self::interleave(a, c);
        let [bd_low, bd_high] = Self::interleave(b, d);
        let [a, b] = Self::interleave(ac_low, bd_low);
        let [c, d] = Self::interleave(ac_high, bd_high);
        [a, b, c, d]
    }
}

impl Vector for f64x2 {
    type Scalar = f64;
    const LANES: usize = 2;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::splat(value)
    }

    #[inline(always)]
    fn repeat_pair(pair: [f64; 2]) -> Self {
        Self::from_array(pair)
    }

    #[inline(always)]
    fn reverse(self) -> Self {
        self.shuffle_consts::<1, 0>()
    }

    #[inline(always)]
    fn interleave(a: Self, b: Self) -> [Self; 2] {
        [
            in_order(a.interleave_low(b)),
            in_order(a.interleave_high(b)),
        ]
    }

    #[inline(always)]
    fn evens(a: Self, b: Self) -> Self {
        a.interleave_low(b)
    }

    #[inline(always)]
    fn odds(a: Self, b: Self) -> Self {
        a.interleave_high(b)
    }

    #[inline(always)]
    fn evens_reversed(a: Self, b: Self) -> Self {
        b.interleave_low(a)
    }

    #[inline(always)]
    fn odds_reversed(a: Self, b: Self) -> Self {
        b.interleave_high(a)
    }

    #[inline(always)]
    fn swap_halves(self) -> Self {
        self.reverse()
    }

    #[inline(always)]
    fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let [a, b] = Self::interleave(a, b);
        [a, b, c, d]
    }
}
