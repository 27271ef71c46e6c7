import { batch, computed } from "@preact/signals";
import { EXPLAINED_METHODS } from "halfwave/teaching";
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
  method: oneOf(EXPLAINED_METHODS),
  /** Counts only the steps that are not `inserted`. */
  step: integer(0, 0, 99),
  /** The id of an inserted step, which is then shown in place of that one. */
  inserted: field("", "the id of a step", (id) => typeof id === "string" && id.length <= 40),
  count: undoable(
    field(FIRST_COUNT, `an even number from ${LEAST_COUNT} to ${MOST_COUNT}`, isCount),
  ),
  a: numbers(EXAMPLES.a, LEAST_COUNT + 1, MOST_COUNT + 1),
  b: numbers(EXAMPLES.b, LEAST_COUNT + 1, MOST_COUNT + 1),
  priced: oneOf(FAMILIES, "cosine2"),
  signal: oneOf(["noise", "samples"]),
});

/** The butterflies take a block of this many samples, whatever N is. */
export const BLOCK = 8;

/** All N + 1 values of a signal. */
export function stretched(name: SignalName): Float64Array {
  return resample(algorithms[name].value, algorithms.count.value + 1);
}

/** The samples as a method takes them. */
export function takenBy(method: string, values: Float64Array): Float64Array {
  const spare = method.startsWith("cosine1") ? 0 : 1;
  const taken = values.slice(0, method === "cosine2-butterflies" ? BLOCK : values.length - spare);
  return method.startsWith("sine") ? taken.fill(0, 0, 1) : taken;
}

const usedPart = (name: SignalName) => takenBy(algorithms.method.value, stretched(name));

export const signals = { a: computed(() => usedPart("a")), b: computed(() => usedPart("b")) };

/** Whether the one more sample that cosine I needs is a copy of the one before it. */
export const repeatsLast = computed(() => {
  const [before, last] = stretched("a").slice(-2);
  return algorithms.method.value.startsWith("cosine1") && before === last;
});

export function editSignal(name: SignalName, edited: Float64Array): void {
  const values = stretched(name).slice();
  const first = algorithms.method.value.startsWith("sine") ? 1 : 0;
  values.set(edited.subarray(first), first);
  algorithms[name].value = values;
}

/** Takes N + 1 values, or N and repeats the last. */
export function setSignal(name: SignalName, values: Float64Array): void {
  const { length } = values;
  batch(() => {
    algorithms.count.value = length - (length % 2);
    algorithms[name].value =
      length % 2 === 1 ? values : Float64Array.of(...values, values[length - 1]);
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
  setSignal("a", resample(values.slice(0, kept), kept));
  const given = `Explore’s ${counted(values.length, "sample")}`;
  if (values.length < kept) showNotice(`Stretched ${given} to ${kept}.`);
  else if (kept % 2 === 0) showBriefly(`Took ${given}.`);
  else showNotice(`Took the first ${kept - 1} of ${given}, and one more for cosine I.`);
}
