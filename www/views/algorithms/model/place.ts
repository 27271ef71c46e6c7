/** The method, step and value that are shown, and the ways to move between them. */
import { batch, computed, signal } from "@preact/signals";
import type { Route } from "../../../common/route.ts";
import { METHODS, stepsOf } from "./methods/index.ts";
import { countOf } from "./row.ts";
import { algorithms, BLOCK, signals, takenBy } from "./state.ts";
import type { Line } from "./step.ts";

const FIRST_POINTED = 5;

const methodIndex = computed(() => METHODS.findIndex(({ id }) => id === algorithms.method.value));
export const method = computed(() => METHODS[methodIndex.value]);
export const steps = computed(() => stepsOf(method.value, signals.a.value, signals.b.value));

export const stepIndex = computed(() => {
  const all = steps.value;
  const counted = all.filter(({ inserted }) => !inserted);
  const named = all.find(({ id, inserted }) => inserted && id === algorithms.inserted.value);
  return all.indexOf(named ?? counted[Math.min(algorithms.step.value, counted.length - 1)]);
});
export const step = computed(() => steps.value[stepIndex.value]);

/** What the user has done at one step, which another step forgets. */
const visit = signal<{ place?: string; pointed?: number; lines?: number }>({});
const place = computed(() => `${method.value.id}/${step.value.id}`);
const here = computed(() => (visit.value.place === place.value ? visit.value : {}));

export function amend(change: { pointed?: number; lines?: number }): void {
  visit.value = { ...here.peek(), ...change, place: place.peek() };
}

export const pointed = computed(() => {
  const { example = FIRST_POINTED, outputs } = step.value;
  return Math.min(here.value.pointed ?? example, countOf(outputs[0]) - 1);
});

export const derivation = computed((): Line[] => {
  const [{ why, rule }, index] = [step.value, pointed.value];
  const worked = rule(index).filter(({ text }) => text !== undefined);
  return worked.length ? [...why(index), ["In your numbers:", undefined, ...worked]] : why(index);
});

/** How many lines of the derivation are shown. */
export const linesShown = computed(() => Math.min(here.value.lines ?? 0, derivation.value.length));

/** Goes to a step, by its index or its id. An index of −1 is the last. */
export function goTo(methodId: string, to: number | string = 0): void {
  batch(() => {
    algorithms.method.value = methodId as typeof algorithms.method.value;
    const all = steps.value;
    const target =
      (typeof to === "string" ? all.find(({ id }) => id === to) : all.at(to)) ?? all[0];
    algorithms.step.value = all
      .slice(0, all.indexOf(target))
      .filter((each) => !each.inserted).length;
    algorithms.inserted.value = target.inserted ? target.id : "";
    visit.value = {};
  });
}

/** The next step or the one before, which past either end is in the neighbouring method. */
export function neighbour(direction: 1 | -1): [method: string, index: number] | undefined {
  const index = stepIndex.value + direction;
  if (index >= 0 && index < steps.value.length) return [method.value.id, index];
  const other = METHODS[methodIndex.value + direction];
  return other && [other.id, Math.min(direction, 0)];
}

export function move(direction: 1 | -1): void {
  const target = neighbour(direction);
  if (target) goTo(...target);
}

/** The ids of each method's steps: the addresses `#algorithms/METHOD/STEP`. */
export const addresses = computed(() =>
  Object.fromEntries(
    METHODS.map((entry) => {
      const zeros = takenBy(entry.id, new Float64Array(BLOCK + 1));
      return [entry.id, stepsOf(entry, zeros, zeros).map(({ id }) => id)];
    }),
  ),
);

/** The address with the step that is shown. */
export const located = (route: Route): Route => ({
  ...route,
  chapter: method.value.id,
  scene: step.value.id,
});

/** Shows the step that an address names, if it names one. */
export function locate(asked: Route): Route {
  if (asked.chapter !== undefined) goTo(asked.chapter, asked.scene);
  return located(asked);
}
