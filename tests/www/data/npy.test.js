import { expect, test } from "vitest";
import { fixture } from "./files.js";
import { open, read } from "./read.js";

const npy = (name) => fixture(`npy/${name}.npy`);
const values = [3, -1, 4, 1, -5, 9];

test.each(["f8", "f4_big", "f2", "i1", "i2_big", "i8", "column"])("a vector: %s", (name) => {
  expect(open(npy(name))).toMatchObject({ values, interval: 1, notes: "" });
});

test.each(["columns", "columns_fortran", "rows", "rows_fortran"])("a matrix: %s", (name) => {
  expect(open(npy(name))).toMatchObject({ values, interval: 0.25 });
});

test("complex numbers are two columns", () => {
  expect(open(npy("complex"))).toMatchObject({ values, valueName: "real part" });
  expect(open(npy("complex"), { signal: 1 }).values).toEqual(values.toReversed());
});

test.each([
  ["records_2", "level"],
  ["records_3", "水位"],
])("padded records with text and dates: %s", (name, valueName) => {
  const axis = { interval: 1, axisUnit: "day", axisName: "Time since 2024-02-27" };
  expect(open(npy(name))).toMatchObject({ values, valueName, ...axis });
});

test.each([
  ["ticks_10ms", { interval: 0.25, axisUnit: "s", axisName: "Time since 2024-02-27 10:00:00" }],
  ["ticks_ns", { interval: 4e-7, axisUnit: "s", axisName: "Time since 2024-02-27 10:00:00" }],
  ["titled", { interval: 0.25, axisName: "t" }],
])("records with an axis: %s", (name, axis) => {
  expect(open(npy(name))).toMatchObject({ values, valueName: "level", ...axis });
});

test("says why it cannot read one", () => {
  expect(read(npy("cube")).message).toContain("shape 2 × 3 × 2");
  expect(read(npy("objects")).message).toContain("Python objects");
  expect(read(npy("f8").subarray(0, -9)).message).toContain("4 values of 6");
});

test("any cut or changed byte gives samples or a message", () => {
  const file = npy("records_2");
  for (let at = 6; at < file.length; at++) {
    expect(read(file.subarray(0, at)).kind).toBe("problem");
    for (const byte of [0, 0x39, 0xff]) {
      expect(read(Buffer.from(file).fill(byte, at, at + 1)).kind).toMatch(/samples|problem/);
    }
  }
});
