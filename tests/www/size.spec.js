import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";

test("the page is at most 500 KB gzipped", () => {
  expect(gzipSync(readFileSync("site/index.html")).length).toBeLessThanOrEqual(500_000);
});
