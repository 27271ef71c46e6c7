/** From a sine or cosine transform back to the samples. */
import { peakOf } from "../../../../common/arrays.ts";
import { tex } from "../../../../common/Formula.tsx";
import {
  ANTISYMMETRIC,
  against,
  halved,
  lone,
  numbersOf,
  type Sum,
  SYMMETRIC,
  waveRow,
} from "../row.ts";
import { fromAll, listed, spelt, worked } from "../working.ts";
import { definitionStep, TRANSFORMS, termsOf, waveOf } from "./families.ts";
import { halfSine } from "./folding.ts";
import { FOLDS } from "./folds.ts";
import { fftStep, type Method, roundTripStep, turnStep, UNDOING } from "./shared.ts";

const TWICE = {
  sine: {
    again: tex`g_j = \sum_{k=1}^{N-1} F_k\, \sin\frac{\pi jk}{N}`,
    swapped: tex`g_j = \sum_m f_m \sum_k \sin\frac{\pi mk}{N} \sin\frac{\pi jk}{N}`,
    product: tex`\tfrac12 \cos\frac{\pi (m-j)k}{N} - \tfrac12 \cos\frac{\pi (m+j)k}{N}`,
    others: "For any other sample m, these two have the same sum over k, and nothing is left.",
    itself: "For m = j the first cosine is 1 at all N places, and the second adds up to 0.",
  },
  cosine1: {
    again: tex`g_j = \frac{F_0 + (-1)^j F_N}{2} + \sum_{k=1}^{N-1} F_k \cos\frac{\pi jk}{N}`,
    swapped: tex`g_j = \sum_m f_m \sum_k \cos\frac{\pi mk}{N} \cos\frac{\pi jk}{N}`,
    product: tex`\tfrac12 \cos\frac{\pi (m-j)k}{N} + \tfrac12 \cos\frac{\pi (m+j)k}{N}`,
    others: "For any other sample m, each is whole half waves, as much below zero as above.",
    itself:
      "For m = j the first cosine is 1 throughout, which gives N/2. At the two ends so is the second, but those samples count half.",
  },
};

export function twice(family: keyof typeof TWICE): Method {
  const words = TWICE[family];
  return (given) => {
    const { n, f, real } = given;
    const count = f.values.length;
    const F = real("F", TRANSFORMS[family].caption);
    const g = real("g", "the transform of the transform");
    const overlaps = (j: number) =>
      [j, j + 1 < count ? j + 1 : j - 1].map((m): Sum => {
        const sum = termsOf(family, n, waveRow("", count, waveOf(family, n, m)), j);
        const symbol = `wave ${m} × wave ${j}`;
        const caption = m === j ? "never below zero" : "the terms cancel";
        return { ...sum, symbol, caption, total: lone(`Σ(${symbol})`, numbersOf(sum.total)[0]) };
      });
    return [
      {
        ...definitionStep(family, given, "To undo it takes no new routine."),
        inserted: false,
        title: "Transform once",
      },
      {
        id: "again",
        title: "Transform again",
        text: `Give the outputs to the same routine. The samples come back, N/2 = ${n / 2} times as large. But for that factor, the transform is its own inverse.`,
        formulas: [words.again],
        inputs: [F],
        details: (j) => [termsOf(family, n, F, j)],
        outputs: [g],
        rule: (j) => [fromAll([g, j], F)],
        why: (j) => [
          [
            "The wave depends on j and k only through their product, so they can change places. The sum that takes the samples apart also adds the waves up again.",
            undefined,
            spelt(termsOf(family, n, F, j), [g, j]),
          ],
          [
            "Compare it with the sample.",
            undefined,
            worked`${[g, j]} = ${String(n / 2)} × ${[f, j]}`,
          ],
        ],
        example: 2,
      },
      {
        id: "orthogonal",
        title: "Only one sample is left",
        text: "The first transform spreads each sample m over all the outputs, in the shape of wave m. The second sums them against wave j. A wave times itself is never negative, and adds up to N/2, except for an end sample. A wave times any other adds up to 0: the waves are orthogonal.",
        formulas: [tex`g_j = \tfrac{N}{2}\, f_j`],
        inputs: [],
        details: overlaps,
        outputs: [g],
        rule(j) {
          const weight = family === "cosine1" && j % n === 0 ? " / 2" : "";
          return [worked`${[g, j]} = ${overlaps(j)[0].total} × ${[f, j]}${weight}`];
        },
        why(j) {
          const [itself, other] = overlaps(j);
          return [
            [
              `Put the first transform into the second, and sum over k first.${family === "cosine1" ? " In both sums the ends count half." : ""}`,
              words.swapped,
            ],
            ["The product of the two waves is made of two cosines.", words.product],
            [words.others, undefined, spelt(other)],
            [words.itself, undefined, spelt(itself)],
          ];
        },
        example: 2,
      },
      roundTripStep(given, g),
    ];
  };
}

export const cosine2Inverse: Method = (given) => {
  const { n, f, arrays, real, complex } = given;
  const half = n / 2;
  const F = real("F", TRANSFORMS.cosine2.caption);
  const U = complex("U", "even outputs in Re, differences of odd ones in Im");
  const Y = complex("Y", "turned back");
  const look = { mirror: (n - 1) / 2, peak: peakOf(arrays.z, arrays.r, arrays.g) };
  const z = real("z", `${half} times the auxiliary array`, look);
  const p = real("p", "symmetric part", { ...look, colours: [SYMMETRIC] });
  const r = real("r", "antisymmetric part, weighted", { ...look, colours: [ANTISYMMETRIC] });
  const w = halfSine("cosine2", given);
  const g = real("g", "result", { peak: look.peak });
  // Along k, the cosine of sample j has 2j + 1 quarter waves.
  const terms = (j: number) =>
    against(halved(F, 0), { n: 2 * n, k: 2 * j + 1 }, `times each wave’s value at sample ${j}`);
  return [
    {
      id: "definition",
      title: "The sums to be found",
      text: "To get sample j back, add up all the waves at that sample, each times its output F. The constant wave counts half. The half step goes with j and not with k, so this sum differs from the forward one, and needs steps of its own.",
      formulas: [
        [
          tex`g_j = \frac{F_0}{2} + \sum_{k=1}^{N-1} F_k \cos\frac{\pi k (j + \tfrac12)}{N}`,
          "12.3.23",
        ],
      ],
      inputs: [F],
      details: (j) => [terms(j)],
      outputs: [g],
      rule: (j) => [fromAll([g, j], F)],
      why: (j) => [
        [
          "A cosine times itself averages ½, so each output is N/2 times its wave’s amplitude. The constant wave times itself is 1, so its output is N times.",
          undefined,
          spelt(terms(j), [g, j]),
        ],
        [
          "With that one halved, every wave is N/2 times too large, and so is their sum.",
          undefined,
          worked`${[g, j]} = ${String(half)} × ${[f, j]}`,
        ],
      ],
      example: 2,
    },
    {
      id: "difference",
      title: "Undo the running sum",
      text: "Run Fold backwards. The even outputs were real parts (Re). The differences between neighbouring odd outputs were imaginary parts (Im).",
      formulas: [
        tex`U_k = F_{2k} + i\, (F_{2k-1} - F_{2k+1})`,
        tex`U_0 = F_0, \quad U_{N/2} = 2i\, F_{N-1}`,
      ],
      inputs: [F],
      outputs: [U],
      rule(k) {
        if (k === 0) return [worked`${[U, k]} = ${[F, 0]}`];
        if (k === half) return [worked`${[U, k]} = 2i × ${[F, n - 1]}`];
        return [worked`${[U, k]} = ${[F, 2 * k]} + i × (${[F, 2 * k - 1]} − ${[F, 2 * k + 1]})`];
      },
      why: () => [
        [
          "Fold made each odd output by adding to its neighbour. Subtracting the neighbour gives back what was added.",
          tex`F_{2k-1} = F_{2k+1} + \mathrm{Im}\, U_k`,
        ],
      ],
      example: 2,
    },
    turnStep(given, U, Y, {
      id: "turn",
      title: "Turn each bin back",
      text: "Fold turned each bin by half a step. Multiplying by t, an arrow of length 1, turns it back. That gives Y, the spectrum of the auxiliary array.",
      formulas: [tex`Y_k = t_k\, U_k, \quad t_k = e^{-i\pi k/N}`],
      why: () => [["Opposite turns undo each other.", tex`e^{-i\pi k/N}\, e^{i\pi k/N} = 1`]],
      example: 2,
    }),
    fftStep(Y, z, {
      id: "fft",
      title: "Take the inverse real FFT",
      text: "This is realft on its way back. It takes the bins beyond N/2 to be the conjugates of these, and gives N/2 times Fold’s auxiliary array y.",
      formulas: [tex`z_j = \tfrac12 \sum_{k=0}^{N-1} Y_k\, e^{-2\pi i jk/N} = \tfrac{N}{2}\, y_j`],
      why: () => [UNDOING, ["Here L is N, and realft gives half of that sum."]],
    }),
    {
      id: "parts",
      title: "Split into two parts",
      text: "Take each value j with m, its mirror image. Half their sum is the symmetric part p, and half their difference the antisymmetric part r, which still has Fold’s weights.",
      formulas: [
        tex`p_j = \tfrac12 (z_j + z_m), \quad r_j = \tfrac12 (z_j - z_m)`,
        FOLDS.cosine2.image,
      ],
      inputs: [z],
      outputs: [p, r],
      rule: (j) => [
        worked`${[p, j]} = (${[z, j]} + ${[z, n - 1 - j]}) / 2`,
        worked`${[r, j]} = (${[z, j]} − ${[z, n - 1 - j]}) / 2`,
      ],
      why: (j) => [
        [
          "An array splits into such parts in only one way. So these are the two that Fold added, N/2 times as large.",
          tex`z_j = p_j + r_j`,
          worked`${[z, j]} = ${[p, j]} + ${[r, j]}`,
        ],
      ],
    },
    {
      id: "unfold",
      title: "Divide the half sine out",
      text: "Divide the antisymmetric part by its weights, and add the symmetric part.",
      formulas: [tex`g_j = p_j + r_j / w_j`, FOLDS.cosine2.weight[0]],
      inputs: [p, r, w],
      outputs: [g],
      rule: (j) => [worked`${[g, j]} = ${[p, j]} + ${[r, j]} / ${[w, j]}`],
      why: () => [
        [
          "The half sine is zero only half a step beyond the ends, so no weight is zero. But those at the ends are small, and magnify rounding errors.",
          undefined,
          listed([w, 0]),
        ],
      ],
    },
    roundTripStep(given, g),
  ];
};
