//! The 8-point cosine transform as three layers of wires.
//!
//! Each layer is an 8×8 matrix, with a row for each value that it makes. The first two are sums
//! and differences of mirror images, of all 8 values and then of the 4 sums. The third holds the
//! cosines `cos(π(2j + 1)k/16)`.

use super::Method;
use super::arrays::Arrays;
use super::explain::stages;
use crate::support::error::{Error, check_length};
use crate::transforms::fft::Direction;
use crate::transforms::fft::roots::Roots;
use crate::transforms::trig::dct_length8::DctLength8;

/// The `k` of the output at each place of the last layer.
const ORDER: [usize; 8] = [0, 4, 2, 6, 1, 3, 5, 7];

/// The weight from one place to another, in butterflies over the first `span` places.
fn butterfly(span: usize, to: usize, from: usize) -> f64 {
    if from == to && (span / 2..span).contains(&to) {
        -1.0
    } else {
        f64::from(u8::from(from == to || from + to + 1 == span))
    }
}

pub(super) fn butterflies(f: &[f64]) -> Result<Arrays, Error> {
    check_length("the samples", 8, f.len())?;
    let mut arrays = Arrays::default();
    arrays.add("f", f);
    for (wires, input, output, span) in [("first", "f", "u", 8), ("second", "u", "v", 4)] {
        arrays.real(wires, 64, &|_, i| butterfly(span, i / 8, i % 8));
        arrays.real(output, 8, &|arrays, to| {
            let weights = &arrays.get(wires)[8 * to..];
            let products = arrays.get(input).iter().zip(weights);
            products.map(|(value, weight)| value * weight).sum()
        });
    }
    let roots = Roots::new(32)?;
    arrays.real("third", 64, &|_, i| {
        let (to, from) = (i / 8, i % 8);
        // A butterfly leaves its differences in reverse order.
        let j = match (to, from) {
            (0..2, 0..2) => from,
            (2..4, 2..4) => 3 - from,
            (4.., 4..) => 7 - from,
            _ => return 0.0,
        };
        roots.get((2 * j + 1) * ORDER[to]).re
    });
    let network = DctLength8::new(Direction::Forward, 0.5, false)?;
    let result = network.apply(core::array::from_fn(|j| f[j]));
    arrays.real("order", 8, &|_, to| ORDER[to] as f64);
    arrays.real("x", 8, &|_, to| result[ORDER[to]]);
    arrays.add("F", &result);
    let summed = stages(Method::CosineTwoByFolding, f, &[])?;
    let direct = summed.get("direct");
    arrays.add("direct", direct);
    arrays.real("difference", 8, &|_, k| result[k] - direct[k]);
    Ok(arrays)
}
