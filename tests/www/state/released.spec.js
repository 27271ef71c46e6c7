/** What a released page has written must open for ever. Add to the fixtures, and never change one. */
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { exportedSamples } from "../../support/explore.js";
import { expect, field, PAGE, panel, save, test } from "../../support/page.js";
import { fixture, LINKS } from "../../support/released.js";

/** The state in packed work, read as docs/reference/links.md describes it. Arrays come as hexadecimal. */
function stateIn(packed) {
  const first = packed.indexOf("\n") + 1;
  const arrays = packed.indexOf("\n", first) + 1;
  const hex = ({ at, bytes }) => packed.toString("hex", arrays + at, arrays + at + bytes);
  const revive = (_, item) => (item?.$ ? `${item.$} ${hex(item)}` : item);
  return JSON.parse(packed.subarray(first, arrays), revive).state;
}

const linkedState = (fragment) =>
  stateIn(inflateSync(Buffer.from(fragment.split("&s=")[1], "base64url")));
const presentState = async (page) =>
  stateIn((await save(page, "Share", "Save work to a file")).buffer);
const open = (page, name) =>
  field(page, "Open file").setInputFiles({ name, mimeType: "", buffer: fixture(name) });

async function openSavedWork(page) {
  await open(page, "saved.halfwave");
  await expect(panel(page, "samples")).toContainText("lab.csv");
}

for (const { name, fragment, shows } of LINKS) {
  test(`a released link opens whole: ${name}`, async ({ page }) => {
    await page.goto(PAGE + fragment);
    for (const text of shows) await expect(page.getByRole("main")).toContainText(text);
    await expect(page.getByRole("alert")).toBeEmpty();
    // An embed has no Share menu.
    if (!fragment.includes("embed="))
      expect(await presentState(page)).toMatchObject(linkedState(fragment));
  });
}

test("released saved work opens whole", async ({ page }) => {
  await openSavedWork(page);
  expect(await presentState(page)).toMatchObject(stateIn(fixture("saved.halfwave")));
});

test("every field that the page stores is in a released link, and in the docs", async ({
  page,
}) => {
  await openSavedWork(page);
  const docs = readFileSync(new URL("../../../docs/reference/links.md", import.meta.url), "utf8");
  const linked = LINKS.map(({ fragment }) => linkedState(fragment));
  for (const [slice, fields] of Object.entries(await presentState(page))) {
    for (const name of Object.keys(fields)) {
      expect(
        linked.some((state) => state[slice]?.[name] !== undefined),
        `${slice}.${name}`,
      ).toBe(true);
      expect(docs).toContain(`\`${name}\``);
    }
  }
});

test("released samples open again exactly", async ({ page }) => {
  await open(page, "samples.csv");
  await expect(page.getByRole("status")).toContainText("in steps of 0.25 s");
  expect(await exportedSamples(page)).toEqual([9, 3, 1, 4, 1, 5, 9, 2, 6, 0.1 + 0.2]);
});

test("exports keep their released columns and values", async ({ page }) => {
  await openSavedWork(page);
  const cells = (csv, read) =>
    String(csv)
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(",").map((cell) => (Number.isNaN(+cell) ? cell : read(+cell))));
  for (const buttons of [
    ["Export samples"],
    ["More", "Export coefficients"],
    ["More", "Export reconstructions"],
  ]) {
    const { name, buffer } = await save(page, ...buttons);
    expect(cells(buffer, Number)).toEqual(cells(fixture(name), (x) => expect.closeTo(x, 12)));
  }
});
