import { clamp } from "../../../common/arrays.ts";
import { counted, formatAlong, formatCount, formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { showBriefly } from "../../../common/messages.ts";
import { Panel } from "../../../common/Panel.tsx";
import { padded, steadied } from "../../../common/plot/scales.ts";
import { extent } from "../../../common/plot/thin.ts";
import type { Axis, Layer } from "../../../common/plot/types.ts";
import { type Dataset, MAX_ANALYSED } from "../../../state/dataset.ts";
import { capitalised, periodUnit, sampleAxis } from "../../../state/units.ts";
import { allTimes } from "../model/axes.ts";
import { filtered } from "../model/filter.ts";
import { outlineOf, waveformIn } from "../model/outline.ts";
import {
  isLive,
  isPartial,
  recording,
  samplesIn,
  select,
  selected,
  shown,
  timeZoom,
} from "../model/recording.ts";
import type { Span } from "../model/spans.ts";
import { Source } from "./Source.tsx";
import { type Marking, Steering } from "./Steering.ts";
import { playhead } from "./sound.tsx";
import { axisOf, Hint, markLayers, TIME, ZoomPlot } from "./ZoomPlot.tsx";

/** With fewer samples than this in view, each is a dot. */
const MOST_DOTS = 200;
/** The same for the spectrogram, so that their times line up. */
const AXIS_ROOM = 42;

/** A longer name does not fit beside the plot, and stands above it. */
const MOST_LABEL = 10;

const steering = new Steering([TIME]);

export function timeAxis(): Axis {
  const { label, integer } = sampleAxis(shown.value);
  return { ...axisOf(label, timeZoom.value), integer };
}

function marking(): Marking {
  const span = allTimes(selected.value);
  return {
    span: isPartial.value ? span : undefined,
    onMark: select,
    onDone(wanted) {
      if (samplesIn(recording.value, wanted).count <= MAX_ANALYSED) return;
      const most = formatCount(MAX_ANALYSED);
      showBriefly(`The spectrum takes at most ${most} samples, so the selection ends there.`);
    },
    // A click beside the selection moves it there.
    onTap(time) {
      if (time >= span[0] && time <= span[1]) return;
      const [[first, last], length] = [allTimes(recording.value), span[1] - span[0]];
      const from = clamp(time - length / 2, first, last - length);
      select([from, from + length]);
    },
  };
}

const lengthText = (data: Dataset) =>
  `${formatNumber(data.values.length * data.interval, 3)} ${periodUnit(data)}`;

function Lead() {
  const data = recording.value;
  if (isLive.value) return <>The last few seconds, as they arrive.</>;
  const length = lengthText(data);
  const canSelectAll = isPartial.value && data.values.length <= MAX_ANALYSED;
  return (
    <>
      {isPartial.value ? (
        `The spectrum covers the shaded ${lengthText(selected.value)} of ${length}.`
      ) : (
        <>
          {data.valueName.length > MOST_LABEL && `${capitalised(data.valueName)}: `}
          {formatCount(data.values.length)} <Term id="sample">samples</Term>
          {data.axisUnit && ` over ${length}`}.
        </>
      )}{" "}
      <Hint steering={steering} marks="Drag to select a part." />{" "}
      {canSelectAll && (
        <button type="button" class="inline-action" onClick={() => select(allTimes(data))}>
          Select all
        </button>
      )}
    </>
  );
}

function Waveform() {
  const [data, after, { span }] = [shown.value, filtered.value, timeZoom.value];
  const name = capitalised(data.valueName);
  const hasDots = samplesIn(data, span).count <= MOST_DOTS;
  const versions = [
    { data, name, colour: after ? "faint" : "ink" } as const,
    ...(after ? [{ data: after, name: "After the filter", colour: "cosine1" } as const] : []),
  ];
  const layers = versions.flatMap(({ data, name, colour }): Layer[] => {
    const line = { ...waveformIn(data, span), colour, width: 1, unfitted: true };
    const dots: Layer[] = hasDots ? [{ kind: "dots", ...line, radius: 2.4 }] : [];
    return [{ kind: "line", name, ...line }, ...dots];
  });
  const ends = versions.flatMap(({ data }) => extent(outlineOf(data).y)).filter(Number.isFinite);
  const limits: Span = [Math.min(...ends), Math.max(...ends)];
  const [min, max] = ends.length > 0 ? steadied(padded(limits, 0.05)) : [-1, 1];
  const x = { start: data.start, step: data.interval };
  const columns = versions.map(({ data, name }) => ({ name, x, y: data.values }));
  const text = (value: number) => formatAlong(value, max - min, 4);
  const room = roomFor(text(min), text(max));
  const isSelecting = !isLive.value;
  if (isSelecting && isPartial.value)
    layers.push(...markLayers(allTimes(selected.value), "accent"));
  return (
    <ZoomPlot
      steering={steering}
      marking={isSelecting ? marking() : undefined}
      title="Signal"
      description={`${data.name}: ${counted(data.values.length, "sample")} within ${text(min)} to ${text(max)}.`}
      x={{ ...timeAxis(), omits: "label" }}
      y={{ label: name.length > MOST_LABEL ? "Value" : name, min, max, room }}
      layers={[...layers, ...playhead()]}
      points={columns[0]}
      columns={columns}
    />
  );
}

/** Long numbers need more than the usual room. */
export function roomFor(...texts: string[]): number | undefined {
  return texts.every((text) => text.length <= 7 && !text.includes("×")) ? AXIS_ROOM : undefined;
}

export function Signal() {
  return (
    <Panel id="signal" title="Signal" lead={<Lead />}>
      <Waveform />
      <Source />
    </Panel>
  );
}
