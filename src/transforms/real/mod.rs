//! The FFT of real data.

pub(crate) mod butterfly;
mod four_step;
#[cfg(all(target_arch = "wasm32", feature = "bindings"))]
pub(crate) mod full_spectrum;
pub(crate) mod fused;
mod half_length;
pub(crate) mod hermitian;
pub(crate) mod layout;
mod pair;
pub(crate) mod pruned;
mod small;
mod via_complex;

use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::lanes;
use crate::transforms::fft::bluestein::{Bluestein, Sides};
use crate::transforms::fft::{self, Boxed, Direction, cost, is_smooth};
use four_step::RealFourStep;
use fused::Fused;
use half_length::HalfLength;
use hermitian::Hermitian;
pub use pair::PairPlan;
use pruned::Pruned;
use small::SmallRfft;
use via_complex::ViaComplex;

#[derive(Clone, Copy)]
enum Choice {
    FourStep { height: usize },
    HalfLength,
    ViaComplex,
    Bluestein,
}

/// The algorithm with the least estimated work, for a length that [`Fused`] does not take.
#[inline(never)]
fn choose(n: usize, lanes: usize) -> Choice {
    let (mut least, mut choice) = if n.is_multiple_of(2) {
        (
            fft::work(n / 2, lanes) + cost::times(n, 10),
            Choice::HalfLength,
        )
    } else {
        (cost::bluestein(n + n / 2 + 1, lanes), Choice::Bluestein)
    };
    if !is_smooth(n) {
        return choice;
    }
    let via_complex = fft::work(n, lanes) + cost::times(n, 8);
    if !n.is_multiple_of(2) && via_complex < least {
        (least, choice) = (via_complex, Choice::ViaComplex);
    }
    match cost::best_split(n, &|height, width| four_step::work(height, width, lanes)) {
        Some((work, height)) if work < least => Choice::FourStep { height },
        _ => choice,
    }
}

/// Plans the transform between `n` real samples and their first `n/2 + 1` bins, times `scale`.
/// The inverse ignores the imaginary parts that symmetry makes zero.
#[inline(never)]
pub(crate) fn plan<T: Real>(n: usize, direction: Direction, scale: f64) -> Result<Boxed<T>, Error> {
    let sides = match direction {
        Direction::Forward => Sides::RealInput,
        Direction::Inverse => Sides::RealOutput,
    };
    Ok(match (const { lanes::<T>() }, n) {
        (4, 32) => Box::new(SmallRfft::<T, 8>::new(direction, scale)?),
        (4, 64) => Box::new(SmallRfft::<T, 16>::new(direction, scale)?),
        (4, _) if Pruned::<T>::takes(n) => {
            Box::new(Hermitian::<Pruned<T>>::new(n, direction, scale)?)
        }
        _ if Fused::<T>::takes(n) => Box::new(Hermitian::<Fused<T>>::new(n, direction, scale)?),
        (lanes, _) => match choose(n, lanes) {
            Choice::FourStep { height } => {
                Box::new(RealFourStep::new(n, height, direction, scale)?)
            }
            Choice::HalfLength => Box::new(HalfLength::new(n, direction, scale)?),
            Choice::ViaComplex => Box::new(ViaComplex::new(n, direction, scale)?),
            Choice::Bluestein => Box::new(Bluestein::new(n, sides, direction, scale)?),
        },
    })
}
