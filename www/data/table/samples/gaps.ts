/** Rows with no usable value: leaves out those at the ends, and asks about the others. */
import { formatNumber } from "../../../common/format.ts";
import { DataProblem, type Reading, type Remedy } from "../../read/reading.ts";
import { capital, counted, listed } from "../../read/words.ts";
import { fillGaps } from "../interpolate.ts";
import type { Layout } from "../layout/index.ts";
import { commonest, share, stepsOf } from "../statistics.ts";
import { findCodes } from "./codes.ts";
import type { Collected, Points } from "./collect.ts";

/** Leaving out more than this many rows at the ends, and over a quarter of all, is doubtful. */
const FEW_ROWS = 12;
const NOT_A_TABLE = "The rows are not alike, as those of a table are.";

/** Odd rows at one distance are a block of text, or the first lines of records that take several. */
function areManyOrRegular(strays: Float64Array, rows: number): boolean {
  const distances = stepsOf([...strays.subarray(0, 100)]);
  const usual = commonest(distances);
  return (
    strays.length > 3 && (4 * strays.length > rows || share(distances, (d) => d === usual) > 0.7)
  );
}

export function mendGaps(
  collected: Collected,
  { table, settings }: Layout,
  reading: Reading,
): Points {
  const { values, positions, lineOf } = collected;
  const codes = reading.choices.codes === "keep" ? [] : findCodes(values, settings.codes);
  if (collected.faults.size === 0 && codes.length === 0) return collected;

  const hasAxis = positions.length > 0;
  const isSound = (i: number) =>
    !Number.isNaN(values[i] + (hasAxis ? positions[i] : 0)) && !codes.includes(values[i]);
  const describe = (i: number) => {
    const code = values[i];
    if (!codes.includes(code)) return collected.faults.get(i)?.() ?? "A row has no value";
    const verb = settings.codes?.includes(code) ? "the file says is" : "looks like";
    return `${capital(table.place(lineOf(i)))} has ${formatNumber(code, 8)}, which ${verb} a code for a missing value`;
  };
  const label = `Keep ${listed(codes.map((code) => formatNumber(code, 8)))}`;
  const keepCodes: Remedy[] = codes.length > 0 ? [{ label, choices: { codes: "keep" } }] : [];
  const first = values.findIndex((_, i) => isSound(i));
  const last = values.findLastIndex((_, i) => isSound(i));
  const inAll = (count: number) =>
    count > 1 ? ` In all, ${counted(count, "row")} have no value.` : "";
  if (first === last) {
    const faults = values.length - (first < 0 ? 0 : 1);
    throw new DataProblem(`${describe(first === 0 ? 1 : 0)}.${inAll(faults)}`, keepCodes);
  }

  let [gap, gaps] = [-1, 0];
  for (let i = last; i > first; i--) if (!isSound(i)) [gap, gaps] = [i, gaps + 1];
  const strays = collected.strays.filter((i) => i > first && i < last);
  const isUnlike = areManyOrRegular(strays, last - first);
  const isSparse = !isUnlike && gaps > FEW_ROWS && 2 * gaps > last - first;
  // With a stated step and no axis, leaving rows out would shorten the time.
  const guess = hasAxis || !settings.step ? "omit" : "interpolate";
  const repair = reading.choices.gaps ?? (isSparse ? guess : undefined);
  if (gaps > 0 && repair === undefined) {
    const omit: Remedy = { label: `Leave out ${counted(gaps, "row")}`, choices: { gaps: "omit" } };
    const fault = `${describe(gap)}.${inAll(gaps)}`;
    if (isUnlike)
      throw new DataProblem(`${fault} ${NOT_A_TABLE} Export it as CSV, a sample a row.`, [omit]);
    const interpolate: Remedy = { label: "Interpolate", choices: { gaps: "interpolate" } };
    throw new DataProblem(fault, [interpolate, omit, ...keepCodes]);
  }
  if (isUnlike || isSparse)
    reading.doubts.push(isUnlike ? NOT_A_TABLE : "Most rows have no value.");
  if (gaps === 0 || isSparse) reading.offers.push(...keepCodes);

  // Nothing can be interpolated beyond the first and the last sound row.
  const cut = values.length - (last - first + 1);
  if (cut > 0) {
    const ends = [first > 0 && "start", last < values.length - 1 && "end"].filter(Boolean);
    const text = `${describe(first > 0 ? 0 : last + 1)}. Left out ${counted(cut, "row")} at the ${ends.join(" and ")}.`;
    const isMuch =
      cut > FEW_ROWS && 4 * cut > values.length && reading.choices.signal === undefined;
    reading[isMuch ? "doubts" : "notes"].push(text);
  }
  const done = repair === "omit" ? "Left out" : "Interpolated";
  if (gaps > 0) reading.notes.push(`${describe(gap)}. ${done} ${counted(gaps, "row")}.`);
  const kept = (column: Float64Array) =>
    repair === "omit" ? column.filter((_, i) => isSound(i)) : column.slice(first, last + 1);
  const inner = { values: kept(values), positions: kept(positions), lines: kept(collected.lines) };
  if (gaps === 0) return inner;
  for (let i = 0; i < inner.values.length; i++)
    if (codes.includes(inner.values[i])) inner.values[i] = Number.NaN;
  // With an axis, the values are filled in once it is known where the rows lie.
  fillGaps(hasAxis ? inner.positions : inner.values);
  return inner;
}
