/** Explore's results, as tables to export. */
import { seriesWavenumber } from "halfwave/teaching";
import { BASES, BASIS_STYLES } from "../../../common/bases.ts";
import { position, type Table } from "../../../data/csv.ts";
import { axisLabel, frequencyUnit, fundamental } from "../../../state/units.ts";
import type { Analysis } from "./analysis.ts";
import { partOf } from "./terms.ts";

/** ", mean removed, hann window ÷ its mean", or nothing. */
function preparation({ options: { remove, window } }: Analysis): string {
  const removed = remove === "none" ? "" : `, ${remove} removed`;
  return removed + (window === "none" ? "" : `, times a ${window} window divided by its mean`);
}

export function coefficientsTable(result: Analysis): Table {
  const { samples, spectra, terms, options } = result;
  const count = samples.values.length;
  const steps = BASES.map((basis) => fundamental(basis, samples));
  const isKept = BASES.map((basis) => {
    const marks = new Uint8Array(count);
    for (const term of spectra[basis].order.subarray(0, terms)) marks[term] = 1;
    return marks;
  });
  return {
    header: [
      "Basis",
      "k",
      "Function",
      `Frequency (${frequencyUnit(samples)})`,
      `Among the ${terms} ${options.keep}`,
      `Coefficient (amplitude scaling: sample = sum of coefficient * function${preparation(result)})`,
    ],
    rows: BASES.length * count,
    row(index) {
      const [family, term] = [Math.floor(index / count), index % count];
      const basis = BASES[family];
      const k = seriesWavenumber(basis, term);
      const coefficient = spectra[basis].coefficients[term];
      return [
        BASIS_STYLES[basis].name,
        k,
        partOf(basis, term),
        k * steps[family],
        isKept[family][term],
        coefficient,
      ];
    },
  };
}

export function reconstructionsTable(result: Analysis): Table {
  const { samples, prepared, sums, terms, options } = result;
  const scaling = `sum of the ${terms} ${options.keep} terms in the units of the samples`;
  return {
    header: [
      axisLabel(samples),
      samples.valueName + preparation(result),
      ...BASES.map((basis) => `${BASIS_STYLES[basis].name} (${scaling})`),
    ],
    rows: prepared.length,
    row: (index) => [
      position(samples, index),
      prepared[index],
      ...BASES.map((basis) => sums[basis].values[index]),
    ],
  };
}
