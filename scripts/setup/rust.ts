/** Finds or makes a Rust toolchain that can build for wasm32, and puts it on `PATH`. */
import { attempt, Failure, output, run, say, which } from "../shell.ts";
import { debianIsReady, installDebianLinters, installDebianRust, useDebian } from "./debian.ts";
import { hasApt } from "./system.ts";
import { hasTarget, TARGET } from "./target.ts";

export type Toolchain = "own" | "debian";

export function setUpRust(): Toolchain {
  // Debian's compiler always goes through `useDebian`, since it needs to be told its linker.
  const ownIsDebian =
    output("rustc", ["--print", "sysroot"])?.startsWith("/usr") && debianIsReady();
  if (!ownIsDebian && hasTarget("rustc")) return "own";
  if (!debianIsReady()) {
    if (which("rustup")) {
      say(`adding the ${TARGET} target with rustup (under a minute)`);
      if (attempt("rustup", ["target", "add", TARGET]) && hasTarget("rustc")) return "own";
      say("rustup could not add the target");
    }
    if (!hasApt()) {
      throw new Failure(
        `Rust with the ${TARGET} target is needed. Install rustup, then run:\n\n  rustup target add ${TARGET}\n`,
      );
    }
    installDebianRust();
  }
  useDebian();
  return "debian";
}

export function setUpLinters(toolchain: Toolchain): void {
  if (toolchain === "debian") {
    installDebianLinters();
  } else if (!output("cargo", ["clippy", "-V"]) || !output("cargo", ["fmt", "--version"])) {
    say("adding Clippy and rustfmt with rustup (under a minute)");
    run("rustup", ["component", "add", "clippy", "rustfmt"]);
  }
}
