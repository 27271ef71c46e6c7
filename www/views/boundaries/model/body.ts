/** What the rod and the plate have in common: their settings, and the four solutions. */
import { computed, type ReadonlySignal, type Signal } from "@preact/signals";
import { type HeatFlow, heatFlow, steadyHeat } from "halfwave/teaching";
import { BASES, type Basis, forEachBasis } from "../../../common/bases.ts";
import { flag, oneOf, real, undoable } from "../../../state/fields.ts";
import { ENDS, positions } from "./ends.ts";

export type Equation = "heat" | "poisson";

/** In units of the length squared over the diffusivity. By the last, little changes any more. */
export const FIRST_TIME = 1e-4;
export const LAST_TIME = 1;

export function settingFields(time: number) {
  return {
    // A step for Undo, so that what is undone next is in sight.
    equation: undoable(oneOf<Equation>(["heat", "poisson"])),
    time: real(time, 0, LAST_TIME),
    removeMean: flag(false),
    inspected: oneOf(BASES, "sine"),
  };
}

export interface Settings {
  equation: Signal<Equation>;
  time: Signal<number>;
  removeMean: Signal<boolean>;
  /** The basis whose three steps are shown. */
  inspected: Signal<Basis>;
}

export interface Solution extends HeatFlow {
  /** False if the source does not balance, and its mean is not to be removed. */
  exists: boolean;
}

export interface Body extends Settings {
  name: "rod" | "plate";
  /** The starting temperature or the source, whichever the equation takes. */
  input: ReadonlySignal<Float64Array>;
  solutions: ReadonlySignal<Record<Basis, Solution>>;
}

export function gridOf(basis: Basis, shape: number[]) {
  return { shape, spacing: positions(basis, shape[0]).step, boundary: ENDS[basis].boundary };
}

export function makeBody(name: Body["name"], settings: Settings, input: Body["input"]): Body {
  const solve = (basis: Basis): Solution => {
    const { length } = input.value;
    const grid = gridOf(basis, name === "rod" ? [length] : Array(2).fill(Math.sqrt(length)));
    const flow =
      settings.equation.value === "heat"
        ? heatFlow(input.value, settings.time.value, grid)
        : steadyHeat(input.value, grid);
    return { ...flow, exists: flow.imbalance === 0 || settings.removeMean.value };
  };
  return { ...settings, name, input, solutions: computed(() => forEachBasis(solve)) };
}

/** The temperatures that there are to show. */
export function temperatures(body: Body): Float64Array[] {
  const solutions = Object.values(body.solutions.value);
  return solutions.filter(({ exists }) => exists).map(({ temperature }) => temperature);
}
