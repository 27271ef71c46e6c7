/** The places outside the checkout that set-up writes to: its cache and the system's packages. */
import { homedir } from "node:os";
import { join } from "node:path";
import { Failure, output, run, say, which } from "../shell.ts";

/** Tools are kept here, so that every checkout shares them. */
export const cache: string =
  process.env.HALFWAVE_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "halfwave");

export function hasApt(): boolean {
  return which("apt-get") !== undefined;
}

/** Runs a shell command that needs root. Anyone else is given the command to run. */
export function runAsRoot(purpose: string, command: string): void {
  if (process.getuid?.() !== 0) {
    throw new Failure(
      `${purpose} needs root. Run this, then try again:\n\n  sudo sh -c '${command}'\n`,
    );
  }
  run("sh", ["-c", command], { env: { DEBIAN_FRONTEND: "noninteractive" } });
}

/** Installs those of the Debian packages that are missing. */
export function installPackages(packages: string[], duration: string): void {
  const missing = packages
    .filter((name) => !output("dpkg", ["--status", name])?.includes("ok installed"))
    .join(" ");
  if (missing === "") return;
  say(`installing the Debian packages ${missing} (${duration})`);
  runAsRoot(
    "Installing packages",
    `apt-get update -qq && apt-get install -qq -y --no-install-recommends ${missing}`,
  );
}
