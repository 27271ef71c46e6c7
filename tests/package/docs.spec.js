// Every ```js block of the README and docs/ runs as a module in the browser. A line
// `expression; // → [1, 2.5]` must give those numbers, to the digits shown.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import * as halfwave from "halfwave";
import { serveFolder } from "../support/server.ts";

const CLAIM = /^(.+); +\/\/ → (.+)$/gm;
const IMPORT = /from "halfwave(?:\/(\w+))?"/g;
const files = [
  "README.md",
  ...readdirSync("docs", { recursive: true }).map((name) => `docs/${name}`),
];
const pages = files
  .filter((name) => name.endsWith(".md"))
  .map((name) => [name, readFileSync(name, "utf8").replaceAll("\r\n", "\n")]);

let server;
test.beforeAll(async () => {
  server = await serveFolder("dist");
});
test.afterAll(() => server.close());

/** Runs an example, and gives the numbers of each claim's expression. */
async function runExample(page, code) {
  const source = `export const results = [];
    const flatten = (value) => typeof value === "object" ? [...value].flatMap(flatten) : [Number(value)];
    ${code.replace(CLAIM, "results.push(flatten($1));").replace(IMPORT, (_, entry = "index") => `from "${server.url}${entry}.js"`)}`;
  await page.goto(server.url);
  return page.evaluate(async (text) => {
    const module = await import(URL.createObjectURL(new Blob([text], { type: "text/javascript" })));
    return module.results;
  }, source);
}

for (const [name, text] of pages) {
  for (const [i, [, code]] of [...text.matchAll(/^```js\n(.*?)^```/gms)].entries()) {
    test(`example ${i + 1} of ${name}`, async ({ page }) => {
      const results = await runExample(page, code);
      expect(results).toHaveLength(code.split("// →").length - 1);
      [...code.matchAll(CLAIM)].forEach(([line, , shown], claim) => {
        const numbers = [...shown.matchAll(/-?\d+(?:\.(\d+))?/g)];
        expect(results[claim], line).toHaveLength(numbers.length);
        numbers.forEach(([number, decimals], j) => {
          // A whole number is claimed exactly, but for rounding.
          expect(results[claim][j], line).toBeCloseTo(Number(number), decimals?.length ?? 5);
        });
      });
    });
  }
}

test("every export is documented", () => {
  const all = pages.map(([, text]) => text).join("\n");
  const names = Object.keys({ ...halfwave, ...halfwave.textbook });
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(all))).toEqual([]);
});
