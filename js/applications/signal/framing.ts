/** Cutting a signal into frames: the options and their checks. */
import { checkElements, countValues } from "../../arguments/arrays.ts";
import { outOfRange } from "../../arguments/refuse.ts";
import { checkChoice, checkFlag, checkLength } from "../../arguments/values.ts";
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
  /** Whether frame `i` is centred on sample `i·hop`, or begins there. Default: `true`. */
  center?: boolean | undefined;
}

/** How a signal is cut into frames. */
export interface FramingOptions extends FrameOptions {
  /** What a centred frame sees beyond the ends of the signal. Default: `"zeros"`. */
  pad?: "zeros" | "reflect" | undefined;
}

export interface Framing {
  size: number;
  hop: number;
  window: EncodedWindow;
  center: boolean;
  reflect: boolean;
}

export function checkFraming(fn: string, options: FramingOptions): Framing {
  const { size = 2048, window = "hann", pad = "zeros" } = options;
  checkLength(fn, "size", size);
  const { hop = Math.max(1, size >> 2) } = options;
  return {
    size,
    hop: checkLength(fn, "hop", hop),
    window: encodeWindow(fn, window, size),
    center: checkFlag(fn, "center", options.center, true),
    reflect: checkChoice(fn, "pad", pad, ["zeros", "reflect"]) === 1,
  };
}

/** The padding at each end. */
export function margin({ size, center }: Framing): number {
  return center ? size >> 1 : 0;
}

/** Checks a signal, and gives its number of frames. */
export function countFrames(fn: string, x: Numbers, framing: Framing): number {
  const { size, hop } = framing;
  const spare = countValues(fn, "x", x) + 2 * margin(framing) - size;
  if (spare < 0) outOfRange(fn, "x", `fill a frame of ${size} samples`, `length ${x.length}`);
  checkElements(fn, "x", x);
  return 1 + Math.floor(spare / hop);
}
