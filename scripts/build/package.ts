/** Bundles js/ into dist/ (ES modules) and dist/cjs/ (CommonJS), each with its types. */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Plugin } from "rolldown";
import { run, say } from "../shell.ts";
import { stamp } from "./stamp.ts";
import { CORES } from "./wasm.ts";

interface Entry {
  name: string;
  source: string;
  /** The folder of its core. Without one, it builds on the main entry. */
  core?: string;
}

const ENTRIES: Entry[] = [
  { name: "index", source: "js/index.ts", core: CORES.bindings },
  { name: "textbook", source: "js/textbook-entry.ts" },
  { name: "teaching", source: "js/teaching/index.ts", core: CORES.teaching },
];

/**
 * The export conditions of runtimes that forbid compiling wasm from bytes, and import it as a
 * module instead. Each has the suffix that its bundler wants on such an import.
 */
const EDGE_RUNTIMES = { workerd: "", "edge-light": "?module" };

const TYPES = "target/types";
/** `npm start` serves this file, and would take its removal for an error. */
const WATCHED = "teaching.js";

function removeAllBut(kept: string): void {
  mkdirSync("dist", { recursive: true });
  for (const name of readdirSync("dist")) {
    if (name !== kept) rmSync(join("dist", name), { recursive: true });
  }
}

export async function buildPackage(): Promise<void> {
  const built = stamp("package", ["js", "scripts/build/package.ts"], "dist/cjs/package.json");
  if (built.fresh) return;
  say("bundling the package into dist/ (a few seconds)");
  removeAllBut(WATCHED);
  for (const entry of ENTRIES) {
    await bundle(entry, ["dist", "dist/cjs"]);
    for (const [condition, suffix] of Object.entries(EDGE_RUNTIMES)) {
      await bundle(entry, [`dist/${condition}`], `../${entry.name}.wasm${suffix}`);
      writeFileSync(
        `dist/${condition}/${entry.name}.d.ts`,
        `export * from "../${entry.name}.js";\n`,
      );
    }
    if (entry.core) copyFileSync(`${entry.core}/core.wasm`, `dist/${entry.name}.wasm`);
  }
  writeTypes();
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  built.save();
}

/**
 * Starts a line at each top-level statement of the minified code. Node prints the line that threw
 * an uncaught error before the message, and one line of the whole bundle would bury the message.
 */
const statementsOnLines: Plugin = {
  name: "statements-on-lines",
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type !== "chunk") continue;
      const { code } = file;
      const ends = this.parse(code).body.map(({ end }) => end);
      file.code = [0, ...ends].map((start, i) => code.slice(start, ends[i])).join("\n");
    }
  },
};

/**
 * Bundles an entry into each folder, as CommonJS if it is called cjs. The core is embedded, or
 * imported from the specifier `wasm`.
 */
async function bundle(
  { name, source, core }: Entry,
  folders: string[],
  wasm?: string,
): Promise<void> {
  const { rolldown } = await import("rolldown");
  const text = resolve("js/runtime/text.ts");
  const build = await rolldown({
    input: { [name]: source },
    plugins: [
      {
        name: "core",
        resolveId(id) {
          if (core === undefined)
            return id === "./index.ts" ? { id: "./index.js", external: true } : null;
          if (id === wasm) return { id, external: true };
          return id.includes("/generated/") ? resolve(core, basename(id)) : null;
        },
        load(id) {
          if (wasm === undefined || id !== resolve("js/runtime/embedded.ts")) return null;
          return `import module from "${wasm}"; export const compile = () => module;`;
        },
      },
      statementsOnLines,
    ],
    platform: "neutral",
    makeAbsoluteExternalsRelative: false,
    // The generated bindings use these two globals, which an AudioWorklet lacks.
    transform: {
      target: "es2022",
      inject: { TextDecoder: [text, "Decoder"], TextEncoder: [text, "Encoder"] },
    },
  });
  // The doc comments reach users through the type declarations. Functions and classes keep their
  // names, for stack traces.
  const keepNames = { function: true, class: true };
  const shared = {
    comments: { jsdoc: false },
    minify: { mangle: { keepNames }, compress: { keepNames } },
  };
  for (const dir of folders) {
    await build.write({ ...shared, dir, format: basename(dir) === "cjs" ? "cjs" : "esm" });
  }
  await build.close();
}

/** Copies the declarations that the entries reach, which leaves out those of the internals. */
function writeTypes(): void {
  rmSync(TYPES, { recursive: true, force: true });
  run("tsc", ["-p", "js", "--outDir", TYPES]);
  const entries = {
    "teaching.d.ts": "./teaching/index.ts",
    "textbook.d.ts": "./applications/textbook.ts",
  };
  for (const [name, source] of Object.entries(entries)) {
    writeFileSync(join(TYPES, name), `export * from "${source}";\n`);
  }
  const reached = new Set(Object.keys(entries));
  for (const name of reached) {
    const text = readFileSync(join(TYPES, name), "utf8").replace(/"(\.[^"]*)\.ts"/g, (_, path) => {
      reached.add(join(dirname(name), `${path}.d.ts`));
      return `"${path}.js"`;
    });
    // Typed arrays have had a type parameter only since TypeScript 5.7. This is the same type.
    const portable = text.replace(/\b(\w+Array)<ArrayBuffer>/g, 'ReturnType<$1["slice"]>');
    for (const file of [join("dist", name), join("dist/cjs", name)]) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, portable);
    }
  }
}
