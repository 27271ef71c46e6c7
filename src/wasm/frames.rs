//! The kernels of the signal functions that work on frames.
//!
//! A long signal goes through a kernel in pieces. The last two values of such a kernel's input are
//! a [`Step`] and a count, which js/applications/signal/pieces.ts writes before each run. `rows` is
//! the most frames in one run.

use super::arrays::{Element, copy_in, in_precision};
use super::kernel::Kernel;
use super::signal::decode_window;
use crate::applications::signal::cepstrum::Cepstrum;
use crate::applications::signal::framer::{Framer, PIECE};
use crate::applications::signal::framing::{Framing, Pad, ShortTime};
use crate::applications::signal::istft::OverlapAdd;
use crate::applications::signal::mel::{Mel, MelFilters};
use crate::applications::signal::mel_scale::{MelBands, MelNorm, mel_filters};
use crate::applications::signal::welch::{Average, Detrend, Scaling, Welch};
use crate::applications::signal::windowed_fft::{Output, WindowedFft};
use crate::support::error::Error;
use crate::support::number::Real;
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

/// A [`ShortTime`] that owns its window. The function that is given one frees it.
#[wasm_bindgen]
pub struct FrameSettings {
    /// With any window, which [`Self::get`] replaces.
    frames: ShortTime<'static>,
    window: Vec<f64>,
}

#[wasm_bindgen]
impl FrameSettings {
    /// `window` is a code for [`decode_window`].
    #[wasm_bindgen(constructor)]
    pub fn new(
        size: usize,
        hop: usize,
        window: &Float64Array,
        window_length: usize,
        center: bool,
        reflect: bool,
        padded: bool,
    ) -> Result<Self, Error> {
        let pad = if reflect { Pad::Reflect } else { Pad::Zeros };
        let framing = Framing {
            hop,
            center,
            pad,
            ..Framing::new(size)
        };
        Ok(Self {
            frames: ShortTime::new(framing)
                .window_length(window_length)
                .padded(padded),
            window: copy_in(window)?,
        })
    }
}

impl FrameSettings {
    #[inline(never)]
    fn get(&self) -> ShortTime<'_> {
        let mut frames = self.frames;
        frames.framing.window = decode_window(&self.window);
        frames
    }
}

/// Mel bands. The function that is given them frees them.
#[wasm_bindgen]
pub struct MelSettings(Mel);

#[wasm_bindgen]
impl MelSettings {
    /// See [`MelBands`] and [`MelNorm`].
    #[wasm_bindgen(constructor)]
    pub fn new(fs: f64, mels: usize, fmin: f64, fmax: f64, htk: bool, unit_area: bool) -> Self {
        let bands = MelBands {
            fs,
            mels,
            fmin,
            fmax,
            htk,
        };
        Self(Mel::new(bands).norm(if unit_area {
            MelNorm::Slaney
        } else {
            MelNorm::None
        }))
    }
}

/// In the order of `OUTPUTS` in js/applications/signal/stft.ts.
const OUTPUTS: [Output; 3] = [Output::Complex, Output::Magnitude, Output::Power];

/// What a run does with its piece.
#[derive(Clone, Copy, PartialEq)]
enum Step {
    /// Begins a new signal with it.
    First,
    /// Goes on with it.
    Next,
    /// Treats it as following the end of the signal.
    End,
}

/// The step, the count, and the room for the piece.
#[inline(never)]
fn instructions<T: Real>(input: &mut [T]) -> (Step, usize, &mut [T]) {
    let (piece, control) = input.split_at_mut(input.len() - 2);
    let step = [Step::First, Step::Next, Step::End][control[0].to_f64() as usize];
    (step, control[1].to_f64() as usize, piece)
}

/// Passes a piece of samples to the framer.
#[inline(never)]
fn feed<T: Real>(framer: &mut Framer, input: &mut [T]) -> Step {
    let (step, count, piece) = instructions(input);
    match step {
        Step::First => framer.restart(),
        Step::Next => {}
        Step::End => framer.end(),
    }
    framer.feed(&piece[..count]);
    step
}

type Analysis<T> = Box<dyn FnMut(&[T], &mut [T]) + Send + Sync>;

/// From samples to up to `rows` frames. The count is replaced by the number written; if that is
/// `rows`, more may be waiting, and a run with no samples must fetch them.
#[inline(never)]
fn frames_kernel<T: Element>(
    frames: &ShortTime,
    rows: usize,
    row_len: usize,
    mut analyse: Analysis<T>,
) -> Result<Kernel, Error> {
    let mut framer = Framer::new::<T>(frames)?;
    Kernel::task(PIECE + 2, rows * row_len, move |input, output| {
        feed(&mut framer, input);
        let mut written = 0;
        while written < rows
            && let Some(frame) = framer.next()
        {
            analyse(frame, &mut output[written * row_len..][..row_len]);
            written += 1;
        }
        input[PIECE + 1] = T::from_f64(written as f64);
        Ok(())
    })
}

/// From samples to the bins of their frames, as [`frames_kernel`] describes.
#[wasm_bindgen(js_name = stftKernel)]
pub fn stft_kernel(
    single: bool,
    frames: FrameSettings,
    rows: usize,
    output: usize,
) -> Result<Kernel, Error> {
    fn load<T: Element>(frames: &ShortTime, rows: usize, output: Output) -> Result<Kernel, Error> {
        let mut fft = WindowedFft::<T>::new(&frames.weights()?, 1.0, output)?;
        let analyse = Box::new(move |frame: &[T], row: &mut [T]| fft.run(frame, row));
        frames_kernel(frames, rows, output.len(frames.framing.size), analyse)
    }
    in_precision!(single, load(&frames.get(), rows, OUTPUTS[output]))
}

/// The same to their mel bands, which sum the magnitudes to the `power` 1 or 2.
#[wasm_bindgen(js_name = melKernel)]
pub fn mel_kernel(
    single: bool,
    frames: FrameSettings,
    rows: usize,
    bands: MelSettings,
    power: usize,
) -> Result<Kernel, Error> {
    fn load<T: Element>(frames: &ShortTime, rows: usize, mel: &Mel) -> Result<Kernel, Error> {
        let mut filters = MelFilters::<T>::new(frames, mel)?;
        let analyse = Box::new(move |frame: &[T], row: &mut [T]| filters.run(frame, row));
        frames_kernel(frames, rows, mel.bands.mels, analyse)
    }
    let summed = if power == 1 {
        Output::Magnitude
    } else {
        Output::Power
    };
    in_precision!(single, load(&frames.get(), rows, &bands.0.summing(summed)))
}

/// Fills `result` with the weights of the mel bands.
#[wasm_bindgen(js_name = fillMelFilters)]
pub fn fill_mel_filters(
    bands: MelSettings,
    size: usize,
    result: &Float64Array,
) -> Result<(), Error> {
    result.copy_from(&mel_filters(&bands.0.bands, size, bands.0.norm)?);
    Ok(())
}

/// From up to `rows` frames to `rows·hop` samples.
#[wasm_bindgen(js_name = istftKernel)]
pub fn istft_kernel(single: bool, frames: FrameSettings, rows: usize) -> Result<Kernel, Error> {
    fn load<T: Element>(frames: &ShortTime, rows: usize) -> Result<Kernel, Error> {
        let mut overlap = OverlapAdd::<T>::new(frames)?;
        let (row_len, hop) = (Output::Complex.len(frames.framing.size), frames.framing.hop);
        Kernel::task(rows * row_len + 2, rows * hop, move |input, output| {
            let (step, count, piece) = instructions(input);
            if step == Step::First {
                overlap.restart();
            }
            for row in 0..rows {
                let bins = (row < count).then(|| &mut piece[row * row_len..][..row_len]);
                overlap.step(bins, &mut output[row * hop..][..hop]);
            }
            Ok(())
        })
    }
    in_precision!(single, load(&frames.get(), rows))
}

/// From samples to their power spectrum, which is written at the end. `detrend` is an index in
/// `DETRENDS` of js/applications/signal/welch.ts.
#[wasm_bindgen(js_name = welchKernel)]
pub fn welch_kernel(
    single: bool,
    frames: FrameSettings,
    n: usize,
    fs: f64,
    detrend: usize,
    density: bool,
) -> Result<Kernel, Error> {
    fn load<T: Element>(settings: &Welch, n: usize) -> Result<Kernel, Error> {
        let mut average = Average::<T>::new(settings, n)?;
        let mut framer = Framer::new::<T>(&settings.framing())?;
        Kernel::task(PIECE + 2, n / 2 + 1, move |input, output| {
            match feed(&mut framer, input) {
                Step::First => average.restart(),
                Step::Next => {}
                Step::End => average.write(output),
            }
            while let Some(frame) = framer.next() {
                average.add(frame);
            }
            Ok(())
        })
    }
    let Framing {
        size, hop, window, ..
    } = frames.get().framing;
    let settings = Welch {
        fs,
        size,
        hop,
        window,
        detrend: [Detrend::Constant, Detrend::Linear, Detrend::None][detrend],
        scaling: if density {
            Scaling::Density
        } else {
            Scaling::Spectrum
        },
    };
    in_precision!(single, load(&settings, n))
}

/// Reads a mel spectrogram for its peak. After the end it takes the same pieces again, and gives
/// their coefficients.
#[wasm_bindgen(js_name = cepstrumKernel)]
pub fn cepstrum_kernel(
    single: bool,
    mels: usize,
    count: usize,
    rows: usize,
    top_db: Option<f64>,
) -> Result<Kernel, Error> {
    fn load<T: Element>(
        mels: usize,
        count: usize,
        rows: usize,
        top_db: Option<f64>,
    ) -> Result<Kernel, Error> {
        let mut cepstrum = Cepstrum::<T>::new(mels, count, top_db)?;
        Kernel::task(rows * mels + 2, rows * count, move |input, output| {
            let (step, len, piece) = instructions(input);
            let powers = &piece[..len * mels];
            match step {
                Step::First => cepstrum.restart(),
                Step::Next => {}
                Step::End => return cepstrum.run(powers, output),
            }
            cepstrum.find_peak(powers);
            Ok(())
        })
    }
    in_precision!(single, load(mels, count, rows, top_db))
}
