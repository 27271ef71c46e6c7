/** Compiles the Rust core into js/generated: the bindings, and the wasm as a string. */
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { encode } from "../../js/runtime/embedding.ts";
import { TARGET } from "../setup/target.ts";
import { run, say } from "../shell.ts";
import { stamp } from "./stamp.ts";

const OUT = "js/generated";

/** Runs binaryen's optimiser on a file, in place. */
export function optimise(file: string, flags: string[] = []): void {
  const features = ["simd", "bulk-memory", "sign-ext", "nontrapping-float-to-int"];
  run("wasm-opt", [file, "-o", file, "-O2", ...features.map((f) => `--enable-${f}`), ...flags]);
}

export function buildWasm(): void {
  const inputs = ["src", "Cargo.toml", "Cargo.lock", "scripts/build/wasm.ts"];
  const built = stamp("wasm", [...inputs, "js/runtime/embedding.ts"], `${OUT}/binary.ts`);
  if (built.fresh) return;
  say("compiling the Rust core to wasm (about a minute)");
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const flags = [
    "-Ctarget-feature=+simd128",
    // Strength reduction gives every address a register of its own, more than the processor has,
    // and hides that constant offsets could be part of the load or store.
    "-Cllvm-args=-disable-lsr",
    // Panic messages would otherwise carry the builder's folders into the package.
    `--remap-path-prefix=${cargoHome}=cargo`,
  ];
  // Asking for the cdylib alone matters: Cargo skips link-time optimisation if it also builds
  // the rlib.
  run("cargo", ["rustc", "--lib", "--release", "--target", TARGET, "--crate-type", "cdylib"], {
    env: { CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"), CARGO_TARGET_DIR: "target" },
  });
  run("wasm-bindgen", [
    `target/${TARGET}/release/halfwave.wasm`,
    ...["--target", "web", "--out-dir", OUT, "--omit-default-module-path"],
    ...["--remove-name-section", "--remove-producers-section"],
  ]);
  // The first kilobyte is the far end of Rust's stack. Knowing it unused lets the optimiser fold
  // constant offsets into loads and stores.
  optimise(`${OUT}/halfwave_bg.wasm`, ["--low-memory-unused", "--optimize-added-constants-propagate", "-ocimfs", "0"]);
  const embedded = JSON.stringify(encode(readFileSync(`${OUT}/halfwave_bg.wasm`)));
  writeFileSync(
    `${OUT}/binary.ts`,
    `import type { Embedded } from "../runtime/embedding.ts";\nexport const binary: Embedded = ${embedded};\n`,
  );
  built.save();
}
