/** `npm run bench -- --against <folder>`: this build side by side with another. */
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { say } from "../scripts/shell.ts";
import { withEngine } from "./engines.ts";
import { BUNDLE, FOLDER } from "./measure.ts";
import { geometricMean, lowest, table } from "./report.ts";
import { median } from "./suite/race.ts";
import type { PairedRow } from "./suite/two-builds.ts";

const [OURS, THEIRS] = [`${FOLDER}/ours.js`, `${FOLDER}/theirs.js`];

/** Each task's figure is the other build's time ÷ ours. */
interface Comparison {
  engine: string;
  rows: { title: string; figures: { label: string; value: number; ours: number }[] }[];
}

export interface Options {
  engines: string[];
  only: string;
  /** How many fresh pages or processes each engine has. */
  runs: number;
  detail: boolean;
}

async function bundle(folder: string): Promise<void> {
  const other = resolve(folder, "dist/index.js");
  if (!existsSync(other)) throw new Error(`${other} is missing: run "npm run build" in ${folder}`);
  const entryPoints = ["benches/suite/tasks.ts"];
  await build({ ...BUNDLE, entryPoints, outfile: OURS });
  await build({ ...BUNDLE, entryPoints, outfile: THEIRS, alias: { halfwave: other } });
  await build({ ...BUNDLE, entryPoints: ["benches/suite/two-builds.ts"], outdir: FOLDER });
}

/** The median of ratios. Of an even number it is the geometric mean of the middle two. */
const middle = (ratios: number[]) =>
  Math.sqrt(median(ratios) / median(ratios.map((ratio) => 1 / ratio)));

/**
 * Where a build's code and arrays happen to lie moves a short call's time by several per cent. So
 * the figures are medians over fresh starts, in which the builds take turns to be loaded first.
 */
function compareIn(key: string, { only, runs }: Options): Promise<Comparison> {
  return withEngine(key, async ({ name, run }) => {
    const results: PairedRow[][] = [];
    for (let i = 0; i < runs; i++) {
      const bundles = i % 2 === 0 ? [OURS, THEIRS] : [THEIRS, OURS];
      results.push(await run(`${FOLDER}/two-builds.js`, { bundles, only }));
    }
    const rows = results[0].map(({ title, tasks }, row) => ({
      title,
      figures: tasks.map(({ label }, task) => {
        const pairs = results.map((rows, i) => {
          const { times } = rows[row].tasks[task];
          return i % 2 === 0 ? times : times.toReversed();
        });
        const value = middle(pairs.map(([ours, theirs]) => theirs / ours));
        return { label, value, ours: median(pairs.map(([ours]) => ours)) };
      }),
    }));
    return { engine: name, rows };
  });
}

function details({ engine, rows }: Comparison): string {
  const lines = rows.flatMap(({ title, figures }) => [
    `${engine}: ${title} (our ns)`,
    ...figures.map(
      ({ label, value, ours }) => `  ${label} ${value.toFixed(2)} (${ours.toFixed(1)})`,
    ),
  ]);
  return lines.join("\n");
}

/** Prints the other build's time ÷ ours for each row: the mean, and the worst case. */
export async function compareWith(folder: string, options: Options): Promise<void> {
  await bundle(folder);
  const engines: Comparison[] = [];
  for (const key of options.engines) {
    say(`comparing in ${key} (about two minutes a run for everything)`);
    engines.push(await compareIn(key, options));
  }
  if (options.detail) console.log(engines.map(details).join("\n"));
  const rows = engines[0].rows.map(({ title }, i) => [
    title,
    ...engines.map(({ rows }) => {
      const { figures } = rows[i];
      const { value, label } = lowest(figures);
      const worst = figures.length > 1 ? ` (${value.toFixed(2)} at ${label})` : "";
      return `**${geometricMean(figures).toFixed(2)}**${worst}`;
    }),
  ]);
  console.log(table(["Work", ...engines.map(({ engine }) => engine)], rows));
}
