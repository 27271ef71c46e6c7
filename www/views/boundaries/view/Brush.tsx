import { useState } from "preact/hooks";
import type { Drag, Point } from "../../../common/drag.ts";
import { Picker } from "../../../common/plot/Picker.tsx";
import { BRUSH_RADIUS, paintPlate, SIDE } from "../model/plate.ts";

const KEY_STEP = 4;

const percent = (points: number) => `${(100 * points) / SIDE}%`;

/** Lies over the plate, and paints `value` on it by pointer or by keyboard. */
export function Brush({ value }: { value: number }) {
  const [at, setAt] = useState<Point>([SIDE / 2, SIDE / 2]);
  const [spoken, setSpoken] = useState("");
  const press = (start: Point): Drag => {
    let last = start;
    return {
      onMove(path) {
        paintPlate([last, ...path], value);
        last = path[path.length - 1];
      },
      onTap: () => paintPlate([start, start], value),
    };
  };
  const type = (next: Point, { key, shiftKey }: KeyboardEvent) => {
    const paints = shiftKey || !key.startsWith("Arrow");
    if (paints) paintPlate([at, next], value);
    setAt(next);
    setSpoken(`${paints ? "Painted" : "At"} column ${next[0]}, row ${next[1]}`);
  };
  const [left, top, width] = [at[0] + 0.5, at[1] + 0.5, 2 * BRUSH_RADIUS + 1].map(percent);
  return (
    <Picker
      label="Paint on the plate"
      side={SIDE}
      at={at}
      stride={() => KEY_STEP}
      onKey={type}
      onPress={press}
      onHover={setAt}
    >
      <span class="brush-tip" style={{ left, top, width }} />
      <span class="brush-help">Arrows move. Space or Shift paints.</span>
      <span class="visually-hidden" aria-live="polite">
        {spoken}
      </span>
    </Picker>
  );
}
