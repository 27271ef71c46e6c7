/** The coefficients of one basis as stems that can be pointed at and dragged. */
import { seriesWavenumber } from "halfwave/teaching";
import { useMemo, useRef } from "preact/hooks";
import { denoised } from "../../../common/arrays.ts";
import { BasisName } from "../../../common/BasisName.tsx";
import { BASIS_STYLES, type Basis } from "../../../common/bases.ts";
import { formatNumber } from "../../../common/format.ts";
import { Plot } from "../../../common/plot/Plot.tsx";
import {
  type Axis,
  type DataLayer,
  type Editing,
  positionOf,
  type Steps,
} from "../../../common/plot/types.ts";
import type { Dataset } from "../../../state/dataset.ts";
import { frequencyText, frequencyUnit, fundamental, periodText } from "../../../state/units.ts";
import type { Analysis } from "../model/analysis.ts";
import { coefficientLock, setCoefficients } from "../model/editing.ts";
import { pointed, settings } from "../model/state.ts";
import { partOf, phases, termName, termsAt, withWave } from "../model/terms.ts";

type Positions = Steps | Float64Array;

/** The widest that a Fourier pair stands apart, as a share of the frequency axis. */
const MOST_PAIR_GAP = 1 / 32;

/** One way to show a basis's coefficients as a row of values. */
interface Display {
  y: Float64Array;
  x: Positions;
  axis: Axis;
  /** Stems for the values of the terms that are kept. */
  kept: Pick<DataLayer, "x" | "y" | "hollow">[];
  termsOf(index: number): number[];
  nameOf(index: number): string;
  valuesOf(index: number): string[];
  /** The coefficients after the value at `index` was edited. */
  apply(edited: Float64Array, index: number): Float64Array;
}

/** Some of the stems at `x` and `y`, by their ascending indices. */
function pick(x: Positions, y: Float64Array, indices: Uint32Array) {
  const picked = { x: new Float64Array(indices.length), y: new Float64Array(indices.length) };
  for (let i = 0; i < indices.length; i++) {
    picked.x[i] = positionOf({ x, y }, indices[i]);
    picked.y[i] = y[indices[i]];
  }
  return picked;
}

function keptTerms(basis: Basis, { spectra, terms, options }: Analysis): Uint32Array {
  const kept = spectra[basis].order.subarray(0, terms);
  return options.keep === "lowest" ? kept : kept.toSorted();
}

/** Each Fourier cosine stands a little below its frequency, and its sine as much above. */
function pairedPositions(count: number, step: number): Positions {
  const gap = (MOST_PAIR_GAP * count * step) / 2;
  if (gap >= step / 2) return { start: step / 4, step: step / 2 };
  return Float64Array.from({ length: count }, (_, term) => {
    const k = seriesWavenumber("fourier", term);
    const isAlone = termsAt("fourier", k, count).length === 1;
    return k * step + (isAlone ? 0 : partOf("fourier", term) === "cos" ? -gap / 2 : gap / 2);
  });
}

function termDisplay(basis: Basis, result: Analysis): Display {
  const { samples, spectra } = result;
  const y = spectra[basis].coefficients;
  const step = fundamental(basis, samples);
  const terms = keptTerms(basis, result);
  const shared = {
    y,
    axis: { label: "Coefficient" },
    termsOf: (term: number) => [term],
    nameOf: (term: number) => termName(basis, term),
    valuesOf: (term: number) => [
      `Coefficient ${formatNumber(denoised(y[term], spectra[basis].errors[0]))}`,
    ],
    apply: (edited: Float64Array) => edited,
  };
  if (basis !== "fourier") {
    const x = { start: seriesWavenumber(basis, 0) * step, step };
    return { ...shared, x, kept: [pick(x, y, terms)] };
  }
  const x = pairedPositions(y.length, step);
  const part = (name: string) =>
    pick(
      x,
      y,
      terms.filter((term) => partOf(basis, term) === name),
    );
  const kept = [part("cos"), { ...part("sin"), hollow: true }];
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
  heldPhases: Map<number, number>,
): Display {
  const { coefficients, amplitudes, errors } = result.spectra.fourier;
  const angles = phases(coefficients, amplitudes);
  const kept = keptTerms("fourier", result).map((term) => Math.ceil(term / 2));
  const y = form === "phase" ? angles : amplitudes;
  const x = { start: 0, step: fundamental("fourier", result.samples) };
  return {
    y,
    x,
    axis: form === "phase" ? PHASE_AXIS : { label: "Amplitude" },
    kept: [
      pick(
        x,
        y,
        kept.filter((k, i) => k !== kept[i - 1]),
      ),
    ],
    termsOf: (k) => termsAt("fourier", k, coefficients.length),
    nameOf: (k) => `k = ${k}`,
    valuesOf: (k) => [
      `Amplitude ${formatNumber(denoised(amplitudes[k], errors[0]))}`,
      `Phase ${formatNumber(angles[k])}°`,
    ],
    apply(edited, k) {
      if (form === "phase") return withWave(coefficients, k, amplitudes[k], edited[k]);
      // A wave dragged down to nothing would forget its phase.
      if (denoised(amplitudes[k], errors[0]) > 0) heldPhases.set(k, angles[k]);
      return withWave(coefficients, k, Math.max(0, edited[k]), heldPhases.get(k) ?? 0);
    },
  };
}

/** From zero to the Nyquist frequency, or the share of that which is zoomed to. */
export function frequencyAxis(data: Dataset, zoom: number): Axis & { min: number; max: number } {
  const top = 0.5 / data.interval / zoom;
  return { label: `Frequency (${frequencyUnit(data)})`, min: -0.025 * top, max: 1.025 * top };
}

const FOURIER_KEYS = { parts: "● cosines  ○ sines", amplitude: "amplitudes", phase: "phases" };

export function Stems({ basis, result, zoom }: { basis: Basis; result: Analysis; zoom: number }) {
  const { samples: data } = result;
  const { name, marker } = BASIS_STYLES[basis];
  const form = basis === "fourier" ? settings.fourier.value : "parts";
  const heldPhases = useRef(new Map<number, number>()).current;
  const display = useMemo(
    () => (form === "parts" ? termDisplay(basis, result) : waveDisplay(form, result, heldPhases)),
    [basis, form, result],
  );
  const { x, y, axis } = display;
  const frequencyOf = (index: number) =>
    seriesWavenumber(basis, display.termsOf(index)[0]) * fundamental(basis, data);
  const edit: Editing = {
    mode: "point",
    onChange: (edited, index) => setCoefficients(basis, display.apply(edited, index)),
  };
  return (
    <Plot
      title={`${name} spectrum`}
      description={`The ${axis.label.toLowerCase()} of each ${name} function against its frequency. The terms that are kept are in colour.`}
      heading={
        <>
          <BasisName basis={basis} />
          {basis === "fourier" && <span class="note">{FOURIER_KEYS[form]}</span>}
        </>
      }
      x={frequencyAxis(data, zoom)}
      y={{ ...axis, omits: "label" }}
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
      favoursPeaks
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
