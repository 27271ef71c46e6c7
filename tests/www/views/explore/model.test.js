import { execFileSync } from "node:child_process";
import { computed, effect, signal } from "@preact/signals";
import { expect, test, vi } from "vitest";
import { formatMeasured, formatNumber } from "../../../../www/common/format.ts";
import { makeScale } from "../../../../www/common/plot/scales.ts";
import { thin } from "../../../../www/common/plot/thin.ts";
import { samplesTable, toCsv } from "../../../../www/data/csv.ts";
import { completeDataset } from "../../../../www/state/dataset.ts";
import { makePreset } from "../../../../www/state/presets.ts";
import { findAlias } from "../../../../www/views/explore/model/aliasing.ts";
import { decompose, sumTerms } from "../../../../www/views/explore/model/analyse.ts";
import { paceNextEdit, pacing, stage } from "../../../../www/views/explore/model/pace.ts";
import { javascriptSnippet } from "../../../../www/views/explore/model/snippets.ts";

test("five waves on neighbouring stems are five peaks", () => {
  const amplitudes = [1, 0.5, 0.35, 0.25, 0.2];
  const values = Float64Array.from({ length: 64 }, (_, j) =>
    amplitudes.reduce((sum, a, i) => sum + a * Math.sin((Math.PI * (i + 1) * j) / 32), 0),
  );
  expect(decompose(values, { remove: "none", window: "none", keep: "lowest" }).peaks).toEqual(
    amplitudes.map((a, i) => ({ k: i + 1, amplitude: expect.closeTo(a, 12) })),
  );
});

test.each([
  ["sunspots", 309, { remove: "none", window: "none", keep: "lowest" }],
  ["sunspots", 309, { remove: "none", window: "hann", keep: "largest" }],
  ["chirp", 64, { remove: "trend", window: "blackman", keep: "largest" }],
  ["noise", 20, { remove: "mean", window: "hamming", keep: "lowest" }],
])("the JavaScript snippet prints the page's numbers: %s %d %o", (id, count, options) => {
  const samples = makePreset(id, count);
  const input = javascriptSnippet({ samples, options, terms: 8 });
  const output = execFileSync(process.execPath, ["--input-type=module"], {
    input,
    encoding: "utf8",
  });

  const decomposition = decompose(samples.values, options);
  const {
    spectra,
    peaks: [strongest],
  } = decomposition;
  const sums = Object.entries(sumTerms(decomposition, 8));
  const shown = sums.flatMap(([basis, { error }]) => [
    error,
    ...spectra[basis].coefficients.slice(0, 4),
  ]);
  shown.push(count / strongest.k, strongest.amplitude);
  expect(output.match(/-?\d[\d.e+-]*/g).map(Number)).toEqual(
    shown.map((value) => expect.closeTo(value, 10)),
  );
});

test.each([
  ["a constant", () => 0.1, "none", "none"],
  ["a constant", () => 1e9 / 3, "none", "hann"],
  ["a ramp", (j) => 5 + j / 7, "trend", "none"],
  ["a ramp", (j) => 5 + j / 7, "trend", "blackman"],
])(
  "the JavaScript snippet finds no cycle in the rounding errors of %s",
  (_, at, remove, window) => {
    const samples = { values: Float64Array.from({ length: 31 }, (_, j) => at(j)), interval: 1 };
    const options = { remove, window, keep: "lowest" };
    const input = javascriptSnippet({ samples, options, terms: 8 });
    const output = String(execFileSync(process.execPath, ["--input-type=module"], { input }));
    expect(decompose(samples.values, options).strongest).toBeUndefined();
    expect(output).toContain("Cosine II: RMS error");
    expect(output).not.toContain("Strongest cycle");
  },
);

test("thinning keeps every lone peak and trough, on either kind of axis", () => {
  const y = new Float64Array(100_000);
  const spikes = [1, 777, 31_416, 31_417, 99_998, 99_999];
  for (const [i, index] of spikes.entries()) y[index] = i % 2 ? -1 : 1;
  for (const log of [false, true]) {
    const kept = thin({ y }, makeScale([1, 99_999], log, 0, 200.5), 200.5);
    expect(kept).toEqual(expect.arrayContaining(spikes));
    expect(kept.length).toBeLessThan(410);
  }
});

test.each([
  ["=SUM(A1)", "'=SUM(A1)"],
  ["\t@cmd", "'@cmd"],
  ["-2+3", "'-2+3"],
  ['a,"b"\nc', '"a,""b"" c"'],
  ["a;=1", '"a;\'=1"'],
])("the name %j is exported as text", async (valueName, cell) => {
  const data = completeDataset({ name: "", values: Float64Array.of(0.1 + 0.2, -1e-7), valueName });
  expect(await (await toCsv(samplesTable(data))).text()).toBe(
    `Sample,${cell}\n0,0.30000000000000004\n1,-1e-7\n`,
  );
});

test.each([
  [29.5613, "29.56"],
  [-0.000123456, "−0.0001235"],
  [123_456.7, "123457"],
  [1.5e-16, "1.5×10⁻¹⁶"],
  [2e9, "2×10⁹"],
])("%d reads as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test.each([
  ["sin(2*pi*50*x)", 64, { cycles: 50, seen: 14 }],
  ["sin(2*pi*3*x) + 0.2*cos(2*pi*1000*x)", 64, { cycles: 1000, seen: 24 }],
  ["cos(2*pi*0.7*n)", 100, { cycles: 70, seen: 30 }],
  ["sin(2*pi*32*x)", 64, { cycles: 32, seen: 32 }],
  ["sin(2*pi*31*x)", 64, undefined],
  ["sin(2*pi*3*x) + 0.5*x^2", 64, undefined],
  ["x < 0.5 ? 1 : 0", 64, undefined],
  ["(-1)^n", 64, undefined],
  ["7", 2, undefined],
])("%s on %d samples aliases as %j", (formula, count, expected) => {
  expect(findAlias(formula, count)).toEqual(expected);
});

test.each([
  [1234.5004, 0.02, "1234.5"],
  [11.087, 0.2, "11.1"],
  [0.090_612, 0.0016, "0.091"],
  [1 / 3, 1e-9, "0.3333333"],
  [0.37, 2, "0.4"],
])("%d ± %d reads as %s", (value, error, text) => {
  expect(formatMeasured(value, error)).toBe(text);
});

test("a plot shows an edit within one round, though its stage was declared first", async () => {
  const frames = [];
  vi.stubGlobal("requestAnimationFrame", (run) => frames.push(run));
  const edited = signal(0);
  const drawn = stage(computed(() => summed.value));
  const summed = stage(edited, "sum");
  const seen = [];
  effect(() => void seen.push([drawn.value, pacing.value]));
  paceNextEdit();
  edited.value = 1;
  while (frames.length > 0) await frames.shift()();
  expect(seen).toContainEqual([1, true]);
});
