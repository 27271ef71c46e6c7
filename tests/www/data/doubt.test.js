import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { mend, open, read } from "./read.js";
import { expectGuess, expectSeries, instantAt, OTHER, rows, VALUES, wave } from "./series.js";

const withAt = (places, code, values = VALUES) =>
  values.map((y, j) => (places.includes(j) ? code : y));
const timed = (values) => `t,U\n${rows((j, y) => [j, y], values)}`;

describe("a code for a missing value", () => {
  test.each([-99.99, -9999, -999.9, 999.9, 99, 9999, -32_768, 9.96921e36, -127, 850])(
    "%d gets a question",
    (code) => {
      const text = timed(withAt([7, 30], code));
      const { message, remedies } = read(text);
      expect(message).toMatch(/^Line 9 has .*, which looks like a code for a missing value/);
      const [interpolated, , kept] = remedies.map(({ choices }) => read(text, choices).samples);
      expect(interpolated.values[7]).toBeCloseTo((VALUES[6] + VALUES[8]) / 2, 12);
      expect([...kept.values]).toEqual(withAt([7, 30], code));
    },
  );

  test.each([
    "# Missing: -5",
    "missing_value = -5",
    "Fehlwert;-5",
    "-5 marks a day with no reading",
  ])("is taken from %j, however near the data", (statement) => {
    const text = `${statement}\n${rows((_, y) => y, withAt([3], -5, wave(60, 0)))}`;
    expect(read(text).message).toContain("Line 5 has −5, which the file says is a code");
  });

  test("is seen among few values too, if it is −999 or below", () => {
    expect(mend("1\n-999\n3", "Line 2 has −999", "Interpolate").values).toEqual([1, 2, 3]);
  });

  test("may be one of two", () => {
    const text = timed(withAt([20], -9999, withAt([7], -999.9)));
    expect(Math.min(...mend(text, "2 rows", "Interpolate").values)).toBeGreaterThan(15);
  });

  test("at the end is left out, and can be kept", () => {
    const { samples, reading } = read(timed([...VALUES, -99.9, -99.9]));
    expect([...samples.values]).toEqual(VALUES);
    expect(reading.offers.map(({ label }) => label)).toEqual(["Keep −99.9"]);
  });

  test.each(
    Object.entries({
      "nines among the data": withAt([7, 30], 99, wave(60, 96)),
      "pulses on a flat line": withAt(
        [7, 30],
        99,
        VALUES.map(() => 0),
      ),
      "a single spike": withAt([7], 850),
      "a step from zero": withAt([0, 1, 2, 3], 0, wave(60, 500)),
      "dry days": VALUES.map((y) => Math.max(0, Math.round(y - 20))),
      "a clipped wave": VALUES.map((y) => Math.min(32_767, Math.round(1500 * y))),
    }),
  )("is not %s", (_, values) => {
    expectSeries(timed(values), 1, "", values);
  });
});

test.each([
  [`No\n${rows((j) => j + 1)}`, "“No” looks like an axis"],
  ["year,spots\n1700,\n1701,", "“year” looks like an axis"],
  [rows((j) => j % 16), "Column 1 is nearly a ramp"],
  [
    `t,host\n${rows((j) => [j, 5000 + j / 50 + 0.004 * Math.sin(j * j)])}`,
    "“host” is nearly a ramp",
  ],
  [rows((j, y) => `${j},${j / 8}\n,${y}\n,${OTHER[j]}`), "The rows are not alike"],
  [`t,7\n${rows((j, y) => [j, y])}`, "The heading “7” is not a name"],
  [`Ambient noise\n${rows((j, y) => `${y} ${OTHER[j]}`)}`, "No heading says which of 2 columns"],
  [timed(VALUES.map((y, j) => (j < 35 ? y : "err"))), "Left out 25 rows at the end"],
  [`# A\n${VALUES.join("\n")}\n# B\n${OTHER.join("\n")}`, "it may be several series"],
  [`${timed(VALUES)}\n${rows((j, y) => [`run ${j}`, y], OTHER)}`, "60 rows below the data"],
])("a doubtful result is marked: %#", (text, doubt) => {
  expect(read(text).reading.doubts.join()).toContain(doubt);
});

test.each([
  `1495437325\n${rows((_, y) => y)}`,
  `60\n${rows((_, y) => y)}`,
  `94255 2018 1000\n${rows((j, y) => `${j} ${y} 12`)}`,
  `1,2\n5,8\nt,U\n${rows((j, y) => [j, y])}`,
  `60 500\nt a b\n${rows((j, y) => `${j} ${y} ${OTHER[j]}`)}`,
])("numbers above the data are skipped in the preview: %#", (text) => {
  expectGuess("The numbers on line 1 did not look like samples", text, 1, "");
});

test("the start of a slow wave is no ramp", () => {
  const slow = Array.from({ length: 6000 }, (_, j) => Math.sin(0.3 + j / 2200) ** 2);
  expectSeries(timed(slow), 1, "", slow);
});

describe("one long list", () => {
  const smooth = Array.from({ length: 240 }, (_, j) => Math.round(900 * Math.sin(j / 5)));
  const wrap = (values, width) =>
    values.flatMap((_, j) => (j % width ? [] : [values.slice(j, j + width).join(" ")]));

  test("is told by its smoothness, or by a short last line", () => {
    expectGuess("smoother along the rows", wrap(smooth, 6).join("\n"), 1, "", smooth);
    expectGuess("not all of one length", "1 5 3\n9 1 4\n3", 1, "", [1, 5, 3, 9, 1, 4, 3]);
  });

  test("takes its step from a clock beside it", () => {
    const lines = wrap(smooth, 4).map((line, j) => `${instantAt(86_400 * j).iso} ${line}`);
    expectGuess("one long list", `date q1 q2 q3 q4\n${lines.join("\n")}`, 21_600, "s", smooth);
  });

  test("is not channels that resemble each other", () => {
    const text = `a,b,c,d\n${smooth.map((y) => [y, y + 1, y + 3, y + 2]).join("\n")}`;
    expectSeries(text, 1, "", smooth);
  });

  test("nor prices that open where they closed", () => {
    const line = (j, y) => [j, y, y + 9, y + 3, smooth[j + 1] ?? y];
    expectSeries(`n,Open,High,Low,Close\n${rows(line, smooth)}`, 1, "", smooth);
  });

  test("and a table are each one click from the other", () => {
    const press = (text, label) =>
      open(text, read(text).reading.offers.find((offer) => offer.label === label).choices).values;
    expect(press("1 5 3\n9 1 4\n2 6 0\n3 7", "A table")).toEqual([1, 9, 2]);
    expect(press("1 5\n9 1\n3 4", "One long list")).toEqual([1, 5, 9, 1, 3, 4]);
  });
});

describe("Interpolate is not offered", () => {
  test.each(
    Object.entries({
      "for records of several lines": rows((j, y) => `${j} ${y}\n1\n5\n2\n7\n4\n8`),
      "across a block of text": `${VALUES.join("\n")}\nSite B\nBy AB\nDry\nData\n${OTHER.join("\n")}`,
      "where most of the axis has no rows": `t,U\n${rows((j, y) => [j < 30 ? j : 900 + j, y])}`,
    }),
  )("%s", (_, text) => {
    const { message, remedies } = read(text);
    expect(message).toMatch(/Export it as CSV|cut out one stretch/);
    expect(remedies.map(({ label }) => label).join()).not.toContain("Interpolate");
  });
});

describe("even spacing", () => {
  const stamped = (stamp, values = VALUES) =>
    `Time (s),U\n${rows((j, y) => [stamp(j), y], values)}`;

  test.each([74, 80, 95, 128, 256, 300, 360, 512, 700, 1200, 3000, 8000])(
    "a clock at %d Hz that is uneven only by rounding needs no question",
    (rate) => {
      const values = wave(400);
      for (const round of [Math.round, Math.floor]) {
        for (const ticks of [100, 1000].filter((ticks) => 20 * ticks > rate)) {
          const text = stamped((j) => round((0.4 + j / rate) * ticks) / ticks, values);
          const samples = open(text);
          expect(samples.values).toEqual(values);
          expect(Math.abs(samples.interval * rate - 1)).toBeLessThan(0.01);
        }
      }
    },
  );

  test("nor does one that shows whole seconds of faster samples", () => {
    expectSeries(
      rows((j, y) => [instantAt(Math.floor((j + 3) / 10)).iso, y]),
      0.1,
      "s",
    );
  });

  test.each([[[30]], [[20, 40]], [[5, 9, 44]]])("lost rows at %j are no rounding", (lost) => {
    const text = stamped((j) => (j + lost.filter((at) => at <= j).length) / 100);
    const { interval } = mend(text, "breaks the even spacing", "Treat as evenly spaced");
    expect(interval).toBeCloseTo((59 + lost.length) / 59 / 100, 14);
  });

  test("repeated times are averaged by Interpolate", () => {
    const text = "t,U\n0,1\n1,2\n1,4\n2,5\n4,1\n5,2\n5,6";
    expect(mend(text, "repeats", "Interpolate to even steps").values).toEqual([1, 3, 5, 3, 1, 4]);
  });

  test("an axis that starts again is counted on, and not sorted", () => {
    const text = `cycle,time,U\n${rows((j, y) => [1 + Math.floor(j / 15), (j % 15) / 4, y])}`;
    expectGuess("starts again at line 17", text, 0.25, "");
    const turns = `rev,angle (deg),p\n${rows((j, y) => [1 + (j >> 2), 90 * (j % 4), y])}`;
    expectGuess("starts again at line 6", turns, 90, "deg");
  });

  test("bursts of samples are no rounding", () => {
    expect(read(stamped((j) => 100 * Math.floor(j / 10) + (j % 10))).message).toContain("breaks");
  });

  test("a week of six days is no rounding", () => {
    const text = rows((j, y) => [instantAt(86_400 * (j + Math.floor(j / 6))).iso, y]);
    expect(read(text).message).toContain("breaks the even spacing");
  });

  test.each(
    Object.entries({
      "a time": (j) => `${j / 2}`,
      "a date": (j) => instantAt(86_400 * j).iso,
      "a year": (j) => `${1900 + j}`,
    }),
  )("%s out of order can be sorted", (_, stamp) => {
    const shuffled = rows((k) => [stamp((k * 7) % 60), VALUES[(k * 7) % 60], OTHER[k]]);
    expect(mend(shuffled, "out of order", "Sort by the axis").values).toEqual(VALUES);
  });

  test.each(["x", "Position (mm)", "depth"])("%s out of order can be sorted", (name) => {
    const shuffled = rows((k) => [((k * 7) % 60) / 4, VALUES[(k * 7) % 60]]);
    const { values, interval } = mend(`${name},y\n${shuffled}`, "out of order", "Sort by the axis");
    expect([values, interval]).toEqual([VALUES, 0.25]);
  });
});

test.each([
  ["samples.csv", 1],
  ["reconstructions.csv", 1],
  ["coefficients.csv", -1],
])("the released export %s opens as its own column", (name, column) => {
  const text = readFileSync(new URL(`../../fixtures/released/${name}`, import.meta.url), "utf8");
  const lines = text.trim().split("\n").slice(1);
  const values = lines.map((line) => Number(line.split(",").at(column)));
  expectSeries(text, ...(column === 1 ? [0.25, "s"] : [1, ""]), values);
});
