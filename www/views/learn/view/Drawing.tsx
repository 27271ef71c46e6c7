/** A figure that is not a plot, in SVG, and the marks that such figures share. */
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Drag, draggable, over, type Point } from "../../../common/drag.ts";
import { watchSize } from "../../../common/plot/size.ts";
import type { Colour } from "../../../common/theme.ts";

export type { Point };

export interface Size {
  width: number;
  height: number;
}

export interface Picture {
  marks: ComponentChildren;
  /** Hears of a tap, and of each place of a drag. `start` is where it began. */
  onDrag?(at: Point, start: Point): void;
  onRelease?(): void;
}

interface DrawingProps {
  title: string;
  /** The text alternative: what it shows, and what the keys do. */
  description: string;
  onKeyDown?(event: KeyboardEvent): void;
  /** Lays the picture out for the room that there is. */
  draw(size: Size): Picture;
}

export function Drawing({ title, description, onKeyDown, draw }: DrawingProps) {
  const id = useId();
  const host = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => watchSize(host.current as HTMLElement, setSize), []);
  const picture = size && size.width > 100 && size.height > 100 ? draw(size) : undefined;
  const press = (start: Point, { target }: PointerEvent): Drag | undefined =>
    picture?.onDrag && {
      onMove(path) {
        for (const at of path) picture.onDrag?.(at, start);
      },
      onTap: () => picture.onDrag?.(start, start),
      onEnd: picture.onRelease,
      isGrip: (target as Element).matches(".grip"),
    };
  return (
    <div
      ref={host}
      class="drawing"
      role="application"
      aria-roledescription="figure"
      aria-label={title}
      aria-describedby={id}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys work it
      tabIndex={0}
      {...draggable((element) => size && over(element, size.width, size.height), press)}
      onKeyDown={onKeyDown}
    >
      {size && (
        <svg viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden="true">
          {picture?.marks}
        </svg>
      )}
      <p id={id} class="visually-hidden">
        {description}
      </p>
    </div>
  );
}

export const tint = (colour: Colour) => `color: var(--${colour})`;

interface LineProps {
  through: Point[];
  colour?: Colour;
  width?: number;
  dashed?: boolean;
  opacity?: number;
}

export function Line({ through, colour = "faint", width = 1, dashed, opacity }: LineProps) {
  return (
    <polyline
      points={through.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ")}
      style={tint(colour)}
      stroke-width={width}
      stroke-dasharray={dashed ? "3 4" : undefined}
      opacity={opacity}
    />
  );
}

export function Arrow({ through: [from, to], colour = "ink", width = 2, opacity }: LineProps) {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(dx, dy);
  if (length < 0.5) return null;
  const head = Math.min(4 + 2.6 * width, 0.55 * length) / length;
  const back = (along: number, across: number): Point => [
    to[0] - head * (along * dx + across * dy),
    to[1] - head * (along * dy - across * dx),
  ];
  return (
    <g style={tint(colour)} opacity={opacity}>
      <Line through={[from, back(0.9, 0)]} colour={colour} width={width} />
      <polygon points={[to, back(1, 0.42), back(1, -0.42)].join(" ")} />
    </g>
  );
}

interface DotProps {
  at: Point;
  radius?: number;
  colour?: Colour;
  /** A ring is hollow, and a grip is something to take hold of. */
  kind?: "ring" | "grip";
  opacity?: number;
}

export function Dot({ at: [x, y], radius = 4, colour = "ink", kind, opacity }: DotProps) {
  return <circle class={kind} cx={x} cy={y} r={radius} style={tint(colour)} opacity={opacity} />;
}

interface WordsProps {
  at: Point;
  colour?: Colour;
  anchor?: "start" | "middle" | "end";
  size?: number;
  children: ComponentChildren;
}

export function Words({
  at: [x, y],
  colour = "muted",
  anchor = "middle",
  size,
  children,
}: WordsProps) {
  return (
    <text x={x} y={y} text-anchor={anchor} font-size={size ?? 13} style={tint(colour)}>
      {children}
    </text>
  );
}

/** Interleaved x and y as points. */
export function pointsOf(
  values: ArrayLike<number>,
  place: (x: number, y: number) => Point,
): Point[] {
  return Array.from({ length: values.length / 2 }, (_, i) =>
    place(values[2 * i], values[2 * i + 1]),
  );
}
