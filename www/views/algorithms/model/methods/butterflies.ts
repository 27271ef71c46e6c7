/** Cosine II of 8 samples with no FFT: the route that `dct` takes for a block of a picture. */
import { tex } from "../../../../common/Formula.tsx";
import { formatNumber } from "../../../../common/format.ts";
import { type Cell, subscripted } from "../row.ts";
import type { Step } from "../step.ts";
import { type Working, worked } from "../working.ts";
import { angleLine, definitionStep, TRANSFORMS } from "./families.ts";
import { FOLDS } from "./folds.ts";
import { checkStep, type Method } from "./shared.ts";

/** A value as the sum of those in the row before, each times the weight of its wire. */
function weighted(result: Cell, weights: Float64Array, from: (index: number) => Cell): Working {
  const used = [...weights.keys()].filter((index) => weights[index] !== 0);
  const factors = used.map((index, i) => {
    const size = Math.abs(weights[index]);
    const sign = weights[index] < 0 ? " − " : i > 0 ? " + " : "";
    return `${i > 0 ? sign : ` = ${sign.trim()}`}${size === 1 ? "" : `${formatNumber(size, 3)} × `}`;
  });
  return worked(["", ...factors, ""], result, ...used.map(from));
}

export const byButterflies: Method = (given) => {
  const { f, arrays, real } = given;
  const names = Array.from(arrays.order, (k) => subscripted("F", k));
  const rows = [
    f,
    real("u", "sums, then differences"),
    real("v", "the four sums split again"),
    { ...real("x", TRANSFORMS.cosine2.caption, { names }), symbol: "F" },
  ];
  const network = { rows, wires: [arrays.first, arrays.second, arrays.third] };
  const layer = (i: number): Pick<Step, "network" | "inputs" | "outputs" | "rule"> => ({
    network,
    inputs: [rows[i]],
    outputs: [rows[i + 1]],
    rule(to) {
      const weights = network.wires[i].subarray(8 * to, 8 * to + 8);
      return [weighted([rows[i + 1], to], weights, (from) => [rows[i], from])];
    },
  });
  return [
    {
      ...definitionStep(
        "cosine2",
        given,
        "For the 8 samples of a picture’s block, that is 64 products. Symmetry saves most of them, with no FFT.",
      ),
      inserted: false,
    },
    {
      id: "halves",
      title: "Add and subtract mirror images",
      text: "Each pair of crossing wires is a butterfly: it makes the sum and the difference of two values. A dashed wire subtracts. The even outputs need only the four sums, and the odd outputs only the four differences.",
      formulas: [tex`u_j = f_j + f_{7-j}, \quad u_{7-j} = f_j - f_{7-j}`],
      ...layer(0),
      why: () => [
        angleLine("cosine2"),
        [
          "The mirror image is at the angle π − θ. There a wave is the same if k is even, and opposite if k is odd.",
          FOLDS.cosine2.likeness,
        ],
        [
          "So a sample and its image can share one multiplication.",
          tex`F_k = \sum_{j=0}^{3} \bigl(f_j + (-1)^k f_{7-j}\bigr) \cos k\theta`,
        ],
      ],
      example: 6,
    },
    {
      id: "quarters",
      title: "Split the sums again",
      text: "The even outputs are a cosine transform of the four sums, so the same trick works on them. The four differences pass straight down.",
      formulas: [tex`v_j = u_j + u_{3-j}, \quad v_{3-j} = u_j - u_{3-j}`],
      ...layer(1),
      why: () => [
        [
          "Wave 2k of 8 samples is wave k of 4 samples.",
          tex`F_{2k} = \sum_{j=0}^{3} u_j \cos\frac{\pi k (j + \tfrac12)}{4}`,
        ],
        [
          "Of those four outputs, F₀ and F₄ need only the two new sums, and F₂ and F₆ only the two new differences.",
        ],
      ],
      example: 3,
    },
    {
      id: "cosines",
      title: "Multiply by the cosines",
      text: "Each output is now a sum of two or four values, each times a cosine c. That takes 21 multiplications in place of 64. The outputs come in the order in which they were split off.",
      formulas: [
        tex`c_m = \cos\frac{\pi m}{16}`,
        tex`F_0 = v_0 + v_1, \quad F_4 = c_4 (v_0 - v_1)`,
        tex`F_2 = c_2 v_3 + c_6 v_2, \quad F_6 = c_6 v_3 - c_2 v_2`,
        tex`F_k = \textstyle\sum_{j=0}^{3} c_{(2j+1)k}\, v_{7-j} \quad (k \text{ odd})`,
      ],
      ...layer(2),
      why: () => [
        [
          "Each wire has the cosine that the definition gives to the first sample in its sum or difference.",
          tex`\cos\frac{\pi k (j + \tfrac12)}{8} = c_{(2j+1)k}`,
        ],
        [
          "F₀ takes no multiplication, F₄ takes one, F₂ and F₆ two each, and the four odd outputs four each.",
          tex`0 + 1 + 2 \times 2 + 4 \times 4 = 21`,
        ],
      ],
      example: 2,
    },
    checkStep(given, real("F", TRANSFORMS.cosine2.caption), TRANSFORMS.cosine2.definition),
  ];
};
