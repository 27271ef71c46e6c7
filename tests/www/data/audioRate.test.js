import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { statedRate } from "../../../www/data/read/audioRate.ts";
import { fixture } from "./files.js";

const NAMES = readdirSync(new URL("fixtures/rates", import.meta.url)).filter((name) =>
  /^\d/.test(name),
);

test.each(NAMES)("the header of %s gives its rate, and a part of it no other", (name) => {
  const [bytes, rate] = [fixture(`rates/${name}`), Number.parseInt(name, 10)];
  expect(statedRate(bytes)).toBe(rate);
  for (let length = 0; length < 400; length += 7)
    expect([rate, undefined]).toContain(statedRate(bytes.subarray(0, length)));
});
