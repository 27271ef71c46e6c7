/** Painting a frame. The pen's origin is the top left of the plotting area. */
import { token } from "../theme.ts";
import { LABEL_HEIGHT, SPILL, TICKS_HEIGHT } from "./frame.ts";
import { paintLayer } from "./paint.ts";
import type { Frame, Layer, Pen } from "./types.ts";

const GAP = 4;

/** The ticks' text and the axes' labels, which lie outside the plotting area. */
export function paintAxes(pen: Pen, { left, width, height, labels, ticks }: Frame): void {
  pen.save();
  pen.font = `12px ${token("font")}`;
  pen.fillStyle = token("muted");
  pen.textAlign = "right";
  pen.textBaseline = "middle";
  for (const { share, text } of ticks.y) pen.fillText(text, -GAP, (1 - share) * height);
  pen.textAlign = "center";
  pen.textBaseline = "top";
  for (const { share, text } of ticks.x) pen.fillText(text, share * width, height + GAP);
  // A label that is too long for its axis may use the margins, and is then narrowed: never cut.
  const below = ticks.x.length > 0 ? TICKS_HEIGHT : SPILL;
  const spare = (labels.x && width - pen.measureText(labels.x).width) || 0;
  const shift = Math.max(-left, Math.min(0, spare));
  pen.fillText(labels.x, (width + shift) / 2, height + below, width - shift);
  pen.textBaseline = "bottom";
  pen.translate(LABEL_HEIGHT - left, height / 2);
  pen.rotate(-Math.PI / 2);
  pen.fillText(labels.y, 0, 0, height + 10);
  pen.restore();
}

/** The plotting area and as far as markers spill from it, with each length passed through `snap`. */
export function areaOf({ width, height }: Frame, snap: (length: number) => number = Number) {
  const spill = snap(SPILL);
  return [-spill, -spill, snap(width) + 2 * spill, snap(height) + 2 * spill] as const;
}

/** The grid and the layers, within the plotting area. */
export function paintArea(pen: Pen, frame: Frame, layers: Layer[], area = areaOf(frame)): void {
  const { width, height } = frame;
  pen.save();
  pen.beginPath();
  pen.rect(...area);
  pen.clip();
  pen.fillStyle = token("grid");
  for (const { share } of frame.ticks.y)
    pen.fillRect(0, Math.round((1 - share) * height - 0.5), width, 1);
  pen.fillStyle = token("border");
  pen.fillRect(0, Math.round(height), width, 1);
  for (const layer of layers) paintLayer(pen, frame, layer);
  pen.restore();
}
