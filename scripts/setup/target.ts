/** The wasm32 target and where a compiler keeps it. */
import { existsSync, readdirSync } from "node:fs";
import { output } from "../shell.ts";

export const TARGET = "wasm32-unknown-unknown";

export function targetFolder(rustc: string): string | undefined {
  return output(rustc, ["--print", "target-libdir", "--target", TARGET]);
}

export function hasTarget(rustc: string): boolean {
  const folder = targetFolder(rustc);
  if (folder === undefined || !existsSync(folder)) return false;
  return readdirSync(folder).some((file) => file.startsWith("libstd-"));
}
