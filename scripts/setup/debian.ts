/**
 * A wasm32 toolchain from Debian 12's packages, for machines where rustup cannot download.
 * Debian ships a current compiler and the source of its standard library, but no wasm32 build
 * of that library, so one is compiled here and put where the compiler looks for it.
 */
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output, prependPath, run, say, which } from "../shell.ts";
import { cache, installPackages, runAsRoot } from "./system.ts";
import { hasTarget, TARGET, targetFolder } from "./target.ts";

const RUSTC = "/usr/bin/rustc";
const PROGRAMS = ["rustc", "rustdoc", "cargo", "cargo-clippy", "cargo-fmt", "rustfmt"];

/** The linker must come from the same LLVM release as the compiler. */
function llvmVersion(): string | undefined {
  return output(RUSTC, ["-vV"])?.match(/LLVM version: (\d+)/)?.[1];
}

export function debianIsReady(): boolean {
  return (
    existsSync("/usr/share/doc/rustc-web") &&
    hasTarget(RUSTC) &&
    which(`wasm-ld-${llvmVersion()}`) !== undefined
  );
}

/** Puts Debian's Rust programs, and nothing else of /usr/bin, ahead of rustup's. */
export function useDebian(): void {
  const links = join(cache, "debian-rust");
  mkdirSync(links, { recursive: true });
  const present = readdirSync(links);
  for (const name of PROGRAMS.filter((program) => !present.includes(program))) {
    symlinkSync(join("/usr/bin", name), join(links, name));
  }
  prependPath(links);
  // Debian's compiler has no rust-lld.
  process.env.CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER = `wasm-ld-${llvmVersion()}`;
}

export function installDebianRust(): void {
  installPackages(["rustc-web", "cargo-web", "rust-web-src"], "about a minute");
  installPackages([`lld-${llvmVersion()}`], "under a minute");
  if (!hasTarget(RUSTC)) buildStandardLibrary();
}

export function installDebianLinters(): void {
  installPackages(["rust-web-clippy", "rustfmt-web"], "under a minute");
}

function buildStandardLibrary(): void {
  say(`compiling Rust's standard library for ${TARGET} (about a minute)`);
  // One folder a compiler release: libraries left by another release must not be installed.
  const crate = join(cache, `std-${output(RUSTC, ["-V"])?.split(" ")[1]}`);
  mkdirSync(join(crate, "src"), { recursive: true });
  writeFileSync(join(crate, "Cargo.toml"), '[package]\nname = "empty"\nedition = "2021"\n');
  writeFileSync(join(crate, "src/lib.rs"), "");
  run(
    "/usr/bin/cargo",
    ["build", "--release", "--target", TARGET, "-Zbuild-std=std,panic_abort,test,proc_macro"],
    {
      cwd: crate,
      env: {
        RUSTC,
        RUSTC_BOOTSTRAP: "1",
        // Link-time optimisation needs the bitcode.
        RUSTFLAGS: "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked",
        CARGO_TARGET_DIR: join(crate, "target"),
      },
    },
  );
  const built = join(crate, "target", TARGET, "release/deps");
  for (const file of readdirSync(built)) {
    if (file.startsWith("libempty-")) rmSync(join(built, file));
  }
  const folder = targetFolder(RUSTC);
  runAsRoot(
    "Installing the standard library",
    `mkdir -p "${folder}" && cp "${built}"/*.rlib "${built}"/*.rmeta "${folder}"`,
  );
}
