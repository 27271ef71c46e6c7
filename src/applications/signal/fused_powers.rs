//! Window, real FFT and power of one frame, as a single transform. Its first pass multiplies by the
//! window as it reads the samples, and its last pass squares the bins while they are in registers.
//! The frame is only read, so overlapping frames need no copies.

use super::polar::{sqrt, total};
use crate::support::error::Error;
use crate::support::in_order::in_order;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, read, write};
use crate::support::simd::{Vector, inlined};
use crate::transforms::fft::pass::Source;
use crate::transforms::fft::{Algorithm, Direction};
use crate::transforms::real::fused::Fused;
use crate::transforms::real::hermitian::Hermitian;
use crate::transforms::real::layout::{Group, Layout, RealFft};
use crate::transforms::real::pruned::Pruned;
use bytemuck::Zeroable;
use core::cell::Cell;

pub(super) enum FusedPowers<T: Real> {
    Pruned(Hermitian<Pruned<T>>),
    Fused(Hermitian<Fused<T>>),
}

impl<T: Real> FusedPowers<T> {
    /// Only `f32` has this. A copy for `f64` would make the package larger.
    pub const APPLIES: bool = Pruned::<T>::APPLIES;

    pub fn takes(n: usize) -> bool {
        Self::APPLIES && Fused::<T>::takes(n)
    }

    /// The bins come out times `scale`.
    pub fn new(n: usize, scale: f64) -> Result<Self, Error> {
        Ok(if Pruned::<T>::takes(n) {
            Self::Pruned(Hermitian::new(n, Direction::Forward, scale)?)
        } else {
            Self::Fused(Hermitian::new(n, Direction::Forward, scale)?)
        })
    }

    /// The real FFT alone.
    pub fn plain(&mut self) -> &mut dyn Algorithm<T> {
        match self {
            Self::Pruned(fft) => fft,
            Self::Fused(fft) => fft,
        }
    }

    /// Writes the powers to `out`. With `ROOT` it writes magnitudes, and gives the sum of their
    /// squares. `rows` and `spectrum` are scratch space, as long as the FFT's input and output, and
    /// the two imaginary parts that symmetry makes zero must be zero in `spectrum`.
    ///
    /// Panics on slices of the wrong lengths.
    #[inline(always)]
    pub fn run<const ROOT: bool>(
        &mut self,
        frame: &[T],
        window: &[T],
        rows: &mut [T],
        spectrum: &mut [T],
        out: &mut [T],
    ) -> T {
        let n = rows.len();
        assert!(frame.len() == n && window.len() == n && out.len() == n / 2 + 1);
        let source = Windowed {
            samples: frame.as_ptr(),
            window: window.as_ptr(),
        };
        match self {
            Self::Pruned(Hermitian { fft, .. }) => {
                assert!(n == fft.len());
                // SAFETY: the frame and the window are as long as the FFT.
                let vectors = unsafe { source.vectors(n) };
                let passes = inlined!(
                    |layout: &_, spectrum: &mut _| fft.forward_from(layout, vectors, spectrum)
                );
                finish::<T, ROOT>(n / Pruned::<T>::RADIX, spectrum, out, passes)
            }
            Self::Fused(Hermitian { fft, .. }) => {
                // SAFETY: the frame and the window are as long as the rows.
                unsafe { fft.fft.forward_from(source, rows) };
                let passes =
                    inlined!(|layout: &_, spectrum: &mut _| fft.finish(layout, rows, spectrum));
                finish::<T, ROOT>(n / Fused::<T>::RADIX, spectrum, out, passes)
            }
        }
    }
}

/// Runs the remaining `passes` of an FFT, whose row 0 gives every `step`-th bin. Each FFT has its own
/// copy, since Firefox runs the last pass more slowly in a function that holds both.
#[inline(never)]
fn finish<T: Real, const ROOT: bool>(
    step: usize,
    spectrum: &mut [T],
    out: &mut [T],
    passes: impl FnOnce(&Powers<T, ROOT>, &mut [T]),
) -> T {
    let layout = Powers::<T, ROOT> {
        out: out.as_mut_ptr(),
        sum: Cell::new(T::Vector::zeroed()),
    };
    passes(&layout, spectrum);
    // The bins of row 0 bypass the layout and arrive in `spectrum`.
    let (mut sum, mut bin) = (total::<T>(layout.sum.get()), 0);
    while bin < out.len() {
        let (re, im) = (spectrum[2 * bin], spectrum[2 * bin + 1]);
        let square = re * re + im * im;
        out[bin] = square;
        if ROOT {
            sum = sum + square;
            out[bin] = T::from_f64(square.to_f64().sqrt());
        }
        bin += step;
    }
    sum
}

/// A frame times its window.
#[derive(Clone, Copy)]
struct Windowed<T> {
    samples: *const T,
    window: *const T,
}

impl<T: Real> Windowed<T> {
    /// Its vectors, for [`Pruned::forward_from`].
    ///
    /// # Safety
    /// It must have `n` samples, as must the FFT.
    #[inline(always)]
    unsafe fn vectors(self, n: usize) -> impl Fn(usize, usize, bool) -> T::Vector {
        inlined!(move |start: usize, t: usize, second_half: bool| {
            let lanes = lanes::<T>();
            let first = start * lanes + usize::from(second_half) * (n / 2);
            // SAFETY: the caller's promise.
            let vector =
                |of: *const T| unsafe { read::<T, T::Vector>(of.add(t * lanes).add(first)) };
            in_order(vector(self.samples) * vector(self.window))
        })
    }
}

impl<T: Real> Source<T> for Windowed<T> {
    #[inline(always)]
    unsafe fn row(self, _: *const T, start: usize, t: usize, _second_half: bool) -> Row<T> {
        let row = 2 * lanes::<T>();
        // SAFETY: the row exists, in the samples and in the window.
        let (x, w): (Row<T>, Row<T>) = unsafe {
            (
                read(self.samples.add(t * row).add(start * row)),
                read(self.window.add(t * row).add(start * row)),
            )
        };
        Row::<T>::in_order(x.re * w.re, x.im * w.im)
    }
}

/// Stores `|X|²`, or with `ROOT` `|X|`, in `out`, which has `n/2 + 1` values.
struct Powers<T: Real, const ROOT: bool> {
    out: *mut T,
    sum: Cell<T::Vector>,
}

impl<T: Real, const ROOT: bool> Layout<T> for Powers<T, ROOT> {
    const REAL_FIRST_TWIDDLE: bool = true;
    const EXTRA_VALUES: usize = 2;

    #[inline(always)]
    unsafe fn store(&self, group: Group<T>, q: usize, even: Row<T>, odd: Row<T>) {
        let Group { radix, m, k, .. } = group;
        let last = lanes::<T>() - 1;
        let [low, high] = even.butterfly(odd);
        let mut direct = low.re * low.re + low.im * low.im;
        let mut mirrored = high.re * high.re + high.im * high.im;
        if ROOT {
            self.sum.set(self.sum.get() + (direct + mirrored));
            (direct, mirrored) = (sqrt::<T>(direct), sqrt::<T>(mirrored));
        }
        // SAFETY: the group's bins lie in `1..m` and `q` is below `R/2`, so both places are followed
        // by `L` bins below `n/2`. Bin `k + m·(R/2 + q)` has the power of its mirror image.
        unsafe {
            write(self.out.add(k).add(m * q), direct);
            let mirror = self.out.add(m - k - last).add(m * (radix / 2 - 1 - q));
            write(mirror, mirrored.reverse());
        }
    }

    unsafe fn load(&self, _: Group<T>, _: usize) -> Row<T> {
        unreachable!("powers have no inverse")
    }
}
