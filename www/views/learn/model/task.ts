/** What a scene asks of the reader: a prediction to type, or a goal to reach in the figure. */
import { parseNumber } from "../../../common/format.ts";

/** One number of a prediction. */
interface Blank {
  label: string;
  answer: number;
  /** An answer in "°" may be out by whole turns. */
  unit?: string;
  /** Tempting wrong answers, each with why it is wrong. */
  slips?: Record<string, string>;
  /** For any other wrong answer. */
  hint: string;
}

interface Asked {
  ask: string;
  /** What there is to learn from having done it. */
  moral: string;
}

/** It is about a case that the figure does not show, so no handling can give it away or block it. */
export interface Prediction extends Asked {
  blanks: Blank[];
  /** Sets the figure to that case, once it has been predicted. */
  show?(): void;
}

export interface Goal extends Asked {
  /** What is still missing from the figure as it now stands, or false if nothing is. */
  missing: string | false;
}

export type Task = Prediction | Goal;

/** Why what was typed is not the answer, and whether it was an attempt at one. Nothing if it is. */
export function judge({ label, answer, unit = "", slips = {}, hint }: Blank, typed: string) {
  let text = typed.trim();
  if (text === "") return { why: `Still missing: a number for “${label}”.`, counts: false };
  if (unit && text.toLowerCase().endsWith(unit.toLowerCase())) text = text.slice(0, -unit.length);
  // The lessons mark thousands with a comma, so the reader may too.
  const guess = parseNumber(text.replace(/^([1-9]\d{0,2}),(\d{3})\b/, "$1$2"));
  if (Number.isNaN(guess))
    return { why: `“${label}” takes a plain number, such as 7 or −2.5.`, counts: false };
  const is = (value: number) =>
    Math.abs(unit === "°" ? (guess - value) % 360 : guess - value) < 1e-9;
  if (is(answer)) return undefined;
  const slip = Object.entries(slips).find(([value]) => is(Number(value)));
  return { why: slip?.[1] ?? hint, counts: true };
}
