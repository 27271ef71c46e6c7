import { denoised } from "../../../common/arrays.ts";
import { BASES, BASIS_STYLES } from "../../../common/bases.ts";
import { counted, formatCount, formatNumber } from "../../../common/format.ts";
import { Plot } from "../../../common/plot/Plot.tsx";
import type { Layer } from "../../../common/plot/types.ts";
import { TARGET_ERROR } from "../model/analyse.ts";
import { analysis } from "../model/analysis.ts";
import { stage } from "../model/pace.ts";
import { standing } from "../model/verdict.ts";
import { TermsControls } from "./TermsControls.tsx";

/** The foot of the plot, as a share of the samples' RMS value. */
const LEAST_ERROR = 1e-4;

const inTurn = stage(analysis);

/** Each basis's RMS error against the number of terms. */
export function Errors() {
  if (inTurn.value === undefined) return null;
  const { spectra, sums, prepared, terms: kept } = inTurn.value;
  const whole = spectra.fourier.errors[0] || 1;
  const target = whole * TARGET_ERROR;
  const top = 2 ** Math.ceil(Math.log2(whole * 1.1));
  const { length } = prepared;
  const curves = BASES.map((basis) => ({
    basis,
    ...BASIS_STYLES[basis],
    y: spectra[basis].errors,
  }));
  const layers: Layer[] = [
    { kind: "rule", y: target, colour: "muted", dash: [2, 3] },
    {
      kind: "text",
      text: "1% of the samples’ RMS",
      x: 1.05,
      y: target * 0.8,
      baseline: "top",
      colour: "muted",
    },
    { kind: "rule", x: kept, colour: "muted" },
    ...curves.map(
      ({ basis, name, dash, y }): Layer => ({ kind: "line", name, y, dash, colour: basis }),
    ),
    ...curves.map(
      ({ basis, marker, y }): Layer => ({
        kind: "dots",
        x: [kept],
        y: [y[kept]],
        marker,
        colour: basis,
        radius: 3.8,
      }),
    ),
  ];
  const needs = curves.map(({ basis, name }) => `${name} ${formatCount(spectra[basis].needed)}`);
  return (
    <Plot
      title="Error against terms"
      description={`Terms needed for 1% error: ${needs.join(", ")}.`}
      note={`With ${counted(kept, "term")}, ${standing(sums, whole)}`}
      x={{ label: "Terms", log: true, min: 1, max: length }}
      y={{ label: "RMS error", log: true, min: top * LEAST_ERROR, max: top }}
      layers={layers}
      controls={<TermsControls />}
      readout={(count) => [
        counted(count, "term"),
        ...curves.map(({ name, y }) => `${name}: ${formatNumber(denoised(y[count], whole), 3)}`),
      ]}
    />
  );
}
