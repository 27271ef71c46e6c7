/** Running the suite, and timing a cold start, in Chromium and in Node. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { build } from "esbuild";
import { launchOptions } from "../scripts/setup/browser.ts";
import { TARGET } from "../scripts/setup/target.ts";
import { serveFolder } from "../tests/support/server.ts";
import type { measure, Results } from "./suite/index.ts";
import { median } from "./suite/race.ts";

export interface EngineResults extends Results {
  engine: string;
  /** Milliseconds from the import to the first result at n = 1,024, in a fresh engine. */
  startMs: number | undefined;
}

type Suite = { measure: typeof measure };

const SUITE = "target/bench/suite.js";
const WASM = {
  pffft: "node_modules/@echogarden/pffft-wasm/dist/simd/pffft.wasm",
  rust: `target/peers/${TARGET}/release/halfwave_peers.wasm`,
};
const coldStarts = (only: string) => (new RegExp(only, "i").test("import") ? 9 : 0);

/** Both engines run the same bundle. */
export async function bundleSuite(): Promise<void> {
  await build({
    entryPoints: ["benches/suite/index.ts"],
    outfile: SUITE,
    bundle: true,
    format: "esm",
    external: ["module"],
  });
}

const coldStart = (entry: string) => `(async () => {
  const start = performance.now();
  const { rfft } = await import(${JSON.stringify(entry)});
  rfft(new Float64Array(1024));
  return performance.now() - start;
})()`;

export async function inChromium(only: string): Promise<EngineResults> {
  const { args, executablePath } = launchOptions();
  const browser = await chromium.launch({
    executablePath,
    args: [...args, "--enable-precise-memory-info"],
  });
  // Isolation makes the page's clock tick in microseconds.
  const server = await serveFolder(".", {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
  });
  const inFreshPage = async <T>(work: (page: Page) => Promise<T>): Promise<T> => {
    const page = await browser.newPage();
    await page.goto(server.url);
    // Let the new process finish starting up.
    await page.waitForTimeout(500);
    const result = await work(page);
    await page.close();
    return result;
  };
  try {
    const starts: number[] = [];
    for (let i = 0; i < coldStarts(only); i++) {
      starts.push(await inFreshPage((page) => page.evaluate<number>(coldStart("/dist/index.js"))));
    }
    const results = await inFreshPage((page) =>
      page.evaluate<Results>(`import("/${SUITE}").then((suite) => suite.measure({
        read: async (file) => (await fetch(${JSON.stringify(WASM)}[file])).bytes(),
        heapBytes: () => performance.memory.usedJSHeapSize,
      }, ${JSON.stringify(only)}))`),
    );
    return {
      ...results,
      engine: `Chromium ${browser.version().split(".")[0]}`,
      startMs: median(starts),
    };
  } finally {
    await browser.close();
    server.close();
  }
}

export async function inNode(only: string): Promise<EngineResults> {
  const url = (path: string) => pathToFileURL(resolve(path)).href;
  const script = `process.stdout.write(String(await ${coldStart(url("dist/index.js"))}))`;
  const starts = Array.from({ length: coldStarts(only) }, () =>
    Number(execFileSync(process.execPath, ["--input-type=module", "-e", script])),
  );
  const suite: Suite = await import(url(SUITE));
  const results = await suite.measure(
    {
      read: async (file) => readFileSync(WASM[file]),
      heapBytes: () => process.memoryUsage().heapUsed,
    },
    only,
  );
  return {
    ...results,
    engine: `Node ${process.versions.node.split(".")[0]}`,
    startMs: median(starts),
  };
}
