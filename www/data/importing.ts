/** The state of an import: what is being read, what was chosen, and what the user is told. */
import { computed, signal } from "@preact/signals";
import { counted, formatCount } from "../common/format.ts";
import {
  clearMessages,
  type Message,
  type MessageAction,
  reason,
  showBriefly,
  showError,
  showNotice,
} from "../common/messages.ts";
import { MAX_ANALYSED } from "../state/dataset.ts";
import { type Dataset, dataset, openDataset, origin, relabelDataset } from "../state/samples.ts";
import { isWorkFile, openWork } from "../state/work.ts";
import { describeImport } from "./account.ts";
import { readInBackground } from "./read/background.ts";
import { type Choices, NO_AXIS, type Reading, type Remedy } from "./read/reading.ts";
import { shorten } from "./read/words.ts";

export type AxisSettings = Partial<Pick<Dataset, "interval" | "axisUnit" | "axisName">>;

/** A file or a paste, kept so that it can be read again with other choices. */
export interface Source {
  name: string;
  file: Blob;
  choices: Choices;
  /** What the user set by hand. It outlasts a change of signal. */
  axis?: AxisSettings;
  reading?: Reading;
  /** What stopped the last reading. */
  problem?: Message;
}

/** A reading that failed. It is no part of the work, which it left as it was. */
const failure = signal<Source | undefined>(undefined);
const opened = computed(() => origin.value as Source | undefined);
/** What the preview shows: the reading that failed, or else the one that gave the samples. */
export const source = computed(() => failure.value ?? opened.value);
export const job = signal<{ name: string; progress: number } | undefined>(undefined);
export const dialog = signal<"paste" | "formula" | "preview" | undefined>(undefined);

let running: AbortController | undefined;
/** Whether the file was read again in the preview, since the last notice. */
let isUnannounced = false;

/** The samples that readings gave, which an edit replaces. */
const asRead = new WeakSet<Float64Array>();

/** Why the preview differs from the samples, or has no file to show. */
export const sourceNote = computed(() => {
  const { values, preset, formula } = dataset.value;
  if (failure.value || asRead.has(values) || (preset ?? formula) !== undefined) return "";
  return opened.value
    ? "The samples have been changed since this file was read. A new choice of columns reads it again, without those changes."
    : "There are no columns to choose, since a reload, a link or saved work keeps the samples but not their file. If they came from one, open it again.";
});

/** Goes back from a reading that failed to the one that gave the samples. */
export function forgetProblem(): void {
  failure.value = undefined;
}

// As after Undo in the preview.
opened.subscribe(forgetProblem);

export function showDialog(name: typeof dialog.value): void {
  if (name) clearMessages();
  dialog.value = name;
}

function stopReading(): void {
  running?.abort();
  job.value = undefined;
}

export function cancelImport(): void {
  stopReading();
  showBriefly("Cancelled. Your samples are as they were.");
}

const previewAction = (label: string): MessageAction => ({
  label,
  run: () => showDialog("preview"),
});

function report(failed: Source, cause: string, remedies: MessageAction[] = []): void {
  const text = `${failed.name} was not opened. ${cause}`;
  const { preview, used = {} } = failed.reading ?? {};
  const hasPreview = preview !== undefined || Object.keys(used).length > 0;
  failure.value = { ...failed, problem: { text, actions: remedies } };
  // An open dialog shows the problem itself, since it covers the page's messages.
  if (dialog.peek() === "preview") return;
  scrollTo(0, 0);
  showError(text, hasPreview ? [...remedies, previewAction("Preview")] : remedies);
  // A question about columns that were only guessed is best asked beside them.
  if (remedies.length > 0 && failed.reading?.doubts.length) showDialog("preview");
}

/** Buttons that read the source again, each with its further choices. */
export function actionsFor(from: Source, remedies: Remedy[]): MessageAction[] {
  return remedies.map(({ label, choices }) => ({
    label,
    run: () => read({ ...from, choices: { ...from.choices, ...choices } }),
  }));
}

/** Tells what was opened, and everything that was skipped or inferred. */
function announce(): void {
  isUnannounced = false;
  const current = opened.peek();
  if (current?.reading === undefined) return;
  const { name, reading } = current;
  const summary = `Opened ${name}: ${describeImport(reading, dataset.peek())}`;
  const { length } = dataset.peek().values;
  const limit =
    length > MAX_ANALYSED
      ? `The first ${formatCount(MAX_ANALYSED)} were selected for analysis, not the whole ${counted(length, "sample")}.`
      : "";
  const details = [...reading.doubts, ...reading.notes, limit].join(" ");
  // The messages stand above the view, as does the plot of the new samples.
  scrollTo(0, 0);
  showNotice(`${summary}\n${details}`.trim(), [
    ...actionsFor(current, reading.offers),
    previewAction("Change"),
  ]);
}

export function closePreview(): void {
  forgetProblem();
  showDialog(undefined);
  if (isUnannounced) announce();
}

async function read(attempt: Source): Promise<void> {
  running?.abort();
  running = new AbortController();
  const { signal } = running;
  const { name, file, choices } = attempt;
  clearMessages();
  job.value = { name, progress: 0 };
  const advance = (progress: number) => {
    // Some files take a second pass, and the bar should not run backwards.
    if (progress > (job.peek()?.progress ?? 1)) job.value = { name, progress };
  };
  try {
    const outcome = await readInBackground(file, choices, signal, advance);
    if (signal.aborted) return;
    const { reading } = outcome;
    const result = { ...attempt, reading, problem: undefined };
    if (outcome.kind === "problem") {
      report(result, outcome.message, actionsFor(result, outcome.remedies));
    } else {
      const action = file === opened.peek()?.file ? `reading ${name} another way` : undefined;
      asRead.add(outcome.samples.values);
      openDataset({ name, ...outcome.samples, ...attempt.axis }, result, action);
      isUnannounced = true;
      if (dialog.peek() === "preview") return;
      announce();
      if (reading.doubts.length > 0) dialog.value = "preview";
    }
  } catch (thrown) {
    if (!signal.aborted) report(attempt, reason(thrown));
  } finally {
    if (!signal.aborted) stopReading();
  }
}

export async function openFile(file: File): Promise<void> {
  showDialog(undefined);
  stopReading();
  if (await isWorkFile(file)) await openWork(file);
  else await read({ name: shorten(file.name, 120), file, choices: {} });
}

export function openText(text: string): void {
  showDialog(undefined);
  void read({ name: "Pasted data", file: new Blob([text]), choices: {} });
}

/** Reads the source again. Column numbers mean nothing once the table is cut up another way. */
export function choose(change: Choices): void {
  const current = source.peek();
  if (current === undefined) return;
  const { file, sheet, variable, encoding, separator, decimalMark, dateOrder } = current.choices;
  const recuts = ["file", "sheet", "variable", "separator", "layout"].some((key) => key in change);
  const common = { file, sheet, variable, encoding, separator, decimalMark, dateOrder };
  const kept = "file" in change ? {} : recuts ? common : current.choices;
  const choices: Choices = { ...kept, ...change };
  // A repair was agreed to for one column's faults, and does not carry over to another's.
  if ("signal" in change || "axis" in change)
    choices.gaps = choices.emptyRows = choices.codes = undefined;
  if ("axis" in change) choices.spacing = choices.order = undefined;
  // A column plays one part, so it gives up the one it had.
  if (choices.axis !== NO_AXIS && choices.axis === choices.signal) {
    choices["axis" in change ? "signal" : "axis"] = undefined;
  }
  void read({ ...current, choices, axis: recuts || "axis" in change ? undefined : current.axis });
}

/** Throws an Error that says why, if the axis cannot be used. */
export function setAxis(settings: AxisSettings): void {
  relabelDataset(settings);
  const current = opened.peek();
  const changed = current && { ...current, axis: { ...current.axis, ...settings } };
  origin.value = changed;
}
