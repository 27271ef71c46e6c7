//! The named arrays of an explanation, and the operations that several methods share.

use crate::support::complex::{Complex, as_complex};
use crate::support::error::Error;
use crate::transforms::fft::roots::Roots;

pub(super) type Bin = Complex<f64>;

/// Arrays by name. Complex ones are interleaved.
#[derive(Clone, Debug, Default)]
pub struct Arrays(Vec<(&'static str, Vec<f64>)>);

impl Arrays {
    /// The array of this name, which is empty if there is none.
    #[inline(never)]
    pub fn get(&self, name: &str) -> &[f64] {
        let found = self.iter().find(|(known, _)| *known == name);
        found.map_or(&[], |(_, values)| values)
    }

    /// Every name with its array.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &[f64])> {
        self.0.iter().map(|(name, values)| (*name, &values[..]))
    }

    pub(super) fn bins(&self, name: &str) -> &[Bin] {
        as_complex(self.get(name))
    }

    #[inline(never)]
    pub(super) fn add(&mut self, name: &'static str, values: &[f64]) {
        self.0.push((name, values.to_vec()));
    }

    /// Adds `count` real values, each made from its index and the arrays so far.
    #[inline(never)]
    pub(super) fn real(
        &mut self,
        name: &'static str,
        count: usize,
        at: &dyn Fn(&Self, usize) -> f64,
    ) {
        let values = (0..count).map(|j| at(self, j)).collect();
        self.0.push((name, values));
    }

    /// As [`real`](Self::real), for complex values.
    #[inline(never)]
    pub(super) fn complex(
        &mut self,
        name: &'static str,
        count: usize,
        at: &dyn Fn(&Self, usize) -> Bin,
    ) {
        self.real(name, 2 * count, &|arrays, i| {
            let Complex { re, im } = at(arrays, i / 2);
            if i % 2 == 0 { re } else { im }
        });
    }

    /// Adds `t_k = e^{2πik/period}` for `count` values of `k`, or with `clockwise` its conjugate.
    #[inline(never)]
    pub(super) fn turns(
        &mut self,
        count: usize,
        period: usize,
        clockwise: bool,
    ) -> Result<(), Error> {
        let roots = Roots::new(period)?;
        self.complex("t", count, &|_, k| {
            roots.get(if clockwise { k } else { period - k })
        });
        Ok(())
    }

    /// Adds the product of `t` and the array called `from`.
    #[inline(never)]
    pub(super) fn turned(&mut self, name: &'static str, from: &str) {
        self.complex(name, self.bins("t").len(), &|arrays, k| {
            arrays.bins("t")[k] * arrays.bins(from)[k]
        });
    }

    /// Adds the symmetric and the antisymmetric part of `values`, where the mirror image of index
    /// `j` is `last - j`. An image beyond the end counts as zero.
    #[inline(never)]
    pub(super) fn parts(&mut self, names: [&'static str; 2], values: &[f64], last: usize) {
        for (name, sign) in names.into_iter().zip([1.0, -1.0]) {
            self.real(name, values.len(), &|_, j| {
                (values[j] + sign * values.get(last - j).unwrap_or(&0.0)) / 2.0
            });
        }
    }
}
