import { computed, useComputed } from "@preact/signals";
import { seriesFunction, seriesPeriod, seriesWavenumber } from "halfwave/teaching";
import { BasisName } from "../../../common/BasisName.tsx";
import { BASIS_STYLES, type Basis } from "../../../common/bases.ts";
import { bind } from "../../../common/bind.ts";
import { Checkbox, IconButton, NumberField } from "../../../common/controls.tsx";
import { counted, formatCount } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Bases } from "../../../common/plot/Bases.tsx";
import { Plot } from "../../../common/plot/Plot.tsx";
import type { Layer } from "../../../common/plot/types.ts";
import type { Column } from "../../../common/plot/ValueTable.tsx";
import { range } from "../../../state/samples.ts";
import { pointed, settings } from "../model/state.ts";
import { partOf, termName, termsAt } from "../model/terms.ts";
import { FORMULAS, HalfWaves } from "./HalfWaves.tsx";
import { isEmbedded, shownBasis, Tucked } from "./Tucked.tsx";

const SHAPES: Record<Basis, string> = {
  fourier: "whole waves",
  sine: "half waves, from zero",
  cosine1: "half waves, from a crest",
  cosine2: "the same, a step wider",
};

/** Where each basis's own interval begins. It is a period long for Fourier, and else half of one. */
const ORIGINS: Record<Basis, number> = { fourier: 0, sine: -1, cosine1: 0, cosine2: -0.5 };

const ROWS = 5;
/** From one row's zero line to the next; a function spans 2. */
const ROW_PITCH = 2.9;
const CURVE_POINTS = 600;
/** With more cycles than this across the samples, only the start of the functions is shown. */
const MOST_CYCLES = 20;
/** The table lists the functions at no more samples than this. */
const MOST_SAMPLES = 4096;

const length = computed(() => range.value.count);
const firstK = computed(() => Math.min(settings.firstK.value, length.value));

/** Five wavenumbers from `first`, or the basis's last five. `lit` takes the last row if it must. */
function rowsOf(basis: Basis, count: number, first: number, lit: number | undefined): number[] {
  const lowest = seriesWavenumber(basis, 0);
  const highest = seriesWavenumber(basis, count - 1);
  const from = Math.max(lowest, Math.min(first, highest - ROWS + 1));
  const rows = Array.from({ length: Math.min(ROWS, highest - from + 1) }, (_, row) => from + row);
  return lit === undefined || rows.includes(lit) ? rows : rows.with(-1, lit);
}

function Family({ basis }: { basis: Basis }) {
  const count = length.value;
  const litTerms = useComputed(() =>
    pointed.value?.basis === basis ? pointed.value.terms : undefined,
  ).value;
  const lit = litTerms && litTerms[0] < count ? seriesWavenumber(basis, litTerms[0]) : undefined;
  const rows = rowsOf(basis, count, firstK.value, lit);
  const { name } = BASIS_STYLES[basis];
  const period = seriesPeriod(basis, count);
  const whole = basis === "fourier" ? period : period / 2;
  const span = Math.min(whole, (MOST_CYCLES * period) / Math.max(...rows, 1));
  const start = ORIGINS[basis];
  const along = { start, step: span / (CURVE_POINTS - 1), count: CURVE_POINTS };
  const atSamples = { start: 0, step: 1, count: Math.min(count, Math.floor(start + span) + 1) };

  const layers: Layer[] = [];
  const columns: Column[] = [];
  rows.forEach((k, row) => {
    const lift = -row * ROW_PITCH;
    if (k === lit)
      layers.push({
        kind: "area",
        x: [start, start + span],
        y: [ROW_PITCH, ROW_PITCH],
        lift: lift - ROW_PITCH / 2,
        colour: basis,
        opacity: 0.12,
      });
    for (const term of termsAt(basis, k, count)) {
      const isLit = litTerms?.includes(term);
      const paint = { lift, colour: basis, opacity: litTerms && !isLit ? 0.35 : 1 };
      const isSecond = basis === "fourier" && partOf(basis, term) === "sin";
      const y = seriesFunction(basis, count, term, along);
      layers.push({
        kind: "line",
        x: along,
        y,
        ...paint,
        width: isLit ? 3 : 1.6,
        dash: isSecond ? [3, 4] : [],
      });
      if (atSamples.count > MOST_SAMPLES) {
        columns.push({ name: termName(basis, term), x: along, y });
        continue;
      }
      const points = seriesFunction(basis, count, term, atSamples);
      columns.push({ name: termName(basis, term), y: points });
      if (settings.showPoints.value)
        layers.push({
          kind: "dots",
          y: points,
          ...paint,
          colour: "ink",
          radius: 1.6,
          hollow: isSecond,
        });
    }
    const caption = {
      kind: "text",
      x: start + span,
      y: lift + 1.05,
      detail: true,
      align: "right",
      colour: "fourier",
    } as const;
    if (basis === "fourier" && row === 0)
      layers.push({ ...caption, text: "cos solid, sin dashed" });
    if (basis !== "fourier" && k % 2 === 0) {
      layers.push({ ...caption, text: `also Fourier’s k = ${formatCount(k / 2)}` });
    }
  });

  const shared =
    basis === "fourier"
      ? "Cosines are solid and sines dashed."
      : "Those of even k are also Fourier functions.";
  return (
    <div class="family" data-basis={basis} data-lit={lit}>
      <Plot
        title={`${name} functions`}
        description={`The functions k = ${rows.join(", ")}. ${shared}`}
        heading={
          <>
            <BasisName basis={basis} /> <span class="note">{SHAPES[basis]}</span>
          </>
        }
        x={{
          label:
            span < whole ? `Sample x, the first ${formatCount(atSamples.count)} only` : "Sample x",
          omits: span < whole || isEmbedded.value ? undefined : "all",
          integer: true,
          min: start,
          max: start + span,
        }}
        y={{
          label: "Function",
          omits: "label",
          min: -(ROWS - 1) * ROW_PITCH - 1.5,
          max: 1.8,
          ticks: rows.map((k, row) => [-row * ROW_PITCH, `k = ${formatCount(k)}`]),
        }}
        formula={FORMULAS[basis]}
        layers={layers}
        columns={columns}
        marksPoint={false}
      />
    </div>
  );
}

function Controls() {
  const { onChange } = bind(settings.firstK);
  const first = firstK.value;
  return (
    <>
      <Tucked on={settings.firstK.value > 0}>
        <span class="row tight">
          <NumberField
            label="From k"
            integer
            min={0}
            max={length.value}
            value={first}
            onChange={onChange}
          />
          <IconButton
            icon="previous"
            label="Lower k"
            disabled={first === 0}
            onClick={() => onChange(Math.max(0, first - ROWS))}
          />
          <IconButton
            icon="next"
            label="Higher k"
            disabled={first + ROWS > length.value}
            onClick={() => onChange(first + ROWS)}
          />
        </span>
      </Tucked>
      <Tucked on={settings.showPoints.value}>
        <Checkbox label="Show sample points" {...bind(settings.showPoints)} />
      </Tucked>
    </>
  );
}

export function Functions() {
  return (
    <Panel
      id="functions"
      title="Basis functions"
      lead={
        <>
          Each transform has its own family of waves, its <Term id="basis">basis</Term>. They are
          numbered <i>k</i>, from low <Term id="frequency">frequency</Term> (slow) to high.
        </>
      }
      controls={<Controls />}
    >
      <Bases
        title="Functions of the four bases"
        class="bases functions"
        of={Family}
        chosen={shownBasis}
        caption={`For M = ${counted(length.value, "sample")}.`}
      />
      {isEmbedded.value && <HalfWaves />}
    </Panel>
  );
}
