//! The crate's signal functions against SciPy's and librosa's answers, which
//! tests/fixtures/recordings.py writes with the options as the package spells them.

use crate::support::relative_error;
use halfwave::Error;
use halfwave::signal::*;
use serde_json::Value;
use std::sync::LazyLock;

static FIXTURE: LazyLock<Value> =
    LazyLock::new(|| serde_json::from_str(include_str!("../fixtures/recordings.json")).unwrap());

fn numbers(list: &Value) -> Vec<f64> {
    let values = list.as_array().into_iter().flatten();
    values.filter_map(Value::as_f64).collect()
}

fn size_or(value: &Value, default: usize) -> usize {
    value.as_u64().map_or(default, |n| n as usize)
}

/// One call. A missing option is `Value::Null`.
struct Case<'a> {
    all: &'a Value,
    options: &'a Value,
    x: Vec<f64>,
    /// The numbers in the option `window`.
    weights: Vec<f64>,
}

impl Case<'_> {
    fn window(&self) -> Window<'_> {
        let window = &self.options["window"];
        match window.as_str().or(window[0].as_str()) {
            Some("boxcar") => Window::Boxcar,
            Some("hamming") => Window::Hamming,
            Some("blackman") => Window::Blackman,
            Some("kaiser") => Window::Kaiser(self.weights[0]),
            Some("tukey") => Window::Tukey(self.weights[0]),
            _ if window.is_array() => Window::Custom(&self.weights),
            _ => Window::Hann,
        }
    }

    fn frames(&self) -> ShortTime<'_> {
        let (options, size) = (self.options, size_or(&self.options["size"], 2048));
        let framing = Framing {
            size,
            hop: size_or(&options["hop"], size / 4),
            window: self.window(),
            center: options["center"] != false,
            pad: if options["pad"] == "reflect" {
                Pad::Reflect
            } else {
                Pad::Zeros
            },
        };
        ShortTime::new(framing)
            .window_length(size_or(&options["windowLength"], size))
            .padded(options["padded"] == true)
    }

    fn bands(&self) -> (MelBands, MelNorm) {
        let (options, fs) = (self.options, self.options["fs"].as_f64().unwrap());
        let bands = MelBands {
            fs,
            mels: size_or(&options["mels"], 128),
            fmin: options["fmin"].as_f64().unwrap_or(0.0),
            fmax: options["fmax"].as_f64().unwrap_or(fs / 2.0),
            htk: options["htk"] == true,
        };
        (
            bands,
            options
                .get("norm")
                .map_or(MelNorm::Slaney, |_| MelNorm::None),
        )
    }

    fn mel(&self) -> Mel {
        let ((bands, norm), power) = (self.bands(), size_or(&self.options["power"], 2));
        Mel::new(bands)
            .norm(norm)
            .summing([Output::Magnitude, Output::Power][power - 1])
    }
}

fn check(name: &str, call: impl Fn(&Case) -> Result<Vec<f64>, Error>) {
    for all in FIXTURE[name].as_array().unwrap() {
        let samples = numbers(&FIXTURE["x"]).into_iter();
        let case = Case {
            all,
            options: &all["options"],
            x: samples
                .take(size_or(&all["length"], 0))
                .map(|x| x / 64.0)
                .collect(),
            weights: numbers(&all["options"]["window"]),
        };
        let (got, expected) = (call(&case).unwrap(), numbers(&all["expected"]));
        assert_eq!(got.len(), expected.len(), "{name} {}", case.options);
        let error = relative_error(&got, &expected);
        assert!(error < 1e-13, "{name} {}: {error}", case.options);
    }
}

#[test]
fn short_time_transforms() {
    check("stft", |case| {
        let output = match case.options["output"].as_str() {
            Some("magnitude") => Output::Magnitude,
            Some("power") => Output::Power,
            _ => Output::Complex,
        };
        Ok(case.frames().stft(&case.x, output)?.data)
    });
    check("istft", |case| {
        let length = case.options["length"].as_u64().map(|n| n as usize);
        case.frames().istft(&case.x, length)
    });
}

#[test]
fn welchs_method() {
    check("welch", |case| {
        let options = case.options;
        let size = match case.window() {
            Window::Custom(weights) => weights.len(),
            _ => size_or(&options["size"], case.x.len().min(256)),
        };
        let settings = Welch {
            fs: options["fs"].as_f64().unwrap_or(1.0),
            size,
            hop: size_or(&options["hop"], size.div_ceil(2)),
            window: case.window(),
            detrend: match options["detrend"] {
                Value::Null => Detrend::Constant,
                Value::Bool(_) => Detrend::None,
                _ => Detrend::Linear,
            },
            scaling: options
                .get("scaling")
                .map_or(Scaling::Density, |_| Scaling::Spectrum),
        };
        welch_padded(&case.x, &settings, size_or(&options["n"], size))
    });
}

#[test]
fn mel_bands() {
    check("melFilters", |case| {
        let (bands, norm) = case.bands();
        mel_filters(&bands, size_or(&case.options["size"], 2048), norm)
    });
    check("melSpectrogram", |case| {
        Ok(case.frames().mel_spectrogram(&case.x, &case.mel())?.data)
    });
    check("mfcc", |case| {
        let count = size_or(&case.options["count"], 20);
        let top_db = case.options.get("topDb").map_or(Some(80.0), Value::as_f64);
        Ok(case
            .frames()
            .mfcc(&case.x, &case.mel(), count, top_db)?
            .data)
    });
}

#[test]
fn resampling() {
    check("resample", |case| {
        resample(&case.x, size_or(&case.all["n"], 0))
    });
}
