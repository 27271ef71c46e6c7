/** How each task went. It stays in this browser, for all its tabs, and never goes into a link. */
import { signal } from "@preact/signals";
import { isRecord } from "../../../state/fields.ts";

const STORAGE_KEY = "halfwave.learned";

/** `wrong` counts the wrong answers before the task was first done. */
export type Progress = Record<string, { done: boolean; wrong: number } | undefined>;

function stored(): Progress {
  try {
    const tasks: unknown = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "{}");
    return isRecord(tasks) ? (tasks as Progress) : {};
  } catch {
    return {};
  }
}

export const progress = signal(stored());

addEventListener("storage", ({ key }) => {
  if (key === STORAGE_KEY || key === null) progress.value = stored();
});

export function setProgress(tasks: Progress): void {
  progress.value = tasks;
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(tasks));
  } catch {
    // Without storage the ticks last until the page is reloaded.
  }
}

export const isDone = (task: string): boolean => progress.value[task]?.done === true;

export function record(task: string, done: boolean): void {
  if (isDone(task)) return;
  const wrong = (progress.value[task]?.wrong ?? 0) + (done ? 0 : 1);
  setProgress({ ...progress.value, [task]: { done, wrong } });
}
