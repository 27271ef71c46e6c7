/** The page's script time for each frame while a stroke is drawn on 4,096 samples. */
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "@playwright/test";
import { launchOptions } from "../scripts/setup/browser.ts";

export interface PageTiming {
  frames: number;
  medianMs: number;
  p95Ms: number;
  /** By the thread's own clock. Far below `p95Ms`, it shows that the machine was busy. */
  cpuP95Ms: number;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds. */
  ts: number;
  dur?: number;
  /** The part of `dur` for which the thread was running. */
  tdur?: number;
  args: { data?: { type?: string } };
}

const SAMPLES = 4096;
const MOVES = 400;
/** A little more often than frames come, so that every frame has a move to answer. */
const MOVE_INTERVAL_MS = 14;
/** The trace events under which a page's script runs, with any garbage collection that it causes. */
const SCRIPT = [
  "EventDispatch",
  "FireAnimationFrame",
  "TimerFire",
  "FunctionCall",
  "RunMicrotasks",
];

async function drawStroke(page: Page): Promise<void> {
  const box = await page.getByRole("application", { name: "Samples", exact: true }).boundingBox();
  if (box === null) throw new Error("the plot of the samples is not on the page");
  // Playwright's own mouse would take a third of a core from the page being measured.
  const session = await page.context().newCDPSession(page);
  const send = (type: "mousePressed" | "mouseMoved" | "mouseReleased", move: number) =>
    session.send("Input.dispatchMouseEvent", {
      type,
      button: "left",
      buttons: type === "mouseReleased" ? 0 : 1,
      x: box.x + box.width * (0.1 + (0.85 * move) / MOVES),
      y: box.y + box.height * (0.4 + 0.3 * Math.sin(move / 12)),
    });
  await send("mousePressed", 0);
  const moves: Promise<unknown>[] = [];
  for (let move = 1; move <= MOVES; move++) {
    moves.push(send("mouseMoved", move));
    await setTimeout(MOVE_INTERVAL_MS);
  }
  await Promise.all(moves);
  await send("mouseReleased", MOVES);
  if (!(await page.getByText("Ramp, edited", { exact: true }).isVisible()))
    throw new Error("the stroke drew nothing");
}

/** The milliseconds of script in each frame from the press to the release. Painting ends a frame. */
function scriptTimes(trace: TraceEvent[], clock: "dur" | "tdur"): number[] {
  const [press, release] = ["pointerdown", "pointerup"].map((type) =>
    trace.find(({ args }) => args?.data?.type === type),
  );
  if (!press || !release) throw new Error("the trace holds no stroke");
  const events = trace
    .filter(
      ({ pid, tid, ts }) =>
        pid === press.pid && tid === press.tid && ts >= press.ts && ts < release.ts,
    )
    .sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));
  const times: number[] = [];
  let spent = 0;
  let countedTo = 0;
  for (const event of events) {
    const { name, ts, dur = 0 } = event;
    if (name === "PrePaint") {
      times.push(spent / 1000);
      spent = 0;
    } else if (SCRIPT.includes(name) && ts >= countedTo) {
      // These events nest, and no time is counted twice.
      spent += event[clock] ?? dur;
      countedTo = ts + dur;
    }
  }
  if (times.length === 0) throw new Error("the trace holds no frames");
  return times;
}

function percentile(times: number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1];
}

/** Draws with a real pointer on a freshly opened site/index.html, and reads the browser's trace. */
export async function measurePage(): Promise<PageTiming> {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(pathToFileURL("site/index.html").href);
    await page.getByLabel("Count", { exact: true }).fill(String(SAMPLES));
    await page.keyboard.press("Enter");
    await browser.startTracing(page, {
      categories: ["devtools.timeline", "v8.execute"],
    });
    await drawStroke(page);
    const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
    const times = scriptTimes(traceEvents, "dur");
    return {
      frames: times.length,
      medianMs: percentile(times, 0.5),
      p95Ms: percentile(times, 0.95),
      cpuP95Ms: percentile(scriptTimes(traceEvents, "tdur"), 0.95),
    };
  } finally {
    await browser.close();
  }
}
