/** The state of an import: what is being read, what was chosen, and what the user is told. */
import { signal } from "@preact/signals";
import { counted } from "../common/format.ts";
import {
  clearMessages,
  type Message,
  type MessageAction,
  reason,
  showBriefly,
  showError,
  showNotice,
} from "../common/messages.ts";
import { type Dataset, dataset, openDataset, rangeNote, relabelDataset } from "../state/samples.ts";
import { isWorkFile, openWork } from "../state/work.ts";
import { readInBackground } from "./read/background.ts";
import { type Choices, NO_AXIS, type Reading, type Remedy } from "./read/reading.ts";
import { quantity, quote, shorten } from "./read/words.ts";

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

export const source = signal<Source | undefined>(undefined);
export const job = signal<{ name: string; progress: number } | undefined>(undefined);
export const dialog = signal<"paste" | "formula" | "settings" | undefined>(undefined);

let running: AbortController | undefined;
let lastOpened: Source | undefined;

function adopt(opened: Source): void {
  source.value = lastOpened = opened;
}

/** Goes back from a reading that failed to the last one that worked. */
export function forgetProblem(): void {
  source.value = lastOpened;
}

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

/** What was chosen, in a sentence. */
export function describeImport({ used, options }: Reading, data: Dataset): string {
  const count = counted(data.values.length, "sample");
  if (data.isAudio) {
    const channel = (options.signal?.length ?? 0) > 1 ? ` (${data.valueName.toLowerCase()})` : "";
    return `${count}${channel} at ${(1 / data.interval).toLocaleString("en", { maximumSignificantDigits: 7 })} Hz.`;
  }
  const label = (role: "axis" | "signal") => {
    const name = options[role]?.find((option) => option.value === used[role])?.label ?? "";
    return /^column \d+$/.test(name) ? name : quote(name);
  };
  const what = options.axis || label("signal") !== "column 1" ? ` of ${label("signal")}` : "";
  if (used.axis === NO_AXIS) return `${count}${what}.`;
  const steps = quantity(data.interval, data.axisUnit);
  return `${count}${what}, with ${label("axis")} as the axis, in steps of ${steps}.`;
}

const settingsAction = (label: string): MessageAction => ({
  label,
  run: () => showDialog("settings"),
});

function report(failed: Source, cause: string, remedies: MessageAction[] = []): void {
  const text = `${failed.name} was not opened. ${cause}`;
  const hasSettings = Object.keys(failed.reading?.used ?? {}).length > 0;
  source.value = { ...failed, problem: { text, actions: remedies } };
  // An open dialog shows the problem itself, since it covers the page's messages.
  if (dialog.peek() === "settings") return;
  showError(text, hasSettings ? [...remedies, settingsAction("Settings")] : remedies);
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
    const outcome = await readInBackground({ file, choices }, signal, advance);
    if (signal.aborted) return;
    const { reading } = outcome;
    const result = { ...attempt, reading, problem: undefined };
    const action = ({ label, choices: more }: Remedy) => ({
      label,
      run: () => read({ ...result, choices: { ...choices, ...more } }),
    });
    if (outcome.kind === "problem") {
      report(result, outcome.message, outcome.remedies.map(action));
    } else {
      openDataset({ name, ...outcome.samples, ...attempt.axis });
      adopt(result);
      if (dialog.peek() === "settings") return;
      const summary = `Opened ${name}: ${describeImport(reading, dataset.peek())}`;
      const lines = [summary, ...reading.notes, rangeNote.peek() ?? ""];
      showNotice(lines.join("\n").trim(), [
        ...reading.offers.map(action),
        settingsAction("Change"),
      ]);
    }
  } catch (thrown) {
    if (!signal.aborted) report(attempt, reason(thrown));
  } finally {
    if (!signal.aborted) job.value = undefined;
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
  const { sheet, separator, decimalMark, dateOrder } = current.choices;
  const recuts = "sheet" in change || "separator" in change || "layout" in change;
  const kept = recuts ? { sheet, separator, decimalMark, dateOrder } : current.choices;
  // A repair was agreed to for one column's faults, and does not carry over to another's.
  const repairs =
    "signal" in change || "axis" in change ? { gaps: undefined, emptyRows: undefined } : {};
  const choices = { ...kept, ...repairs, ...change };
  if ("axis" in change) choices.spacing = undefined;
  void read({ ...current, choices, axis: recuts || "axis" in change ? undefined : current.axis });
}

/** Throws an Error that says why, if the axis cannot be used. */
export function setAxis(settings: AxisSettings): void {
  relabelDataset(settings);
  const current = source.peek();
  if (current?.name === dataset.peek().name) {
    adopt({ ...current, axis: { ...current.axis, ...settings } });
  }
}
