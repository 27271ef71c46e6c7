//! The windows of `scipy.signal.get_window`.

use crate::support::buffer::{Buffer, zeros};
use crate::support::error::{Error, check_length, check_size, require};
use crate::support::number::Real;
use crate::transforms::fft::roots::Roots;

/// The weights that taper a frame, so that its ends leak less into distant bins.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Window<'a> {
    /// 1 throughout.
    Boxcar,
    /// A raised cosine.
    Hann,
    /// A raised cosine on a pedestal, which cancels the first sidelobe.
    Hamming,
    /// Three cosine terms.
    Blackman,
    /// Four cosine terms, with sidelobes 92 dB down.
    BlackmanHarris,
    /// Five cosine terms. A tone between two bins keeps its amplitude.
    FlatTop,
    /// A triangle with zeros at its ends.
    Bartlett,
    /// The Kaiser window with this β, from 0 to 700.
    Kaiser(f64),
    /// Flat, with this fraction of its length, from 0 to 1, in two cosine tapers.
    Tukey(f64),
    /// These weights, which must be finite and as many as the frame has samples.
    Custom(&'a [f64]),
}

/// Above this, `I₀(β)` overflows.
const MOST_BETA: f64 = 700.0;

impl Window<'_> {
    /// The `a_k` of `Σ a_k·cos(2πkj/period)`, or none for a window of another form.
    pub(crate) fn cosine_terms(self) -> &'static [f64] {
        match self {
            Self::Hann => &[0.5, -0.5],
            Self::Hamming => &[0.54, -0.46],
            Self::Blackman => &[0.42, -0.5, 0.08],
            Self::BlackmanHarris => &[0.35875, -0.48829, 0.14128, -0.01168],
            Self::FlatTop => &[
                0.215_578_95,
                -0.416_631_58,
                0.277_263_158,
                -0.083_578_947,
                0.006_947_368,
            ],
            _ => &[],
        }
    }

    /// The `n` weights. A periodic window is the symmetric one of `n + 1` without its last.
    #[inline(never)]
    pub(crate) fn weights(self, n: usize, symmetric: bool) -> Result<Buffer<f64>, Error> {
        check_size("a window", 1, n)?;
        match self {
            Self::Custom(weights) => {
                check_length("window", n, weights.len())?;
                let finite = weights.iter().all(|weight| weight.is_finite());
                require(finite, "window must be finite")?;
                return rounded(weights, n);
            }
            Self::Kaiser(beta) => require(
                (0.0..=MOST_BETA).contains(&beta),
                "beta must be from 0 to 700",
            )?,
            Self::Tukey(alpha) => {
                require((0.0..=1.0).contains(&alpha), "alpha must be from 0 to 1")?;
            }
            _ => {}
        }
        let period = (n - usize::from(symmetric)).max(1);
        let roots = Roots::new(period)?;
        let peak = match self {
            Self::Kaiser(beta) => bessel_i0(beta * beta),
            _ => 1.0,
        };
        Buffer::from_fn(n, |j| {
            // From 0 at the ends to 1 in the middle.
            let rise = 2.0 * j.min(period - j) as f64 / period as f64;
            match self {
                _ if n == 1 => 1.0,
                Self::Bartlett => rise,
                Self::Kaiser(beta) => bessel_i0(beta * beta * rise * (2.0 - rise)) / peak,
                Self::Tukey(alpha) if rise < alpha => raised_cosine(rise / alpha),
                Self::Boxcar | Self::Tukey(_) => 1.0,
                _ => (self.cosine_terms().iter().enumerate())
                    .fold(0.0, |sum, (k, a)| sum + a * roots.get(k * j).re),
            }
        })
    }
}

/// The modified Bessel function `I₀(x) = Σ (x²/4)^k/k!²`, from the square of its argument.
#[inline(never)]
fn bessel_i0(square: f64) -> f64 {
    let (mut sum, mut term, mut k) = (1.0, 1.0, 0.0);
    while term > 1e-17 * sum {
        k += 1.0;
        term *= square / (4.0 * k * k);
        sum += term;
    }
    sum
}

/// `(1 − cos πt)/2` for `t` from 0 to 1, by its power series: the platform's cosine would differ
/// between machines.
fn raised_cosine(t: f64) -> f64 {
    let square = core::f64::consts::PI * core::f64::consts::PI * t * t;
    let (mut sum, mut term, mut order) = (0.0, -0.5_f64, 0.0);
    while term.abs() > 1e-17 * sum {
        order += 2.0;
        term *= -square / (order * (order - 1.0));
        sum += term;
    }
    sum
}

/// The values in the precision `T`, followed by zeros up to the length `len`.
#[inline(never)]
pub(crate) fn rounded<T: Real>(values: &[f64], len: usize) -> Result<Buffer<T>, Error> {
    let mut buffer = Buffer::zeros(len)?;
    for (slot, &value) in buffer.iter_mut().zip(values) {
        *slot = T::from_f64(value);
    }
    Ok(buffer)
}

/// `Σw` and `Σw²`, by which a window scales a tone's amplitude and the power of noise.
#[inline(never)]
pub(crate) fn gains(weights: &[f64]) -> (f64, f64) {
    // Pairwise, so that the error does not grow with the length.
    if weights.len() > 16 {
        let (left, right) = weights.split_at(weights.len() / 2);
        let (left, right) = (gains(left), gains(right));
        return (left.0 + right.0, left.1 + right.1);
    }
    (weights.iter()).fold((0.0, 0.0), |(sum, squares), w| (sum + w, squares + w * w))
}

/// The `n` weights of a window, as `scipy.signal.get_window`: periodic, for spectra, unless
/// `symmetric`, for filter design.
///
/// # Errors
/// If `n` is zero or above [`MAX_LEN`](crate::MAX_LEN), the window breaks the condition that its
/// variant states, or memory runs out.
pub fn get_window<T: Real>(window: Window, n: usize, symmetric: bool) -> Result<Vec<T>, Error> {
    let weights = window.weights(n, symmetric)?;
    let mut result = zeros(n)?;
    for (slot, &weight) in result.iter_mut().zip(weights.iter()) {
        *slot = T::from_f64(weight);
    }
    Ok(result)
}
