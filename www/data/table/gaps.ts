/** Rows with no usable value: asks what to do, then does it. */
import { DataProblem, type Reading } from "../read/reading.ts";
import { counted } from "../read/words.ts";
import type { Collected, Points } from "./collect.ts";
import { fillGaps } from "./interpolate.ts";

export function mendGaps(collected: Collected, reading: Reading): Points {
  const { values, positions, lines, fault, faults } = collected;
  if (fault === undefined) return collected;
  const hasAxis = positions.length > 0;
  const isPlaced = (i: number) => !hasAxis || !Number.isNaN(positions[i]);
  const isSound = (i: number) => !Number.isNaN(values[i]) && isPlaced(i);
  const more = faults > 1 ? ` In all, ${counted(faults, "row")} cannot be read.` : "";
  if (values.length - faults < 2) throw new DataProblem(`${fault}.${more}`);
  const { gaps } = reading.choices;
  if (gaps === undefined) {
    throw new DataProblem(`${fault}.${more}`, [
      { label: "Interpolate", choices: { gaps: "interpolate" } },
      { label: `Leave out ${counted(faults, "row")}`, choices: { gaps: "omit" } },
    ]);
  }

  const keep = (test: (i: number) => boolean): Points => ({
    values: values.filter((_, i) => test(i)),
    positions: positions.filter((_, i) => test(i)),
    lines: lines.filter((_, i) => test(i)),
  });
  if (gaps === "omit") {
    reading.notes.push(`${fault}. Left out ${counted(faults, "row")}.`);
    return keep(isSound);
  }
  // Nothing can be interpolated beyond the first and the last sound row.
  const first = values.findIndex((_, i) => isSound(i));
  const last = values.findLastIndex((_, i) => isSound(i));
  const inner = keep((i) => i >= first && i <= last);
  fillGaps(inner.positions);
  fillGaps(inner.values, hasAxis ? inner.positions : undefined);
  const cut = values.length - inner.values.length;
  const interpolated = faults > cut ? ` Interpolated ${counted(faults - cut, "row")}.` : "";
  const trimmed = cut > 0 ? ` Left out ${counted(cut, "row")} at the ends, with no neighbour.` : "";
  reading.notes.push(`${fault}.${interpolated}${trimmed}`);
  return inner;
}
