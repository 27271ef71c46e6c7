//! The plan of the five routines that work in place.

use super::quarter::Quarter;
use super::recombine::recombine;
use super::{Sign, fold};
use crate::support::buffer::Buffer;
use crate::support::debug::debug_fields;
use crate::support::error::{Error, check_length, check_size};
use crate::support::number::Real;
use crate::transforms::fft::{self, Boxed, Direction};

/// An in-place routine.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Routine {
    /// See [`four1`](super::four1).
    Four1(Sign),
    /// See [`realft`](super::realft).
    Realft(Sign),
    /// See [`sinft`](super::sinft).
    Sinft,
    /// See [`cosft1`](super::cosft1).
    Cosft1,
    /// See [`cosft2`](super::cosft2).
    Cosft2(Sign),
}

/// An array on the way from the samples to the result. An inverse meets them in reverse order;
/// those of `cosft2` are then for the coefficients less their mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Stage {
    /// The `N` real values whose FFT is taken: the auxiliary array, or for `realft` the samples.
    Auxiliary,
    /// The FFT of those values, read as `N/2` complex ones.
    HalfLengthSpectrum,
    /// Their own spectrum, packed as by `realft`.
    PackedSpectrum,
}

impl Routine {
    fn sign(self) -> Sign {
        match self {
            Self::Four1(sign) | Self::Realft(sign) | Self::Cosft2(sign) => sign,
            Self::Sinft | Self::Cosft1 => Sign::Plus,
        }
    }

    /// How many of `len` scalars go through the complex FFT.
    #[inline(never)]
    fn transformed(self, len: usize) -> Result<usize, Error> {
        let (what, spare) = match self {
            Self::Cosft1 => ("data less its last value", 1),
            _ => ("data", 0),
        };
        let got = len.saturating_sub(spare);
        if !got.is_multiple_of(2) {
            return Err(Error::OddLength { what, got });
        }
        match self {
            Self::Four1(_) => check_size("data", 1, len / 2)?,
            _ => check_size("data", 2 + spare, len)?,
        }
        Ok(got)
    }
}

/// One routine for one length, ready to run many times without allocating.
///
/// ```
/// use halfwave::textbook::{InPlace, Routine, Stage};
///
/// let mut plan = InPlace::new(Routine::Sinft, 4)?;
/// let mut auxiliary = Vec::new();
/// plan.run_observed(&mut [0.0, 0.0, 1.0, 0.0], &mut |stage, values| {
///     if stage == Stage::Auxiliary {
///         auxiliary = values.to_vec();
///     }
/// })?;
/// assert_eq!(auxiliary, [0.0, 0.0, 2.0, 0.0]);
/// # Ok::<(), halfwave::Error>(())
/// ```
pub struct InPlace<T: Real> {
    routine: Routine,
    fft: Boxed<T>,
    quarter: Quarter,
    scratch: Buffer<T>,
}

debug_fields!(InPlace<T>, |plan| routine: plan.routine);

impl<T: Real> InPlace<T> {
    /// Plans `routine` for slices of `len` scalars.
    ///
    /// # Errors
    /// If the routine does not take that length, or memory runs out.
    #[inline(never)]
    pub fn new(routine: Routine, len: usize) -> Result<Self, Error> {
        let n = routine.transformed(len)?;
        let direction = match routine.sign() {
            Sign::Plus => Direction::Inverse,
            Sign::Minus => Direction::Forward,
        };
        let needs_sines = !matches!(routine, Routine::Four1(_));
        Ok(Self {
            routine,
            fft: fft::plan(n / 2, direction, 1.0)?,
            quarter: Quarter::new(if needs_sines { n } else { 1 })?,
            scratch: Buffer::zeros(n)?,
        })
    }

    /// Transforms `data` in place.
    ///
    /// # Errors
    /// If `data` does not have the planned length. It is then unchanged.
    pub fn run(&mut self, data: &mut [T]) -> Result<(), Error> {
        self.run_observed(data, &mut |_, _| {})
    }

    /// As [`run`](Self::run), and shows each [`Stage`] to `observe`. `four1` has none.
    #[inline(never)]
    pub fn run_observed(
        &mut self,
        data: &mut [T],
        observe: &mut dyn FnMut(Stage, &[T]),
    ) -> Result<(), Error> {
        let n = self.scratch.len();
        let spare = usize::from(self.routine == Routine::Cosft1);
        check_length("data", n + spare, data.len())?;
        match self.routine {
            Routine::Four1(_) => self.complex_fft(data),
            Routine::Realft(_) => self.real_fft(data, observe),
            Routine::Sinft => {
                fold::fold_sine(data, &self.quarter);
                self.real_fft(data, observe);
                fold::unfold_sine(data);
            }
            Routine::Cosft1 => {
                let first_odd = fold::fold_cosine_one(data, &self.quarter);
                self.real_fft(&mut data[..n], observe);
                fold::unfold_cosine_one(data, first_odd);
            }
            Routine::Cosft2(Sign::Plus) => {
                fold::fold_cosine_two(data, &self.quarter);
                self.real_fft(data, observe);
                fold::unfold_cosine_two(data, &self.quarter);
            }
            Routine::Cosft2(Sign::Minus) => {
                let mean = fold::remove_mean(data);
                fold::undo_unfold_cosine_two(data, &self.quarter);
                self.real_fft(data, observe);
                fold::undo_fold_cosine_two(data, &self.quarter);
                fold::add_inverse_of_mean(data, &self.quarter, mean);
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn complex_fft(&mut self, data: &mut [T]) {
        self.fft.run(data, &mut self.scratch);
        data.copy_from_slice(&self.scratch);
    }

    #[inline(never)]
    fn real_fft(&mut self, data: &mut [T], observe: &mut dyn FnMut(Stage, &[T])) {
        if self.routine.sign() == Sign::Plus {
            observe(Stage::Auxiliary, data);
            self.complex_fft(data);
            observe(Stage::HalfLengthSpectrum, data);
            recombine(data, &self.quarter, Sign::Plus);
            observe(Stage::PackedSpectrum, data);
        } else {
            observe(Stage::PackedSpectrum, data);
            recombine(data, &self.quarter, Sign::Minus);
            observe(Stage::HalfLengthSpectrum, data);
            self.complex_fft(data);
            observe(Stage::Auxiliary, data);
        }
    }
}
