/** Paints a step: each array as a strip of bars, and wires from each value to those it feeds. */
import { peakOf } from "../../../common/arrays.ts";
import type { Colour } from "../../../common/theme.ts";
import { type Cell, countOf, partsOf, type Row } from "../model/row.ts";
import type { Step } from "../model/step.ts";
import { MOST_NAMED, valueText } from "../model/working.ts";
import { type Ink, type Point, shortNumber } from "./Ink.ts";

const CAPTION_HEIGHT = 22;
const TEXT_HEIGHT = 14;
const WIRES_HEIGHT = 44;
const TALLEST_LANE = 120;
/** Narrower cells have no room for their numbers. */
const LEAST_LABELLED = 27;

const lanesOf = (row: Row) => (row.complex ? 2 : 1);

export class RowPainter {
  /** A real row has one lane, and a complex row two. */
  private readonly laneHeight: number;
  private readonly tops = new Map<Row, number>();

  /** `rows` ends with the outputs. All share one cell width, so that half the length looks it. */
  constructor(
    private readonly ink: Ink,
    private readonly step: Step,
    private readonly rows: Row[],
    private readonly cellWidth: number,
    height: number,
    private readonly colour: Colour,
  ) {
    const lanes = rows.reduce((sum, row) => sum + lanesOf(row), 0);
    const room = height - rows.length * CAPTION_HEIGHT;
    const wired = step.inputs.length > 0 ? Math.min(WIRES_HEIGHT, room / 8) : 0;
    this.laneHeight = Math.floor(Math.min(TALLEST_LANE, (room - wired) / lanes));
    let bottom = 0;
    for (const row of rows) {
      if (row === step.outputs[0]) bottom += room - lanes * this.laneHeight;
      this.tops.set(row, bottom + CAPTION_HEIGHT);
      bottom = this.bottom(row);
    }
  }

  paint(pointed: number): void {
    const { step, rows } = this;
    const sourcesOf = (index: number) =>
      step.rule(index)[0].sources.filter(([row]) => this.tops.has(row));
    const sources = sourcesOf(pointed);
    const many = sources.length > MOST_NAMED;
    for (let index = 0; !step.details && index < countOf(step.outputs[0]); index++) {
      const others = sourcesOf(index);
      if (others.length <= MOST_NAMED) this.wires(others, index, "faint", 1, 0.45);
    }
    for (const row of rows) this.strip(row);
    this.wires(sources, pointed, "highlight", many ? 1 : 2, many ? 0.7 : 1);
    for (const cell of sources) this.mark(cell, !many);
    for (const output of step.outputs) this.mark([output, pointed], true);
    for (const row of rows) {
      for (const [part, values] of partsOf(row).entries()) this.lane(row, part, values);
      this.caption(row);
    }
  }

  private top(row: Row): number {
    return this.tops.get(row) as number;
  }

  private bottom(row: Row): number {
    return this.top(row) + lanesOf(row) * this.laneHeight;
  }

  private middle(index: number): number {
    return (index + 0.5) * this.cellWidth;
  }

  private wires(
    sources: Cell[],
    index: number,
    colour: Colour,
    width: number,
    opacity: number,
  ): void {
    const [output] = this.step.outputs;
    const pen = this.ink.use(colour, opacity);
    const [toX, toY] = [this.middle(index), this.top(output)];
    const gapTop = this.bottom(this.rows[this.rows.indexOf(output) - 1]);
    const bend = (gapTop + toY - CAPTION_HEIGHT / 2) / 2;
    pen.lineWidth = width;
    pen.beginPath();
    for (const [row, from] of sources) {
      const x = this.middle(from);
      if (row === output) {
        pen.moveTo(x, toY);
        pen.bezierCurveTo(x, toY - 26, toX, toY - 26, toX, toY);
        continue;
      }
      // From an upper row, a wire passes behind the lower one.
      pen.moveTo(x, this.bottom(row));
      pen.lineTo(x, Math.min(this.bottom(row) + CAPTION_HEIGHT, gapTop));
      pen.moveTo(x, gapTop);
      pen.bezierCurveTo(x, bend, toX, bend, toX, toY);
    }
    pen.stroke();
  }

  /** The empty cells of a row. */
  private strip(row: Row): void {
    const { cellWidth, laneHeight } = this;
    const pen = this.ink.use("wash");
    const seam = cellWidth > 12 ? 1 : 0;
    for (let y = this.top(row); y < this.bottom(row); y += laneHeight) {
      for (let index = 0; index < countOf(row); index++) {
        pen.fillRect(index * cellWidth + seam, y + 1, cellWidth - 2 * seam, laneHeight - 2);
      }
    }
  }

  private mark([row, index, part]: Cell, outlined: boolean): void {
    const { cellWidth, laneHeight, ink } = this;
    const height = laneHeight * (part === undefined ? lanesOf(row) : 1);
    const top = this.top(row) + (part ?? 0) * laneHeight;
    const box = [index * cellWidth + 1, top + 1, cellWidth - 2, height - 2] as const;
    ink.use("highlight", outlined ? 0.16 : 0.08).fillRect(...box);
    if (outlined) ink.use("highlight").strokeRect(...box);
  }

  private lane(row: Row, part: number, values: Float64Array): void {
    const { cellWidth, laneHeight, ink } = this;
    const top = this.top(row) + part * laneHeight;
    const lines = row.images ? 2 : 1;
    const labelled = cellWidth >= LEAST_LABELLED && laneHeight > (lines + 1.5) * TEXT_HEIGHT;
    const named = row.names !== undefined && cellWidth >= 1.4 * LEAST_LABELLED;
    const [above, below] = [named ? TEXT_HEIGHT + 4 : 4, labelled ? lines * TEXT_HEIGHT + 3 : 4];
    const reach = (laneHeight - above - below) / 2;
    const base = Math.round(top + above + reach);
    const peak = peakOf(row.values);
    const scale = reach / ((row.peak ?? peak) || 1);
    const barWidth = Math.min(cellWidth * (row.images ? 0.4 : 0.6), 22);
    const colour = row.colours?.[part] ?? (this.step.outputs.includes(row) ? this.colour : "muted");
    const font = cellWidth < 40 ? "10px" : "12px";

    if (row.complex) ink.write(part === 0 ? "Re" : "Im", [-2, base], { align: "right", font });
    ink.use("faint", 0.5).fillRect(0, base, values.length * cellWidth, 1);
    if (row.mirror !== undefined) {
      const x = this.middle(row.mirror);
      const ends: Point[] = [top, top + laneHeight - below].map((y) => [x, y]);
      ink.line(ends, "ink", { dashed: true, opacity: 0.7 });
    }
    const bar = (x: number, value: number) =>
      [x - barWidth / 2, base, barWidth, Math.abs(value * scale) < 1 ? 1 : -value * scale] as const;
    values.forEach((value, index) => {
      const x = this.middle(index);
      if (Number.isNaN(value)) {
        ink.write("?", [x, base - 9]);
        return;
      }
      if (row.before) ink.use(colour, 0.45).strokeRect(...bar(x, row.before[index]));
      const stack = [value, row.images?.[index] ?? NaN].filter((each) => !Number.isNaN(each));
      stack.forEach((each, i) => {
        const shifted = x + (i - (stack.length - 1) / 2) * barWidth;
        ink.use(colour, i || row.pale?.(index) ? 0.42 : 1).fillRect(...bar(shifted, each));
        const text = shortNumber(each, peak);
        const y = top + laneHeight - below + 8 + i * TEXT_HEIGHT;
        if (labelled && text.length * 5.2 < cellWidth) ink.write(text, [x, y], { font });
      });
      if (named) ink.write(row.names?.[index] ?? "", [x, top + 11], { colour: "ink" });
    });
    if (row.curve === undefined) return;
    const { values: curve, height } = row.curve;
    const spacing = (values.length * cellWidth) / (curve.length - 1);
    const points = Array.from(curve, (y, i): Point => [i * spacing, base - y * height * scale]);
    ink.line(points, "accent", { width: 1.25, opacity: 0.8 });
  }

  private caption(row: Row): void {
    const { ink, cellWidth, colour } = this;
    const y = this.top(row) - 10;
    let end = 1;
    const add = (text: string, font: string, colour?: Colour) => {
      end += 7 + ink.write(text, [end, y], { align: "left", backed: true, font, colour });
    };
    add(row.symbol, "700 15px", "ink");
    add(row.caption, "13px");
    if (row.total) add(`Σ = ${valueText(row.total)}`, "700 13px", "ink");
    if (row.remark === undefined) return;
    const [from, to] = [row.remark.from * cellWidth, countOf(row) * cellWidth];
    if (from < end) return;
    ink.use(colour).fillRect(from + 1, y, to - from - 2, 1);
    ink.write(` ${row.remark.text} `, [(from + to) / 2, y], {
      colour,
      font: "600 13px",
      backed: true,
    });
  }
}
