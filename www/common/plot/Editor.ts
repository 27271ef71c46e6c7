/** Changing a plot's values, by a drag or by the arrow keys. */
import { clamp } from "../arrays.ts";
import type { Drag, Point } from "../drag.ts";
import type { Cursor } from "./Cursor.ts";
import { extentsY, padded, type Range } from "./scales.ts";
import { Stroke } from "./stroke.ts";
import type { Editing, Frame, Points, Scene } from "./types.ts";

export class Editor {
  private points: Points = { y: [] };
  private edit: Editing | undefined;
  /** The y range stands still under an edit; a moving one would slide away from the pointer. */
  private held: Range | undefined;
  private isDragging = false;
  private expectsChange = false;

  constructor(private readonly cursor: Cursor) {}

  /** Takes what the plot now shows. Gives the y range to keep, until other means change the values. */
  update(scene: Scene, points: Points | undefined, edit: Editing | undefined): Range | undefined {
    if (points && points.y !== this.points.y) {
      if (!this.expectsChange) this.held = undefined;
      this.expectsChange = false;
    }
    [this.points, this.edit] = [points ?? this.points, edit];
    if (this.held !== undefined && !this.isDragging) {
      // Data that has reached the edge needs more room, and an axis with a range of its own keeps it.
      const [min, max] = padded(this.held, -0.01);
      const overflows = extentsY(scene).some(([least, greatest]) => least < min || greatest > max);
      if (overflows || (scene.y.min ?? scene.y.max) !== undefined) this.held = undefined;
    }
    return this.held;
  }

  /** A drag that began at the point `index`. It keeps its mode, whatever the plot is told meanwhile. */
  drag(frame: Frame, start: Point, index: number): Drag {
    const mode = this.edit?.mode;
    const inData = ([x, y]: Point): Point => [
      frame.x.toValue(clamp(x, 0, frame.width)),
      frame.y.toValue(clamp(y, 0, frame.height)),
    ];
    const stroke = mode === "draw" ? new Stroke(this.points, inData(start)) : undefined;
    return {
      onMove: (path) => {
        if (this.edit?.mode !== mode) return;
        this.isDragging = true;
        const places = path.map(inData);
        for (const place of places) stroke?.lineTo(place);
        const values = stroke?.values() ?? this.with(index, places[places.length - 1][1]);
        this.change(frame, values, stroke?.index ?? index);
        this.cursor.set(stroke?.index ?? index, "pointer");
      },
      onEnd: () => {
        this.isDragging = false;
      },
    };
  }

  /** Changes a point by some steps, each about a hundredth of the axis. */
  nudge(frame: Frame, index: number, steps: number): void {
    const unit = 10 ** Math.round(Math.log10((frame.y.max - frame.y.min) / 100));
    const values = this.with(index, this.points.y[index] + steps * unit);
    this.change(frame, values, index);
  }

  private with(index: number, value: number): Float64Array {
    return Float64Array.from(this.points.y).fill(value, index, index + 1);
  }

  private change({ y }: Frame, values: Float64Array, index: number): void {
    this.held = [y.min, y.max];
    this.expectsChange = true;
    this.edit?.onChange(values, index);
  }
}
