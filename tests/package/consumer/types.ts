import {
  type ConvolveOptions,
  convolve,
  dct,
  dctn,
  fft,
  istft,
  magnitude,
  melFilters,
  plan,
  resample,
  rfft,
  rfftPair,
  type StftOptions,
  stft,
} from "halfwave";
import { seriesCoefficients } from "halfwave/teaching";
import { realft } from "halfwave/textbook";

export const others = [realft, seriesCoefficients];

const single = new Float32Array(4);
const same: ConvolveOptions = { mode: "same" };
const framing = { size: 4, pad: "reflect", padded: true } satisfies StftOptions;

export const singles: Float32Array[] = [
  dct(single),
  rfft(single, { out: new Float32Array(6) }),
  dctn(single, { shape: [2, 2] }),
  magnitude(single),
  fft(single, { real: true }),
  convolve(single, single, same),
  plan("rfft", 4, { precision: "f32" }).output,
  ...rfftPair(single, single),
  istft(stft(single, framing), framing),
  resample(single, 8),
  melFilters({ fs: 8000, norm: null, precision: "f32" }).data,
];

export const doubles: Float64Array[] = [
  dct([1, 2]),
  dct(new Int16Array(2)),
  fft(new Float64Array(2)),
  plan("rfft", 4).input,
  ...rfftPair(single, [1, 2, 3, 4]),
];

// @ts-expect-error: single precision in, single precision out
export const wrong: Float64Array = dct(single);
// @ts-expect-error: `out` follows the input too
dct(single, { out: new Float64Array(4) });
// @ts-expect-error: there is no type 5
dct(single, { type: 5 });
// @ts-expect-error: the FFT has no type
fft(single, { type: 2 });

// The DOM's types refuse a view that might be of shared memory.
export function listen(analyser: AnalyserNode): void {
  analyser.getFloatTimeDomainData(plan("rfft", 4, { precision: "f32" }).input);
  analyser.getFloatTimeDomainData(dct(single));
}
