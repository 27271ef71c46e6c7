//! The parts of the applications that only Rust can reach. tests/js has the rest.

use halfwave::chebyshev::{self, Domain, Points};
use halfwave::convolution::{Mode, convolve, convolve_exact, correlate};
use halfwave::poisson::{self, Axis, Boundary, Laplacian};
use halfwave::{Error, MAX_LEN};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::f64::consts::PI;

fn direct(a: &[i64], b: &[i64]) -> Vec<i64> {
    let mut sums = vec![0; a.len() + b.len() - 1];
    for (i, x) in a.iter().enumerate() {
        for (j, y) in b.iter().enumerate() {
            sums[i + j] += x * y;
        }
    }
    sums
}

fn integers() -> impl Strategy<Value = Vec<i64>> {
    (0..29_u32).prop_flat_map(|bits| vec(-(1_i64 << bits)..1 << bits, 1..100))
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn exact_convolution_is_the_direct_sum(a in integers(), b in integers()) {
        prop_assert_eq!(convolve_exact(&a, &b).unwrap(), direct(&a, &b));
    }

    #[test]
    fn correlation_is_the_direct_sum(a in vec(-99..99_i64, 1..900), b in vec(-99..99_i64, 1..70)) {
        let floats = |x: &[i64]| x.iter().map(|&value| value as f64).collect::<Vec<_>>();
        let reversed: Vec<i64> = b.iter().rev().copied().collect();
        let got = correlate(&floats(&a), &floats(&b), Mode::Full).unwrap();
        let exact = floats(&direct(&a, &reversed));
        prop_assert_eq!(got.len(), exact.len());
        prop_assert!(got.iter().zip(exact).all(|(got, exact)| (got - exact).abs() < 1e-9));
    }
}

#[test]
fn heat_decays_each_mode_at_its_own_rate() {
    let (len, spacing, time) = (12, 0.5, 0.3);
    // Mode 2 of each basis, as cos(θ·(j + shift) + phase).
    for (boundary, theta, shift, phase) in [
        (Boundary::Periodic, 4.0 * PI / 12.0, 0.0, 1.0),
        (Boundary::Dirichlet, 2.0 * PI / 13.0, 1.0, -PI / 2.0),
        (Boundary::Neumann, 2.0 * PI / 11.0, 0.0, 0.0),
        (Boundary::NeumannStaggered, 2.0 * PI / 12.0, 0.5, 0.0),
    ] {
        let start: Vec<f64> = (0..len)
            .map(|j| (theta * (j as f64 + shift) + phase).cos())
            .collect();
        let mut end = vec![0.0; len];
        let mut rod = Laplacian::new(&[Axis {
            len,
            spacing,
            boundary,
        }])
        .unwrap();
        rod.diffuse(&start, time, &mut end).unwrap();
        let factor = (-(2.0 * (theta / 2.0).sin() / spacing).powi(2) * time).exp();
        assert!(
            start
                .iter()
                .zip(end)
                .all(|(start, end)| (start * factor - end).abs() < 1e-14)
        );
    }
}

#[test]
fn bad_input_is_an_error() {
    let axis = |len, spacing| Axis {
        len,
        spacing,
        boundary: Boundary::Neumann,
    };
    let solve = |axes: &[Axis]| poisson::solve(&[4.0, 0.0, 0.0], axes);
    assert_eq!(solve(&[axis(3, 1.0)]), Err(Error::Unbalanced { mean: 1.0 }));
    assert!(matches!(solve(&[]), Err(Error::OutOfRange { .. })));
    assert!(matches!(
        solve(&[axis(3, f64::NAN)]),
        Err(Error::OutOfRange { .. })
    ));
    assert!(matches!(
        solve(&[axis(1, 1.0)]),
        Err(Error::TooShort { .. })
    ));
    assert!(matches!(
        solve(&[axis(4, 1.0)]),
        Err(Error::WrongLength { .. })
    ));
    assert!(matches!(
        solve(&[axis(1 << 13, 1.0); 2]),
        Err(Error::TooLong { .. })
    ));
    assert!(matches!(
        convolve(&[1.0], &[], Mode::Same),
        Err(Error::TooShort { what: "b", .. })
    ));
    assert_eq!(convolve_exact(&[1 << 62], &[2]), Err(Error::CouldOverflow));
    assert!(Domain::new(1.0, 1.0).is_err());
    assert!(chebyshev::points(1, Points::Second, Domain::STANDARD).is_err());
}

#[test]
fn a_signal_beyond_the_limit_is_convolved_in_pieces() -> Result<(), Error> {
    let long: Vec<f32> = (0..MAX_LEN + 99).map(|j| (j % 61) as f32).collect();
    let differences = convolve(&[1.0, -1.0], &long, Mode::Valid)?;
    assert!(
        differences
            .into_iter()
            .eq(long.windows(2).map(|x| x[1] - x[0]))
    );
    assert!(convolve(&long, &long, Mode::Full).is_err());
    assert!(convolve(&long, &[], Mode::Full).is_err());
    Ok(())
}

#[test]
fn plans_are_debug() -> Result<(), Error> {
    use halfwave::{
        Kind, Norm, PairPlan, Plan, PlanN, convolution, image, series, signal, textbook,
    };
    fn is_debug<T: std::fmt::Debug>() {}
    is_debug::<(
        PlanN<f32>,
        PairPlan<f32>,
        convolution::Convolution<f32>,
        Laplacian,
    )>();
    is_debug::<(
        textbook::InPlace<f32>,
        textbook::TwoFft<f32>,
        chebyshev::Interpolation<f32>,
    )>();
    is_debug::<(signal::StftStream<f32>, signal::AmplitudeSpectrum<f32>)>();
    is_debug::<(series::Series, image::Compressor)>();
    let plan = Plan::<f32>::new(Kind::Rfft, 4, Norm::Backward)?;
    assert_eq!(
        format!("{plan:?}"),
        "Plan { input_len: 4, output_len: 6, .. }"
    );
    Ok(())
}
