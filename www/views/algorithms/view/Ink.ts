/** The few kinds of mark that a step's pictures are made of. */
import type { Pen } from "../../../common/plot/types.ts";
import { type Colour, token } from "../../../common/theme.ts";

export type Point = readonly [x: number, y: number];

interface TextStyle {
  colour?: Colour;
  font?: string;
  align?: "left" | "center" | "right";
  /** On a patch of the surface. */
  backed?: boolean;
}

interface LineStyle {
  width?: number;
  opacity?: number;
  dashed?: boolean;
}

export class Ink {
  constructor(private readonly pen: Pen) {}

  use(colour: Colour, opacity = 1): Pen {
    const { pen } = this;
    pen.fillStyle = pen.strokeStyle = token(colour);
    pen.globalAlpha = opacity;
    pen.lineWidth = 1;
    return pen;
  }

  /** Writes a line of text, and gives its width. */
  write(text: string, [x, y]: Point, style: TextStyle = {}): number {
    const { colour = "muted", font = "12px", align = "center", backed } = style;
    const { pen } = this;
    pen.font = `${font} ${token("font")}`;
    pen.textAlign = align;
    pen.textBaseline = "middle";
    const { width } = pen.measureText(text);
    const left = x - width * { left: 0, center: 0.5, right: 1 }[align];
    if (backed) this.use("surface", 0.85).fillRect(left - 2, y - 8, width + 4, 16);
    this.use(colour).fillText(text, x, y);
    return width;
  }

  line(points: Point[], colour: Colour, { width = 1, opacity, dashed }: LineStyle = {}): void {
    const pen = this.use(colour, opacity);
    pen.lineWidth = width;
    pen.setLineDash(dashed ? [4, 4] : []);
    pen.beginPath();
    for (const point of points) pen.lineTo(...point);
    pen.stroke();
    pen.setLineDash([]);
  }
}

/** A value in few characters, in the same form as the others of a row with this `peak`. */
export function shortNumber(value: number, peak: number): string {
  const plain = peak >= 0.05 && peak < 1000;
  const places = peak < 10 ? 2 : peak < 100 ? 1 : 0;
  const text = plain ? value.toFixed(places) : value.toExponential(peak < 1e-9 ? 0 : 1);
  return value === 0 ? "0" : text.replace(/^-(?=[0.]+$)/, "").replaceAll("-", "−");
}
