/** Lists of arguments that are tried on every export. Each export takes some, and refuses the rest. */
import { createHash } from "node:crypto";
import { noise } from "../support/applications.js";

/** `ImageData`, which Node lacks. */
export class Pixels {
  constructor(data, width) {
    Object.assign(this, { data, width, height: data.length / 4 / width });
  }
}

function argumentLists() {
  const x = (n = 64) => noise(n);
  const picture = () =>
    new Pixels(
      Uint8ClampedArray.from(noise(1024), (u) => 255 * u),
      16,
    );
  const frame = { size: 16, padded: 32, window: "hann" };
  const peak = { amplitude: 1, frequencyError: 0.01, amplitudeError: 0.01, steady: true };
  // Between them, these lengths take every algorithm.
  const signals = [8, 17, 30, 64, 134, 225, 256, 2048].flatMap((n) => [
    x(n),
    Float32Array.from(x(n)),
  ]);
  return [
    ...signals.map((signal) => [signal]),
    ...[1, 3, 4].map((type) => [x(129), { type }]),
    [x(), { shape: [8, 8] }],
    [x(), { shape: [4, 8] }],
    [x(), { shape: [8, 7] }],
    [x(), { fs: 8000, size: 64, mels: 8 }],
    [x(), { size: 6 }],
    [x(), { boundary: "dirichlet" }],
    [x(), { low: 0.1, high: 0.2, keep: true }],
    [x(), frame],
    [x(), frame, { start: 0, width: 8, count: 4 }, [0, 0.1, 0.5]],
    [x(), [0, 0.1, 0.5]],
    [x(8), { n: 8, k: 1, sine: true, staggered: false }],
    [frame],
    [[2, 3].map((frequency) => ({ ...peak, frequency }))],
    [x(), 1],
    [x(), 1, { boundary: "periodic" }],
    [x(), x()],
    [x(), x(), { shapeA: [8, 8], shapeB: [8, 8] }],
    [x(4), x(4), x(4)],
    [x(), Uint32Array.of(0, 1)],
    [
      [3, 1, 4, 1],
      [0, 1, 2, 3],
    ],
    [{ fs: 8000, size: 64, mels: 8 }],
    [{ size: 16 }],
    [16],
    [16, 2],
    ["hann", 8],
    ["rfft", 64],
    ["dct", 64],
    ["dctn", [8, 8]],
    ["sine", 8],
    ["sine", x()],
    ["sine", x(), "largest"],
    ["sine", 8, 2],
    ["sine", x(), 4],
    ["sine", x(2), Uint32Array.of(1, 0)],
    ["sine-folding", x(8)],
    ["sine"],
    [picture()],
    [picture(), "cosine2", 8],
  ];
}

/** Uses a plan, a stream or a compressor, and gives what comes out. Other results are as they are. */
function use(result) {
  if (typeof result?.run === "function") {
    result.run(noise(result.input.length));
    return result.output;
  }
  if (typeof result?.push === "function" && !Array.isArray(result)) {
    const frames = [];
    result.push(noise(100), (frame) => frames.push([...frame]));
    return frames;
  }
  return typeof result?.keep === "function" ? result.keep(10) : result;
}

/** For each list: a hash of the result and of the arguments, which may have changed, or the error. */
export function outcomes(fn) {
  const plain = (_, value) => (ArrayBuffer.isView(value) ? value.join() : value);
  return argumentLists().map((given) => {
    try {
      const text = JSON.stringify([use(fn(...given)), given], plain);
      return { hash: createHash("sha1").update(text).digest("hex") };
    } catch (error) {
      // The core's refusals are of this class. The engine's own messages quote minified names.
      return { error: error instanceof RangeError ? String(error) : error.name };
    }
  });
}
