import { dct, dctn, fft, magnitude, plan, rfft, rfftPair } from "halfwave";

const single = new Float32Array(4);

export const singles: Float32Array[] = [
  dct(single),
  rfft(single, { out: new Float32Array(6) }),
  dctn(single, { shape: [2, 2] }),
  magnitude(single),
  plan("rfft", 4, { precision: "f32" }).output,
  ...rfftPair(single, single),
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
