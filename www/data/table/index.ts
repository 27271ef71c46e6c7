/** From a table of cells to evenly spaced samples: layout, then roles, then samples. */
import type { Reading, Samples } from "../read/reading.ts";
import { withoutUnitSuffixes } from "./cells/suffix.ts";
import { isUnit } from "./cells/units.ts";
import { doubtResult } from "./doubt.ts";
import { findLayout } from "./layout/index.ts";
import { orient } from "./layout/orient.ts";
import { showRows } from "./preview.ts";
import { type Plan, planReading } from "./roles/index.ts";
import { collect } from "./samples/collect.ts";
import { mendGaps } from "./samples/gaps.ts";
import { scaleAxis, statedGrid } from "./samples/scale.ts";
import { checkIsOneSeries, keepSeries } from "./samples/series.ts";
import { evenGrid } from "./samples/spacing.ts";
import type { Table } from "./table.ts";

const NUMBERED = { start: 0, interval: 1, axisName: "Sample", axisUnit: "" };

/** The signal's heading, completed from the settings where it has no name or no unit. */
function valueNameOf({ signal, columns, layout: { settings } }: Plan): string {
  const place = columns.filter(({ role }) => role === "measurement").indexOf(signal);
  const [channel, units = []] = [settings.channels?.[place], settings.valueUnits];
  const stated = place < 0 ? "" : (units[place] ?? (units.length === 1 ? units[0] : ""));
  // Under "Source,CH1", the heading "Volt" is only a unit.
  const isOnlyUnit = channel !== undefined && !signal.unit && !stated && isUnit(signal.name);
  const [own, bracket] = isOnlyUnit ? ["", signal.name] : [signal.name, signal.unit];
  const name = own || channel || "Value";
  const unit = isUnit(bracket) ? bracket : stated || bracket;
  return unit ? `${name} (${unit})` : name;
}

export function readTable(source: Table, reading: Reading): Samples {
  showRows(source, reading);
  const table = withoutUnitSuffixes(orient(source, reading));
  const plan = planReading(keepSeries(findLayout(table, reading), reading), reading);
  const { layout, axis } = plan;

  const collected = collect(plan, reading);
  checkIsOneSeries(collected, plan, reading);
  const points = mendGaps(collected, layout, reading);
  doubtResult(points.values, plan, reading);

  const signal = { valueName: valueNameOf(plan), isAudio: false };
  if (axis === undefined) {
    return {
      values: points.values,
      ...(statedGrid(layout, points.values.length, reading) ?? NUMBERED),
      ...signal,
    };
  }
  const scale = scaleAxis(points.positions, axis, layout, reading);
  return { ...evenGrid(points, scale.axisUnit, plan, reading), ...scale, ...signal };
}
