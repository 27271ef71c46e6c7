/** Chapter 4: a tone, its samples, and the tone that those samples play. */
import { computed } from "@preact/signals";
import {
  seriesAmplitudes,
  seriesCoefficients,
  seriesCurve,
  spectrumPeaks,
} from "halfwave/teaching";
import type { Sound } from "../../../common/sound/Player.ts";
import { learn } from "./state.ts";
import { sineWave } from "./waves.ts";

export const RATE = 2000;
export const NYQUIST = RATE / 2;
/** Every multiple of 10 Hz has whole cycles in this many samples. */
const COUNT = 200;
/** The points of a smooth curve from one sample to the next. */
export const DENSITY = 24;

/** A cosine, since the samples of a sine at the Nyquist frequency are all zero. */
const toneAt = (count: number, rate: number) => sineWave(count, learn.tone.value / rate, 0.25);

export const sampled = computed(() => {
  const samples = toneAt(COUNT, RATE);
  const coefficients = seriesCoefficients("fourier", samples);
  const [peak] = spectrumPeaks(seriesAmplitudes("fourier", coefficients), { count: 1 });
  return {
    samples,
    tone: toneAt(COUNT * DENSITY, RATE * DENSITY),
    /** The slowest curve through the samples. */
    played: seriesCurve("fourier", coefficients, { density: DENSITY, margin: 1 }).slice(
      DENSITY,
      DENSITY * (COUNT + 1),
    ),
    heard: (peak * RATE) / COUNT,
  };
});

/** Three seconds of a curve, since the player dips each time that a recording repeats. */
export function soundOf(curve: Float64Array): Sound {
  const values = new Float64Array(30 * curve.length);
  for (let at = 0; at < values.length; at += curve.length) values.set(curve, at);
  return { values, offset: 0, scale: 1.5, rate: RATE * DENSITY };
}
