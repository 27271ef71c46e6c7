//! Convolution of a signal that is too long for one plan, by overlap-save. With `m` values in the
//! shorter signal, value `k` of the result depends only on values `k - m + 1` to `k` of the longer.
//! So each piece of the result is part of the convolution of one slice.

use super::{Mode, convolven};
use crate::support::buffer::zeros;
use crate::support::error::{Error, MAX_LEN, check_size, require};
use crate::support::number::Real;

/// A piece is this many times as long as the shorter signal, within these bounds.
/// js/applications/convolution/pieces.ts has the same numbers.
const PIECE_FACTOR: usize = 8;
const LEAST_PIECE: usize = 1 << 18;
const MOST_PIECE: usize = MAX_LEN / 2;

pub(super) fn convolve<T: Real>(a: &[T], b: &[T], mode: Mode) -> Result<Vec<T>, Error> {
    check_size("each signal", 1, a.len().min(b.len()))?;
    let (long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
    let m = short.len();
    require(
        m <= MAX_LEN / 4,
        "for a result of more than 2^24 values, the shorter signal must have at most 2^22",
    )?;
    let mut result = zeros(mode.kept(a.len(), b.len()))?;
    let first = (long.len() + m - 1 - result.len()) / 2;
    let step = (PIECE_FACTOR * m).clamp(LEAST_PIECE, MOST_PIECE);
    for (start, piece) in (first..).step_by(step).zip(result.chunks_mut(step)) {
        let from = start.saturating_sub(m - 1);
        let slice = &long[from..long.len().min(start + piece.len())];
        let full = convolven(slice, &[slice.len()], short, &[m], Mode::Full)?;
        piece.copy_from_slice(&full[start - from..][..piece.len()]);
    }
    Ok(result)
}
