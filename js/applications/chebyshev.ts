/** Chebyshev series and Clenshaw–Curtis quadrature. They compute in f64 for any input. */
import { checkNumbers, isSingle } from "../arguments/arrays.ts";
import { named, outOfRange } from "../arguments/refuse.ts";
import { checkChoice, checkLength, checkOptions } from "../arguments/values.ts";
import * as core from "../generated/halfwave.js";
import { withRoom } from "../runtime/cache.ts";
import { deliverLike, runTask } from "../runtime/task.ts";
import { outsideCore } from "../runtime/views.ts";
import type { Floats, JointResult, Numbers, Result } from "../types.ts";

/** The option that chooses between the two kinds of Chebyshev points. */
export interface PointsOption {
  /**
   * Kind 1 is the roots, cos(π(j + ½)/n). Kind 2, the default, is the extrema, cos(πj/(n − 1)),
   * which include both ends.
   */
  kind?: 1 | 2 | undefined;
}

/** The option that moves a Chebyshev series to another interval. */
export interface DomainOption {
  /** The interval `[start, end]`. Default: `[-1, 1]`. */
  domain?: Numbers | undefined;
}

function checkKind(fn: string, name: string, count: number, kind: unknown = 2): number {
  const checked = checkChoice(fn, "kind", kind, [1, 2]) + 1;
  if (count < checked) outOfRange(fn, name, "be at least 2 for points of kind 2", count);
  return checked;
}

function checkDomain(fn: string, domain: Numbers = [-1, 1]): [number, number] {
  const count = checkNumbers(fn, "domain", domain);
  const [start, end] = domain;
  if (count !== 2 || !Number.isFinite(start) || !Number.isFinite(end) || start === end) {
    const got = count === 2 ? `[${start}, ${end}]` : `length ${count}`;
    outOfRange(fn, "domain", "be two different, finite numbers", got);
  }
  return [start, end];
}

/** The coefficients, and after them the integral over [−1, 1]. */
function interpolate(fn: string, values: Numbers, given: unknown): Floats {
  const n = checkNumbers(fn, "values", values);
  const kind = checkKind(fn, "values.length", n, given);
  return runTask(fn, `chebyshev ${n} ${kind}`, () => core.chebyshevKernel(n, kind), values);
}

/**
 * The `n` points at which to sample a function, from the end of the domain to its start.
 *
 * @example
 * chebyshevPoints(3); // [1, 0, -1]
 */
export function chebyshevPoints(
  n: number,
  options?: PointsOption & DomainOption,
): Float64Array<ArrayBuffer> {
  const fn = "chebyshevPoints";
  checkLength(fn, "n", n);
  const given = checkOptions(fn, options, ["kind", "domain"]);
  const kind = checkKind(fn, "n", n, given.kind);
  const domain = checkDomain(fn, given.domain);
  const points = named(fn, () => new Float64Array(n));
  withRoom(fn, () => core.chebyshevPoints(kind, ...domain, points));
  return points;
}

/**
 * The c_k of the polynomial Σ c_k·T_k that takes `values` at the {@link chebyshevPoints} of the
 * same kind. They do not depend on the domain, which is accepted so that one object of options
 * serves here too.
 */
export function chebyshevCoefficients<T extends Numbers>(
  values: T,
  options?: PointsOption & DomainOption,
): Result<T> {
  const fn = "chebyshevCoefficients";
  const { kind, domain } = checkOptions(fn, options, ["kind", "domain"]);
  checkDomain(fn, domain);
  return deliverLike(fn, interpolate(fn, values, kind).subarray(0, -1), values);
}

/**
 * Σ c_k·T_k at one point or at many, by Clenshaw's recurrence. It does not depend on the kind of
 * points, which is accepted so that one object of options serves here too.
 */
export function chebyshevEvaluate(
  coefficients: Numbers,
  x: number,
  options?: PointsOption & DomainOption,
): number;
export function chebyshevEvaluate<C extends Numbers, X extends Numbers>(
  coefficients: C,
  x: X,
  options?: PointsOption & DomainOption,
): JointResult<C, X>;
export function chebyshevEvaluate(
  coefficients: Numbers,
  x: number | Numbers,
  options?: PointsOption & DomainOption,
): number | Floats {
  const fn = "chebyshevEvaluate";
  const points = typeof x === "number" ? [x] : x;
  checkNumbers(fn, "coefficients", coefficients);
  checkNumbers(fn, "x", points);
  const given = checkOptions(fn, options, ["kind", "domain"]);
  checkKind(fn, "kind", 2, given.kind);
  const domain = checkDomain(fn, given.domain);
  const [series, values] = named(fn, () => [outsideCore(coefficients), new Float64Array(points)]);
  withRoom(fn, () => core.chebyshevEvaluate(series, ...domain, values));
  if (typeof x === "number") return values[0];
  return isSingle(coefficients) && isSingle(x) ? named(fn, () => new Float32Array(values)) : values;
}

/**
 * The integral over the domain of a function that has `values` at the {@link chebyshevPoints} of
 * the same kind and domain.
 *
 * @example
 * clenshawCurtis(chebyshevPoints(17).map(Math.exp)); // e − 1/e
 */
export function clenshawCurtis(values: Numbers, options?: PointsOption & DomainOption): number {
  const fn = "clenshawCurtis";
  const { kind, domain } = checkOptions(fn, options, ["kind", "domain"]);
  const [start, end] = checkDomain(fn, domain);
  const output = interpolate(fn, values, kind);
  return output[output.length - 1] * (end / 2 - start / 2);
}
