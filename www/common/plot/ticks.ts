/**
 * An axis in uPlot's terms. uPlot finds ticks only for moderate linear ranges, so it is shown the
 * exponents of a logarithmic axis, and a very large or small range divided by a power of ten.
 */
import { formatNumber, powerOfTen } from "../format.ts";
import type { Range } from "./scales.ts";
import type { Axis } from "./types.ts";

export interface Ruler {
  range: Range;
  ticks(space: number, length: number): number[];
  text(tick: number): string;
}

function decade(exponent: number): string {
  return exponent >= -3 && exponent <= 3 ? String(Number(`1e${exponent}`)) : powerOfTen(exponent);
}

/** Round values, about `space` pixels apart or more on an axis `length` pixels long. */
function roundTicks([min, max]: Range, space: number, length: number, least: number): number[] {
  const wanted = Math.max(((max - min) * space) / Math.max(length, 2 * space), least);
  const power = 10 ** Math.floor(Math.log10(wanted));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= wanted) ?? 10);
  const first = Math.ceil(min / step - 1e-9);
  const count = Math.floor(max / step + 1e-9) - first + 1;
  // One tick gives no scale, so two are worth some crowding.
  if (count < 2 && wanted > least)
    return roundTicks([min, max], space * 0.8, Math.max(length, 2 * space), least);
  return Array.from({ length: count }, (_, i) => (first + i) * step);
}

/** The exponents of 1, 2, 5, 10, …, or of 1, 3, 10, … if those would crowd. */
function withinDecades([min, max]: Range, space: number, length: number): number[] {
  const factors = (length / (max - min)) * Math.log10(2) >= space * 0.7 ? [1, 2, 5] : [1, 3];
  const decades = [0, 1, 2, 3].map((step) => Math.floor(min) + step);
  const ticks = decades.flatMap((exponent) =>
    factors.map((factor) => exponent + Math.log10(factor)),
  );
  return ticks.filter((tick) => tick >= min - 1e-9 && tick <= max + 1e-9);
}

export function makeRuler(axis: Axis, [min, max]: Range): Ruler {
  const { log, ticks, format } = axis;
  const unit = 10 ** Math.floor(Math.log10(max - min));
  const forth = log ? Math.log10 : (value: number) => value / unit;
  const range: Range = [forth(min), forth(max)];
  if (ticks !== undefined) {
    const texts = new Map(ticks.map(([value, text]) => [forth(value), text]));
    return { range, ticks: () => [...texts.keys()], text: (tick) => texts.get(tick) ?? "" };
  }
  if (log && range[1] - range[0] < 2.3) {
    return {
      range,
      ticks: (space, length) => withinDecades(range, space, length),
      text: (tick) => (format ?? formatNumber)(Number((10 ** tick).toPrecision(1))),
    };
  }
  const least = log ? 1 : axis.integer ? 0.999 / unit : 0;
  const plain = (value: number) =>
    formatNumber(value, Math.abs(value) < 1e6 || unit < 1e5 ? 12 : 4);
  return {
    range,
    ticks: (space, length) => roundTicks(range, log ? space * 0.8 : space, length, least),
    text: (tick) =>
      log
        ? (format?.(10 ** tick) ?? decade(tick))
        : (format ?? plain)(Number((tick * unit).toPrecision(13))),
  };
}
