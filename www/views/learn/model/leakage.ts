/** Chapter 5: the spectra of tones that do not fit their recording. Frequencies are in Hz. */
import { computed } from "@preact/signals";
import { amplitudeSpectrum, getWindow, spectrumPeaks, sumOfProducts } from "halfwave/teaching";
import { peakOf } from "../../../common/arrays.ts";
import { learn } from "./state.ts";
import { mix, sineWave } from "./waves.ts";

/** Samples a second. */
export const RATE = 64;
export const FAINT = { hertz: 20, amplitude: 0.004 };
export const CLOSE_TONES = [5.25, 5.75];
/** The points of a spectrum's smooth curve in each Hz. */
export const FINE = 32;

const tone = (hertz: number, seconds = 1, amplitude = 1) =>
  sineWave(RATE * seconds, hertz / RATE, 0, amplitude);

/** The amplitude in each bin, once the samples are padded with zeros to `seconds`. */
const amplitudes = (
  samples: Float64Array,
  seconds: number,
  window?: "boxcar" | "hann" | "blackman",
) => amplitudeSpectrum(samples, { n: RATE * seconds, window });

export const leaking = computed(() => {
  const samples = tone(learn.cycles.value);
  const bins = amplitudes(samples, 1);
  return { samples, bins, leaks: bins.filter((amplitude) => amplitude > 1e-9).length > 1 };
});

export const windowed = computed(() => {
  const taper = learn.taper.value;
  const window = taper === "none" ? "boxcar" : taper;
  const samples = mix(tone(learn.loudTone.value), tone(FAINT.hertz, 1, FAINT.amplitude));
  const outline = getWindow(window, RATE);
  const bins = amplitudes(samples, 1, window);
  const [before, at, after] = bins.subarray(FAINT.hertz - 1);
  return {
    samples,
    faded: sumOfProducts(samples, outline).products,
    outline,
    bins,
    plain: amplitudes(samples, 1),
    /** The loud peak's width at half its height. */
    width: amplitudes(samples, FINE, window).filter((amplitude) => amplitude > 0.5).length / FINE,
    showsFaint: at > 1.3 * Math.max(before, after),
  };
});

export const padded = computed(() => {
  const recorded = learn.recorded.value;
  const seconds = recorded + learn.zeros.value;
  const samples = CLOSE_TONES.map((hertz) => tone(hertz, recorded, 0.5)).reduce(mix);
  const bins = amplitudes(samples, seconds);
  const curve = amplitudes(samples, FINE);
  const [peaks, shown] = [curve, bins].map(
    (values) => spectrumPeaks(values).filter((k) => values[k] > peakOf(values) / 2).length,
  );
  return { samples, seconds, bins, curve, peaks, shown };
});
