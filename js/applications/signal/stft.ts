/** The short-time Fourier transform. */
import { checkChoice, checkOptions } from "../../arguments/values.ts";
import { stftKernel } from "../../generated/halfwave.js";
import type { Floats, Numbers, OutOption, Result } from "../../types.ts";
import {
  checkFraming,
  countFrames,
  FRAMING,
  type Frames,
  type Framing,
  type FramingOptions,
  frameSettings,
  framingKey,
} from "./framing.ts";
import { type Analysis, collectFrames } from "./pieces.ts";
import type { WindowSpec } from "./window.ts";

/** The options that `stft` and `stftStream` share. */
export interface SpectrogramOptions extends FramingOptions {
  /**
   * Whether to add frames until the last sample is weighed as fully as those in the middle. Use it
   * if the frames are to be inverted. Default: `false`.
   */
  padded?: boolean | undefined;
  /** What is kept of each bin. Default: `"complex"`, interleaved. */
  output?: "complex" | "magnitude" | "power" | undefined;
}

/** The options of `stft`. `out` receives `data`. */
export interface StftOptions<T = Numbers> extends SpectrogramOptions, OutOption<T> {}

/** The result of `stft`: its frames, and the options that `istft` needs. */
export interface Spectrogram<A extends Floats = Floats> extends Frames<A> {
  size: number;
  hop: number;
  window: WindowSpec;
  windowLength: number;
  center: boolean;
  padded: boolean;
}

/** In the order of `OUTPUTS` in src/wasm/frames.rs. */
const OUTPUTS = ["complex", "magnitude", "power"];

/** The names of {@link SpectrogramOptions}, and others. */
export function spectrogramOptions(...others: string[]): string[] {
  return [...FRAMING, "padded", "output", ...others];
}

/** @internal */
export function checkSpectrogram(
  fn: string,
  options: SpectrogramOptions,
): { framing: Framing; bins: number; analysis: Analysis } {
  const framing = checkFraming(fn, options);
  const { output = "complex" } = options;
  const index = checkChoice(fn, "output", output, OUTPUTS);
  const bins = (framing.size >> 1) + 1;
  const analysis: Analysis = {
    key: `stft ${framingKey(framing)} ${output}`,
    length: output === "complex" ? 2 * bins : bins,
    create: (single, rows) => stftKernel(single, frameSettings(framing), rows, index),
  };
  return { framing, bins, analysis };
}

/**
 * The short-time Fourier transform, as `librosa.stft`: the `⌊size/2⌋ + 1` bins of each windowed
 * frame, unscaled. The signal may be of any length.
 *
 * @example
 * const { data, frames, bins } = stft(samples, { size: 2048, hop: 512, output: "power" });
 * data[frame * bins + bin];
 */
export function stft<T extends Numbers>(x: T, options?: StftOptions<T>): Spectrogram<Result<T>> {
  const fn = "stft";
  const given = checkOptions(fn, options, spectrogramOptions("out"));
  const { framing, bins, analysis } = checkSpectrogram(fn, given);
  const frames = countFrames(fn, x, framing);
  const data = collectFrames(fn, x, analysis, frames, given.out) as Result<T>;
  const [{ size, hop, windowLength, center, padded }, { window = "hann" }] = [framing, given];
  return { data, frames, bins, size, hop, window, windowLength, center, padded };
}
