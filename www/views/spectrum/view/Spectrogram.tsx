import { computed } from "@preact/signals";
import { useContext } from "preact/hooks";
import { bind } from "../../../common/bind.ts";
import { Segmented } from "../../../common/controls.tsx";
import { formatAlong, formatCount, formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Within } from "../../../common/plot/Figure.tsx";
import { ColourScale } from "../../../common/plot/Legend.tsx";
import { extent } from "../../../common/plot/thin.ts";
import type { Layer } from "../../../common/plot/types.ts";
import type { Dataset } from "../../../state/dataset.ts";
import { frequencyUnit } from "../../../state/units.ts";
import { allTimes } from "../model/axes.ts";
import { EXAMPLE_PARTS } from "../model/example.ts";
import { mode } from "../model/filter.ts";
import { columnTimes, ROWS, ridgeOf, rowFrequency } from "../model/picture.ts";
import {
  frequencyZoom,
  inDecibels,
  isLive,
  isLog,
  isPartial,
  recording,
  selected,
  shown,
  showsExample,
} from "../model/recording.ts";
import { shareOf, valueAt } from "../model/spans.ts";
import { LEAST_SAMPLES, pictures, spectrogram } from "../model/spectrogram.ts";
import { settings } from "../model/state.ts";
import { Progress } from "./Progress.tsx";
import { DEPTH, paletteFor, pictureLayer } from "./paint.ts";
import { roomFor, timeAxis } from "./Signal.tsx";
import { Steering } from "./Steering.ts";
import { playhead } from "./sound.tsx";
import { frequencyAxis, frequencyText, levelText } from "./text.ts";
import { FREQUENCY, Hint, TIME, ZoomPlot } from "./ZoomPlot.tsx";

/** The level of the strongest colour for a microphone, and for silence. */
const USUAL_TOP = -20;

const steering = new Steering([TIME, FREQUENCY]);
const picture = computed(() => pictures.value.at(-1));
const ridge = computed(() => picture.value && ridgeOf(picture.value));

/** The highest level yet seen in each recording, so that neither zoom nor filter shifts the colours. */
const highest = new WeakMap<Dataset, number>();

const top = computed(() => {
  if (isLive.value) return USUAL_TOP;
  const here = extent(ridge.value?.levels ?? [])[1];
  const level = Math.max(here, highest.get(recording.value) ?? -Infinity);
  highest.set(recording.value, level);
  if (level === -Infinity) return USUAL_TOP;
  return inDecibels.value ? 5 * Math.ceil(level / 5) : level;
});

const scaleEnds = computed(() =>
  inDecibels.value
    ? [formatNumber(top.value - DEPTH), `${formatNumber(top.value)} dB`]
    : ["0", levelText(top.value)],
);

function readout(column: number): string[] {
  const [drawn, strongest, hover] = [picture.value, ridge.value, steering.hover.value];
  if (drawn === undefined || strongest === undefined) return [];
  const { start, step } = columnTimes(drawn);
  const rowOf = (frequency: number) =>
    Math.floor(ROWS * shareOf(drawn.frequency, drawn.log, frequency));
  const cell = (row: number) => {
    const [frequency, level] = [rowFrequency(drawn, row), drawn.levels[column * ROWS + row]];
    return `${frequencyText(frequency, rowFrequency(drawn, row + 1) - frequency)}, ${levelText(level)}`;
  };
  const { span, log } = frequencyZoom.value;
  const rows = {
    Here: hover && valueAt(span, log, hover[1]),
    Strongest: strongest.frequencies[column],
  };
  return [
    `${timeAxis().label} ${formatAlong(start + column * step, 10 * step, 2)}`,
    ...Object.entries(rows)
      .map(([name, frequency]) => ({ name, row: rowOf(frequency ?? Number.NaN) }))
      .filter(({ row }) => row >= 0 && row < ROWS)
      .map(({ name, row }) => `${name}: ${cell(row)}`),
  ];
}

function Picture() {
  const [data, drawn, strongest] = [shown.value, picture.value, ridge.value];
  const [x, y] = [timeAxis(), frequencyAxis([1, 3])];
  const layers = pictures.value.map((one) => pictureLayer(one, top.value, inDecibels.value));
  if (isPartial.value && !isLive.value) {
    const edge = (x: number): Layer => ({ kind: "rule", x, colour: "accent", dash: [4, 3] });
    layers.push(...allTimes(selected.value).map(edge));
  }
  if (showsExample.value && !isLive.value && isLog.value && !mode.value && !steering.isZoomed) {
    for (const [text, x, y] of EXAMPLE_PARTS)
      layers.push({ kind: "text", text, x, y, baseline: "middle", colour: "ink" });
  }
  layers.push(...playhead());
  const unit = frequencyUnit(data);
  const times = drawn && columnTimes(drawn);
  const columns = strongest && [
    { name: `Strongest frequency (${unit})`, x: times, y: strongest.frequencies },
    { name: "Its level (dB)", x: times, y: strongest.levels },
  ];
  const frames = drawn ? `, in frames of ${formatCount(drawn.size)} samples` : "";
  return (
    <ZoomPlot
      steering={steering}
      title="Spectrogram"
      description={`The level of each frequency at each time in ${data.name}${frames}. Up and down arrows pan the frequencies, and with Shift zoom them.`}
      empty={
        data.values.length < LEAST_SAMPLES &&
        `A spectrogram needs at least ${LEAST_SAMPLES} samples.`
      }
      x={x}
      y={{
        ...y,
        label: unit.includes("/") ? unit : y.label,
        room: roomFor(formatNumber(y.max as number, 3)),
      }}
      layers={layers}
      points={columns?.[0]}
      columns={columns ?? []}
      readout={readout}
      caption={<Colours />}
    />
  );
}

function Colours() {
  const [from, to] = scaleEnds.value;
  // On a linear scale too, the bar runs evenly from one end to the other.
  return <ColourScale colours={paletteFor(true)} from={from} to={to} />;
}

function Controls() {
  const { isPresented } = useContext(Within);
  return (
    <>
      <Progress noun="spectrogram" progress={spectrogram.progress} onCancel={spectrogram.cancel} />
      {spectrogram.status.value === "stopped" && (
        <button type="button" onClick={spectrogram.resume}>
          Compute the spectrogram
        </button>
      )}
      {mode.value && (
        <Segmented
          label="Spectrogram shows"
          hideLabel
          {...bind(settings.shows)}
          options={[
            ["before", "Before"],
            ["after", "After"],
          ]}
        />
      )}
      {!isPresented && <Colours />}
    </>
  );
}

function Lead() {
  return (
    <>
      The <Term id="spectrogram">spectrum at each moment</Term>. <Hint steering={steering} />
    </>
  );
}

export function Spectrogram() {
  return (
    <Panel id="spectrogram" title="Spectrogram" lead={<Lead />} controls={<Controls />}>
      <Picture />
    </Panel>
  );
}
