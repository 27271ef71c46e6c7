//! The methods for real data, stage by stage, for teaching.
//!
//! The stages are read from the plans that the crate itself runs. Signs and scaling are those of
//! [`textbook`](crate::textbook), and complex arrays are interleaved. [`walk`] shows the stages
//! alone. [`explain`] names them, adds the arrays that show why they work, and knows the inverses.
//!
//! ```
//! use halfwave::walkthrough::{Method, walk};
//!
//! let mut stages = Vec::new();
//! let samples = [0.0, 1.0, 2.0, 3.0];
//! walk(Method::CosineTwoByReordering, &samples, &[], &mut |stage| stages.push(stage.to_vec()))?;
//! assert_eq!(stages[0], [0.0, 2.0, 3.0, 1.0]);
//! # Ok::<(), halfwave::Error>(())
//! ```

mod arrays;
mod backwards;
mod direct;
mod explain;
mod network;
mod routes;
mod wave;

use crate::applications::textbook::{Routine, Sign};
use crate::support::error::Error;
use crate::transforms::trig::Family;
pub use arrays::Arrays;
pub use explain::{Topic, explain};
pub use wave::{Wave, wave_terms};

/// The largest `N`.
pub const MAX_POINTS: usize = 64;

/// A method, with the stages that it shows. The last of each is its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The complex FFT of real samples; the same with its second half rebuilt from the first.
    Symmetry,
    /// `a + i·b`; its FFT; `A`; `B`; `A + i·B`; its inverse; `A·B`; the circular convolution.
    Pair,
    /// The samples as complex values; their FFT; bins 0 to `N/2`; those bins packed.
    HalfLength,
    /// The odd extension; bins 0 to `N` of its FFT; `sinft`.
    SineByExtension,
    /// The auxiliary array; bins 0 to `N/2` of its FFT; `sinft`.
    SineByFolding,
    /// As for the sine, with the even extension of `N + 1` samples, to `cosft1`.
    CosineOneByExtension,
    /// As for the sine, from `N + 1` samples to `cosft1`.
    CosineOneByFolding,
    /// As for the sine, with the even extension about the half steps, to `cosft2`.
    CosineTwoByExtension,
    /// As for the sine, to `cosft2`.
    CosineTwoByFolding,
    /// The reordered samples; bins 0 to `N/2` of their FFT with a minus sign; `cosft2`.
    CosineTwoByReordering,
}

/// Receives each stage in turn.
type Show<'a> = &'a mut dyn FnMut(&[f64]);

/// Shows each stage of `method` on the samples `a`, then the direct sum for its result, and then
/// the result less that sum. Only [`Method::Pair`] reads `b`.
///
/// # Errors
/// Unless `N` is even and from 2 to [`MAX_POINTS`], and for a pair `b` is as long as `a`.
pub fn walk(
    method: Method,
    a: &[f64],
    b: &[f64],
    show: &mut dyn FnMut(&[f64]),
) -> Result<(), Error> {
    use Method::*;
    let spare = usize::from(matches!(method, CosineOneByExtension | CosineOneByFolding));
    let n = a.len().wrapping_sub(spare);
    if !(2..=MAX_POINTS).contains(&n) || n % 2 == 1 {
        return Err(Error::OutOfRange {
            what: "N must be even, from 2 to 64",
        });
    }
    let (mut result, mut sums) = ([0.0; 2 * MAX_POINTS], [0.0; 2 * MAX_POINTS]);
    let len = if method == Symmetry { 2 * n } else { a.len() };
    let (result, sums) = (&mut result[..len], &mut sums[..len]);
    match method {
        Symmetry => routes::symmetry(a, result, show),
        Pair => routes::pair(a, b, result, show),
        HalfLength => routes::textbook(Routine::Realft(Sign::Plus), a, result, show),
        SineByExtension => routes::extension(Family::Sine, &a[1..], &mut result[1..], show),
        SineByFolding => routes::textbook(Routine::Sinft, a, result, show),
        CosineOneByExtension => routes::extension(Family::Cosine, a, result, show),
        CosineOneByFolding => routes::textbook(Routine::Cosft1, a, result, show),
        CosineTwoByExtension => routes::staggered_extension(a, result, show),
        CosineTwoByFolding => routes::textbook(Routine::Cosft2(Sign::Plus), a, result, show),
        CosineTwoByReordering => routes::reordering(a, result, show),
    }?;
    show(result);
    direct::sum(method, n, a, b, sums)?;
    show(sums);
    for (value, sum) in result.iter_mut().zip(sums) {
        *value -= *sum;
    }
    show(result);
    Ok(())
}
