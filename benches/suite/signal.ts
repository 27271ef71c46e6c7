/** The signal functions, each against what a programmer would otherwise use. */
import fourierTransform from "fourier-transform";
import { amplitudeSpectrum, convolven, getWindow, magnitude, mfcc, rfft, stft } from "halfwave";
import meyda from "meyda";
import * as matrixConvolution from "ml-matrix-convolution";
import { noise, relativeError } from "../../tests/support/direct.ts";
import type { Pffft } from "./peers.ts";
import { repeaterOf, takeTurns } from "./race.ts";

/** One piece of work. Each function does all of it once. */
interface Contest {
  label: string;
  ours(): ArrayLike<number>;
  /** The peer's ways to do it, of which the fastest counts. */
  theirs: (() => ArrayLike<number>)[];
  /** Whether the two results show that both did the work. */
  agree(ours: ArrayLike<number>, theirs: ArrayLike<number>): boolean;
}

interface SignalRow {
  title: string;
  peer: string;
  contests(pffft: Pffft): Contest[];
}

export interface SignalResult extends Omit<SignalRow, "contests"> {
  /** Nanoseconds a call. */
  times: { label: string; ours: number; theirs: number }[];
}

const [RATE, SIZE, HOP] = [44_100, 2048, 512];
const BINS = SIZE / 2 + 1;
const FRAMES = 1 + Math.floor((10 * RATE - SIZE) / HOP);
const recording = () => Float32Array.from(noise(10 * RATE));

function close(got: ArrayLike<number>, expected: ArrayLike<number>, tolerance = 1e-5): boolean {
  return relativeError(Array.from(got).slice(0, expected.length), Array.from(expected)) < tolerance;
}

// The two loops around PFFFT are functions of their own, which the engine compiles best.
function applyWindow(x: Float32Array, start: number, window: Float32Array, to: Float32Array): void {
  for (let j = 0; j < SIZE; j++) to[j] = x[start + j] * window[j];
}

function writePowers(z: Float32Array, to: Float32Array, start: number): void {
  // PFFFT keeps the last bin in place of the first one's imaginary part.
  to[start] = z[0] * z[0];
  to[start + SIZE / 2] = z[1] * z[1];
  for (let k = 1; k < SIZE / 2; k++) {
    const re = z[2 * k];
    const im = z[2 * k + 1];
    to[start + k] = re * re + im * im;
  }
}

function spectrogram(pffft: Pffft): Contest[] {
  const [x, window] = [recording(), getWindow("hann", SIZE, { precision: "f32" })];
  const [out, powers] = [0, 1].map(() => new Float32Array(FRAMES * BINS));
  const setup = pffft._pffft_new_setup(SIZE, 0);
  const [input, output, scratch] = [0, 1, 2].map(() => pffft._pffft_aligned_malloc(4 * SIZE));
  const [samples, bins] = [input, output].map((at) =>
    pffft.HEAPF32.subarray(at / 4, at / 4 + SIZE),
  );
  const transform = pffft._pffft_transform_ordered;
  const handLoop = () => {
    for (let frame = 0; frame < FRAMES; frame++) {
      applyWindow(x, frame * HOP, window, samples);
      transform(setup, input, output, scratch, 0);
      writePowers(bins, powers, frame * BINS);
    }
    return powers;
  };
  const ours = () => stft(x, { size: SIZE, hop: HOP, center: false, output: "power", out }).data;
  return [{ label: "", ours, theirs: [handLoop], agree: close }];
}

function amplitudes(): Contest[] {
  return [256, 512, 1024, 2048, 4096, 8192].map((n) => {
    const [x, out] = [Float32Array.from(noise(n)), new Float32Array(n / 2 + 1)];
    return {
      label: `n = ${n.toLocaleString("en")}`,
      ours: () => amplitudeSpectrum(x, { out }),
      theirs: [() => fourierTransform(x)],
      // The peer doubles bin 0, and leaves out the last.
      agree: (ours, theirs) => close(Array.from(ours).with(0, 2 * ours[0]), theirs),
    };
  });
}

/** Both have Meyda's default of 26 bands on HTK's scale. Its time grows faster with more. */
function cepstra(): Contest[] {
  const [x, count] = [recording(), 13];
  const [out, coefficients] = [0, 1].map(() => new Float32Array(FRAMES * count));
  Object.assign(meyda, { sampleRate: RATE, bufferSize: SIZE, numberOfMFCCCoefficients: count });
  const eachFrame = () => {
    for (let frame = 0; frame < FRAMES; frame++) {
      const samples = x.subarray(frame * HOP, frame * HOP + SIZE);
      coefficients.set(meyda.extract("mfcc", samples) as number[], frame * count);
    }
    return coefficients;
  };
  const options = {
    fs: RATE,
    size: SIZE,
    hop: HOP,
    center: false,
    mels: 26,
    htk: true,
    count,
    out,
  };
  // The two scale their bands and coefficients differently. In both, the first coefficient is the
  // mean level of the bands, so it must rise and fall with the other's.
  const wobble = (values: ArrayLike<number>) => {
    const levels = Array.from({ length: FRAMES }, (_, frame) => values[frame * count]);
    const mean = levels.reduce((sum, level) => sum + level) / FRAMES;
    const size = Math.hypot(...levels.map((level) => level - mean));
    return levels.map((level) => (level - mean) / size);
  };
  const agree: Contest["agree"] = (ours, theirs) => close(wobble(ours), wobble(theirs), 0.3);
  return [{ label: "", ours: () => mfcc(x, options).data, theirs: [eachFrame], agree }];
}

function blur(): Contest[] {
  const [side, width] = [512, 15];
  const [image, kernel, out] = [
    noise(side ** 2),
    noise(width ** 2, 2),
    new Float64Array(side ** 2),
  ];
  const rows = Array.from({ length: width }, (_, i) => [
    ...kernel.subarray(i * width, (i + 1) * width),
  ]);
  const shapes = { shapeA: [side, side], shapeB: [width, width] };
  // The peer wraps round at the edges, which spares it the padding.
  const inside = (_: number, i: number) =>
    [i % side, Math.floor(i / side)].every((at) => at >= width && at < side - width);
  return [
    {
      label: "",
      ours: () => convolven(image, kernel, { ...shapes, mode: "same", out }),
      theirs: [matrixConvolution.fft, matrixConvolution.direct].map(
        (method) => () => method(image, rows, { rows: side, cols: side }),
      ),
      agree: (ours, theirs) =>
        close(Array.from(ours).filter(inside), Array.from(theirs).filter(inside), 1e-11),
    },
  ];
}

function magnitudes(): Contest[] {
  const signals = { noise: Float32Array.from(noise(SIZE)), silence: new Float32Array(SIZE) };
  return Object.entries(signals).map(([label, x]) => {
    const [z, bins, out] = [rfft(x), new Float32Array(2 * BINS), new Float32Array(BINS)];
    return {
      label,
      ours: () => magnitude(z, { out }),
      theirs: [() => rfft(x, { out: bins })],
      agree: (ours, theirs) =>
        Array.from(ours).every(
          (value, k) =>
            Math.abs(value - Math.hypot(theirs[2 * k], theirs[2 * k + 1])) <= 1e-6 * value,
        ),
    };
  });
}

export const SIGNAL_ROWS: SignalRow[] = [
  {
    title: "Power spectrogram, 10 s at 44.1 kHz, 2048/512",
    peer: "a hand loop on PFFFT SIMD",
    contests: spectrogram,
  },
  {
    title: "`amplitudeSpectrum`, n = 256 to 8,192",
    peer: "fourier-transform",
    contests: amplitudes,
  },
  {
    title: "13 MFCCs of the same recording and frames",
    peer: "meyda",
    contests: cepstra,
  },
  {
    title: "`convolven`, 512×512 with a 15×15 kernel, f64",
    peer: "ml-matrix-convolution",
    contests: blur,
  },
  {
    title: "`magnitude` of the bins of 2,048 samples, silence included",
    peer: "our `rfft` of them",
    contests: magnitudes,
  },
];

/** Measures the rows that are wanted by their title or peer, or by the word "signal". */
export function measureSignal(pffft: Pffft, wanted: (title: string) => boolean): SignalResult[] {
  const chosen = SIGNAL_ROWS.filter(({ title, peer }) => wanted(`signal ${title} ${peer}`));
  return chosen.map(({ contests, ...row }) => ({
    ...row,
    times: contests(pffft).map(({ label, ours, theirs, agree }) => {
      if (!theirs.every((way) => agree(ours(), way()))) {
        throw new Error(`${row.peer} disagrees on ${row.title} ${label}`);
      }
      const [time, ...others] = takeTurns([ours, ...theirs].map(repeaterOf), row.title);
      return { label, ours: time, theirs: Math.min(...others) };
    }),
  }));
}
