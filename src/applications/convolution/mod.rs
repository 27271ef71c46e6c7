//! Convolution and correlation of real signals and arrays, as in `scipy.signal`, and of integers exactly.
//!
//! ```
//! use halfwave::convolution::{Mode, convolve, correlate};
//!
//! let (a, b) = ([1.0, 2.0, 3.0], [0.0, 1.0, 0.5]);
//! assert_eq!(convolve(&a, &b, Mode::Full)?, [0.0, 1.0, 2.5, 4.0, 1.5]);
//! assert_eq!(correlate(&a, &b, Mode::Same)?, [2.0, 3.5, 3.0]);
//! # Ok::<(), halfwave::Error>(())
//! ```

mod exact;
mod integers;
mod modular;
mod overlap_add;
mod pieces;
mod plan;
mod rows;
mod sums;

use crate::support::buffer::zeros;
use crate::support::error::{Error, MAX_LEN, check_size};
use crate::support::number::Real;
pub use exact::convolve_exact;
pub(crate) use overlap_add::multiply;
pub use plan::Convolution;

/// Which part of the result to keep.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Mode {
    /// Every overlap: `a.len() + b.len() - 1` values.
    #[default]
    Full,
    /// The middle `a.len()` values.
    Same,
    /// Only where the shorter signal lies wholly within the longer.
    Valid,
}

impl Mode {
    /// The number of values that are kept, from the middle of the full result.
    fn kept(self, a_len: usize, b_len: usize) -> usize {
        match self {
            Self::Full => a_len + b_len - 1,
            Self::Same => a_len,
            Self::Valid => a_len.abs_diff(b_len) + 1,
        }
    }
}

/// How the sums are taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Method {
    /// Directly if one input has at most 32 values, and otherwise by FFT.
    #[default]
    Auto,
    /// From the definition. Each value is accurate relative to its own terms.
    Direct,
    /// By FFT. Each value is accurate relative to the whole result.
    Fft,
}

/// `c_k = Σ a_j·b_{k-j}`, as `scipy.signal.convolve`.
///
/// # Errors
/// If a signal is empty, or memory runs out. The longer may have any length, but if the full result
/// has more than [`MAX_LEN`] values, the shorter may have at most 2²².
pub fn convolve<T: Real>(a: &[T], b: &[T], mode: Mode) -> Result<Vec<T>, Error> {
    if a.len() + b.len() > MAX_LEN + 1 {
        return pieces::convolve(a, b, mode);
    }
    convolven(a, &[a.len()], b, &[b.len()], mode)
}

/// The convolution of `a` with `b` reversed, as `scipy.signal.correlate`. In the full result, lag
/// zero is at index `b.len() - 1`.
///
/// # Errors
/// As for [`convolve`].
pub fn correlate<T: Real>(a: &[T], b: &[T], mode: Mode) -> Result<Vec<T>, Error> {
    convolve(a, &reversed(b)?, mode)
}

/// [`convolve`] for flat, row-major arrays with the same number of axes.
///
/// ```
/// use halfwave::convolution::{Mode, convolven};
///
/// let sums = convolven(&[1.0, 2.0, 3.0, 4.0], &[2, 2], &[1.0, 1.0], &[2, 1], Mode::Full)?;
/// assert_eq!(sums, [1.0, 2.0, 4.0, 6.0, 3.0, 4.0]);
/// # Ok::<(), halfwave::Error>(())
/// ```
///
/// # Errors
/// As for [`Convolution::with_shapes`], and if an array does not fit its shape.
pub fn convolven<T: Real>(
    a: &[T],
    a_shape: &[usize],
    b: &[T],
    b_shape: &[usize],
    mode: Mode,
) -> Result<Vec<T>, Error> {
    let mut plan = Convolution::with_shapes(a_shape, b_shape, mode, Method::Auto)?;
    let mut output = zeros(plan.output_len())?;
    plan.run(a, b, &mut output)?;
    Ok(output)
}

/// [`convolven`] with `b` reversed along every axis.
///
/// # Errors
/// As for [`convolven`].
pub fn correlaten<T: Real>(
    a: &[T],
    a_shape: &[usize],
    b: &[T],
    b_shape: &[usize],
    mode: Mode,
) -> Result<Vec<T>, Error> {
    convolven(a, a_shape, &reversed(b)?, b_shape, mode)
}

fn reversed<T: Real>(values: &[T]) -> Result<Vec<T>, Error> {
    let mut copy = zeros(values.len())?;
    copy.copy_from_slice(values);
    copy.reverse();
    Ok(copy)
}

/// The length of the full result, if the lengths are ones to accept.
#[inline(never)]
fn full_len(a_len: usize, b_len: usize) -> Result<usize, Error> {
    check_size("a", 1, a_len)?;
    check_size("b", 1, b_len)?;
    let len = a_len + b_len - 1;
    check_size("the result", 1, len)?;
    Ok(len)
}
