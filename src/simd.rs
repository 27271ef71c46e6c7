//! The 128-bit vectors that every kernel is generic over.
//!
//! `wide` maps them to wasm SIMD128, SSE2 or NEON.

use crate::number::{Arithmetic, Complex, Real};
use crate::order::in_order;
use wide::{f32x4, f64x2};

/// The most lanes of any vector. Arrays sized by it hold `LANES` useful entries; the compiler
/// drops the rest.
pub(crate) const MAX_LANES: usize = 4;

/// Repeats the body for each index below a constant bound of at most 8. Unlike a loop, it is sure
/// to be unrolled, which keeps the kernels' arrays in registers.
macro_rules! unroll {
    ($i:ident < $bound:expr => $body:expr) => {
        $crate::simd::unroll!(@each $i, $bound, $body, 0 1 2 3 4 5 6 7)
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
    type Scalar: Real;
    /// The number of lanes.
    const LANES: usize;

    /// The value in every lane.
    fn splat(value: Self::Scalar) -> Self;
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
    fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let [a, b] = Self::interleave(a, b);
        [a, b, c, d]
    }
}

/// The number of lanes in a vector of `T`. The docs call it L.
pub(crate) const fn lanes<T: Real>() -> usize {
    <T::Vector as Vector>::LANES
}

/// One complex number a lane: `2·L` scalars in memory, the real parts first.
pub(crate) type Row<T> = Complex<<T as Real>::Vector>;

/// Reads a vector or a row, at any alignment.
///
/// # Safety
/// `size_of::<X>()` bytes from `at` must be readable.
#[inline(always)]
pub(crate) unsafe fn read<T, X>(at: *const T) -> X {
    // SAFETY: the caller's promise.
    unsafe { at.cast::<X>().read_unaligned() }
}

/// Writes a vector or a row, at any alignment.
///
/// # Safety
/// `size_of::<X>()` bytes from `at` must be writable.
#[inline(always)]
pub(crate) unsafe fn write<T, X>(at: *mut T, value: X) {
    // SAFETY: the caller's promise.
    unsafe { at.cast::<X>().write_unaligned(value) }
}

/// The first `L` values as a vector. Panics if there are fewer.
#[inline(always)]
pub(crate) fn load<T: Real>(values: &[T]) -> T::Vector {
    bytemuck::pod_read_unaligned(bytemuck::cast_slice(&values[..lanes::<T>()]))
}

/// Writes a vector over the first `L` values. Panics if there are fewer.
#[inline(always)]
pub(crate) fn store<T: Real>(values: &mut [T], vector: T::Vector) {
    values[..lanes::<T>()].copy_from_slice(bytemuck::cast_slice(&[vector]));
}

/// [`load`] from index `at`, with zeros for what lies past the end.
#[inline(always)]
pub(crate) fn load_padded<T: Real>(values: &[T], at: usize) -> T::Vector {
    match values.get(at..at + lanes::<T>()) {
        Some(whole) => load(whole),
        None => {
            let mut padded = [T::ZERO; MAX_LANES];
            copy_overlap(values.get(at..).unwrap_or(&[]), &mut padded);
            load(&padded)
        }
    }
}

/// [`store`] at index `at`, dropping what lies past the end.
#[inline(always)]
pub(crate) fn store_clipped<T: Real>(values: &mut [T], at: usize, vector: T::Vector) {
    match values.get_mut(at..at + lanes::<T>()) {
        Some(whole) => store(whole, vector),
        None => copy_overlap(
            bytemuck::cast_slice(&[vector]),
            values.get_mut(at..).unwrap_or(&mut []),
        ),
    }
}

/// Copies up to a vector's worth. A bulk copy would call out of wasm, at far greater cost.
#[inline(never)]
fn copy_overlap<T: Copy>(from: &[T], to: &mut [T]) {
    unroll!(i < MAX_LANES => if let (Some(from), Some(to)) = (from.get(i), to.get_mut(i)) {
        *to = *from;
    });
}

impl<V: Vector> Complex<V> {
    #[inline(always)]
    pub fn splat(z: Complex<V::Scalar>) -> Self {
        Self::new(V::splat(z.re), V::splat(z.im))
    }

    #[inline(always)]
    pub fn reverse(self) -> Self {
        Self::new(self.re.reverse(), self.im.reverse())
    }

    /// From two vectors that hold `re im re im …` to the real and the imaginary parts.
    #[inline(always)]
    pub fn deinterleaved(self) -> Self {
        Self::new(V::evens(self.re, self.im), V::odds(self.re, self.im))
    }

    /// [`Self::deinterleaved`] and [`Self::reverse`] in one step.
    #[inline(always)]
    pub fn deinterleaved_reversed(self) -> Self {
        Self::new(
            V::evens_reversed(self.re, self.im),
            V::odds_reversed(self.re, self.im),
        )
    }

    /// The inverse of [`Self::deinterleaved`].
    #[inline(always)]
    pub fn interleaved(self) -> Self {
        let [low, high] = V::interleave(self.re, self.im);
        Self::new(low, high)
    }

    /// Transposes the square that the first `L` rows form.
    #[inline(always)]
    pub fn transpose([a, b, c, d]: [Self; MAX_LANES]) -> [Self; MAX_LANES] {
        let re = V::transpose([a.re, b.re, c.re, d.re]);
        let im = V::transpose([a.im, b.im, c.im, d.im]);
        let row = |i: usize| Self::new(re[i], im[i]);
        [row(0), row(1), row(2), row(3)]
    }

    /// Sets one lane.
    pub fn set(&mut self, lane: usize, z: Complex<f64>) {
        let scalars: &mut [V::Scalar] = bytemuck::cast_slice_mut(core::slice::from_mut(self));
        let z = z.rounded();
        scalars[lane] = z.re;
        scalars[V::LANES + lane] = z.im;
    }
}

/// `L` interleaved complex numbers from number `at` on, with zeros past the end.
#[inline(always)]
pub(crate) fn load_complex<T: Real>(values: &[T], at: usize) -> Row<T> {
    let second = 2 * at + lanes::<T>();
    Complex::new(load_padded(values, 2 * at), load_padded(values, second)).deinterleaved()
}

/// The inverse of [`load_complex`], dropping what lies past the end.
#[inline(always)]
pub(crate) fn store_complex<T: Real>(values: &mut [T], at: usize, row: Row<T>) {
    let both = row.interleaved();
    store_clipped(values, 2 * at, both.re);
    store_clipped(values, 2 * at + lanes::<T>(), both.im);
}
