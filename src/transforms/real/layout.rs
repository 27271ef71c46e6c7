//! What the [fused](super::fused) and the [pruned](super::pruned) real FFT have in common.
//!
//! Each splits `n = R·m` samples into the `R` subsequences of every `R`-th one, finds their spectra
//! `A_s`, and ends with butterflies of radix `R`: `X_{k+mq} = Σ_s w^{sk}·A_s[k]·e^{-2πi·sq/R}`,
//! with `w = e^{-2πi/n}`. A [`Layout`] takes the bins while they are in registers, and stores them
//! as a spectrum, as cosine or sine coefficients, or as powers.

use crate::support::complex::Complex;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, read, write};
use crate::support::simd::{MAX_LANES, Vector, inlined, unroll};
use crate::transforms::fft::Direction;
use crate::transforms::fft::butterfly::{MAX_UNROLLED, Points};
use bytemuck::Zeroable;

/// A real FFT whose bins go through a [`Layout`].
pub(crate) trait RealFft<T: Real>: Sized + Send + Sync {
    /// `R`, which is `L` or `2L`.
    const RADIX: usize;

    /// The results come out times `scale`. If `shifted`, bin `k + mq` is also multiplied by
    /// `e^{-iπk/2n}`, or going backward divided by it.
    fn new(
        n: usize,
        direction: Direction,
        scale: f64,
        shifted: bool,
        first_row: FirstRow<T>,
    ) -> Result<Self, Error>;

    /// May overwrite `samples`. Panics on slices of the wrong lengths.
    fn forward<S: Layout<T>>(&mut self, layout: &S, samples: &mut [T], spectrum: &mut [T]);

    /// Panics on slices of the wrong lengths.
    fn backward<S: Layout<T>>(&mut self, layout: &S, spectrum: &mut [T], samples: &mut [T]);
}

/// How the bins `X_{k+mq}`, for `q` below `R` and `L` neighbouring `k`, lie in memory.
pub(crate) trait Layout<T: Real> {
    /// Whether the twiddle of subsequence 0 is real, which saves a complex product.
    const REAL_FIRST_TWIDDLE: bool;
    /// How many values the spectrum has beyond `n`.
    const EXTRA_VALUES: usize;

    /// Writes the bins of `q` and of `R/2 + q`, which are `even + odd` and `even - odd`.
    ///
    /// # Safety
    /// The group's spectrum must have `R·m + EXTRA_VALUES` values, its `L` bins must lie in
    /// `1..m`, and `q` must be below `R/2`.
    unsafe fn store(&self, group: Group<T>, q: usize, even: Row<T>, odd: Row<T>);

    /// Reads the bins of `q`.
    ///
    /// # Safety
    /// As for [`Self::store`], with `q` below `R`.
    unsafe fn load(&self, group: Group<T>, q: usize) -> Row<T>;
}

/// The `L` bins from `k` of a spectrum of `n = radix·m` samples.
#[derive(Clone, Copy)]
pub(crate) struct Group<T> {
    pub spectrum: *mut T,
    pub radix: usize,
    pub m: usize,
    pub k: usize,
}

/// The case `k = 0`. The sums of the `R` subsequences are real, and an `R×R` matrix takes them to
/// `R` real values of the spectrum. The sums are the first `R` scalars of a row.
pub(crate) struct FirstRow<T: Real> {
    /// Where those values are.
    places: [usize; MAX_UNROLLED],
    /// One more than the last of them.
    reach: usize,
    /// What each input adds to the `R` outputs.
    columns: Points<T>,
}

impl<T: Real> FirstRow<T> {
    /// `weight(output, input)` is the matrix, in the direction in which it will be run.
    #[inline(never)]
    pub fn new(
        radix: usize,
        place: &dyn Fn(usize) -> usize,
        weight: &dyn Fn(usize, usize) -> f64,
    ) -> Self {
        let lanes = lanes::<T>();
        let mut row = Self {
            places: [0; MAX_UNROLLED],
            reach: 1,
            columns: Zeroable::zeroed(),
        };
        for input in 0..radix {
            row.places[input] = place(input);
            row.reach = row.reach.max(row.places[input] + 1);
            for l in 0..lanes {
                let both = Complex::new(weight(l, input), weight((lanes + l) % radix, input));
                row.columns[input].set(l, both);
            }
        }
        row
    }

    /// From the sums, which begin `row`, to the spectrum.
    #[inline(always)]
    pub fn forward(&self, radix: usize, row: &[T], spectrum: &mut [T]) {
        assert!(self.reach <= spectrum.len());
        let row = &row[..radix];
        let values = [self.apply(radix, |s| row[s])];
        let values: &[T] = bytemuck::cast_slice(&values);
        // SAFETY: every place is below `reach`.
        unroll!(i < radix => unsafe { write(spectrum.as_mut_ptr().add(self.places[i]), values[i]) });
    }

    /// From the spectrum to the sums.
    #[inline(always)]
    pub fn backward(&self, radix: usize, spectrum: &[T]) -> Row<T> {
        assert!(self.reach <= spectrum.len());
        // SAFETY: every place is below `reach`.
        self.apply(radix, |i| unsafe {
            read(spectrum.as_ptr().add(self.places[i]))
        })
    }

    /// Sums in the order of an FFT, so that terms which should cancel do so exactly.
    #[inline(always)]
    fn apply(&self, radix: usize, input: impl Fn(usize) -> T) -> Row<T> {
        let term = inlined!(|i: usize| {
            let (column, x) = (self.columns[i], T::Vector::splat(input(i)));
            Complex::new(column.re * x, column.im * x)
        });
        // Unlike `+`, this lets the compiler drop the imaginary parts where `R = L`.
        let add = inlined!(|a: Row<T>, b: Row<T>| Complex::new(a.re + b.re, a.im + b.im));
        let mut terms = [Row::<T>::zeroed(); MAX_LANES];
        unroll!(i < radix / 2 => terms[i] = add(term(i), term(i + radix / 2)));
        unroll!(i < 2 * (radix / 8) => terms[i] = add(terms[i], terms[i + 2]));
        add(terms[0], terms[1])
    }
}
