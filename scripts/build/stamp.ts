/** Skipping a build step whose inputs have not changed. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function filesUnder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

export interface Stamp {
  /** Whether `product` exists and was made from the inputs as they are now. */
  fresh: boolean;
  save(): void;
}

export function stamp(name: string, inputs: string[], product: string): Stamp {
  const hash = createHash("sha256");
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const file = join("target", `${name}.stamp`);
  return {
    fresh: existsSync(product) && existsSync(file) && readFileSync(file, "utf8") === digest,
    save() {
      mkdirSync("target", { recursive: true });
      writeFileSync(file, digest);
    },
  };
}
