/** Poisson's equation on a regular grid. */
import { isSingle } from "../arguments/arrays.ts";
import { outOfRange } from "../arguments/refuse.ts";
import { checkChoice, checkOptions } from "../arguments/values.ts";
import { poissonKernel } from "../generated/halfwave.js";
import { deliverLike, runTask } from "../runtime/task.ts";
import type { Numbers, Result } from "../types.ts";
import { checkGrid, type GridOptions } from "./grid.ts";

/** The options of `solvePoisson`. */
export interface PoissonOptions extends GridOptions {
  /** Takes from the source any mean that bars a solution, and so never refuses. Default: false. */
  removeMean?: boolean | undefined;
}

/** The mean that is put down to rounding, as a share of the source's mean magnitude. */
const F64_TOLERANCE = 1e-9;
const F32_TOLERANCE = 1e-5;

/**
 * Solves ∇²u = source, where ∇² sums (u_{j−1} − 2u_j + u_{j+1})/h² over the axes. It computes in
 * f64 for any input.
 *
 * With no `"dirichlet"` axis the source must have zero mean, or a `RangeError` says that no
 * solution exists. The result is then the solution of zero mean.
 *
 * @example
 * solvePoisson([-2, -2, -2], { boundary: "dirichlet" }); // [3, 4, 3]
 */
export function solvePoisson<T extends Numbers>(source: T, options: PoissonOptions): Result<T> {
  const fn = "solvePoisson";
  const given = checkOptions(fn, options, ["shape", "spacing", "boundary", "removeMean"]);
  const grid = checkGrid(fn, "source", source, given);
  const { removeMean = false } = given;
  checkChoice(fn, "removeMean", removeMean, [true, false]);
  const tolerance = removeMean ? Infinity : isSingle(source) ? F32_TOLERANCE : F64_TOLERANCE;
  const create = () => poissonKernel(Float64Array.from(grid), tolerance);
  const output = runTask(fn, `${fn} ${grid} ${tolerance}`, create, source);
  const mean = output[output.length - 1];
  if (mean !== 0) {
    const demand = 'have zero mean, or no solution exists, since no boundary is "dirichlet"';
    outOfRange(fn, "source", demand, `mean ${+mean.toPrecision(6)} (removeMean subtracts it)`);
  }
  return deliverLike(fn, output.subarray(0, -1), source);
}
