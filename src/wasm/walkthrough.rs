//! The stages of the methods for real data, for `halfwave/teaching`.

use super::arrays::copy_in;
use crate::support::error::Error;
use crate::teaching::walkthrough::Method::{self, *};
use crate::teaching::walkthrough::{self, Arrays, Topic, Wave};
use js_sys::{Array, Float64Array};
use wasm_bindgen::prelude::*;

/// In the order of js/teaching/walkthrough.ts.
const METHODS: [Method; 10] = [
    Symmetry,
    Pair,
    HalfLength,
    SineByExtension,
    SineByFolding,
    CosineOneByExtension,
    CosineOneByFolding,
    CosineTwoByExtension,
    CosineTwoByFolding,
    CosineTwoByReordering,
];

/// Pushes each stage on to `stages`.
#[wasm_bindgen]
pub fn walk(
    method: usize,
    a: &Float64Array,
    b: &Float64Array,
    stages: &Array,
) -> Result<(), Error> {
    walkthrough::walk(METHODS[method], &copy_in(a)?, &copy_in(b)?, &mut |stage| {
        stages.push(&Float64Array::from(stage));
    })
}

/// Pushes a pair of each name and its array on to `named`.
#[inline(never)]
fn push_all(arrays: &Arrays, named: &Array) {
    for (name, values) in arrays.iter() {
        named.push(&Array::of2(&name.into(), &Float64Array::from(values)));
    }
}

/// See [`walkthrough::explain`]. The other topics are numbered after the methods.
#[wasm_bindgen]
pub fn explain(
    topic: usize,
    a: &Float64Array,
    b: &Float64Array,
    named: &Array,
) -> Result<(), Error> {
    let topic = match topic.checked_sub(METHODS.len()) {
        None => Topic::Forward(METHODS[topic]),
        Some(0) => Topic::HalfLengthInverse,
        Some(1) => Topic::SineTwice,
        Some(2) => Topic::CosineOneTwice,
        Some(3) => Topic::CosineTwoInverse,
        Some(_) => Topic::CosineTwoByButterflies,
    };
    walkthrough::explain(topic, &copy_in(a)?, &copy_in(b)?).map(|arrays| push_all(&arrays, named))
}

/// See [`walkthrough::wave_terms`].
#[wasm_bindgen(js_name = waveTerms)]
pub fn wave_terms(
    values: &Float64Array,
    n: usize,
    k: usize,
    sine: bool,
    staggered: bool,
    named: &Array,
) -> Result<(), Error> {
    let wave = Wave {
        n,
        k,
        sine,
        staggered,
    };
    walkthrough::wave_terms(&copy_in(values)?, wave).map(|arrays| push_all(&arrays, named))
}
