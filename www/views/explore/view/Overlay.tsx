import { seriesWavenumber } from "halfwave/teaching";
import { denoised } from "../../../common/arrays.ts";
import { BasisName } from "../../../common/BasisName.tsx";
import { BASES, BASIS_STYLES } from "../../../common/bases.ts";
import { bind } from "../../../common/bind.ts";
import { Segmented } from "../../../common/controls.tsx";
import { formatNumber } from "../../../common/format.ts";
import { Plot } from "../../../common/plot/Plot.tsx";
import { extent } from "../../../common/plot/thin.ts";
import { type Layer, nearestTo } from "../../../common/plot/types.ts";
import { frequencyText, fundamental, periodText } from "../../../state/units.ts";
import { analysis } from "../model/analysis.ts";
import { stage } from "../model/pace.ts";
import { settings, zoom } from "../model/state.ts";
import { frequencyAxis } from "./Stems.tsx";
import { Tucked } from "./Tucked.tsx";

const inTurn = stage(analysis);

const LEGEND = (
  <span class="row tight">
    {BASES.map((basis) => (
      <BasisName key={basis} basis={basis} />
    ))}
  </span>
);

/** Lines that fall as 1/k and 1/k² from the top left, to judge the spectra by. */
function guides(from: number, to: number, top: number, bottom: number): Layer[] {
  return ["1/k", "1/k²"].flatMap((text, i): Layer[] => {
    const end = Math.min(to, from * (top / bottom / 3) ** (1 / (i + 1)));
    const foot = top * (from / end) ** (i + 1);
    return [
      { kind: "line", x: [from, end], y: [top, foot], colour: "faint", width: 1 },
      { kind: "text", text, x: end * 1.06, y: foot, baseline: "middle", colour: "muted" },
    ];
  });
}

/** The amplitudes of all four bases on one frequency axis. */
export function Overlay() {
  if (inTurn.value === undefined) return null;
  const { samples: data, spectra } = inTurn.value;
  const log = settings.scale.value === "log";
  const series = BASES.map((basis) => {
    const step = fundamental(basis, data);
    const x = { start: seriesWavenumber(basis, 0) * step, step };
    return { ...BASIS_STYLES[basis], colour: basis, x, y: spectra[basis].amplitudes };
  });
  const largest = Math.max(...series.map(({ y }) => extent(y)[1])) || 1;
  // Rounded up, so that the axis stands still under small edits.
  const top = 2 ** (Math.ceil(2 * Math.log2(largest)) / 2);
  const linear = frequencyAxis(data, zoom.value);
  const lowest = fundamental("sine", data);
  const highest = Math.max(linear.max, 2 * lowest);
  // Deep enough for 1/k² across the whole axis, within reason.
  const bottom = top * Math.max(1e-6, Math.min(1e-2, (lowest / highest) ** 2 / 6));
  const labelRoom = (highest / lowest) ** 0.17;
  return (
    <Plot
      title="Amplitudes of all four"
      note={LEGEND}
      legend={false}
      description="The amplitudes of every basis against frequency. The smoother a basis's extension, the faster they fall."
      x={log ? { label: linear.label, log, min: lowest * 0.85, max: highest * labelRoom } : linear}
      y={
        log
          ? { label: "Amplitude", log, min: bottom, max: top * 1.5 }
          : { label: "Amplitude", min: 0, max: top * 1.08 }
      }
      layers={[
        ...(log ? guides(lowest, highest, top, bottom) : []),
        ...series.map((one): Layer => ({ kind: "envelope", ...one, width: 1.3, radius: 2.4 })),
      ]}
      points={series[0]}
      favoursPeaks
      readout={(k) => {
        const frequency = k * series[0].x.step;
        return [
          frequencyText(data, frequency),
          `Period ${periodText(data, frequency)}`,
          ...series.map((one) => {
            const index = nearestTo(one, frequency);
            return `${one.name} k = ${index + seriesWavenumber(one.colour, 0)}: ${formatNumber(denoised(one.y[index], largest), 3)}`;
          }),
        ];
      }}
    />
  );
}

export function OverlayScale() {
  return (
    <Tucked on={settings.scale.value !== "log"}>
      <Segmented
        label="Overlay"
        {...bind(settings.scale)}
        options={[
          ["linear", "Linear"],
          ["log", "Logarithmic"],
        ]}
      />
    </Tucked>
  );
}
