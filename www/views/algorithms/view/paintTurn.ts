/** Paints a turn as arrows, with the real part across and the imaginary part up. */
import type { Colour } from "../../../common/theme.ts";
import { type Cell, nameOf, numbersOf } from "../model/row.ts";
import type { Turn } from "../model/step.ts";
import type { Ink, Point } from "./Ink.ts";

const MARGIN = 16;
const HEAD = 9;

function arrow(ink: Ink, from: Point, to: Point, colour: Colour, dashed: boolean): void {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const head = Math.min(HEAD, Math.hypot(to[0] - from[0], to[1] - from[1]));
  const barb = (side: number): Point => [
    to[0] - head * Math.cos(angle + side),
    to[1] - head * Math.sin(angle + side),
  ];
  ink.line([from, to], colour, { width: 2, dashed });
  ink.line([barb(-0.4), to, barb(0.4)], colour, { width: 2 });
}

export function paintTurn(ink: Ink, turn: Turn, [width, height]: Point, colour: Colour): void {
  const { before, after, joined } = turn;
  const start = joined ? numbersOf(joined.to) : [0, 0];
  const tip = (cell: Cell) => numbersOf(cell).map((part, i) => start[i] + part);
  const corners = [[0, 0], start, tip(before), tip(after)];
  const [across, up] = [0, 1].map((i) => {
    const parts = corners.map((corner) => corner[i]);
    const [least, most] = [Math.min(...parts), Math.max(...parts)];
    return { middle: (least + most) / 2, span: most - least };
  });
  const fitted = Math.min((width - 2 * MARGIN) / across.span, (height - 4 * MARGIN) / up.span);
  const scale = Number.isFinite(fitted) ? fitted : 0;
  const place = ([re, im]: number[]): Point => [
    width / 2 + (re - across.middle) * scale,
    height / 2 - (im - up.middle) * scale,
  ];
  const [origin, hub, from, to] = corners.map(place);

  ink.line(
    [
      [0, origin[1]],
      [width, origin[1]],
    ],
    "faint",
  );
  ink.line(
    [
      [origin[0], 8],
      [origin[0], height],
    ],
    "faint",
  );
  ink.write("Re", [width - 2, origin[1] + 10], { align: "right" });
  ink.write("Im", [origin[0] + 4, 14], { align: "left" });

  const [first, last] = [from, to].map(([x, y]) => Math.atan2(y - hub[1], x - hub[0]));
  const pen = ink.use("highlight");
  pen.beginPath();
  // No turn is more than half a circle, and that one is anticlockwise.
  pen.arc(
    ...hub,
    0.4 * Math.hypot(to[0] - hub[0], to[1] - hub[1]),
    first,
    last,
    Math.sin(last - first) < 1e-9 && Math.abs(last - first) > 1e-9,
  );
  pen.stroke();

  const arrows: [Cell, Point, Point, Colour][] = [
    [before, hub, from, "muted"],
    [after, hub, to, joined ? "highlight" : colour],
  ];
  if (joined) arrows.push([joined.to, origin, hub, "ink"], [joined.sum, origin, to, colour]);
  for (const [cell, tail, head, shade] of arrows) arrow(ink, tail, head, shade, cell === before);
  for (const [cell, tail, head, shade] of arrows) {
    const share = cell === before ? 0.8 : 0.55;
    const at = [0, 1].map((i) => tail[i] + share * (head[i] - tail[i]));
    ink.write(nameOf(cell), [at[0], at[1]], { colour: shade, font: "700 14px", backed: true });
  }
}
