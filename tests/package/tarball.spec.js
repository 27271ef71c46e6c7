// The package as a user gets it: packed, installed outside the checkout, and used with no settings.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import * as esbuild from "esbuild";
import * as halfwave from "halfwave";
import * as vite from "vite";
import { EXPECTED, installPacked, newProject, npm, run, tool } from "../support/consumer.js";
import { inEdgeSandbox, inWorkerd, RUNTIMES } from "../support/runtimes.js";
import { serveFolder } from "../support/server.ts";

let folder;
let tarball;

function inNode(project) {
  const script = 'import { use } from "./use.js"; console.log(JSON.stringify(use()))';
  return JSON.parse(run(process.execPath, ["--input-type=module", "-e", script], project));
}

async function withServer(root, work) {
  const server = await serveFolder(root);
  try {
    await work(server.url);
  } finally {
    server.close();
  }
}

/** The page shows what consumer/use.js gives. */
async function expectPageWorks(page, url) {
  await page.goto(url);
  await expect(page.locator("output")).not.toBeEmpty({ timeout: 60_000 });
  expect(JSON.parse(await page.locator("output").textContent())).toEqual(EXPECTED);
}

test.beforeAll(() => {
  ({ folder, tarball } = installPacked());
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test("Node imports it", () => {
  expect(inNode(folder)).toEqual(EXPECTED);
});

test("Node requires it", () => {
  // Without the flag, recent releases of Node 20 would also require an ES module.
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  const { refusal: _, ...sums } = EXPECTED;
  expect(JSON.parse(run(process.execPath, [...flags, "use.cjs"], folder))).toEqual(sums);
});

test("Node's report of an uncaught error is short, and names the cause", () => {
  for (const load of ['import("halfwave")', 'Promise.resolve(require("halfwave"))']) {
    const script = `${load}.then(({ rfft }) => rfft("text"))`;
    const { stderr } = spawnSync(process.execPath, ["-e", script], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(stderr.length).toBeLessThan(3000);
    expect(stderr).toContain("TypeError: rfft: x must be an array");
  }
});

test("Vite serves it", async ({ page }) => {
  const server = await vite.createServer({ root: folder, configFile: false, logLevel: "error" });
  try {
    await server.listen();
    await expectPageWorks(page, server.resolvedUrls.local[0]);
  } finally {
    await server.close();
  }
});

test("Vite builds it", async ({ page }) => {
  await vite.build({ root: folder, configFile: false, logLevel: "error" });
  await withServer(join(folder, "dist"), (url) => expectPageWorks(page, `${url}index.html`));
});

test("esbuild bundles it", async ({ page }) => {
  const outdir = join(folder, "bundled");
  await esbuild.build({
    entryPoints: [join(folder, "page.js")],
    outdir,
    bundle: true,
    minify: true,
  });
  cpSync(join(folder, "index.html"), join(outdir, "index.html"));
  await withServer(outdir, (url) => expectPageWorks(page, `${url}index.html`));
});

test.describe("with no bundler", () => {
  test.beforeAll(() => {
    const source = readFileSync(join(folder, "use.js"), "utf8")
      .replace('"halfwave"', '"./node_modules/halfwave/dist/index.js"')
      .replace('"halfwave/textbook"', '"./node_modules/halfwave/dist/textbook.js"');
    const write = (name, text) => writeFileSync(join(folder, name), text);
    write("plain.js", source);
    write(
      "plain.html",
      `<output></output><script type="module">${source}
      document.querySelector("output").textContent = JSON.stringify(use());</script>`,
    );
    write("worker.js", 'import { use } from "./plain.js"; postMessage(use());');
    write(
      "worklet.js",
      `import { use } from "./plain.js";
      registerProcessor("use", class extends AudioWorkletProcessor {
        process() {
          this.port.postMessage({ ...use(), scope: [typeof fetch, typeof atob, typeof TextDecoder] });
        }
      });`,
    );
  });

  test("a module script runs it", ({ page }) =>
    withServer(folder, (url) => expectPageWorks(page, `${url}plain.html`)));

  test("a classic script runs it from disk, and sets one global", async ({ page }) => {
    const home = join(folder, "node_modules/halfwave");
    const { unpkg, jsdelivr } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
    expect(jsdelivr).toBe(unpkg);
    writeFileSync(
      join(home, "classic.html"),
      `<script>const before = Object.keys(window)</script><script src="${unpkg}"></script>`,
    );
    await page.goto(pathToFileURL(join(home, "classic.html")).href);
    const added = "Object.keys(window).filter((name) => !before.includes(name))";
    expect(await page.evaluate(added)).toEqual(["halfwave"]);
    expect(await page.evaluate("Object.keys(halfwave).sort()")).toEqual(
      Object.keys(halfwave).sort(),
    );
    expect(await page.evaluate("[...halfwave.dct([1, 2, 3], { type: 1 })]")).toEqual(EXPECTED.dct);
  });

  test("a Worker runs it", ({ page }) =>
    withServer(folder, async (url) => {
      await page.goto(url);
      const result = await page.evaluate(
        () =>
          new Promise((resolve) => {
            new Worker("worker.js", { type: "module" }).onmessage = ({ data }) => resolve(data);
          }),
      );
      expect(result).toEqual(EXPECTED);
    }));

  test("an AudioWorklet runs it", ({ page }) =>
    withServer(folder, async (url) => {
      await page.goto(url);
      const result = await page.evaluate(async () => {
        const context = new OfflineAudioContext(1, 128, 48_000);
        await context.audioWorklet.addModule("worklet.js");
        const node = new AudioWorkletNode(context, "use");
        node.connect(context.destination);
        return new Promise((resolve) => {
          node.port.onmessage = ({ data }) => resolve(data);
          context.startRendering();
        });
      });
      expect(result).toEqual({ ...EXPECTED, scope: ["undefined", "undefined", "undefined"] });
    }));
});

for (const [compiler, root] of [
  ["typescript", "."],
  ["typescript-5.6", RUNTIMES],
  ["typescript-5.9", RUNTIMES],
]) {
  test(`its types follow the input in ${compiler}`, () => {
    const flags = "--strict --noEmit --module nodenext --target es2022 --lib es2022,dom".split(" ");
    expect(tool(compiler, [...flags, "types.ts"], folder, root)).toBe("");
  });
}

for (const condition of ["workerd", "edge-light"]) {
  test(`workerd runs it, bundled for the condition ${condition}`, async () => {
    expect(await inWorkerd(folder, condition)).toEqual({ ...EXPECTED, teaching: EXPECTED.dct });
  });
}

test("the sandbox of a Next.js edge route runs it", async () => {
  expect(await inEdgeSandbox(folder)).toEqual({ ...EXPECTED, teaching: EXPECTED.dct });
});

test("publint and attw find nothing", () => {
  expect(tool("publint", ["run", tarball, "--strict"], folder)).not.toMatch(/Errors|Warnings/);
  expect(tool("@arethetypeswrong/cli", [tarball], folder)).toContain("No problems found");
});

test("it has no dependencies, and its main entry is one file of at most 150 KB gzipped", () => {
  const read = (name) => readFileSync(join(folder, "node_modules/halfwave", name), "utf8");
  expect(
    Object.keys(JSON.parse(read("package.json"))).filter((key) => /ependencies/.test(key)),
  ).toEqual(["devDependencies"]);
  expect(read("dist/index.js")).not.toMatch(/from ?"\./);
  expect(gzipSync(read("dist/index.js")).length).toBeLessThanOrEqual(150_000);
});

test("it installs from a git repository", () => {
  // This compiles the core afresh.
  test.setTimeout(900_000);
  const project = newProject();
  // A repository of the working tree, so that uncommitted changes are tested too.
  const repository = join(project, "repository");
  run("git", ["init", "-q", repository]);
  const git = [
    "--git-dir",
    join(repository, ".git"),
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
  ];
  run("git", [...git, "add", "--all"], ".");
  run("git", [...git, "commit", "--no-gpg-sign", "-qm", "Working tree"], ".");
  npm(["install", "--allow-git=all", `git+${pathToFileURL(repository)}`], project);
  expect(inNode(project)).toEqual(EXPECTED);
  rmSync(project, { recursive: true });
});
