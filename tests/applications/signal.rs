//! The signal functions of the crate. The tests of the package compare the same code with SciPy and
//! librosa; these cover what only Rust can reach.

use halfwave::signal::*;
use halfwave::{Error, MAX_LEN};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::f64::consts::TAU;

fn samples(len: usize) -> Vec<f64> {
    (0..len)
        .map(|j| ((j * j * 7 + 3) % 31) as f64 - 15.0)
        .collect()
}

fn assert_close(got: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(got.len(), expected.len());
    for (i, (got, expected)) in got.iter().zip(expected).enumerate() {
        assert!(
            (got - expected).abs() <= tolerance,
            "{i}: {got} for {expected}"
        );
    }
}

/// The STFT by its definition, with the Hamming window.
fn direct_stft(x: &[f64], framing: &Framing) -> Vec<f64> {
    let (size, last) = (framing.size as isize, x.len() as isize - 1);
    let margin = if framing.center { size / 2 } else { 0 };
    let sample = |mut j: isize| {
        while framing.pad == Pad::Reflect && !(0..=last).contains(&j) {
            j = if last == 0 {
                0
            } else if j < 0 {
                -j
            } else {
                2 * last - j
            };
        }
        x.get(j as usize).copied().unwrap_or(0.0)
    };
    let mut bins = Vec::new();
    for start in (-margin..=last + 1 + margin - size).step_by(framing.hop) {
        for k in 0..=size / 2 {
            let (mut re, mut im) = (0.0, 0.0);
            for j in 0..size {
                let turn = TAU * j as f64 / size as f64;
                let weight = if size == 1 {
                    1.0
                } else {
                    0.54 - 0.46 * turn.cos()
                };
                re += weight * sample(start + j) * (k as f64 * turn).cos();
                im -= weight * sample(start + j) * (k as f64 * turn).sin();
            }
            bins.extend([re, im]);
        }
    }
    bins
}

fn framings() -> impl Strategy<Value = Framing<'static>> {
    (1..100_usize, 1..120_usize, any::<[bool; 2]>()).prop_map(|(size, hop, [center, reflect])| {
        Framing {
            size,
            hop,
            window: Window::Hamming,
            center,
            pad: if reflect { Pad::Reflect } else { Pad::Zeros },
        }
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1946),
        failure_persistence: None,
        ..ProptestConfig::with_cases(200)
    })]

    #[test]
    fn stft_and_its_stream_give_the_definition(framing in framings(), len in 1..200_usize, chunk in 1..50_usize) {
        let x = samples(len);
        let mut stream = StftStream::new(&framing, Output::Complex)?;
        let mut streamed = Vec::new();
        for chunk in x.chunks(chunk) {
            stream.push(chunk, |bins| streamed.extend_from_slice(bins));
        }
        stream.flush(|bins| streamed.extend_from_slice(bins));
        assert_close(&streamed, &direct_stft(&x, &framing), 1e-10);
        match stft(&x, &framing, Output::Complex) {
            Ok(frames) => assert_eq!(frames.data, streamed),
            Err(error) => assert!(streamed.is_empty() && matches!(error, Error::TooShort { .. })),
        }
    }

    #[test]
    fn istft_undoes_stft(mut framing in framings(), len in 1..200_usize) {
        (framing.center, framing.hop) = (true, framing.hop.min(framing.size.div_ceil(2)));
        let x = samples(len);
        let frames = stft(&x, &framing, Output::Complex)?;
        assert_close(&istft(&frames.data, &framing, Some(len))?, &x, 1e-12);
    }

    #[test]
    fn padded_frames_give_all_of_the_signal_back(mut framing in framings(), share in 1..=4_usize, len in 1..200_usize) {
        let window_length = (framing.size * share).div_ceil(4);
        framing.hop = framing.hop.min(window_length);
        let frames = ShortTime::new(framing).window_length(window_length).padded(true);
        let (x, mut streamed) = (samples(len), Vec::new());
        let mut stream = frames.stream(Output::Complex)?;
        stream.push(&x, |bins| streamed.extend_from_slice(bins));
        stream.flush(|bins| streamed.extend_from_slice(bins));
        assert_eq!(frames.stft(&x, Output::Complex)?.data, streamed);
        // Uncentred frames do not weigh the samples before their first window.
        let first = if framing.center { 0 } else { len.min((framing.size - window_length) / 2) };
        assert_close(&frames.istft(&streamed, None)?[first..len], &x[first..], 1e-11);
    }

    #[test]
    fn the_peaks_of_anything_are_finite(x in prop::collection::vec(-3..4_i8, 1..80), tapered: bool) {
        let x: Vec<f64> = x.into_iter().map(f64::from).collect();
        for peak in find_peaks(&x, if tapered { Window::Hann } else { Window::Boxcar }, 5)? {
            assert!(peak.frequency > 0.0 && 2.0 * peak.frequency <= x.len() as f64);
            assert!((peak.amplitude + peak.amplitude_error + peak.frequency_error).is_finite());
        }
    }
}

/// Only `f32` windows and squares inside the FFT. These sizes give the pruned FFT each depth, and
/// the fused one each kind of first pass.
#[test]
fn single_precision_agrees_with_double() -> Result<(), Error> {
    let double = samples(300);
    let single: Vec<f32> = double.iter().map(|&x| x as f32).collect();
    let compare = |got: Frames<f32>, expected: Frames<f64>| {
        let largest = expected.data.iter().fold(0.0, |a: f64, &b| a.max(b));
        let got: Vec<f64> = got.data.into_iter().map(f64::from).collect();
        assert_close(&got, &expected.data, 1e-6 * largest);
    };
    for size in [64, 72, 96, 128, 192, 256, 512, 1024, 2048] {
        let framing = Framing {
            hop: 151,
            ..Framing::new(size)
        };
        for output in [Output::Magnitude, Output::Power] {
            compare(
                stft(&single, &framing, output)?,
                stft(&double, &framing, output)?,
            );
        }
        let bands = MelBands {
            mels: 7,
            ..MelBands::new(8000.0)
        };
        compare(
            mel_spectrogram(&single, &framing, &bands)?,
            mel_spectrogram(&double, &framing, &bands)?,
        );
    }
    Ok(())
}

#[test]
fn a_tone_reads_as_it_should_everywhere() -> Result<(), Error> {
    let tone: Vec<f64> = (0..1024)
        .map(|j| 3.0 * (TAU * f64::from(j % 8) / 8.0).cos())
        .collect();
    assert_close(
        &amplitude_spectrum(&tone, 8, Window::Boxcar)?,
        &[0.0, 3.0, 0.0, 0.0, 0.0],
        1e-14,
    );
    let settings = Welch {
        scaling: Scaling::Spectrum,
        ..Welch::new(64)
    };
    assert_close(
        &welch(&tone, &settings)?[7..10],
        &[1.125, 4.5, 1.125],
        1e-13,
    );

    let (analytic, mut values) = (hilbert(&tone, 8)?, [0.0; 8]);
    magnitude(&analytic, &mut values)?;
    assert_close(&values, &[3.0; 8], 1e-14);
    phase(&analytic, &mut values)?;
    assert_close(&values[..3], &[0.0, TAU / 8.0, TAU / 4.0], 1e-14);
    power(&analytic, &mut values)?;
    decibels(&values.clone(), 0.09, 0.0, &mut values)?;
    assert_close(&values, &[20.0; 8], 1e-13);

    // One triangle from 0 to 500 Hz, 1/250 high. The tone's three bins are centred half-way up it.
    let framing = Framing {
        center: false,
        ..Framing::new(64)
    };
    let bands = MelBands {
        mels: 1,
        ..MelBands::new(1000.0)
    };
    let band = (48.0 * 48.0 + 2.0 * 24.0 * 24.0) / 500.0;
    assert_close(
        &mel_spectrogram(&tone, &framing, &bands)?.data,
        &[band; 61],
        1e-12,
    );
    assert_close(
        &mfcc(&tone, &framing, &bands, 1)?.data,
        &[10.0 * f64::log10(band); 61],
        1e-12,
    );
    assert_eq!(
        get_window::<f32>(Window::Bartlett, 3, true)?,
        [0.0, 1.0, 0.0]
    );
    Ok(())
}

#[test]
fn bad_input_is_an_error_and_never_a_panic() {
    let x = samples(100);
    let (good, bands) = (Framing::new(8), MelBands::new(8000.0));
    let sizes = [0, MAX_LEN + 1, usize::MAX];
    let windows = [
        Window::Custom(&[]),
        Window::Custom(&[f64::NAN; 8]),
        Window::Kaiser(f64::NAN),
        Window::Kaiser(701.0),
        Window::Tukey(-0.1),
    ];
    let bad = (sizes.into_iter())
        .flat_map(|n| [Framing::new(n), Framing { hop: n, ..good }])
        .chain(windows.map(|window| Framing { window, ..good }));
    for framing in bad {
        let Framing {
            size, hop, window, ..
        } = framing;
        assert!(stft(&x, &framing, Output::Power).is_err());
        assert!(StftStream::<f32>::new(&framing, Output::Complex).is_err());
        assert!(istft(&x, &framing, None).is_err());
        assert!(mfcc(&x, &framing, &bands, 5).is_err());
        assert!(
            welch(
                &x,
                &Welch {
                    hop,
                    window,
                    ..Welch::new(size)
                }
            )
            .is_err()
        );
    }
    for n in sizes {
        assert!(get_window::<f64>(Window::Hann, n, true).is_err());
        assert!(amplitude_spectrum(&x, n, Window::Hann).is_err());
        assert!(hilbert(&x, n).is_err());
        assert!(resample(&x, n).is_err());
        assert!(welch_padded(&x, &Welch::new(8), n).is_err());
        assert!(mel_filters::<f64>(&bands, n, MelNorm::None).is_err());
        let frames = ShortTime::new(good).window_length(n).padded(true);
        assert!(frames.stft(&x, Output::Power).is_err());
        assert!(frames.istft(&x, None).is_err());
        assert!(frames.stream::<f32>(Output::Power).is_err());
        assert!(mfcc(&x, &good, &bands, n).is_err());
        assert!(mel_spectrogram(&x, &good, &MelBands { mels: n, ..bands }).is_err());
    }
    for f in [-1.0, f64::NAN, f64::INFINITY] {
        for bands in [
            MelBands::new(f),
            MelBands { fmin: f, ..bands },
            MelBands { fmax: f, ..bands },
        ] {
            assert!(mel_spectrogram(&x, &good, &bands).is_err());
        }
        assert!(
            welch(
                &x,
                &Welch {
                    fs: f,
                    ..Welch::new(8)
                }
            )
            .is_err()
        );
        assert!(decibels(&[1.0], f, 0.0, &mut [0.0]).is_err());
        assert!(decibels(&[1.0], 1.0, f, &mut [0.0]).is_err());
    }
    let (frames, mel) = (ShortTime::new(good), Mel::new(bands));
    assert!(frames.mfcc(&x, &mel, 1, Some(-1.0)).is_err());
    assert!(
        frames
            .mel_spectrogram(&x, &mel.summing(Output::Complex))
            .is_err()
    );
    assert!(decibels(&[1.0], 0.0, 0.0, &mut [0.0]).is_err());
    assert!(stft::<f64>(&[], &good, Output::Power).is_err());
    assert!(amplitude_spectrum::<f64>(&[], 8, Window::Hann).is_err());
    assert!(istft::<f64>(&[], &good, None).is_err());
    assert!(istft(&x[..99], &good, None).is_err());
    assert!(istft(&x, &good, Some(usize::MAX)).is_err());
    assert!(istft(&x, &Framing { hop: 8, ..good }, None).is_err());
    assert!(magnitude(&x[..3], &mut [0.0]).is_err());
    assert!(find_peaks(&[], Window::Hann, 5).is_err());
    assert!(find_peaks(&x, Window::Hann, usize::MAX).is_err());
}
