import { zipSync, zlibSync } from "fflate";
import { describe, expect, test } from "vitest";
import { fixture, wav } from "./files.js";
import { open, read } from "./read.js";

const mat = (name) => fixture(`mat/${name}.mat`);
const [y, z] = [
  [3, -1, 4, 1, -5, 9],
  [2, 7, 1, 8, 2, 8],
];
const labels = (content, kind) => read(content).reading.options[kind].map(({ label }) => label);

describe("a MAT-file", () => {
  test.each(["level4", "level5", "compressed"])("gives its rate and its unit: %s", (name) => {
    const samples = { values: y, interval: 0.25, axisUnit: "s", valueName: "force (N)" };
    expect(open(mat(name))).toMatchObject(samples);
    expect(read(mat(name)).reading.doubts).toEqual([]);
  });

  test.each([
    ["types", 9],
    ["types4", 5],
  ])("holds numbers of any type: %s", (name, count) => {
    expect(labels(mat(name), "variable")).toHaveLength(count);
    for (let variable = 0; variable < count; variable++)
      expect(open(mat(name), { variable }).values).toEqual(z);
  });

  test.each(["complex4", "complex5"])("holds complex numbers as two columns: %s", (name) => {
    expect([0, 1].map((signal) => open(mat(name), { signal }).values)).toEqual([y, z]);
  });

  test.each(["timed", "matrix", "trials"])("has its axis beside or in the array: %s", (name) => {
    expect(open(mat(name))).toMatchObject({ values: y, interval: 0.25 });
  });

  test("offers the fields of structs and the cells, each with its own rate", () => {
    const file = mat("structs");
    const names = "rig.slow.x rig.fast.x runs(1).v runs(2).v log.level cells{1} cells{3}";
    expect(labels(file, "variable").map((label) => label.split(" ")[0])).toEqual(names.split(" "));
    const all = names.split(" ").map((_, variable) => open(file, { variable }));
    expect(all.map(({ values }) => values)).toEqual([y, z, z, y, y, z, y]);
    expect(all.slice(0, 2).map(({ interval }) => interval)).toEqual([0.25, 0.02]);
    expect(read(file).reading.doubts).toEqual([
      "7 variables could hold the signal.",
      "“rate 25” may give the spacing of the samples.",
    ]);
  });

  test("may be big-endian, with doubles stored as bytes", () => {
    // SciPy writes neither. The elements: an array, its flags, its sizes, its name, its values.
    const elements = "e 30 6 8 6 0 5 8 1 3 10001 78000000 30001 05fe0700".split(" ");
    const body = Buffer.from(elements.map((word) => word.padStart(8, "0")).join(""), "hex");
    const file = Buffer.concat([Buffer.from(`${"MATLAB 5.0".padEnd(124)}\x01\0MI`), body]);
    expect(open(file)).toMatchObject({ values: [5, -2, 7], valueName: "x" });
  });

  test("that cannot be read says how to save it", () => {
    expect(read(`${"MATLAB 7.3 MAT-file".padEnd(124)}\0\x02IM`).message).toContain("'-v7'");
    expect(read(mat("unreadable")).message).toContain("“links” and “cube” cannot be read");
    expect(read(mat("level5").subarray(0, -9)).message).toContain("cut short");
    expect(
      read(Buffer.from(mat("compressed")).fill(0, mat("compressed").length - 2)).message,
    ).toContain("damaged");
  });

  test("is not unpacked past 500 MB", () => {
    const content = new Uint32Array(2 + 2 ** 22);
    content.set([2, 2 ** 24]);
    const packed = zlibSync(new Uint8Array(content.buffer), { level: 1 });
    const element = Buffer.concat([Buffer.from(Uint32Array.of(15, packed.length).buffer), packed]);
    const file = Buffer.concat([mat("level5").subarray(0, 128), ...Array(32).fill(element)]);
    expect(read(file).message).toContain("more than 500 MB");
  });

  test.each(["level4", "level5", "compressed", "trials"])(
    "with any changed byte gives samples or a message: %s",
    (name) => {
      const file = mat(name);
      for (let at = name === "level4" ? 0 : 124; at < Math.min(file.length, 330); at++) {
        for (const byte of [0, 2, 0xff])
          expect(read(Buffer.from(file).fill(byte, at, at + 1)).kind).toMatch(/samples|problem/);
      }
    },
  );
});

test("an .npz file gives its rate or its dates, whatever else is pickled in it", () => {
  const samples = open(fixture("npy/rate.npz"));
  expect(samples).toMatchObject({ values: y, interval: 0.25, valueName: "force" });
  expect(samples.notes).toContain("“settings” cannot be read");
  expect(open(fixture("npy/dated.npz"))).toMatchObject({ values: y, interval: 1, axisUnit: "day" });
});

describe("a zip archive", () => {
  const text = (values) => Buffer.from(`U\n${values.join("\n")}`);
  const clutter = {
    "README.txt": Buffer.from("Runs 1 to 3, of 4 s each. ".repeat(20)),
    "__MACOSX/._a.csv": text([0, 0]),
    "runs/": new Uint8Array(),
  };

  test("with one data file opens it directly", () => {
    const archive = zipSync({ ...clutter, "runs/a.csv": text(y) });
    expect(open(archive)).toMatchObject({ values: y, notes: "Read “runs/a.csv”, one of 2 files." });
    expect(read(archive).reading.doubts).toEqual([]);
  });

  test("with several offers each, of any format", () => {
    const archive = zipSync({
      "a.csv": text(z),
      "b.mat": mat("structs"),
      "c.xlsx": fixture("hourly.xlsx"),
      "d.wav": wav(Int16Array.of(16384, -8192)),
    });
    expect(labels(archive, "file")).toEqual(["a.csv", "b.mat", "c.xlsx", "d.wav"]);
    expect(read(archive).reading.doubts.join()).toContain("files could hold the signal");
    expect(open(archive, { file: 0 }).values).toEqual(z);
    expect(open(archive, { file: 1, variable: 3 }).values).toEqual(y);
    expect(open(archive, { file: 2 }).axisUnit).toBe("hour");
    expect(open(archive, { file: 3 }).values).toEqual([0.5, -0.25]);
  });

  test("says why it cannot be read", () => {
    const inner = zipSync({ "a.csv": text(y) });
    expect(read(zipSync({})).message).toContain("empty archive");
    expect(read(zipSync({ "a.zip": inner })).message).toContain("archive in another");
    expect(read(zipSync({ "a.mp3": fixture("tone.mp3") })).message).toContain("Unpack it first");
    // The directory at the end of an archive gives each file's size 24 bytes into its entry.
    const large = Buffer.from(zipSync({ "a.csv": new Uint8Array(2 ** 17) }, { level: 0 }));
    large.writeUInt32LE(101 * 2 ** 20, large.indexOf("PK\x01\x02") + 24);
    expect(read(large).message).toContain("more than 100 MB");
  });
});
