//! The kernels of the signal functions.
//!
//! A long signal goes through a kernel in pieces. The last two values of such a kernel's input are
//! a [`Step`] and a count, which js/applications/signal/pieces.ts writes before each run.

use super::arrays::{Element, copy_in};
use super::kernel::Kernel;
use crate::applications::signal::amplitude::AmplitudeSpectrum;
use crate::applications::signal::cepstrum::Cepstrum;
use crate::applications::signal::framing::{Framer, Framing, PIECE, Pad};
use crate::applications::signal::hilbert::Hilbert;
use crate::applications::signal::istft::OverlapAdd;
use crate::applications::signal::mel::{MelBands, MelFilters};
use crate::applications::signal::welch::{Average, Detrend, Scaling, Welch};
use crate::applications::signal::window::Window;
use crate::applications::signal::windowed_fft::{Output, WindowedFft};
use crate::support::error::Error;
use crate::support::number::Real;
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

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

/// The window that `encodeWindow` in js/applications/signal/window.ts describes: its index among the
/// names there and its parameter, or else −1 and its weights.
pub(super) fn decode_window(code: &[f64]) -> Window<'_> {
    use Window::*;
    match code[0] as isize {
        0 => Boxcar,
        1 => Hann,
        2 => Hamming,
        3 => Blackman,
        4 => BlackmanHarris,
        5 => FlatTop,
        6 => Bartlett,
        7 => Kaiser(code[1]),
        8 => Tukey(code[1]),
        _ => Custom(&code[1..]),
    }
}

/// Fills `result` with a window.
#[wasm_bindgen(js_name = fillWindow)]
pub fn fill_window(
    code: &Float64Array,
    symmetric: bool,
    result: &Float64Array,
) -> Result<(), Error> {
    let n = result.length() as usize;
    result.copy_from(&decode_window(&copy_in(code)?).weights(n, symmetric)?);
    Ok(())
}

/// What a kernel computes. `rows` is the most frames in one run.
enum Job<'a> {
    Amplitudes {
        len: usize,
        n: usize,
        window: Window<'a>,
    },
    Hilbert {
        n: usize,
    },
    Stft {
        framing: Framing<'a>,
        rows: usize,
        output: Output,
    },
    Mel {
        framing: Framing<'a>,
        rows: usize,
        bands: MelBands,
    },
    Istft {
        framing: Framing<'a>,
        rows: usize,
    },
    Welch(Welch<'a>),
    Cepstrum {
        mels: usize,
        count: usize,
        rows: usize,
    },
}

/// The number of settings in `Settings` of js/applications/signal/kernels.ts.
const SETTINGS: usize = 11;

impl<'a> Job<'a> {
    /// `code` is the settings, then the window.
    #[inline(never)]
    fn decode(job: usize, code: &'a [f64]) -> Self {
        let (settings, window) = code.split_first_chunk::<SETTINGS>().expect("the settings");
        let [
            size,
            hop,
            center,
            reflect,
            rows,
            count,
            choice,
            fs,
            fmin,
            fmax,
            flag,
        ] = *settings;
        let (size, hop, rows) = (size as usize, hop as usize, rows as usize);
        let (count, choice, window) = (count as usize, choice as usize, decode_window(window));
        let (center, flag) = (center > 0.0, flag > 0.0);
        let pad = if reflect > 0.0 {
            Pad::Reflect
        } else {
            Pad::Zeros
        };
        let framing = Framing {
            size,
            hop,
            window,
            center,
            pad,
        };
        match job {
            0 => Self::Amplitudes {
                len: count,
                n: size,
                window,
            },
            1 => Self::Hilbert { n: size },
            2 => {
                let output = [Output::Complex, Output::Magnitude, Output::Power][choice];
                Self::Stft {
                    framing,
                    rows,
                    output,
                }
            }
            3 => {
                let bands = MelBands {
                    fs,
                    mels: count,
                    fmin,
                    fmax,
                    htk: flag,
                };
                Self::Mel {
                    framing,
                    rows,
                    bands,
                }
            }
            4 => Self::Istft { framing, rows },
            5 => Self::Welch(Welch {
                fs,
                size,
                hop,
                window,
                detrend: [Detrend::Constant, Detrend::Linear, Detrend::None][choice],
                scaling: if flag {
                    Scaling::Spectrum
                } else {
                    Scaling::Density
                },
            }),
            _ => Self::Cepstrum {
                mels: size,
                count,
                rows,
            },
        }
    }

    fn load<T: Element>(&self) -> Result<Kernel, Error> {
        match *self {
            Self::Amplitudes { len, n, window } => {
                let mut plan = AmplitudeSpectrum::<T>::new(len, n, window)?;
                Kernel::task(n, n / 2 + 1, move |x, out| plan.run(x, out))
            }
            Self::Hilbert { n } => {
                let mut plan = Hilbert::<T>::new(n)?;
                Kernel::task(n, 2 * n, move |x, out| {
                    plan.run(x, out);
                    Ok(())
                })
            }
            Self::Stft {
                ref framing,
                rows,
                output,
            } => {
                let mut fft = WindowedFft::<T>::new(&framing.weights()?, 1.0, output)?;
                let analyse = Box::new(move |frame: &[T], row: &mut [T]| fft.run(frame, row));
                frames_kernel(framing, rows, output.len(framing.size), analyse)
            }
            Self::Mel {
                ref framing,
                rows,
                ref bands,
            } => {
                let mut filters = MelFilters::<T>::new(framing, bands)?;
                let analyse = Box::new(move |frame: &[T], row: &mut [T]| filters.run(frame, row));
                frames_kernel(framing, rows, bands.mels, analyse)
            }
            Self::Istft { ref framing, rows } => istft_kernel::<T>(framing, rows),
            Self::Welch(ref settings) => welch_kernel::<T>(settings),
            Self::Cepstrum { mels, count, rows } => cepstrum_kernel::<T>(mels, count, rows),
        }
    }
}

type Analysis<T> = Box<dyn FnMut(&[T], &mut [T]) + Send + Sync>;

/// From samples to up to `rows` frames. The count is replaced by the number written; if that is
/// `rows`, more may be waiting, and a run with no samples must fetch them.
#[inline(never)]
fn frames_kernel<T: Element>(
    framing: &Framing,
    rows: usize,
    row_len: usize,
    mut analyse: Analysis<T>,
) -> Result<Kernel, Error> {
    let mut framer = Framer::new::<T>(framing)?;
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

/// From up to `rows` frames to `rows·hop` samples.
fn istft_kernel<T: Element>(framing: &Framing, rows: usize) -> Result<Kernel, Error> {
    let mut overlap = OverlapAdd::<T>::new(framing)?;
    let (row_len, hop) = (Output::Complex.len(framing.size), framing.hop);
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

/// From samples to their power spectrum, which is written at the end.
fn welch_kernel<T: Element>(settings: &Welch) -> Result<Kernel, Error> {
    let mut average = Average::<T>::new(settings)?;
    let mut framer = Framer::new::<T>(&settings.framing())?;
    Kernel::task(PIECE + 2, settings.size / 2 + 1, move |input, output| {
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

/// Reads a mel spectrogram for its peak. After the end it takes the same pieces again, and gives
/// their coefficients.
fn cepstrum_kernel<T: Element>(mels: usize, count: usize, rows: usize) -> Result<Kernel, Error> {
    let mut cepstrum = Cepstrum::<T>::new(mels, count)?;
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

/// The kernel for a job. The jobs are in the order of js/applications/signal/kernels.ts.
#[wasm_bindgen(js_name = signalKernel)]
pub fn signal_kernel(job: usize, single: bool, code: &Float64Array) -> Result<Kernel, Error> {
    let code = copy_in(code)?;
    let job = Job::decode(job, &code);
    (if single {
        Job::load::<f32>
    } else {
        Job::load::<f64>
    })(&job)
}
