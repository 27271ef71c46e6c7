// Every ```js block of the README and docs/ runs as a module. A line `expression; // → [1, 2.5]`
// must give those numbers, to the digits shown.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import * as halfwave from "halfwave";
import * as textbook from "halfwave/textbook";
import { expect, test } from "vitest";

const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const examples = pages.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/^```js\n(.*?)^```/gms)].map(([, code], i) => ({
    page,
    number: i + 1,
    code,
  })),
);
const CLAIM = /^(.+); +\/\/ → (.+)$/gm;
const PRELUDE = `const flatten = (value) => typeof value === "object" ? [...value].flatMap(flatten) : [Number(value)];
  const record = (value) => console.log("→", JSON.stringify(flatten(value)));\n`;

test.each(examples)("example $number of $page", ({ code }) => {
  const script = PRELUDE + code.replace(CLAIM, "record($1);");
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    encoding: "utf8",
  });
  const results = [...printed.matchAll(/^→ (.*)$/gm)].map(([, json]) => JSON.parse(json));
  const claims = [...code.matchAll(CLAIM)];
  expect(results).toHaveLength(code.split("// →").length - 1);
  claims.forEach(([line, , shown], i) => {
    const numbers = [...shown.matchAll(/-?\d+(?:\.(\d+))?/g)];
    expect(results[i], line).toHaveLength(numbers.length);
    numbers.forEach(([text, decimals], j) => {
      // A whole number is claimed exactly, but for rounding.
      expect(results[i][j], line).toBeCloseTo(Number(text), decimals?.length ?? 5);
    });
  });
});

test("every export is documented", () => {
  const text = pages.map((page) => readFileSync(page, "utf8")).join("\n");
  const missing = Object.keys({ ...halfwave, ...textbook }).filter(
    (name) => !new RegExp(`\`${name}\\b`).test(text),
  );
  expect(missing).toEqual([]);
  expect(examples.length).toBeGreaterThan(5);
});
