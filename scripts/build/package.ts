/** Bundles js/ into dist/ (ES modules) and dist/cjs/ (CommonJS), each with its types. */
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { run, say } from "../shell.ts";
import { stamp } from "./stamp.ts";
import { CORES } from "./wasm.ts";

const TYPES = "target/types";

export async function buildPackage(): Promise<void> {
  const built = stamp("package", ["js", "scripts/build/package.ts"], "dist/cjs/package.json");
  if (built.fresh) return;
  say("bundling the package into dist/ (a few seconds)");
  rmSync("dist", { recursive: true, force: true });
  await bundle({ index: "js/index.ts", textbook: "js/textbook.ts" }, CORES.bindings);
  await bundle({ teaching: "js/teaching/index.ts" }, CORES.teaching);
  writeTypes();
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  built.save();
}

/** Bundles entries that share the core in the folder `core`. */
async function bundle(input: Record<string, string>, core: string): Promise<void> {
  const { rolldown } = await import("rolldown");
  const text = resolve("js/runtime/text.ts");
  const build = await rolldown({
    input,
    plugins: [
      {
        name: "core",
        resolveId: (source) =>
          source.includes("/generated/") ? resolve(core, basename(source)) : null,
      },
    ],
    platform: "neutral",
    // The generated bindings use these two globals, which an AudioWorklet lacks.
    transform: {
      target: "es2022",
      inject: { TextDecoder: [text, "Decoder"], TextEncoder: [text, "Encoder"] },
    },
  });
  // The doc comments reach users through the type declarations.
  const shared = { chunkFileNames: "core.js", comments: { jsdoc: false } };
  await build.write({ ...shared, dir: "dist", format: "esm" });
  await build.write({ ...shared, dir: "dist/cjs", format: "cjs" });
  await build.close();
}

function writeTypes(): void {
  rmSync(TYPES, { recursive: true, force: true });
  run("tsc", ["-p", "js", "--outDir", TYPES]);
  // Nothing that the entries export mentions the bindings.
  rmSync(join(TYPES, "generated"), { recursive: true });
  writeFileSync(join(TYPES, "teaching.d.ts"), 'export * from "./teaching/index.js";\n');
  for (const name of readdirSync(TYPES, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join(TYPES, name);
    writeFileSync(file, readFileSync(file, "utf8").replace(/(from "\.[^"]*)\.ts"/g, '$1.js"'));
  }
  for (const folder of ["dist", "dist/cjs"]) cpSync(TYPES, folder, { recursive: true });
}
