/** wasm-bindgen and wasm-pack. Both are compiled, since their installers download binaries. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, output, prependPath, run, say } from "../shell.ts";
import { cache } from "./system.ts";

const WASM_PACK_VERSION = "0.15.1";

function install(crate: string, version: string, root: string, flags: string[]): void {
  say(`compiling ${crate} ${version} into ${root} (3 to 10 minutes, once)`);
  run("cargo", ["install", crate, "--version", version, "--root", root, "--quiet", ...flags], {
    env: {
      CARGO_PROFILE_RELEASE_OPT_LEVEL: "1",
      CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS: "fallback",
    },
  });
}

/** The program must be the very version of the crate in Cargo.lock. */
export function setUpWasmBindgen(): void {
  const lock = readFileSync("Cargo.lock", "utf8");
  const version = lock.match(/name = "wasm-bindgen"\r?\nversion = "(.+)"/)?.[1];
  if (version === undefined) throw new Failure("Cargo.lock does not list wasm-bindgen");
  const root = join(cache, `wasm-bindgen-${version}`);
  prependPath(join(root, "bin"));
  if (output("wasm-bindgen", ["--version"])?.split(" ")[1] === version) return;
  // No --locked: its lock file pins releases that a registry mirror may lack.
  install("wasm-bindgen-cli", version, root, []);
}

export function setUpWasmPack(): void {
  const root = join(cache, `wasm-pack-${WASM_PACK_VERSION}`);
  prependPath(join(root, "bin"));
  if (output("wasm-pack", ["--version"])) return;
  install("wasm-pack", WASM_PACK_VERSION, root, ["--locked", "--debug"]);
}
