/** Saving the whole state to a file, and adopting state that comes from outside. */
import { signal } from "@preact/signals";
import { download, fileStem } from "../common/download.ts";
import { step, watch } from "../common/history.ts";
import { reason, showBriefly, showError } from "../common/messages.ts";
import { formatPlace, route } from "../common/route.ts";
import { EXTENSION, pack, unpack } from "./packing.ts";
import { hasWork, prepareRestore, type Snapshot, snapshot } from "./registry.ts";
import { dataset, origin } from "./samples.ts";

/** The samples of the largest file that the page opens, 20 minutes of stereo and its mean, with room to spare. */
const MOST_FILE_BYTES = 950e6;

export interface Replaced {
  /** What took its place. */
  name: string;
  state: Snapshot;
}

/** The work that a link or saved file last replaced. Undo can reach it even after a reload. */
export const replaced = signal<Replaced | undefined>(undefined);
watch(replaced);

export function saveWork(): void {
  download(fileStem(dataset.peek().name) + EXTENSION, pack(formatPlace(route.peek()), snapshot()));
}

/** Checks the state, then adopts it as a step that Undo takes back. Throws if it is unfit. */
export function adoptWork(state: unknown, name: string): void {
  let restore: () => void;
  try {
    restore = prepareRestore(state);
  } catch (thrown) {
    throw new Error(`it is damaged (${reason(thrown)})`);
  }
  step(`opening ${name}`, () => {
    replaced.value = hasWork() ? { name, state: snapshot() } : undefined;
    origin.value = undefined;
    restore();
  });
  showBriefly(`Opened ${name}.${replaced.peek() ? " Undo brings back your earlier work." : ""}`);
}

/** Whether a file is saved work, by its name or its first bytes. */
export async function isWorkFile(file: File): Promise<boolean> {
  if (file.name.toLowerCase().endsWith(EXTENSION)) return true;
  return /^halfwave \d+\n\{/.test(
    await file
      .slice(0, 20)
      .text()
      .catch(() => ""),
  );
}

/** Opens a file that `saveWork` made. A failure is reported and changes nothing. */
export async function openWork(file: File): Promise<void> {
  try {
    if (file.size > MOST_FILE_BYTES)
      throw new Error(`it is larger than ${MOST_FILE_BYTES / 1e6} MB`);
    const { view, state } = await unpack(file);
    adoptWork(state, `the work saved in ${file.name}`);
    if (route.peek().embed === undefined && view !== formatPlace(route.peek()))
      location.hash = view.split("/").map(encodeURIComponent).join("/");
  } catch (thrown) {
    showError(`${file.name} could not be opened: ${reason(thrown)}. Your work is unchanged.`);
  }
}
