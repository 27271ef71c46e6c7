/** From a table's layout to the part that each column plays. */
import { ALL_COLUMNS, NO_AXIS, type Reading } from "../../read/reading.ts";
import type { Layout } from "../layout/index.ts";
import { findPeriods, type Periods, unfold } from "../layout/periods.ts";
import { showColumns } from "../preview.ts";
import { mean } from "../statistics.ts";
import { findCalendar } from "./calendar.ts";
import { calendarAxis, chooseRoles, offerColumns, type Roles } from "./choose.ts";
import { type Classified, classify } from "./classify.ts";
import { asList, findList } from "./list.ts";
import { type Profile, profileColumns } from "./profile.ts";

/** All that is needed to gather the samples. */
export interface Plan extends Roles {
  layout: Layout;
  columns: Classified[];
}

function planPeriods(
  folded: Layout,
  periods: Periods,
  classified: Classified[],
  reading: Reading,
): Plan {
  const { year, part } = periods;
  const layout = unfold(folded, periods);
  const added = profileColumns({ ...layout, columns: layout.columns.slice(-3) }, reading);
  const date = added
    .slice(0, 2)
    .map((column): Classified => ({ ...column, role: "calendar part" }));
  const signal: Classified = { ...added[2], role: "measurement" };
  reading.used.axis = year.index;
  reading.used.signal = ALL_COLUMNS;
  reading.notes.push(
    `Read each row as a year, and ${periods.columns.length} columns as its ${part}s.`,
  );
  if (periods.isGuess && reading.choices.signal === undefined)
    reading.doubts.push("No heading says that the twelve columns are January to December.");
  const columns = [...classified.filter(({ role }) => role === "label"), ...date, signal];
  return { layout, columns, axis: { columns: date, parts: ["year", part] }, signal };
}

function planList(wrapped: Layout, own: Classified[], columns: Classified[], reading: Reading) {
  const layout = asList(wrapped, own, columns);
  const signal: Classified = { ...profileColumns(layout, reading)[0], role: "measurement" };
  Object.assign(reading.used, { layout: "wrapped", axis: NO_AXIS, signal: ALL_COLUMNS });
  reading.options.signal?.unshift({ value: ALL_COLUMNS, label: "one long list" });
  showColumns(wrapped, columns, [], own, reading);
  return { layout, columns: [signal], signal };
}

/** Months with unknown names must resemble each other, as twelve different quantities do not. */
function likelyPeriods(layout: Layout, profiles: Profile[]): Periods | undefined {
  const periods = findPeriods(layout);
  if (!periods?.isGuess || periods.columns[0].name === "") return periods;
  const sizes = periods.columns.map(({ index }) => mean(profiles[index].values.map(Math.abs)));
  return Math.max(...sizes) < 30 * Math.min(...sizes) ? periods : undefined;
}

export function planReading(layout: Layout, reading: Reading): Plan {
  const profiles = profileColumns(layout, reading);
  const periods =
    reading.choices.layout === "wrapped" ? undefined : likelyPeriods(layout, profiles);
  const calendar = periods ? undefined : findCalendar(profiles);
  const continues =
    !layout.isWhole ||
    profiles.some(({ values }) => values.length > 0 && values.length < layout.probe.length);
  const columns = classify(profiles, calendar, continues);
  const dated = calendarAxis(columns, calendar);
  offerColumns(columns, dated, reading);
  if (periods)
    reading.options.signal?.unshift({ value: ALL_COLUMNS, label: `all ${periods.part}s` });

  const { signal = ALL_COLUMNS, axis = periods?.year.index } = reading.choices;
  if (periods && signal === ALL_COLUMNS && axis === periods.year.index) {
    showColumns(layout, columns, [periods.year], periods.columns, reading);
    return planPeriods(layout, periods, columns, reading);
  }
  const list = periods ? undefined : findList(layout, columns, reading);
  if (list) return planList(layout, list, columns, reading);
  const roles = chooseRoles(columns, dated, layout, reading);
  showColumns(layout, columns, roles.axis?.columns ?? [], [roles.signal], reading);
  return { layout, columns, ...roles };
}
