import { computed } from "@preact/signals";
import { seriesFunction, seriesWavenumber } from "halfwave/teaching";
import { clamp } from "../../../common/arrays.ts";
import { BasisName } from "../../../common/BasisName.tsx";
import { BASIS_STYLES } from "../../../common/bases.ts";
import { counted, formatAlong, formatCount } from "../../../common/format.ts";
import { showBriefly } from "../../../common/messages.ts";
import { isOnArea } from "../../../common/plot/Cursor.ts";
import { Plot } from "../../../common/plot/Plot.tsx";
import { extent } from "../../../common/plot/thin.ts";
import type { Handling, Layer } from "../../../common/plot/types.ts";
import { MAX_ANALYSED, MIN_SAMPLES } from "../../../state/dataset.ts";
import { dataset, range, samples, selectRange } from "../../../state/samples.ts";
import { capitalised, positionText, sampleAxis } from "../../../state/units.ts";
import { analysis } from "../model/analysis.ts";
import { drawSamples, tool } from "../model/editing.ts";
import { isPrepared, pointed } from "../model/state.ts";
import { termName } from "../model/terms.ts";
import { SampleTools } from "./SampleTools.tsx";

/** More samples than this are drawn as a line. */
const MOST_DOTS = 400;
/** Enough points for any wave whose crests a screen can tell apart. */
const SHARE_POINTS = 8191;

/** The wave under the pointer, drawn on top of the average. */
const share = computed(() => {
  const { basis, terms } = pointed.value ?? {};
  if (!basis || !terms || !analysis.value) return undefined;
  const { samples: data, spectra } = analysis.value;
  const { coefficients } = spectra[basis];
  const { length } = coefficients;
  if (terms.some((term) => term >= length)) return undefined;
  const step = (length - 1) / (SHARE_POINTS - 1);
  const y = new Float64Array(SHARE_POINTS);
  for (const term of terms) {
    const wave = seriesFunction(basis, length, term, { start: 0, step, count: SHARE_POINTS });
    for (let i = 0; i < SHARE_POINTS; i++) y[i] += coefficients[term] * wave[i];
  }
  const lift = basis === "sine" || terms[0] === 0 ? 0 : coefficients[0];
  const curve = { x: { start: data.start, step: step * data.interval }, y, lift, colour: basis };
  const layers: Layer[] = [
    { kind: "area", ...curve, opacity: 0.14 },
    { kind: "line", ...curve },
  ];
  const name =
    terms.length > 1 ? `k = ${seriesWavenumber(basis, terms[0])}` : termName(basis, terms[0]);
  const text = `${BASIS_STYLES[basis].name} ${name}: this wave${lift === 0 ? "" : ", drawn on top of the average"}`;
  return { basis, layers, text };
});

const SELECTING: Handling = {
  cursor: "col-resize",
  onPress(origin, frame) {
    if (!isOnArea(origin, frame)) return undefined;
    const { values, start, interval } = dataset.peek();
    const indexAt = (x: number) => (frame.x.toValue(clamp(x, 0, frame.width)) - start) / interval;
    let length = 0;
    return {
      onMove(path) {
        const ends = [origin, path[path.length - 1]].map(([x]) => indexAt(x));
        const first = Math.max(0, Math.ceil(Math.min(...ends)));
        length = Math.min(values.length - 1, Math.floor(Math.max(...ends))) - first + 1;
        if (length >= MIN_SAMPLES) selectRange(first, length);
      },
      onEnd() {
        if (length <= MAX_ANALYSED) return;
        const most = formatCount(MAX_ANALYSED);
        showBriefly(`At most ${most} samples are analysed at once, so the range ends there.`);
      },
    };
  },
};

export function SamplePlot() {
  const selecting = tool.value === "range";
  const data = selecting ? dataset.value : samples.value;
  const { name, values, start, interval } = data;
  const valueName = capitalised(data.valueName);
  const x = { start, step: interval };

  const layers: Layer[] = [];
  if (selecting) {
    const from = start + (range.value.from - 0.5) * interval;
    const to = from + range.value.count * interval;
    layers.push({ kind: "band", from, to, colour: "accent", opacity: 0.1 });
    layers.push(
      { kind: "rule", x: from, colour: "accent" },
      { kind: "rule", x: to, colour: "accent" },
    );
  }
  if (values.length > MOST_DOTS) {
    layers.push({ kind: "line", name: valueName, x, y: values, colour: "ink", width: 1.5 });
  } else {
    layers.push(
      { kind: "line", x, y: values, colour: "faint", width: 1 },
      { kind: "dots", name: valueName, x, y: values, colour: "ink", radius: 3.4 },
    );
  }
  if (isPrepared.value && analysis.value) {
    const { prepared, samples: source } = analysis.value;
    const at = { start: source.start, step: source.interval };
    layers.push({
      kind: "line",
      name: "As analysed",
      x: at,
      y: prepared,
      colour: "highlight",
      width: 1.5,
    });
  }
  layers.push(...(share.value?.layers ?? []));

  const [least, greatest] = extent(values);
  const valueText = (value: number, digits: number) => formatAlong(value, greatest - least, digits);
  return (
    <Plot
      title="Samples"
      description={`${name}: ${counted(values.length, "sample")} between ${valueText(least, 4)} and ${valueText(greatest, 4)}.`}
      heading={
        share.value ? (
          <span class="share-name">
            <BasisName basis={share.value.basis}>{share.value.text}</BasisName>
          </span>
        ) : (
          ""
        )
      }
      caption={name}
      x={sampleAxis(data)}
      y={{ label: valueName }}
      layers={layers}
      readout={(index) => [
        positionText(data, index),
        `${valueName}: ${valueText(values[index], 6)}`,
      ]}
      edit={tool.value === "range" ? undefined : { mode: tool.value, onChange: drawSamples }}
      handling={selecting ? SELECTING : undefined}
      controls={<SampleTools />}
    />
  );
}
