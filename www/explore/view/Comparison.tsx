import { computed } from "@preact/signals";
import { BasisName } from "../../common/BasisName.tsx";
import { BASES, BASIS_STYLES, type Basis } from "../../common/bases.ts";
import { Segmented, Slider } from "../../common/controls.tsx";
import { counted, formatCount, formatNumber } from "../../common/format.ts";
import { Panel } from "../../common/Panel.tsx";
import { Plot } from "../../common/plot/Plot.tsx";
import { extent } from "../../common/plot/thin.ts";
import type { Layer } from "../../common/plot/types.ts";
import { range } from "../../state/samples.ts";
import { TARGET_ERROR } from "../model/analyse.ts";
import { type Analysis, analysis } from "../model/analysis.ts";
import { capitalised, positionText, sampleAxis } from "../model/units.ts";
import { PlayButton } from "../sound/PlayButton.tsx";
import { settings, terms } from "../state.ts";
import { bind } from "./bind.ts";
import { Verdict } from "./Verdict.tsx";

const ASSUMPTIONS: Record<Basis, string> = {
  fourier: "Assumes the ends join",
  sine: "Assumes zero one step beyond each end",
  cosine1: "Assumes a mirror at each end sample",
  cosine2: "Assumes a mirror half a step beyond",
};

/** Beyond this, a pixel of an even slider would skip several terms where they matter most. */
const MOST_EVEN_TERMS = 400;
/** The foot of the error plot, as a share of the samples' RMS value. */
const LEAST_ERROR = 1e-4;

/** The y range of a basis's plot. Those of the three whose extensions keep their sign agree. */
function verticalRange({ spectra, sums }: Analysis, basis: Basis) {
  const group = BASES.filter((other) => (other === "sine") === (basis === "sine"));
  const [least, greatest] = extent(spectra[basis].extension);
  const ends = group.flatMap((other) => extent(sums[other].curve));
  // Room for the usual overshoot keeps the axis still while the number of terms changes.
  const room = (greatest - least) * 0.17;
  return { min: Math.min(least - room, ...ends), max: Math.max(greatest + room, ...ends) };
}

function Fit({ basis, result }: { basis: Basis; result: Analysis }) {
  const { samples: data, prepared, margin, spectra, sums } = result;
  const { start, interval: step } = data;
  const { values, curve, density, error } = sums[basis];
  const { name } = BASIS_STYLES[basis];
  const before = start - margin * step;
  const end = start + (prepared.length - 1) * step;
  const smooth = { start: before, step: step / density };
  const inside = curve.subarray(margin * density, curve.length - margin * density);
  const extension = { x: { start: before, step }, y: spectra[basis].extension };
  const valueName = capitalised(data.valueName);
  const layers: Layer[] = [
    { kind: "band", from: before - step, to: start - step / 2, colour: "faint", opacity: 0.13 },
    {
      kind: "band",
      from: end + step / 2,
      to: end + (margin + 1) * step,
      colour: "faint",
      opacity: 0.13,
    },
    { kind: "line", ...extension, colour: "faint", width: 1, opacity: 0.8 },
    { kind: "line", x: smooth, y: curve, colour: basis, opacity: 0.45, width: 1.5 },
    { kind: "dots", name: "Implied extension", ...extension, colour: "faint", radius: 1.6 },
    { kind: "dots", name: valueName, x: { start, step }, y: prepared, colour: "ink", radius: 1.9 },
    {
      kind: "line",
      name: `Sum of ${counted(result.terms, "term")}`,
      x: { ...smooth, start },
      y: inside,
      colour: basis,
    },
  ];
  // The sum runs behind samples that are far enough apart to be seen as dots, and else over them.
  if (prepared.length <= 48) layers.push(...layers.splice(-2, 1));
  return (
    <Plot
      title={`${name} partial sum`}
      description={`${ASSUMPTIONS[basis]}. With ${counted(result.terms, "term")} the RMS error is ${formatNumber(error, 3)}.`}
      heading={
        <>
          <BasisName basis={basis} />
          <span class="note rms" data-basis={basis}>
            RMS error <data value={error}>{formatNumber(error, 2)}</data>
          </span>
          <span class="note assumption">{ASSUMPTIONS[basis]}</span>
        </>
      }
      tools={<PlayButton source={basis} />}
      x={{ ...sampleAxis(data), min: before, max: end + margin * step }}
      y={{ label: valueName, ...verticalRange(result, basis) }}
      layers={layers}
      columns={[
        { name: valueName, x: { start, step }, y: prepared },
        { name: "Partial sum", x: { start, step }, y: values },
        { name: "With its implied extension", ...extension },
      ]}
      readout={(index) => [
        positionText(data, index),
        `${valueName}: ${formatNumber(prepared[index])}`,
        `Partial sum: ${formatNumber(values[index])}`,
      ]}
    />
  );
}

function Errors({ result: { spectra, prepared, terms: kept } }: { result: Analysis }) {
  const whole = spectra.fourier.errors[0] || 1;
  const target = whole * TARGET_ERROR;
  const { length } = prepared;
  const curves = BASES.map((basis) => ({
    basis,
    ...BASIS_STYLES[basis],
    y: spectra[basis].errors,
  }));
  const layers: Layer[] = [
    { kind: "rule", y: target, colour: "muted", dash: [2, 3] },
    { kind: "text", text: "1%", x: 1.05, y: target * 1.1, colour: "muted" },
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
      heading={
        <>
          Error against terms
          <span class="note assumption">1% is of the samples’ own RMS value</span>
        </>
      }
      x={{ label: "Terms", log: true, min: 1, max: length }}
      y={{ label: "RMS error", log: true, min: whole * LEAST_ERROR, max: whole * 1.5 }}
      layers={layers}
      readout={(count) => [
        counted(count, "term"),
        ...curves.map(({ name, y }) => `${name}: ${formatNumber(y[count], 3)}`),
      ]}
    />
  );
}

const count = computed(() => range.value.count);

function Controls() {
  return (
    <>
      <Slider
        label="Terms"
        {...bind(settings.terms)}
        value={terms.value}
        text={formatCount(terms.value)}
        min={1}
        max={count.value}
        logarithmic={count.value > MOST_EVEN_TERMS}
      />
      <Segmented
        label="Keep"
        {...bind(settings.keep)}
        options={[
          ["lowest", "Lowest"],
          ["largest", "Largest"],
        ]}
      />
    </>
  );
}

function Plots() {
  const result = analysis.value;
  return (
    <div class="five fits result">
      {result && BASES.map((basis) => <Fit key={basis} basis={basis} result={result} />)}
      {result && <Errors result={result} />}
    </div>
  );
}

export function Comparison() {
  return (
    <Panel id="comparison" title="Comparison" lead={<Verdict />} controls={<Controls />}>
      <Plots />
    </Panel>
  );
}
