/** Everything that a link, a saved file or a reload brings back. Each view adds its own slice. */
import { type Signal, signal } from "@preact/signals";
import { watch } from "../common/history.ts";
import { reason } from "../common/messages.ts";
import { type Field, isRecord, type Stored } from "./fields.ts";

/** Field values by slice and name. */
export type Snapshot = Record<string, Record<string, Stored>>;

interface Entry {
  slice: string;
  name: string;
  field: Field<unknown>;
  value: Signal<unknown>;
}

const entries: Entry[] = [];

/**
 * Declares a slice of the state and gives a signal for each field. Call it at the top level of a
 * module. The names, and the initial values of arrays, become part of the link format.
 *
 *     const settings = defineState("rod", { time: real(0, 0, 1), ends: oneOf(["cold", "joined"]) });
 *     settings.time.value = 0.5;
 */
export function defineState<T extends object>(
  slice: string,
  fields: { [Name in keyof T]: Field<T[Name]> },
): { [Name in keyof T]: Signal<T[Name]> } {
  const added = Object.entries<Field<unknown>>(fields).map(([name, field]) => ({
    slice,
    name,
    field,
    value: signal(field.initial),
  }));
  entries.push(...added);
  for (const { value, field } of added) watch(value, field.isStep);
  return Object.fromEntries(added.map(({ name, value }) => [name, value])) as never;
}

/** The present state, less the arrays that are still as they began. An effect may track it. */
export function snapshot(): Snapshot {
  const state: Snapshot = {};
  for (const { slice, name, field, value: source } of entries) {
    if (typeof source.value === "object" && source.value === field.initial) continue;
    state[slice] ??= {};
    state[slice][name] = source.value as Stored;
  }
  return state;
}

/** Whether anything differs from a fresh page. */
export const hasWork = (): boolean =>
  entries.some(({ field, value }) => value.peek() !== field.initial);

/**
 * Checks a snapshot from outside, and gives the function that adopts it. Nothing changes if the
 * check throws. Absent fields return to their initial values, and unknown ones are ignored.
 */
export function prepareRestore(state: unknown): () => void {
  if (!isRecord(state)) throw new Error("it holds no settings");
  const values = entries.map(({ slice, name, field }) => {
    const stored = state[slice] ?? {};
    if (!isRecord(stored)) throw new Error(`${slice} must be a group of settings`);
    try {
      return stored[name] === undefined ? field.initial : field.read(stored[name]);
    } catch (thrown) {
      throw new Error(`${slice}.${name} ${reason(thrown)}`);
    }
  });
  return () => {
    for (const [i, { value }] of entries.entries()) value.value = values[i];
  };
}
