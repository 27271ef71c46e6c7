/** The point of a plot that the pointer or the arrow keys are on. */
import { clamp } from "../arrays.ts";
import type { Point } from "../drag.ts";
import { type Frame, firstFrom, nearestTo, type Points } from "./types.ts";

export type Input = "pointer" | "touch" | "keyboard";

/** How many pixels to each side the pointer looks for a peak. */
const REACH = 2;
/** How long the readout of a tap stays. */
const READING_MS = 4000;

/** Whether a place is on the plotting area or just beside it, and not on the axes' labels. */
export const isOnArea = ([x, y]: Point, frame: Frame): boolean => x >= -16 && y <= frame.height + 8;

/** The point nearest to a pixel, or where points are closer than pixels, the largest nearby. */
export function indexAt(points: Points, frame: Frame, pixel: number, favoursPeaks = false): number {
  const valueAt = (shift: number) => frame.x.toValue(clamp(pixel, 0, frame.width) + shift);
  let best = nearestTo(points, valueAt(0));
  const [from, to] = [-REACH, REACH].map((shift) => firstFrom(points, valueAt(shift)));
  for (let index = from; favoursPeaks && to - from > 2 * REACH && index < to; index++) {
    if (Math.abs(points.y[index]) > Math.abs(points.y[best])) best = index;
  }
  return best;
}

/** Where a key takes the cursor, among the points in view. Up and down keep it where it is. */
export function indexAfter(
  { key, shiftKey }: KeyboardEvent,
  points: Points,
  frame: Frame,
  before: number | undefined,
): number | undefined {
  const first = Math.min(firstFrom(points, frame.x.min), points.y.length - 1);
  const last = Math.max(first, firstFrom(points, frame.x.toValue(frame.width + 1e-6)) - 1);
  const stride = before === undefined ? 0 : shiftKey ? 10 : 1;
  const leap = Math.ceil((last - first) / 10);
  const steps: Record<string, number | undefined> = {
    ArrowLeft: -stride,
    ArrowRight: stride,
    ArrowUp: 0,
    ArrowDown: 0,
    PageUp: -leap,
    PageDown: leap,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[key];
  if (step === undefined) return undefined;
  return clamp(clamp(before ?? first, first, last) + step, first, last);
}

export class Cursor {
  index: number | undefined;
  by: Input | undefined;
  private waiting = new AbortController();

  constructor(private readonly onChange: () => void) {}

  set(index: number | undefined, by: Input): void {
    this.waiting.abort();
    if (index === this.index) return;
    [this.index, this.by] = [index, by];
    this.onChange();
  }

  /** Leaves a tap's readout until the next scroll or touch, or for a time to read it. */
  linger(): void {
    this.waiting = new AbortController();
    const { signal } = this.waiting;
    const clear = () => signal.aborted || this.set(undefined, "touch");
    setTimeout(clear, READING_MS);
    for (const type of ["scroll", "pointerdown"])
      addEventListener(type, clear, { capture: true, signal });
  }
}
