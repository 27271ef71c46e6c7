/** Plans, for loops that must not copy or allocate. */
import { checkElements, countValues } from "../arguments/arrays.ts";
import { outOfRange } from "../arguments/refuse.ts";
import { checkAxes, checkShape } from "../arguments/shape.ts";
import { checkChoice, checkLength, checkOptions, checkPrecision } from "../arguments/values.ts";
import {
  arrayKernel,
  type Kernel as CoreKernel,
  fourierKernel,
  lineKernel,
} from "../generated/halfwave.js";
import { withRoom } from "../runtime/cache.ts";
import { encode, Kernel, KINDS, transformOf } from "../runtime/kernel.ts";
import type { Floats, Kind, NormOption, Numbers, Precision, TypeOption } from "../types.ts";
import type { AxesOption } from "./array.ts";

/** The options of `plan`. Only the cosine and sine transforms have a `type`. */
export interface PlanOptions<P extends Precision = Precision> extends NormOption, TypeOption {
  /** The precision of the computation and of the two arrays. Default: `"f64"`. */
  precision?: P | undefined;
}

/** The options of `planN`. */
export interface PlanNOptions<P extends Precision = Precision> extends PlanOptions<P>, AxesOption {}

/** One transform of one size, with its own arrays in wasm memory. */
export interface Plan<A extends Floats = Float64Array> {
  /**
   * Where the input goes. Read this property afresh after any other call into the package: growing
   * the wasm memory leaves older views empty.
   */
  readonly input: A;
  /** Where the result appears. Read it afresh, as `input`. */
  readonly output: A;
  /**
   * Transforms `input` into `output`, with no allocation. It may overwrite `input`. If `x` is given,
   * it must have the length of `input`, and is copied there first.
   */
  run(x?: Numbers): void;
  /** Frees the memory now, not when the plan is collected. Its views must not be used again. */
  dispose(): void;
}

type PlanOf<P> = P extends "f32"
  ? Plan<Float32Array<ArrayBuffer>>
  : Plan<Float64Array<ArrayBuffer>>;

/** The key of a function that gives the plan itself, even to a `Proxy` of it. */
const ITSELF = /* @__PURE__ */ Symbol("plan");

class OwnedPlan implements Plan<Floats> {
  #kernel: Kernel | undefined;
  // A field with a computed name would keep the class in every bundle.
  declare readonly [ITSELF]: () => OwnedPlan;

  constructor(fn: string, create: () => CoreKernel) {
    this[ITSELF] = () => this;
    this.#kernel = withRoom(fn, () => new Kernel(create));
  }

  get input(): Floats {
    return #kernel in this ? live(this.#kernel, "input").input : itself(this).input;
  }

  get output(): Floats {
    return #kernel in this ? live(this.#kernel, "output").output : itself(this).output;
  }

  run(x?: Numbers): void {
    if (#kernel in this) {
      const kernel = live(this.#kernel, "run");
      if (x !== undefined) fill(kernel.input, x);
      kernel.run();
    } else itself(this).run(x);
  }

  dispose(): void {
    if (#kernel in this) {
      this.#kernel?.free();
      this.#kernel = undefined;
    } else itself(this).dispose();
  }
}

/** Behind a `Proxy`, such as Vue's `ref()` makes, `this` lacks the private fields. */
function itself(proxy: OwnedPlan): OwnedPlan {
  return proxy[ITSELF]();
}

/** As a private static method, this would add a tenth to the time of a short run in Firefox. */
function live(kernel: Kernel | undefined, member: string): Kernel {
  if (kernel !== undefined) return kernel;
  throw new TypeError(`plan.${member}: the plan must be live, got a disposed plan`);
}

function fill(input: Floats, x: Numbers): void {
  if (countValues("plan.run", "x", x) !== input.length) {
    outOfRange("plan.run", "x", `have length ${input.length}`, `length ${x.length}`);
  }
  checkElements("plan.run", "x", x);
  input.set(x);
}

function encodeOptions(
  fn: string,
  kind: Kind,
  options: PlanOptions | undefined,
  extra: string[],
): number {
  const transform = transformOf(kind);
  const known = [...extra, "precision", ...(transform.hasType ? ["type"] : []), "norm"];
  const { precision, type, norm } = checkOptions(fn, options, known);
  const single = checkPrecision(fn, precision);
  return encode(fn, transform, type, norm, single);
}

/**
 * Prepares a one-dimensional transform of length `n`, which counts complex values for `"fft"` and
 * `"ifft"`, and real samples otherwise.
 *
 * @example
 * const p = plan("rfft", 1024, { precision: "f32" });
 * p.run(samples); // p.output now holds 513 complex bins
 */
export function plan<P extends Precision = "f64">(
  kind: Kind,
  n: number,
  options?: PlanOptions<P>,
): PlanOf<P> {
  checkChoice("plan", "kind", kind, KINDS);
  checkLength("plan", "n", n);
  const code = encodeOptions("plan", kind, options, []);
  // An FFT need not wait for the other transforms to be compiled.
  const create = transformOf(kind).hasType ? lineKernel : fourierKernel;
  return new OwnedPlan("plan", () => create(code, n)) as Plan<Floats> as PlanOf<P>;
}

/** Prepares an n-dimensional transform. `shape` and `axes` are those of the function `kind`. */
export function planN<P extends Precision = "f64">(
  kind: `${Kind}n`,
  shape: Numbers,
  options?: PlanNOptions<P>,
): PlanOf<P> {
  const index = checkChoice(
    "planN",
    "kind",
    kind,
    KINDS.map((name) => `${name}n`),
  );
  const extents = Uint32Array.from(checkShape("planN", shape));
  const code = encodeOptions("planN", KINDS[index], options, ["axes"]);
  const axes = Uint32Array.from(checkAxes("planN", options?.axes, extents.length));
  return new OwnedPlan("planN", () =>
    arrayKernel(code, extents, axes),
  ) as Plan<Floats> as PlanOf<P>;
}
