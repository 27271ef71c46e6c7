/** Frequencies and levels as people read them. */
import { formatMeasured, formatNumber, powerOfTen } from "../../../common/format.ts";
import type { Axis } from "../../../common/plot/types.ts";
import { densityUnit, frequencyUnit } from "../../../state/units.ts";
import { frequencyZoom, inDecibels, isDensity, shown } from "../model/recording.ts";
import type { Span } from "../model/spans.ts";
import { axisOf } from "./ZoomPlot.tsx";

/** As `formatMeasured`, but with its trailing zeros, so that 440.00 shows how well it is known. */
export function toError(value: number, error: number): string {
  const decimals = Math.ceil(-Math.log10(error));
  if (!(Math.abs(value) < 1e7 && decimals <= 7)) return formatMeasured(value, error, 12);
  return value
    .toFixed(Math.max(0, decimals))
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

/** A level in decibels, in the scale that is chosen. */
export function levelText(decibels: number): string {
  return inDecibels.value ? `${toError(decibels, 0.1)} dB` : formatNumber(10 ** (decibels / 20), 3);
}

/** A power density that is given in decibels. As a number, the square of a large sample would overflow. */
export function densityText(decibels: number, digits = 3): string {
  if (!Number.isFinite(decibels) || Math.abs(decibels) < 40)
    return formatNumber(10 ** (decibels / 10), digits);
  const exponent = Math.floor(decibels / 10);
  return `${formatNumber(10 ** (decibels / 10 - exponent), digits)}×${powerOfTen(exponent)}`;
}

/** Names the scale that is chosen. */
export function levelLabel(isBrief = false): string {
  if (!isDensity.value) return inDecibels.value ? "Level (dB)" : "Amplitude";
  return isBrief ? "Density" : `Density (${densityUnit(shown.value)})`;
}

/** What follows a level in a sentence. */
export function levelUnit(): string {
  if (isDensity.value) return ` ${densityUnit(shown.value)}`;
  return inDecibels.value ? " dB" : "";
}

/** A density is plotted in decibels, and its ticks are powers of ten. */
export function levelAxis([min, max]: Span): Axis {
  const axis = { label: levelLabel(), min, max };
  if (!isDensity.value) return axis;
  const stride = max - min > 70 ? 2 : 1;
  const first = stride * Math.ceil(min / 10 / stride);
  const exponents = Array.from(
    { length: (max / 10 - first) / stride + 1 },
    (_, i) => first + i * stride,
  );
  return { ...axis, ticks: exponents.map((exponent) => [10 * exponent, powerOfTen(exponent)]) };
}

/** `step` is the distance to the next frequency that could be meant. */
export function frequencyText(frequency: number, step: number): string {
  return `${toError(frequency, step)} ${frequencyUnit(shown.value)}`;
}

/** A logarithmic axis has ticks at these multiples of each power of ten, where it spans several. */
export function frequencyAxis(multiples: number[]): Axis {
  const zoom = frequencyZoom.value;
  const axis = axisOf(`Frequency (${frequencyUnit(shown.value)})`, zoom);
  const [low, high] = zoom.span.map(Math.log10);
  if (!zoom.log || high - low < 2.3 || high - low > 4.5) return axis;
  const ticks = [0, 1, 2, 3, 4, 5]
    .flatMap((step) => multiples.map((times) => Number(`${times}e${Math.floor(low) + step}`)))
    // A label at the far end would be cut off.
    .filter((tick) => tick >= zoom.span[0] && Math.log10(tick) <= high - 0.01 * (high - low));
  return { ...axis, ticks: ticks.map((tick) => [tick, formatNumber(tick)]) };
}
