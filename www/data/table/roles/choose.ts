/** Which columns are the axis, and which is the signal. */
import { DataProblem, NO_AXIS, type Reading } from "../../read/reading.ts";
import { listed } from "../../read/words.ts";
import { dateCodeOf } from "../cells/dateCodes.ts";
import { type Layout, nameOf, titleOf } from "../layout/index.ts";
import { describeRow } from "../table.ts";
import { partNamed } from "../vocabulary.ts";
import { type Calendar, instantsOf } from "./calendar.ts";
import { type Classified, isYears } from "./classify.ts";
import { PARTS, type Part } from "./parts.ts";
import { trendOf } from "./trend.ts";

export interface Axis {
  columns: Classified[];
  /** Where several columns make a date, the part that each is. */
  parts?: Part[];
}

export interface Roles {
  axis?: Axis;
  signal: Classified;
}

const uses = (axis: Axis | undefined, column: Classified) =>
  axis?.columns.includes(column) ?? false;

/** Time comes before other axes, one that moves with every row next, and a counter last. */
function merit({ columns, parts }: Axis): number {
  const [column] = columns;
  const { role, kind, hint, trend, values } = column;
  if (parts) return trendOf(instantsOf({ columns, parts })).advances ? 15 : 11;
  const isDate = kind !== "number" || dateCodeOf(column, values.filter(Number.isFinite));
  const isTime = isDate || hint === "time" || hint === "duration" || role === "calendar part";
  const hasUnit = isDate || hint === "duration" || column.unit !== "";
  const advances = trend.advances && role !== "calendar part";
  return (isTime ? 8 : 0) + (advances ? 4 : 0) + (hasUnit ? 2 : 0) + (role === "counter" ? 0 : 1);
}

function bestAxis(columns: Classified[], dated: Axis | undefined, signal?: Classified) {
  const isAxis = (column: Classified) =>
    column.role === "clock" ||
    column.role === "counter" ||
    (column.role === "calendar part" && isYears(column));
  const single = columns.filter((c) => isAxis(c) && c.isFilled && !uses(dated, c));
  const axes = [...(dated ? [dated] : []), ...single.map((column) => ({ columns: [column] }))];
  const merits = axes.map((axis) => (signal && uses(axis, signal) ? -1 : merit(axis)));
  return axes[merits.indexOf(Math.max(0, ...merits))] as Axis | undefined;
}

/** The first well-filled measurement; the first after the axis, if that is among the first columns. */
function bestSignal(columns: Classified[], axis: Axis | undefined): Classified | undefined {
  const measured = columns.filter((column) => column.role === "measurement" && !uses(axis, column));
  const filled = measured.filter(({ isFilled }) => isFilled);
  const candidates = filled.length > 0 ? filled : measured;
  const from = axis && 2 * axis.columns[0].index < columns.length ? axis.columns[0].index : -1;
  const isNamed = ({ hint, name }: Classified) =>
    hint === "signal" && (!axis || /^value$/i.test(name));
  return candidates.find(isNamed) ?? candidates.find(({ index }) => index > from) ?? candidates[0];
}

/** A signal that is settled before the axis: with no measurement, or in the page's own export. */
function forcedSignal(columns: Classified[], numeric: Classified[]): Classified | undefined {
  // The samples, which may be a ramp or a constant, come before their reconstructions.
  if (columns[2]?.name === "Fourier") return numeric.find(({ index }) => index === 1);
  if (columns.some(({ role }) => role === "measurement")) return undefined;
  const isAxisLike = ({ hint, role }: Classified) =>
    role === "calendar part" || hint === "time" || hint === "duration" || hint === "counter";
  return numeric.findLast((column) => !isAxisLike(column)) ?? numeric.at(-1);
}

export function offerColumns(
  columns: Classified[],
  dated: Axis | undefined,
  reading: Reading,
): void {
  const option = (column: Classified) => ({ value: column.index, label: titleOf(column) });
  reading.options.signal = columns.filter(({ kind }) => kind === "number").map(option);
  const axes = columns
    .filter((column) => column.kind !== "text" || column === dated?.columns[0])
    .map((column) =>
      column === dated?.columns[0]
        ? { value: column.index, label: partsOf(dated) }
        : option(column),
    );
  if (axes.length > 1) reading.options.axis = [...axes, { value: NO_AXIS, label: "sample number" }];
}

function partsOf({ columns, parts = [] }: Axis): string {
  return columns.map(({ name }, i) => name || PARTS[parts[i]].words).join(", ");
}

export const calendarAxis = (columns: Classified[], calendar?: Calendar): Axis | undefined =>
  calendar && { parts: calendar.parts, columns: calendar.columns.map((c) => columns[c.index]) };

export function chooseRoles(
  columns: Classified[],
  dated: Axis | undefined,
  layout: Layout,
  reading: Reading,
): Roles {
  const { choices } = reading;
  const numeric = columns.filter(({ kind }) => kind === "number");
  if (numeric.length === 0) {
    throw new DataProblem(
      `It has dates or times but no column of plain numbers: the first row reads ${describeRow(layout.probe[0])}.`,
    );
  }
  const free = numeric.filter(({ index }) => index !== choices.axis);
  const settled =
    numeric.find(({ index }) => index === choices.signal) ?? forcedSignal(columns, free);
  const chosen = columns.find(({ index }) => index === choices.axis);
  const axis =
    choices.axis === undefined
      ? bestAxis(columns, dated, settled)
      : chosen && (chosen === dated?.columns[0] ? dated : { columns: [chosen] });
  const signal = settled ?? bestSignal(columns, axis) ?? free[0] ?? numeric[0];
  reading.used.axis = axis?.columns[0].index ?? NO_AXIS;
  reading.used.signal = signal.index;
  explain(columns, { axis, signal }, layout, reading);
  return { axis, signal };
}

/** Notes what was inferred, where the headings alone would not lead to it. */
function explain(columns: Classified[], { axis, signal }: Roles, layout: Layout, reading: Reading) {
  const { choices, notes } = reading;
  if (axis?.parts && axis.columns.some((c) => c.kind === "number" && !partNamed(c.name))) {
    const numbers = listed(axis.columns.map(({ index }) => String(index + 1)));
    notes.push(
      `Columns ${numbers} were taken as ${listed(axis.parts.map((p) => PARTS[p].words))}.`,
    );
  }
  if (!axis && choices.axis === undefined && reading.options.axis && !layout.settings.step) {
    notes.push("No column steps steadily, so the axis is the sample number.");
  }
  if (choices.signal !== undefined) return;
  const from = Math.max(-1, ...(axis?.columns ?? []).map(({ index }) => index)) + 1;
  const between = columns.slice(from, signal.index).filter(({ kind }) => kind === "number");
  const passed = between.filter(({ isFilled, role }) => isFilled !== (role === "measurement"));
  if (passed.length === 0) return;
  const described = passed.slice(0, 3).map((column) => {
    const what = column.trend.isConstant ? "constant" : `a ${column.role}`;
    return `${nameOf(column)} (${column.isFilled ? what : "mostly missing"})`;
  });
  // Beside a date, a ramp is that date again. Elsewhere only a heading shows it to be a clock.
  const isGuess = ({ role, hint }: Classified) =>
    role === "clock" && !/time|duration/.test(hint ?? "");
  const isDoubtful = !axis?.parts && signal.hint !== "signal" && passed.some(isGuess);
  const text = `Passed over ${listed(passed.length > 3 ? [...described, "others"] : described)}.`;
  reading[isDoubtful ? "doubts" : "notes"].push(text);
}
