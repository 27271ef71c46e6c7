import type { ComponentChildren } from "preact";
import { clamp } from "../arrays.ts";
import { type Drag, draggable, type Locate, over, type Point } from "../drag.ts";

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  " ": [0, 0],
  Enter: [0, 0],
};

interface PickerProps {
  label: string;
  /** The cells along each side. Places are whole cells, from the top left. */
  side: number;
  at: Point;
  /** How many cells a key moves by. */
  stride(event: KeyboardEvent): number;
  /** An arrow key has moved to a cell, or Space or Enter was pressed on it. */
  onKey(to: Point, event: KeyboardEvent): void;
  onPress(at: Point): Drag;
  onHover?(at: Point): void;
  children?: ComponentChildren;
}

/** Lies over a square picture, and lets the pointer and the arrow keys move over its cells. */
export function Picker({
  label,
  side,
  at,
  stride,
  onKey,
  onPress,
  onHover,
  children,
}: PickerProps) {
  const cell = (place: number[]) => place.map((v) => clamp(Math.floor(v), 0, side - 1)) as Point;
  const locator = (element: Element): Locate => {
    const locate = over(element, side, side);
    return (event) => cell(locate(event));
  };
  const type = (event: KeyboardEvent) => {
    const arrow = ARROWS[event.key];
    if (arrow === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    onKey(cell(at.map((v, axis) => v + stride(event) * arrow[axis])), event);
  };
  return (
    <span
      class="picker"
      role="application"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move over the picture
      tabIndex={0}
      {...draggable(locator, onPress)}
      onPointerMove={onHover && ((event) => onHover(locator(event.currentTarget)(event)))}
      onKeyDown={type}
    >
      {children}
    </span>
  );
}
