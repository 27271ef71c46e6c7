/** The transforms summed straight from their definitions, unscaled, for tests and the benchmark. */

export type Sum = "fft" | "ifft" | "rfft" | "irfft" | `${"dct" | "dst"}${1 | 2 | 3 | 4}`;

/** Seeded uniform noise in (−1, 1), exact in f32 too. */
export function noise(length: number, seed = 1): Float64Array {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return new Float64Array(length).map(() => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.fround(state / 2 ** 31);
  });
}

export function relativeError(got: ArrayLike<number>, expected: ArrayLike<number>): number {
  if (got.length !== expected.length) return Number.POSITIVE_INFINITY;
  let [error, size] = [0, 0];
  for (let i = 0; i < got.length; i++) {
    error += (got[i] - expected[i]) ** 2;
    size += expected[i] ** 2;
  }
  return error === 0 ? 0 : Math.sqrt(error / size);
}

/** cos(π·p/q), with the angle reduced in integers to at most an eighth of a turn. */
function cos(p: number, q: number): number {
  const turned = Math.abs(p) % (2 * q);
  const folded = Math.min(turned, 2 * q - turned);
  if (2 * folded > q) return -cos(q - folded, q);
  if (4 * folded > q) return Math.sin(Math.PI * ((q - 2 * folded) / (2 * q)));
  return Math.cos(Math.PI * (folded / q));
}

function sin(p: number, q: number): number {
  return cos(2 * p - q, 2 * q);
}

/** Part `to` of e^(−2πi·jk/n) times part `from` of a complex number. */
function fourier(jk: number, n: number, to: number, from: number): number {
  return to === from ? cos(2 * jk, n) : (from - to) * sin(2 * jk, n);
}

/** The weight of input `j` in output `k`. */
const WEIGHTS: Record<Sum, (k: number, j: number, n: number) => number> = {
  fft: (k, j, n) => fourier((k >> 1) * (j >> 1), n, k & 1, j & 1),
  ifft: (k, j, n) => fourier((k >> 1) * (j >> 1), n, j & 1, k & 1),
  rfft: (k, j, n) => fourier((k >> 1) * j, n, k & 1, 0),
  irfft: (k, j, n) => (j < 2 || j >= n + (n & 1) ? 1 : 2) * fourier(k * (j >> 1), n, j & 1, 0),
  dct1: (k, j, n) => (j === 0 || j === n - 1 ? 1 : 2) * cos(k * j, n - 1),
  dct2: (k, j, n) => 2 * cos(k * (2 * j + 1), 2 * n),
  dct3: (k, j, n) => (j === 0 ? 1 : 2) * cos((2 * k + 1) * j, 2 * n),
  dct4: (k, j, n) => 2 * cos((2 * k + 1) * (2 * j + 1), 4 * n),
  dst1: (k, j, n) => 2 * sin((k + 1) * (j + 1), n + 1),
  dst2: (k, j, n) => 2 * sin((k + 1) * (2 * j + 1), 2 * n),
  dst3: (k, j, n) => (j === n - 1 ? 1 : 2) * sin((2 * k + 1) * (j + 1), 2 * n),
  dst4: (k, j, n) => 2 * sin((2 * k + 1) * (2 * j + 1), 4 * n),
};

/** Scalar `k` of the transform of length `n`. The sum carries its rounding errors along. */
export function directSum(sum: Sum, n: number, x: ArrayLike<number>, k: number): number {
  let [total, lost] = [0, 0];
  for (let j = 0; j < x.length; j++) {
    const term = x[j] * WEIGHTS[sum](k, j, n);
    const next = total + term;
    const taken = next - total;
    lost += total - (next - taken) + (term - taken);
    total = next;
  }
  return total + lost;
}
