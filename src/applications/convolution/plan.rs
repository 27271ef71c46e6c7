//! The plan of a convolution, which chooses between the direct sum and the FFT.

use super::overlap_add::OverlapAdd;
use super::rows::{Placed, Rows};
use super::sums::Sums;
use super::{Method, Mode, full_len};
use crate::support::debug::debug_fields;
use crate::support::error::{Error, check_length, check_size};
use crate::support::number::Real;

/// Up to this many values in the smaller input, the direct sum is the quicker.
const MOST_DIRECT: usize = 32;

/// The convolution of arrays of two shapes, ready to run many times without allocating.
///
/// A NaN or an infinity reaches only the sums that it has a part in.
///
/// ```
/// use halfwave::convolution::{Convolution, Mode};
///
/// let mut plan = Convolution::<f32>::new(4, 2, Mode::Valid)?;
/// let mut differences = vec![0.0; plan.output_len()];
/// plan.run(&[1.0, 4.0, 9.0, 16.0], &[1.0, -1.0], &mut differences)?;
/// assert_eq!(differences, [3.0, 5.0, 7.0]);
/// # Ok::<(), halfwave::Error>(())
/// ```
pub struct Convolution<T: Real> {
    pub(super) geometry: Geometry,
    fft: Option<OverlapAdd<T>>,
}

/// Where the inputs and the output lie in the full result.
pub(super) struct Geometry {
    a: Rows,
    b: Rows,
    output: Rows,
}

impl Geometry {
    #[inline(never)]
    fn new(a: &[usize], b: &[usize], mode: Mode) -> Result<Self, Error> {
        let refuse = |what| Err(Error::OutOfRange { what });
        if a.is_empty() || a.len() != b.len() {
            return refuse("the two shapes must have the same number of axes, at least 1");
        }
        let (mut full, mut output, mut count) = (Vec::new(), Vec::new(), 1_usize);
        let (mut a_covers, mut b_covers) = (true, true);
        for (&a_len, &b_len) in a.iter().zip(b) {
            let len = full_len(a_len, b_len)?;
            count = count.saturating_mul(len);
            full.push(len);
            output.push(mode.kept(a_len, b_len));
            a_covers &= a_len >= b_len;
            b_covers &= b_len >= a_len;
        }
        check_size("the result", 1, count)?;
        if mode == Mode::Valid && !a_covers && !b_covers {
            return refuse(
                "mode \"valid\" needs one array at least as large as the other on every axis",
            );
        }
        // Trailing axes of one value would only make the rows short.
        let axes = full.iter().rposition(|&len| len > 1).unwrap_or(0) + 1;
        let full = &full[..axes];
        Ok(Self {
            a: Rows::new(&a[..axes], full, false)?,
            b: Rows::new(&b[..axes], full, false)?,
            output: Rows::new(&output[..axes], full, true)?,
        })
    }

    /// Checks the lengths of the slices, and gives the places of the inputs and of the output.
    pub fn place<'a, T>(
        &'a self,
        a: &'a [T],
        b: &'a [T],
        output: &[T],
    ) -> Result<([Placed<'a, T>; 2], &'a Rows), Error> {
        check_length("a", self.a.len(), a.len())?;
        check_length("b", self.b.len(), b.len())?;
        check_length("output", self.output.len(), output.len())?;
        let inputs = [(&self.a, a), (&self.b, b)].map(|(rows, values)| Placed { rows, values });
        Ok((inputs, &self.output))
    }
}

debug_fields!(Convolution<T>, |plan| output_len: plan.output_len(), direct: plan.is_direct());

impl<T: Real> Convolution<T> {
    /// Plans for signals of `a_len` and `b_len` samples.
    ///
    /// # Errors
    /// If a signal is empty, the full result would have more than [`MAX_LEN`](crate::MAX_LEN)
    /// values, or memory runs out.
    pub fn new(a_len: usize, b_len: usize, mode: Mode) -> Result<Self, Error> {
        Self::with_shapes(&[a_len], &[b_len], mode, Method::Auto)
    }

    /// Plans for flat, row-major arrays of two shapes.
    ///
    /// # Errors
    /// As for [`new`](Self::new), if the shapes differ in their number of axes, or if in
    /// [`Mode::Valid`] neither array is at least as large as the other on every axis.
    pub fn with_shapes(
        a: &[usize],
        b: &[usize],
        mode: Mode,
        method: Method,
    ) -> Result<Self, Error> {
        let geometry = Geometry::new(a, b, mode)?;
        let direct = match method {
            Method::Auto => geometry.a.len().min(geometry.b.len()) <= MOST_DIRECT,
            _ => method == Method::Direct,
        };
        let (a_end, b_end) = (geometry.a.end(), geometry.b.end());
        let fft = (!direct).then(|| OverlapAdd::new(a_end.min(b_end), a_end + b_end - 1));
        Ok(Self {
            geometry,
            fft: fft.transpose()?,
        })
    }

    /// The length of the result.
    pub fn output_len(&self) -> usize {
        self.geometry.output.len()
    }

    /// Writes the convolution of `a` and `b`.
    ///
    /// # Errors
    /// If a slice has the wrong length.
    pub fn run(&mut self, a: &[T], b: &[T], output: &mut [T]) -> Result<(), Error> {
        let ([a, b], rows) = self.geometry.place(a, b, output)?;
        output.fill(T::ZERO);
        let mut sums = Sums {
            rows,
            values: output,
        };
        match &mut self.fft {
            Some(fft) if a.rows.end() < b.rows.end() => fft.run(b, a, &mut sums),
            Some(fft) => fft.run(a, b, &mut sums),
            None if a.values.len() < b.values.len() => sums.add_directly(b, a),
            None => sums.add_directly(a, b),
        }
        Ok(())
    }

    pub(super) fn is_direct(&self) -> bool {
        self.fft.is_none()
    }
}
