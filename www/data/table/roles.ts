/** Which column is the axis, and which the signal. */
import { DataProblem, NO_AXIS, type Reading } from "../read/reading.ts";
import { quote } from "../read/words.ts";
import { repeatsYear } from "./calendar.ts";
import { type Column, describeRow, type Layout } from "./layout.ts";
import { guessNumber } from "./number.ts";
import type { Row } from "./table.ts";

export interface Roles {
  axis?: Column;
  /** Further columns that belong to the axis. */
  parts: Column[];
  signal: Column;
}

const COUNTER_NAME = /^(|#|[ijkn]|no\.?|nr\.?|id|index|row|sample|unnamed: 0)$/i;
const AXIS_NAME = /^([tx]|time(stamp)?|zeit|temps|date|years?|jahr|position|distance)($|[_\s/])/i;
const SIGNAL_NAME = /^(value|signal|amplitude|coefficient)\b/i;

export const titleOf = (column: Column): string => column.name || `column ${column.index + 1}`;

function stepsOf(probe: Row[], { index }: Column): number[] {
  const values = probe.map(({ cells }) => guessNumber(cells[index] ?? "")).filter(Number.isFinite);
  return values.slice(1).map((value, i) => value - values[i]);
}

/** Whether the steps go one way, but for the odd fault, as those of an axis must. */
function isOrdered(steps: number[]): boolean {
  const agreeing = Math.max(...[1, -1].map((sign) => steps.filter((s) => s * sign > 0).length));
  return agreeing > 0 && agreeing >= 0.9 * steps.length;
}

const isSteady = (steps: number[]) => steps.every((step) => Math.abs(step / steps[0] - 1) < 0.01);

function findAxis(valued: Column[], probe: Row[], signal?: Column): Column | undefined {
  if (valued.length < 2) return undefined;
  const isNamedAxis = (column: Column) =>
    column.kind !== "number" || (AXIS_NAME.test(column.name) && isOrdered(stepsOf(probe, column)));
  const [first] = valued;
  const named = valued.find((column) => column !== signal && isNamedAxis(column));
  if (first === signal || first === named) return named;
  if (/^(t|time|year)$/i.test(first.name)) return first;
  const steps = stepsOf(probe, first);
  if (named === undefined)
    return (first.index === 0 ? isOrdered : isSteady)(steps) ? first : undefined;
  // In "index, time, value" the row counter gives way to the real axis.
  const hasOtherSignal = valued.some((c) => c !== first && c !== named && c.kind === "number");
  const givesWay = named.kind !== "number" || (COUNTER_NAME.test(first.name) && hasOtherSignal);
  return isSteady(steps) && !givesWay ? first : named;
}

/** The columns after the axis that complete it: a date's time, or a year's month and day. */
function partsOf(axis: Column | undefined, columns: Column[]): Column[] {
  if (axis === undefined) return [];
  const [second, third] = columns.slice(axis.index + 1);
  if (axis.kind === "date") return second?.kind === "time" ? [second] : [];
  const is = (column: Column | undefined, name: RegExp) =>
    column?.kind === "number" && name.test(column.name);
  if (!is(axis, /^(year|yr)$/i) || !is(second, /^(month|mo|mon)$/i)) return [];
  return is(third, /^day$/i) ? [second, third] : [second];
}

export function chooseRoles({ columns, probe }: Layout, reading: Reading): Roles {
  const { choices } = reading;
  const valued = columns.filter((column) => column.kind !== "text");
  const numeric = valued.filter((column) => column.kind === "number");
  if (numeric.length === 0) {
    throw new DataProblem(
      `It has dates or times but no column of plain numbers: the first row reads ${describeRow(probe[0])}.`,
    );
  }
  const option = (column: Column) => ({ value: column.index, label: titleOf(column) });
  reading.options.signal = numeric.map(option);
  if (valued.length > 1) {
    reading.options.axis = [...valued.map(option), { value: NO_AXIS, label: "sample number" }];
  }

  const chosen = numeric.find((column) => column.index === choices.signal);
  const full = valued.filter((column) => !column.isSparse);
  const candidates = full.length > 1 ? full : valued;
  const axis =
    choices.axis === undefined
      ? findAxis(candidates, probe, chosen)
      : valued.find((column) => column.index === choices.axis);
  const parts = partsOf(axis, columns);
  const others = numeric.filter(
    (column) => candidates.includes(column) && column !== axis && !parts.includes(column),
  );
  const isDateAgain = (column: Column) =>
    axis !== undefined && parts.length > 0 && repeatsYear(probe, column, axis);
  const next = others.find((column) => column.index > (axis?.index ?? -1) && !isDateAgain(column));
  const labelled = axis ? undefined : others.find((column) => SIGNAL_NAME.test(column.name));
  const signal = chosen ?? labelled ?? next ?? others[0] ?? numeric[0];
  reading.used.axis = axis?.index ?? NO_AXIS;
  reading.used.signal = signal.index;

  if (choices.signal === undefined) checkNoneIsPassedOver(columns, axis, signal, reading);
  if (choices.axis === undefined && axis === undefined && valued.length > 1) {
    reading.notes.push("No column steps steadily, so the axis is the sample number.");
  }
  return { axis, parts, signal };
}

/** With "year, count" and no numbers under "count", the years must not pass for the signal. */
function checkNoneIsPassedOver(
  columns: Column[],
  axis: Column | undefined,
  signal: Column,
  reading: Reading,
): void {
  const next = columns[signal.index + 1];
  if (axis || !next?.name || next.kind !== "text" || !AXIS_NAME.test(signal.name)) return;
  if (reading.options.signal?.length !== 1) return;
  throw new DataProblem(`The column ${quote(next.name)} has no numbers.`, [
    { label: `Use ${quote(signal.name)} as the signal`, choices: { signal: signal.index } },
  ]);
}
