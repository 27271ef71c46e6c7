/** Moving a value within its limits. */
import type { Signal } from "@preact/signals";
import { bind } from "../../../common/bind.ts";

/** A value with its limits, as `Slider` takes them. */
export interface Knob {
  value: number;
  min: number;
  max: number;
  step: number;
  onChange(value: number): void;
  /** A pointer on a plot that comes this near a whole number lands on it. */
  pull?: number;
}

export function knob(signal: Signal<number>, min: number, max: number, step = 1): Knob {
  return { ...bind(signal), min, max, step };
}

/** Chooses one of `count` things, and the last if there are now fewer than it chose. */
export function indexKnob(index: Signal<number>, count: number): Knob {
  return { ...knob(index, 0, count - 1), value: Math.min(index.value, count - 1) };
}

/** A knob for one of the values of an array. */
export function entryKnob(
  values: Signal<Float64Array>,
  i: number,
  min: number,
  max: number,
  step = 1,
): Knob {
  const onChange = (value: number) => {
    values.value = values.value.with(i, value);
  };
  return { value: values.value[i], min, max, step, onChange };
}

/** Sets the allowed value that is nearest to `wanted`. */
export function turn({ min, max, step, onChange }: Knob, wanted: number): void {
  const nearest = min + Math.round((wanted - min) / step) * step;
  // Steps of a tenth add up to 0.30000000000000004, and to −0.
  onChange(Number(Math.min(max, Math.max(min, nearest)).toFixed(6)) + 0);
}

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -5,
  PageUp: 5,
  Home: -Infinity,
  End: Infinity,
};

/** Does what a slider does with a key. */
export function turnByKey(event: KeyboardEvent, target: Knob): void {
  if (!(event.key in STEPS) || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  turn(target, target.value + STEPS[event.key] * target.step * (event.shiftKey ? 5 : 1));
}
