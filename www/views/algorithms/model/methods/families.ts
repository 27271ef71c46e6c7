/** The three sine and cosine transforms, as every route to them must give them. */
import type { Wave } from "halfwave/teaching";
import { type MathML, tex } from "../../../../common/Formula.tsx";
import { counted } from "../../../../common/format.ts";
import { against, halved, type Row, type Sum } from "../row.ts";
import type { Family } from "../state.ts";
import type { Equation, Line, Step } from "../step.ts";
import { fromAll, spelt } from "../working.ts";
import type { Given } from "./shared.ts";

interface Transform {
  caption: string;
  definition: Equation;
  says: string;
  /** What its waves do at the ends. */
  ends: Line;
  angle: MathML;
}

const ON_SAMPLES = tex`\theta = \pi j/N`;

export const TRANSFORMS: Record<Family, Transform> = {
  sine: {
    caption: "sine transform",
    definition: [tex`F_k = \sum_{j=1}^{N-1} f_j\, \sin\frac{\pi jk}{N}`, "12.3.7"],
    says: "There are N samples f, counted by j. Multiply each by wave k, a sine of k half waves, and add: that is output k of the sine transform.",
    ends: [
      "Every one of these sines is zero at j = 0 and at j = N. So the first sample never counts, and is held at 0.",
      tex`\sin 0 = \sin \pi k = 0`,
    ],
    angle: ON_SAMPLES,
  },
  cosine1: {
    caption: "cosine I transform",
    definition: [
      tex`F_k = \frac{f_0 + (-1)^k f_N}{2} + \sum_{j=1}^{N-1} f_j \cos\frac{\pi jk}{N}`,
      "12.3.17",
    ],
    says: "There are N + 1 samples f, counted by j. Multiply each by wave k, a cosine of k half waves, and add, with the two ends halved: that is output k of the first cosine transform.",
    ends: [
      "Every one of these cosines has a crest or a trough on each end sample. A mirror there cuts the sample in two, so it counts half.",
      tex`\cos 0 = 1, \quad \cos \pi k = (-1)^k`,
    ],
    angle: ON_SAMPLES,
  },
  cosine2: {
    caption: "cosine II transform",
    definition: [tex`F_k = \sum_{j=0}^{N-1} f_j\, \cos\frac{\pi k (j + \tfrac12)}{N}`, "12.3.22"],
    says: "There are N samples f, counted by j. Multiply each by wave k, a cosine of k half waves that begins half a step before them, and add: that is output k of the second cosine transform.",
    ends: [
      "Every one of these cosines has a crest or a trough half a step beyond each end. No sample stands on a mirror, so all count in full.",
      tex`j = -\tfrac12, \quad j = N - \tfrac12`,
    ],
    angle: tex`\theta = \pi (j + \tfrac12)/N`,
  },
};

/** The line that names θ, for the lines after it. */
export const angleLine = (family: Family): Line => [
  "Write θ for the angle that wave 1 has reached at sample j. Wave k has then reached kθ.",
  TRANSFORMS[family].angle,
];

/** The wave of k half waves on a family's grid: its own kind, unless `sine` says which. */
export function waveOf(family: Family, n: number, k: number, sine = family === "sine"): Wave {
  return { n, k, sine, staggered: family === "cosine2" };
}

/** Output k of the transform of a row, term by term. */
export function termsOf(family: Family, n: number, row: Row, k: number): Sum {
  const weighted = family === "cosine1" ? halved(row, 0, n) : row;
  return against(weighted, waveOf(family, n, k), `with ${counted(k, "half wave")}`);
}

/** The first step of a method: what it is to compute, and in `plan` what makes that hard. */
export function definitionStep(family: Family, { n, f, real }: Given, plan: string): Step {
  const { caption, definition, says, ends } = TRANSFORMS[family];
  const F = real("F", caption);
  return {
    id: "definition",
    inserted: true,
    title: "The sums to be found",
    text: `${says} ${plan}`,
    formulas: [definition],
    inputs: [f],
    details: (k) => [termsOf(family, n, f, k)],
    outputs: [F],
    rule: (k) => [fromAll([F, k], f)],
    why: (k) => [
      ends,
      [
        "Σ adds up one product for each sample j.",
        undefined,
        spelt(termsOf(family, n, f, k), [F, k]),
      ],
    ],
    example: 3,
  };
}
