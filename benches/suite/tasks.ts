/** Halfwave's side of every row. A comparison of two builds bundles this once with each. */
import { fromPlainArray, throughFunction, throughPlan } from "./halfwave.ts";
import { LIMITS } from "./limits.ts";
import type { Pffft } from "./peers.ts";
import { type Repeater, repeaterOf } from "./race.ts";
import { chosenRows, works } from "./rows.ts";
import { SIGNAL_ROWS } from "./signal.ts";
import { type Contender, inputFor, labelOf, type Work } from "./work.ts";

export interface Task {
  label: string;
  /** As for `takeTurns`. */
  code: string;
  start(): Repeater & { dispose?(): void };
}

export interface TaskRow {
  title: string;
  tasks: Task[];
}

function row(title: string, contender: Contender, works: Work[]): TaskRow {
  const tasks = works.map((work) => ({
    label: labelOf(work),
    code: work.sum + work.precision,
    start: () => contender(work, inputFor(work)),
  }));
  return { title, tasks };
}

/** The rows whose title matches the pattern `only`, each once, however many peers it has. */
export default function taskRows(pffft: Pffft, only: string): TaskRow[] {
  const rows = [
    ...chosenRows("").map(({ title, works }) => row(title, throughPlan, works)),
    ...LIMITS.flatMap(({ subject, works }) => (subject ? row(subject, throughPlan, works) : [])),
    row("`rfft(x, { out })`, f32", throughFunction, works(["rfft"], "f32")),
    row("`rfft` of a plain array", fromPlainArray, works(["rfft"], "f64")),
    ...SIGNAL_ROWS.map(({ title, contests }) => ({
      title,
      tasks: contests(pffft).map(({ label, ours }) => ({
        label,
        code: title,
        start: () => repeaterOf(ours),
      })),
    })),
  ];
  const distinct = new Map(rows.map((row) => [row.title, row]));
  return [...distinct.values()].filter(({ title }) => new RegExp(only, "i").test(title));
}
