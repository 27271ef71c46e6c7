/** The one picture of an arrow: across is the real part and the cosine, up the imaginary and the sine. */
import type { ComponentChildren } from "preact";
import type { Colour } from "../../../common/theme.ts";
import { type Complex, degreesOf, lengthOf, ORIGIN, polar } from "../model/arrows.ts";
import { Arrow, Dot, Drawing, Line, type Point, type Size, Words } from "./Drawing.tsx";
import { type Knob, turn, turnByKey } from "./hand.ts";
import { fixed } from "./layers.ts";

export const ACROSS: Colour = "cosine1";
export const UP: Colour = "sine";

/** The room round the arrows, for their labels. */
const MARGIN = 26;

/** "3 − 2i", with the zeros at the end of each part left out. */
export function written([across, up]: Complex): string {
  const [a, b] = [across, up].map((part) => fixed(part).replace(/\.?0+$/, ""));
  return `${a} + ${b}i`.replace("+ −", "− ").replace(" 1i", " i");
}

type Stroke = { width?: number; dashed?: boolean; opacity?: number };

/** Marks in the plane's own units. */
function penFor(place: (z: Complex) => Point, scale: number) {
  const line = (through: Complex[], colour: Colour, stroke?: Stroke) => (
    <Line through={through.map(place)} colour={colour} {...stroke} />
  );
  return {
    line,
    arrow: (from: Complex, to: Complex, colour: Colour, stroke?: Stroke) => (
      <Arrow through={[place(from), place(to)]} colour={colour} width={3} {...stroke} />
    ),
    /** The way to an arrow's tip: across, then up. */
    parts: (z: Complex) => [
      line([ORIGIN, [z[0], 0]], ACROSS, { width: 5 }),
      line([[z[0], 0], z], UP, { width: 5 }),
    ],
    arc: (radius: number, from: number, to: number, colour: Colour, stroke?: Stroke) =>
      line(
        Array.from({ length: 49 }, (_, i) => polar(radius, from + ((to - from) * i) / 48)),
        colour,
        stroke,
      ),
    circle: (radius: number) => (
      <Dot kind="ring" at={place(ORIGIN)} radius={scale * radius} colour="faint" />
    ),
    dot: (z: Complex, colour: Colour, kind?: "grip") => (
      <Dot at={place(z)} colour={colour} kind={kind} radius={kind ? 5 : 4} />
    ),
    /** Words just beyond `z`, in the direction of `away`. */
    words(z: Complex, text: string, colour: Colour, away = z) {
      const [[x, y], [dx, dy]] = [place(z), polar(1, degreesOf(away))];
      const at: Point = [x + dx * (12 + 3.3 * text.length), y - dy * 17];
      return (
        <Words at={at} colour={colour} size={14}>
          {text}
        </Words>
      );
    },
  };
}

export type Pen = ReturnType<typeof penFor>;

interface PlaneProps {
  title: string;
  description: string;
  /** Points that must be in sight. */
  holds: Complex[];
  /** Whether the axes have the names, and the grid, of complex numbers. */
  isComplex?: boolean;
  onDrag?(at: Complex, start: Complex): void;
  onKeyDown?(event: KeyboardEvent): void;
  draw(pen: Pen): ComponentChildren;
}

/** The corners of a box round the origin. */
export const box = (across: number, up = across): Complex[] => [
  [-across, -up],
  [across, up],
];

/** Lets a drag or the arrow keys turn an arrow and, if it has a `length`, stretch it. */
export function steering(angle: Knob, length?: Knob) {
  return {
    onDrag(at: Complex) {
      turn(angle, degreesOf(at));
      if (length) turn(length, lengthOf(at));
    },
    onKeyDown: (event: KeyboardEvent) =>
      turnByKey(event, length && /Arrow(Up|Down)/.test(event.key) ? length : angle),
  };
}

export function Plane({ holds, isComplex, onDrag, draw, ...drawing }: PlaneProps) {
  const lay = ({ width, height }: Size) => {
    const [[left, right], [low, high]] = [0, 1].map((part) =>
      [Math.min, Math.max].map((end) => end(0, ...holds.map((z) => z[part]))),
    );
    const scale = Math.min(
      (width - 2 * MARGIN) / (right - left),
      (height - 2 * MARGIN) / (high - low),
    );
    const [x0, y0] = [(width - scale * (left + right)) / 2, (height + scale * (low + high)) / 2];
    const place = ([across, up]: Complex): Point => [x0 + scale * across, y0 - scale * up];
    const arrowAt = ([x, y]: Point): Complex => [(x - x0) / scale, (y0 - y) / scale];
    const pen = penFor(place, scale);
    const [[x1, y1], [x2, y2]] = [arrowAt([0, height]), arrowAt([width, 0])];
    const wholes = (from: number, to: number) =>
      Array.from({ length: Math.floor(to) - Math.ceil(from) + 1 }, (_, i) => Math.ceil(from) + i);
    const rule = (across: number | undefined, up: number | undefined, colour: Colour) =>
      pen.line(
        [
          [across ?? x1, up ?? y1],
          [across ?? x2, up ?? y2],
        ],
        colour,
      );
    const [acrossName, upName] = isComplex ? ["real", "imaginary"] : ["across", "up"];
    return {
      onDrag: onDrag && ((at: Point, start: Point) => onDrag(arrowAt(at), arrowAt(start))),
      marks: (
        <>
          {isComplex && wholes(x1, x2).map((across) => rule(across, undefined, "grid"))}
          {isComplex && wholes(y1, y2).map((up) => rule(undefined, up, "grid"))}
          {rule(0, undefined, "faint")}
          {rule(undefined, 0, "faint")}
          {isComplex && (
            <>
              <Words at={[x0 + scale + 7, y0 + 11]}>1</Words>
              <Words at={[x0 - 8, y0 - scale - 8]}>i</Words>
            </>
          )}
          <Words at={[width - 2, y0 + 24]} anchor="end" colour={ACROSS}>
            {acrossName}
          </Words>
          <Words at={[Math.max(x0 - 6, 62), 8]} anchor="end" colour={UP}>
            {upName}
          </Words>
          {draw(pen)}
        </>
      ),
    };
  };
  return <Drawing {...drawing} draw={lay} />;
}
