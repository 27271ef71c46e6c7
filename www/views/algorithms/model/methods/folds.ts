/** What sets the three folds apart: their formulas, and the words that go with them. */
import { type MathML, tex } from "../../../../common/Formula.tsx";
import type { Family } from "../state.ts";
import type { Equation, Line } from "../step.ts";

interface Fold {
  /** The mirror image m of index j. */
  image: MathML;
  /** What the family's wave k does at m. */
  likeness: MathML;
  weight: MathML[];
  auxiliary: [joined: MathML, inFull: Equation];
  /** The real parts and the imaginary parts, as sums over one part of y. */
  heard: [MathML, MathML];
  even: Equation;
  /** The half sine times one of the FFT's waves. */
  identity: MathML;
  difference: Equation;
  oddText: string;
  odd: Equation[];
  /** Where the running sum gets its first value. */
  start: Line;
}

const ON_SAMPLES = tex`m = N - j`;
const COSINE_LIKENESS = tex`\cos k(\pi - \theta) = (-1)^k \cos k\theta`;
const WEIGHTED_Q = tex`r_j = w_j\, q_j`;
const COSINE_JOINED = tex`y_j = p_j + r_j`;

export const FOLDS: Record<Family, Fold> = {
  sine: {
    image: tex`m = N - j, \quad f_N = 0`,
    likeness: tex`\sin k(\pi - \theta) = -(-1)^k \sin k\theta`,
    weight: [tex`w_j = 2 \sin\frac{\pi j}{N}`, tex`r_j = w_j\, p_j`],
    auxiliary: [
      tex`y_j = r_j + q_j`,
      [tex`y_j = \sin\tfrac{\pi j}{N} (f_j + f_{N-j}) + \tfrac12 (f_j - f_{N-j})`, "12.3.12"],
    ],
    heard: [
      tex`\mathrm{Re}\, Y_k = \sum_{j=0}^{N-1} r_j\, \cos\frac{2\pi jk}{N}`,
      tex`\mathrm{Im}\, Y_k = \sum_{j=0}^{N-1} q_j\, \sin\frac{2\pi jk}{N}`,
    ],
    even: [tex`F_{2k} = \mathrm{Im}\, Y_k`, "12.3.14"],
    identity: tex`\begin{aligned} &2 \sin\theta \cos 2k\theta \\ &= \sin (2k+1)\theta - \sin (2k-1)\theta \end{aligned}`,
    difference: [tex`\mathrm{Re}\, Y_k = F_{2k+1} - F_{2k-1}`, "12.3.13"],
    oddText: "The first is half of a real part. Add each further real part to get the next.",
    odd: [
      [tex`F_{2k+1} = F_{2k-1} + \mathrm{Re}\, Y_k`, "12.3.15"],
      [tex`F_1 = \tfrac12\, \mathrm{Re}\, Y_0`, "12.3.16"],
    ],
    start: [
      "For k = 0, wave 2k − 1 is wave −1, which is wave 1 upside down. So that difference is twice the first output.",
      tex`\mathrm{Re}\, Y_0 = F_1 - F_{-1} = 2 F_1`,
    ],
  },
  cosine1: {
    image: ON_SAMPLES,
    likeness: COSINE_LIKENESS,
    weight: [tex`w_j = -2 \sin\frac{\pi j}{N}`, WEIGHTED_Q],
    auxiliary: [
      COSINE_JOINED,
      [tex`y_j = \tfrac12 (f_j + f_{N-j}) - \sin\tfrac{\pi j}{N} (f_j - f_{N-j})`, "12.3.19"],
    ],
    heard: [
      tex`\mathrm{Re}\, Y_k = \sum_{j=0}^{N-1} p_j\, \cos\frac{2\pi jk}{N}`,
      tex`\mathrm{Im}\, Y_k = \sum_{j=0}^{N-1} r_j\, \sin\frac{2\pi jk}{N}`,
    ],
    even: [tex`F_{2k} = \mathrm{Re}\, Y_k`, "12.3.20"],
    identity: tex`\begin{aligned} &-2 \sin\theta \sin 2k\theta \\ &= \cos (2k+1)\theta - \cos (2k-1)\theta \end{aligned}`,
    difference: [tex`\mathrm{Im}\, Y_k = F_{2k+1} - F_{2k-1}`, "12.3.20"],
    oddText: "The first must be summed from the samples. Add each imaginary part to get the next.",
    odd: [
      [tex`F_{2k+1} = F_{2k-1} + \mathrm{Im}\, Y_k`, "12.3.20"],
      [
        tex`F_1 = \tfrac12 (f_0 - f_N) + \textstyle\sum_{j=1}^{N-1} f_j \cos\tfrac{\pi j}{N}`,
        "12.3.21",
      ],
    ],
    start: [
      "For k = 0, wave 2k − 1 is wave −1, and a cosine is the same backwards. That difference is always 0 and tells nothing, so the first output takes a sum of its own.",
      tex`\mathrm{Im}\, Y_0 = F_1 - F_{-1} = 0`,
    ],
  },
  cosine2: {
    image: tex`m = N - 1 - j`,
    likeness: COSINE_LIKENESS,
    weight: [tex`w_j = 2 \sin\frac{\pi (j + \tfrac12)}{N}`, WEIGHTED_Q],
    auxiliary: [
      COSINE_JOINED,
      [
        tex`\begin{aligned} y_j = {} &\tfrac12 (f_j + f_{N-1-j}) \\ &+ \sin\tfrac{\pi (j + 1/2)}{N} (f_j - f_{N-1-j}) \end{aligned}`,
        "12.3.24",
      ],
    ],
    heard: [
      tex`\mathrm{Re}\, U_k = \sum_{j=0}^{N-1} p_j\, \cos\frac{2\pi k (j + \tfrac12)}{N}`,
      tex`\mathrm{Im}\, U_k = \sum_{j=0}^{N-1} r_j\, \sin\frac{2\pi k (j + \tfrac12)}{N}`,
    ],
    even: [tex`F_{2k} = \mathrm{Re}\, U_k`, "12.3.25"],
    identity: tex`\begin{aligned} &2 \sin\theta \sin 2k\theta \\ &= \cos (2k-1)\theta - \cos (2k+1)\theta \end{aligned}`,
    difference: tex`\mathrm{Im}\, U_k = F_{2k-1} - F_{2k+1}`,
    oddText:
      "The last is half of the last bin. Work downwards from it, adding an imaginary part each time.",
    odd: [
      [tex`F_{2k-1} = F_{2k+1} + \mathrm{Im}\, U_k`, "12.3.26"],
      [tex`F_{N-1} = \tfrac12\, \mathrm{Im}\, U_{N/2} = \tfrac12\, Y_{N/2}`, "12.3.27"],
    ],
    start: [
      "For k = N/2, wave 2k + 1 is wave N + 1, which at every sample is wave N − 1 upside down. So that difference is twice the last output.",
      tex`\mathrm{Im}\, U_{N/2} = F_{N-1} - F_{N+1} = 2 F_{N-1}`,
    ],
  },
};
