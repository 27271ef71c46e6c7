import { batch, computed } from "@preact/signals";
import { WALK_METHODS, type WalkMethod } from "halfwave/teaching";
import { resample } from "../../../common/arrays.ts";
import { counted } from "../../../common/format.ts";
import { showBriefly, showNotice } from "../../../common/messages.ts";
import { field, integer, numbers, oneOf, undoable } from "../../../state/fields.ts";
import { defineState } from "../../../state/registry.ts";
import { samples } from "../../../state/samples.ts";

export const LEAST_COUNT = 8;
export const MOST_COUNT = 64;
const FIRST_COUNT = 16;

export const FAMILIES = ["sine", "cosine1", "cosine2"] as const;
export type Family = (typeof FAMILIES)[number];

function example(shape: (x: number) => number): Float64Array {
  const hundredths = (j: number) => Math.round(100 * shape(j / MOST_COUNT)) / 100;
  return Float64Array.from({ length: MOST_COUNT + 1 }, (_, j) => hundredths(j));
}

const wave = (x: number, cycles: number, phase: number) =>
  Math.sin(2 * Math.PI * cycles * x + phase);

/** A signal with something at every frequency, and a short pulse to smear it with. */
const EXAMPLES = {
  a: example(
    (x) => 0.12 + 0.45 * wave(x, 1.3, 0.2) + 0.3 * wave(x, 3.4, 1) + 0.3 * wave(x, 6.4, 2.6),
  ),
  b: example((x) => Math.exp(-(((x - 0.125) / 0.08) ** 2))),
};
export type SignalName = keyof typeof EXAMPLES;

const isCount = (n: unknown) =>
  typeof n === "number" && n % 2 === 0 && n >= LEAST_COUNT && n <= MOST_COUNT;

/** `a` and `b` are stretched to `count + 1` values. Only cosine I uses the last. */
export const algorithms = defineState("algorithms", {
  method: oneOf(WALK_METHODS),
  step: integer(0, 0, 99),
  count: undoable(
    field(FIRST_COUNT, `an even number from ${LEAST_COUNT} to ${MOST_COUNT}`, isCount),
  ),
  a: numbers(EXAMPLES.a, LEAST_COUNT + 1, MOST_COUNT + 1),
  b: numbers(EXAMPLES.b, LEAST_COUNT + 1, MOST_COUNT + 1),
  priced: oneOf(FAMILIES, "cosine2"),
  signal: oneOf(["noise", "samples"]),
});

function stretched(name: SignalName): Float64Array {
  return resample(algorithms[name].value, algorithms.count.value + 1);
}

function usedPart(name: SignalName): Float64Array {
  const method = algorithms.method.value;
  const values = stretched(name).slice(0, method.startsWith("cosine1") ? undefined : -1);
  return method.startsWith("sine") ? values.fill(0, 0, 1) : values;
}

/** The samples as the chosen method takes them. */
export const signals = { a: computed(() => usedPart("a")), b: computed(() => usedPart("b")) };

export function editSignal(name: SignalName, edited: Float64Array): void {
  const values = stretched(name).slice();
  const first = algorithms.method.value.startsWith("sine") ? 1 : 0;
  values.set(edited.subarray(first), first);
  algorithms[name].value = values;
}

export function chooseMethod(method: WalkMethod): void {
  batch(() => {
    algorithms.method.value = method;
    algorithms.step.value = 0;
  });
}

export function restoreExample(): void {
  batch(() => {
    algorithms.a.value = EXAMPLES.a;
    algorithms.b.value = EXAMPLES.b;
  });
}

/** Longer data is cut, since thinning it would alias. Shorter data is stretched. */
export function takeExploreSamples(): void {
  const { values } = samples.value;
  const kept = Math.min(Math.max(values.length, LEAST_COUNT), MOST_COUNT + 1);
  const fitted = resample(values.slice(0, kept), kept);
  batch(() => {
    algorithms.count.value = kept - (kept % 2);
    algorithms.a.value = kept % 2 === 1 ? fitted : Float64Array.of(...fitted, fitted[kept - 1]);
  });
  const given = `Explore’s ${counted(values.length, "sample")}`;
  if (values.length < kept) showNotice(`Stretched ${given} to ${kept}.`);
  else if (kept % 2 === 0) showBriefly(`Took ${given}.`);
  else showNotice(`Took the first ${kept - 1} of ${given}, and one more for cosine I.`);
}
