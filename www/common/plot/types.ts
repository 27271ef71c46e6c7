/** What a plot is told to show. */
import type { Marker } from "../bases.ts";
import type { Drag, Point } from "../drag.ts";
import { formatAlong } from "../format.ts";
import type { Colour } from "../theme.ts";

export interface Axis {
  label: string;
  /** An end that is left out follows the data. */
  min?: number;
  max?: number;
  log?: boolean;
  /** Ticks at whole numbers only. */
  integer?: boolean;
  /** Ticks of your own, as pairs of a value and its text. */
  ticks?: [number, string][];
  /** The text of a tick, if not the number. */
  format?(value: number): string;
  /** The least room for the ticks' text beside a y axis, in CSS pixels. */
  room?: number;
  /** What a small plot leaves out until it is enlarged or saved: the label, or the ticks too. */
  omits?: "label" | "all";
}

/** Evenly spaced positions. */
export interface Steps {
  start: number;
  step: number;
}

interface Paint {
  colour: Colour;
  opacity?: number;
  width?: number;
  dash?: number[];
}

/** Values to draw. Never change a long array that was drawn before: its outline is remembered. */
export interface DataLayer extends Paint {
  /** An envelope joins the highest points that lie above the foot of the plot, as for a spectrum. */
  kind: "line" | "dots" | "stems" | "area" | "envelope";
  /** Puts the layer in the table of values, the readout and the legend. */
  name?: string;
  y: ArrayLike<number>;
  /** Ascending. 0, 1, 2, … if left out. */
  x?: Steps | ArrayLike<number>;
  /** Drawn this far above its values, to stack curves. */
  lift?: number;
  marker?: Marker;
  hollow?: boolean;
  radius?: number;
  /** Leaves the layer out when the y axis is fitted to the data. */
  unfitted?: boolean;
}

/** A shaded stretch of the x axis. */
export interface BandLayer extends Paint {
  kind: "band";
  from: number;
  to: number;
}

/** A line across the plot, at `x` or at `y`. */
export interface RuleLayer extends Paint {
  kind: "rule";
  x?: number;
  y?: number;
}

export interface TextLayer extends Paint {
  kind: "text";
  text: string;
  /** Shown only once the plot is enlarged or saved. */
  detail?: boolean;
  x: number;
  y: number;
  align?: CanvasTextAlign;
  baseline?: CanvasTextBaseline;
}

/** As much of a canvas's context as can be written to SVG too. */
export type Pen = Pick<
  CanvasRenderingContext2D,
  | `${"fill" | "stroke"}${"" | "Style" | "Rect" | "Text"}`
  | `line${"Width" | "Cap" | "Join" | "To"}`
  | ("beginPath" | "closePath" | "moveTo" | "bezierCurveTo" | "arc" | "rect" | "roundRect" | "clip")
  | ("font" | "textAlign" | "textBaseline" | "measureText" | "globalAlpha" | "setLineDash")
  | ("save" | "restore" | "translate" | "rotate" | "scale" | "transform" | "getTransform")
  | ("drawImage" | "imageSmoothingEnabled" | "imageSmoothingQuality")
>;

/** Anything else. The pen is in the frame's pixels and clipped to the plotting area. */
export interface CustomLayer {
  kind: "custom";
  draw(pen: Pen, frame: Frame): void;
}

export type Layer = DataLayer | BandLayer | RuleLayer | TextLayer | CustomLayer;

/** One axis as it is drawn. Pixels count from the top left of the plotting area. */
export interface Scale {
  min: number;
  max: number;
  log: boolean;
  toPixel(value: number): number;
  /** Turns the first `count` values into pixels, in place. */
  toPixels(values: Float64Array, count: number): void;
  toValue(pixel: number): number;
}

/** The plotting area. Its pixels are CSS pixels, or larger ones if the plot is enlarged. */
export interface Frame {
  /** The room that the axes take before it. */
  left: number;
  top: number;
  width: number;
  height: number;
  x: Scale;
  y: Scale;
  labels: Record<"x" | "y", string>;
  ticks: Record<"x" | "y", Tick[]>;
}

export interface Tick {
  /** How far along its axis it is, from 0 to 1. */
  share: number;
  text: string;
}

export interface Scene {
  x: Axis;
  y: Axis;
  /** From back to front. */
  layers: Layer[];
}

/** The points that the pointer and the arrow keys move over. */
export interface Points {
  y: ArrayLike<number>;
  x?: DataLayer["x"];
}

export interface Editing {
  /** "draw" sets every point that a stroke passes; "point" moves the one where it began. */
  mode: "draw" | "point";
  /** Receives a changed copy of the values on every move, and the point changed last. */
  onChange(values: Float64Array, index: number): void;
}

/** What a plot does with the pointer and the keys. Places are in the frame's pixels. */
export interface Handling {
  /** The CSS cursor. */
  cursor: string;
  /** Leaves out the plot's own cursor and readout, which would be a second marker. */
  hidesCursor?: boolean;
  onPress(at: Point, frame: Frame, down: PointerEvent): Drag | undefined;
  onHover?(at: Point | undefined, frame: Frame): void;
  onWheel?(event: WheelEvent, at: Point, frame: Frame): void;
  /** `position` is the x of the cursor. The plot passes over a key whose default is prevented. */
  onKeyDown?(event: KeyboardEvent, position: number | undefined): void;
}

export function isData(layer: Layer): layer is DataLayer {
  return layer.kind !== "text" && layer.kind !== "rule" && "y" in layer;
}

export function positionOf({ x }: Points, index: number): number {
  if (x === undefined) return index;
  return "step" in x ? x.start + index * x.step : x[index];
}

/** A point's position, with the digits that tell it from its neighbours. */
export function positionText(points: Points, index: number): string {
  const [here, beside] = [index, index > 0 ? index - 1 : 1].map((i) => positionOf(points, i));
  return formatAlong(here, here - beside);
}

/** The first index whose position is at least `position`; the count if there is none. */
export function firstFrom(points: Points, position: number): number {
  let [low, high] = [0, points.y.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (positionOf(points, middle) < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function nearestTo(points: Points, position: number): number {
  const after = Math.min(firstFrom(points, position), points.y.length - 1);
  const before = Math.max(after - 1, 0);
  const distance = (index: number) => Math.abs(positionOf(points, index) - position);
  return distance(before) <= distance(after) ? before : after;
}
