import { useState } from "preact/hooks";
import { peakOf } from "../../../common/arrays.ts";
import { BASES } from "../../../common/bases.ts";
import { Segmented } from "../../../common/controls.tsx";
import { formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { theme } from "../../../common/theme.ts";
import { UndoButtons } from "../../../common/Undo.tsx";
import { temperatures } from "../model/body.ts";
import { ENDS } from "../model/ends.ts";
import { clearPlate, paintExploreSamples, plate, resetPlate, SIDE } from "../model/plate.ts";
import { Brush } from "./Brush.tsx";
import { Controls, Lead } from "./Controls.tsx";
import { scaleGradient } from "./colours.ts";
import { HeatMap } from "./HeatMap.tsx";
import { EndsName, NoSteadyState, Outcome } from "./Outcome.tsx";

const PAINTS = [
  [1, "Hot"],
  [-1, "Cold"],
  [0, "Erase"],
] as const;

const NOTHING = new Float64Array(SIDE * SIDE);

export function Plate() {
  const [paint, setPaint] = useState(1);
  const given = plate.equation.value === "heat" ? "Starting temperature" : "Source of heat";
  const peak = peakOf(...temperatures(plate));
  const brushes = (
    <Segmented<number> label="Brush" value={paint} options={PAINTS} onChange={setPaint} />
  );
  return (
    <Panel
      id="plate"
      title="A plate"
      lead={<Lead body={plate} />}
      controls={<Controls body={plate} />}
    >
      <div class="plates">
        <div class="painting">
          <HeatMap
            title="Painting"
            heading={
              <>
                {given} <span class="note">Paint here.</span>
              </>
            }
            description={`${given}, on ${SIDE} by ${SIDE} points.`}
            values={plate.input.value}
            peak={1}
            controls={
              <>
                {brushes}
                <UndoButtons />
              </>
            }
          >
            <Brush value={paint} />
          </HeatMap>
          {brushes}
        </div>
        {BASES.map((basis) => {
          const { temperature, exists } = plate.solutions.value[basis];
          return (
            <div key={basis} class="solution">
              <HeatMap
                title={`Plate: ${ENDS[basis].name}`}
                heading={<EndsName basis={basis} />}
                description={`The temperature of a plate whose edges are ${ENDS[basis].name.toLowerCase()}.`}
                values={exists ? temperature : NOTHING}
                peak={peak}
              />
              <NoSteadyState body={plate} basis={basis} />
              <Outcome body={plate} basis={basis} />
            </div>
          );
        })}
      </div>
      <div class="row plate-foot">
        <button type="button" onClick={clearPlate}>
          Clear
        </button>
        <button type="button" onClick={resetPlate}>
          Reset
        </button>
        <button type="button" title="f(x)·f(y)" onClick={paintExploreSamples}>
          Use Explore’s samples
        </button>
        <p class="note">
          Bands of equal temperature wrap round a joined edge, run along a cold one, and meet an{" "}
          <Term id="insulated">insulated</Term> one square on.
        </p>
        <span class="field">
          {formatNumber(-peak, 2)}
          <span class="colour-scale" style={{ background: scaleGradient(theme.value) }} />
          {formatNumber(peak, 2)}
        </span>
      </div>
    </Panel>
  );
}
