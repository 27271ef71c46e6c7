//! Two real signals in one complex FFT.

use crate::support::buffer::Buffer;
use crate::support::complex::{Complex, as_complex, as_complex_mut};
use crate::support::debug::debug_fields;
use crate::support::error::{Error, check_length, check_size};
use crate::support::number::Real;
use crate::transforms::fft::{self, Boxed, Direction};
use crate::transforms::kind::Norm;
use bytemuck::{cast_slice, cast_slice_mut};

type Observer<'a, T> = &'a mut dyn FnMut(&[T]);

/// The real FFTs of two signals of one length, or their inverses, from the one complex FFT of
/// `a + i·b`.
///
/// The two share their rounding errors, so each is first scaled by a power of two to about unit
/// size. Each result is then accurate relative to its own size. A signal that is all zero, or not
/// finite, does not touch the other.
///
/// ```
/// use halfwave::{Norm, PairPlan};
///
/// let mut plan = PairPlan::forward(2, Norm::Backward)?;
/// let (mut a, mut b) = ([0.0; 4], [0.0; 4]);
/// plan.run([&[3.0, 1.0], &[5.0, 2.0]], [&mut a, &mut b])?;
/// assert_eq!((a, b), ([4.0, 0.0, 2.0, 0.0], [7.0, 0.0, 3.0, 0.0]));
/// # Ok::<(), halfwave::Error>(())
/// ```
pub struct PairPlan<T: Real> {
    fft: Boxed<T>,
    direction: Direction,
    before: Buffer<Complex<T>>,
    after: Buffer<Complex<T>>,
}

debug_fields!(PairPlan<T>, |plan| input_len: plan.input_len(), output_len: plan.output_len());

impl<T: Real> PairPlan<T> {
    /// Plans `rfft` of two signals of `n` samples.
    pub fn forward(n: usize, norm: Norm) -> Result<Self, Error> {
        Self::new(n, Direction::Forward, norm)
    }

    /// Plans `irfft` to two signals of `n` samples.
    pub fn inverse(n: usize, norm: Norm) -> Result<Self, Error> {
        Self::new(n, Direction::Inverse, norm)
    }

    pub(crate) fn new(n: usize, direction: Direction, norm: Norm) -> Result<Self, Error> {
        Self::with_exponent(n, direction, direction, norm.scale(direction, n))
    }

    /// A plan whose FFT has the sign of `exponent`. The formulas hold for either.
    #[inline(never)]
    pub(crate) fn with_exponent(
        n: usize,
        direction: Direction,
        exponent: Direction,
        scale: f64,
    ) -> Result<Self, Error> {
        check_size("a transform", 1, n)?;
        Ok(Self {
            fft: fft::plan(n, exponent, scale)?,
            direction,
            before: Buffer::zeros(n)?,
            after: Buffer::zeros(n)?,
        })
    }

    /// The length of each input.
    pub fn input_len(&self) -> usize {
        self.side_len(self.direction == Direction::Inverse)
    }

    /// The length of each output.
    pub fn output_len(&self) -> usize {
        self.side_len(self.direction == Direction::Forward)
    }

    fn side_len(&self, is_spectrum: bool) -> usize {
        let n = self.before.len();
        if is_spectrum { 2 * (n / 2 + 1) } else { n }
    }

    /// Transforms both inputs into their outputs.
    pub fn run(&mut self, inputs: [&[T]; 2], outputs: [&mut [T]; 2]) -> Result<(), Error> {
        self.run_with(inputs, outputs, None)
    }

    /// Shows the packed array and then its FFT. The signals are packed as they are, not scaled.
    pub(crate) fn run_observed(
        &mut self,
        inputs: [&[T]; 2],
        outputs: [&mut [T]; 2],
        observe: Observer<T>,
    ) -> Result<(), Error> {
        self.run_with(inputs, outputs, Some(observe))
    }

    #[inline(never)]
    fn run_with(
        &mut self,
        inputs: [&[T]; 2],
        outputs: [&mut [T]; 2],
        mut observe: Option<Observer<T>>,
    ) -> Result<(), Error> {
        let scaled = observe.is_none();
        let mut show = |values: &[Complex<T>]| {
            if let Some(observe) = &mut observe {
                observe(cast_slice(values));
            }
        };
        for (input, output) in inputs.iter().zip(&outputs) {
            check_length("each input", self.input_len(), input.len())?;
            check_length("each output", self.output_len(), output.len())?;
        }
        let sizes = inputs.map(|input| if scaled { self.size(input) } else { 1.0 });
        let together = sizes.iter().all(|size| size.is_finite());
        for (which, output) in outputs.into_iter().enumerate() {
            if which == 0 || !together {
                self.before.fill(Complex::new(T::ZERO, T::ZERO));
                for packed in (0..2).filter(|&packed| together || packed == which) {
                    self.add(inputs[packed], packed, sizes[packed]);
                }
                show(&self.before);
                self.fft.run(
                    cast_slice_mut(&mut self.before),
                    cast_slice_mut(&mut self.after),
                );
                show(&self.after);
            }
            self.extract(output, which, sizes[which]);
        }
        Ok(())
    }

    /// Whether a value of an input takes part. The inverse ignores imaginary parts that symmetry
    /// makes zero: those of bin 0 and bin `n/2`.
    fn counts(&self, index: usize) -> bool {
        self.direction == Direction::Forward
            || (index != 1 && index != self.before.len() + 1)
            || index.is_multiple_of(2)
    }

    /// A power of two near the L2 norm; zero if all is zero, and not finite if some value is not.
    #[inline(never)]
    fn size(&self, input: &[T]) -> f64 {
        let values = || {
            let counted = input
                .iter()
                .enumerate()
                .filter(|&(index, _)| self.counts(index));
            counted.map(|(_, value)| value.to_f64().abs())
        };
        // The bits of a non-negative float are ordered as it is, with NaN last.
        let peak = f64::from_bits(values().map(f64::to_bits).max().unwrap_or(0));
        if peak == 0.0 || !peak.is_finite() {
            return peak;
        }
        let norm = peak
            * values()
                .map(|value| (value / peak).powi(2))
                .sum::<f64>()
                .sqrt();
        // Keep the exponent of √2·norm, within the range where the reciprocal is exact too.
        let centred = (norm * core::f64::consts::SQRT_2).clamp(f64::MIN_POSITIVE, 1e307);
        f64::from_bits(centred.to_bits() >> 52 << 52)
    }

    /// Adds an input to the packed array, as its real part (0) or its imaginary part (1).
    #[inline(never)]
    fn add(&mut self, input: &[T], which: usize, size: f64) {
        let (n, factor) = (
            self.before.len(),
            if size.is_normal() { 1.0 / size } else { 1.0 },
        );
        for j in 0..n {
            let z = if self.direction == Direction::Forward {
                Complex::new(input[j], T::ZERO)
            } else {
                let k = j.min(n - j);
                let bin = as_complex(input)[k];
                let im = if self.counts(2 * k + 1) {
                    bin.im
                } else {
                    T::ZERO
                };
                Complex::new(bin.re, if k == j { im } else { -im })
            };
            let z = rescale(z, factor);
            self.before[j] = if which == 0 {
                self.before[j] + z
            } else {
                self.before[j] - z.rotated()
            };
        }
    }

    /// Forward, `A_k = (Z_k + Z*_{n-k})/2` and `B_k = (Z_k - Z*_{n-k})/2i`. Inverse, the real and
    /// the imaginary part.
    #[inline(never)]
    fn extract(&self, output: &mut [T], which: usize, size: f64) {
        let (n, factor) = (self.after.len(), if size.is_normal() { size } else { 1.0 });
        let part = |j: usize| {
            if which == 0 {
                self.after[j]
            } else {
                self.after[j].rotated()
            }
        };
        if size == 0.0 {
            output.fill(T::ZERO);
        } else if self.direction == Direction::Forward {
            for (k, bin) in as_complex_mut(output).iter_mut().enumerate() {
                let mirror = if k == 0 { 0 } else { n - k };
                *bin = rescale(part(k) + part(mirror).conj(), factor / 2.0);
            }
        } else {
            for (j, sample) in output.iter_mut().enumerate() {
                *sample = rescale(part(j), factor).re;
            }
        }
    }
}

/// The product is taken in f64, since the factor may be outside the range of f32.
fn rescale<T: Real>(z: Complex<T>, factor: f64) -> Complex<T> {
    Complex::new(z.re.to_f64(), z.im.to_f64())
        .scaled(factor)
        .rounded()
}
