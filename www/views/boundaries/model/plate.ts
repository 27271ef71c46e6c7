import { computed } from "@preact/signals";
import { peakOf, resample } from "../../../common/arrays.ts";
import type { Point } from "../../../common/drag.ts";
import { bytes } from "../../../state/fields.ts";
import { defineState } from "../../../state/registry.ts";
import { samples } from "../../../state/samples.ts";
import { makeBody, settingFields, temperatures } from "./body.ts";

export const SIDE = 128;
export const BRUSH_RADIUS = 7;

/** A painting holds a byte a point: `ZERO + FULL·value`, for values from −1 to 1. */
const ZERO = 128;
const FULL = 127;

const blank = () => new Uint8Array(SIDE * SIDE).fill(ZERO);

/** Sets every point within `radius` of the line between two points. */
function stroke(
  painting: Uint8Array,
  [x0, y0]: Point,
  [x1, y1]: Point,
  value: number,
  radius: number,
) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  for (let i = 0; i < painting.length; i++) {
    const [x, y] = [(i % SIDE) - x0, Math.floor(i / SIDE) - y0];
    const along = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    if ((x - along * dx) ** 2 + (y - along * dy) ** 2 < (radius + 0.5) ** 2)
      painting[i] = ZERO + FULL * value;
  }
  return painting;
}

const disc = (painting: Uint8Array, centre: Point, value: number) =>
  stroke(painting, centre, centre, value, 14);

/** A hot disc in a corner and a bar by an edge; and a heater with a cooler that balances it. */
const EXAMPLES = {
  heat: stroke(disc(blank(), [20, 22], 1), [62, 112], [100, 84], 1, BRUSH_RADIUS),
  poisson: disc(disc(blank(), [24, 30], 1), [84, 92], -1),
};

const state = defineState("plate", {
  ...settingFields(0.005),
  start: bytes(EXAMPLES.heat),
  source: bytes(EXAMPLES.poisson),
});

const painting = () => (state.equation.value === "heat" ? state.start : state.source);

export const plate = makeBody(
  "plate",
  state,
  computed(() => new Float64Array(painting().value).map((byte) => (byte - ZERO) / FULL)),
);

/** The temperature that gets the strongest colour. While heat spreads it is the paint's own. */
export const plateScale = computed(() =>
  state.equation.value === "heat" ? 1 : peakOf(...temperatures(plate)),
);

/** Paints along a path of two points or more. */
export function paintPlate(path: Point[], value: number): void {
  const painted = painting().value.slice();
  for (let i = 1; i < path.length; i++) {
    const isStill = i > 1 && String(path[i]) === String(path[i - 1]);
    if (!isStill) stroke(painted, path[i - 1], path[i], value, BRUSH_RADIUS);
  }
  painting().value = painted;
}

export function clearPlate(): void {
  painting().value = blank();
}

export function resetPlate(): void {
  painting().value = EXAMPLES[state.equation.value];
}

/** Paints f(x)·f(y), where f is Explore's samples scaled to a peak of 1. */
export function paintExploreSamples(): void {
  const line = resample(samples.value.values, SIDE);
  const peak = peakOf(line) || 1;
  const at = (i: number) => (line[i % SIDE] / peak) * (line[Math.floor(i / SIDE)] / peak);
  painting().value = blank().map((_, i) => ZERO + Math.round(FULL * at(i)));
}
