/** `npm run bench`. docs/performance.md gives the method and the options. */
import { parseArgs } from "node:util";
import { TARGET } from "../scripts/setup/target.ts";
import { run, say } from "../scripts/shell.ts";
import { bundleSuite, type EngineResults, inChromium, inNode } from "./engines.ts";
import { accuracyTable, details, limitsTable, peersTable } from "./report.ts";

const { values: options } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    engine: { type: "string", default: "chromium,node" },
    detail: { type: "boolean", default: false },
    write: { type: "boolean", default: false },
  },
});

say("compiling the Rust peers (about two minutes, once)");
run("cargo", [
  ...["build", "--quiet", "--release", "--target", TARGET],
  ...["--manifest-path", "benches/peers/Cargo.toml", "--target-dir", "target/peers"],
]);
await bundleSuite();

const engines: EngineResults[] = [];
for (const [name, measure] of Object.entries({ chromium: inChromium, node: inNode })) {
  if (!options.engine.includes(name)) continue;
  say(`measuring in ${name} (about three minutes for everything)`);
  engines.push(await measure(options.only));
}
if (options.detail) console.log(engines.map(details).join("\n"));
const tables = {
  peers: peersTable(engines),
  limits: limitsTable(engines, undefined),
  accuracy: accuracyTable(engines[0]),
};
console.log(Object.values(tables).join("\n"));
