/** The kinds of value that links and saved work can hold, each with its check. */

/** JSON, in which arrays of numbers or bytes may also stand. */
export type Stored =
  | null
  | boolean
  | number
  | string
  | Float64Array
  | Float32Array
  | Uint8Array
  | Stored[]
  | { [key: string]: Stored };

export interface Field<T> {
  initial: T;
  /** Checks a value from outside. Throws an Error that says what it must be. */
  read(stored: unknown): T;
  /** Whether a change is a step that Undo takes back. */
  isStep?(before: T, after: T): boolean;
}

/** Makes a change of the field a step that Undo takes back, as that of any array is. */
export function undoable<T>(plain: Field<T>, isStep: Field<T>["isStep"] = () => true): Field<T> {
  return { ...plain, isStep };
}

/** A field whose stored form is the value itself, if `accepts` agrees. */
export function field<T>(
  initial: T,
  expected: string,
  accepts: (stored: unknown) => boolean,
): Field<T> {
  return {
    initial,
    isStep: () => ArrayBuffer.isView(initial),
    read(stored) {
      if (!accepts(stored)) throw new Error(`must be ${expected}`);
      return stored as T;
    },
  };
}

export function flag(initial: boolean): Field<boolean> {
  return field(initial, "true or false", (stored) => typeof stored === "boolean");
}

export function real(initial: number, min: number, max: number): Field<number> {
  const accepts = (stored: unknown) => typeof stored === "number" && stored >= min && stored <= max;
  return field(initial, `a number from ${min} to ${max}`, accepts);
}

export function integer(initial: number, min: number, max: number): Field<number> {
  const accepts = (stored: unknown) =>
    Number.isInteger(stored) && (stored as number) >= min && (stored as number) <= max;
  return field(initial, `a whole number from ${min} to ${max}`, accepts);
}

/** One of `choices`; the first unless another is given. */
export function oneOf<const T extends string | number>(
  choices: readonly T[],
  initial: NoInfer<T> = choices[0],
): Field<T> {
  return field(initial, `one of ${choices.join(", ")}`, (stored) => choices.includes(stored as T));
}

/** Finite numbers. Replace the array to change it; a change in place is not seen. */
export function numbers(
  initial: Float64Array,
  minLength: number,
  maxLength: number,
): Field<Float64Array> {
  const accepts = (stored: unknown) =>
    stored instanceof Float64Array &&
    stored.length >= minLength &&
    stored.length <= maxLength &&
    stored.every(Number.isFinite);
  return field(initial, `${minLength} to ${maxLength} finite numbers`, accepts);
}

/** Bytes, such as pixels, as many as at first or `otherLength`. They too change only by replacement. */
export function bytes(initial: Uint8Array, otherLength = initial.length): Field<Uint8Array> {
  const lengths = [...new Set([initial.length, otherLength])];
  const accepts = (stored: unknown) =>
    stored instanceof Uint8Array && lengths.includes(stored.length);
  return field(initial, `${lengths.join(" or ")} bytes`, accepts);
}

export function isRecord(stored: unknown): stored is Record<string, unknown> {
  return typeof stored === "object" && stored !== null && stored.constructor === Object;
}
