//! Every array that it takes to see why a method works.

use super::Method::{self, *};
use super::arrays::{Arrays, Bin};
use super::{backwards, network, walk};
use crate::support::error::Error;
use crate::transforms::fft::roots::Roots;

/// What [`explain`] can explain. The reference of `halfwave/teaching` lists the arrays of each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Topic {
    /// A method of [`walk`].
    Forward(Method),
    /// `realft` back from the spectrum of the samples.
    HalfLengthInverse,
    /// `sinft` of `sinft`.
    SineTwice,
    /// `cosft1` of `cosft1`, from `N + 1` samples.
    CosineOneTwice,
    /// `cosft2` back from the transform of the samples.
    CosineTwoInverse,
    /// `cosft2` of 8 samples, by butterflies.
    CosineTwoByButterflies,
}

/// The stages of a method and the arrays between them, under the symbols of its formulas.
/// `direct` is what the result should be, and `difference` the result less that.
///
/// ```
/// use halfwave::walkthrough::{Method, Topic, explain};
///
/// let arrays = explain(Topic::Forward(Method::SineByFolding), &[0.0, 1.0, 2.0, 5.0], &[])?;
/// assert_eq!(arrays.get("p"), [0.0, 3.0, 2.0, 3.0]);
/// assert_eq!(arrays.get("q"), [0.0, -2.0, 0.0, 2.0]);
/// # Ok::<(), halfwave::Error>(())
/// ```
///
/// # Errors
/// As for [`walk`], and if the butterflies are not given 8 samples.
pub fn explain(topic: Topic, a: &[f64], b: &[f64]) -> Result<Arrays, Error> {
    let mut f = a.to_vec();
    if let (Topic::SineTwice | Topic::Forward(SineByFolding), [first, ..]) = (topic, &mut f[..]) {
        *first = 0.0;
    }
    match topic {
        Topic::Forward(method) => forward(method, &f, b),
        Topic::HalfLengthInverse => backwards::half_length(&f, &forward(HalfLength, &f, b)?),
        Topic::SineTwice => backwards::twice(SineByFolding, &f),
        Topic::CosineOneTwice => backwards::twice(CosineOneByFolding, &f),
        Topic::CosineTwoInverse => backwards::cosine_two(&f, &forward(CosineTwoByFolding, &f, b)?),
        Topic::CosineTwoByButterflies => network::butterflies(&f),
    }
}

/// The stages of [`walk`], by name.
#[inline(never)]
pub(super) fn stages(method: Method, a: &[f64], b: &[f64]) -> Result<Arrays, Error> {
    let names: &[&str] = match method {
        Symmetry => &["F", "G"],
        Pair => &["z", "Z", "A", "B", "W", "w", "C", "c"],
        HalfLength => &["h", "H", "F", "P"],
        SineByExtension | CosineOneByExtension | CosineTwoByExtension => &["g", "G", "F"],
        SineByFolding | CosineOneByFolding | CosineTwoByFolding => &["y", "Y", "F"],
        CosineTwoByReordering => &["v", "V", "F"],
    };
    let mut names = names.iter().chain(&["direct", "difference"]);
    let mut arrays = Arrays::default();
    walk(method, a, b, &mut |stage| {
        arrays.add(names.next().unwrap_or(&""), stage);
    })?;
    Ok(arrays)
}

#[inline(never)]
fn forward(method: Method, f: &[f64], b: &[f64]) -> Result<Arrays, Error> {
    let mut arrays = stages(method, f, b)?;
    let (n, half) = (f.len() / 2 * 2, f.len() / 2);
    match method {
        Pair => arrays.complex("G", n, &|arrays, k| {
            arrays.bins("B")[k] * Bin::new(0.0, 1.0)
        }),
        HalfLength => {
            let shares = [
                ("E", 1.0, Bin::new(0.5, 0.0)),
                ("O", -1.0, Bin::new(0.0, -0.5)),
            ];
            for (name, sign, factor) in shares {
                arrays.complex(name, half + 1, &|arrays, k| {
                    let bins = arrays.bins("H");
                    (bins[k % half] + bins[(half - k) % half].conj().scaled(sign)) * factor
                });
            }
            arrays.turns(half + 1, n, false)?;
            arrays.turned("T", "O");
        }
        SineByFolding => fold(&mut arrays, f, n, "p", 2.0)?,
        CosineOneByFolding => fold(&mut arrays, f, n, "q", -2.0)?,
        CosineTwoByFolding => {
            fold(&mut arrays, f, n - 1, "q", 2.0)?;
            arrays.turns(half + 1, 2 * n, false)?;
            arrays.turned("U", "Y");
        }
        CosineTwoByExtension => {
            arrays.turns(n + 1, 4 * n, false)?;
            arrays.turned("U", "G");
        }
        CosineTwoByReordering => {
            arrays.turns(half + 1, 4 * n, true)?;
            arrays.turned("U", "V");
        }
        Symmetry | SineByExtension | CosineOneByExtension => {}
    }
    Ok(arrays)
}

/// The parts `p` and `q` of `f` about `last/2`; the half sine `w`, which has its crest there; and
/// `r`, the part that it weights times `w`.
#[inline(never)]
fn fold(
    arrays: &mut Arrays,
    f: &[f64],
    last: usize,
    weighted: &str,
    height: f64,
) -> Result<(), Error> {
    let n = f.len() / 2 * 2;
    let roots = Roots::new(4 * n)?;
    arrays.parts(["p", "q"], f, last);
    arrays.real("w", f.len(), &|_, j| {
        -height * roots.get(2 * j + n - last).im
    });
    arrays.real("r", f.len(), &|arrays, j| {
        arrays.get("w")[j] * arrays.get(weighted)[j]
    });
    Ok(())
}
