//! Every algorithm, in both precisions, at lengths small enough for Miri: `npm test -- miri`.
//! Each case checks its result, so the same file is an ordinary test without Miri.
#![cfg(not(target_arch = "wasm32"))]

mod support;

use halfwave::convolution::{Mode, convolve};
use halfwave::signal::{Framing, MelBands, Output, mel_spectrogram, stft};
use halfwave::textbook::{Sign, realft};
use halfwave::{Kind, Norm, PairPlan, PlanN, Real, Type, transform};
use support::{TYPES, inverse_of, noise, relative_error};

fn samples<T: Real>(len: usize) -> Vec<T> {
    noise(len, 1).into_iter().map(T::from_f64).collect()
}

#[track_caller]
fn assert_near<T: Real>(got: &[T], expected: &[T]) {
    let wide = |values: &[T]| values.iter().map(|x| x.to_f64()).collect::<Vec<_>>();
    assert!(relative_error(&wide(got), &wide(expected)) < 1e-5);
}

fn round_trip<T: Real>(kind: Kind, n: usize) {
    let x = samples::<T>(support::input_len(kind, n));
    let y = transform(kind, n, Norm::Ortho, &x).unwrap();
    assert_near(
        &transform(inverse_of(kind), n, Norm::Ortho, &y).unwrap(),
        &x,
    );
}

fn round_trips(kind: Kind, lengths: &[usize]) {
    for &n in lengths {
        round_trip::<f32>(kind, n);
        round_trip::<f64>(kind, n);
    }
}

/// Every radix as a first and as a later pass, four-step, scalar and Bluestein.
#[test]
fn complex() {
    let lengths = [
        1, 2, 3, 4, 8, 11, 12, 15, 16, 18, 20, 24, 28, 32, 35, 44, 49,
    ];
    round_trips(Kind::Fft, &lengths);
    round_trips(Kind::Fft, &[64, 67, 75, 121, 128, 256, 512, 11 * 13 * 4]);
}

/// The fused algorithm with even and odd numbers of rows, straight-line code and half-length. The
/// others have their own test, in `src/transforms/real/irregular.rs`.
#[test]
fn real() {
    let lengths = [1, 2, 6, 9, 15, 16, 20, 24, 30, 32, 45, 48, 64, 67, 72, 80];
    round_trips(Kind::Rfft, &lengths);
    round_trips(Kind::Rfft, &[88, 96, 105, 128, 134, 225]);
}

/// Every depth of the pruned algorithm, under both layouts.
#[test]
fn pruned() {
    for n in [256, 512, 1024] {
        round_trip::<f32>(Kind::Rfft, n);
    }
    round_trip::<f32>(Kind::Dct(Type::II), 128);
}

/// Beyond 512 rows the passes go depth first, and the last one in tiles.
#[test]
fn beyond_the_cache() {
    round_trip::<f64>(Kind::Fft, 1080);
    round_trip::<f64>(Kind::Rfft, 2160);
}

/// Under Miri, 1,024 rows are enough for the last pass to go through its buffer, in four panels.
#[test]
fn buffered_last_pass() {
    round_trip::<f64>(Kind::Rfft, 4096);
    round_trip::<f32>(Kind::Rfft, 8192);
}

/// Makhoul's reordering in a first pass of radix 4 or 8, and before one of any other radix.
#[test]
fn cosine_and_sine() {
    for kind in [Kind::Dct(Type::II), Kind::Dst(Type::II)] {
        round_trips(kind, &[1, 5, 8, 16, 20, 24, 32, 40, 48, 64, 72, 80, 96]);
    }
    for t in TYPES {
        round_trips(Kind::Dct(t), &[2, 7, 12, 81]);
        round_trips(Kind::Dst(t), &[1, 7, 12, 79]);
    }
}

fn round_trip_n<T: Real>(kind: Kind, shape: &[usize], axes: &[usize]) {
    let mut there = PlanN::<T>::new(kind, shape, axes, Norm::Ortho).unwrap();
    let mut back = PlanN::<T>::new(inverse_of(kind), shape, axes, Norm::Ortho).unwrap();
    let x = samples::<T>(there.input_len());
    let (mut z, mut y) = (x.clone(), vec![T::ZERO; there.output_len()]);
    there.run(&mut z, &mut y).unwrap();
    back.run(&mut y, &mut z).unwrap();
    assert_near(&z, &x);
}

#[test]
fn several_dimensions() {
    let kinds = [
        Kind::Fft,
        Kind::Rfft,
        Kind::Dct(Type::II),
        Kind::Dst(Type::I),
    ];
    for kind in kinds {
        for shape in [[8, 8], [3, 5], [6, 17], [5, 8]] {
            round_trip_n::<f32>(kind, &shape, &[0, 1]);
            round_trip_n::<f64>(kind, &shape, &[1, 0]);
        }
    }
}

/// A whole tile of lines and a partial one, through a real butterfly and through matrices.
#[test]
fn lines_in_lanes() {
    for (kind, n) in [(Kind::Rfft, 8), (Kind::Rfft, 5), (Kind::Dst(Type::II), 16)] {
        round_trip_n::<f32>(kind, &[33, n], &[1]);
        round_trip_n::<f64>(kind, &[17, n], &[1]);
    }
    round_trip_n::<f32>(Kind::Dct(Type::II), &[17, 24], &[1]);
    round_trip_n::<f32>(Kind::Dct(Type::IV), &[3, 17], &[0]);
}

/// The window in the first pass, the powers in the last, and the mel bands.
#[test]
fn signal_functions() {
    fn check<T: Real>(size: usize) {
        let (x, framing) = (samples::<T>(size / 2), Framing::new(size));
        let bins = stft(&x, &framing, Output::Complex).unwrap().data;
        let powers: Vec<T> = bins.chunks(2).map(|z| z[0] * z[0] + z[1] * z[1]).collect();
        assert_near(&stft(&x, &framing, Output::Power).unwrap().data, &powers);
        let magnitudes = stft(&x, &framing, Output::Magnitude).unwrap().data;
        assert_near(
            &magnitudes.iter().map(|&m| m * m).collect::<Vec<_>>(),
            &powers,
        );

        let bands = MelBands {
            mels: 5,
            ..MelBands::new(8000.0)
        };
        let mels = mel_spectrogram(&x, &framing, &bands).unwrap();
        assert!(mels.bins == 5 && mels.data.iter().all(|&power| power > T::ZERO));
    }
    for size in [64, 72, 96, 128] {
        check::<f32>(size);
    }
    check::<f64>(30);
}

#[test]
fn pairs_and_applications() {
    fn check<T: Real>() {
        let x = samples::<T>(40);
        let spectrum = transform(Kind::Rfft, 40, Norm::Backward, &x).unwrap();
        let [mut a, mut b] = [0; 2].map(|_| vec![T::ZERO; 42]);
        let mut pair = PairPlan::forward(40, Norm::Backward).unwrap();
        pair.run([&x, &x], [&mut a, &mut b]).unwrap();
        assert_near(&b, &spectrum);

        let mut impulse = vec![T::ZERO; 40];
        impulse[0] = T::from_f64(1.0);
        assert_near(&convolve(&x, &impulse, Mode::Full).unwrap()[..40], &x);

        realft(&mut impulse[..32], Sign::Plus).unwrap();
        assert_near(&impulse[..3], &[T::from_f64(1.0); 3]);
    }
    check::<f32>();
    check::<f64>();
}
