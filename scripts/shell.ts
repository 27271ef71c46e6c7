/** Running other programs, and telling the user about it. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** A failure whose message says it all, so that no stack trace is printed. */
export class Failure extends Error {}

/** Progress goes to stderr, which keeps the output of `npm pack --json` clean. */
export function say(message: string): void {
  console.error(`halfwave: ${message}`);
}

interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
}

/** Runs a program on the user's terminal and tells whether it succeeded. */
export function attempt(program: string, args: string[], options: RunOptions = {}): boolean {
  const { status } = spawnSync(program, args, {
    cwd: options.cwd,
    env: { ...process.env, ...options.env },
    stdio: "inherit",
    // npm's programs are batch files on Windows.
    shell: which(program)?.endsWith(".cmd") ?? false,
  });
  return status === 0;
}

/** Runs a program on the user's terminal and stops the command if it fails. */
export function run(program: string, args: string[], options: RunOptions = {}): void {
  if (!attempt(program, args, options)) throw new Failure(`failed: ${program} ${args.join(" ")}`);
}

/** What a program prints, or `undefined` if it is missing or fails. */
export function output(program: string, args: string[]): string | undefined {
  const { status, stdout } = spawnSync(program, args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** The full path of a program on `PATH`. */
export function which(program: string): string | undefined {
  const endings = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, program + ending)))
    .find((path) => existsSync(path));
}

/** Puts a folder first on `PATH`, for this command and its children only. */
export function prependPath(folder: string): void {
  process.env.PATH = folder + delimiter + process.env.PATH;
}
