//! Bluestein's chirp-z algorithm, for lengths with a large prime factor.
//!
//! Since `2jk = j² + k² - (k - j)²`, with the chirp `c_j = e^{-iπj²/n}` the DFT is
//! `X_k = c_k·Σ_j (x_j·c_j)·c*_{k-j}`: a convolution, which can be padded to a fast length. That
//! length is the number of inputs plus the number of outputs, so real data, which has only half a
//! spectrum, saves a quarter.

use super::cyclic_convolution::{CyclicConvolution, rows_for};
use super::roots::Roots;
use super::{Algorithm, Direction};
use crate::support::buffer::Buffer;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, load_complex, load_padded, store_clipped, store_complex};
use crate::support::simd::Vector;
use bytemuck::Zeroable;

/// What the two sides of the transform hold.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sides {
    Complex,
    /// An odd number of real samples in, half a spectrum out.
    RealInput,
    /// Half a spectrum in, an odd number of real samples out.
    RealOutput,
}

pub(crate) struct Bluestein<T: Real> {
    sides: Sides,
    chirp: Buffer<Row<T>>,
    cyclic: CyclicConvolution<T>,
    work: Buffer<Row<T>>,
    /// The power of two in the scale, which is applied last. In the filter it would take small
    /// inputs down to subnormal numbers, and lose their digits.
    last_scale: T,
}

impl<T: Real> Bluestein<T> {
    #[inline(never)]
    pub fn new(n: usize, sides: Sides, direction: Direction, scale: f64) -> Result<Self, Error> {
        let lanes = lanes::<T>();
        let (inputs, outputs, scale) = match sides {
            Sides::Complex => (n, n, scale),
            Sides::RealInput => (n, n / 2 + 1, scale),
            // Each bin stands for its mirror image too.
            Sides::RealOutput => (n / 2 + 1, n, 2.0 * scale),
        };
        let rows = rows_for(inputs + outputs - 1, lanes);
        let roots = Roots::new(2 * n)?;
        let mut chirp = Buffer::<Row<T>>::zeros(n.div_ceil(lanes))?;
        let mut filter = Buffer::<Row<T>>::zeros(rows)?;
        for j in 0..n {
            let square = (j as u64).pow(2) % (2 * n as u64);
            let c = direction.apply(roots.get(square as usize));
            chirp[j / lanes].set(j % lanes, c);
            if j < outputs {
                filter[j / lanes].set(j % lanes, c.conj());
            }
            if 0 < j && j < inputs {
                let wrapped = rows * lanes - j;
                filter[wrapped / lanes].set(wrapped % lanes, c.conj());
            }
        }
        let last_scale = f64::from_bits(scale.abs().to_bits() >> 52 << 52);
        Ok(Self {
            last_scale: T::from_f64(last_scale),
            sides,
            chirp,
            cyclic: CyclicConvolution::new(filter, scale / last_scale)?,
            work: Buffer::zeros(rows)?,
        })
    }
}

impl<T: Real> Algorithm<T> for Bluestein<T> {
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        let lanes = lanes::<T>();
        if self.sides == Sides::RealOutput {
            // Bin 0 is real and has no mirror image.
            input[0] = input[0] * T::from_f64(0.5);
            input[1] = T::ZERO;
        }
        let (head, padding) = self.work.split_at_mut(self.chirp.len());
        let rows = head.iter_mut().zip(self.chirp.iter()).enumerate();
        if self.sides == Sides::RealInput {
            rows.for_each(|(j, (row, c))| *row = c.scaled(load_padded(input, j * lanes)));
        } else {
            rows.for_each(|(j, (row, &c))| *row = c * load_complex(input, j * lanes));
        }
        padding.fill(Row::<T>::zeroed());

        self.cyclic.run(&mut self.work);

        let last_scale = T::Vector::splat(self.last_scale);
        let rows = self
            .work
            .iter()
            .zip(self.chirp.iter())
            .map(|(&row, &c)| (row * c).scaled(last_scale))
            .enumerate();
        if self.sides == Sides::RealOutput {
            rows.for_each(|(k, row)| store_clipped(output, k * lanes, row.re));
        } else {
            let wanted = rows.take(output.len().div_ceil(2 * lanes));
            wanted.for_each(|(k, row)| store_complex(output, k * lanes, row));
        }
        if self.sides == Sides::RealInput {
            output[1] = T::ZERO;
        }
    }
}
