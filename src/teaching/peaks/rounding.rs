//! How weak a peak can be and still be real.
//!
//! The rounding error of a periodic signal is periodic too. It makes sharp lines with nothing
//! between them, which no comparison with their surroundings can tell from tones.

/// Steps to the unit: of decimal text, and of 8-, 16- and 24-bit sound, also as a mean of two channels.
const GRIDS: [f64; 12] = [
    1.0,
    10.0,
    100.0,
    128.0,
    1e3,
    1e4,
    32_767.0,
    32_768.0,
    65_536.0,
    1e5,
    1e6,
    8_388_608.0,
];
/// Samples that span fewer steps, like a square wave of 0 and 1, are taken to be exact.
const LEAST_STEPS: f64 = 64.0;
/// 120 dB, which is clear of the rounding of `f32`.
const DYNAMIC_RANGE: f64 = 1e-6;

/// The step to which all samples have been rounded, or 0.
fn step(x: &[f64]) -> f64 {
    let span = x.iter().fold(0.0_f64, |span, v| span.max((v - x[0]).abs()));
    let holds = |grid: f64| {
        x.iter()
            .all(|v| (v * grid - (v * grid).round()).abs() < 0.01)
    };
    match GRIDS.into_iter().find(|&grid| holds(grid)) {
        Some(grid) if 2.0 * span * grid >= LEAST_STEPS => 1.0 / grid,
        _ => 0.0,
    }
}

/// The least amplitude that rounding cannot explain, in the units of the `bins` of `x/scale`.
pub(super) fn least_amplitude(x: &[f64], scale: f64, bins: &[f64]) -> f64 {
    let strongest = bins.iter().fold(0.0_f64, |top, part| top.max(part.abs()));
    (0.5 * step(x) / scale)
        .max(DYNAMIC_RANGE * strongest)
        .max(16.0 * f64::EPSILON)
}
