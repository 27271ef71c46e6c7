/** Convolution: a moving average by two routes, an echo, and long multiplication. */
import { computed } from "@preact/signals";
import {
  carryDigits,
  convolve,
  convolveExact,
  correlate,
  irfft,
  magnitude,
  multiplySpectra,
  rfft,
  sumOfProducts,
} from "halfwave/teaching";
import { peakOf } from "../../../common/arrays.ts";
import { seededRandom } from "./random.ts";
import { learn } from "./state.ts";
import { sineWave } from "./waves.ts";

/** The widest average of the samples fits in this length, so that no end wraps round. */
export const LENGTH = 84;
const COUNT = 72;
/** The samples in one cycle of the ripple. */
const RIPPLE_PERIOD = 7;
export const RIPPLE_BIN = LENGTH / RIPPLE_PERIOD;

/** Two hills, with a ripple on them. */
export const rippled = computed(() => {
  const hill = (j: number, middle: number, width: number) =>
    Math.exp(-(((j - middle) / width) ** 2));
  return sineWave(COUNT, 1 / RIPPLE_PERIOD, 0, 0.24).map(
    (ripple, j) => ripple + 0.6 * hill(j, 20, 8) + hill(j, 49, 9),
  );
});

export const smoothed = computed(() => {
  const width = learn.averaged.value;
  const weights = new Float64Array(width).fill(1 / width);
  const bySliding = convolve(rippled.value, weights);
  const [a, b] = [rippled.value, weights].map((values) => rfft(values, { n: LENGTH }));
  const product = multiplySpectra(a, b);
  const bySpectra = irfft(product, { n: LENGTH }).slice(0, bySliding.length);
  const amplitudes = (spectrum: Float64Array) =>
    magnitude(spectrum).map((size, k) => (size * (k === 0 ? 1 : 2)) / LENGTH);
  return {
    bySliding,
    bySpectra,
    difference: peakOf(bySliding.map((value, j) => value - bySpectra[j])),
    spectra: { samples: amplitudes(a), weights: magnitude(b), product: amplitudes(product) },
  };
});

export const CHIRP_COUNT = 60;
export const ECHO = { direct: 30, delay: 173 };

export const echoed = computed(() => {
  // Its pitch rises, so that it matches itself at one position only.
  const chirp = Float64Array.from({ length: CHIRP_COUNT }, (_, j) =>
    Math.sin(2 * Math.PI * j * (0.03 + (0.14 * j) / CHIRP_COUNT)),
  );
  const arrivals = new Float64Array(241);
  arrivals[ECHO.direct] = 1;
  arrivals[ECHO.delay] = 0.45;
  const random = seededRandom(11);
  const recording = convolve(arrivals, chirp).map((value) => value + 1.1 * (random() - 0.5));
  const perfect = sumOfProducts(chirp, chirp).total;
  const match = correlate(recording, chirp, { mode: "valid" }).map((sum) => sum / perfect);
  return { chirp, recording, match };
});

export const multiplied = computed(() => {
  const texts = [learn.firstFactor.value || "0", learn.secondFactor.value || "0"];
  const [a, b] = texts.map((text) => Array.from(text, Number));
  const sums = Array.from(convolveExact(a, b), Number);
  return {
    a,
    b,
    sums,
    exact: carryDigits(sums).join(""),
    /** What the computer's ordinary, floating-point multiplication gives. */
    rounded: String(BigInt(Number(texts[0]) * Number(texts[1]))),
  };
});
