/** What Learn draws on a plot, beyond the plain layers. */
import type { Signal } from "@preact/signals";
import { formatNumber } from "../../../common/format.ts";
import { SvgPath } from "../../../common/plot/svg.ts";
import type { Axis, DataLayer, Layer } from "../../../common/plot/types.ts";
import { type Colour, token } from "../../../common/theme.ts";

export const ZERO_LINE: Layer = { kind: "rule", y: 0, colour: "faint", opacity: 0.7 };

export const ticks = (...values: number[]): Axis["ticks"] =>
  values.map((value) => [value, formatNumber(value)]);

/** Fixed decimals, a true minus sign, and no −0. */
export const fixed = (value: number, decimals = 2): string =>
  (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace("-", "−");

export const percent = (share: number): string => `${fixed(100 * share, share < 0.0995 ? 1 : 0)}%`;

/** Half waves as cycles: ½, 1, 1½, … */
export const cyclesIn = (halves: number): string => `${halves >> 1 || ""}${halves % 2 ? "½" : ""}`;

/** Stores what is drawn on a plot, cut to a range. */
export const within =
  (target: Signal<Float64Array>, min: number, max: number) => (values: Float64Array) => {
    target.value = values.map((value) => Math.min(max, Math.max(min, value)));
  };

/** A line through values that are evenly spread from `from` to `to`. */
export function curve(
  y: ArrayLike<number>,
  [from, to]: [number, number],
  colour: Colour,
  more: Partial<DataLayer> = {},
): DataLayer {
  const x = { start: from, step: (to - from) / (y.length - 1) };
  return { kind: "line", x, y, colour, width: 2.2, ...more };
}

/** Words at a point, moved by so many pixels, and kept inside the plot. */
export function label(
  text: string,
  [x, y]: [number, number],
  colour: Colour,
  { dx = 0, dy = 0, align = 0.5 } = {},
): Layer {
  return {
    kind: "custom",
    draw(context, frame) {
      context.font = `600 13px ${token("font")}`;
      const { width } = context.measureText(text);
      const left = frame.x.toPixel(x) + dx - align * width;
      const at = [
        Math.max(1, Math.min(left, frame.width - width - 1)),
        Math.max(6, Math.min(frame.y.toPixel(y) + dy, frame.height - 7)),
      ] as const;
      Object.assign(context, { textAlign: "left", textBaseline: "middle", lineJoin: "round" });
      Object.assign(context, { strokeStyle: token("surface"), fillStyle: token(colour) });
      context.lineWidth = 3;
      context.setLineDash([]);
      context.strokeText(text, ...at);
      context.fillText(text, ...at);
    },
  };
}

/** Bars from zero, at x = `start`, `start` + 1, … A bar with no colour is left out. */
export function bars(
  values: ArrayLike<number>,
  colourOf: (index: number) => Colour | undefined,
  { start = 0, opacity = 1 } = {},
): Layer {
  return {
    kind: "custom",
    draw(context, { x, y, height }) {
      const width = Math.min(34, 0.72 * (x.toPixel(1) - x.toPixel(0)));
      const foot = y.log ? height : y.toPixel(0);
      context.globalAlpha = opacity;
      for (let i = 0; i < values.length; i++) {
        const colour = colourOf(i);
        if (colour === undefined) continue;
        const rise = y.toPixel(Math.max(values[i], y.min)) - foot;
        context.fillStyle = token(colour);
        const left = x.toPixel(start + i) - width / 2;
        context.fillRect(left, foot, width, Math.abs(rise) < 1 ? -1 : rise);
      }
    },
  };
}

/** The mark of something to take hold of. */
export function handle([x, y]: [number, number], colour: Colour): Layer {
  return {
    kind: "custom",
    draw(context, frame) {
      const within = (pixel: number, size: number) => Math.max(8, Math.min(pixel, size - 8));
      context.translate(
        within(frame.x.toPixel(x), frame.width),
        within(frame.y.toPixel(y), frame.height),
      );
      context.fillStyle = token(colour);
      context.strokeStyle = token("surface");
      context.lineWidth = 1.5;
      context.setLineDash([]);
      context.beginPath();
      context.arc(0, 0, 10, 0, 2 * Math.PI);
      context.fill();
      context.stroke();
      context.stroke(new SvgPath("M-2.5-3.2L-5.7 0l3.2 3.2M2.5-3.2L5.7 0 2.5 3.2"));
    },
  };
}

/** Shades the room between two curves that are evenly spread over a range. */
export function gap(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  [from, to]: [number, number],
  colour: Colour,
): Layer {
  return {
    kind: "custom",
    draw(context, { x, y }) {
      const reach = (values: ArrayLike<number>, j: number) =>
        context.lineTo(x.toPixel(from + ((to - from) * j) / (a.length - 1)), y.toPixel(values[j]));
      context.beginPath();
      for (let j = 0; j < a.length; j++) reach(a, j);
      for (let j = a.length - 1; j >= 0; j--) reach(b, j);
      context.globalAlpha = 0.14;
      context.fillStyle = token(colour);
      context.fill();
    },
  };
}
