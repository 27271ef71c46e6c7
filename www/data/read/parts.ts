/** Chooses among the files of an archive, or the variables of a file, and offers the others. */
import type { Reading } from "./reading.ts";
import { counted, quote, shorten } from "./words.ts";

export interface Part {
  name: string;
  /** Shown after the name. */
  detail?: string;
  /** How much it holds, or 0 if it is unlikely to hold the signal. */
  size: number;
  /** Its name says that it is the signal. */
  isNamed?: boolean;
}

/** Gives the index of the part that the user chose, or of the first that is not small. */
export function choosePart(kind: "file" | "variable", parts: Part[], reading: Reading): number {
  const largest = parts.reduce((most, { size }) => Math.max(most, size), 0);
  const likely = parts.filter(({ size }) => 100 * size >= largest);
  const chosen = parts[reading.choices[kind] ?? -1];
  const [guess] = parts.filter(({ size }) => 10 * size >= largest);
  const part = chosen ?? likely.find(({ isNamed }) => isNamed) ?? guess;
  const index = parts.indexOf(part);
  reading.used[kind] = index;
  reading.options[kind] = parts.map(({ name, detail }, value) => ({
    value,
    label: shorten(name, 80) + (detail ? ` (${detail})` : ""),
  }));
  const among = parts.length > 1 ? `, one of ${counted(parts.length, kind)}` : "";
  reading.notes.push(`Read ${quote(part.name)}${among}.`);
  if (!chosen && !part.isNamed && likely.length > 1) {
    reading.doubts.push(`${likely.length} ${kind}s could hold the signal.`);
  }
  return index;
}
