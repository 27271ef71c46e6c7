import { useState } from "preact/hooks";
import { IconButton, NumberField, Select } from "../controls.tsx";
import { Dialog } from "../Dialog.tsx";
import { formatCount, formatNumber } from "../format.ts";
import { type Editing, type Points, positionOf, positionText } from "./types.ts";

export interface Column extends Points {
  name: string;
}

export interface Table {
  xLabel: string;
  columns: Column[];
  /** The values that can be typed over, and where their changes go. */
  editable?: { y: ArrayLike<number>; edit: Editing };
  /** Names a row of the first column, if its position is not enough. */
  rowName?(index: number): string;
}

interface ValueTableProps extends Table {
  title: string;
  firstRow?: number;
  onClose?(): void;
}

const PAGE_ROWS = 100;
/** Sums of thousands of values this large are still far from overflowing. */
const MOST_TYPED = 1e280;

/** Columns with the same positions share a table. */
function groupByPositions(columns: Column[]): Column[][] {
  const groups = new Map<string, Column[]>();
  for (const column of columns) {
    const count = column.y.length;
    const key = [count, ...[0, 1, count - 1].map((index) => positionOf(column, index))].join();
    groups.set(key, [...(groups.get(key) ?? []), column]);
  }
  return [...groups.values()];
}

/** A plot's values as a table in a dialog, a page at a time. */
export function ValueTable(props: ValueTableProps) {
  const { title, xLabel, editable, rowName, firstRow = 0 } = props;
  const [choice, setChoice] = useState(0);
  const [wantedPage, setPage] = useState(Math.floor(firstRow / PAGE_ROWS));
  const [refusal, setRefusal] = useState("");
  const groups = groupByPositions(props.columns);
  const columns = groups[choice] ?? groups[0];
  const count = columns[0].y.length;
  const pages = Math.ceil(count / PAGE_ROWS);
  const page = Math.min(wantedPage, pages - 1);
  const from = page * PAGE_ROWS;
  const rows = Array.from({ length: Math.min(PAGE_ROWS, count - from) }, (_, i) => from + i);
  const nameOf = (index: number) =>
    (choice === 0 && rowName?.(index)) || positionText(columns[0], index);

  const cell = ({ name, y }: Column, index: number) => {
    if (editable?.y !== y) return formatNumber(y[index], 8);
    const type = (value: number) => {
      const values = Float64Array.from(y);
      values[index] = value;
      setRefusal("");
      editable.edit.onChange(values, index);
    };
    const label = `${name} at ${nameOf(index)}`;
    return (
      <NumberField
        label={label}
        hideLabel
        min={-MOST_TYPED}
        max={MOST_TYPED}
        value={y[index]}
        onChange={type}
        onRefuse={setRefusal}
      />
    );
  };

  return (
    <Dialog title={title} onClose={props.onClose}>
      {groups.length > 1 && (
        <Select<number>
          label="Series"
          value={choice}
          onChange={setChoice}
          options={groups.map((group, i) => [i, group.map(({ name }) => name).join(", ")])}
        />
      )}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="value-table" tabIndex={0} aria-label="Values">
        <table>
          <thead>
            <tr>
              <th scope="col">{xLabel}</th>
              {columns.map(({ name }) => (
                <th scope="col" key={name}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((index) => (
              <tr key={index}>
                <th scope="row">{nameOf(index)}</th>
                {columns.map((column) => (
                  <td key={column.name}>{cell(column, index)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {refusal && (
        <p class="dialog-error" role="alert">
          {refusal}
        </p>
      )}
      {pages > 1 && (
        <div class="row">
          <IconButton
            icon="previous"
            label="Previous page"
            disabled={page === 0}
            onClick={() => setPage(page - 1)}
          />
          <NumberField
            label="Page"
            integer
            min={1}
            max={pages}
            value={page + 1}
            onChange={(typed) => setPage(typed - 1)}
            onRefuse={setRefusal}
          />
          <span class="note">of {formatCount(pages)}</span>
          <IconButton
            icon="next"
            label="Next page"
            disabled={page === pages - 1}
            onClick={() => setPage(page + 1)}
          />
        </div>
      )}
    </Dialog>
  );
}
