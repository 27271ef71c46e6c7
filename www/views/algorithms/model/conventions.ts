/** The same coefficient in the textbook's convention, in SciPy's, and in Explore's. */
import { dct, dst, rfft } from "halfwave";
import { explainMethod, seriesCoefficients } from "halfwave/teaching";
import { denoised, peakOf } from "../../../common/arrays.ts";
import type { Basis } from "../../../common/bases.ts";
import { type MathML, tex } from "../../../common/Formula.tsx";
import { subscripted } from "./row.ts";
import { valueText } from "./working.ts";

export interface Convention {
  /** How to ask for the number. */
  code?: string;
  wave: MathML;
  /** The grid, or the sign, in words. */
  grid: string;
  scale: string;
  /** Coefficient 1 of the samples. */
  value: string;
}

interface Comparison {
  here: Convention;
  scipy: Convention;
  explore: Convention;
  note?: string;
}

const WAVES = {
  fourier: tex`e^{+2\pi i jk/N}`,
  sine: tex`\sin\frac{\pi jk}{N}`,
  cosine1: tex`\cos\frac{\pi jk}{N}`,
  cosine2: tex`\cos\frac{\pi k (j + \tfrac12)}{N}`,
};

/** This view's transforms in SciPy's terms. */
export const IN_SCIPY: Record<Basis, string> = {
  fourier: "fft(f).conj()",
  sine: "dst(f[1:], 1) / 2",
  cosine1: "dct(f, 1) / 2",
  cosine2: "dct(f, 2) / 2",
};

/** `f` has the first sample as it was given, though the sine transform takes it as 0. */
export function compare(basis: Basis, f: Float64Array, repeatsLast: boolean): Comparison {
  const n = f.length - (f.length % 2);
  const shown = (...parts: number[]) => {
    const values = Float64Array.from(parts, (part) => denoised(part, peakOf(f)));
    return valueText([{ symbol: "", caption: "", values, complex: parts.length > 1 }, 0], 5);
  };
  const { F } = explainMethod(basis === "fourier" ? "symmetry" : `${basis}-folding`, f);
  const amplitudes = seriesCoefficients(basis, f);
  const same = { wave: WAVES[basis], grid: "The same grid" };
  const plain = { wave: WAVES[basis], scale: "none, just the sum", value: shown(F[1]) };
  const twice = { ...same, scale: "× 2" };
  const amplitude = { ...same, scale: "× 2/N, to give the amplitude", value: shown(amplitudes[1]) };
  switch (basis) {
    case "fourier":
      return {
        here: { ...plain, grid: "Plus: the arrow turns anticlockwise", value: shown(F[2], F[3]) },
        scipy: {
          code: "fft(f)[1]",
          wave: tex`e^{-2\pi i jk/N}`,
          grid: "Minus, as in Learn, which gives the conjugate",
          scale: plain.scale,
          value: shown(...rfft(f).subarray(2, 4)),
        },
        explore: {
          ...amplitude,
          wave: tex`\cos\frac{2\pi jk}{N}, \; \sin\frac{2\pi jk}{N}`,
          grid: "A cosine and a sine for each arrow",
          value: `${shown(amplitudes[1])} and ${shown(amplitudes[2])}`,
        },
      };
    case "sine":
      return {
        here: { ...plain, grid: "Zero at j = 0 and j = N, so f₀ is not used" },
        scipy: {
          ...twice,
          code: "dst(f[1:], 1)[0]",
          grid: "The same grid, given without f₀",
          value: shown(dst(f.subarray(1), { type: 1 })[0]),
        },
        explore: {
          wave: tex`\sin\frac{\pi (j + 1) k}{N + 1}`,
          grid: `Zero one step beyond each end, so f₀ = ${shown(f[0])} is used`,
          scale: "× 2/(N + 1), to give the amplitude",
          value: shown(amplitudes[0]),
        },
        note: `Given the samples without f₀, Explore has the same grid, and shows F₁ × 2/N = ${shown(seriesCoefficients(basis, f.subarray(1))[0])}.`,
      };
    case "cosine1":
      return {
        here: { ...plain, grid: "N + 1 samples, with a mirror on each end sample" },
        scipy: { ...twice, code: "dct(f, 1)[1]", value: shown(dct(f, { type: 1 })[1]) },
        explore: amplitude,
        note: repeatsLast
          ? `${subscripted("f", n)} repeats the sample before it. Given only the first ${n}, Explore puts its mirror on ${subscripted("f", n - 1)}, and shows ${shown(seriesCoefficients(basis, f.subarray(0, n))[1])}.`
          : undefined,
      };
    case "cosine2":
      return {
        here: { ...plain, grid: "A mirror half a step beyond each end" },
        scipy: { ...twice, code: "dct(f, 2)[1]", value: shown(dct(f)[1]) },
        explore: amplitude,
      };
  }
}
