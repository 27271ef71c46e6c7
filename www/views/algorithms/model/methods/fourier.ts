/** The symmetry of a real signal's spectrum, and two signals in one FFT. */
import { peakOf } from "../../../../common/arrays.ts";
import { tex } from "../../../../common/Formula.tsx";
import { ANTISYMMETRIC, type Row, SYMMETRIC } from "../row.ts";
import type { Equation, Line } from "../step.ts";
import { listed, worked } from "../working.ts";
import { checkStep, fftStep, type Method, UNDOING } from "./shared.ts";

export const FOURIER = tex`F_k = \sum_{j=0}^{N-1} f_j\, e^{2\pi i jk/N}`;
const HERMITIAN: Equation = [tex`F_{N-k} = F_k^{\ast}`, "12.3.1"];

/** The look of the spectrum of real data. */
const mirrored = (n: number) => ({ mirror: n / 2, colours: [SYMMETRIC, ANTISYMMETRIC] });

function whyMirrored(spectrum: Row, k: number, n: number): Line[] {
  return [
    [
      "At sample j, bin N − k has made j whole turns, which change nothing, less the turn of bin k.",
      tex`e^{2\pi i j(N-k)/N} = e^{-2\pi i jk/N}`,
    ],
    [
      "Turning the other way keeps the cosine and changes the sign of the sine. That is the conjugate, written with a star.",
      tex`e^{-i\theta} = \cos\theta - i \sin\theta = (e^{i\theta})^{\ast}`,
    ],
    [
      "A real sample only stretches its arrow. So every term is the conjugate of bin k’s, and so is the sum.",
      undefined,
      listed([spectrum, k], [spectrum, (n - k) % n]),
    ],
  ];
}

export const symmetry: Method = (given) => {
  const { n, f, complex } = given;
  const secondHalf = (text: string) => ({
    ...mirrored(n),
    pale: (k: number) => k > n / 2,
    remark: { from: n / 2 + 1, text },
  });
  const F = complex("F", "spectrum", secondHalf("only a mirror image"));
  const G = complex("G", "rebuilt spectrum", secondHalf("just copied"));
  return [
    fftStep(f, F, {
      id: "fft",
      title: "Take a complex FFT",
      text: `In go N = ${n} real numbers f, counted by j. Out come ${n} bins F, counted by k, each with a real part (Re) and an imaginary part (Im): ${2 * n} numbers, so half must be repeats. Re is symmetric: the same on both sides of the middle. Im is antisymmetric: opposite on the two sides.`,
      formulas: [FOURIER],
    }),
    {
      id: "rebuild",
      title: "Rebuild the second half",
      text: "Throw the second half away, and it can be had again from the first: take the conjugate (*), which changes the sign of Im. Half of the FFT’s work was wasted. The other methods put that half to use.",
      formulas: [HERMITIAN],
      inputs: [F],
      outputs: [G],
      rule: (k) => [worked`${[G, k]} = ${[F, Math.min(k, n - k)]}${k > n / 2 ? "*" : ""}`],
      why: (k) => whyMirrored(F, k, n),
      example: n - 3,
    },
    checkStep(given, G, FOURIER),
  ];
};

export const pair: Method = (given) => {
  const { n, b, arrays, real, complex } = given;
  const a = { ...given.f, symbol: "a", caption: "first signal" };
  const A = complex("A", "spectrum of a: Re symmetric, Im antisymmetric", mirrored(n));
  const B = complex("B", "spectrum of b: Re symmetric, Im antisymmetric", mirrored(n));
  const G = complex("G", "spectrum of i·b: Re antisymmetric, Im symmetric", {
    mirror: n / 2,
    colours: [ANTISYMMETRIC, SYMMETRIC],
  });
  const z = complex("z", "both, packed");
  const Z = complex("Z", "their joint spectrum", { mirror: n / 2 });
  const W = complex("W", "both spectra, packed");
  const w = complex("w", "a and b again");
  const C = complex("C", "product of the spectra", {}, peakOf(arrays.C));
  const c = real("c", "convolution", {}, peakOf(arrays.c));
  const image = (k: number) => (n - k) % n;
  const shares = (k: number): Line[] => [
    [
      "Each bin holds a share of both signals.",
      tex`Z_k = A_k + i B_k`,
      worked`${[Z, k]} = ${[A, k]} + i × ${[B, k]}`,
    ],
    [
      "So does the conjugate of its mirror image. By the two symmetries, the first share is the same there, and the second is opposite.",
      tex`Z_{N-k}^{\ast} = A_k - i B_k`,
      worked`${[Z, image(k)]} = (${[A, k]} − i × ${[B, k]})*`,
    ],
  ];
  return [
    fftStep(a, A, {
      id: "real",
      inserted: true,
      title: "Real data has one symmetry",
      text: "Two real signals, a and b, are to share one FFT, and then be told apart. In the spectrum of a real signal, each bin is the conjugate (*) of its mirror image.",
      formulas: [[tex`A_{N-k} = A_k^{\ast}`, "12.3.1"]],
      why: (k) => whyMirrored(A, k, n),
    }),
    {
      id: "imaginary",
      inserted: true,
      title: "Imaginary data has the opposite",
      text: "Multiply b by i, and it is purely imaginary. Every bin of its spectrum makes a quarter turn, so the real and imaginary parts exchange their symmetries.",
      formulas: [tex`G_k = i B_k`, [tex`G_{N-k} = -G_k^{\ast}`, "12.3.2"]],
      inputs: [B],
      outputs: [G],
      rule: (k) => [worked`${[G, k]} = i × ${[B, k]}`],
      why: (k) => [
        [
          "A quarter turn takes what pointed across to point up, and what pointed up to point left.",
          tex`\mathrm{Im}\, G_k = \mathrm{Re}\, B_k, \quad \mathrm{Re}\, G_k = -\mathrm{Im}\, B_k`,
        ],
        [
          "B has the symmetry of real data, and the conjugate of i is −i.",
          tex`G_{N-k} = i B_k^{\ast} = -(i B_k)^{\ast}`,
          listed([G, k], [G, image(k)]),
        ],
      ],
      example: 2,
    },
    {
      id: "pack",
      title: "Pack",
      text: "A real signal leaves the imaginary parts of a complex FFT empty. Put the second signal there.",
      formulas: [tex`z_j = a_j + i\, b_j`],
      inputs: [a, b],
      outputs: [z],
      rule: (j) => [worked`${[z, j]} = ${[a, j]} + i × ${[b, j]}`],
      why: () => [
        ["A complex FFT does the same work whether its imaginary parts are zero or not."],
      ],
    },
    fftStep(z, Z, {
      id: "fft",
      title: "Transform once",
      text: "One FFT does for both. The result is the sum of the two spectra with opposite symmetries, so it has no symmetry itself, and none of it is wasted.",
      formulas: [tex`Z_k = \sum_{j=0}^{N-1} z_j\, e^{2\pi i jk/N}`],
      why: (k) => [
        [
          "Split every term into its two signals, and the sum splits into their spectra.",
          tex`Z_k = A_k + G_k`,
          worked`${[Z, k]} = ${[A, k]} + ${[G, k]}`,
        ],
      ],
    }),
    {
      id: "first",
      title: "Separate the first",
      text: "Add each bin to the conjugate of its mirror image. The second signal’s share cancels, and the first’s doubles.",
      formulas: [tex`A_k = \frac{Z_k + Z_{N-k}^{\ast}}{2}`],
      inputs: [Z],
      outputs: [A],
      rule: (k) => [worked`${[A, k]} = (${[Z, k]} + ${[Z, image(k)]}*) / 2`],
      why: (k) => [...shares(k), ["Add the two lines.", tex`Z_k + Z_{N-k}^{\ast} = 2 A_k`]],
    },
    {
      id: "second",
      title: "Separate the second",
      text: "Subtract, and it is the first signal that cancels. Dividing by i undoes the quarter turn. The two share their rounding errors, so signals of very different sizes must first be scaled alike.",
      formulas: [tex`B_k = \frac{Z_k - Z_{N-k}^{\ast}}{2i}`],
      inputs: [Z],
      outputs: [B],
      rule: (k) => [worked`${[B, k]} = (${[Z, k]} − ${[Z, image(k)]}*) / 2i`],
      why: (k) => [...shares(k), ["Subtract the two lines.", tex`Z_k - Z_{N-k}^{\ast} = 2i B_k`]],
    },
    {
      id: "repack",
      title: "Pack the spectra",
      text: "The way back is the same trick. Any two spectra of real signals can share one inverse FFT.",
      formulas: [tex`W_k = A_k + i\, B_k`],
      inputs: [A, B],
      outputs: [W],
      rule: (k) => [worked`${[W, k]} = ${[A, k]} + i × ${[B, k]}`],
      why: (k) => [["This is the spectrum of a + i·b again.", undefined, listed([W, k], [Z, k])]],
    },
    fftStep(W, w, {
      id: "back",
      title: "Transform back",
      text: "There is nothing to separate: the real parts are the first signal, and the imaginary parts the second.",
      formulas: [tex`w_j = \frac{1}{N} \sum_{k=0}^{N-1} W_k\, e^{-2\pi i jk/N}`],
      why: (j) => [
        UNDOING,
        [
          "Here L is N, so dividing by N leaves the packed samples.",
          undefined,
          worked`${[w, j]} = ${[a, j]} + i × ${[b, j]}`,
        ],
      ],
    }),
    {
      id: "multiply",
      title: "Multiply the spectra",
      text: "Convolution smears one signal by the shape of another. It needs the spectra of both, so it is the natural use. It multiplies them bin by bin.",
      formulas: [tex`C_k = A_k\, B_k`],
      inputs: [A, B],
      outputs: [C],
      rule: (k) => [worked`${[C, k]} = ${[A, k]} × ${[B, k]}`],
      why: () => [
        [
          "The product has a term for each sample m of a with each sample l of b. Their turns add, so it stands at the place m + l.",
          tex`a_m e^{2\pi i mk/N}\, b_l\, e^{2\pi i lk/N} = a_m b_l\, e^{2\pi i (m+l)k/N}`,
        ],
      ],
    },
    fftStep(C, c, {
      id: "convolution",
      title: "Transform back to the convolution",
      text: "The result is the first signal, smeared by the shape of the second. What runs off the end comes round to the start, unless both are first padded with zeros.",
      formulas: [tex`c_j = \frac{1}{N} \sum_{k=0}^{N-1} C_k\, e^{-2\pi i jk/N}`],
      why: (j) => [
        [
          "The inverse gathers all the products that stand at the place j. N places on is a whole turn, so it is the same place.",
          undefined,
          worked`${[c, j]} = ${[a, 0]} × ${[b, j]} + ${[a, 1]} × ${[b, (j + n - 1) % n]} + …`,
        ],
      ],
    }),
    checkStep(given, c, tex`c_j = \sum_{m=0}^{N-1} a_m\, b_{(j-m) \;\mathrm{mod}\; N}`),
  ];
};
