/** Compiles the Rust core into js/generated: the bindings, and the wasm as a string. */
import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { encode } from "../../js/runtime/embedding.ts";
import { TARGET } from "../setup/target.ts";
import { run, say } from "../shell.ts";
import { stamp } from "./stamp.ts";

const OUT = "js/generated";

export async function buildWasm(): Promise<void> {
  const inputs = ["src", "Cargo.toml", "Cargo.lock", "scripts/build"];
  const built = stamp("wasm", [...inputs, "js/runtime/embedding.ts"], `${OUT}/binary.ts`);
  if (built.fresh) return;
  say("compiling the Rust core to wasm (about a minute)");
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const flags = [
    "-Ctarget-feature=+simd128",
    // Strength reduction gives every address a register of its own, more than the processor has,
    // and hides that constant offsets could be part of the load or store.
    "-Cllvm-args=-disable-lsr",
    // See src/order.rs.
    "--cfg=halfwave_in_order",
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
  const { optimise } = await import("./optimise.ts");
  const wasm = optimise(readFileSync(`${OUT}/halfwave_bg.wasm`));
  writeFileSync(`${OUT}/halfwave_bg.wasm`, wasm);
  const embedded = JSON.stringify(encode(wasm));
  writeFileSync(
    `${OUT}/binary.ts`,
    `import type { Embedded } from "../runtime/embedding.ts";\nexport const binary: Embedded = ${embedded};\n`,
  );
  built.save();
}
