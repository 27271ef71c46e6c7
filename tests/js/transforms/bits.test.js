// The cases and the hash of tests/support/bits.rs, on the core that ships.
import { readFileSync } from "node:fs";
import * as halfwave from "halfwave";
import { expect, test } from "vitest";

const transforms = { ...halfwave };
const KINDS = [
  ...["fft", "ifft", "rfft", "irfft"].map((name) => [name, {}]),
  ...[1, 2, 3, 4].flatMap((type) => ["dct", "idct", "dst", "idst"].map((name) => [name, { type }])),
];
const LENGTHS = [
  ...Array.from({ length: 69 }, (_, i) => i + 2),
  ...[127, 128, 225, 360, 1009, 1023, 1024, 1125, 2048, 4096, 10_007, 65_536],
];
const NORMS = ["backward", "ortho", "forward"];

test("the package gives the crate's bits", () => {
  let hash = 0x811c9dc5;
  for (const [name, options] of KINDS) {
    for (const n of LENGTHS) {
      const length = { fft: 2 * n, ifft: 2 * n, irfft: 2 * ((n >> 1) + 1) }[name] ?? n;
      const x = new Float64Array(length).map((_, j) => (((j % 1021) ** 2 * 7) % 1021) / 512 - 1);
      for (const input of [new Float32Array(x), x]) {
        const y = transforms[name](input, { ...options, n, norm: NORMS[n % 3] });
        for (const word of new Uint32Array(new Float64Array(y).buffer)) {
          hash = Math.imul(hash ^ word, 0x01000193);
        }
      }
    }
  }
  expect(hash >>> 0).toBe(JSON.parse(readFileSync("tests/fixtures/bits.json", "utf8")));
});
