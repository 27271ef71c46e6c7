import { computed } from "@preact/signals";
import { heatFlow } from "halfwave/teaching";
import { resample } from "../../../common/arrays.ts";
import { forEachBasis } from "../../../common/bases.ts";
import { counted } from "../../../common/format.ts";
import { showBriefly, showNotice } from "../../../common/messages.ts";
import { numbers } from "../../../state/fields.ts";
import { defineState } from "../../../state/registry.ts";
import { samples } from "../../../state/samples.ts";
import { gridOf, makeBody, settingFields } from "./body.ts";
import { LAST_TICK, timeAt } from "./clock.ts";

const EXAMPLE_POINTS = 40;
const MOST_POINTS = 512;
const HISTORY_POINTS = 41;

/** 1 on the `count` points from `first`. */
const block = (j: number, first: number, count: number) =>
  j >= first && j < first + count ? 1 : 0;
const along = (value: (j: number) => number) =>
  Float64Array.from({ length: EXAMPLE_POINTS }, (_, j) => value(j));

/** A hot stretch near one end; and a heater with a cooler that balances it. */
const EXAMPLES = {
  heat: along((j) => block(j, 3, 9)),
  poisson: along((j) => 10 * (block(j, 4, 6) - block(j, 22, 6))),
};

const state = defineState("rod", {
  ...settingFields(0.01),
  start: numbers(EXAMPLES.heat, 2, MOST_POINTS),
  source: numbers(EXAMPLES.poisson, 2, MOST_POINTS),
});

const drawing = () => (state.equation.value === "heat" ? state.start : state.source);

export const rod = makeBody(
  "rod",
  state,
  computed(() => drawing().value),
);

export function drawOnRod(values: Float64Array): void {
  drawing().value = values;
}

export function resetRod(): void {
  drawOnRod(EXAMPLES[state.equation.value]);
}

export function takeExploreSamples(): void {
  const { values } = samples.value;
  drawOnRod(resample(values, Math.min(values.length, MOST_POINTS)).slice());
  const given = `Explore’s ${counted(values.length, "sample")}`;
  if (values.length > MOST_POINTS) showNotice(`${given} were resampled to ${MOST_POINTS}.`);
  else showBriefly(`Took ${given}.`);
}

export const HISTORY_TIMES = Array.from({ length: HISTORY_POINTS }, (_, i) =>
  timeAt(Math.max(1e-9, (i * LAST_TICK) / (HISTORY_POINTS - 1))),
);

/** The heat in the rod at each of those times. */
export const history = computed(() => {
  const start = state.start.value;
  return forEachBasis((basis) =>
    HISTORY_TIMES.map((time) => heatFlow(start, time, gridOf(basis, [start.length])).total),
  );
});
