/** No work is lost: Back and Forward leave it alone, and Undo takes back whatever replaced it. */
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { choose, exportedSamples, openCsv, openSettings, openWav } from "../../support/explore.js";
import {
  button,
  enter,
  expect,
  field,
  offer,
  PAGE,
  panel,
  plot,
  test,
} from "../../support/page.js";
import { placeIn } from "../../support/plots.js";

const VIEWS = ["Learn", "Explore", "Spectrum", "Algorithms", "Boundaries", "Images"];
const TABLE = "time (s),volts,amps\n0,3,2\n0.5,1,7\n1,4,1\n1.5,1,8\n2,5,2\n2.5,9,8\n3,2,1\n3.5,6,8";

/** Saved work whose samples are called `name`. */
function saved(name) {
  const values = { $: "f64", at: 0, bytes: 32 };
  const axis = { start: 0, interval: 1, axisName: "Sample", axisUnit: "" };
  const dataset = { name, values, ...axis, valueName: "Value", isAudio: false };
  const state = { samples: { dataset }, explore: { window: "hann" } };
  return Buffer.concat([
    Buffer.from(`halfwave 1\n${JSON.stringify({ view: "explore", state })}\n`),
    Buffer.from(Float64Array.of(1, 2, 4, 8).buffer),
  ]);
}

const link = (name, place = "explore?") =>
  `${PAGE}#${place}v=1&s=${deflateSync(saved(name)).toString("base64url")}`;

const name = (page) => panel(page, "samples").locator(".data-name");
const status = (page) => page.getByRole("complementary", { name: "Messages" }).getByRole("status");
const tab = (page, view) => page.getByRole("banner").getByRole("link", { name: view, exact: true });

/** Waits until the page shows the view that its address names. */
const arrived = (page) =>
  page.waitForFunction(() => {
    const shown = document.querySelector("header [aria-current]")?.hash;
    return history.state !== null && (location.hash || "#explore").startsWith(shown);
  });

async function visit(page, view) {
  await tab(page, view).click();
  await expect(tab(page, view)).toHaveAttribute("aria-current", "page");
}

async function openLink(page, title, place) {
  await page.goto(link(title, place));
  await expect.poll(async () => (await stored(page)).samples?.dataset?.name).toBe(title);
  await arrived(page);
}

/** The state as a reload would find it. The page writes it when it is told that it is closing. */
const stored = (page) =>
  page.evaluate(() => {
    dispatchEvent(new Event("pagehide"));
    return JSON.parse(sessionStorage.getItem("halfwave.state.1") ?? "{}");
  });

/** A digest of each thing that can be made, in every view. */
async function work(page) {
  const { samples, explore, algorithms, rod, plate, images, spectrum, learn } = await stored(page);
  const parts = {
    samples: samples?.dataset,
    window: explore?.window ?? "none",
    bars: learn?.amplitudes,
    signal: algorithms?.a,
    rod: rod?.start,
    plate: plate?.start,
    photo: images?.photo,
    filter: spectrum?.focus?.filter,
  };
  const digest = (part) =>
    createHash("md5")
      .update(JSON.stringify([part]))
      .digest("hex");
  return Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, digest(part)]));
}

async function dropText(page, title, text) {
  await offer(page, "drop", { name: title, bytes: Buffer.from(text) });
  await expect(status(page)).toContainText(`Opened ${title}`);
}

/** Each of these is one step, and gives another result for each `n`. */
const EDITS = {
  async draw(page, n) {
    await visit(page, "Explore");
    await plot(page, "Samples").scrollIntoViewIfNeeded();
    const at = await placeIn(page, "Samples");
    await page.mouse.move(...at(0.1, 0.2 + n / 200));
    await page.mouse.down();
    await page.mouse.move(...at(0.9, 0.7), { steps: 3 });
    await page.mouse.up();
  },
  async bars(page) {
    // Without a click between them, two nudges of a bar are one step.
    await visit(page, "Learn");
    await page.goto(`${PAGE}#learn/waves`);
    await panel(page, "waves").getByRole("slider").nth(2).press("ArrowDown");
  },
  async chapter(page) {
    await page.goto(`${PAGE}#learn/waves`);
    await page.getByRole("link", { name: "Open this data in Explore" }).click();
    await name(page).waitFor();
  },
  async signal(page) {
    await visit(page, "Algorithms");
    await plot(page, "Samples f").press("ArrowUp");
  },
  async rod(page) {
    await visit(page, "Boundaries");
    await plot(page, "Starting temperature").press("ArrowUp");
  },
  async paint(page, n) {
    await visit(page, "Boundaries");
    const brush = plot(page, "Paint on the plate");
    await brush.focus();
    for (let i = 0; i < 1 + (n % 15); i++) await page.keyboard.press("ArrowUp");
    for (let i = 0; i < n / 15; i++) await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Space");
  },
  async photo(page, n) {
    await visit(page, "Images");
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128"><rect width="${9 + n}" height="64" /></svg>`;
    const file = { name: `${n}.svg`, mimeType: "image/svg+xml", buffer: Buffer.from(svg) };
    await field(page, "Open photo").setInputFiles(file);
    await expect(status(page)).toContainText(`Opened ${n}.svg`);
  },
  async filter(page) {
    await visit(page, "Spectrum");
    await field(page, (await field(page, "Keep").isChecked()) ? "Remove" : "Keep").check();
  },
  file: (page, n) => dropText(page, `${n}.csv`, TABLE),
  async saved(page, n) {
    await offer(page, "drop", { name: `${n}.halfwave`, bytes: saved(`Saved ${n}`) });
    await expect(name(page)).toHaveText(`Saved ${n}`);
  },
  link: (page, n) => openLink(page, `Link ${n}.`, `${VIEWS[n % 6].toLowerCase()}?`),
};

test("Back and Forward past a link change the view and never the work", async ({ page }) => {
  await openLink(page, "Homework");
  // As when the same link is pressed twice.
  await page.evaluate(() => location.assign(location.href));
  for (const edit of ["paint", "photo", "file"]) await EDITS[edit](page, 1);
  const made = await work(page);
  for (const move of ["goBack", "goBack", "goForward", "reload", "goBack", "reload"]) {
    await page[move]();
    await arrived(page);
    expect(await work(page)).toEqual(made);
  }
  await expect(name(page)).toHaveText("1.csv");
  expect(page.url()).toBe(`${PAGE}#explore`);
});

test("a link that was copied into the address is not opened again by Back", async ({ page }) => {
  await page.context().grantPermissions(["clipboard-write"]);
  await button(page, "Copy link").click();
  await expect(page).toHaveURL(/s=/);
  await EDITS.photo(page, 1);
  const made = await work(page);
  await page.goBack();
  await arrived(page);
  expect(await work(page)).toEqual(made);
});

test("one Undo, by button or key in any view, takes back a link or saved work", async ({
  page,
}) => {
  for (const edit of ["file", "bars", "signal", "rod", "paint", "photo", "filter"])
    await EDITS[edit](page, 1);
  const made = await work(page);
  for (const [i, view] of VIEWS.entries()) {
    if (i % 3 > 0) await openLink(page, "Homework");
    else await EDITS.saved(page, i);
    await visit(page, view);
    expect((await work(page)).photo).not.toBe(made.photo);
    if (i % 2 === 0) await button(page, "Undo").click();
    else await page.keyboard.press("Control+z");
    expect(await work(page)).toEqual(made);
  }
});

test("a link that arrives from another page can be undone only if it replaced work", async ({
  page,
}) => {
  await page.goto("about:blank");
  await openLink(page, "First");
  await expect(button(page, "Undo")).toBeDisabled();
  await EDITS.rod(page);
  const made = await work(page);
  await page.goto("about:blank");
  await openLink(page, "Second");
  await button(page, "Undo").click();
  expect(await work(page)).toEqual(made);
  await expect(status(page)).toHaveText("Undid opening the link.");
});

test("the work that a link replaced outlasts a reload, and so does its return", async ({
  page,
}) => {
  await EDITS.paint(page, 1);
  const made = await work(page);
  await openLink(page, "Homework");
  await expect(status(page)).toHaveText("Opened the link. Undo brings back your earlier work.");
  await page.reload();
  await expect(name(page)).toHaveText("Homework");
  await button(page, "Undo").click();
  await page.reload();
  await expect(button(page, "Undo")).toBeDisabled();
  expect(await work(page)).toEqual(made);
});

test("a page that Back revives from memory takes up the tab's later work", async ({ page }) => {
  await EDITS.file(page, 1);
  await stored(page);
  await page.evaluate(() => {
    const key = "halfwave.state.1";
    sessionStorage[key] = sessionStorage[key].replace("1.csv", "later.csv");
    dispatchEvent(new PageTransitionEvent("pageshow", { persisted: true }));
  });
  await expect(name(page)).toHaveText("later.csv");
});

test("a recording that another tab deletes is stored again, or else is all that is lost", async ({
  page,
}) => {
  // What the store holds, after it has been emptied if `clears`.
  const count = (clears) =>
    page.evaluate(async (clears) => {
      const done = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const store = (await done(indexedDB.open("halfwave")))
        .transaction("arrays", "readwrite")
        .objectStore("arrays");
      if (clears) store.clear();
      return done(store.count());
    }, clears);
  await EDITS.paint(page, 1);
  const { plate } = await work(page);
  await visit(page, "Explore");
  await openWav(page, 40_000, (j) => 0.5 * Math.sin(j / 9));
  await expect.poll(() => page.evaluate(() => indexedDB.databases())).toHaveLength(1);
  await expect.poll(count).toBe(1);
  await count(true);
  await page.evaluate(() => dispatchEvent(new Event("focus")));
  await expect.poll(count).toBe(1);
  await page.reload();
  await expect(name(page)).toHaveText("take.wav");

  await count(true);
  await page.reload();
  await expect(status(page)).toContainText("take.wav could not be brought back");
  await choose(page, "arch");
  expect((await work(page)).plate).toBe(plate);
});

test("an embed has Undo, which stops at its link, and spares the tab's work", async ({ page }) => {
  await EDITS.file(page, 1);
  await page.goto("about:blank");
  await page.goto(link("Set work", "explore?embed=samples&"));
  await expect(button(page, "Undo")).toBeHidden();
  await plot(page, "Samples").press("ArrowUp");
  await expect(name(page)).toHaveText("Set work, edited");
  await button(page, "Undo").click();
  await expect(name(page)).toHaveText("Set work");
  await expect(button(page, "Undo")).toBeDisabled();
  await page.goto(`${PAGE}#explore`);
  await expect(name(page)).toHaveText("1.csv");
});

test("Undo says what it took back, unless that is in sight", async ({ page }) => {
  await EDITS.bars(page);
  await button(page, "Undo").click();
  await expect(button(page, "Redo")).toBeEnabled();
  await expect(status(page)).toBeEmpty();
  await page.goto(`${PAGE}#learn/sampling`);
  await panel(page, "sampling").waitFor();
  await button(page, "Redo").click();
  await expect(status(page)).toHaveText("Redid a change in Learn.");
});

test("on a phone Undo is in sight in every view, however far it is scrolled", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await choose(page, "arch");
  for (const view of VIEWS) {
    await visit(page, view);
    for (const top of [0, 1e5]) {
      await page.evaluate((top) => scrollTo(0, top), top);
      await expect(button(page, "Undo")).toBeInViewport({ ratio: 1 });
    }
  }
});

async function preview(page) {
  await button(page, "Your data").click();
  await button(page, "Columns and sample rate").click();
  return page.getByRole("dialog");
}

test("Undo takes back a choice of column or rate, in the preview and the notice too", async ({
  page,
}) => {
  await openCsv(page, "lab.csv", TABLE);
  const dialog = await preview(page);
  await button(page, "Signal : amps").click();
  await expect(dialog).toContainText("of “amps”");
  await button(page, "Done").click();
  await expect(status(page)).toContainText("amps");
  await button(page, "Undo").click();
  await expect(status(page)).not.toContainText("amps");
  expect(await exportedSamples(page)).toEqual([3, 1, 4, 1, 5, 9, 2, 6]);

  await expect(await preview(page)).toContainText("of “volts”");
  await enter(page, "Sample rate (Hz)", 100);
  await page.keyboard.press("Control+z");
  await expect(field(page, "Sample rate (Hz)")).toHaveValue("2");
  await button(page, "Signal : amps").click();
  await expect(dialog).toContainText("of “amps”");
  await expect(field(page, "Sample rate (Hz)")).toHaveValue("2");
});

test("the preview follows the file through a second file, an edit and a reload", async ({
  page,
}) => {
  await openCsv(page, "lab.csv", TABLE);
  await openCsv(page, "other.csv", "ohms\n1\n2\n4\n2");
  await button(page, "Undo").click();
  await plot(page, "Samples").press("ArrowUp");
  const dialog = await preview(page);
  await expect(dialog).toContainText("changed since this file was read");
  await expect(dialog.getByRole("table")).toContainText("amps");
  await page.reload();
  await expect(await preview(page)).toContainText("keeps the samples but not their file");
});

test("a message goes when it is no longer true", async ({ page }) => {
  await openCsv(page, "lab.csv", TABLE);
  await button(page, "Your data").click();
  await button(page, "Use a formula").click();
  await button(page, "Make samples").click();
  await expect(status(page)).toBeEmpty();
  await openSettings(page);
  await field(page, "Select range").check();
  await enter(page, "Length", 9999);
  await expect(page.getByRole("alert")).toContainText("Length must be");
  await enter(page, "Length", 9);
  await expect(page.getByRole("alert")).toBeEmpty();
  await enter(page, "Length", 9999);
  await visit(page, "Images");
  await expect(page.getByRole("alert")).toBeEmpty();
});

test("Count keeps the rate typed for a formula, and says what resampling does to one", async ({
  page,
}) => {
  await button(page, "Your data").click();
  await button(page, "Use a formula").click();
  await button(page, "Make samples").click();
  await preview(page);
  await enter(page, "Sample rate (Hz)", 1000);
  await button(page, "Done").click();
  for (const count of [1000, 2000]) await enter(page, "Count", count);
  await expect(status(page)).toContainText("The sample rate stays 1000 Hz");
  await preview(page);
  await expect(field(page, "Sample rate (Hz)")).toHaveValue("1000");
  await button(page, "Done").click();

  await openCsv(page, "lab.csv", TABLE);
  await enter(page, "Count", 15);
  await expect(status(page)).toContainText("The sample rate was 2 Hz, and is now 4 Hz.");
});

test("Spectrum's filter outlasts a look at the example, and comes back with its file", async ({
  page,
}) => {
  await EDITS.file(page, 1);
  await EDITS.filter(page);
  await field(page, "Recording").selectOption("example");
  await expect(field(page, "Off")).toBeChecked();
  await page.reload();
  await field(page, "Recording").selectOption("samples");
  await expect(field(page, "Keep")).toBeChecked();
  await EDITS.file(page, 2);
  await expect(field(page, "Off")).toBeChecked();
  await button(page, "Undo").click();
  await expect(field(page, "Keep")).toBeChecked();
});

for (const seed of [2, 31]) {
  test(`random actions lose no work, with seed ${seed}`, async ({ page }) => {
    test.slow();
    let random = seed;
    const pick = (choices) => {
      random = (random * 48_271 + 11) % 0x7fffffff;
      return choices[(random >> 8) % choices.length];
    };
    // What the work must be after each step, and which of those it is at.
    let [states, at] = [[await work(page)], 0];
    const links = new Set();
    const canGo = (way) => page.evaluate((way) => navigation[way], way);
    const OTHERS = {
      async undo() {
        if (at > 0) await button(page, "Undo").click();
        else await expect(button(page, "Undo")).toBeDisabled();
        at = Math.max(at - 1, 0);
      },
      async redo() {
        await page.keyboard.press("Control+Shift+Z");
        at = Math.min(at + 1, states.length - 1);
      },
      back: async () => (await canGo("canGoBack")) && page.goBack(),
      forward: async () => (await canGo("canGoForward")) && page.goForward(),
      visit: () => visit(page, pick(VIEWS)),
      async reload() {
        await page.reload();
        // Of the history, only the work that the last link replaced outlasts it.
        const link = states.findLastIndex((state, i) => i <= at && links.has(state));
        const hasWayBack = (await stored(page)).replaced !== undefined;
        states = hasWayBack ? [states[link - 1], states[at]] : [states[at]];
        at = states.length - 1;
        links.clear();
        if (hasWayBack) links.add(states[1]);
      },
    };
    const often = ["undo", "undo", "undo", "redo", "redo", "back", "back", "back", "forward"];
    const actions = [...Object.keys(EDITS), ...Object.keys(OTHERS), ...often, "link"];
    const done = [];
    for (let n = 0; n < 50; n++) {
      const action = pick(actions);
      done.push(action);
      await (EDITS[action] ?? OTHERS[action])(page, n);
      await arrived(page);
      const present = await work(page);
      if (action in EDITS) {
        // A chapter may hand over the very samples that are open.
        if (action !== "chapter") expect(present, done.join()).not.toEqual(states[at]);
        states = [...states.slice(0, ++at), present];
        if (action === "link" || action === "saved") links.add(present);
      } else expect(present, done.join()).toEqual(states[at]);
    }
    while (at > 0) {
      await OTHERS.undo();
      expect(await work(page), done.join()).toEqual(states[at]);
    }
  });
}
