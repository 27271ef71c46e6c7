/** Cosine II by Makhoul's reordering: the route that `dct` takes. */
import { tex } from "../../../../common/Formula.tsx";
import { against } from "../row.ts";
import { spelt, worked } from "../working.ts";
import { definitionStep, TRANSFORMS } from "./families.ts";
import { checkStep, fftStep, type Method } from "./shared.ts";

export const byReordering: Method = (given) => {
  const { n, real, complex } = given;
  const f = { ...given.f, caption: "samples, the odd ones pale", pale: (j: number) => j % 2 === 1 };
  const v = real("v", "reordered", {
    pale: (j) => j >= n / 2,
    remark: { from: n / 2, text: "odds, backwards" },
  });
  const V = complex("V", "first half of its spectrum");
  const [t, U] = [complex("t", "", {}, 1), complex("U", "")];
  const F = real("F", TRANSFORMS.cosine2.caption);
  const bin = (k: number) => Math.min(k, n - k);
  return [
    definitionStep("cosine2", given, "This route needs no running sum, and no longer FFT."),
    {
      id: "reorder",
      title: "Reorder",
      text: "Go out along the even samples and come back along the odd ones. That is every second value of the even extension, and it holds each sample once.",
      formulas: [tex`v_j = f_{2j}, \quad v_{N-1-j} = f_{2j+1}`],
      inputs: [f],
      outputs: [v],
      rule: (j) => [worked`${[v, j]} = ${[f, j < n / 2 ? 2 * j : 2 * (n - j) - 1]}`],
      why: () => [
        [
          "Sample 2j goes to place j. Its angle in wave 1 is that of place j in an FFT, and a little more. Call it φ.",
          tex`\frac{\pi (2j + \tfrac12)}{N} = \frac{2\pi j}{N} + \frac{\pi}{2N} = \varphi_j`,
        ],
        [
          "An odd sample goes to a place whose φ is a whole turn less its own angle. Every cosine is the same there.",
          tex`\varphi_{N-1-j} = 2\pi - \frac{\pi (2j + 1 + \tfrac12)}{N}`,
        ],
        ["So one formula serves all the places.", tex`F_k = \sum_{j=0}^{N-1} v_j \cos k\varphi_j`],
      ],
      example: n - 3,
    },
    fftStep(v, V, {
      id: "fft",
      title: "Take a real FFT",
      text: "It is no longer than the data. This is the route that the package’s dct takes, so the exponent has SciPy’s minus sign.",
      formulas: [tex`V_k = \sum_{j=0}^{N-1} v_j\, e^{-2\pi i jk/N}`],
      why: (k) => [
        [
          "The real part (Re) adds up the values times a cosine. It lacks only the little extra angle, kπ/2N.",
          tex`\mathrm{Re}\, V_k = \sum_{j=0}^{N-1} v_j \cos\frac{2\pi jk}{N}`,
          spelt(against(v, { n, k: 2 * k }), [V, k, 0]),
        ],
      ],
    }),
    {
      id: "turn",
      title: "Turn each bin",
      text: "Multiply each bin by t, an arrow of length 1. The turned bin U gives two outputs. No output depends on another, so rounding errors do not pile up.",
      formulas: [
        tex`U_k = t_k\, V_k, \quad t_k = e^{-i\pi k/2N}`,
        tex`F_k = \mathrm{Re}\, U_k, \quad F_{N-k} = -\mathrm{Im}\, U_k`,
      ],
      inputs: [V],
      outputs: [F],
      rule: (k) => [
        {
          ...(k > n / 2 ? worked`${[F, k]} = −${[U, n - k, 1]}` : worked`${[F, k]} = ${[U, k, 0]}`),
          sources: [[V, bin(k)]],
        },
      ],
      turn: (k) => ({ before: [V, bin(k)], after: [U, bin(k)] }),
      why: (k) => [
        [
          "The turn adds the little extra angle to every term, which makes it φ, as in Reorder. The real part is then output k.",
          tex`U_k = \sum_{j=0}^{N-1} v_j\, (\cos k\varphi_j - i \sin k\varphi_j)`,
          worked`${[U, bin(k)]} = ${[t, bin(k)]} × ${[V, bin(k)]}`,
        ],
        [
          "N times φ is whole turns and a quarter. So the cosine of output N − k is the sine of output k.",
          tex`\cos (N-k)\varphi_j = \sin k\varphi_j`,
        ],
      ],
    },
    checkStep(given, F, TRANSFORMS.cosine2.definition),
  ];
};
