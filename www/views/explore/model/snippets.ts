/** Programs that reproduce Explore's numbers with the package's main API, or with SciPy. */
import { NEGLIGIBLE } from "../../../common/arrays.ts";
import { javascriptSamples, lines, numpySamples } from "../../../data/snippet.ts";
import type { Question } from "./analysis.ts";

const WINDOWS = { hann: [0.5, 0.5, 0], hamming: [0.54, 0.46, 0], blackman: [0.42, 0.5, 0.08] };

export function javascriptSnippet({
  samples: { values, interval },
  options,
  terms,
}: Question): string {
  const { remove, window, keep } = options;
  const cycles = window === "none" ? "F" : "C";
  const [a0, a1, a2] = window === "none" ? [] : WINDOWS[window];
  return lines(
    'import { dct, dst, idct, idst, irfft, rfft } from "halfwave";',
    javascriptSamples(values),
    `const M = x.length, interval = ${interval}, terms = ${terms};
const noise = ${NEGLIGIBLE} * x.reduce((most, v) => Math.max(most, Math.abs(v)), 0); // Less is rounding error.
const mean = (values) => values.reduce((sum, v) => sum + v, 0) / values.length;`,
    remove !== "none" && "const offset = mean(x);\nx = x.map((v) => v - offset);",
    remove === "trend" &&
      `const t = x.map((_, j) => j - (M - 1) / 2);
const slope = mean(x.map((v, j) => v * t[j])) / mean(t.map((v) => v * v));
x = x.map((v, j) => v - slope * t[j]);`,
    window !== "none" &&
      `const angles = x.map((_, j) => (2 * Math.PI * j) / M);
const ${window} = angles.map((a) => ${a0} - ${a1} * Math.cos(a)${a2 ? ` + ${a2} * Math.cos(2 * a)` : ""});
const gain = mean(${window}), level = mean(x);
// The window would spread the mean over the slowest cycles, so those are sought without it.
const C = rfft(x.map((v, j) => ((v - level) * ${window}[j]) / gain), { norm: "forward" });
x = x.map((v, j) => (v * ${window}[j]) / gain);`,
    `
// Fourier's M real terms are the mean, cos 1, sin 1, cos 2, ...
const norm = "forward";
const F = rfft(x, { norm });
const pack = (y) => Array.from(F, (_, i) => (i === 1 ? 0 : (y[Math.max(0, i - 1)] ?? 0) * (i % 2 ? -1 : 1)));
const fourier = x.map((_, t) => (t === 0 ? F[0] : F[t + 1] * (t % 2 ? 1 : -1)));

// Each transform, its inverse, and the terms that are not doubled to give amplitudes.
const bases = {
  "Fourier": [fourier, (y) => irfft(pack(y), { n: M, norm }), M % 2 ? [0] : [0, M - 1]],
  "Sine": [dst(x, { type: 1, norm }), (y) => idst(y, { type: 1, norm }), []],
  "Cosine I": [dct(x, { type: 1, norm }), (y) => idct(y, { type: 1, norm }), [0, M - 1]],
  "Cosine II": [dct(x, { type: 2, norm }), (y) => idct(y, { type: 2, norm }), [0]],
};
for (const [name, [y, inverse, single]] of Object.entries(bases)) {
  const weight = x.map((_, t) => (single.includes(t) ? 1 : 2));
  const coefficients = weight.map((w, t) => w * y[t]);`,
    keep === "lowest"
      ? "  const order = [...x.keys()];"
      : `  const size = weight.map((w, t) => Math.sqrt(w) * Math.abs(y[t]));
  const order = [...x.keys()].sort((a, b) => size[b] - size[a]);`,
    `  const kept = new Set(order.slice(0, terms));
  const sum = inverse(y.map((v, t) => (kept.has(t) ? v : 0)));
  const error = Math.sqrt(mean(x.map((v, j) => (v - sum[j]) ** 2)));
  console.log(\`\${name}: RMS error \${error}, first coefficients \${coefficients.slice(0, 4).join(" ")}\`);
}

const amplitude = (k) => Math.hypot(${cycles}[2 * k], ${cycles}[2 * k + 1]) * (2 * k === M ? 1 : 2);
const isPeak = (k) => ${window === "none" ? "(k === 1 || amplitude(k) > amplitude(k - 1))" : "amplitude(k) > amplitude(k - 1)"} && !(amplitude(k + 1) > amplitude(k));
const [k] = [...x.keys()].slice(1, (M >> 1) + 1).filter(isPeak).sort((a, b) => amplitude(b) - amplitude(a));
if (k && amplitude(k) > noise) console.log(\`Strongest cycle: period \${(M * interval) / k}, amplitude \${amplitude(k)}\`);`,
  );
}

export function scipySnippet({ samples: { values, interval }, options, terms }: Question): string {
  const { remove, window, keep } = options;
  return lines(
    "import numpy as np",
    "from scipy import fft, signal\n",
    numpySamples(values),
    `M, interval, terms = len(x), ${interval}, ${terms}`,
    `noise = ${NEGLIGIBLE} * abs(x).max()  # Less is rounding error.`,
    remove !== "none" &&
      `x = signal.detrend(x, type="${remove === "mean" ? "constant" : "linear"}")`,
    window !== "none" &&
      `window = signal.get_window("${window}", M)
# The window would spread the mean over the slowest cycles, so those are sought without it.
C = fft.rfft((x - x.mean()) * window / window.mean(), norm="forward")
x = x * window / window.mean()`,
    `
# Fourier's M real terms are the mean, cos 1, sin 1, cos 2, ...
norm = "forward"
F = fft.rfft(x, norm=norm)
fourier = np.delete(F.conj().view(float), 1)[:M]
pack = lambda y: np.append(np.insert(y, 1, 0), [0] * (1 - M % 2)).view(complex).conj()

# Each transform, its inverse, and the terms that are not doubled to give amplitudes.
bases = {
    "Fourier": (fourier, lambda y: fft.irfft(pack(y), M, norm=norm), [0] if M % 2 else [0, -1]),
    "Sine": (fft.dst(x, 1, norm=norm), lambda y: fft.idst(y, 1, norm=norm), []),
    "Cosine I": (fft.dct(x, 1, norm=norm), lambda y: fft.idct(y, 1, norm=norm), [0, -1]),
    "Cosine II": (fft.dct(x, 2, norm=norm), lambda y: fft.idct(y, 2, norm=norm), [0]),
}
for name, (y, inverse, single) in bases.items():
    weight = np.full(M, 2.0)
    weight[single] = 1
    coefficients = weight * y
    order = ${keep === "lowest" ? "np.arange(M)" : 'np.argsort(-np.sqrt(weight) * abs(y), kind="stable")'}
    kept = y.copy()
    kept[order[terms:]] = 0
    error = np.sqrt(np.mean((x - inverse(kept)) ** 2))
    print(f"{name}: RMS error {error}, first coefficients", *coefficients[:4])

amplitude = abs(${window === "none" ? "F" : "C"}) * np.where(2 * np.arange(len(F)) == M, 1, 2)
peaks, _ = signal.find_peaks(np.r_[${window === "none" ? "0, amplitude[1:]" : "amplitude"}, 0])
peaks = peaks[amplitude[peaks] > noise]
if len(peaks):
    k = peaks[amplitude[peaks].argmax()]
    print(f"Strongest cycle: period {M * interval / k}, amplitude {amplitude[k]}")`,
  );
}
