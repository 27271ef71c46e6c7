/** All that is measured in one engine. */
import { type BuildOptions, build } from "esbuild";
import { withEngine } from "./engines.ts";
import type { FirstCalls } from "./suite/first-call.ts";
import { PFFFT } from "./suite/host.ts";
import type { Results } from "./suite/index.ts";
import { median } from "./suite/race.ts";

export const FOLDER = "target/bench";
export const BUNDLE: BuildOptions = { bundle: true, format: "esm", external: ["module"] };
/** The modules whose first calls are timed. */
const STARTERS = { bundled: `${FOLDER}/rfft.js`, whole: "dist/index.js", peer: `${PFFFT}.js` };
const STARTS = 15;

export type Starter = keyof typeof STARTERS;

export interface EngineResults extends Results {
  engine: string;
  /** The medians. */
  firstCalls: Record<Starter, FirstCalls> | undefined;
}

/** All engines run the same bundles. */
export async function bundleJobs(): Promise<void> {
  const entryPoints = ["benches/suite/index.ts", "benches/suite/first-call.ts"];
  await build({ ...BUNDLE, entryPoints, outdir: FOLDER });
  const stdin = { contents: 'export { rfft } from "halfwave";', resolveDir: "." };
  await build({ ...BUNDLE, stdin, outfile: STARTERS.bundled, minify: true });
}

export function measureIn(key: string, only: string, thorough: boolean): Promise<EngineResults> {
  return withEngine(key, async ({ name, run }) => {
    const starts = Object.values(STARTERS).map((): FirstCalls[] => []);
    const wanted = new RegExp(only, "i").test("first call");
    for (let round = 0; wanted && round < STARTS; round++) {
      for (const [i, module] of Object.values(STARTERS).entries()) {
        starts[i].push(await run(`${FOLDER}/first-call.js`, module));
      }
    }
    const [bundled, whole, peer] = starts.map((calls) => ({
      start: median(calls.map(({ start }) => start)),
      large: median(calls.map(({ large }) => large)),
    }));
    return {
      ...(await run<Results>(`${FOLDER}/index.js`, { only, thorough })),
      engine: name,
      firstCalls: wanted ? { bundled, whole, peer } : undefined,
    };
  });
}
