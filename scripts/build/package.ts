/** Bundles js/ into dist/ (ES modules) and dist/cjs/ (CommonJS), each with its types. */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { InputOptions, OutputOptions, Plugin } from "rolldown";
import { run, say } from "../shell.ts";
import { stamp } from "./stamp.ts";
import { WHOLE_CORE } from "./wasm.ts";

/**
 * `index` holds the core and the whole main entry, so that a page with no bundler needs one file.
 * The others import from it, internals too. `main`, the package's own name, shows only the API.
 */
const ENTRIES = {
  index: "js/index.ts",
  main: "js/entries/main.ts",
  textbook: "js/entries/textbook.ts",
  teaching: "js/teaching/index.ts",
};

/**
 * The export conditions of runtimes that forbid compiling wasm from bytes, and import it as a
 * module instead. Each has the suffix that its bundler wants on such an import.
 */
const EDGE_RUNTIMES = { workerd: "", "edge-light": "?module" };

const TYPES = "target/types";

/** Empties dist/ but for the entries: `npm start` serves them, and would take their removal for an error. */
function clear(): void {
  mkdirSync("dist", { recursive: true });
  for (const name of readdirSync("dist")) {
    if (!(basename(name, ".js") in ENTRIES)) rmSync(join("dist", name), { recursive: true });
  }
}

export async function buildPackage(): Promise<void> {
  const built = stamp("package", ["js", "scripts/build/package.ts"], "dist/cjs/package.json");
  if (built.fresh) return;
  say("bundling the package into dist/ (a few seconds)");
  clear();
  await bundle({ input: ENTRIES }, [{ dir: "dist" }, { dir: "dist/cjs", format: "cjs" }]);
  await bundle({ input: ENTRIES.index }, [
    { file: "dist/halfwave.min.js", format: "iife", name: "halfwave" },
  ]);
  copyFileSync(WHOLE_CORE, "dist/core.wasm");
  for (const [condition, suffix] of Object.entries(EDGE_RUNTIMES)) {
    const plugins = [importedCore(`../core.wasm${suffix}`)];
    await bundle({ input: ENTRIES, plugins }, [{ dir: `dist/${condition}` }]);
    for (const name of Object.keys(ENTRIES)) {
      writeFileSync(`dist/${condition}/${name}.d.ts`, `export * from "../${name}.js";\n`);
    }
  }
  writeTypes();
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  built.save();
}

/** Puts the module at `specifier`, which the runtime compiles, in the place of every chunk. */
function importedCore(specifier: string): Plugin {
  // Through one module, so that only index.js imports the file.
  const chunk = "\0chunk";
  const sources = {
    [chunk]: `import core from "${specifier}"; const chunk = core; export default chunk;`,
    [resolve("js/runtime/embedded.ts")]:
      "export const checkEngine = () => {}, compile = (module) => module;",
  };
  return {
    name: "imported-core",
    resolveId(id) {
      if (id === specifier) return { id, external: true };
      return id.includes("/chunks/") ? chunk : null;
    },
    load: (id) => sources[id],
  };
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

async function bundle({ input, plugins }: InputOptions, outputs: OutputOptions[]): Promise<void> {
  const { rolldown } = await import("rolldown");
  const text = resolve("js/runtime/text.ts");
  const build = await rolldown({
    input,
    plugins: [plugins, statementsOnLines],
    preserveEntrySignatures: "allow-extension",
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
  for (const output of outputs) await build.write({ ...shared, ...output });
  await build.close();
}

/** Copies the declarations that the entries reach, which leaves out those of the internals. */
function writeTypes(): void {
  rmSync(TYPES, { recursive: true, force: true });
  run("tsc", ["-p", "js", "--outDir", TYPES]);
  const entries = {
    "main.d.ts": "./index.ts",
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
    if (text.includes("/generated/")) {
      throw new Error(`${name} shows a type of the core, which is not shipped: mark it @internal`);
    }
    // Typed arrays have had a type parameter only since TypeScript 5.7. This is the same type.
    const portable = text.replace(/\b(\w+Array)<ArrayBuffer>/g, 'ReturnType<$1["slice"]>');
    for (const file of [join("dist", name), join("dist/cjs", name)]) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, portable);
    }
  }
}
