/** From a table of cells to evenly spaced samples. */
import type { Reading, Samples } from "../read/reading.ts";
import { nameCalendar } from "./calendar.ts";
import { collect } from "./collect.ts";
import { mendGaps } from "./gaps.ts";
import { findLayout } from "./layout.ts";
import { chooseRoles } from "./roles.ts";
import { evenGrid } from "./spacing.ts";
import { withoutUnitSuffixes } from "./suffix.ts";
import type { Table } from "./table.ts";
import { orient } from "./transpose.ts";
import { scaleAxis } from "./units.ts";

export function readTable(source: Table, reading: Reading): Samples {
  const table = withoutUnitSuffixes(orient(source, reading));
  const layout = findLayout(table, reading);
  nameCalendar(layout, reading);
  const roles = chooseRoles(layout, reading);
  const points = mendGaps(collect(table, layout, roles, reading), reading);
  const { name, unit } = roles.signal;
  const signal = { valueName: `${name || "Value"}${unit && ` (${unit})`}`, isAudio: false };
  if (roles.axis === undefined) {
    const { values } = points;
    return { values, start: 0, interval: 1, axisName: "Sample", axisUnit: "", ...signal };
  }
  const axis = roles.parts.length > 0 ? { ...roles.axis, kind: "date" as const } : roles.axis;
  const scale = scaleAxis(points.positions, axis, reading);
  return { ...evenGrid(points, scale.axisUnit, table, reading), ...scale, ...signal };
}
