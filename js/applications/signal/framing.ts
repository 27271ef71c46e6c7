/** Cutting a signal into frames: the options and their checks. */
import { checkElements, countValues } from "../../arguments/arrays.ts";
import { outOfRange } from "../../arguments/refuse.ts";
import { checkChoice, checkFlag, checkLength } from "../../arguments/values.ts";
import { FrameSettings } from "../../generated/halfwave.js";
import type { Floats, Numbers } from "../../types.ts";
import { type EncodedWindow, encodeWindow, type WindowSpec } from "./window.ts";

/** Values for each frame of a signal. */
export interface Frames<A extends Floats = Floats> {
  /** One frame after another. */
  data: A;
  /** The number of frames. */
  frames: number;
  /** The number of values in a frame. A complex value counts once, and takes two numbers. */
  bins: number;
}

/** Where the frames lie, and their window. */
export interface FrameOptions {
  /** The samples in a frame. Default: 2048. */
  size?: number | undefined;
  /** The samples from one frame to the next. Default: a quarter of `size`. */
  hop?: number | undefined;
  /** The window on each frame. Default: `"hann"`. */
  window?: WindowSpec | undefined;
  /** The samples under the window, which is centred in the frame. Default, and at most: `size`. */
  windowLength?: number | undefined;
  /** Whether frame `i` is centred on sample `i·hop`, or begins there. Default: `true`. */
  center?: boolean | undefined;
}

/** How a signal is cut into frames. */
export interface FramingOptions extends FrameOptions {
  /** What a frame sees beyond the ends of the signal. Default: `"zeros"`. */
  pad?: "zeros" | "reflect" | undefined;
}

/** The names of {@link FramingOptions}. */
export const FRAMING = ["size", "hop", "window", "windowLength", "center", "pad"];

/** Checked options, as `ShortTime` in src/applications/signal/framing.rs. */
export interface Framing {
  size: number;
  hop: number;
  window: EncodedWindow;
  windowLength: number;
  center: boolean;
  reflect: boolean;
  padded: boolean;
}

export function checkFraming(
  fn: string,
  options: FramingOptions & { padded?: boolean | undefined },
): Framing {
  const { size = 2048, window = "hann", pad = "zeros" } = options;
  checkLength(fn, "size", size);
  const { hop = Math.max(1, size >> 2), windowLength = size } = options;
  if (checkLength(fn, "windowLength", windowLength) > size) {
    outOfRange(fn, "windowLength", `be at most size, ${size}`, windowLength);
  }
  return {
    size,
    hop: checkLength(fn, "hop", hop),
    window: encodeWindow(fn, window, windowLength),
    windowLength,
    center: checkFlag(fn, "center", options.center, true),
    reflect: checkChoice(fn, "pad", pad, ["zeros", "reflect"]) === 1,
    padded: checkFlag(fn, "padded", options.padded),
  };
}

/** What stands for a framing in the key of a cached kernel. */
export function framingKey(framing: Framing): string {
  const { size, hop, window, windowLength, center, reflect, padded } = framing;
  return `${size} ${hop} ${window.key} ${windowLength} ${center} ${reflect} ${padded}`;
}

/** @internal A framing in the core, for one call of a binding, which frees it. */
export function frameSettings(framing: Framing): FrameSettings {
  const { size, hop, window, windowLength, center, reflect, padded } = framing;
  return new FrameSettings(size, hop, window.code, windowLength, center, reflect, padded);
}

/** How far the first frame begins before the signal. */
export function margin({ size, center }: Framing): number {
  return center ? size >> 1 : 0;
}

/** How far past the end of the signal a frame may reach. */
function overhang(framing: Framing): number {
  const { size, windowLength, padded } = framing;
  return padded ? size - 1 - ((size - windowLength) >> 1) : margin(framing);
}

/** Checks a signal, and gives its number of frames. */
export function countFrames(fn: string, x: Numbers, framing: Framing): number {
  const { size, hop, padded } = framing;
  const spare = margin(framing) + countValues(fn, "x", x) + overhang(framing) - size;
  if (spare < 0 && !padded) {
    outOfRange(fn, "x", `fill a frame of ${size} samples`, `length ${x.length}`);
  }
  checkElements(fn, "x", x);
  return 1 + Math.floor(Math.max(0, spare) / hop);
}

/** The length of the signal that has this many frames: the least, or if `padded` the greatest. */
export function signalLength(frames: number, framing: Framing): number {
  const { size, hop, padded } = framing;
  const extent = size + hop * (frames - 1) + (padded ? hop - 1 : 0);
  return Math.max(0, extent - margin(framing) - overhang(framing));
}
