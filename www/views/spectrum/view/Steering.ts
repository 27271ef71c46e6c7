/** Zooming, panning and marking a plot, by pointer, wheel, fingers and keys. */

import { type ReadonlySignal, signal } from "@preact/signals";
import { clamp } from "../../../common/arrays.ts";
import type { Drag, Point } from "../../../common/drag.ts";
import type { Frame, Handling } from "../../../common/plot/types.ts";
import { isZoomed, reframed, type Span, shareOf, valueAt, type Zoom } from "../model/spans.ts";

export interface ZoomControl {
  zoom: ReadonlySignal<Zoom>;
  /** `undefined` shows the whole. */
  set(span: Span | undefined): void;
}

/** A stretch of the x axis that a drag sets. It then takes Shift, or a drag on an axis, to pan. */
export interface Marking {
  span: Span | undefined;
  onMark(span: Span): void;
  onDone?(span: Span): void;
  onTap?(value: number): void;
}

/** Shares of the plotting area, from its left and from its foot. */
type Place = [x: number, y: number];

type Tool = "pan" | "box" | "mark";

const CURSORS: Record<Tool, string> = { pan: "grab", box: "crosshair", mark: "col-resize" };

/** In pixels: the reach of a marked edge, and the least pinch or box. */
const GRIP = 8;
const APART = 24;
const KEY_ZOOM = 0.5;
const KEY_PAN = 0.25;
/** A wheel that turns this many pixels zooms by a factor of e. A trackpad's pinch sends few. */
const WHEEL_PIXELS = { wheel: 400, pinch: 100 };

const placeIn = ({ width, height }: Frame, [x, y]: Point): Place => [x / width, 1 - y / height];

const between = (a: number, b: number) =>
  [Math.min(a, b), Math.max(a, b)].map((share) => clamp(share, 0, 1)) as Span;

export class Steering implements Handling {
  /** The shares of each axis that a drag in progress will zoom to. */
  readonly box = signal<Span[] | undefined>(undefined);
  /** Where the pointer is, while it is over the plotting area. */
  readonly hover = signal<Place | undefined>(undefined);
  marking: Marking | undefined;

  /** The x axis, and then the y axis if it zooms too. */
  constructor(private readonly axes: ZoomControl[]) {}

  get isZoomed(): boolean {
    return this.axes.some(({ zoom }) => isZoomed(zoom.value));
  }

  get tool(): Tool {
    return this.marking ? "mark" : this.isZoomed ? "pan" : "box";
  }

  readonly showAll = (): void => {
    for (const axis of this.axes) axis.set(undefined);
  };

  get cursor(): string {
    return CURSORS[this.tool];
  }

  onHover(at: Point | undefined, frame: Frame): void {
    const place = at && placeIn(frame, at);
    this.hover.value = place?.every((share) => share >= 0 && share < 1) ? place : undefined;
  }

  onPress(start: Point, frame: Frame, { shiftKey }: PointerEvent): Drag {
    const zooms = this.axes.map(({ zoom }) => zoom.value);
    const origin = placeIn(frame, start);
    const isOnAxis = origin[1] < 0 || (origin[0] < 0 && this.axes.length > 1);
    const tool = isOnAxis ? "pan" : !shiftKey ? this.tool : this.tool === "pan" ? "box" : "pan";
    /** Keeps what was under each finger under it. */
    const carry = ([a0, b0 = a0]: Point[], [a, b = a]: Point[]) => {
      const [first, second, firstNow, secondNow] = [a0, b0, a, b].map((at) => placeIn(frame, at));
      this.box.value = undefined;
      this.axes.forEach((axis, side) => {
        const [was, is] = [b0[side] - a0[side], b[side] - a[side]];
        const width = Math.abs(was) > 2 * APART && was * is > 0 ? was / is : 1;
        const from = (first[side] + second[side] - (firstNow[side] + secondNow[side]) * width) / 2;
        axis.set(reframed(zooms[side], from, from + width));
      });
    };
    const along = (share: number) => valueAt(zooms[0].span, zooms[0].log, share);
    const anchor = this.farEdge(origin[0], frame.width) ?? clamp(origin[0], 0, 1);
    let marked: Span | undefined;
    return {
      onMove: (path) => {
        const at = path[path.length - 1];
        const place = placeIn(frame, at);
        this.hover.value = undefined;
        if (tool === "pan") carry([start], [at]);
        else if (tool === "mark") {
          marked = [anchor, clamp(place[0], 0, 1)].sort((a, b) => a - b).map(along) as Span;
          this.marking?.onMark(marked);
        } else {
          const isLong = (side: number) => Math.abs(at[side] - start[side]) >= [GRIP, APART][side];
          this.box.value = this.axes.map((_, side) =>
            isLong(side) ? between(origin[side], place[side]) : [0, 1],
          );
        }
      },
      onPinch: carry,
      onTap: () => tool === "mark" && this.marking?.onTap?.(along(origin[0])),
      onDoubleTap: this.isZoomed ? this.showAll : undefined,
      onEnd: (outcome) => {
        const box = this.box.value;
        this.box.value = undefined;
        if (outcome !== "dragged") return;
        box?.forEach((shares, side) => {
          this.axes[side].set(reframed(zooms[side], ...shares));
        });
        if (marked) this.marking?.onDone?.(marked);
      },
    };
  }

  /** To take hold of one edge of the mark is to drag out from the other. */
  private farEdge(share: number, width: number): number | undefined {
    const { span, log } = this.axes[0].zoom.value;
    const edges = this.marking?.span?.map((end) => shareOf(span, log, end));
    if (edges === undefined) return undefined;
    const [near, far] = share < (edges[0] + edges[1]) / 2 ? edges : edges.toReversed();
    return Math.abs(near - share) * width < GRIP ? far : undefined;
  }

  private zoom(side: number, about: number, factor: number): void {
    const axis = this.axes[side];
    axis?.set(reframed(axis.zoom.value, about * (1 - factor), about + (1 - about) * factor));
  }

  private pan(side: number, by: number): void {
    const axis = this.axes[side];
    axis?.set(reframed(axis.zoom.value, by, 1 + by));
  }

  onWheel(event: WheelEvent, at: Point, frame: Frame): void {
    const place = placeIn(frame, at);
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    const side = this.axes.length > 1 && (place[0] < 0 || event.shiftKey) ? 1 : 0;
    // With Shift, browsers report an upright wheel as a sideways one.
    const delta = unit * (side === 1 ? event.deltaY || event.deltaX : event.deltaY);
    const pans = side === 0 && Math.abs(event.deltaX) > Math.abs(event.deltaY);
    // A reader who scrolls past the plot, or past the page that embeds it, is not caught by it.
    const isFramed = window !== window.top && !document.hasFocus();
    const scrollsBack = scrollY > 0 && !(event.currentTarget as Element).matches(":focus-within");
    const isIdle = !isZoomed(this.axes[side].zoom.value) && (pans || delta > 0 || scrollsBack);
    if (!event.cancelable || ((isFramed || isIdle) && !event.ctrlKey)) return;
    event.preventDefault();
    const speed = event.ctrlKey && Math.abs(delta) < 50 ? WHEEL_PIXELS.pinch : WHEEL_PIXELS.wheel;
    if (pans) this.pan(0, (unit * event.deltaX) / frame.width);
    else this.zoom(side, clamp(place[side], 0, 1), Math.exp(clamp(delta / speed, -1, 1)));
  }

  onKeyDown(event: KeyboardEvent, position: number | undefined): void {
    const { span, log } = this.axes[0].zoom.value;
    const share = position === undefined ? 0.5 : shareOf(span, log, position);
    const about = share >= 0 && share <= 1 ? share : 0.5;
    const { key, shiftKey } = event;
    const up = Number(key === "ArrowUp") - Number(key === "ArrowDown");
    if (key === "+" || key === "=") this.zoom(0, about, KEY_ZOOM);
    else if (key === "-" || key === "_") this.zoom(0, about, 1 / KEY_ZOOM);
    else if (key === "," || key === "<") this.pan(0, -KEY_PAN);
    else if (key === "." || key === ">") this.pan(0, KEY_PAN);
    else if (key === "0") this.showAll();
    else if (up === 0 || this.axes.length === 1) return;
    else if (shiftKey) this.zoom(1, 0.5, KEY_ZOOM ** up);
    else this.pan(1, KEY_PAN * up);
    event.preventDefault();
  }
}
