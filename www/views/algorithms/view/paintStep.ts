/** Paints a step: each array as a strip of bars, and wires from each value to those it feeds. */
import { peakOf } from "../../../common/arrays.ts";
import type { Pen } from "../../../common/plot/types.ts";
import { type Colour, token } from "../../../common/theme.ts";
import { tidy } from "../model/describe.ts";
import { type Cell, countOf, partsOf, type Row, type Step } from "../model/step.ts";
import { CAPTION_HEIGHT, cellsAcross, GUTTER, type Layout, type Placed, rowsOf } from "./layout.ts";

/** Narrower cells have no room for their numbers. */
const LEAST_LABELLED = 27;
const TEXT_HEIGHT = 14;
/** Beyond this many sources to a value, only the wires of the one pointed at are drawn. */
const MOST_FAINT_WIRES = 4;

function shortNumber(value: number, peak: number): string {
  const plain = peak >= 0.05 && peak < 1000;
  const text = plain ? value.toFixed(peak < 20 ? 2 : 0) : value.toExponential(peak < 1e-9 ? 0 : 1);
  return value === 0 ? "0" : text.replace(/^-(?=[0.]+$)/, "").replaceAll("-", "−");
}

export class StepPainter {
  constructor(
    private readonly context: Pen,
    private readonly step: Step,
    private readonly layout: Layout,
    private readonly colour: Colour,
  ) {}

  paint(pointed: number): void {
    const { step } = this;
    const sources = step.sources(pointed);
    for (let index = 0; index < countOf(step.output); index++) {
      const others = step.sources(index);
      if (others.length <= MOST_FAINT_WIRES) this.wires(others, index, "faint", 1, 0.45);
    }
    for (const row of rowsOf(step)) this.strip(row);
    const many = sources.length > MOST_FAINT_WIRES;
    this.wires(sources, pointed, "highlight", many ? 1 : 2, many ? 0.7 : 1);
    for (const cell of sources) this.mark(cell, !many);
    this.mark([step.output, pointed], true);
    for (const row of rowsOf(step)) {
      for (const [part, values] of partsOf(row).entries()) this.lane(row, part, values);
      this.caption(row);
    }
  }

  private place(row: Row): Placed {
    return this.layout.places.get(row) as Placed;
  }

  private middle(index: number): number {
    return (index + 0.5) * this.layout.cellWidth;
  }

  private use(colour: Colour, opacity = 1): Pen {
    const { context } = this;
    context.fillStyle = context.strokeStyle = token(colour);
    context.globalAlpha = opacity;
    return context;
  }

  /** Writes a line of text, on a patch of the surface if `backed`, and gives its width. */
  private write(text: string, x: number, y: number, style: TextStyle): number {
    const { colour = "muted", font = "12px", align = "center", backed } = style;
    const { context } = this;
    context.font = `${font} ${token("font")}`;
    context.textAlign = align;
    context.textBaseline = "middle";
    const { width } = context.measureText(text);
    const left = x - width * { left: 0, center: 0.5, right: 1 }[align];
    if (backed) this.use("surface", 0.85).fillRect(left - 2, y - 8, width + 4, 16);
    this.use(colour).fillText(text, x, y);
    return width;
  }

  private wires(
    sources: Cell[],
    index: number,
    colour: Colour,
    width: number,
    opacity: number,
  ): void {
    const { inputs, output } = this.step;
    const context = this.use(colour, opacity);
    const [toX, toY] = [this.middle(index), this.place(output).top];
    const gapTop = this.place(inputs[inputs.length - 1]).bottom;
    const bend = (gapTop + toY - CAPTION_HEIGHT / 2) / 2;
    context.lineWidth = width;
    context.beginPath();
    for (const [row, from] of sources) {
      const x = this.middle(from);
      if (row === output) {
        context.moveTo(x, toY);
        context.bezierCurveTo(x, toY - 26, toX, toY - 26, toX, toY);
        continue;
      }
      // From an upper row, a wire passes behind the lower one.
      const { bottom } = this.place(row);
      context.moveTo(x, bottom);
      context.lineTo(x, Math.min(bottom + CAPTION_HEIGHT, gapTop));
      context.moveTo(x, gapTop);
      context.bezierCurveTo(x, bend, toX, bend, toX, toY);
    }
    context.stroke();
  }

  /** The empty cells of a row. */
  private strip(row: Row): void {
    const { cellWidth, laneHeight } = this.layout;
    const { top, bottom } = this.place(row);
    const context = this.use("wash");
    const seam = cellWidth > 12 ? 1 : 0;
    for (let y = top; y < bottom; y += laneHeight) {
      for (let index = 0; index < countOf(row); index++) {
        context.fillRect(index * cellWidth + seam, y + 1, cellWidth - 2 * seam, laneHeight - 2);
      }
    }
  }

  private mark([row, index, part]: Cell, outlined: boolean): void {
    const { cellWidth, laneHeight } = this.layout;
    const { top, bottom } = this.place(row);
    const height = part === undefined ? bottom - top : laneHeight;
    const box = [
      index * cellWidth + 1,
      top + (part ?? 0) * laneHeight + 1,
      cellWidth - 2,
      height - 2,
    ] as const;
    this.use("highlight", outlined ? 0.16 : 0.08).fillRect(...box);
    this.context.lineWidth = 1.5;
    if (outlined) this.use("highlight").strokeRect(...box);
  }

  private lane(row: Row, part: number, values: Float64Array): void {
    const { cellWidth, laneHeight } = this.layout;
    const top = this.place(row).top + part * laneHeight;
    const labelled = cellWidth >= LEAST_LABELLED;
    const named = row.names !== undefined && cellWidth >= 1.4 * LEAST_LABELLED;
    const [above, below] = [named ? TEXT_HEIGHT + 4 : 4, labelled ? TEXT_HEIGHT + 3 : 4];
    const reach = (laneHeight - above - below) / 2;
    const base = Math.round(top + above + reach);
    const scale = reach / (peakOf((row.errorOf ?? row).values) || 1);
    const peak = peakOf(row.values);
    const barWidth = Math.min(cellWidth * 0.6, 22);
    const colour = row === this.step.output ? this.colour : "muted";

    if (row.complex) {
      const font = GUTTER * cellWidth * cellsAcross(this.step) < 16 ? "10px" : "12px";
      this.write(part === 0 ? "Re" : "Im", -2, base, { align: "right", font });
    }
    this.use("faint", 0.5).fillRect(0, base, values.length * cellWidth, 1);
    values.forEach((value, index) => {
      const x = this.middle(index);
      if (Number.isNaN(value)) {
        this.write("?", x, base - 9, {});
        return;
      }
      const rise = Math.abs(value * scale) < 1 ? -1 : value * scale;
      this.use(colour, row.pale?.(index) ? 0.42 : 1).fillRect(
        x - barWidth / 2,
        base,
        barWidth,
        -rise,
      );
      const font = cellWidth < 40 ? "10px" : "12px";
      const text = shortNumber(tidy(row, value), peak);
      if (labelled && text.length * 5.2 < cellWidth)
        this.write(text, x, top + laneHeight - 9, { font });
      if (named) this.write(row.names?.[index] ?? "", x, top + 11, { colour: "ink" });
    });
  }

  private caption(row: Row): void {
    const y = this.place(row).top - 10;
    const style = { align: "left", backed: true } as const;
    const taken = this.write(row.symbol, 1, y, { ...style, colour: "ink", font: "700 15px" });
    const end = taken + 7 + this.write(row.caption, taken + 7, y, { ...style, font: "13px" });
    if (row.remark === undefined) return;
    const { cellWidth } = this.layout;
    const [from, to] = [row.remark.from * cellWidth, countOf(row) * cellWidth];
    if (from < end) return;
    const { colour } = this;
    this.use(colour).fillRect(from + 1, y, to - from - 2, 1);
    this.write(` ${row.remark.text} `, (from + to) / 2, y, {
      colour,
      font: "600 13px",
      backed: true,
    });
  }
}

interface TextStyle {
  colour?: Colour;
  font?: string;
  align?: "left" | "center" | "right";
  backed?: boolean;
}
