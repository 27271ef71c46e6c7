/** The results as Markdown tables. */
import type { EngineResults, Starter } from "./measure.ts";
import type { PageTiming } from "./page.ts";
import type { FirstCalls } from "./suite/first-call.ts";
import type { Figure, RowResult } from "./suite/index.ts";
import { median } from "./suite/race.ts";
import { CLASSES, classOf } from "./suite/sweep.ts";
import { labelOf } from "./suite/work.ts";

export function table(header: string[], rows: string[][]): string {
  if (rows.length === 0) return "";
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |\n`)
    .join("");
}

const count = (value: number) => Math.round(value).toLocaleString("en");

export function ratios(row: RowResult): Figure[] {
  return row.times.map(({ work, ours, theirs }) => ({ work, value: theirs / ours }));
}

export function geometricMean(figures: { value: number }[]): number {
  return Math.exp(figures.reduce((sum, { value }) => sum + Math.log(value), 0) / figures.length);
}

export function lowest<T extends { value: number }>(figures: T[]): T {
  return figures.reduce((a, b) => (a.value <= b.value ? a : b));
}

const highest = (figures: Figure[]) => figures.reduce((a, b) => (a.value >= b.value ? a : b));

/** The peer's time over ours, for each row: the mean, and the worst size. */
export function peersTable(engines: EngineResults[]): string {
  const rows = engines[0].rows.map(({ title, peer }, i) => [
    title,
    peer,
    ...engines.map(({ rows }) => {
      const figures = ratios(rows[i]);
      const { value, work } = lowest(figures);
      const worst = `${value.toFixed(2)} at ${work.sum} ${count(work.n)}`;
      return `**${geometricMean(figures).toFixed(2)}** (${worst})`;
    }),
  ]);
  return table(["Work", "Peer", ...engines.map(({ engine }) => engine)], rows);
}

/** PFFFT's time over ours, with our milliseconds. */
export function firstCallsTable(engines: EngineResults[]): string {
  if (engines[0].firstCalls === undefined) return "";
  const row = (title: string, starter: Starter, call: keyof FirstCalls) => [
    title,
    ...engines.map(({ firstCalls }) => {
      if (firstCalls === undefined) return "";
      const ours = firstCalls[starter][call];
      return `${(firstCalls.peer[call] / ours).toFixed(2)} (${ours.toFixed(1)} ms)`;
    }),
  ];
  return table(
    ["Work", ...engines.map(({ engine }) => engine)],
    [
      row("Import to first `rfft` of 1,024, in a bundle of `rfft` alone", "bundled", "start"),
      row("The same with the whole entry", "whole", "start"),
      row("Then the first `rfft` of 2^20, with its plan", "whole", "large"),
    ],
  );
}

/** The peer's time over ours for each signal function, in its worst case. */
export function signalTable(engines: EngineResults[]): string {
  const rows = engines[0].signal.map(({ title, peer }, i) => [
    title,
    peer,
    ...engines.map(({ signal }) => {
      const { label, ours, theirs } = signal[i].times.reduce((a, b) =>
        a.theirs / a.ours <= b.theirs / b.ours ? a : b,
      );
      const note = label === "" ? `${(ours / 1e6).toFixed(1)} ms` : label;
      return `${(theirs / ours).toFixed(2)} (${note})`;
    }),
  ]);
  return table(["Work", "Peer", ...engines.map(({ engine }) => engine)], rows);
}

/** The worst case of each figure against itself. The page is measured in Chromium alone. */
export function limitsTable(engines: EngineResults[], page: PageTiming | undefined): string {
  const rows = engines[0].limits.map(({ title, higherIsBetter }, i) => [
    title,
    higherIsBetter ? "higher" : "lower",
    ...engines.map(({ limits }) => {
      if (limits[i].figures.length === 0) return "";
      const worst = (higherIsBetter ? lowest : highest)(limits[i].figures);
      return worst.value === 0 ? "0" : `${worst.value.toFixed(2)} (${labelOf(worst.work)})`;
    }),
  ]);
  const frames = page ? { "by the clock": page.p95Ms, "of processor time": page.cpuP95Ms } : {};
  for (const [measure, ms] of Object.entries(frames)) {
    const title = `Drawing on 4,096 samples: script ms a frame ${measure}, 95th percentile`;
    rows.push([title, "lower", ...engines.map((_, i) => (i === 0 ? ms.toFixed(1) : ""))]);
  }
  return table(["Figure", "Better", ...engines.map(({ engine }) => engine)], rows);
}

/** For each class of length from 64 up: the median time per n·log n, and the slowest lengths. */
export function sweepTable({ sweep }: EngineResults): string {
  if (sweep.length === 0) return "";
  const rows = CLASSES.map(({ title }, i) => {
    const figures = sweep
      .filter(({ work }) => work.n >= 64 && classOf(work.n) === i)
      .sort((a, b) => b.value - a.value);
    const slowest = figures
      .slice(0, 4)
      .map(({ work, value }) => `${value.toFixed(1)} (${count(work.n)})`);
    return [title, median(figures.map(({ value }) => value)).toFixed(1), slowest.join(", ")];
  });
  return table(["Lengths from 64 to 4,096 with", "Median", "Slowest"], rows);
}

/** Errors in machine epsilons, as f32 / f64. */
export function accuracyTable({ accuracy }: EngineResults): string {
  const sizes = [...new Set(accuracy.map(({ work }) => work.n))];
  const sums = [...new Set(accuracy.map(({ work }) => work.sum))];
  const cell = (sum: string, n: number) =>
    accuracy
      .filter(({ work }) => work.sum === sum && work.n === n)
      .map(({ value }) => value.toFixed(1))
      .join(" / ");
  const rows = sums.map((sum) => [sum, ...sizes.map((n) => cell(sum, n))]);
  return table(["f32 / f64", ...sizes.map((n) => `n = ${count(n)}`)], rows);
}

/** Every single figure, for tuning. */
export function details({ engine, rows, signal, limits, sweep }: EngineResults): string {
  const lines = (title: string, figures: Figure[], note: (i: number) => string) => {
    const cells = figures.map(({ work, value }, i) => {
      const first = i === 0 || work.n <= figures[i - 1].work.n;
      return `${first ? `\n  ${work.sum} ${work.precision}` : ""}  ${work.n}: ${value.toFixed(2)}${note(i)}`;
    });
    return `${engine}: ${title}${cells.join("")}\n`;
  };
  return [
    ...rows.map((row) =>
      lines(
        `${row.title} against ${row.peer} (our ns)`,
        ratios(row),
        (i) => ` (${Math.round(row.times[i].ours)})`,
      ),
    ),
    ...signal.map(({ title, peer, times }) => {
      const cells = times.map(
        ({ label, ours, theirs }) =>
          `  ${label} ${(theirs / ours).toFixed(2)} (${Math.round(ours)})\n`,
      );
      return `${engine}: ${title} against ${peer} (our ns)\n${cells.join("")}`;
    }),
    ...limits.map(({ title, figures }) => lines(title, figures, () => "")),
    sweep.length > 0 ? lines("sweep", sweep, () => "") : "",
  ].join("");
}
