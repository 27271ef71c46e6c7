/** Arrows, or complex numbers, as how far they reach across and up. Angles are in degrees. */
import { magnitude, multiplySpectra, phase } from "halfwave/teaching";
import { sineWave } from "./waves.ts";

export type Complex = [number, number];

export const ORIGIN: Complex = [0, 0];

export function polar(length: number, degrees: number): Complex {
  const [up, across] = sineWave(2, 0.25, degrees / 360, length);
  return [across, up];
}

export const lengthOf = (z: Complex): number => magnitude(z)[0];

/** Anticlockwise from pointing right, from 0 to 360. */
export const degreesOf = (z: Complex): number => ((phase(z)[0] * 180) / Math.PI + 360) % 360;

export const plus = (z: Complex, w: Complex): Complex => [z[0] + w[0], z[1] + w[1]];

export const times = (z: Complex, w: Complex) => [...multiplySpectra(z, w)] as Complex;

/** `first`, and then what `step` makes of each arrow in turn. */
export function chain(
  first: Complex,
  count: number,
  step: (before: Complex, index: number) => Complex,
): Complex[] {
  const tips = [first];
  for (let i = 0; i < count; i++) tips.push(step(tips[i], i));
  return tips;
}

/** The DFT's bin `k` in the making: the tips of the turned samples, laid end to end from 0. */
export const turnedSamples = (samples: Float64Array, k: number): Complex[] =>
  chain(ORIGIN, samples.length, (tip, j) =>
    plus(tip, polar(samples[j], (-360 * j * k) / samples.length)),
  );
