/** A table's layout: its block of data, the names of its columns, and the settings around them. */
import type { Reading } from "../../read/reading.ts";
import { counted, quote } from "../../read/words.ts";
import { describeRow, PROBE_ROWS, type Row, type Table, topRows } from "../table.ts";
import { type Block, findBlock } from "./block.ts";
import { type Column, isRule, readHeadings } from "./headings.ts";
import { bareNumbersIn, type Settings, settingsAround, statementOf } from "./settings.ts";
import { isSetting, isSettingName } from "./statements.ts";

export type { Column };

export interface Layout extends Block {
  table: Table;
  columns: Column[];
  /** The rows of names and of units. */
  headings: Row[];
  settings: Settings;
  /** Rows of numbers above the data, with nothing to name them. */
  unexplained: Row[];
  /** Whether the table ends within `probe`. */
  isWhole: boolean;
}

export const titleOf = (column: Column): string => column.name || `column ${column.index + 1}`;
export const nameOf = (column: Column): string =>
  column.name ? quote(column.name) : titleOf(column);

export function findLayout(table: Table, reading: Reading): Layout {
  const block = findBlock(table, reading);
  const { columns, rows: headings } = readHeadings(block, table);
  const skipped = block.above.filter((row) => !headings.includes(row) && !isRule(row));
  if (skipped.length > 0) {
    reading.notes.push(
      `Skipped ${counted(skipped.length, "row")} above the data, from ${table.place(skipped[0].line)} (${describeRow(skipped[0])}).`,
    );
  }
  const settings = settingsAround(block, headings, table.preamble);
  const isWhole = topRows(table).length < PROBE_ROWS;
  const isExplained = (row: Row, above?: Row) =>
    isSetting(statementOf(row)) || above?.cells.some((cell) => isSettingName(String(cell)));
  const unexplained = skipped.filter(
    (row, i) => bareNumbersIn(row).length > 0 && !isExplained(row, skipped[i - 1]),
  );
  return { ...block, table, columns, headings, settings, unexplained, isWhole };
}
