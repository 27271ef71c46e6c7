/** The sine and cosine transforms by an auxiliary array and a running sum. */
import { peakOf } from "../../../../common/arrays.ts";
import { tex } from "../../../../common/Formula.tsx";
import {
  ANTISYMMETRIC,
  against,
  type Cell,
  lone,
  numbersOf,
  partOf,
  type Row,
  SYMMETRIC,
  subscripted,
  waveRow,
} from "../row.ts";
import type { Family } from "../state.ts";
import { type Line, mathOf, type Step } from "../step.ts";
import { fromAll, listed, spelt, type Working, worked } from "../working.ts";
import { angleLine, definitionStep, TRANSFORMS, termsOf, waveOf } from "./families.ts";
import { FOLDS } from "./folds.ts";
import { checkStep, fftStep, type Given, type Method, turnStep } from "./shared.ts";

/** The half sine wave that weights one part. */
export function halfSine(family: Family, { n, arrays, real }: Given): Row {
  const height = family === "cosine1" ? -2 : 2;
  const { curve } = waveRow("w", arrays.w.length, waveOf(family, n, 1, true), height);
  return real("w", `half a sine wave${height < 0 ? ", upside down" : ""}`, { curve, peak: 2 }, 1);
}

function rowsOf(family: Family, given: Given) {
  const { n, arrays, real, complex } = given;
  const sine = family === "sine";
  const last = family === "cosine2" ? n - 1 : n;
  const peak = peakOf(given.f.values, arrays.r, arrays.y);
  const look = (symmetric: boolean) => ({
    mirror: last / 2,
    colours: [symmetric ? SYMMETRIC : ANTISYMMETRIC],
    peak,
  });
  const p = real("p", "symmetric part", look(true));
  const q = real("q", "antisymmetric part", look(false));
  const r = real("r", `${(sine ? p : q).caption}, weighted`, look(sine));
  const Y = complex("Y", "first half of its spectrum");
  return {
    last,
    f: { ...given.f, mirror: last / 2, peak },
    p,
    q,
    r,
    /** The part of f that gives the odd outputs, and the one that gives the even. */
    weighted: sine ? p : q,
    plain: sine ? q : p,
    /** The symmetric and the antisymmetric part of y. */
    halves: sine ? [r, q] : [p, r],
    w: halfSine(family, given),
    y: real("y", "auxiliary array", { peak }),
    Y,
    /** The bins of waves that share the mirror of the samples. */
    U: family === "cosine2" ? complex("U", "turned bins") : Y,
    F: real("F", TRANSFORMS[family].caption),
  };
}

type Steps = (family: Family, given: Given, rows: ReturnType<typeof rowsOf>) => Step[];

const folding: Steps = (family, { n }, { last, f, p, q, r, weighted, plain, halves, w, y, F }) => {
  const fold = FOLDS[family];
  const image = (j: number): Cell =>
    last - j < f.values.length ? [f, last - j] : lone(subscripted("f", n), 0);
  const waves = family === "sine" ? "sines" : "cosines";
  const kind = (row: Row) => (row === p ? "symmetric" : "antisymmetric");
  return [
    {
      id: "parts",
      inserted: true,
      title: "Split into two parts",
      text: "Take each sample j with m, its mirror image about the middle. Half their sum is the symmetric part p, which is the same on both sides. Half their difference is the antisymmetric part q, which is opposite.",
      formulas: [tex`p_j = \tfrac12 (f_j + f_m), \quad q_j = \tfrac12 (f_j - f_m)`, fold.image],
      inputs: [f],
      outputs: [p, q],
      rule: (j) => [
        worked`${[p, j]} = (${[f, j]} + ${image(j)}) / 2`,
        worked`${[q, j]} = (${[f, j]} − ${image(j)}) / 2`,
      ],
      why: (j) => [
        [
          "The two parts are to add up to the sample.",
          tex`f_j = p_j + q_j`,
          worked`${[f, j]} = ${[p, j]} + ${[q, j]}`,
        ],
        [
          "At the mirror image p is the same, and q has changed sign. Add the two lines to find p, and subtract to find q.",
          tex`f_m = p_j - q_j`,
          worked`${image(j)} = ${[p, j]} − ${[q, j]}`,
        ],
      ],
    },
    {
      id: "weight",
      inserted: true,
      title: "Weight one part by half a sine",
      text: `The transform’s ${waves} with an even k are ${kind(plain)}, and find only ${plain.symbol}. Those with an odd k are ${kind(weighted)}, and find only ${weighted.symbol}, but the FFT lacks them. Multiplying ${weighted.symbol} by half a sine wave, w, will make up for that.`,
      formulas: fold.weight,
      inputs: [weighted, w],
      outputs: [r],
      rule: (j) => [worked`${[r, j]} = ${[w, j]} × ${[weighted, j]}`],
      why: (j) => [
        angleLine(family),
        [
          "The mirror image is at the angle π − θ. There each wave is either the same or opposite, depending on whether k is even.",
          fold.likeness,
        ],
        [
          `So an odd output, such as F₃, comes from ${weighted.symbol} alone. The terms of ${plain.symbol} cancel in pairs.`,
          undefined,
          listed([F, 3], ...[weighted, plain].map((part) => termsOf(family, n, part, 3).total)),
        ],
        [
          `The half sine’s height and sign are chosen to suit a later step. It is the same at the mirror image m, so r is still ${kind(weighted)}.`,
          tex`w_m = w_j`,
          listed([r, j], [r, (last - j) % r.values.length]),
        ],
      ],
    },
    {
      id: "fold",
      title: "Fold",
      text: "Add the two parts together again, into the auxiliary array y. One is still symmetric and the other antisymmetric, so one FFT can keep them apart and do two jobs.",
      formulas: fold.auxiliary,
      inputs: halves,
      outputs: [y],
      rule: (j) => [worked`${[y, j]} = ${[halves[0], j]} + ${[halves[1], j]}`],
      why: (j) => [
        [
          "The routine stores no parts. Put their formulas into the sum, and y comes straight from a sample and its image.",
          undefined,
          worked`${[y, j]} = (${[f, j]} ${plain === p ? "+" : "−"} ${image(j)}) / 2 + ${[w, j]} × (${[f, j]} ${plain === p ? "−" : "+"} ${image(j)}) / 2`,
        ],
      ],
    },
  ];
};

const transforming: Steps = (family, given, { last, halves, y, Y, U }) => {
  const { n } = given;
  const turn = (): Step =>
    turnStep(given, Y, U, {
      id: "turn",
      inserted: true,
      title: "Turn each bin by half a step",
      text: "The FFT’s waves begin at sample 0, so their middle is half a step from this mirror. Multiplying by t, an arrow of length 1, turns a bin as if its wave began half a step earlier.",
      formulas: [tex`U_k = t_k\, Y_k, \quad t_k = e^{i\pi k/N}`],
      why: () => [
        [
          "Put j + ½ for j. That is the same turn for every sample, so it can be made after the sum.",
          tex`e^{2\pi i k (j + \frac12)/N} = e^{i\pi k/N}\, e^{2\pi i jk/N}`,
        ],
      ],
      example: 2,
    });
  const hearing = (part: 0 | 1): Step => {
    const [name, wave] = part ? ["imaginary", "sine"] : ["real", "cosine"];
    const [heard, lost] = part ? ["antisymmetric", "symmetric"] : ["symmetric", "antisymmetric"];
    const output = partOf(U, part);
    const sums = (k: number) =>
      halves.map((half, i) =>
        against(
          { ...half, values: half.values.subarray(0, n) },
          waveOf(family, n, 2 * k, part === 1),
          `${i ? "anti" : ""}symmetric part: mirror images ${i === part ? "add" : "cancel"}`,
        ),
      );
    const pairLine = (says: string, i: number, k: number): Line => {
      const sum = sums(k)[i];
      return [says, undefined, listed([sum, 1], [sum, last - 1]), spelt(sum)];
    };
    return {
      id: name,
      inserted: true,
      title: `${part ? "Imaginary" : "Real"} parts hear only the ${heard} part`,
      text: `Each ${name} part is a sum against a ${wave} of k whole cycles, which is ${heard}. With the ${heard} part, mirror images give equal terms, which add. With the ${lost} part they give opposite terms, which cancel.`,
      formulas: [FOLDS[family].heard[part]],
      inputs: [],
      details: sums,
      outputs: [output],
      rule(k) {
        const [first, second] = sums(k);
        return [worked`${[output, k]} = ${first.total} + ${second.total}`];
      },
      why: (k) => [
        angleLine(family),
        [
          `k whole cycles are wave 2k. At the mirror image, π − θ, its ${wave} is ${part ? "opposite" : "the same"}.`,
          part
            ? tex`\sin 2k(\pi - \theta) = -\sin 2k\theta`
            : tex`\cos 2k(\pi - \theta) = \cos 2k\theta`,
        ],
        pairLine(`Times the ${lost} part, that gives opposite terms.`, 1 - part, k),
        pairLine(`Times the ${heard} part, it gives equal terms.`, part, k),
      ],
      example: 2,
    };
  };
  return [
    fftStep(y, Y, {
      id: "fft",
      title: "Take a real FFT",
      text: "This is the Half length method, realft, on N values where the extension took 2N. Each bin of the spectrum has a real part (Re) and an imaginary part (Im).",
      formulas: [tex`Y_k = \sum_{j=0}^{N-1} y_j\, e^{2\pi i jk/N}`],
      example: 2,
    }),
    ...(U === Y ? [] : [turn()]),
    hearing(0),
    hearing(1),
  ];
};

const unfolding: Steps = (family, { n }, { f, weighted, plain, w, U, F }) => {
  const fold = FOLDS[family];
  const sine = family === "sine";
  const [evenPart, oddPart] = sine ? ([1, 0] as const) : ([0, 1] as const);
  const [evenName, oddName] = sine ? ["imaginary", "real"] : ["real", "imaginary"];
  const [own, other] = sine ? ["sine", "cosine"] : ["cosine", "sine"];
  const evens = {
    ...F,
    caption: "even outputs",
    values: F.values.map((value, k) => (k % 2 ? Number.NaN : value)),
  };
  const all = { ...F, pale: (k: number) => k % 2 === 0 };
  const differences = partOf(U, oddPart);

  /** The two odd waves whose difference is bin k's, in that order. Wave −1 is wave 1 backwards. */
  const neighbours = (k: number) =>
    (family === "cosine2" ? [2 * k - 1, 2 * k + 1] : [2 * k + 1, 2 * k - 1]).map((m) => {
      const sign = sine && m < 0 ? -1 : 1;
      const [value] = numbersOf(termsOf(family, n, f, Math.abs(m)).total);
      const row = waveRow(`wave ${m}`, f.values.length, waveOf(family, n, Math.abs(m)), sign);
      const output = subscripted("F", m);
      return {
        row: { ...row, caption: `gives ${output}`, peak: 2 },
        output: lone(output, sign * value),
      };
    });

  const down = family === "cosine2";
  const first = down ? n - 1 : 1;
  const odd = (k: number): Working => {
    const [before, bin] = down ? [k + 2, (k + 1) / 2] : [k - 2, (k - 1) / 2];
    if (k !== first) return worked`${[all, k]} = ${[all, before]} + ${[U, bin, oddPart]}`;
    if (family !== "cosine1") return worked`${[all, k]} = ${[U, bin, oddPart]} / 2`;
    return { ...fromAll([all, k], f), text: spelt(termsOf(family, n, f, k), [all, k]) };
  };

  return [
    {
      id: "even",
      title: "Read off the even outputs",
      text: `The FFT’s ${own} of k whole cycles is the transform’s wave 2k. So the ${evenName} parts are the even outputs, just as they stand.`,
      formulas: [fold.even],
      inputs: [U],
      outputs: [evens],
      rule: (k) => [
        k % 2
          ? { result: [evens, k], sources: [] }
          : worked`${[evens, k]} = ${[U, k / 2, evenPart]}`,
      ],
      why(k) {
        const total = (row: Row) => termsOf(family, n, row, k - (k % 2)).total;
        return [
          [
            `The ${evenName} parts heard only ${plain.symbol}, which was not weighted.`,
            fold.heard[evenPart],
          ],
          [
            `Against that wave ${weighted.symbol} cancels. So the sum is the same for f, which is p + q.`,
            undefined,
            worked`${total(f)} = ${total(plain)} + ${total(weighted)}`,
          ],
        ];
      },
      example: 4,
    },
    {
      id: "difference",
      inserted: true,
      title: "The half sine makes a difference",
      text: `Half a sine times the FFT’s ${other} of k cycles is the difference of two waves that the FFT lacks: those of 2k + 1 and 2k − 1 half waves. So each ${oddName} part is the difference of two odd outputs.`,
      formulas: [fold.difference],
      inputs: [],
      details: (k) => [
        ...neighbours(k).map(({ row }) => row),
        {
          ...against(w, waveOf(family, n, 2 * k, !sine), "the first wave less the second"),
          total: undefined,
        },
      ],
      outputs: [differences],
      rule(k) {
        const [from, less] = neighbours(k);
        return [worked`${[differences, k]} = ${from.output} − ${less.output}`];
      },
      why: (k) => [
        [
          `The ${oddName} parts heard only r, which is ${weighted.symbol} times the half sine w.`,
          fold.heard[oddPart],
        ],
        angleLine(family),
        [
          `Take w with the FFT’s wave instead. The rule for the ${own} of a sum of angles, used on 2kθ + θ and on 2kθ − θ, makes their product a difference.`,
          fold.identity,
        ],
        [
          `Summed against ${weighted.symbol}, each of those waves gives an odd output.`,
          undefined,
          listed(...neighbours(k).map(({ output }) => output)),
        ],
      ],
      example: 2,
    },
    {
      id: "odd",
      title: "Sum up the odd outputs",
      text: `A running sum turns the differences into the odd outputs. ${fold.oddText} Each inherits the rounding errors of all before it.`,
      formulas: fold.odd,
      inputs: family === "cosine1" ? [f, U] : [U],
      outputs: [all],
      rule: (k) => [k % 2 ? odd(k) : worked`${[all, k]} = ${[U, k / 2, evenPart]}`],
      why() {
        const [says, math] = fold.start;
        return [
          [
            "The last step gave only differences, so one odd output must be known to start from.",
            mathOf(fold.difference),
          ],
          [says, math, odd(first)],
        ];
      },
    },
  ];
};

export function byFolding(family: Family): Method {
  return (given) => {
    const rows = rowsOf(family, given);
    const plan =
      "An even k makes whole cycles, which an FFT of N points has. The trick is to get the odd k from the same FFT.";
    return [
      definitionStep(family, given, plan),
      ...[folding, transforming, unfolding].flatMap((steps) => steps(family, given, rows)),
      checkStep(given, rows.F, TRANSFORMS[family].definition),
    ];
  };
}
