//! Choosing among the real FFTs of the lengths that [`Fused`](super::fused::Fused) does not take.

use super::by_columns::{self, ByColumns};
use super::direct::{self, Direct};
use super::four_step::{self, RealFourStep};
use super::half_length::HalfLength;
use super::rader::{self, Rader};
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::lanes;
use crate::transforms::fft::bluestein::{Bluestein, Sides};
use crate::transforms::fft::cost::{self, Work};
use crate::transforms::fft::scalar::ScalarFft;
use crate::transforms::fft::{Boxed, Direction, is_smooth};

#[derive(Clone, Copy)]
enum Choice {
    Direct,
    Rader,
    FourStep { height: usize },
    ByColumns { height: usize },
    Scalar,
    Bluestein,
}

/// An algorithm and its estimated work, if it applies.
type Offer = Option<(Work, Choice)>;

#[inline(never)]
fn cheapest(offers: &[Offer]) -> Offer {
    offers
        .iter()
        .flatten()
        .copied()
        .min_by_key(|&(work, _)| work)
}

/// The algorithms that do not factor the length.
#[inline(never)]
fn unfactored(n: usize, lanes: usize) -> [Offer; 2] {
    [
        direct::work(n, lanes).map(|work| (work, Choice::Direct)),
        rader::work(n, lanes).map(|work| (work, Choice::Rader)),
    ]
}

#[inline(never)]
fn offers(n: usize, lanes: usize) -> [Offer; 6] {
    let (even, smooth) = (n.is_multiple_of(2), is_smooth(n));
    let split = cost::times(n / lanes, 12) + 300;
    let bluestein = if even {
        cost::bluestein(Sides::Complex.least_convolution(n / 2), lanes) + split
    } else {
        cost::bluestein(Sides::RealInput.least_convolution(n), lanes)
    };
    let by_columns = cost::best_split(n, &|height, width| {
        let (column, _) = cheapest(&unfactored(height, lanes))?;
        by_columns::work(height, width, lanes, column)
    });
    let four_step = cost::best_split(n, &|height, width| {
        smooth.then(|| four_step::work(height, width, lanes))?
    });
    let [direct, rader] = unfactored(n, lanes);
    [
        Some((bluestein, Choice::Bluestein)),
        (even && smooth).then(|| (cost::scalar(n / 2) + split, Choice::Scalar)),
        direct,
        rader,
        by_columns.map(|(work, height)| (work, Choice::ByColumns { height })),
        four_step.map(|(work, height)| (work, Choice::FourStep { height })),
    ]
}

/// As [`super::plan`].
#[inline(never)]
pub(super) fn plan<T: Real>(n: usize, direction: Direction, scale: f64) -> Result<Boxed<T>, Error> {
    // Butterflies give exact zeros where terms cancel, as in a worked example of 8 samples.
    if n.is_power_of_two() && n > 1 {
        return plan_by(Choice::Scalar, n, direction, scale);
    }
    let (_, choice) = cheapest(&offers(n, lanes::<T>())).expect("Bluestein's takes any length");
    plan_by(choice, n, direction, scale)
}

fn plan_by<T: Real>(
    choice: Choice,
    n: usize,
    direction: Direction,
    scale: f64,
) -> Result<Boxed<T>, Error> {
    let bluestein = |n, sides, scale| -> Result<Boxed<T>, Error> {
        Ok(Box::new(Bluestein::new(n, sides, direction, scale)?))
    };
    Ok(match choice {
        Choice::Direct => Box::new(Direct::new(n, direction, scale)?),
        Choice::Rader => Box::new(Rader::new(n, direction, scale)?),
        Choice::FourStep { height } => Box::new(RealFourStep::new(n, height, direction, scale)?),
        Choice::ByColumns { height } => {
            let down = plan(height, direction, scale)?;
            Box::new(ByColumns::new(n, height, direction, down)?)
        }
        Choice::Scalar => HalfLength::around(n, direction, scale, &|scale| {
            Ok(Box::new(ScalarFft::new(n / 2, direction, scale)?))
        })?,
        Choice::Bluestein if n.is_multiple_of(2) => {
            HalfLength::around(n, direction, scale, &|scale| {
                bluestein(n / 2, Sides::Complex, scale)
            })?
        }
        Choice::Bluestein if direction == Direction::Forward => {
            bluestein(n, Sides::RealInput, scale)?
        }
        Choice::Bluestein => bluestein(n, Sides::RealOutput, scale)?,
    })
}

#[cfg(test)]
mod tests {
    use super::{Direction, Real, lanes, offers, plan_by};
    use core::f64::consts::TAU;

    fn assert_near<T: Real>(got: &[T], expected: &[f64], bound: f64, case: (usize, usize)) {
        let errors = got.iter().zip(expected).map(|(a, b)| a.to_f64() - b);
        let error: f64 = errors.map(|error| error * error).sum();
        let size: f64 = expected.iter().map(|value| value * value).sum();
        assert!((error / size).sqrt() <= bound, "{case:?}: {error}");
    }

    fn check<T: Real>(n: usize, bound: f64) {
        let x: Vec<f64> = (0..n).map(|j| ((j * j + 3) % 17) as f64 - 7.5).collect();
        let sum = |value: usize| {
            let angles = (0..n).map(|j| -TAU * (j * (value / 2) % n) as f64 / n as f64);
            let weights = angles.map(|angle| [angle.cos(), angle.sin()][value % 2]);
            weights.zip(&x).map(|(weight, x)| weight * x).sum()
        };
        let bins: Vec<f64> = (0..n / 2 * 2 + 2).map(sum).collect();
        let rounded = |values: &[f64]| values.iter().map(|&v| T::from_f64(v)).collect::<Vec<_>>();
        for (i, offer) in offers(n, lanes::<T>()).into_iter().enumerate() {
            let Some((_, choice)) = offer else { continue };
            let mut forward = plan_by(choice, n, Direction::Forward, 1.0).unwrap();
            let mut inverse = plan_by(choice, n, Direction::Inverse, 1.0 / n as f64).unwrap();
            let mut got = vec![T::from_f64(f64::NAN); bins.len()];
            forward.run(&mut rounded(&x), &mut got);
            assert_near(&got, &bins, bound, (n, i));

            // The inverse must ignore the imaginary parts that symmetry makes zero.
            let (mut spectrum, mut got) = (rounded(&bins), vec![T::from_f64(f64::NAN); n]);
            spectrum[1] = got[0];
            if n.is_multiple_of(2) {
                spectrum[n + 1] = got[0];
            }
            inverse.run(&mut spectrum, &mut got);
            assert_near(&got, &x, bound, (n, i));
        }
    }

    /// The estimates decide only the speed, so an algorithm must be right wherever it is offered.
    #[test]
    fn every_offer_gives_the_direct_sums() {
        let few = [1, 2, 3, 7, 21, 26, 53, 54];
        for n in (1..280).filter(|n| !cfg!(miri) || few.contains(n)) {
            check::<f32>(n, 6.0 * f64::from(f32::EPSILON));
            // The sums' own rounding is the larger part of this.
            check::<f64>(n, 16.0 * f64::EPSILON);
        }
    }
}
