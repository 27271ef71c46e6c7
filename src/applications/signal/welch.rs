//! Welch's estimate of the power spectrum (1967): the mean of the periodograms of overlapping
//! windowed frames, as `scipy.signal.welch`.

use super::framer::Framer;
use super::framing::{Framing, Pad, ShortTime};
use super::window::{Window, gains, rounded};
use super::windowed_fft::{Output, WindowedFft};
use crate::support::buffer::{Buffer, zeros};
use crate::support::error::{Error, check_size, require};
use crate::support::number::Real;

/// What is subtracted from each frame before its window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Detrend {
    /// Its mean.
    #[default]
    Constant,
    /// Its least-squares straight line.
    Linear,
    /// Nothing.
    None,
}

/// The unit of a power spectrum, for samples in volts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scaling {
    /// V²/Hz, in which the level of noise does not depend on the frame.
    #[default]
    Density,
    /// V², in which a tone of amplitude A on a bin reads A²/2.
    Spectrum,
}

/// The settings of [`welch()`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Welch<'a> {
    /// The sampling rate. Bin `k` is at the frequency `k·fs/size`.
    pub fs: f64,
    /// The samples in a frame.
    pub size: usize,
    /// The samples from one frame to the next.
    pub hop: usize,
    /// The periodic window on each frame.
    pub window: Window<'a>,
    /// What is subtracted from each frame.
    pub detrend: Detrend,
    /// The unit of the result.
    pub scaling: Scaling,
}

impl<'a> Welch<'a> {
    /// SciPy's defaults: the density at a rate of 1, from half-overlapping Hann frames less their means.
    pub fn new(size: usize) -> Self {
        Self {
            fs: 1.0,
            size,
            hop: size.div_ceil(2),
            window: Window::Hann,
            detrend: Detrend::Constant,
            scaling: Scaling::Density,
        }
    }

    pub(crate) fn framing(&self) -> ShortTime<'a> {
        ShortTime::new(Framing {
            size: self.size,
            hop: self.hop,
            window: self.window,
            center: false,
            pad: Pad::Zeros,
        })
    }

    /// The window, padded with zeros to `n`, and the factor on the amplitudes that gives the powers their unit.
    #[inline(never)]
    fn weights(&self, n: usize) -> Result<(Buffer<f64>, f64), Error> {
        check_rate(self.fs)?;
        let weights = self.framing().weights()?;
        require(n >= self.size, "n must be at least size")?;
        check_size("a transform", 1, n)?;
        let (sum, squares) = gains(&weights);
        let scale = match self.scaling {
            Scaling::Density => 1.0 / squares.sqrt(),
            Scaling::Spectrum => 1.0 / sum,
        };
        require(scale.is_finite(), "window must not sum to zero")?;
        Ok((rounded(&weights, n)?, scale))
    }
}

pub(super) fn check_rate(fs: f64) -> Result<(), Error> {
    require(fs > 0.0 && fs.is_finite(), "fs must be positive and finite")
}

/// The running mean of periodograms. The sums are in `f64`, so that a long signal costs no digits.
pub(crate) struct Average<T: Real> {
    fft: WindowedFft<T>,
    detrend: Detrend,
    /// The rate, for a density, and else 1.
    divisor: f64,
    /// A frame, and then its padding.
    detrended: Buffer<T>,
    powers: Buffer<T>,
    sums: Buffer<f64>,
    frames: f64,
}

impl<T: Real> Average<T> {
    pub fn new(settings: &Welch, n: usize) -> Result<Self, Error> {
        let ((weights, scale), bins) = (settings.weights(n)?, n / 2 + 1);
        Ok(Self {
            fft: WindowedFft::new(&weights, scale, Output::Power)?,
            detrend: settings.detrend,
            divisor: match settings.scaling {
                Scaling::Density => settings.fs,
                Scaling::Spectrum => 1.0,
            },
            detrended: Buffer::zeros(n)?,
            powers: Buffer::zeros(bins)?,
            sums: Buffer::zeros(bins)?,
            frames: 0.0,
        })
    }

    /// Forgets the frames so far.
    #[cfg(all(target_arch = "wasm32", feature = "bindings"))]
    pub fn restart(&mut self) {
        self.sums.fill(0.0);
        self.frames = 0.0;
    }

    pub fn add(&mut self, frame: &[T]) {
        if self.detrend == Detrend::None && frame.len() == self.detrended.len() {
            self.fft.run(frame, &mut self.powers);
        } else {
            let samples = &mut self.detrended[..frame.len()];
            match self.detrend {
                Detrend::None => samples.copy_from_slice(frame),
                detrend => subtract_trend(frame, detrend == Detrend::Linear, samples),
            }
            self.fft.run(&self.detrended, &mut self.powers);
        }
        for (sum, power) in self.sums.iter_mut().zip(self.powers.iter()) {
            *sum += power.to_f64();
        }
        self.frames += 1.0;
    }

    /// Writes the one-sided mean, in which a bin also has the power of its mirror image.
    pub fn write(&self, out: &mut [T]) {
        let (size, scale) = (self.detrended.len(), 1.0 / (self.frames * self.divisor));
        for (k, (out, sum)) in out.iter_mut().zip(self.sums.iter()).enumerate() {
            let copies = if k == 0 || 2 * k == size { 1.0 } else { 2.0 };
            *out = T::from_f64(copies * scale * sum);
        }
    }
}

/// Writes `frame` less its mean, and if `linear` less its least-squares slope.
#[inline(never)]
pub(crate) fn subtract_trend<T: Real>(frame: &[T], linear: bool, out: &mut [T]) {
    // Measured from the first sample, a large offset costs no digits and a constant leaves 0.
    let (len, origin) = (frame.len() as f64, frame[0].to_f64());
    let first = (1.0 - len) / 2.0;
    let (mut sum, mut moment, mut t) = (0.0, 0.0, first);
    for sample in frame {
        sum += sample.to_f64() - origin;
        moment += (sample.to_f64() - origin) * t;
        t += 1.0;
    }
    let slope = if linear && len > 1.0 {
        moment / (len * (len * len - 1.0) / 12.0)
    } else {
        0.0
    };
    let (mean, mut t) = (sum / len, first);
    for (out, sample) in out.iter_mut().zip(frame) {
        *out = T::from_f64((sample.to_f64() - origin) - (mean + slope * t));
        t += 1.0;
    }
}

/// The one-sided power spectrum of `x` in `size/2 + 1` bins, as `scipy.signal.welch`.
///
/// # Errors
/// If `fs`, the size, the hop or the window is not valid, `x` is shorter than a frame, or memory
/// runs out.
pub fn welch<T: Real>(x: &[T], settings: &Welch) -> Result<Vec<T>, Error> {
    welch_padded(x, settings, settings.size)
}

/// [`welch()`] with each frame padded with zeros to `n` samples, SciPy's `nfft`. There are
/// `n/2 + 1` bins, and bin `k` is at the frequency `k·fs/n`.
///
/// # Errors
/// As for [`welch()`], and if `n` is below the size or above [`MAX_LEN`](crate::MAX_LEN).
pub fn welch_padded<T: Real>(x: &[T], settings: &Welch, n: usize) -> Result<Vec<T>, Error> {
    let (mut average, framing) = (Average::new(settings, n)?, settings.framing());
    framing.count(x.len())?;
    Framer::new::<T>(&framing)?.push(x, &mut |frame| average.add(frame));
    let mut powers = zeros(n / 2 + 1)?;
    average.write(&mut powers);
    Ok(powers)
}
