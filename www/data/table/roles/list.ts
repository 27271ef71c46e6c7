/** One long list that was printed several numbers to a line. */
import { ALL_COLUMNS, type Reading, type Remedy } from "../../read/reading.ts";
import { standardUnit } from "../../read/words.ts";
import type { Layout } from "../layout/index.ts";
import { isNear, mean, share, stepsOf } from "../statistics.ts";
import { filledLength, type Row, topRows } from "../table.ts";
import type { Classified } from "./classify.ts";

export const LIST_OR_TABLE: Remedy[] = [
  { label: "One long list", choices: { layout: "wrapped", signal: ALL_COLUMNS } },
  { label: "A table", choices: { layout: "columns", signal: undefined } },
];

/**
 * The mean jump between neighbours in reading order, over that between neighbours in a column.
 * Channels that merely resemble each other jump as far from the end of a row to the next.
 */
function roughnessAlong(columns: Classified[]): number {
  const jump = (from: number[], to: number[], lag: number) =>
    mean(from.map((value, row) => Math.abs(to[row + lag] - value)));
  const all = columns.map(({ values }) => values);
  const along = mean(all.slice(1).map((values, i) => jump(all[i], values, 0)));
  const across = jump(all[all.length - 1], all[0], 1);
  return Math.max(along, across) / mean(all.map((values) => jump(values, values, 1)));
}

function reasonForList({ probe, width, isWhole }: Layout, own: Classified[], hasOthers: boolean) {
  const isBare = own.some(({ name }) => name === "");
  // Open, high, low and close follow on too. Hours and days are numbered, or are many.
  const fewest = isBare ? 2 : own.every(({ name }) => /\d/.test(name)) ? 4 : 7;
  if (own.length < fewest || own[own.length - 1].index - own[0].index >= own.length)
    return undefined;
  const roughness = roughnessAlong(own);
  // A few rows may be smoother by chance.
  if (roughness < Math.min(0.8, 1 - 1.5 / Math.sqrt(own[0].values.length)))
    return "The numbers are smoother along the rows than down the columns";
  if (!isBare || hasOthers || own.length < 3 || roughness > 2) return undefined;
  const isOdd = (row: Row) => filledLength(row) !== Math.min(width, filledLength(probe[0]));
  const isRagged = (isWhole && isOdd(probe[probe.length - 1])) || share(probe, isOdd) > 0.25;
  return isRagged ? "The rows are not all of one length" : undefined;
}

/** The columns that make one list, if the user, the file or the numbers say that they do. */
export function findList(layout: Layout, columns: Classified[], reading: Reading) {
  const { layout: chosen, signal = ALL_COLUMNS, axis = -1 } = reading.choices;
  const numeric = columns.filter(({ kind }) => kind === "number");
  const isRefused = chosen === "columns" || signal >= 0 || axis >= 0;
  if (isRefused || reading.used.layout === "rows" || numeric.length < 2) return undefined;
  // Seismographs state how many samples there are, and then print several to a line.
  const cells = layout.probe.reduce((sum, row) => sum + filledLength(row), 0);
  const isCounted = layout.isWhole && numeric.length > 2 && cells === layout.settings.count;
  if (layout.table.isWrapped || isCounted) return numeric;
  // A slow list rises for a while in every column, but not evenly.
  const own = numeric.filter(({ role, name, trend, isFilled }) =>
    layout.probe.length < 4 && !name
      ? true
      : isFilled && (role === "measurement" || (role === "clock" && !name && !trend.isEven)),
  );
  if (chosen === "wrapped") return own.length > 1 ? own : numeric;
  const reason = reasonForList(layout, own, own.length < numeric.length);
  if (reason === undefined) return undefined;
  reading.doubts.push(`${reason}, so they were read as one long list.`);
  reading.offers.push(...LIST_OR_TABLE);
  return own;
}

/** The same table with a row for each number. An even clock before the list gives its step. */
export function asList(layout: Layout, own: Classified[], columns: Classified[]): Layout {
  const [from, last] = [own[0].index, own[own.length - 1].index];
  const isOpen = !columns.some(({ index, isFilled }) => index > last && isFilled);
  function* rows(): Generator<Row> {
    for (const row of layout.table.rows()) {
      if (row.line < layout.probe[0].line || row.isRemark) continue;
      const end = isOpen && !own[own.length - 1].name ? filledLength(row) : last + 1;
      for (const cell of row.cells.slice(from, end))
        yield { cells: [cell === "" ? "nothing" : cell], line: row.line };
    }
  }
  const table = { ...layout.table, rows };
  const { settings } = layout;
  const clock = columns.slice(0, from).find(({ role, trend, values }) => {
    return role === "clock" && stepsOf(values).every((step) => isNear(step, trend.step, 0.01));
  });
  const step = clock && {
    size: Math.abs(clock.trend.step) / own.length,
    unit: clock.kind === "number" ? standardUnit(clock.unit) : "s",
    source: clock.name || "column 1",
  };
  return {
    ...layout,
    table,
    columns: [{ index: 0, kind: "number", isFilled: true, name: "", unit: "" }],
    width: 1,
    probe: topRows(table),
    headings: [],
    settings: { ...settings, step: settings.step ?? step },
  };
}
