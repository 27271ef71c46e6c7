/** Stretches of an axis, and the arithmetic of zooming and panning them. */
import { clamp } from "../../../common/arrays.ts";

export type Span = [low: number, high: number];

/** An axis that can be zoomed. */
export interface Zoom {
  span: Span;
  whole: Span;
  /** The narrowest span that is worth showing. */
  least: number;
  log: boolean;
}

/** The value at a share of the way along a span. */
export function valueAt([low, high]: Span, log: boolean, share: number): number {
  return log ? low * (high / low) ** share : low + (high - low) * share;
}

export function shareOf([low, high]: Span, log: boolean, value: number): number {
  return log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

/** What an axis shows when `wanted` is asked for: the part that exists, or else the whole. */
export function zoomOf(wanted: Span | undefined, whole: Span, least: number, log = false): Zoom {
  const [low, high] = (wanted ?? whole).map((end) => clamp(end, ...whole));
  const isZoomed = high - low >= least / 2 && (low > whole[0] || high < whole[1]);
  return { span: isZoomed ? [low, high] : whole, whole, least, log };
}

export const isZoomed = ({ span, whole }: Zoom): boolean => span !== whole;

/**
 * The span between two shares of the present one, slid back inside the whole. It is `undefined` if
 * that is all of it.
 */
export function reframed(zoom: Zoom, from: number, to: number): Span | undefined {
  const { span, whole, least, log } = zoom;
  const [first, last] = whole.map((end) => shareOf(span, log, end));
  const shortfall = least / (valueAt(span, log, to) - valueAt(span, log, from));
  const width = (to - from) * Math.max(1, shortfall);
  if (!(width < (last - first) * (1 - 1e-9))) return undefined;
  // At the limit, a further turn of the wheel must not slide the view.
  if (shortfall > 1 && width > 0.99 && to - from < 0.999) return span;
  const start = clamp((from + to - width) / 2, first, last - width);
  return [valueAt(span, log, start), valueAt(span, log, start + width)];
}
