import { computed } from "@preact/signals";
import { Segmented } from "../../../common/controls.tsx";
import { formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { steadied } from "../../../common/plot/scales.ts";
import type { Layer } from "../../../common/plot/types.ts";
import { type Colour, mediaSignal } from "../../../common/theme.ts";
import { densityUnit, periodText } from "../../../state/units.ts";
import { type Curve, decibelRange, densities, densityShift, upperEdge } from "../model/curve.ts";
import { band, mode } from "../model/filter.ts";
import { peaks } from "../model/peaks.ts";
import {
  frequencyZoom,
  inDecibels,
  isDensity,
  isLive,
  isLog,
  resolution,
  shown,
} from "../model/recording.ts";
import type { Span } from "../model/spans.ts";
import { curve, curveAfter } from "../model/spectrum.ts";
import { changeFocus, settings } from "../model/state.ts";
import { Peaks, PeaksCaption } from "./Peaks.tsx";
import { peakLayer } from "./peakLayer.ts";
import { Settings, SettingsButton } from "./Settings.tsx";
import { roomFor } from "./Signal.tsx";
import { type Marking, Steering } from "./Steering.ts";
import {
  densityText,
  frequencyAxis,
  frequencyText,
  levelAxis,
  levelLabel,
  levelText,
  levelUnit,
} from "./text.ts";
import { FREQUENCY, Hint, markLayers, ZoomPlot } from "./ZoomPlot.tsx";

/** It stands still, where one that followed the sound would flicker. */
const LIVE_DECIBELS: Span = [-120, 0];

const TREND_BINS = 3;

const steering = new Steering([FREQUENCY]);
const isNarrow = mediaSignal("(max-width: 700px)");

function valuesOf(one: Curve): Float64Array {
  if (isDensity.value) return densities(one);
  return inDecibels.value ? one.decibels : one.amplitudes;
}

/** The curves that there are, in the scale that is chosen. */
const curves = computed(() =>
  [curve.value, curveAfter.value]
    .filter((one) => one !== undefined)
    .map((one, index, all) => ({
      curve: one,
      y: valuesOf(one),
      name: all.length === 1 ? "Spectrum" : `${index === 0 ? "Before" : "After"} the filter`,
      colour: (all.length === 1 ? "fourier" : ["faint", "cosine1"][index]) as Colour,
    })),
);

const traces = computed(() =>
  curves.value.map((one) => ({
    ...one,
    edge: upperEdge(one.y, one.curve.step, frequencyZoom.value),
  })),
);

const levels = computed<Span>(() => {
  const [first] = curves.value;
  if (inDecibels.value) {
    if (first && !isLive.value) return decibelRange(first.y);
    const shift = first && isDensity.value ? 10 * Math.round(densityShift(first.curve) / 10) : 0;
    return [LIVE_DECIBELS[0] + shift, LIVE_DECIBELS[1] + shift];
  }
  const { x = [], y = [] } = traces.value[0]?.edge ?? {};
  // A trend fills the slowest few bins. It may leave the plot, and so not flatten the peaks.
  const found = (peaks.value ?? []).map(({ frequency }) => frequency);
  const slowest = found.length > 0 ? Math.min(TREND_BINS * resolution.value, ...found) : 0;
  const beyond = y.filter((_, i) => x[i] >= slowest);
  const highest = Math.max(0, ...(beyond.length > y.length / 2 ? beyond : y));
  return highest > 0 ? steadied([0, 1.15 * highest]) : [0, 1];
});

/** The digits of an edge that was dragged: enough to tell one pixel from the next. */
function rounded(edge: number): number {
  const { span, log } = frequencyZoom.value;
  const across = log ? Math.log(span[1] / span[0]) : (span[1] - span[0]) / edge;
  return Number(edge.toPrecision(Math.min(15, Math.max(1, 3 - Math.floor(Math.log10(across))))));
}

function marking(): Marking | undefined {
  if (mode.value === undefined) return undefined;
  return {
    span: band.value,
    onMark([low, high]) {
      // A logarithmic axis has no zero, so its left end stands for it.
      const reachesEnd = low <= frequencyZoom.value.whole[0];
      const top = Math.min(rounded(high), frequencyZoom.value.whole[1]);
      changeFocus({ band: [reachesEnd ? 0 : Math.min(rounded(low), top), top] });
    },
  };
}

function SpectrumPlot() {
  const [data, [min, max], drawn] = [shown.value, levels.value, traces.value];
  const layers = drawn.flatMap(({ name, colour, edge: { x, y } }): Layer[] => {
    const curve = { x, y: y.map((value) => Math.max(0, value - min)), lift: min, colour };
    return [
      { kind: "area", ...curve, opacity: 0.13 },
      { kind: "line", name, ...curve, width: 1.4 },
    ];
  });
  if (band.value)
    layers.unshift(...markLayers(band.value, mode.value === "keep" ? "cosine1" : "danger"));
  const [first, found] = [curve.value, peaks.value ?? []];
  if (first) layers.push(peakLayer(found, drawn[0].y, first.step));
  const label = isDensity.value ? `Density (dB of 1 ${densityUnit(data)})` : levelLabel();
  const columns = drawn.map(({ curve, name, y }) => ({
    name: drawn.length === 1 ? label : name,
    x: { start: 0, step: curve.step },
    y,
  }));
  const step = first?.step ?? 1;
  const strongest = found[0] ? `, strongest at ${frequencyText(found[0].frequency, step)}` : "";
  return (
    <ZoomPlot
      steering={steering}
      marking={marking()}
      title="Spectrum"
      controls={
        <>
          <Controls />
          <Settings />
        </>
      }
      description={`The level of each frequency in ${data.name}${strongest}.`}
      empty={
        first !== undefined &&
        !isLive.value &&
        !first.amplitudes.some(Boolean) &&
        "These samples never change, so they hold no waves."
      }
      x={frequencyAxis(isNarrow.value ? [1, 3] : [1, 2, 5])}
      y={{ ...levelAxis([min, max]), room: roomFor(formatNumber(max, 2)) }}
      caption={<PeaksCaption />}
      layers={layers}
      // The pointer favours the greatest magnitude, which in decibels would be the deepest dip.
      points={first && { x: columns[0].x, y: first.amplitudes }}
      favoursPeaks
      marksPoint={!inDecibels.value}
      columns={columns}
      readout={(k) => [
        frequencyText(k * step, step),
        ...(data.isAudio ? [] : [`Period: ${periodText(data, k * step)}`]),
        ...drawn.map(({ curve, name, y }) => {
          const level = isDensity.value
            ? densityText(y[k]) + levelUnit()
            : levelText(curve.decibels[k]);
          return drawn.length === 1 ? level : `${name}: ${level}`;
        }),
      ]}
    />
  );
}

function Controls() {
  return (
    <>
      <Segmented
        label="Level"
        value={isDensity.value ? "density" : inDecibels.value ? "decibels" : "linear"}
        onChange={(scale) => (settings.scale.value = scale)}
        options={[
          ["decibels", "dB"],
          ["linear", "Linear"],
          ["density", "Density"],
        ]}
      />
      <Segmented
        label="Frequency"
        value={isLog.value ? "log" : "linear"}
        onChange={(axis) => (settings.axis.value = axis)}
        options={[
          ["log", "Log"],
          ["linear", "Linear"],
        ]}
      />
      <SettingsButton />
    </>
  );
}

function Lead() {
  return (
    <>
      How strong each <Term id="frequency">frequency</Term> is
      {inDecibels.value && !isDensity.value && (
        <>
          , in <Term id="decibel">dB</Term>
        </>
      )}
      . <Hint steering={steering} marks={mode.value !== undefined && "Drag to mark."} />
    </>
  );
}

export function SpectrumPanel() {
  return (
    <Panel id="spectrum" title="Spectrum" lead={<Lead />} controls={<Controls />}>
      <Settings />
      <SpectrumPlot />
      <Peaks />
    </Panel>
  );
}
