//! The fundamental of peaks that are harmonics. It need not be a peak itself.
//!
//! Each whole fraction f₀ of the strongest peak's frequency is tried. A peak would lie within d of a
//! multiple of f₀ by chance 2d/f₀ of the time, so one that does is `ln(f₀/2d)` of evidence. That
//! favours the highest f₀ that fits.

use super::Peak;

/// The strongest peak is at most this harmonic.
const HIGHEST_HARMONIC: u8 = 20;
/// Odds of about 50 to 1.
const LEAST_EVIDENCE: f64 = 4.0;

/// The frequency of which the first peak, and at least two thirds of those within 40 dB of it, are
/// multiples, and an estimate of its standard deviation.
pub fn fundamental(peaks: &[Peak]) -> Option<(f64, f64)> {
    let (first, others) = peaks.split_first()?;
    let (mut best, mut most_evidence) = (None, LEAST_EVIDENCE);
    for number in (1..=HIGHEST_HARMONIC).map(f64::from) {
        // Each matching peak refines a weighted mean, whose standard deviation is `spread`.
        let (mut f0, mut spread) = (first.frequency / number, first.frequency_error / number);
        let (mut evidence, mut votes) = (-number.ln(), 1);
        // A high harmonic with none beside it would be a coincidence. The even ones may be missing.
        let mut has_neighbour = number == 1.0;
        for peak in others
            .iter()
            .filter(|peak| peak.amplitude > first.amplitude / 100.0)
        {
            let harmonic = (peak.frequency / f0).round().max(1.0);
            // The partials of a string are a little sharp.
            let slack = peak.frequency * if peak.steady { 5e-4 } else { 3e-3 };
            let error = peak.frequency_error.hypot(harmonic * spread);
            let (miss, tolerance) = ((peak.frequency - harmonic * f0).abs(), 2.0 * error + slack);
            // So vague a peak, or one so near the first, would fit any fundamental.
            if tolerance > f0 / 3.0 || (harmonic == number && miss <= tolerance) {
                continue;
            } else if miss > tolerance {
                (evidence, votes) = (evidence - 1.0, votes - 2);
                continue;
            }
            f0 += (peak.frequency / harmonic - f0) * (harmonic * spread / error).powi(2);
            spread *= peak.frequency_error / error;
            evidence += (f0 / (2.0 * miss.max(tolerance / 6.0))).ln();
            votes += 1;
            has_neighbour |= (harmonic - number).abs() <= 1.0 + number % 2.0;
        }
        if has_neighbour && votes >= 0 && evidence > most_evidence {
            (best, most_evidence) = (Some((f0, spread)), evidence);
        }
    }
    best
}
