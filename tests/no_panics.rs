//! The crate's claim that bad input is an error and never a panic, on extreme arguments.
#![cfg(not(target_arch = "wasm32"))]

mod support;

use halfwave::chebyshev::{self, Domain, Points};
use halfwave::convolution::{Convolution, Mode, convolve_exact};
use halfwave::image::{Compressor, Family, Picture};
use halfwave::poisson::{self, Axis, Boundary, Laplacian};
use halfwave::series::{self, Basis, Keep, Removal, Series, Window};
use halfwave::textbook::{InPlace, Routine, Sign, TwoFft};
use halfwave::walkthrough::{Method, Topic, Wave, explain, walk, wave_terms};
use halfwave::{MAX_LEN, Norm, PairPlan, Plan, PlanN, next_fast_len};

const HUGE: [usize; 4] = [
    usize::MAX / 8,
    usize::MAX / 2 + 1,
    usize::MAX - 1,
    usize::MAX,
];

/// Lengths that no transform takes.
fn bad_lengths() -> impl Iterator<Item = usize> {
    [0, MAX_LEN + 2].into_iter().chain(HUGE)
}

#[test]
fn plans_refuse_extreme_lengths() {
    for n in bad_lengths() {
        for kind in support::all_kinds() {
            assert!(Plan::<f32>::new(kind, n, Norm::Ortho).is_err());
            assert!(PlanN::<f32>::new(kind, &[n, n], &[0], Norm::Ortho).is_err());
            assert!(PlanN::<f32>::new(kind, &[], &[n], Norm::Ortho).is_err());
        }
        assert!(PairPlan::<f64>::forward(n, Norm::Ortho).is_err());
        assert!(Convolution::<f64>::new(n, n, Mode::Full).is_err());
        assert!(chebyshev::points(n, Points::First, Domain::STANDARD).is_err());
        assert!(TwoFft::<f64>::new(n).is_err());
        assert!(Series::new(Basis::Sine, n).is_err());
    }
    for n in HUGE {
        for routine in [Routine::Four1(Sign::Plus), Routine::Cosft1, Routine::Sinft] {
            assert!(InPlace::<f64>::new(routine, n).is_err());
        }
        assert!(next_fast_len(n) >= n);
    }
    assert!(convolve_exact(&[i64::MIN], &[i64::MIN]).is_err());
}

#[test]
fn grids_may_be_empty_or_huge() {
    for boundary in [Boundary::Periodic, Boundary::Dirichlet, Boundary::Neumann] {
        for len in bad_lengths() {
            let axis = Axis {
                len,
                spacing: 1.0,
                boundary,
            };
            assert!(Laplacian::new(&[axis]).is_err());
            let total = poisson::total(&[0.0, 2.0], &[axis]);
            assert_eq!(total, if len == 0 { 0.0 } else { 2.0 });
        }
    }
}

#[test]
fn series_refuse_extreme_counts() {
    let x = [1.0, 2.0, 4.0];
    for basis in Basis::ALL {
        let mut series = Series::new(basis, 3).unwrap();
        for n in HUGE {
            assert!(basis.extend(&x, n).is_err());
            assert!(basis.function(3, n, 0.0, 1.0, n).is_err());
            assert!(series.curve(&x, n, 0).is_err());
            assert!(series.curve(&x, 1, n).is_err());
            assert!(basis.period(n) >= n);
            assert!(basis.wavenumber(n) >= n / 2);
        }
        assert_eq!(series::order(basis, &[], Keep::Largest), Ok(vec![]));
        assert!(series::errors(basis, &x, &[0, 1, u32::MAX]).is_err());
        assert!(series::amplitudes(basis, &[]).is_err());
    }
    assert!(series::prepare(&mut [], Removal::Trend, Window::Hann).is_err());
    assert!(series::truncate(&x, &[u32::MAX]).is_err());
    assert!(series::peaks(&[], true, usize::MAX).is_ok_and(|peaks| peaks.is_empty()));
}

#[test]
fn pictures_and_walks_refuse_extreme_sizes() {
    let picture = Picture::from_rgba(&[0; 4 * 64], 8).unwrap();
    for n in bad_lengths() {
        assert!(Picture::from_rgba(&[], n).is_err());
        assert!(Picture::from_samples(&[1.0, 2.0], n).is_err());
        assert!(Compressor::new(&picture, Family::Cosine, n).is_err());
    }
    let mut compressor = Compressor::new(&picture, Family::Cosine, 8).unwrap();
    let kept = compressor.keep(usize::MAX).unwrap();
    assert_eq!(kept.levels(), picture.levels());
    for method in [Method::Symmetry, Method::Pair, Method::HalfLength] {
        assert!(walk(method, &[], &[], &mut |_| {}).is_err());
    }
    let topics = [
        Topic::Forward(Method::Pair),
        Topic::HalfLengthInverse,
        Topic::SineTwice,
        Topic::CosineOneTwice,
        Topic::CosineTwoInverse,
        Topic::CosineTwoByButterflies,
    ];
    for topic in topics {
        for samples in [&[][..], &[1.0], &[1.0; 66]] {
            assert!(explain(topic, samples, &[]).is_err());
        }
    }
    assert!(explain(topics[0], &[1.0; 4], &[1.0; 2]).is_err());
    for (n, k) in [(0, 1), (usize::MAX, 1), (8, usize::MAX)] {
        let (sine, staggered) = (true, false);
        let wave = Wave {
            n,
            k,
            sine,
            staggered,
        };
        assert!(wave_terms(&[1.0], wave).is_err());
    }
}
