import { useId, useRef, useState } from "preact/hooks";
import { BRUSH_RADIUS, type Point, paintPlate, SIDE } from "../model/plate.ts";

const MOVES: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const KEY_STEP = 4;

const onPlate = (position: number) => Math.min(SIDE - 1, Math.max(0, Math.round(position)));
const percent = (points: number) => `${(100 * points) / SIDE}%`;

/** Lies over the plate, and paints `value` on it by pointer or by keyboard. */
export function Brush({ value }: { value: number }) {
  const help = useId();
  const [at, setAt] = useState<Point>([SIDE / 2, SIDE / 2]);
  const [spoken, setSpoken] = useState("");
  const stroke = useRef<{ pointer: number; last: Point } | undefined>(undefined);

  const locate = ({ currentTarget, clientX, clientY }: PointerEvent): Point => {
    const { left, top, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    const along = (pixels: number) => onPlate((SIDE * pixels) / width - 0.5);
    return [along(clientX - left), along(clientY - top)];
  };
  const move = (event: PointerEvent) => {
    const point = locate(event);
    setAt(point);
    if (stroke.current?.pointer !== event.pointerId) return;
    paintPlate(stroke.current.last, point, value);
    stroke.current.last = point;
  };
  const press = (event: PointerEvent) => {
    if (event.button !== 0) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    stroke.current = { pointer: event.pointerId, last: locate(event) };
    move(event);
  };
  const release = () => {
    stroke.current = undefined;
  };
  const key = (event: KeyboardEvent) => {
    const dab = event.key === " " || event.key === "Enter";
    const step = dab ? [0, 0] : MOVES[event.key];
    if (step === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const next: Point = [onPlate(at[0] + KEY_STEP * step[0]), onPlate(at[1] + KEY_STEP * step[1])];
    const paints = dab || event.shiftKey;
    if (paints) paintPlate(at, next, value);
    setAt(next);
    setSpoken(`${paints ? "Painted" : "At"} column ${next[0]}, row ${next[1]}`);
  };

  return (
    <span
      class="brush"
      role="application"
      aria-label="Paint on the plate"
      aria-describedby={help}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move the brush
      tabIndex={0}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyDown={key}
    >
      <span
        class="brush-tip"
        style={{
          left: percent(at[0] + 0.5),
          top: percent(at[1] + 0.5),
          width: percent(2 * BRUSH_RADIUS + 1),
        }}
      />
      <span id={help} class="brush-help">
        Arrows move. Space or Shift paints.
      </span>
      <span class="visually-hidden" aria-live="polite">
        {spoken}
      </span>
    </span>
  );
}
