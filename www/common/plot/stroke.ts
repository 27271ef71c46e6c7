import type { Point } from "../drag.ts";
import { firstFrom, nearestTo, type Points, positionOf } from "./types.ts";

/**
 * Values that a line is drawn through. Each takes the line's height at its own x, so the result is
 * as smooth as the line, however its events fall between the samples.
 */
export class Stroke {
  /** The sample nearest to the pen. */
  index: number;
  private readonly drawn: Float64Array;
  /** The sample that the line has last passed over, which keeps the height that it had there. */
  private crossed: number | undefined;
  private hasLeftFirst = false;

  /** Places are in the data's units. */
  constructor(
    private readonly points: Points,
    private pen: Point,
  ) {
    this.drawn = Float64Array.from(points.y);
    this.index = nearestTo(points, pen[0]);
    this.drawn[this.index] = pen[1];
  }

  lineTo(to: Point): void {
    const { points, drawn } = this;
    const [[x0, y0], [x1, y1]] = [this.pen, to];
    const nearest = nearestTo(points, x1);
    if (nearest !== this.index) [this.hasLeftFirst, this.crossed] = [true, undefined];
    for (let j = firstFrom(points, Math.min(x0, x1)); j < drawn.length && x0 !== x1; j++) {
      const x = positionOf(points, j);
      if (x > Math.max(x0, x1)) break;
      drawn[j] = y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
      if (j === nearest) this.crossed = j;
    }
    [this.pen, this.index] = [to, nearest];
  }

  /** The sample ahead follows the pen, and so does one that is only dragged up or down. */
  values(): Float64Array {
    const values = this.drawn.slice();
    if (!this.hasLeftFirst || this.crossed !== this.index) values[this.index] = this.pen[1];
    return values;
  }
}
