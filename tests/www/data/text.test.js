import { describe, expect, test } from "vitest";
import { fixture } from "./files.js";
import { mend, open, read } from "./read.js";

const clean = fixture("sunspots.csv").toString();
const pairs = clean
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","));
const sunspots = pairs.map(([, value]) => Number(value));
const lines = (format) => pairs.map((pair) => format(...pair)).join("\n");
const comma = (value) => value.replace(".", ",");

describe("the sunspot record, however it is saved", () => {
  test("clean, it needs no remark", () => {
    expect(open(clean)).toEqual({
      values: sunspots,
      start: 1700,
      interval: 1,
      axisName: "YEAR",
      axisUnit: "year",
      valueName: "SUNACTIVITY",
      isAudio: false,
      notes: "",
    });
  });

  test.each(
    Object.entries({
      "UTF-8 mark": `\ufeff${clean}`,
      "UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le"),
      "UTF-16 big-endian, no mark": Buffer.from(clean, "utf16le").swap16(),
      "Windows-1252": Buffer.from(`Année;Activité\n${lines((t, y) => `${t};${y}`)}`, "latin1"),
      "padded with zeros": `${clean}${"\0".repeat(5000)}`,
      CRLF: clean.replaceAll("\n", "\r\n"),
      CR: clean.replaceAll("\n", "\r"),
      "no header": lines((t, y) => `${t},${y}`),
      "semicolons and decimal commas": lines((t, y) => `${t};${comma(y)};`),
      "tabs and decimal commas": lines((t, y) => `${t}\t${comma(y)}`),
      "aligned with blanks": `year  spots (count)\n${lines((t, y) => `  ${t} ${y.padStart(7)}`)}`,
      "blanks and decimal commas": lines((t, y) => `${t} ${comma(y)}`),
      "quoted decimal commas": lines((t, y) => `"${t}", "${comma(y)}"`),
      "Fortran exponents": lines((t, y) => `${t} ${(+y).toExponential().replace("e", "D")}`),
      "titles and units": `Sunspots, 1700 to 2008\nRows,309\n\nYear,Count\n[yr],[1]\n${lines((t, y) => `${t},${y}`)}`,
      "NumPy header": `# year count\n${lines((t, y) => `${t} ${y}`)}`,
      "empty rows": `${clean.replace("1750", "\n,\n  \n1750")},\n,\n`,
      "total row": `${clean}Total,15373.4\n`,
      "declared separator": `sep=;\n${clean.replaceAll(",", ";")}`,
      "code fence": `\`\`\`csv\n${clean}\`\`\`\n`,
      "Markdown table": `| year | n |\n|---|--:|\n${lines((t, y) => `| ${t} | ${y} |`)}`,
      "columns swapped": `spots,year\n${lines((t, y) => `${y},${t}`)}`,
      "row counter first": `,year,spots\n${lines((t, y) => `${t - 1700},${t},${y}`)}`,
      "remarks over two lines": `t,y,note\n${lines((t, y) => `${t},${y},"a, ""b""\nc"`)}`,
      "newest first": lines((t, y) => `${t},${y}`)
        .split("\n")
        .reverse()
        .join("\n"),
      "two rows": `year,${pairs.map(([t]) => t)}\nspots,${sunspots}`,
      "list of pairs": `[${lines((t, y) => `(${t}, ${y}),`)}]`,
      "MATLAB matrix": `A = [${lines((t, y) => `${t} ${y}`)}];`,
      "JSON records": JSON.stringify(pairs.map(([t, y]) => ({ t: +t, y: +y }))),
      "JSON columns": JSON.stringify({ data: { t: pairs.map(([t]) => +t), y: sunspots } }),
    }),
  )("%s", (_, content) => {
    expect(open(content)).toMatchObject({ values: sunspots, start: 1700, interval: 1 });
  });

  test.each(
    Object.entries({
      column: sunspots.join("\n"),
      "column with decimal commas": lines((_, y) => comma(y)),
      "headed column with decimal commas": `Flecken\n${lines((_, y) => comma((+y).toFixed(1)))}`,
      row: sunspots.join(","),
      "labelled row": `spots\t${sunspots.join("\t")}\t\t`,
      "row with blanks": sunspots.join(" "),
      "row with decimal commas": comma(sunspots.join(";")).replaceAll(".", ","),
      JSON: JSON.stringify(sunspots, null, 2),
      NumPy: `array([${sunspots.join(", ").replace(/(.{70},)/g, "$1\n ")}], shape=(309,), dtype=float32)`,
      "printed NumPy": `[${sunspots.join(" ").replace(/(.{70} )/g, "$1\n ")}]`,
      "NumPy scalars": `[${sunspots.map((y) => `np.float64(${y})`).join(", ")}]`,
      Python: `import numpy as np\ny = np.array([${sunspots}])`,
      "MATLAB column": `y = [${sunspots.join("; ")}]';`,
      "MATLAB continued": `[${sunspots.join(" ").replace(/(.{70} )/g, "$1...\n")}]`,
      R: `y <- c(${sunspots})`,
    }),
  )("values alone: %s", (_, content) => {
    expect(open(content)).toMatchObject({ values: sunspots, start: 0, interval: 1 });
  });
});

test.each([
  ["−1.5\n+2\n.5\n3.", [-1.5, 2, 0.5, 3]],
  ["1,234.5\n987\n12,345\n1,000,000", [1234.5, 987, 12345, 1e6]],
  ["a;b\n1;1.234,5\n2;2.345\n3;-7", [1234.5, 2345, -7]],
  ["1\u00a0234,5\n2\u202f000\n3'000.5", [1234.5, 2000, 3000.5]],
  ["t\ty\n0,5\t1,234\n1,0\t2,345", [1.234, 2.345]],
  ["1.234\n2.345\n3.456", [1.234, 2.345, 3.456]],
  ["(1.5)\n2.5-\n$3\n４\n(5)", [-1.5, -2.5, 3, 4, -5]],
  ["1,5E-3;2,5d+2;3×10⁻²", [0.0015, 250, 0.03]],
  ["[1,234]", [1, 234]],
  ["100,200,300", [100, 200, 300]],
  ["y,date\n1,2024-01-01\n2,2024-01-02\n3,2024-01-03", [1, 2, 3]],
  ["(0, 1)\n(1, 5)\n(2, 3)", [1, 5, 3]],
  ["tensor([1., 2., 3.], device='cuda:0')", [1, 2, 3]],
  [" [1] 1.5 3 5 7\n [5] 2 4", [1.5, 3, 5, 7, 2, 4]],
  [
    "y =\n\n  1.0e+03 *\n\n  Columns 1 through 2\n\n  0.1 1.5\n\n  Column 3\n\n  -0.25\n",
    [100, 1500, -250],
  ],
  ["   t  y\n0  0.0  7\n1  0.5  2\n2  1.0  4", [7, 2, 4]],
  ["Length,2500,,0,7\nSource,CH1,,1,2\n,,,2,4\n,,,3,1\n,,,4,9", [7, 2, 4, 1, 9]],
  ["Temperatur, außen\n21,5\n21,7\n22,1\n21,9", [21.5, 21.7, 22.1, 21.9]],
  ["t,y\n0 s,1 V\n1 s,2.5 V", [1, 2.5]],
  ["21,5 °C\n19,25 °C", [21.5, 19.25]],
  ["[V]\n1\n2", [1, 2]],
  ["t a b\n0.0 20.6-0.1\n0.5 20.9 0.2\n1.0-21.4-0.3", [20.6, 20.9, -21.4]],
  ["t a\n0.0E+00-2.5E-01\n1.0E+00 1.5E-01\n2.0E+00-0.5E-01", [-0.25, 0.15, -0.05]],
  ["0x1F\n1e1\n2.5*\n5.\nInfinity", [10, 2.5, 5]],
  ["{'y': [3, 1, 2]}", [3, 1, 2]],
  ['{"y":3}\n{"y":1}', [3, 1]],
  ["0;1 076,365\n1;987,250\n2;12 000,5", [1076.365, 987.25, 12000.5]],
  ["0.01 (1 2 3)\n0.02 (7 5 6)\n0.03 (4 8 1)", [1, 7, 4]],
  ['t,v\n0,"[1.5, 2]"\n1,"[7, 5]"\n2,"[-4, 8]"', [1.5, 7, -4]],
  ["t a b\n0 1.5******\n1 4.5  2.5\n2 3.5  1.5", [1.5, 4.5, 3.5]],
  ["5e-324\n0.30000000000000004\n1e308", [5e-324, 0.1 + 0.2, 1e308]],
])("reads %j", (text, values) => {
  expect(open(text).values).toEqual(values);
});

describe("the axis", () => {
  const series = (...stamps) => stamps.map((stamp, i) => `${stamp};${[4, 1, 7][i]}`).join("\n");

  test.each([
    [series("0.1", "0.2", "0.3"), { start: 0.1, interval: 0.1, axisUnit: "" }],
    [`t (ms);U\n${series(0, 2, 4)}`, { interval: 2, axisName: "t", axisUnit: "ms" }],
    [
      `date;U\n${series(45292, 45293, 45294)}`,
      { axisName: "Time since 2024-01-01", axisUnit: "day" },
    ],
    [series(20240130, 20240131, 20240201), { interval: 1, axisUnit: "day" }],
    [`timestamp;U\n${series(1.7e9, 1.7e9 + 60, 1.7e9 + 120)}`, { interval: 1, axisUnit: "minute" }],
    [
      `Year;Month;U\n${series("1999;11", "1999;12", "2000;1")}`,
      { interval: 1 / 12, axisUnit: "year" },
    ],
    [`t;U\n;-\n${series(0, 2, 4)}`, { valueName: "U", notes: "" }],
    [`time_s;U\n${series(0, 2, 4)}`, { axisUnit: "s" }],
    [`Time;U\nsec;mV\n${series(0, 2, 4)}`, { axisUnit: "s", valueName: "U (mV)" }],
    [series("2024-02-28", "2024-02-29", "2024-03-01"), { interval: 1, axisUnit: "day" }],
    [series("30.12.23", "06.01.24", "13.01.24"), { interval: 7, axisUnit: "day" }],
    [series("1/11/2024", "1/12/2024", "1/13/2024"), { axisName: "Time since 2024-01-11" }],
    [series("Jan 31, 2024", "Feb 29, 2024", "Mar 31, 2024"), { start: 2024, interval: 1 / 12 }],
    [series("2023-Q4", "2024-Q1", "2024-Q2"), { start: 2023.75, interval: 0.25, axisUnit: "year" }],
    [series("11:45 PM", "12:00 AM", "12:15 AM"), { interval: 15, axisUnit: "minute" }],
    [series("2024-01-01;23:00", "2024-01-02;00:00", "2024-01-02;01:00"), { axisUnit: "hour" }],
    [
      series("2024-03-31T01:00+01:00", "2024-03-31T03:00+02:00", "2024-03-31T02:00Z"),
      { interval: 1, axisUnit: "hour" },
    ],
    [
      series("2024-01-01 10:00:00.001", "2024-01-01 10:00:00.002", "2024-01-01 10:00:00.003"),
      { interval: 0.001, axisUnit: "s" },
    ],
  ])("%j", (text, expected) => {
    expect(open(text)).toMatchObject({ values: [4, 1, 7], ...expected });
  });

  test("printed with few digits is even, with a note", () => {
    const { interval, notes } = open("0.000,1\n0.003,5\n0.007,2\n0.010,4");
    expect(interval).toBeCloseTo(1 / 300, 15);
    expect(notes).toContain("line 2 is off by 0.00033");
  });

  test("and the signal can be chosen", () => {
    const text = "t,a,b\n0,5,1\n2,3,9\n4,8,2";
    expect(open(text, { signal: 2 })).toMatchObject({ values: [1, 9, 2], interval: 2 });
    expect(open(text, { axis: -1, signal: 1 })).toMatchObject({ values: [5, 3, 8], interval: 1 });
  });

  test("is the sample number where no column steps", () => {
    const samples = open("left,right\n5,1\n3,9\n8,2\n1,1");
    expect(samples.values).toEqual([5, 3, 8, 1]);
    expect(samples.notes).toContain("No column steps steadily");
  });
});

describe("nothing is dropped or guessed in silence", () => {
  test.each([
    ["t,y\n0,1\n1,\n2,5", "Line 3 has no value in “y”", "Interpolate", [1, 3, 5]],
    [
      "t,y\n0,1\n1,oops\n2,5",
      "Line 3 has “oops” in “y”, which is not a number",
      "Interpolate",
      [1, 3, 5],
    ],
    ["t,y\n0,1\n?,7\n2,5\n3,1", "Line 3 has “?” in “t”", "Interpolate", [1, 7, 5, 1]],
    ["y\n1\n#DIV/0!\n5", "Line 3 has “#DIV/0!”", "Leave out 1 row", [1, 5]],
    ["t a b\n0 1 5\n1 7\n2 3 6\n3 4 4", "Line 3 has 2 cells", "Interpolate", [1, 2, 3, 4]],
    ["t;y\n0;1 V\n1;900 mV\n2;3 V\n3;4 V", "Line 3 has “900 mV”", "Interpolate", [1, 2, 3, 4]],
    ["1,5, 2,5, 4", "“1,5” could be one number or two", "One number", [1.5, 2.5, 4]],
    ["1,5\n2,5\n3,5", "Line 1 is ambiguous", "One number a line", [1.5, 2.5, 3.5]],
    ["1,2,,4", "Line 1, item 3 has no value", "Interpolate", [1, 2, 3, 4]],
    ["[1, 2,\n None, 4]", "Line 2, item 3 has “None”", "Interpolate", [1, 2, 3, 4]],
    [
      "t,y\n0,1\n1,2,5\n2,3\n3,4",
      "Line 3 has 3 cells where other rows have 2",
      "Interpolate",
      [1, 2, 3, 4],
    ],
    ['t,y,c\n0,1,"a\nb"\n1,x,c\n2,3,d', "Line 4 has “x”", "Interpolate", [1, 2, 3]],
    [
      "t,y\n0,0\n1,2\n3,8\n4,1",
      "Line 4 breaks the even spacing",
      "Interpolate to even steps",
      [0, 2, 5, 8, 1],
    ],
    [
      "t,y\n0,0\n1,2\n3,8\n4,1",
      "steps by 2 there, and usually by 1",
      "Treat as evenly spaced",
      [0, 2, 8, 1],
    ],
    ["t,y\n0,0\n1,2\n1,8\n2,1", "Line 4 is out of order", "Use no axis", [0, 2, 8, 1]],
    ["t;y\n0;1,234\n1;2,500", "Line 2 is ambiguous: “1,234”", "Read it as 1234", [1234, 2500]],
    ["t;y\n0;1,234\n1;2,500", "could be 1.234 or 1234", "Read it as 1.234", [1.234, 2.5]],
    ["987\n1.234\n999", "Line 2 is ambiguous", "Read it as 1234", [987, 1234, 999]],
    [
      "3,5\n9,25\n1,5\n4,75",
      "Line 1 is ambiguous: “3,5”",
      "One number a line",
      [3.5, 9.25, 1.5, 4.75],
    ],
    ["01/02/2024,1\n01/03/2024,2", "the day or the month first", "Day first", [1, 2]],
  ])("%j", (text, message, remedy, values) => {
    expect(mend(text, message, remedy).values).toEqual(values);
  });

  test.each([
    ["t,y\n0,n/a\n1,3\n2,5", "Line 2 has “n/a”", [3, 5]],
    ["t,y\n0,1\n1,3\n2,1e999", "Line 4 has “1e999” in “y”, which is too large", [1, 3]],
    ["y\nNaN\n1\n5", "Line 2 has “NaN”", [1, 5]],
    ["y\nabout 2\n1\n5", "Line 2 has “about 2”", [1, 5]],
    ["t,y\n0,1\n1,2\n2,3\n3", "Line 5 has no value", [1, 2, 3]],
    ["t,y\n0,\n1,\n2,3\n3,4\n4,?", "Left out 3 rows at the start and end", [3, 4]],
  ])("faulty rows at the ends get a note and no question: %j", (text, note, values) => {
    expect(open(text)).toMatchObject({ values, notes: expect.stringContaining(note) });
  });

  test.each([
    ["Run 7\nt,y\n0,1\n1,2", "Skipped 1 row above the data, from line 1 (“Run 7”)"],
    ["t,y\n0,1\n1,2\nTotal,3", "Skipped 1 row below the data, from line 4"],
    ["1\n\n2\n3", "Skipped 1 empty or comment row within the data, from line 2"],
    ["t;y\n0;1,234\n1;2.5", "“1,234” was read as 1234, going by “2.5” on line 3"],
  ])("notes what it did with %j", (text, note) => {
    expect(open(text).notes).toContain(note);
  });

  test.each([
    ["", "It is empty"],
    ["t,y\n", "It has no numbers"],
    ["5", "It holds 1 sample"],
    ["[0. 1. 2. ... 7. 8. 9.]", "values were left out"],
    ["[1, 2, 3", "no closing bracket"],
    ['{"a": [1, 2', "damaged JSON"],
  ])("refuses %j", (text, message) => {
    expect(read(text).message).toContain(message);
  });

  test("a fault far below the rows that set the layout is still found", () => {
    const rows = Array.from({ length: 30_000 }, (_, i) => `${i},${i === 25_000 ? "x" : i % 7}`);
    expect(read(rows.join("\n")).message).toContain("Line 25001 has “x”");
  });
});

test.each([",", ";", "\t", " "])("rows of over 2^17 characters are read: %j", (separator) => {
  const values = Array.from({ length: 40_000 }, (_, j) => sunspots[j % 309] + 0.5);
  const [t, y] = [values.map((_, j) => j / 4), values].map((row) => row.join(separator));
  expect(open(`Run\n\n${t}\n${y}\n`)).toMatchObject({ values, interval: 0.25 });
});

test("any damage to a file gives samples or a message, never a crash or a NaN", () => {
  let seed = 1;
  const random = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const seeds = [
    "t,y\n0,1.5\n1,2\n2,3\n",
    "[[1, 2], [3, 4]]",
    "2024-01-01;1,5\n2024-01-02;2\n",
    "1 2 3",
  ];
  const letters = '",;\t\n .-[]#e01:';
  for (let trial = 0; trial < 3000; trial++) {
    const text = [...seeds[trial % seeds.length]];
    for (let edits = 1 + random(4); edits > 0; edits--) {
      text.splice(random(text.length), random(3), letters[random(letters.length)]);
    }
    const { kind, samples } = read(text.join(""), { gaps: "interpolate", spacing: "interpolate" });
    if (kind === "problem") continue;
    const isSound = samples.values.length > 1 && samples.values.every(Number.isFinite);
    expect(isSound && samples.interval > 0, JSON.stringify(text.join(""))).toBe(true);
  }
});

describe("a date in columns with no headings", () => {
  const months = Array.from({ length: 30 }, (_, j) => [1749 + Math.floor(j / 12), (j % 12) + 1]);
  const values = sunspots.slice(0, 30);
  const table = (dates) => dates.map((date, j) => [...date, values[j], -1].join(";")).join("\n");

  test.each([
    ["year and month", months],
    ["with a decimal year", months.map(([y, m]) => [y, m, (y + (m - 0.5) / 12).toFixed(3)])],
  ])("%s", (_, dates) => {
    const opened = open(table(dates));
    expect(opened).toMatchObject({ values, start: 1749, interval: 1 / 12, axisUnit: "year" });
    expect(opened.notes).toContain("taken as year and month");
  });

  test("year, month and day", () => {
    const days = values.map((_, j) => (j < 12 ? [2024, 1, 20 + j] : [2024, 2, j - 11]));
    expect(open(table(days))).toMatchObject({ values, interval: 1, axisUnit: "day" });
  });

  test("small counts beside years are not months", () => {
    expect(open("2001;1;7\n2002;2;5\n2003;3;9\n2004;4;1").values).toEqual([1, 2, 3, 4]);
  });
});

test("empty rows in a lone column are skipped, with an offer to interpolate them", () => {
  const text = "y\n\n1\n\n\n4\n# a remark\n5\n\nThe end\n\n";
  const { samples, reading } = read(text);
  expect([...samples.values]).toEqual([1, 4, 5]);
  expect(reading.offers.map(({ label }) => label)).toEqual(["Interpolate 2 empty rows"]);
  const mended = open(text, reading.offers[0].choices);
  expect(mended.values).toEqual([1, 2, 3, 4, 5]);
  expect(mended.notes).toContain("Line 4 is empty. Interpolated 2 rows.");
  expect(read("t,y\n0,1\n\n1,2").reading.offers).toEqual([]);
});
