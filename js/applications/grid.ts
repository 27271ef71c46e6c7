/** A regular grid with boundary conditions, checked and packed for the core. */
import { checkElements, countValues } from "../arguments/arrays.ts";
import { outOfRange, typedArrayName, wrongType } from "../arguments/refuse.ts";
import { checkFits, checkShape, product } from "../arguments/shape.ts";
import { checkChoice, checkLimit } from "../arguments/values.ts";
import type { Numbers } from "../types.ts";

/**
 * What holds at both ends of an axis: they join (`"periodic"`), the value is zero one step beyond
 * them (`"dirichlet"`), the slope is zero on the end points (`"neumann"`), or it is zero half a
 * step beyond them (`"neumann-staggered"`).
 */
export type Boundary = "periodic" | "dirichlet" | "neumann" | "neumann-staggered";

/** The options that describe a grid. */
export interface GridOptions {
  /** The number of points along each of 1 to 3 axes, the last varying fastest. Default: one axis. */
  shape?: Numbers | undefined;
  /** The step between points: one for all axes, or one an axis. Default: 1. */
  spacing?: number | Numbers | undefined;
  /** The boundary condition: one for all axes, or one an axis. */
  boundary: Boundary | readonly Boundary[];
}

/** In the order of `decode_axes` in src/wasm/applications.rs. */
const BOUNDARIES = ["periodic", "dirichlet", "neumann", "neumann-staggered"];
const MAX_DIMENSIONS = 3;

/** An option's name and value for one axis. */
function forAxis(
  fn: string,
  name: string,
  option: unknown,
  axis: number,
  dimensions: number,
): [string, unknown] {
  if (!Array.isArray(option) && !typedArrayName(option)?.endsWith("Array")) return [name, option];
  const list = option as unknown[];
  if (list.length !== dimensions) {
    outOfRange(fn, name, `be one value, or one an axis (${dimensions})`, `${list.length} values`);
  }
  return [`${name}[${axis}]`, list[axis]];
}

function checkSpacing(fn: string, name: string, step: unknown): number {
  if (typeof step !== "number") wrongType(fn, name, "a positive number", step);
  if (!(step > 0 && step < Infinity)) outOfRange(fn, name, "be positive and finite", step);
  return step;
}

/** Checks values and their grid. Gives each axis's length, spacing and boundary, in one list. */
export function checkGrid(
  fn: string,
  name: string,
  values: Numbers,
  options: Partial<GridOptions>,
): number[] {
  const count = checkLimit(fn, name, countValues(fn, name, values));
  const { shape: given = [count], spacing = 1, boundary } = options;
  const shape = checkShape(fn, given);
  if (shape.length > MAX_DIMENSIONS) outOfRange(fn, "shape", "list 1 to 3 axes", shape.length);
  checkFits(fn, name, values, shape, product(shape));
  const grid = shape.flatMap((extent, axis) => {
    const step = checkSpacing(fn, ...forAxis(fn, "spacing", spacing, axis, shape.length));
    const ends = forAxis(fn, "boundary", boundary, axis, shape.length);
    const kind = checkChoice(fn, ...ends, BOUNDARIES);
    if (BOUNDARIES[kind] === "neumann" && extent < 2) {
      outOfRange(fn, `shape[${axis}]`, 'be at least 2 for a "neumann" boundary', extent);
    }
    return [extent, step, kind];
  });
  checkElements(fn, name, values);
  return grid;
}
