/** Painting layers on a canvas, in CSS pixels from the top left of the plotting area. */
import type { Marker } from "../bases.ts";
import { CORNERS } from "../markers.ts";
import { token } from "../theme.ts";
import { thin } from "./thin.ts";
import { type DataLayer, type Frame, type Layer, positionOf } from "./types.ts";

type Context = CanvasRenderingContext2D;

/** Markers closer than this many pixels would merge into a smear, and are left out. */
const CROWDED = 2.5;
/** A line that travels this many times further up and down than across is drawn thin. */
const BUSY = 6;
/** An envelope has one point in this many pixels, and markers no closer than `ENVELOPE_MARKERS`. */
const ENVELOPE_COLUMN = 3;
const ENVELOPE_MARKERS = 7;

export function traceMarker(
  context: Context,
  marker: Marker,
  x: number,
  y: number,
  radius: number,
): void {
  if (marker === "circle") {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
    return;
  }
  const corners = CORNERS[marker];
  context.moveTo(x + corners[0][0] * radius, y + corners[0][1] * radius);
  for (let i = corners.length - 1; i >= 0; i--) {
    context.lineTo(x + corners[i][0] * radius, y + corners[i][1] * radius);
  }
}

function paintData(context: Context, frame: Frame, layer: DataLayer): void {
  const { kind, lift = 0, marker = "circle" } = layer;
  const indices = thin(layer, frame.x, frame.width);
  const count = indices.length;
  if (count === 0) return;
  const xs = indices.map((index) => frame.x.toPixel(positionOf(layer, index)));
  const ys = indices.map((index) => frame.y.toPixel(layer.y[index] + lift));
  const base = frame.y.toPixel(lift);
  const spacing = count > 1 ? Math.min(xs[count - 1] - xs[0], frame.width) / (count - 1) : Infinity;
  const crowded = spacing < CROWDED;
  let travel = 0;
  for (let i = 1; i < count; i++)
    travel += Math.min(Math.abs(ys[i] - ys[i - 1]), frame.height) || 0;

  // A wide stroke through hundreds of turns is slow to draw and hard to read.
  if (travel > BUSY * frame.width) context.lineWidth = Math.min(context.lineWidth, 1);
  context.beginPath();
  if (kind === "stems") {
    context.lineCap = "butt";
    if (crowded) context.lineWidth = 1;
    for (let i = 0; i < count; i++) {
      if (!(Math.abs(ys[i] - base) > 0.2)) continue;
      context.moveTo(xs[i], base);
      context.lineTo(xs[i], ys[i]);
    }
    context.stroke();
  } else if (kind !== "dots" || crowded) {
    if (kind === "area") context.moveTo(xs[0], base);
    for (let i = 0; i < count; i++) {
      if (Number.isNaN(ys[i - 1])) context.moveTo(xs[i], ys[i]);
      else context.lineTo(xs[i], ys[i]);
    }
    if (kind === "area") {
      context.lineTo(xs[count - 1], base);
      context.fill();
    } else context.stroke();
  }

  if (kind === "line" || kind === "area" || crowded) return;
  const radius = Math.min(layer.radius ?? 3, Math.max(1.2, spacing * 0.4));
  context.beginPath();
  for (let i = 0; i < count; i++) {
    if (!Number.isNaN(ys[i])) traceMarker(context, marker, xs[i], ys[i], radius);
  }
  if (layer.hollow) {
    context.fillStyle = token("surface");
    context.lineWidth = 1.1;
    context.setLineDash([]);
  }
  context.fill();
  if (layer.hollow) context.stroke();
}

function paintEnvelope(context: Context, frame: Frame, layer: DataLayer): void {
  const tops: { index: number; column: number; x: number; y: number }[] = [];
  for (const index of thin(layer, frame.x, frame.width)) {
    const x = frame.x.toPixel(positionOf(layer, index));
    const y = frame.y.toPixel(layer.y[index]);
    if (!(y < frame.height - 1e-6) || x < 0) continue;
    const top = { index, column: Math.floor(x / ENVELOPE_COLUMN), x, y };
    const last = tops.at(-1);
    if (last?.column !== top.column) tops.push(top);
    else if (y < last.y) tops[tops.length - 1] = top;
  }
  // Symmetric data has every other term zero, and the line steps over those.
  const joined = tops.map(
    ({ index, column }, i) =>
      i > 0 && (index - tops[i - 1].index <= 2 || column - tops[i - 1].column <= 2),
  );
  context.beginPath();
  tops.forEach(({ x, y }, i) => {
    if (joined[i]) context.lineTo(x, y);
    else context.moveTo(x, y);
  });
  context.stroke();
  context.beginPath();
  tops.forEach(({ x, y }, i) => {
    if (joined[i] && x - tops[i - 1].x < ENVELOPE_MARKERS) return;
    traceMarker(context, layer.marker ?? "circle", x, y, layer.radius ?? 3);
  });
  context.fill();
}

export function paintLayer(context: Context, frame: Frame, layer: Layer): void {
  if (layer.kind === "custom") {
    context.save();
    layer.draw(context, frame);
    context.restore();
    return;
  }
  context.strokeStyle = context.fillStyle = token(layer.colour);
  context.globalAlpha = layer.opacity ?? 1;
  context.lineWidth = layer.width ?? (layer.kind === "line" ? 2 : layer.kind === "rule" ? 1 : 1.4);
  context.lineCap = "round";
  context.lineJoin = "bevel";
  context.setLineDash(layer.dash ?? []);
  switch (layer.kind) {
    case "band": {
      const left = frame.x.toPixel(layer.from);
      context.fillRect(left, 0, frame.x.toPixel(layer.to) - left, frame.height);
      break;
    }
    case "rule": {
      const crisp = (pixel: number) => Math.round(pixel - 0.5) + 0.5;
      context.beginPath();
      if (layer.x !== undefined) {
        context.moveTo(crisp(frame.x.toPixel(layer.x)), 0);
        context.lineTo(crisp(frame.x.toPixel(layer.x)), frame.height);
      }
      if (layer.y !== undefined) {
        context.moveTo(0, crisp(frame.y.toPixel(layer.y)));
        context.lineTo(frame.width, crisp(frame.y.toPixel(layer.y)));
      }
      context.stroke();
      break;
    }
    case "text":
      context.font = `12px ${token("font")}`;
      context.textAlign = layer.align ?? "left";
      context.textBaseline = layer.baseline ?? "bottom";
      context.fillText(layer.text, frame.x.toPixel(layer.x), frame.y.toPixel(layer.y));
      break;
    case "envelope":
      paintEnvelope(context, frame, layer);
      break;
    default:
      paintData(context, frame, layer);
  }
  context.globalAlpha = 1;
}
