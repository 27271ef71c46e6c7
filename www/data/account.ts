/** What was read from a file, in a sentence. */
import { counted } from "../common/format.ts";
import type { Dataset } from "../state/dataset.ts";
import { ALL_COLUMNS, NO_AXIS, type Reading } from "./read/reading.ts";
import { quantity, quote } from "./read/words.ts";

export function describeImport({ used, options }: Reading, data: Dataset): string {
  const count = counted(data.values.length, "sample");
  if (data.isAudio) {
    const channel = (options.signal?.length ?? 0) > 1 ? ` (${data.valueName.toLowerCase()})` : "";
    return `${count}${channel} at ${(1 / data.interval).toLocaleString("en", { maximumSignificantDigits: 7 })} Hz.`;
  }
  const label = (role: "axis" | "signal") => {
    const name = options[role]?.find((option) => option.value === used[role])?.label ?? "";
    const isOwnWords =
      /^column \d+$/.test(name) || (role === "signal" && used.signal === ALL_COLUMNS);
    return isOwnWords ? name : quote(name);
  };
  const what = options.axis || label("signal") !== "column 1" ? ` of ${label("signal")}` : "";
  const isMonthly = data.axisUnit === "year" && Math.abs(12 * data.interval - 1) < 1e-9;
  const steps = `in steps of ${isMonthly ? "1 month" : quantity(data.interval, data.axisUnit)}`;
  if (used.axis !== NO_AXIS) return `${count}${what}, with ${label("axis")} as the axis, ${steps}.`;
  return data.interval === 1 && data.axisUnit === ""
    ? `${count}${what}.`
    : `${count}${what}, ${steps}.`;
}
