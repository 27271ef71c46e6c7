/** One real signal in an FFT of half the length, and the way back. */
import { peakOf } from "../../../../common/arrays.ts";
import { tex } from "../../../../common/Formula.tsx";
import { type Cell, subscripted } from "../row.ts";
import { listed, worked } from "../working.ts";
import { FOURIER } from "./fourier.ts";
import { checkStep, fftStep, type Method, roundTripStep, turnStep, UNDOING } from "./shared.ts";

const isOdd = (j: number) => j % 2 === 1;
const PACKED = tex`H_k = E_k + i\, O_k`;
const JOINED = tex`F_k = E_k + T_k`;

export const halfLength: Method = (given) => {
  const { n, arrays, real, complex } = given;
  const half = n / 2;
  const f = { ...given.f, caption: "samples, the odd ones pale", pale: isOdd };
  const h = complex("h", "half as many complex values");
  const H = complex("H", "their spectrum");
  const peak = peakOf(arrays.E, arrays.O);
  const E = complex("E", "spectrum of the even samples", { peak });
  const O = complex("O", "spectrum of the odd samples", { peak });
  const [t, T] = [complex("t", "", {}, 1), complex("T", "")];
  const F = complex("F", "spectrum of f");
  const bin = (i: number) => (i === 1 ? half : i >> 1);
  const names = Array.from(f.values, (_, i) =>
    subscripted(i < 2 ? "F" : i % 2 ? "Im F" : "Re F", bin(i)),
  );
  const packed = real("P", "packed spectrum", { names });
  const mirrors = (k: number): Cell[] => [k, half - k].map((index) => [H, index % half]);
  return [
    {
      id: "pair",
      title: "Pair evens with odds",
      text: "With only one signal, make two of it: its even samples and its odd ones. Take the first as real parts (Re) and the second as imaginary parts (Im), as in Two at once.",
      formulas: [tex`h_j = f_{2j} + i\, f_{2j+1}`],
      inputs: [f],
      outputs: [h],
      rule: (j) => [worked`${[h, j]} = ${[f, 2 * j]} + i × ${[f, 2 * j + 1]}`],
      why: () => [
        [
          "A complex array is stored as real part, imaginary part, real part, and so on. So nothing moves in memory: the samples are just read as complex.",
        ],
      ],
      example: 2,
    },
    fftStep(h, H, {
      id: "fft",
      title: "Take the small FFT",
      text: `This FFT has ${half} points and not ${n}, so it takes less than half the work. It holds both E, the spectrum of the even samples, and O, that of the odd ones.`,
      formulas: [tex`H_k = \sum_{j=0}^{N/2-1} h_j\, e^{2\pi i jk/(N/2)}`, [PACKED, "12.3.3"]],
      why: (k) => [
        ["The real parts of h give E.", tex`E_k = \sum_{j=0}^{N/2-1} f_{2j}\, e^{2\pi i jk/(N/2)}`],
        [
          "The imaginary parts give i times O.",
          tex`O_k = \sum_{j=0}^{N/2-1} f_{2j+1}\, e^{2\pi i jk/(N/2)}`,
          worked`${[H, k]} = ${[E, k]} + i × ${[O, k]}`,
        ],
      ],
      example: 2,
    }),
    {
      id: "separate",
      inserted: true,
      title: "Separate evens from odds",
      text: "Add each bin to the conjugate (*) of its mirror image, and only E is left. Subtract, and only O is left. The bins repeat after N/2, so the last is the first again.",
      formulas: [tex`E_k = (H_k + H_{N/2-k}^{\ast})/2`, tex`O_k = (H_k - H_{N/2-k}^{\ast})/2i`],
      inputs: [H],
      outputs: [E, O],
      rule(k) {
        const [own, image] = mirrors(k);
        return [
          worked`${[E, k]} = (${own} + ${image}*) / 2`,
          worked`${[O, k]} = (${own} − ${image}*) / 2i`,
        ];
      },
      why(k) {
        const [own, image] = mirrors(k);
        return [
          ["Each bin holds a share of both.", PACKED, worked`${own} = ${[E, k]} + i × ${[O, k]}`],
          [
            "E and O are spectra of real data, so each is the conjugate of its mirror image. Only the i changes sign.",
            tex`H_{N/2-k}^{\ast} = E_k - i\, O_k`,
            worked`${image} = (${[E, k]} − i × ${[O, k]})*`,
          ],
        ];
      },
      example: 2,
    },
    {
      id: "join",
      title: "Recombine",
      text: "Each odd sample comes one step after an even one, and in one step wave k turns by k/N of a cycle. Multiplying by t, an arrow of length 1, turns O by that much. Add the result, T, to E.",
      formulas: [
        [tex`F_k = E_k + t_k\, O_k, \quad t_k = e^{2\pi i k/N}`, "12.3.4"],
        [
          tex`\begin{aligned} F_k = {} &\tfrac12 (H_k + H_{N/2-k}^{\ast}) \\ &- \tfrac{i}{2} (H_k - H_{N/2-k}^{\ast})\, t_k \end{aligned}`,
          "12.3.5",
        ],
      ],
      inputs: [E, O],
      outputs: [F],
      rule: (k) => [worked`${[F, k]} = ${[E, k]} + ${[t, k]} × ${[O, k]}`],
      turn: (k) => ({ before: [O, k], after: [T, k], joined: { to: [E, k], sum: [F, k] } }),
      why: (k) => [
        [
          "In the full sum, sample 2j has just the arrow that sample j has in the small one. So the even samples give E.",
          tex`e^{2\pi i (2j)k/N} = e^{2\pi i jk/(N/2)}`,
        ],
        [
          "Sample 2j + 1 has that arrow, turned by one more step.",
          tex`e^{2\pi i (2j+1)k/N} = t_k\, e^{2\pi i jk/(N/2)}`,
        ],
        [
          "That turn is the same for all the odd samples, so it can be made once, after their sum.",
          tex`T_k = t_k\, O_k`,
          worked`${[T, k]} = ${[t, k]} × ${[O, k]}`,
        ],
      ],
      example: 2,
    },
    {
      id: "pack",
      title: "Pack in place",
      text: `The first and last bins are real, so they can share one place. The spectrum then fits exactly in the ${n} numbers that held the samples.`,
      formulas: [tex`P = [\,F_0,\; F_{N/2},\; \mathrm{Re}\,F_1,\; \mathrm{Im}\,F_1,\; \dots\,]`],
      inputs: [F],
      outputs: [packed],
      rule: (i) => [{ result: [packed, i], sources: [[F, bin(i), i > 1 && isOdd(i) ? 1 : 0]] }],
      why: () => [
        [
          "Bin 0 never turns, and bin N/2 makes half a turn at each step. Their arrows are all 1 or −1, so neither has an imaginary part.",
          tex`e^{0} = 1, \quad e^{\pi i j} = (-1)^j`,
          listed([F, 0], [F, half]),
        ],
      ],
      example: 1,
    },
    checkStep(given, packed, FOURIER),
  ];
};

export const halfLengthInverse: Method = (given) => {
  const { n, f, arrays, real, complex } = given;
  const half = n / 2;
  const F = complex("F", "spectrum of the samples", { mirror: half / 2 });
  const peak = peakOf(arrays.E, arrays.T, arrays.O);
  const E = complex("E", "spectrum of the even samples", { peak });
  const T = complex("T", "the odd samples’ share, still turned", { peak });
  const O = complex("O", "spectrum of the odd samples", { peak });
  const H = complex("H", "both spectra, packed");
  const h = complex("h", "evens in Re, odds in Im");
  const g = real("g", "result, the odd ones pale", { pale: isOdd });
  return [
    {
      id: "separate",
      title: "Separate evens from odds",
      text: "Start from the spectrum F, and undo Half length a step at a time. Each bin is E, from the even samples, plus T, from the odd ones. The conjugate (*) of its mirror image is E minus T.",
      formulas: [
        [tex`E_k = (F_k + F_{N/2-k}^{\ast})/2`, "12.3.6"],
        tex`T_k = (F_k - F_{N/2-k}^{\ast})/2`,
      ],
      inputs: [F],
      outputs: [E, T],
      rule: (k) => [
        worked`${[E, k]} = (${[F, k]} + ${[F, half - k]}*) / 2`,
        worked`${[T, k]} = (${[F, k]} − ${[F, half - k]}*) / 2`,
      ],
      why: (k) => [
        ["This is how each bin was made.", JOINED, worked`${[F, k]} = ${[E, k]} + ${[T, k]}`],
        [
          "N/2 bins further on, E is the same again, but the odd samples have made another half turn, which changes the sign of T.",
          tex`F_{k+N/2} = E_k - T_k`,
        ],
        [
          "That bin lies in the half that was not kept. For real data it is the conjugate of one that was.",
          tex`F_{k+N/2} = F_{N/2-k}^{\ast}`,
          worked`${[F, half - k]} = (${[E, k]} − ${[T, k]})*`,
        ],
      ],
      example: 2,
    },
    turnStep(given, T, O, {
      id: "turn",
      title: "Turn the odds back",
      text: "The share of the odd samples was turned, because each comes one step late. Multiplying by t, an arrow of length 1, turns it back to their own spectrum, O.",
      formulas: [[tex`O_k = t_k\, T_k, \quad t_k = e^{-2\pi i k/N}`, "12.3.6"]],
      why: () => [["Opposite turns undo each other.", tex`e^{-2\pi i k/N}\, e^{2\pi i k/N} = 1`]],
      example: 2,
    }),
    {
      id: "pack",
      title: "Pack the spectra",
      text: "E and O are both spectra of real signals, so they can share one inverse FFT.",
      formulas: [[PACKED, "12.3.3"]],
      inputs: [E, O],
      outputs: [H],
      rule: (k) => [worked`${[H, k]} = ${[E, k]} + i × ${[O, k]}`],
      why: () => [
        [
          "E will come back as real numbers, and i times O as imaginary ones, so the two cannot mix.",
        ],
      ],
      example: 2,
    },
    fftStep(H, h, {
      id: "fft",
      title: "Take the small inverse FFT",
      text: `This FFT has ${half} points, and the opposite sign in its exponent. It divides by nothing, so all that comes out is ${half} times too large.`,
      formulas: [tex`h_j = \sum_{k=0}^{N/2-1} H_k\, e^{-2\pi i jk/(N/2)}`],
      why: (j) => [
        UNDOING,
        [
          "Here L is N/2. That is why the factor is N/2, and not N.",
          undefined,
          worked`${[h, j]} = ${String(half)} × (${[f, 2 * j]} + i × ${[f, 2 * j + 1]})`,
        ],
      ],
      example: 2,
    }),
    {
      id: "read",
      title: "Read it as real",
      text: "The real parts are the even samples, and the imaginary parts the odd ones.",
      formulas: [tex`g_{2j} = \mathrm{Re}\, h_j, \quad g_{2j+1} = \mathrm{Im}\, h_j`],
      inputs: [h],
      outputs: [g],
      rule: (j) => [worked`${[g, j]} = ${[h, j >> 1, isOdd(j) ? 1 : 0]}`],
      why: () => [
        ["Real and imaginary parts are stored alternately, so the samples are in order already."],
      ],
    },
    roundTripStep(given, g),
  ];
};
