import { BASIS_STYLES, type Basis } from "../../../common/bases.ts";
import type { FigureProps } from "../../../common/plot/Figure.tsx";
import { Plot } from "../../../common/plot/Plot.tsx";
import type { Axis, Layer } from "../../../common/plot/types.ts";
import { temperatures } from "../model/body.ts";
import { ENDS, positions } from "../model/ends.ts";
import { rod } from "../model/rod.ts";
import { noSteadyState } from "./Outcome.tsx";

/** How far beyond each end the picture goes. */
const MARGIN = 0.12;

export const ALONG_ROD: Axis = {
  label: "Position",
  ticks: [0, 0.5, 1].map((x) => [x, String(x)]),
};

/** Which point's value the basis implies at any index, with its sign. */
function image(basis: Basis, j: number, count: number): [index: number, sign: number] {
  if (j >= 0 && j < count) return [j, 1];
  if (basis === "fourier") return [(j + count) % count, 1];
  const gap = 2 * ENDS[basis].firstPoint;
  const index = j < 0 ? -j - gap : 2 * (count - 1) + gap - j;
  return [index, basis === "sine" ? -1 : 1];
}

/** The temperature carried on beyond the ends, as the basis implies it. */
function continuation(basis: Basis, temperature: Float64Array): Layer {
  const count = temperature.length;
  const { start, step } = positions(basis, count);
  const beyond = Math.ceil(MARGIN / step) + 1;
  const y = Array.from({ length: count + 2 * beyond }, (_, i) => {
    const [index, sign] = image(basis, i - beyond, count);
    return sign * (temperature[index] ?? 0);
  });
  const x = { start: start - beyond * step, step };
  return { kind: "line", x, y, colour: basis, opacity: 0.4, unfitted: true };
}

/** One range for all four, so that they can be compared. */
function sharedRange(): Pick<Axis, "min" | "max"> {
  const shown = [...temperatures(rod), ...(rod.equation.value === "heat" ? [rod.input.value] : [])];
  const [least, most] = [Math.min, Math.max].map((end) => end(0, ...shown.map((y) => end(...y))));
  const room = (most - least || 1) * 0.08;
  return { min: Math.min(least - room, -2.5 * room), max: most + room };
}

type Props = { basis: Basis } & Pick<FigureProps, "title" | "heading" | "reading">;

/** The temperature along the rod with one kind of ends. */
export function RodPlot({ basis, ...figure }: Props) {
  const { temperature } = rod.solutions.value[basis];
  const x = positions(basis, temperature.length);
  const points = { x, y: temperature, colour: basis };
  const { marker } = BASIS_STYLES[basis];
  const solution: Layer[] = [
    continuation(basis, temperature),
    { kind: "area", ...points, opacity: 0.13 },
    { kind: "line", ...points },
    { kind: "dots", ...points, name: "Temperature", marker, radius: 2.2 },
  ];
  const start: Layer = {
    kind: "line",
    name: "At the start",
    x,
    y: rod.input.value,
    colour: "faint",
    width: 1,
    dash: [3, 3],
  };
  return (
    <Plot
      {...figure}
      empty={noSteadyState(rod, basis)}
      description={`The temperature along a rod whose ends are ${ENDS[basis].name.toLowerCase()}.`}
      x={{ ...ALONG_ROD, min: -MARGIN, max: 1 + MARGIN }}
      y={{ label: "Temperature", ...sharedRange() }}
      points={points}
      layers={[
        { kind: "band", from: -MARGIN, to: 0, colour: "wash" },
        { kind: "band", from: 1, to: 1 + MARGIN, colour: "wash" },
        { kind: "rule", y: 0, colour: "faint", opacity: 0.5 },
        ...(rod.equation.value === "heat" ? [start] : []),
        ...solution,
      ]}
    />
  );
}
