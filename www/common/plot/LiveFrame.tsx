import { useContext, useId, useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";
import { type Drag, draggable, isPressed, type Point } from "../drag.ts";
import { formatNumber } from "../format.ts";
import { theme } from "../theme.ts";
import { Chart } from "./Chart.ts";
import { Cursor, indexAfter, indexAt, isOnArea } from "./Cursor.ts";
import { Editor } from "./Editor.ts";
import { Within } from "./Figure.tsx";
import {
  type Editing,
  type Handling,
  type Layer,
  type Points,
  positionOf,
  positionText,
  type Scene,
} from "./types.ts";
import type { Column } from "./ValueTable.tsx";

/** In a plot narrower than this the readout would hide the data, and goes above it. */
const CRAMPED_WIDTH = 330;
/** How near, in pixels, a finger must come to a point to take hold of it. */
const FINGER = 26;
const MOVE_HELP = "Left and right arrows move between points, and Enter opens the table.";
const TOUCH_HELP = "Hold, then drag, to change it.";
const EDIT_HELP = "Up and down arrows change the value; Shift takes larger steps.";
const CURSORS = { draw: "crosshair", point: "ns-resize" };

export interface FrameProps extends Scene {
  title: string;
  /** The text alternative: what the plot shows, in a sentence. */
  description: string;
  /** What the pointer and arrow keys move over, and `edit` changes. The first named layer by default. */
  points?: Points;
  /** The lines shown and read aloud for the point under the cursor. */
  readout?(index: number): string[];
  /** False leaves out the ring on the point under the cursor. */
  marksPoint?: boolean;
  /** Where points are closer than pixels, the pointer picks the largest nearby. */
  favoursPeaks?: boolean;
  onPoint?(index: number | undefined): void;
  edit?: Editing;
  /** What the pointer and the keys do, other than edit. */
  handling?: Handling;
}

/** The body of a `Plot`: its chart, and what the pointer and the keys do there. */
export function LiveFrame({ plot, columns }: { plot: FrameProps; columns: Column[] }) {
  const { x, y, edit, handling } = plot;
  const { isPresented, openTable } = useContext(Within);
  const id = useId();
  const host = useRef<HTMLDivElement>(null);
  const chart = useRef<Chart | undefined>(undefined);
  const [, refresh] = useReducer<number, void>((count) => count + 1, 0);
  const latest = useRef(plot);
  latest.current = plot;
  const [[cursor, editor]] = useState(() => {
    const cursor: Cursor = new Cursor(() => {
      refresh();
      latest.current.onPoint?.(cursor.index);
    });
    return [cursor, new Editor(cursor)] as const;
  });

  const given: Points | undefined = plot.points ?? columns[0];
  const points = given?.y.length && !handling?.hidesCursor ? given : undefined;
  const index = (cursor.index ?? Infinity) < (points?.y.length ?? 0) ? cursor.index : undefined;
  const position = points && index !== undefined ? positionOf(points, index) : undefined;

  useLayoutEffect(() => {
    chart.current = new Chart(host.current as HTMLElement);
    return () => {
      chart.current?.destroy();
      cursor.set(undefined, "pointer");
    };
  }, []);

  // Reading the theme here makes a change of theme redraw the plot.
  void theme.value;
  useLayoutEffect(() => {
    const layers: Layer[] = plot.layers.filter(
      (layer) => isPresented || layer.kind !== "text" || !layer.detail,
    );
    if (points && index !== undefined && position !== undefined) {
      const at = { x: [position], y: [points.y[index]], unfitted: true };
      layers.push({ kind: "rule", x: position, colour: "muted", opacity: 0.45 });
      if (plot.marksPoint !== false)
        layers.push({ kind: "dots", ...at, colour: "ink", hollow: true, radius: 4 });
    }
    chart.current?.show({ x, y, layers }, isPresented, editor.update(plot, points, edit));
  });

  const pointAt = (at: Point, { pointerType }: PointerEvent): number | undefined => {
    const frame = chart.current?.frame;
    const isOn = points && frame && isOnArea(at, frame);
    const found = isOn ? indexAt(points, frame, at[0], plot.favoursPeaks) : undefined;
    cursor.set(found, pointerType === "touch" ? "touch" : "pointer");
    return found;
  };

  const press = (at: Point, down: PointerEvent): Drag | undefined => {
    const frame = chart.current?.frame;
    if (frame === undefined) return undefined;
    const [found, isFinger] = [pointAt(at, down), down.pointerType === "touch"];
    let drag = handling?.onPress(at, frame, down);
    if (edit && points && found !== undefined) {
      const miss = Math.abs(frame.y.toPixel(points.y[found]) - at[1]);
      if (edit.mode === "draw" || !isFinger || miss <= FINGER) drag = editor.drag(frame, at, found);
    }
    return {
      onMove() {},
      ...drag,
      onEnd(outcome) {
        drag?.onEnd?.(outcome);
        // Only a tap leaves its readout to be read.
        if (isFinger && outcome === "tapped") cursor.linger();
        else if (isFinger) cursor.set(undefined, "touch");
        refresh();
      },
    };
  };

  const hover = (event: PointerEvent) => {
    const frame = chart.current?.frame;
    if (event.pointerType === "touch" || isPressed() || frame === undefined) return;
    const at = event.type === "pointerleave" ? undefined : chart.current?.locator()?.(event);
    if (at) pointAt(at, event);
    else cursor.set(undefined, "pointer");
    handling?.onHover?.(at, frame);
  };

  const wheel = (event: WheelEvent) => {
    const [frame, locate] = [chart.current?.frame, chart.current?.locator()];
    if (frame && locate) handling?.onWheel?.(event, locate(event), frame);
  };

  const type = (event: KeyboardEvent) => {
    const frame = chart.current?.frame;
    if (!frame || event.ctrlKey || event.metaKey || event.altKey) return;
    handling?.onKeyDown?.(event, position);
    if (event.defaultPrevented) return;
    const next = points && indexAfter(event, points, frame, index);
    const up = Number(event.key === "ArrowUp") - Number(event.key === "ArrowDown");
    if (event.key === "Enter") openTable(index ?? 0);
    else if (event.key === "Escape") cursor.set(undefined, "keyboard");
    else if (next === undefined || (up !== 0 && !edit)) return;
    else {
      if (up !== 0) editor.nudge(frame, next, up * (event.shiftKey ? 10 : 1));
      cursor.set(next, "keyboard");
    }
    event.preventDefault();
  };

  const describe = (at: number) => [
    `${x.label} ${positionText(points as Points, at)}`,
    ...columns
      .filter((column) => at < column.y.length && positionOf(column, at) === position)
      .map((column) => `${column.name}: ${formatNumber(column.y[at])}`),
  ];
  const lines = index === undefined ? [] : (plot.readout ?? describe)(index);
  if (index !== undefined && edit?.mode === "point" && cursor.by === "touch")
    lines.push(TOUCH_HELP);
  const frame = chart.current?.frame;
  const across = frame && position !== undefined ? frame.x.toPixel(position) / frame.width : 0;

  return (
    <div class="plot-body fills">
      <div
        ref={host}
        class="plot-canvas"
        style={{ cursor: edit ? CURSORS[edit.mode] : handling?.cursor }}
        role="application"
        aria-roledescription="plot"
        aria-label={plot.title}
        aria-describedby={id}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move over its points
        tabIndex={0}
        {...draggable(() => chart.current?.locator(), press)}
        onPointerMove={hover}
        onPointerLeave={hover}
        onWheel={handling?.onWheel && wheel}
        onKeyDown={type}
        onBlur={() => isPressed() || cursor.set(undefined, "pointer")}
      >
        <canvas />
        <div class="plot-area" />
      </div>
      <div
        class="plot-readout"
        data-side={across > 0.5 ? "left" : "right"}
        data-cramped={frame !== undefined && frame.width < CRAMPED_WIDTH}
        aria-live={cursor.by === undefined || cursor.by === "keyboard" ? "polite" : "off"}
        aria-atomic="true"
      >
        {lines.map((line, row) => (
          <div key={row}>{line}</div>
        ))}
      </div>
      <p id={id} class="visually-hidden">
        {plot.description} {points && MOVE_HELP} {edit && EDIT_HELP}
      </p>
    </div>
  );
}
