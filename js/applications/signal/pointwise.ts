/** One value for each bin: magnitude, power, phase and decibels. */
import { checkElements, countValues, isSingle } from "../../arguments/arrays.ts";
import { outOfRange } from "../../arguments/refuse.ts";
import { checkOptions } from "../../arguments/values.ts";
import { pointwise, pointwiseBuffer } from "../../generated/halfwave.js";
import { load } from "../../runtime/core.ts";
import { overlaps } from "../../runtime/views.ts";
import type { Floats, Numbers, OutOption, Result } from "../../types.ts";
import { checkNumber, resultArray } from "./checks.ts";
import { copyPiece } from "./pieces.ts";

/** The operations and the size of a piece of the result, as in src/wasm/pointwise.rs. */
const MAGNITUDE = 0;
const POWER = 1;
const PHASE = 2;
const DECIBELS = 3;
const PIECE_BYTES = 16_384;

/** The core's buffer in one precision. `output` is as long as the last piece was. */
interface Views {
  input: Floats;
  output: Floats;
}

/** For f64, then f32. Making views would take a fair share of a short call's time. */
const kept: (Views | undefined)[] = [undefined, undefined];

function views(single: boolean, count: number): Views {
  const known = kept[single ? 1 : 0];
  // Growing the memory empties a view, so that it fails this test too.
  if (known !== undefined && known.output.length === count) return known;
  const [{ buffer }, at, View] = [load(), pointwiseBuffer(), single ? Float32Array : Float64Array];
  const made = {
    input: new View(buffer, at, (2 * PIECE_BYTES) / View.BYTES_PER_ELEMENT),
    output: new View(buffer, at + 2 * PIECE_BYTES, count),
  };
  kept[single ? 1 : 0] = made;
  return made;
}

function apply(
  fn: string,
  operation: number,
  x: Numbers,
  out: Floats | undefined,
  reference: number,
  floor: number,
): Floats {
  const complex = operation !== DECIBELS;
  const name = complex ? "z" : "p";
  const count = countValues(fn, name, x, complex);
  const single = isSingle(x);
  const result = resultArray(fn, out, single, count);
  checkElements(fn, name, x);
  const piece = PIECE_BYTES / (single ? 4 : 8);
  if (count <= piece) {
    const { input, output } = views(single, count);
    input.set(x);
    pointwise(operation, single, count, reference, floor);
    result.set(output);
    return result;
  }
  // In place, each piece overwrites only what has been read.
  const source = result !== x && overlaps(x, result) ? Float64Array.from(x) : x;
  const width = complex ? 2 : 1;
  for (let start = 0; start < count; start += piece) {
    const { input, output } = views(single, Math.min(piece, count - start));
    copyPiece(input, source, width * start, width * piece);
    pointwise(operation, single, output.length, reference, floor);
    result.set(output, start);
  }
  return result;
}

const OUT_ONLY = ["out"];

/** `frames.map(magnitude)` passes an index where the options go. */
function outOf(fn: string, options: OutOption<Numbers> | number | undefined): Floats | undefined {
  return typeof options === "number" ? undefined : checkOptions(fn, options, OUT_ONLY).out;
}

/** The absolute value of each interleaved complex number. It can be passed to `map`. */
export function magnitude<T extends Numbers>(z: T, options?: OutOption<T> | number): Result<T> {
  return apply("magnitude", MAGNITUDE, z, outOf("magnitude", options), 0, 0) as Result<T>;
}

/** `re² + im²` of each interleaved complex number. It can be passed to `map`. */
export function power<T extends Numbers>(z: T, options?: OutOption<T> | number): Result<T> {
  return apply("power", POWER, z, outOf("power", options), 0, 0) as Result<T>;
}

/** The angle of each interleaved complex number, in radians from −π to π. It can be passed to `map`. */
export function phase<T extends Numbers>(z: T, options?: OutOption<T> | number): Result<T> {
  return apply("phase", PHASE, z, outOf("phase", options), 0, 0) as Result<T>;
}

function checkPower(fn: string, name: string, value: unknown): void {
  checkNumber(fn, name, value, "finite and at least 0", (x) => x >= 0 && x < Infinity);
}

/** The options of `decibels`. */
export interface DecibelOptions<T = Numbers> extends OutOption<T> {
  /** The power that reads 0 dB. Zero, the greatest power of silence, counts as `floor`. Default: 1. */
  reference?: number | undefined;
  /** A lower power counts as this, so that silence has a finite level. Default: 1e-10. */
  floor?: number | undefined;
}

/**
 * `10·log₁₀(max(p, floor)/reference)` of each power. For amplitudes, double the result. It can be
 * passed to `map`.
 */
export function decibels<T extends Numbers>(p: T, options?: DecibelOptions<T> | number): Result<T> {
  const fn = "decibels";
  const given = typeof options === "number" ? undefined : options;
  const known = ["reference", "floor", "out"];
  const { reference = 1, floor = 1e-10, out } = checkOptions(fn, given, known);
  checkPower(fn, "reference", reference);
  checkPower(fn, "floor", floor);
  if (reference === 0 && floor === 0) outOfRange(fn, "reference", "be positive if floor is 0", 0);
  return apply(fn, DECIBELS, p, out, reference, floor) as Result<T>;
}
