/** The sine and cosine transforms as the FFT of an extension to twice the length. */
import { type MathML, tex } from "../../../../common/Formula.tsx";
import { against, foldedBack } from "../row.ts";
import type { Family } from "../state.ts";
import type { Equation, Line, Step } from "../step.ts";
import { listed, spelt, worked } from "../working.ts";
import { angleLine, definitionStep, TRANSFORMS, waveOf } from "./families.ts";
import { checkStep, fftStep, type Method, turnStep } from "./shared.ts";

interface Route {
  extend: string;
  extension: Equation;
  /** What the family's waves do at a sample's mirror image. */
  likeness: MathML;
  spectrum: string;
  cancelled: Equation[];
  /** The cosine terms and the sine terms of a sample and its image. */
  pairs: [Line, Line];
  reading: MathML;
}

const SPECTRUM = tex`G_k = \sum_{j=0}^{2N-1} g_j\, e^{2\pi i jk/2N}`;

const EVEN_PAIRS: Route["pairs"] = [
  [
    "The image has the same value and the same cosine, so their cosine terms add.",
    tex`f_j \cos k\theta + f_j \cos k\theta = 2 f_j \cos k\theta`,
  ],
  [
    "It has the opposite sine, so their sine terms cancel.",
    tex`f_j \sin k\theta - f_j \sin k\theta = 0`,
  ],
];

const ROUTES: Record<Family, Route> = {
  sine: {
    extend:
      "Follow the samples with their mirror image, upside down. The result is odd about both ends, as every sine is. That forces the first sample to be 0.",
    extension: [tex`g_j = f_j, \quad g_{2N-j} = -f_j, \quad g_N = 0`, "12.3.8"],
    likeness: tex`\sin\frac{\pi (2N-j)k}{N} = -\sin\frac{\pi jk}{N}`,
    spectrum: "Its real parts (Re) are all zero. The next step shows why.",
    cancelled: [
      [
        tex`\sum_{j=N}^{2N-1} g_j\, e^{\pi i jk/N} = -\sum_{j=1}^{N-1} f_j\, e^{-\pi i jk/N}`,
        "12.3.10",
      ],
      [tex`G_k = 2i \sum_{j=1}^{N-1} f_j\, \sin\frac{\pi jk}{N}`, "12.3.11"],
    ],
    pairs: [
      [
        "The image has the opposite value and the same cosine, so their cosine terms cancel.",
        tex`f_j \cos k\theta - f_j \cos k\theta = 0`,
      ],
      [
        "Its sine is opposite too. Two changes of sign make none, so their sine terms add.",
        tex`f_j \sin k\theta + f_j \sin k\theta = 2 f_j \sin k\theta`,
      ],
    ],
    reading: tex`F_k = \tfrac12\, \mathrm{Im}\, G_k`,
  },
  cosine1: {
    extend:
      "Follow the N + 1 samples with their mirror image. The mirrors stand on the end samples, so those are not repeated.",
    extension: [tex`g_j = f_j, \quad g_{2N-j} = f_j`, "12.3.18"],
    likeness: tex`\cos\frac{\pi (2N-j)k}{N} = \cos\frac{\pi jk}{N}`,
    spectrum: "Its imaginary parts (Im) are all zero. The next step shows why.",
    cancelled: [tex`G_k = f_0 + (-1)^k f_N + 2 \sum_{j=1}^{N-1} f_j \cos\frac{\pi jk}{N}`],
    pairs: EVEN_PAIRS,
    reading: tex`F_k = \tfrac12\, \mathrm{Re}\, G_k`,
  },
  cosine2: {
    extend:
      "Follow the samples with their mirror image. The mirrors stand half a step beyond the ends, so the end samples are repeated.",
    extension: tex`g_j = f_j, \quad g_{2N-1-j} = f_j`,
    likeness: tex`\cos\frac{\pi k (2N - j - \tfrac12)}{N} = \cos\frac{\pi k (j + \tfrac12)}{N}`,
    spectrum:
      "Its imaginary parts (Im) are not zero yet, because the FFT’s waves begin at sample 0, half a step from the mirror.",
    cancelled: [tex`U_k = 2 \sum_{j=0}^{N-1} f_j\, \cos\frac{\pi k (j + \tfrac12)}{N}`],
    pairs: EVEN_PAIRS,
    reading: tex`F_k = \tfrac12\, \mathrm{Re}\, U_k`,
  },
};

export function byExtension(family: Family): Method {
  const route = ROUTES[family];
  const { caption, definition } = TRANSFORMS[family];
  const [odd, staggered] = [family === "sine", family === "cosine2"];
  return (given) => {
    const { n, f, real, complex } = given;
    const [count, last] = [f.values.length, 2 * n - Number(staggered)];
    const g = real("g", odd ? "odd extension" : "even extension", {
      pale: (j) => j >= count,
      remark: { from: count, text: "mirror image" },
      mirror: last / 2,
    });
    const G = complex("G", "first half of its spectrum");
    const U = staggered ? complex("U", "turned bins") : G;
    const F = real("F", caption);
    const [kept, lost] = odd ? ["sine", "cosine"] : ["cosine", "sine"];
    const sums = (k: number) =>
      [false, true].map((sine) =>
        against(
          g,
          waveOf(family, n, k, sine),
          sine === odd ? "sample and image add" : "sample and image cancel",
        ),
      );
    const turn = (): Step =>
      turnStep(given, G, U, {
        id: "turn",
        inserted: true,
        title: "Turn each bin by half a step",
        text: "Multiplying by t, an arrow of length 1, turns a bin as if its wave began at the mirror. Every bin then lies along the real axis.",
        formulas: [tex`U_k = t_k\, G_k, \quad t_k = e^{i\pi k/2N}`],
        why: () => [
          [
            "To begin a wave half a step earlier, put j + ½ for j. That is the same turn for every sample, so it can be made after the sum.",
            tex`e^{i\pi k (j + \frac12)/N} = e^{i\pi k/2N}\, e^{i\pi jk/N}`,
          ],
        ],
      });
    return [
      definitionStep(family, given, "An FFT is faster, but it has only waves of whole cycles."),
      {
        id: "extend",
        title: "Extend",
        text: route.extend,
        formulas: [route.extension],
        inputs: [f],
        outputs: [g],
        rule(j) {
          if (odd && j % n === 0) return [worked`${[g, j]} = 0`];
          return [worked`${[g, j]} = ${odd && j > n ? "−" : ""}${[f, Math.min(j, last - j)]}`];
        },
        why: () => [
          [
            "Over twice the length, k half waves become k whole cycles, which an FFT has.",
            tex`\frac{\pi jk}{N} = \frac{2\pi jk}{2N}`,
          ],
          [
            `In the second half, every ${kept} is its own mirror image${odd ? " upside down" : ""}. The samples are continued in the same way.`,
            route.likeness,
          ],
        ],
        example: last - 5,
      },
      fftStep(g, G, {
        id: "fft",
        title: "Take an FFT of twice the length",
        text: `The FFT turns 2N values into a spectrum of complex bins. ${route.spectrum}`,
        formulas: [odd ? [SPECTRUM, "12.3.9"] : SPECTRUM],
      }),
      ...(staggered ? [turn()] : []),
      {
        id: "cancel",
        inserted: true,
        title: "The halves cancel",
        text: `Put the term of each sample beside that of its mirror image. Against a ${lost} the two are opposite, and cancel. Against a ${kept} they are equal, and add. Only ${kept}s are left, counted twice.`,
        formulas: route.cancelled,
        inputs: [],
        details: (k) => sums(k).map((sum) => foldedBack(sum, last)),
        outputs: [U],
        rule(k) {
          const [cosines, sines] = sums(k);
          return [worked`${[U, k]} = ${cosines.total} + i × ${sines.total}`];
        },
        why: (k) => [
          angleLine(family),
          [
            "At the mirror image of sample j, the arrow has made k whole turns, less the angle kθ.",
            tex`e^{i (2\pi k - k\theta)} = \cos k\theta - i \sin k\theta`,
          ],
          ...sums(k).map((sum, i): Line => {
            const [says, math] = route.pairs[i];
            return [says, math, listed([sum, 1], [sum, last - 1]), spelt(sum)];
          }),
        ],
        example: 3,
      },
      {
        id: "read",
        title: "Read off the transform",
        text: `The ${odd ? "imaginary" : "real"} parts are twice the ${kept} transform. This is simple and accurate, but the FFT was twice as long as the data.`,
        formulas: [route.reading],
        inputs: [U],
        outputs: [F],
        rule: (k) => [worked`${[F, k]} = ${[U, k, odd ? 1 : 0]} / 2`],
        why: () => [
          [
            family === "cosine1"
              ? "The FFT counted the two end samples once and every other sample twice. Halving gives just the weights of the definition."
              : "The FFT counted every sample twice: once as itself, and once as its image.",
          ],
        ],
        example: 3,
      },
      checkStep(given, F, definition),
    ];
  };
}
