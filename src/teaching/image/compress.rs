//! A picture rebuilt from its largest coefficients.

use super::basis::{Basis, Family};
use super::picture::Picture;
use crate::support::buffer::zeros;
use crate::support::debug::debug_fields;
use crate::support::error::Error;

/// A picture's coefficients in one basis, ready to be thinned out again and again.
pub struct Compressor {
    basis: Basis,
    coefficients: Vec<f32>,
    kept: Vec<f32>,
}

debug_fields!(Compressor, |compressor| coefficients: compressor.coefficients.len());

impl Compressor {
    /// Transforms the picture in squares of side `block`, which must divide its own.
    pub fn new(picture: &Picture, family: Family, block: usize) -> Result<Self, Error> {
        let mut basis = Basis::new(family, picture.side(), block)?;
        let coefficients = basis.analyse(picture)?;
        Ok(Self {
            basis,
            kept: zeros(coefficients.len())?,
            coefficients,
        })
    }

    /// The picture made by the `count` largest real coefficients, wherever they are. In an
    /// orthonormal basis no other choice of that many has a smaller squared error.
    pub fn keep(&mut self, count: usize) -> Result<Picture, Error> {
        let (least, mut ties) = cutoff(&self.coefficients, count);
        for (kept, &coefficient) in self.kept.iter_mut().zip(&self.coefficients) {
            let is_tie = size(coefficient) == least && ties > 0;
            ties -= usize::from(is_tie);
            let is_kept = size(coefficient) > least || is_tie;
            *kept = if is_kept { coefficient } else { 0.0 };
        }
        self.basis.synthesise(&self.kept)
    }

    /// The coefficients that [`keep`](Self::keep) last used, with zeros for the others.
    pub fn kept(&self) -> &[f32] {
        &self.kept
    }
}

/// An integer that orders floats by their magnitude.
fn size(value: f32) -> u32 {
    value.abs().to_bits()
}

/// The [`size`] of the `count`th largest value, and how many of that size are among those `count`.
///
/// It is found a byte at a time from the top, by counting, which takes four passes and no sort.
fn cutoff(values: &[f32], count: usize) -> (u32, usize) {
    let (mut found, mut wanted) = (0, count);
    for shift in [24, 16, 8, 0] {
        let mut counts = [0_usize; 256];
        for &value in values {
            let leading = size(value) >> shift;
            if leading >> 8 == found {
                counts[leading as usize & 255] += 1;
            }
        }
        let mut byte = 255;
        while byte > 0 && counts[byte] < wanted {
            wanted -= counts[byte];
            byte -= 1;
        }
        found = found << 8 | byte as u32;
    }
    (found, wanted)
}
