/**
 * The ticks of an axis. They are found on a moderate linear range: the exponents of a logarithmic
 * axis, or a linear range less a round origin and divided by a power of ten.
 */
import { formatNumber, powerOfTen } from "../format.ts";
import type { Range } from "./scales.ts";
import type { Axis } from "./types.ts";

export interface Ruler {
  label: string;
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

/** A round value to count from, if the ticks would differ only in their last digits; else 0. */
function originOf([min, max]: Range): number {
  const [span, size] = [max - min, Math.max(-min, max)];
  if (size / span < (size < 1e7 && size > 1e-4 ? 1e5 : 1e3)) return 0;
  const power = 10 ** Math.ceil(Math.log10(span));
  return Number((Math.floor(max / power) * power).toPrecision(15));
}

function linearRuler(
  { label, format, integer }: Axis,
  [min, max]: Range,
): Ruler & { value(tick: number): number } {
  const origin = originOf([min, max]);
  const unit = 10 ** Math.floor(Math.log10(max - min));
  const range: Range = [(min - origin) / unit, (max - origin) / unit];
  const beyond = (tick: number) => Number((tick * unit).toPrecision(13));
  const plain = (value: number) =>
    formatNumber(
      value,
      Math.max(-min, max) - Math.abs(origin) < 1e7 || (unit >= 1 && unit < 1e5) ? 12 : 6,
    );
  const shift = `${origin < 0 ? "+" : "−"} ${formatNumber(Math.abs(origin), 15)}`;
  return {
    label: origin === 0 || format ? label : `${label} ${shift}`,
    range,
    ticks: (space, length) => roundTicks(range, space, length, integer ? 0.999 / unit : 0),
    text: (tick) => (format ? format(origin + beyond(tick)) : plain(beyond(tick))),
    value: (tick) => origin + beyond(tick),
  };
}

function logarithmicRuler(axis: Axis, [min, max]: Range): Ruler {
  const { label, format } = axis;
  const range: Range = [Math.log10(min), Math.log10(max)];
  const decades = range[1] - range[0];
  if (decades < 0.8) {
    // So short a stretch is nearly linear, and may hold none of 1, 2 and 5.
    const linear = linearRuler(axis, [min, max]);
    const texts = new Map<number, string>();
    const place = (tick: number) => {
      const exponent = Math.log10(linear.value(tick));
      texts.set(exponent, linear.text(tick));
      return exponent;
    };
    return {
      label: linear.label,
      range,
      ticks: (space, length) => linear.ticks(space * (1 + decades), length).map(place),
      text: (tick) => texts.get(tick) ?? "",
    };
  }
  if (decades < 2.3) {
    return {
      label,
      range,
      ticks: (space, length) => withinDecades(range, space, length),
      text: (tick) => (format ?? formatNumber)(Number((10 ** tick).toPrecision(1))),
    };
  }
  return {
    label,
    range,
    ticks: (space, length) => roundTicks(range, space * 0.8, length, 1),
    text: (tick) => format?.(10 ** tick) ?? decade(tick),
  };
}

export function makeRuler(axis: Axis, [min, max]: Range): Ruler {
  const { label, log, ticks } = axis;
  if (ticks === undefined) return (log ? logarithmicRuler : linearRuler)(axis, [min, max]);
  const forth = log ? Math.log10 : (value: number) => (value - min) / (max - min);
  const texts = new Map(ticks.map(([value, text]) => [forth(value), text]));
  return {
    label,
    range: [forth(min), forth(max)],
    ticks: () => [...texts.keys()],
    text: (tick) => texts.get(tick) ?? "",
  };
}
