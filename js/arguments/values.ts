/** Checks of single arguments and options. Each takes the calling function's name first. */
import { inWords, outOfRange, wrongType } from "./refuse.ts";

/** The most values that one transform takes. */
export const MAX_LENGTH: number = 2 ** 24;

const NO_OPTIONS = Object.freeze({});

/** Refuses a number of values above the limit. */
export function checkLimit(fn: string, name: string, count: number): number {
  if (count > MAX_LENGTH) outOfRange(fn, name, `be at most 2^24 (${MAX_LENGTH}) values`, count);
  return count;
}

/** A positive integer of any size. */
export function checkPositiveInteger(fn: string, name: string, value: unknown): number {
  if (typeof value !== "number") wrongType(fn, name, "a positive integer", value);
  if (!Number.isInteger(value) || value < 1) outOfRange(fn, name, "be a positive integer", value);
  return value;
}

/** A positive integer within the limit. */
export function checkLength(fn: string, name: string, value: unknown): number {
  return checkLimit(fn, name, checkPositiveInteger(fn, name, value));
}

/** The index of a value among its choices. */
export function checkChoice(
  fn: string,
  name: string,
  value: unknown,
  choices: readonly unknown[],
): number {
  const index = choices.indexOf(value);
  if (index >= 0) return index;
  const expected = `one of ${choices.map(inWords).join(", ")}`;
  if (typeof value !== typeof choices[0]) wrongType(fn, name, expected, value);
  return outOfRange(fn, name, `be ${expected}`, inWords(value));
}

/** An object with no keys but the known ones. None at all counts as empty. */
export function checkOptions<T extends object>(
  fn: string,
  options: T | undefined,
  known: readonly string[],
): Partial<T> {
  if (options === undefined) return NO_OPTIONS;
  if (typeof options !== "object" || options === null || Symbol.iterator in options) {
    wrongType(fn, "options", "an object", options);
  }
  for (const key in options) {
    if (!isAmong(key, known)) {
      throw new TypeError(
        `${fn}: unknown option ${inWords(key)}, expected one of ${known.join(", ")}`,
      );
    }
  }
  return options;
}

/** As `includes`, which takes several times as long on so short a list of names. */
function isAmong(key: string, known: readonly string[]): boolean {
  for (let i = known.length - 1; i >= 0; i--) if (known[i] === key) return true;
  return false;
}

/** An option that is `true`, `false` or absent. */
export function checkFlag(fn: string, name: string, value: unknown, absent = false): boolean {
  return value === undefined ? absent : checkChoice(fn, name, value, [false, true]) === 1;
}

/** Whether a `precision` option asks for single precision. */
export function checkPrecision(fn: string, precision: unknown = "f64"): boolean {
  return checkChoice(fn, "precision", precision, ["f32", "f64"]) === 0;
}
