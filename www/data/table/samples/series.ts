/** Several series in one table, told apart by a label such as the station's name. */
import { DataProblem, type Reading } from "../../read/reading.ts";
import { capital, quote } from "../../read/words.ts";
import { type Layout, titleOf } from "../layout/index.ts";
import type { Plan } from "../roles/index.ts";
import { type Row, topRows } from "../table.ts";
import type { Points } from "./collect.ts";

const MAX_OFFERED = 4;

/** The table with only the rows of the series that the user chose, if any. */
export function keepSeries(layout: Layout, reading: Reading): Layout {
  const { series } = reading.choices;
  if (series === undefined || series === "all") return layout;
  const firstLine = layout.probe[0].line;
  const table = {
    ...layout.table,
    *rows() {
      for (const row of layout.table.rows()) {
        if (row.line < firstLine || String(row.cells[series.column]) === series.label) yield row;
      }
    },
  };
  const probe = topRows(table).filter((row) => row.line >= firstLine && !row.isRemark);
  if (probe.length === 0) return layout;
  reading.notes.push(`Read only the rows with ${quote(series.label)}.`);
  return { ...layout, table, probe };
}

/** Asks which series is wanted, if the axis starts again or repeats just where a label changes. */
export function checkIsOneSeries({ positions, lines }: Points, plan: Plan, reading: Reading): void {
  const { layout, axis } = plan;
  const labels = plan.columns.filter(({ role, isFilled }) => role === "label" && isFilled);
  if (axis === undefined || labels.length === 0 || reading.choices.series !== undefined) return;
  const direction = Math.sign(positions[1] - positions[0]);
  const clash = positions.findIndex(
    (position, i) => (position - positions[i - 1]) * direction <= 0,
  );
  if (clash < 0) return;
  let [before, after]: (Row | undefined)[] = [];
  for (const row of layout.table.rows()) {
    if (row.line === lines[clash - 1]) before = row;
    if (row.line === lines[clash]) after = row;
    if (before && after) break;
  }

  const stamp = ({ cells }: Row) => axis.columns.map(({ index }) => cells[index]).join();
  const column = labels.find(({ index }) => {
    if (before?.cells[index] === after?.cells[index]) return false;
    const own = layout.probe.filter(({ cells }) => cells[index] === layout.probe[0].cells[index]);
    // A remark or a state differs here and there. A series has a row for most of the times.
    const times = new Set(layout.probe.map(stamp)).size;
    return own.length > 1 && 2 * own.length > times && new Set(own.map(stamp)).size === own.length;
  });
  if (column === undefined || after === undefined) return;
  const names = [
    ...new Set([...layout.probe, after].map(({ cells }) => String(cells[column.index]))),
  ];
  throw new DataProblem(
    `${capital(layout.table.place(after.line))} belongs to another series: ${quote(titleOf(column))} changes to ${quote(after.cells[column.index] ?? "")} there, and the axis does not move on.`,
    [
      ...names.slice(0, MAX_OFFERED).map((label) => ({
        label: `Only ${quote(label)}`,
        choices: { series: { column: column.index, label } },
      })),
      { label: "Use every row", choices: { series: "all" } },
    ],
  );
}
