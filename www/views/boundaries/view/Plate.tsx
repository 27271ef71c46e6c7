import { useState } from "preact/hooks";
import type { Basis } from "../../../common/bases.ts";
import { Segmented } from "../../../common/controls.tsx";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Bases } from "../../../common/plot/Bases.tsx";
import { ENDS } from "../model/ends.ts";
import {
  clearPlate,
  paintExploreSamples,
  plate,
  plateScale,
  resetPlate,
  SIDE,
} from "../model/plate.ts";
import { Brush } from "./Brush.tsx";
import { Caption, Controls, Lead } from "./Controls.tsx";
import { HeatMap, HeatScale } from "./HeatMap.tsx";
import { EndsChoice, EndsName, noSteadyState, Outcome } from "./Outcome.tsx";

const PAINTS = [
  [1, "Hot"],
  [-1, "Cold"],
  [0, "Erase"],
] as const;

function Solved({ basis }: { basis: Basis }) {
  const { name } = ENDS[basis];
  return (
    <HeatMap
      title={`Plate: ${name}`}
      heading={<EndsName basis={basis} />}
      description={`The temperature of a plate whose edges are ${name.toLowerCase()}.`}
      values={plate.solutions.value[basis].temperature}
      peak={plateScale.value}
      legend={false}
      empty={noSteadyState(plate, basis)}
      reading={<Outcome body={plate} basis={basis} />}
    />
  );
}

export function Plate() {
  const [paint, setPaint] = useState(1);
  const isHeat = plate.equation.value === "heat";
  const given = isHeat ? "Starting temperature" : "Source of heat";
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
        <HeatMap
          class="painting"
          title={`Plate: ${given}`}
          heading={given}
          note={
            <span class="invitation">
              Paint here<span class="by-touch">, start sideways</span>.
            </span>
          }
          description={`${given}, on ${SIDE} by ${SIDE} points.`}
          values={plate.input.value}
          peak={1}
          {...(isHeat && { legend: false, caption: <HeatScale peak={1} /> })}
          controls={brushes}
        >
          <Brush value={paint} />
        </HeatMap>
        <EndsChoice body={plate} />
        <Bases
          title="Plates with four kinds of edges"
          class="solutions"
          of={Solved}
          chosen={plate.inspected}
          legend={<HeatScale peak={plateScale.value} />}
          caption={<Caption body={plate} />}
        />
      </div>
      <div class="row plate-foot">
        {brushes}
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
      </div>
    </Panel>
  );
}
