import type { ComponentChildren } from "preact";
import { peakOf } from "../../../common/arrays.ts";
import { BASIS_STYLES, type Basis } from "../../../common/bases.ts";
import { Formula, type MathML, tex } from "../../../common/Formula.tsx";
import { Glossed } from "../../../common/glossary/Glossed.tsx";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Plot } from "../../../common/plot/Plot.tsx";
import type { Axis, DataLayer, Layer } from "../../../common/plot/types.ts";
import { ENDS } from "../model/ends.ts";
import { rod } from "../model/rod.ts";
import { RodPlot } from "./RodPlot.tsx";
import { SCALING, StepControls, Steps } from "./steps.tsx";

/** Finer modes are in the tables, but would crowd the plots. */
const MOST_HALF_WAVES = 20;

const WAVES = {
  fourier: tex`e^{i j \theta_k}, \quad \theta_k = 2\pi k / M`,
  sine: tex`\sin((j + 1)\, \theta_k), \quad \theta_k = \pi k / (M + 1)`,
  cosine1: tex`\cos(j \theta_k), \quad \theta_k = \pi k / (M - 1)`,
  cosine2: tex`\cos((j + \tfrac12)\, \theta_k), \quad \theta_k = \pi k / M`,
};

/** Fourier's modes are complex: their real parts, and their imaginary parts. */
function partsOf(basis: Basis, modes: Float64Array): Float64Array[] {
  if (basis !== "fourier") return [modes];
  return [0, 1].map((part) => modes.filter((_, i) => i % 2 === part));
}

function stems(basis: Basis, name: string, modes: Float64Array): DataLayer[] {
  const names = basis === "fourier" ? [`${name}, real part`, `${name}, imaginary part`] : [name];
  const style = { x: ENDS[basis].halfWaves, colour: basis, marker: BASIS_STYLES[basis].marker };
  return partsOf(basis, modes).map((y, part) => ({
    kind: "stems",
    name: names[part],
    y,
    hollow: part === 1,
    ...style,
  }));
}

function Step({ math, children }: { math?: MathML; children: ComponentChildren }) {
  return (
    <>
      <p class="note">{children}</p>
      {math && <Formula math={math} block />}
    </>
  );
}

export function RodSteps() {
  const [basis, equation] = [rod.inspected.value, rod.equation.value];
  const { modes, factors, scaled } = rod.solutions.value[basis];
  const last = Math.min(rod.input.value.length, MOST_HALF_WAVES);
  const x: Axis = { label: "Half waves along the rod", min: -0.5, max: last + 0.5, integer: true };
  const before = stems(basis, "Mode", modes);
  const faded = before.map(
    ({ name: _, ...layer }): Layer => ({ ...layer, colour: "faint", opacity: 0.5 }),
  );
  const gains = { x: ENDS[basis].halfWaves, y: partsOf(basis, factors)[0], colour: "ink" } as const;
  return (
    <Panel
      id="rod-steps"
      title="Solved in three steps"
      lead={
        <>
          In the right <Term id="basis">basis</Term> the{" "}
          <Term id="second-difference">second difference</Term> only multiplies each{" "}
          <Term id="mode">mode</Term> by a number, so no mode disturbs another.
        </>
      }
      controls={<StepControls body={rod} />}
    >
      <Steps body={rod}>
        <Plot
          title="1. Transform"
          description="How much there is of each mode in what you drew."
          x={x}
          y={{ label: "Mode" }}
          layers={before}
          reading={
            <Step math={WAVES[basis]}>
              Write the M points as a <Term id="transform">sum of these waves</Term>.
              {basis === "fourier" && <Glossed text=" Hollow marks are imaginary parts." />}
            </Step>
          }
        />
        <Plot
          title="2. Scale each mode by this…"
          description="The factor by which each mode is multiplied."
          x={x}
          y={{ label: "Factor", min: 0, max: 1.08 * (equation === "heat" ? 1 : peakOf(factors)) }}
          layers={[
            { kind: "line", ...gains, width: 1 },
            { kind: "dots", ...gains, name: "Factor" },
          ]}
          reading={<Step math={SCALING[equation].formula}>{SCALING[equation].text}</Step>}
        />
        <Plot
          title="…which leaves these"
          description="The modes after scaling."
          x={x}
          y={{ label: "Mode" }}
          layers={[...(equation === "heat" ? faded : []), ...stems(basis, "Scaled mode", scaled)]}
          reading={
            <Step math={tex`\lambda_k = -(4/h^2)\, \sin^2(\theta_k/2)`}>
              The <Term id="eigenvalue">eigenvalue</Term> of mode k, for points h apart:
            </Step>
          }
        />
        <RodPlot
          basis={basis}
          title="3. Transform back"
          reading={
            <Step>Add the waves up again. There are no time steps, and no equations to solve.</Step>
          }
        />
      </Steps>
    </Panel>
  );
}
