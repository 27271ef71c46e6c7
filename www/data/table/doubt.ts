/**
 * Decides whether a reading may go unseen. It may if the table is plain and the result looks like
 * a signal. A doubt does not stop the reading: it brings up the preview, with the guess applied.
 */
import type { Reading } from "../read/reading.ts";
import { capital, quote } from "../read/words.ts";
import { type Column, type Layout, nameOf } from "./layout/index.ts";
import { ENOUGH } from "./roles/classify.ts";
import type { Plan } from "./roles/index.ts";
import { LIST_OR_TABLE } from "./roles/list.ts";
import { trendOf } from "./roles/trend.ts";
import { spreadOf } from "./statistics.ts";
import { namesAxis } from "./vocabulary.ts";

/** Up to this length, a lone list such as 1, 2, 3 is a ramp that someone typed. */
const MAX_TYPED = 16;
/** A column that is mostly empty and has more numbers than this is no list of settings. */
const MAX_SETTINGS_BESIDE = 20;
const SENTENCE = /^\p{Lu}\p{Ll}+( \p{Ll}{2,})+$/u;

/** Lines of numbers above the data are neither titles, settings nor headings. */
function doubtLines({ unexplained, table }: Layout, reading: Reading): void {
  if (unexplained.length === 0 || reading.choices.firstLine !== undefined) return;
  const place = table.place(unexplained[0].line);
  reading.doubts.push(`The numbers on ${place} did not look like samples, and were skipped.`);
  reading.offers.push({ label: `Start at ${place}`, choices: { firstLine: unexplained[0].line } });
}

/** The signal must be evident from its heading, or be the only column that could be. */
function doubtChoice({ layout, columns, axis, signal }: Plan, reading: Reading) {
  const measured = columns.filter(({ role }) => role === "measurement");
  const odd = [signal, ...measured].find(({ name }) => /^[^\p{L}%]+$|^\S*=\S*$/u.test(name));
  if (odd) return `The heading ${quote(odd.name)} is not a name.`;
  if (columns.some((c) => !c.isFilled && !c.name && c.trend.count > MAX_SETTINGS_BESIDE))
    return "The rows are not alike, as those of a table are.";
  // A title may have as many words as there are columns, and a last setting has two cells.
  const isSentence =
    layout.table.separator === " " && SENTENCE.test(columns.map((c) => c.name).join(" "));
  const isSetting = columns.length === 2 && layout.above.length > layout.headings.length;
  const isTitle = !axis && (isSentence || (isSetting && columns.every(({ hint }) => !hint)));
  const isUnnamed = (c: Column) => (c === signal || c.isFilled) && c.name + c.unit === "";
  if (measured.length < 2 || !(measured.some(isUnnamed) || isTitle)) return undefined;
  if (!axis && reading.choices.layout === undefined) reading.offers.push(LIST_OR_TABLE[0]);
  return `No heading says which of ${measured.length} columns is the signal.`;
}

function doubtValues(values: Float64Array, { columns, signal }: Plan): string | undefined {
  const { role, trend, hint, name } = signal;
  const title = capital(nameOf(signal));
  if (role !== "measurement" && namesAxis(name)) return `${title} looks like an axis.`;
  const isTyped = columns.length === 1 && !name && values.length <= MAX_TYPED;
  // The page's own exports may well hold a ramp or a constant.
  if (values.length < ENOUGH || isTyped || hint === "signal" || columns[2]?.name === "Fourier")
    return undefined;
  if (values.every((value) => value === values[0]))
    return columns.length > 2 ? `${title} never changes.` : undefined;
  // The top of a slow wave looks like a ramp, so the whole of it has a say.
  const isRamp = trend.isRamp && (trend.isEven || trendOf(spreadOf(values)).isRamp);
  return isRamp || role === "counter" || role === "calendar part"
    ? `${title} is nearly a ramp, as a clock or a counter would be.`
    : undefined;
}

export function doubtResult(values: Float64Array, plan: Plan, reading: Reading): void {
  doubtLines(plan.layout, reading);
  if (reading.choices.signal !== undefined) return;
  const reasons = [doubtChoice(plan, reading), doubtValues(values, plan)];
  reading.doubts.push(...reasons.filter((reason) => reason !== undefined));
}
