import { useEffect, useState } from "preact/hooks";
import { BASIS_STYLES } from "../../../common/bases.ts";
import { Segmented, Select } from "../../../common/controls.tsx";
import { Formula, tex } from "../../../common/Formula.tsx";
import { formatCount, formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Plot } from "../../../common/plot/Plot.tsx";
import type { Axis, Layer } from "../../../common/plot/types.ts";
import { samples } from "../../../state/samples.ts";
import { LENGTHS, type Pair, roundingErrors, sweep, timings } from "../model/price.ts";
import { algorithms, FAMILIES, type Family } from "../model/state.ts";

const LONGEST = LENGTHS[LENGTHS.length - 1];
const LENGTH_AXIS: Axis = {
  label: "N",
  log: true,
  min: 0.8 * LENGTHS[0],
  max: 1.25 * LONGEST,
  ticks: [8, 64, 512, 4096, 32768].map((n) => [n, formatCount(n)]),
};
const SIGNALS = [
  ["noise", "Noise"],
  ["samples", "Explore’s samples"],
] as const;

function curves(results: Pair[], family: Family): Layer[] {
  const routes = [
    ["textbook", "Running sum", "ink", "square"],
    ["stable", "Stable route", family, "circle"],
  ] as const;
  return routes.flatMap(([route, name, colour, marker]): Layer[] => {
    const points = { x: LENGTHS.slice(0, results.length), y: results.map((pair) => pair[route]) };
    return [
      { kind: "line", ...points, colour },
      { kind: "dots", ...points, colour, marker, name },
    ];
  });
}

function Key({ family }: { family: Family }) {
  return (
    <p class="row legend">
      <span style="color: var(--ink)">■ Running sum</span>
      <span style={`color: var(--${family})`}>● Stable route</span>
    </p>
  );
}

function Errors({ family }: { family: Family }) {
  const [errors, setErrors] = useState<Pair[]>([]);
  const given = algorithms.signal.value === "samples" ? samples.value.values : undefined;
  useEffect(() => sweep((n) => roundingErrors(family, n, given), setErrors), [family, given]);
  const last = errors[LENGTHS.length - 1];
  const guide = { x: [LENGTHS[0], LONGEST], y: [LENGTHS[0], LONGEST].map(Math.sqrt) };
  return (
    <div>
      <Plot
        title="Rounding error"
        legend={<Key family={family} />}
        description="The error of each route in single precision against the length, on logarithmic axes."
        x={LENGTH_AXIS}
        y={{ label: "Error (f32 epsilons)", log: true, min: 0.1 }}
        layers={[
          { kind: "line", ...guide, colour: "faint", dash: [4, 4], width: 1 },
          { kind: "text", text: "√N", x: 1024, y: 50, colour: "muted", align: "right" },
          ...curves(errors, family),
        ]}
      />
      <p class="note" data-result="error">
        {last && Number.isNaN(last.textbook) ? (
          "These samples transform to zero, so there is no error to measure."
        ) : last ? (
          <>
            At N = {formatCount(LONGEST)}: <strong>{formatNumber(last.textbook, 3)}</strong>{" "}
            <Term id="epsilon">epsilons</Term> with the running sum,{" "}
            <strong>{formatNumber(last.stable, 2)}</strong> without.
          </>
        ) : (
          "Measuring…"
        )}
      </p>
    </div>
  );
}

function Speeds({ family }: { family: Family }) {
  const [runs, setRuns] = useState(0);
  const [times, setTimes] = useState<Pair[]>([]);
  useEffect(() => (runs > 0 ? sweep((n) => timings(family, n), setTimes) : undefined), [runs]);
  const last = times[LENGTHS.length - 1];
  return (
    <div class="speeds">
      {runs > 0 && (
        <Plot
          title="Speed"
          legend={<Key family={family} />}
          description="The time that each route takes in this browser against the length."
          x={LENGTH_AXIS}
          y={{
            label: "Time (ns a sample)",
            log: true,
            ...(times.length === 0 && { min: 1, max: 100 }),
          }}
          layers={curves(times, family)}
        />
      )}
      <div class="row">
        <button type="button" onClick={() => setRuns(runs + 1)}>
          {runs === 0 ? "Time the routes in this browser" : "Again"}
        </button>
        <p class="note" data-result="time" aria-live="polite">
          {last ? (
            <>
              At N = {formatCount(LONGEST)}: <strong>{formatNumber(last.textbook, 2)}</strong> ns a
              sample with the running sum, <strong>{formatNumber(last.stable, 2)}</strong> without.
            </>
          ) : (
            runs > 0 && "Timing…"
          )}
        </p>
      </div>
    </div>
  );
}

export function Price() {
  const family = algorithms.priced.value;
  return (
    <Panel
      id="price"
      title="The price of the running sum"
      controls={
        <>
          <Segmented<Family>
            label="Transform"
            value={family}
            options={FAMILIES.map((id) => [id, BASIS_STYLES[id].name])}
            onChange={(id) => (algorithms.priced.value = id)}
          />
          <Select<typeof algorithms.signal.value>
            label="Signal"
            value={algorithms.signal.value}
            options={SIGNALS}
            onChange={(id) => (algorithms.signal.value = id)}
          />
        </>
      }
    >
      <div class="price">
        <div class="price-text">
          <p>
            Folding finds the odd outputs by a <Term id="running-sum">running sum</Term>. Their{" "}
            <Term id="rounding">rounding errors</Term> add up like the steps of a random walk, and
            so grow as <Formula math={tex`\sqrt{N}`} />. A stable route, such as reordering, makes
            each output on its own.
          </p>
          <p class="note">
            Both routes run here in <Term id="precision">f32</Term>, and are compared with f64. In
            the timing, bear in mind that only the stable route is tuned throughout for{" "}
            <Term id="simd">SIMD</Term>.
          </p>
          <Formula
            math={tex`\text{error} = \frac{\lVert F_{32} - F_{64} \rVert}{\epsilon\, \lVert F_{64} \rVert}, \quad \epsilon = 2^{-23}`}
            block
          />
        </div>
        <Errors key={`errors ${family}`} family={family} />
        <Speeds key={`speeds ${family}`} family={family} />
      </div>
    </Panel>
  );
}
