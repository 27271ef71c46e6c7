/** `npm run bench`. docs/performance.md gives the method and the options. */
import { parseArgs } from "node:util";
import { PEERS } from "../scripts/checks.ts";
import { TARGET } from "../scripts/setup/target.ts";
import { run, say } from "../scripts/shell.ts";
import { compareWith } from "./against.ts";
import { ENGINES } from "./engines.ts";
import { bundleJobs, type EngineResults, measureIn } from "./measure.ts";
import { measurePage } from "./page.ts";
import { publish } from "./publish.ts";
import {
  accuracyTable,
  details,
  firstCallsTable,
  limitsTable,
  peersTable,
  signalTable,
  sweepTable,
} from "./report.ts";
import { chosenRows } from "./suite/rows.ts";

const ALL = Object.keys(ENGINES).join();

const { values: options } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    engine: { type: "string", default: ALL },
    detail: { type: "boolean", default: false },
    write: { type: "boolean", default: false },
    against: { type: "string" },
    runs: { type: "string", default: "4" },
  },
});

const chosen = options.engine.split(",");
if (!chosen.every((key) => Object.hasOwn(ENGINES, key))) {
  throw new Error(`--engine takes ${ALL} or some of them`);
}
if (options.write && (options.only !== "" || options.engine !== ALL || options.against)) {
  throw new Error("--write needs a whole run: leave out --only, --engine and --against");
}
const runs = Number(options.runs);
if (!Number.isInteger(runs) || runs < 1) {
  throw new Error(`--runs takes a whole number from 1, got "${options.runs}"`);
}

async function measureAll(): Promise<void> {
  if (chosenRows(options.only).length > 0) {
    say("compiling the Rust peers (about two minutes, once)");
    run("cargo", [
      ...["build", "--quiet", "--release", "--target", TARGET],
      ...[...PEERS, "--target-dir", "target/peers"],
    ]);
  }
  await bundleJobs();

  const engines: EngineResults[] = [];
  for (const key of chosen) {
    say(`measuring in ${key} (about four minutes for everything)`);
    engines.push(await measureIn(key, options.only, key === chosen[0]));
  }
  const withPage = chosen.includes("chromium") && new RegExp(options.only, "i").test("page");
  const page = withPage ? await measurePage() : undefined;

  if (options.detail) console.log(engines.map(details).join("\n"));
  const tables = {
    peers: peersTable(engines),
    first: firstCallsTable(engines),
    signal: signalTable(engines),
    limits: limitsTable(engines, page),
    sweep: sweepTable(engines[0]),
    accuracy: accuracyTable(engines[0]),
  };
  console.log(Object.values(tables).join("\n"));
  if (options.write) publish(engines, tables);
}

if (options.against === undefined) await measureAll();
else await compareWith(options.against, { ...options, engines: chosen, runs });
