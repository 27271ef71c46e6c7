import { peakOf } from "../../../common/arrays.ts";
import type { Basis } from "../../../common/bases.ts";
import { Formula, tex } from "../../../common/Formula.tsx";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { plate, plateScale, SIDE } from "../model/plate.ts";
import { HeatMap } from "./HeatMap.tsx";
import { noSteadyState } from "./Outcome.tsx";
import { SCALING, StepControls, Steps } from "./steps.tsx";

/** The modes shown along each axis. */
const SHOWN = 16;

/** The coarsest modes. Of Fourier's, which are complex and half as many across, the real parts. */
function corner(basis: Basis, modes: Float64Array): Float64Array {
  const [perRow, perMode] = [modes.length / SIDE, basis === "fourier" ? 2 : 1];
  const at = (i: number) => modes[Math.floor(i / SHOWN) * perRow + (i % SHOWN) * perMode];
  return Float64Array.from({ length: SHOWN * SHOWN }, (_, i) => at(i));
}

export function PlateSteps() {
  const [basis, equation] = [plate.inspected.value, plate.equation.value];
  const solution = plate.solutions.value[basis];
  const [modes, factors, scaled] = [solution.modes, solution.factors, solution.scaled].map((all) =>
    corner(basis, all),
  );
  // While heat spreads the scales are held, so that what fades is seen to fade.
  const [factorPeak, scaledPeak] =
    equation === "heat" ? [1, peakOf(modes)] : [peakOf(factors), peakOf(scaled)];
  const pictures = [
    ["1. Transform", "The modes of the painting.", modes, peakOf(modes)],
    ["2. Scale each mode by this…", "The factor for each mode.", factors, factorPeak],
    ["…which leaves these", "The modes after scaling.", scaled, scaledPeak],
    ["3. Transform back", "The temperature of the plate.", solution.temperature, plateScale.value],
  ] as const;
  return (
    <Panel
      id="plate-steps"
      title="The same three steps in two dimensions"
      controls={<StepControls body={plate} />}
    >
      <div class="plates">
        <div class="plate-text">
          <p>
            <Term id="transform">Transform</Term> along the rows, then along the columns. The{" "}
            <Term id="eigenvalue">eigenvalues</Term> of the two directions add.
          </p>
          <Formula math={tex`\lambda_{k} = \lambda_{k_x} + \lambda_{k_y}`} block />
          <p>{SCALING[equation].text}</p>
          <Formula math={SCALING[equation].formula} block />
          <p class="note">
            Shown: {basis === "fourier" && "the real parts of "}the first {SHOWN} × {SHOWN}{" "}
            <Term id="mode">modes</Term>, with the coarsest at the top left.
          </p>
        </div>
        <Steps body={plate} formula={SCALING[equation].formula}>
          {pictures.map(([title, description, values, peak], step) => (
            <HeatMap
              key={title}
              title={`Plate: ${title}`}
              heading={title}
              {...{ description, values, peak }}
              empty={step === 3 && noSteadyState(plate, basis)}
            />
          ))}
        </Steps>
      </div>
    </Panel>
  );
}
