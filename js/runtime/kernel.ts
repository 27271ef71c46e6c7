/** A plan in the core, with views of its arrays that survive the memory's growth. */
import { checkChoice } from "../arguments/values.ts";
import { Kernel as CoreKernel, planBytes } from "../generated/halfwave.js";
import type { Floats, Kind } from "../types.ts";
import { disown, own, share } from "./ownership.ts";

/** In the order of `Choices::decode` in src/wasm/transforms.rs. */
export const KINDS: readonly Kind[] = [
  "fft",
  "ifft",
  "rfft",
  "irfft",
  "dct",
  "idct",
  "dst",
  "idst",
];
const TYPES = [1, 2, 3, 4];
const NORMS = ["backward", "ortho", "forward"];

/** A kind, as its index in {@link KINDS}, with what its argument checks need to know. */
export interface Transform {
  index: number;
  complexInput: boolean;
  hasType: boolean;
  /** Which side is half a spectrum, if one is. */
  halved: "input" | "output" | undefined;
}

export function transformOf(kind: Kind): Transform {
  return {
    index: KINDS.indexOf(kind),
    complexInput: kind === "fft" || kind === "ifft" || kind === "irfft",
    hasType: !kind.endsWith("fft"),
    halved: kind === "rfft" ? "output" : kind === "irfft" ? "input" : undefined,
  };
}

/** Added to the code of `fft` or `ifft` in one dimension, it makes the input real. */
export const REAL_INPUT: number = 1 << 8;
/** Added to a code in the cache's keys, it marks a pair of signals. */
export const PAIR: number = 1 << 9;
/** Every code is below this. */
export const CODES: number = 1 << 10;

/** Checks the choices that define a transform and packs them into the 8 bits the core takes. */
export function encode(
  fn: string,
  transform: Transform,
  type: unknown,
  norm: unknown,
  single: boolean,
): number {
  const typeIndex = type === undefined ? 1 : checkChoice(fn, "type", type, TYPES);
  const normIndex = norm === undefined ? 0 : checkChoice(fn, "norm", norm, NORMS);
  return transform.index | (typeIndex << 3) | (normIndex << 5) | (single ? 1 << 7 : 0);
}

export class Kernel {
  /** The wasm memory that it holds. */
  readonly bytes: number;
  readonly #core: CoreKernel;
  /** Zero once it is freed. */
  #address: number;
  #input: Floats;
  #output: Floats;

  constructor(create: () => CoreKernel) {
    const before = planBytes();
    this.#core = create();
    this.#address = this.#core.address();
    this.bytes = planBytes() - before;
    this.#input = this.#own(this.#core.input());
    this.#output = this.#own(this.#core.output());
    own(this, this.#core, this.bytes, [this.#input, this.#output]);
  }

  #own(view: Floats): Floats {
    return share(this, view);
  }

  /** Growing the memory detaches a view, which leaves it empty. */
  get input(): Floats {
    if (this.#input.length === 0) this.#input = this.#own(this.#core.input());
    return this.#input;
  }

  get output(): Floats {
    if (this.#output.length === 0) this.#output = this.#own(this.#core.output());
    return this.#output;
  }

  run(): void {
    CoreKernel.runAt(this.#address);
  }

  free(): void {
    disown(this);
    this.#address = 0;
    this.#core.free();
  }
}
