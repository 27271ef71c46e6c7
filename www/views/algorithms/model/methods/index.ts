/** The methods, grouped by what they compute, and their steps. */
import { type ExplainedMethod, explainMethod } from "halfwave/teaching";
import { denoised, peakOf } from "../../../../common/arrays.ts";
import type { Basis } from "../../../../common/bases.ts";
import type { Step } from "../step.ts";
import { byButterflies } from "./butterflies.ts";
import { byExtension } from "./extension.ts";
import { byFolding } from "./folding.ts";
import { pair, symmetry } from "./fourier.ts";
import { halfLength, halfLengthInverse } from "./halfLength.ts";
import { cosine2Inverse, twice } from "./inverses.ts";
import { byReordering } from "./reordering.ts";
import type { Given, Method } from "./shared.ts";

interface Entry {
  id: ExplainedMethod;
  basis: Basis;
  /** On its button, beside the name of the basis. */
  name: string;
  title: string;
  /** The textbook's routine that works this way. */
  routine?: string;
  steps: Method;
}

type Listed = [id: ExplainedMethod, name: string, title: string, steps: Method, routine?: string];

const BY_BASIS: Record<Basis, Listed[]> = {
  fourier: [
    ["symmetry", "The wasted half", "The symmetry of a real signal’s spectrum", symmetry, "four1"],
    ["pair", "Two at once", "Two signals for the price of one", pair, "twofft"],
    ["half-length", "Half length", "One signal in an FFT of half the length", halfLength, "realft"],
    [
      "half-length-inverse",
      "Inverse",
      "Half length, on the way back",
      halfLengthInverse,
      "realft, isign −1",
    ],
  ],
  sine: [
    ["sine-extension", "Extend", "The sine transform by odd extension", byExtension("sine")],
    [
      "sine-folding",
      "Fold",
      "The sine transform by an auxiliary array",
      byFolding("sine"),
      "sinft",
    ],
    ["sine-twice", "Twice", "The sine transform undoes itself", twice("sine"), "sinft"],
  ],
  cosine1: [
    ["cosine1-extension", "Extend", "Cosine I by even extension", byExtension("cosine1")],
    ["cosine1-folding", "Fold", "Cosine I by an auxiliary array", byFolding("cosine1"), "cosft1"],
    ["cosine1-twice", "Twice", "Cosine I undoes itself", twice("cosine1"), "cosft1"],
  ],
  cosine2: [
    ["cosine2-extension", "Extend", "Cosine II by even extension", byExtension("cosine2")],
    ["cosine2-folding", "Fold", "Cosine II by an auxiliary array", byFolding("cosine2"), "cosft2"],
    [
      "cosine2-inverse",
      "Inverse",
      "Cosine II, on the way back",
      cosine2Inverse,
      "cosft2, isign −1",
    ],
    ["cosine2-reordering", "Reorder", "Cosine II by even and odd reordering", byReordering],
    ["cosine2-butterflies", "8 points", "Cosine II of 8 samples by butterflies", byButterflies],
  ],
};

/** In the order in which they are taught. */
export const METHODS: Entry[] = Object.entries(BY_BASIS).flatMap(([basis, listed]) =>
  listed.map(([id, name, title, steps, routine]) => ({
    id,
    basis: basis as Basis,
    name,
    title,
    steps,
    routine,
  })),
);

export function stepsOf({ id, steps }: Entry, a: Float64Array, b: Float64Array): Step[] {
  const arrays = explainMethod(id, a, b);
  const peak = id === "pair" ? peakOf(a, b) : peakOf(a);
  const real: Given["real"] = (symbol, caption, more, size = peak) => ({
    symbol,
    caption,
    values: arrays[symbol].map((value) => denoised(value, size)),
    ...more,
  });
  return steps({
    n: a.length - (a.length % 2),
    f: { symbol: "f", caption: "samples", values: a },
    b: { symbol: "b", caption: "second signal", values: b },
    arrays,
    real,
    complex: (symbol, caption, more, size) =>
      real(symbol, caption, { complex: true, ...more }, size),
  });
}
