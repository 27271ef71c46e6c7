//! The complex FFT of any smooth length by the four-step algorithm, which reads the samples as a
//! matrix of `n = height·width`. It takes the lengths that the lanes do not divide, which
//! [`DecimationInTime`](super::decimation_in_time::DecimationInTime) cannot.
//!
//! 1. Transform the columns.
//! 2. Multiply bin `k` of column `j` by the twiddle factor `e^{-2πi·jk/n}`.
//! 3. Transpose.
//! 4. Transform what were the rows.
//!
//! Columns and rows go `L` at a time through a [`MixedRadix`] FFT. Spare lanes at the edges carry
//! values that do not reach the result.

use super::mixed_radix::MixedRadix;
use super::roots::Roots;
use super::{Algorithm, Direction};
use crate::support::buffer::Buffer;
use crate::support::error::Error;
use crate::support::number::Real;
use crate::support::row::{Row, lanes, load_complex, store_complex};
use crate::support::simd::{MAX_LANES, unroll};
use bytemuck::{Zeroable, cast_slice_mut};

pub(super) struct FourStep<T: Real> {
    columns: MixedRadix<T>,
    rows: MixedRadix<T>,
    inverse: bool,
    /// `L` columns, one a lane.
    strip: Buffer<Row<T>>,
    /// Bands of `L` rows of the matrix, one a lane, each band `width` long.
    bands: Buffer<Row<T>>,
    /// Laid out like `bands`, and scaled.
    twiddles: Buffer<Row<T>>,
}

impl<T: Real> FourStep<T> {
    pub fn new(n: usize, height: usize, direction: Direction, scale: f64) -> Result<Self, Error> {
        let (lanes, width) = (lanes::<T>(), n / height);
        let roots = Roots::new(n)?;
        let mut twiddles = Buffer::<Row<T>>::zeros(height.div_ceil(lanes) * width)?;
        for k in 0..height {
            for j in 0..width {
                let twiddle = direction.apply(roots.get(j * k)).scaled(scale);
                twiddles[k / lanes * width + j].set(k % lanes, twiddle);
            }
        }
        Ok(Self {
            columns: MixedRadix::new(height)?,
            rows: MixedRadix::new(width)?,
            inverse: direction == Direction::Inverse,
            strip: Buffer::zeros(height)?,
            bands: Buffer::zeros(twiddles.len())?,
            twiddles,
        })
    }
}

impl<T: Real> Algorithm<T> for FourStep<T> {
    fn run(&mut self, input: &mut [T], output: &mut [T]) {
        let (lanes, height, width) = (lanes::<T>(), self.columns.len(), self.rows.len());
        for left in (0..width).step_by(lanes) {
            for (i, row) in self.strip.iter_mut().enumerate() {
                *row = load_complex(input, i * width + left);
            }
            self.columns.forward(cast_slice_mut(&mut self.strip));
            for band in 0..height.div_ceil(lanes) {
                let mut square = [Row::<T>::zeroed(); MAX_LANES];
                unroll!(i < lanes => {
                    let k = (band * lanes + i).min(height - 1);
                    square[i] = self.strip[self.columns.signed_position(k, self.inverse)];
                });
                let square = Row::<T>::transpose(square);
                unroll!(i < lanes.min(width - left) => {
                    let at = band * width + left + i;
                    self.bands[at] = square[i] * self.twiddles[at];
                });
            }
        }
        // The last band goes first. Its spare lanes fall on bins that are yet to be written, which
        // is quicker than leaving them out.
        for band in (0..height.div_ceil(lanes)).rev() {
            let rows = &mut self.bands[band * width..][..width];
            self.rows.forward(cast_slice_mut(rows));
            for q in 0..width {
                let bins = rows[self.rows.signed_position(q, self.inverse)];
                store_complex(output, q * height + band * lanes, bins);
            }
        }
    }
}
