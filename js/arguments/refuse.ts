/** The one form of every error: `function: argument must be what was expected, got what came`. */

/** The name of a typed array's class, from whichever realm it comes. */
export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;
}

/** A value in a few words. */
export function inWords(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  const name = Object.prototype.toString
    .call(value)
    .slice(8, -1)
    .replace(/^Object$/, "object");
  return `${/^[AEIOo]/.test(name) ? "an" : "a"} ${name}`;
}

/** Throws for a value of the wrong type. */
export function wrongType(fn: string, name: string, expected: string, value: unknown): never {
  throw new TypeError(`${fn}: ${name} must be ${expected}, got ${inWords(value)}`);
}

/** Throws for a wrong size or value. `demand` follows "must". */
export function outOfRange(fn: string, name: string, demand: string, got: string | number): never {
  throw new RangeError(`${fn}: ${name} must ${demand}, got ${got}`);
}

/** Runs work in the core, and puts the function's name on a `RangeError` that comes out of it. */
export function named<T>(fn: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof RangeError ? new RangeError(`${fn}: ${error.message}`) : error;
  }
}
