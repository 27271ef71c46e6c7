import { useLayoutEffect, useRef } from "preact/hooks";
import { counted } from "../../../common/format.ts";
import { choose } from "../../importing.ts";
import { NO_AXIS, type Preview, type Reading } from "../../read/reading.ts";

type Column = Preview["columns"][number];
type Use = "axis" | "signal";

/** How many of the rows above the data are in sight at first. */
const ROWS_ABOVE = 3;
const USES = [
  ["axis", "Axis"],
  ["signal", "Signal"],
] as const;

const canBe = (use: Use, { index }: Column, { options }: Reading) =>
  options[use]?.some(({ value }) => value === index) ?? false;

function ColumnHead({ column, reading }: { column: Column; reading: Reading }) {
  const { index, title, role, use } = column;
  // Pressing the axis again leaves the samples numbered.
  const press = (pressed: Use) =>
    choose({ [pressed]: pressed === "axis" && use === "axis" ? NO_AXIS : index });
  return (
    <th scope="col" class={use}>
      <span class="preview-title" title={title}>
        {title}
      </span>
      <span class="note">{role}</span>
      {role && (
        <span class="preview-uses">
          {USES.filter(([offered]) => offered === use || canBe(offered, column, reading)).map(
            ([offered, text]) => (
              <button
                type="button"
                key={offered}
                aria-pressed={offered === use}
                onClick={() => press(offered)}
              >
                {text}
                <span class="visually-hidden">: {title}</span>
              </button>
            ),
          )}
        </span>
      )}
    </th>
  );
}

/** Scrolls to where the data begins and to the signal, which may both be out of sight. */
function reveal(frame: HTMLElement): void {
  const head = frame.querySelector("thead")?.offsetHeight ?? 0;
  const rows = [...frame.querySelectorAll<HTMLElement>("tbody tr")];
  const first = rows.findIndex((row) => row.className === "data");
  frame.scrollTop = (rows[Math.max(0, first - ROWS_ABOVE)]?.offsetTop ?? 0) - head;
  const signal = frame.querySelector<HTMLElement>("th.signal");
  if (signal) frame.scrollLeft = signal.offsetLeft + signal.offsetWidth - frame.clientWidth;
}

/** The first rows of a file. A click chooses the axis, the signal or the first line of data. */
export function PreviewTable({ preview, reading }: { preview: Preview; reading: Reading }) {
  const { columns, rows, hiddenColumns } = preview;
  const frame = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // The dialog around the table is not laid out until it has been shown.
    const request = requestAnimationFrame(() => frame.current && reveal(frame.current));
    return () => cancelAnimationFrame(request);
  }, []);
  const canStart = reading.used.firstLine !== undefined && reading.used.layout !== "rows";
  const cell = (text: string, i: number) => {
    const column = columns[i];
    const isChoosable = column.use === undefined && canBe("signal", column, reading);
    return (
      // biome-ignore lint/a11y/useKeyWithClickEvents: the button in the column's head does the same
      <td
        key={column.index}
        class={isChoosable ? "choosable" : column.use}
        onClick={isChoosable ? () => choose({ signal: column.index }) : undefined}
      >
        {text}
      </td>
    );
  };
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="preview-table" aria-label="The first rows" tabIndex={0} ref={frame}>
        <table>
          <thead>
            <tr>
              <th scope="col">Line</th>
              {columns.map((column) => (
                <ColumnHead key={column.index} column={column} reading={reading} />
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ line, use, cells }) => (
              <tr key={line} class={use}>
                <th scope="row">
                  {/* Not a tab stop: "First data line" is the keyboard's way to it. */}
                  <button
                    type="button"
                    tabIndex={-1}
                    title={canStart ? "Start the data here" : undefined}
                    onClick={() => canStart && choose({ firstLine: line })}
                  >
                    {line}
                    {use === "skipped" && <span class="visually-hidden">, skipped</span>}
                  </button>
                </th>
                {Array.isArray(cells) ? (
                  cells.map(cell)
                ) : (
                  <td colSpan={columns.length} class="whole">
                    {cells}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {hiddenColumns > 0 && (
        <p class="note">The lists below have {counted(hiddenColumns, "more column")}.</p>
      )}
    </>
  );
}
