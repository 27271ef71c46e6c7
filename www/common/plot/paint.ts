/** Painting layers, in pixels from the top left of the plotting area. */
import type { Marker } from "../bases.ts";
import { CORNERS } from "../markers.ts";
import { token } from "../theme.ts";
import { thin } from "./thin.ts";
import type { DataLayer, Frame, Layer, Pen } from "./types.ts";

/** Markers closer than this many pixels would merge into a smear, and are left out. */
const CROWDED = 2.5;
/** A line leaves out a point this near, in pixels, to a chord no longer than `SHORT_CHORD`. */
const UNSEEN = 0.1;
const SHORT_CHORD = 5;
/** A line that travels this many times further up and down than across is drawn thin. */
const BUSY = 6;
/** An envelope has one point in this many pixels, and markers no closer than `ENVELOPE_MARKERS`. */
const ENVELOPE_COLUMN = 3;
const ENVELOPE_MARKERS = 7;

function traceMarker(pen: Pen, marker: Marker, x: number, y: number, radius: number): void {
  if (marker === "circle") {
    pen.moveTo(x + radius, y);
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    return;
  }
  const corners = CORNERS[marker];
  pen.moveTo(x + corners[0][0] * radius, y + corners[0][1] * radius);
  for (let i = corners.length - 1; i >= 0; i--) {
    pen.lineTo(x + corners[i][0] * radius, y + corners[i][1] * radius);
  }
}

/** The pixels of the points being painted. They are reused, as a stroke repaints every frame. */
let xs = new Float64Array(0);
let ys = new Float64Array(0);

/** Fills `xs` and `ys` with the points to paint, and gives their indices. */
function project(frame: Frame, layer: DataLayer): number[] {
  const indices = thin(layer, frame.x, frame.width);
  if (xs.length < indices.length) {
    xs = new Float64Array(2 * indices.length);
    ys = new Float64Array(2 * indices.length);
  }
  const { x = { start: 0, step: 1 }, y, lift = 0 } = layer;
  const { start, step } = "step" in x ? x : { start: 0, step: 0 };
  const listed = "step" in x ? undefined : x;
  for (let i = 0; i < indices.length; i++) {
    xs[i] = listed ? listed[indices[i]] : start + indices[i] * step;
    ys[i] = y[indices[i]] + lift;
  }
  frame.x.toPixels(xs, indices.length);
  frame.y.toPixels(ys, indices.length);
  return indices;
}

/** Traces a line through the points, with a gap at each NaN. Gives its travel up and down. */
function traceLine(pen: Pen, count: number, height: number): number {
  let travel = 0;
  let drawn = -1;
  for (let i = 0; i < count; i++) {
    const rise = drawn < 0 ? 0 : Math.abs(ys[i] - ys[drawn]);
    if (i > 0 && Number.isNaN(ys[i - 1])) pen.moveTo(xs[i], ys[i]);
    else if (drawn >= 0 && i + 1 < count && isRedundant(drawn, i)) continue;
    else pen.lineTo(xs[i], ys[i]);
    travel += Math.min(rise, height) || 0;
    drawn = i;
  }
  return travel;
}

/** Whether point `i` is near the point last drawn and on its way to the next, to the eye. */
function isRedundant(drawn: number, i: number): boolean {
  const run = xs[i + 1] - xs[drawn];
  const chord = ys[drawn] + ((ys[i + 1] - ys[drawn]) * (xs[i] - xs[drawn])) / run;
  return run < SHORT_CHORD && Math.abs(ys[i] - chord) < UNSEEN;
}

function paintMarkers(pen: Pen, layer: DataLayer, count: number, spacing: number): void {
  const radius = Math.min(layer.radius ?? 3, Math.max(1.2, spacing * 0.4));
  pen.beginPath();
  for (let i = 0; i < count; i++) {
    if (!Number.isNaN(ys[i])) traceMarker(pen, layer.marker ?? "circle", xs[i], ys[i], radius);
  }
  if (layer.hollow) {
    pen.fillStyle = token("surface");
    pen.lineWidth = 1.1;
    pen.setLineDash([]);
  }
  pen.fill();
  if (layer.hollow) pen.stroke();
}

function paintData(pen: Pen, frame: Frame, layer: DataLayer): void {
  const { kind } = layer;
  const count = project(frame, layer).length;
  if (count === 0) return;
  const base = frame.y.toPixel(layer.lift ?? 0);
  const across = Math.min(xs[count - 1] - xs[0], frame.width);
  const spacing = count > 1 ? across / (count - 1) : Infinity;
  const crowded = spacing < CROWDED;

  pen.beginPath();
  if (kind === "stems") {
    pen.lineCap = "butt";
    if (crowded && count > frame.width / 2) pen.lineWidth = 1;
    for (let i = 0; i < count; i++) {
      if (!(Math.abs(ys[i] - base) > 2 * UNSEEN)) continue;
      pen.moveTo(xs[i], base);
      pen.lineTo(xs[i], ys[i]);
    }
    pen.stroke();
  } else if (kind === "area") {
    pen.moveTo(xs[0], base);
    traceLine(pen, count, frame.height);
    pen.lineTo(xs[count - 1], base);
    pen.fill();
  } else if (kind === "line" || crowded) {
    const travel = traceLine(pen, count, frame.height);
    // A wide stroke through hundreds of turns is slow to draw and hard to read.
    if (travel > BUSY * frame.width) pen.lineWidth = Math.min(pen.lineWidth, 1);
    pen.stroke();
  }
  if ((kind === "dots" || kind === "stems") && !crowded) paintMarkers(pen, layer, count, spacing);
}

function paintEnvelope(pen: Pen, frame: Frame, layer: DataLayer): void {
  const tops: { index: number; column: number; x: number; y: number }[] = [];
  const indices = project(frame, layer);
  for (let i = 0; i < indices.length; i++) {
    if (!(ys[i] < frame.height - 1e-6) || xs[i] < 0) continue;
    const column = Math.floor(xs[i] / ENVELOPE_COLUMN);
    const last = tops[tops.length - 1];
    const top = () => ({ index: indices[i], column, x: xs[i], y: ys[i] });
    if (last?.column !== column) tops.push(top());
    else if (ys[i] < last.y) tops[tops.length - 1] = top();
  }
  // Symmetric data has every other term zero, and the line steps over those.
  const joined = tops.map(
    ({ index, column }, i) =>
      i > 0 && (index - tops[i - 1].index <= 2 || column - tops[i - 1].column <= 2),
  );
  pen.beginPath();
  tops.forEach(({ x, y }, i) => {
    if (joined[i]) pen.lineTo(x, y);
    else pen.moveTo(x, y);
  });
  pen.stroke();
  pen.beginPath();
  tops.forEach(({ x, y }, i) => {
    if (joined[i] && x - tops[i - 1].x < ENVELOPE_MARKERS) return;
    traceMarker(pen, layer.marker ?? "circle", x, y, layer.radius ?? 3);
  });
  pen.fill();
}

export function paintLayer(pen: Pen, frame: Frame, layer: Layer): void {
  if (layer.kind === "custom") {
    pen.save();
    layer.draw(pen, frame);
    pen.restore();
    return;
  }
  pen.strokeStyle = pen.fillStyle = token(layer.colour);
  pen.globalAlpha = layer.opacity ?? 1;
  pen.lineWidth = layer.width ?? (layer.kind === "line" ? 2 : layer.kind === "rule" ? 1 : 1.4);
  pen.lineCap = "round";
  pen.lineJoin = "bevel";
  pen.setLineDash(layer.dash ?? []);
  switch (layer.kind) {
    case "band": {
      const left = frame.x.toPixel(layer.from);
      pen.fillRect(left, 0, frame.x.toPixel(layer.to) - left, frame.height);
      break;
    }
    case "rule": {
      const crisp = (pixel: number) => Math.round(pixel - 0.5) + 0.5;
      pen.beginPath();
      if (layer.x !== undefined) {
        pen.moveTo(crisp(frame.x.toPixel(layer.x)), 0);
        pen.lineTo(crisp(frame.x.toPixel(layer.x)), frame.height);
      }
      if (layer.y !== undefined) {
        pen.moveTo(0, crisp(frame.y.toPixel(layer.y)));
        pen.lineTo(frame.width, crisp(frame.y.toPixel(layer.y)));
      }
      pen.stroke();
      break;
    }
    case "text":
      pen.font = `12px ${token("font")}`;
      pen.textAlign = layer.align ?? "left";
      pen.textBaseline = layer.baseline ?? "bottom";
      pen.fillText(layer.text, frame.x.toPixel(layer.x), frame.y.toPixel(layer.y));
      break;
    case "envelope":
      paintEnvelope(pen, frame, layer);
      break;
    default:
      paintData(pen, frame, layer);
  }
  pen.globalAlpha = 1;
}
