/** Running a consumer's project in the runtimes that scripts/setup/runtimes.ts installs. */
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import * as esbuild from "esbuild";
import { run } from "./consumer.js";

export const RUNTIMES = "tests/runtimes";

const WORKER = `import { dct } from "halfwave/teaching";
  import { use } from "./use.js";
  export const answer = () => JSON.stringify({ ...use(), teaching: [...dct([1, 2, 3], { type: 1 })] });
  export default { test: () => console.log(answer()) };`;

/** Bundles as the edge platforms do, with each .wasm file as a module, and gives the result. */
export async function inWorkerd(project, condition) {
  const folder = join(project, condition);
  mkdirSync(folder);
  const modules = ['(name = "worker.js", esModule = embed "worker.js")'];
  const wasmFiles = {
    name: "wasm",
    setup(build) {
      const filter = condition === "workerd" ? /\.wasm$/ : /\.wasm\?module$/;
      build.onResolve({ filter }, ({ path, resolveDir }) => {
        const file = join(resolveDir, path.replace("?module", ""));
        const name = basename(file);
        copyFileSync(file, join(folder, name));
        modules.push(`(name = "${name}", wasm = embed "${name}")`);
        return { path: `./${name}`, external: true };
      });
    },
  };
  await esbuild.build({
    stdin: { contents: WORKER, resolveDir: project },
    outfile: join(folder, "worker.js"),
    bundle: true,
    format: "esm",
    conditions: [condition],
    plugins: [wasmFiles],
  });
  const workerd = createRequire(resolve(RUNTIMES, "package.json"))("workerd");
  writeFileSync(
    join(folder, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [
      (name = "main", worker = (modules = [${modules}], compatibilityDate = "2024-01-01")),
    ]);`,
  );
  return JSON.parse(/\{.*\}/.exec(run(workerd.default, ["test", "config.capnp"], folder))[0]);
}

/**
 * Runs in the sandbox of Vercel's and Next.js's edge routes, and gives the result. As there, the
 * module is compiled outside the sandbox, which may not compile any itself.
 */
export async function inEdgeSandbox(project) {
  const modules = {};
  const wasmFiles = {
    name: "wasm",
    setup(build) {
      build.onResolve({ filter: /\.wasm\?module$/ }, ({ path, resolveDir }) => {
        const bytes = readFileSync(join(resolveDir, path.replace("?module", "")));
        modules.compiledCore = new WebAssembly.Module(bytes);
        return { path, namespace: "wasm" };
      });
      build.onLoad({ filter: /./, namespace: "wasm" }, () => ({
        contents: "export default compiledCore",
      }));
    },
  };
  const { outputFiles } = await esbuild.build({
    stdin: { contents: WORKER, resolveDir: project },
    bundle: true,
    write: false,
    globalName: "worker",
    conditions: ["edge-light"],
    plugins: [wasmFiles],
  });
  const { EdgeRuntime } = createRequire(resolve(RUNTIMES, "package.json"))("edge-runtime");
  const sandbox = new EdgeRuntime({
    codeGeneration: { strings: false, wasm: false },
    extend: (context) => Object.assign(context, modules),
  });
  return JSON.parse(sandbox.evaluate(`${outputFiles[0].text}; worker.answer()`));
}
