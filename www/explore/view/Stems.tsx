/** The coefficients of one basis as stems that can be pointed at and dragged. */
import { seriesWavenumber } from "halfwave/teaching";
import { useMemo, useRef } from "preact/hooks";
import { BasisName } from "../../common/BasisName.tsx";
import { BASIS_STYLES, type Basis } from "../../common/bases.ts";
import { Select } from "../../common/controls.tsx";
import { formatNumber } from "../../common/format.ts";
import { Plot } from "../../common/plot/Plot.tsx";
import type { Axis, DataLayer, Editing, Steps } from "../../common/plot/types.ts";
import type { Dataset } from "../../state/dataset.ts";
import type { Analysis } from "../model/analysis.ts";
import { coefficientLock, setCoefficients } from "../model/editing.ts";
import { phases, termName, termsAt, withWave } from "../model/terms.ts";
import { frequencyText, frequencyUnit, fundamental, periodText } from "../model/units.ts";
import { pointed, settings } from "../state.ts";
import { bind } from "./bind.ts";

/** One way to show a basis's coefficients as a row of values. */
interface Display {
  y: Float64Array;
  x: Steps;
  axis: Axis;
  /** Stems for the values of the terms that are kept. */
  kept: Pick<DataLayer, "x" | "y" | "hollow">[];
  termsOf(index: number): number[];
  nameOf(index: number): string;
  valuesOf(index: number): string[];
  /** The coefficients after the value at `index` was edited. */
  apply(edited: Float64Array, index: number, begins: boolean): Float64Array;
}

/** Every `stride`-th value from `first`, with NaN, which is not drawn, where `isKept` says no. */
function pick(y: Float64Array, first: number, stride: number, isKept: (index: number) => boolean) {
  const picked = new Float64Array(Math.ceil((y.length - first) / stride));
  for (let i = 0, index = first; i < picked.length; i++, index += stride) {
    picked[i] = isKept(index) ? y[index] : Number.NaN;
  }
  return picked;
}

function termDisplay(basis: Basis, { samples, spectra, sums }: Analysis): Display {
  const y = spectra[basis].coefficients;
  const step = fundamental(basis, samples);
  const isKept = (term: number) => sums[basis].kept[term] !== 0;
  const shared = {
    y,
    axis: { label: "Coefficient" },
    termsOf: (term: number) => [term],
    nameOf: (term: number) => termName(basis, term),
    valuesOf: (term: number) => [`Coefficient ${formatNumber(y[term])}`],
    apply: (edited: Float64Array) => edited,
  };
  if (basis !== "fourier") {
    const x = { start: seriesWavenumber(basis, 0) * step, step };
    return { ...shared, x, kept: [{ x, y: pick(y, 0, 1, isKept) }] };
  }
  // The cosine stands a quarter of a step below its frequency, and the sine a quarter above.
  const x = { start: step / 4, step: step / 2 };
  const kept = [
    { x, y: pick(y.subarray(0, 1), 0, 1, isKept) },
    { x: { start: 0.75 * step, step }, y: pick(y, 1, 2, isKept) },
    { x: { start: 1.25 * step, step }, y: pick(y, 2, 2, isKept), hollow: true },
  ];
  return { ...shared, x, kept };
}

const PHASE_AXIS: Axis = {
  label: "Phase",
  min: -200,
  max: 200,
  ticks: [-180, -90, 0, 90, 180].map((degrees) => [degrees, `${formatNumber(degrees)}°`]),
};

function waveDisplay(
  form: "amplitude" | "phase",
  result: Analysis,
  heldPhase: { current: number },
): Display {
  const { coefficients, amplitudes } = result.spectra.fourier;
  const angles = phases(coefficients, amplitudes);
  const { kept } = result.sums.fourier;
  const y = form === "phase" ? angles : amplitudes;
  const x = { start: 0, step: fundamental("fourier", result.samples) };
  return {
    y,
    x,
    axis: form === "phase" ? PHASE_AXIS : { label: "Amplitude" },
    kept: [{ x, y: pick(y, 0, 1, (k) => Boolean(kept[2 * k - 1] || kept[2 * k])) }],
    termsOf: (k) => termsAt("fourier", k, coefficients.length),
    nameOf: (k) => `k = ${k}`,
    valuesOf: (k) => [
      `Amplitude ${formatNumber(amplitudes[k])}`,
      `Phase ${formatNumber(angles[k])}°`,
    ],
    apply(edited, k, begins) {
      if (form === "phase") return withWave(coefficients, k, amplitudes[k], edited[k]);
      // A wave dragged down to nothing would forget its phase.
      if (begins) heldPhase.current = angles[k];
      return withWave(coefficients, k, Math.max(0, edited[k]), heldPhase.current);
    },
  };
}

/** From zero to the Nyquist frequency, or the share of that which is zoomed to. */
export function frequencyAxis(data: Dataset, zoom: number): Axis & { min: number; max: number } {
  const top = 0.5 / data.interval / zoom;
  return { label: `Frequency (${frequencyUnit(data)})`, min: -0.025 * top, max: 1.025 * top };
}

export function Stems({ basis, result, zoom }: { basis: Basis; result: Analysis; zoom: number }) {
  const { samples: data } = result;
  const { name, marker } = BASIS_STYLES[basis];
  const form = basis === "fourier" ? settings.fourier.value : "parts";
  const heldPhase = useRef(0);
  const display = useMemo(
    () => (form === "parts" ? termDisplay(basis, result) : waveDisplay(form, result, heldPhase)),
    [basis, form, result],
  );
  const { x, y, axis } = display;
  const frequencyOf = (index: number) =>
    seriesWavenumber(basis, display.termsOf(index)[0]) * fundamental(basis, data);
  const edit: Editing = {
    mode: "point",
    onChange: (edited, { index, begins }) =>
      setCoefficients(basis, display.apply(edited, index, begins), begins),
  };
  return (
    <Plot
      title={`${name} spectrum`}
      description={`The ${axis.label.toLowerCase()} of each ${name} function against its frequency. The terms that are kept are in colour.`}
      heading={
        <>
          <BasisName basis={basis} />
          {basis === "fourier" && (
            <Select
              label="Show Fourier as"
              hideLabel
              {...bind(settings.fourier)}
              options={[
                ["parts", "● cos, ○ sin"],
                ["amplitude", "Amplitude"],
                ["phase", "Phase"],
              ]}
            />
          )}
        </>
      }
      x={frequencyAxis(data, zoom)}
      y={axis}
      layers={[
        { kind: "rule", y: 0, colour: "faint" },
        { kind: "stems", x, y, marker, colour: "faint", radius: 2, width: 1 },
        ...display.kept.map(
          (stems): DataLayer => ({
            kind: "stems",
            ...stems,
            marker,
            colour: basis,
            unfitted: true,
            width: 1.7,
          }),
        ),
      ]}
      columns={[{ name: axis.label, x, y }]}
      rowName={(index) => `${formatNumber(frequencyOf(index), 6)} (${display.nameOf(index)})`}
      readout={(index) => [
        display.nameOf(index),
        `Frequency ${frequencyText(data, frequencyOf(index))}`,
        `Period ${periodText(data, frequencyOf(index))}`,
        ...display.valuesOf(index),
      ]}
      onPoint={(index) => {
        if (index !== undefined) pointed.value = { basis, terms: display.termsOf(index) };
        else if (pointed.peek()?.basis === basis) pointed.value = undefined;
      }}
      edit={coefficientLock.value ? undefined : edit}
    />
  );
}
