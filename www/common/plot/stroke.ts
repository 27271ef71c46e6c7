import { nearestTo, type Points } from "./types.ts";

export interface StrokePoint {
  index: number;
  value: number;
}

export function strokePoint(points: Points, x: number, value: number): StrokePoint {
  return { index: nearestTo(points, x), value };
}

/** Sets every value between two points of a stroke, so that a fast stroke leaves no gaps. */
export function drawSegment(values: Float64Array, from: StrokePoint, to: StrokePoint): void {
  const steps = Math.abs(to.index - from.index);
  const direction = Math.sign(to.index - from.index);
  for (let step = 1; step < steps; step++) {
    values[from.index + direction * step] = from.value + ((to.value - from.value) * step) / steps;
  }
  values[to.index] = to.value;
}
