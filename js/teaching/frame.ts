import { encodeWindow, type WindowName } from "../applications/signal/window.ts";
import { checkLength } from "../arguments/values.ts";

/** How one stretch of a signal is transformed. Its mean is subtracted first. */
export interface FrameShape {
  size: number;
  /** The length of the transform: `size`, or more to pad with zeros. */
  padded: number;
  window: WindowName;
}

export function encodeFrame(fn: string, { size, padded, window }: FrameShape): Float64Array {
  const lengths = [checkLength(fn, "size", size), checkLength(fn, "padded", padded)];
  return Float64Array.of(...lengths, ...encodeWindow(fn, window, size).code);
}
