import { peakOf } from "../../../common/arrays.ts";
import { BASES, BASIS_STYLES, type Basis } from "../../../common/bases.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Bases } from "../../../common/plot/Bases.tsx";
import { Plot } from "../../../common/plot/Plot.tsx";
import type { Layer } from "../../../common/plot/types.ts";
import { FIRST_TIME, LAST_TIME } from "../model/body.ts";
import { ENDS, positions } from "../model/ends.ts";
import {
  drawOnRod,
  HISTORY_TIMES,
  history,
  resetRod,
  rod,
  takeExploreSamples,
} from "../model/rod.ts";
import { Caption, Controls, Lead } from "./Controls.tsx";
import { EndsChoice, EndsName, Outcome } from "./Outcome.tsx";
import { ALONG_ROD, RodPlot } from "./RodPlot.tsx";

const AT_THE_ENDS: Record<Basis, string> = {
  fourier: "What leaves one end enters the other.",
  sine: "Heat passes freely through both ends.",
  cosine1: "No slope, so no flow, on the end points.",
  cosine2: "No flow half a step beyond the end points.",
};

function Drawing() {
  const title = rod.equation.value === "heat" ? "Starting temperature" : "Source of heat";
  const y = rod.input.value;
  const points = { x: positions("cosine2", y.length), y, colour: "ink" } as const;
  return (
    <Plot
      title={title}
      note={<span class="invitation">Drag to draw your own.</span>}
      description="What all four rods are given."
      x={{ ...ALONG_ROD, min: 0, max: 1 }}
      y={{ label: rod.equation.value === "heat" ? "Temperature" : "Heat put in" }}
      layers={[
        { kind: "area", ...points, opacity: 0.08 },
        { kind: "line", ...points, width: 1 },
        { kind: "dots", ...points, name: title },
      ]}
      edit={{ mode: "draw", onChange: drawOnRod }}
    />
  );
}

function History() {
  const curves = BASES.map((basis): Layer => {
    const { dash } = BASIS_STYLES[basis];
    return {
      kind: "line",
      name: ENDS[basis].name,
      x: HISTORY_TIMES,
      y: history.value[basis],
      colour: basis,
      dash,
    };
  });
  // Without this, a total of zero would magnify its rounding errors to fill the plot.
  const least = { x: [1, 1], y: [0, peakOf(rod.input.value) / 100] };
  return (
    <Plot
      title="Heat in the rod"
      caption={<Caption body={rod} />}
      description="The total heat against time. It changes only with the ends held at zero."
      x={{ label: "Time", log: true, min: FIRST_TIME, max: LAST_TIME }}
      y={{ label: "Heat" }}
      layers={[
        { kind: "line", ...least, colour: "faint", opacity: 0 },
        { kind: "rule", x: Math.max(rod.time.value, FIRST_TIME), colour: "ink", opacity: 0.6 },
        ...curves,
      ]}
    />
  );
}

function Solved({ basis }: { basis: Basis }) {
  return (
    <RodPlot
      basis={basis}
      title={`Rod: ${ENDS[basis].name}`}
      heading={<EndsName basis={basis} />}
      reading={
        <>
          <p class="note">{AT_THE_ENDS[basis]}</p>
          <Outcome body={rod} basis={basis} />
        </>
      }
    />
  );
}

export function Rod() {
  const heat = rod.equation.value === "heat";
  return (
    <Panel id="rod" title="A rod" lead={<Lead body={rod} />} controls={<Controls body={rod} />}>
      <div class="rod-inputs" data-equation={rod.equation.value}>
        <div class="rod-text">
          <p>
            {heat
              ? "Four rods start alike and differ only at their ends. Three keep their heat. The one with cold ends loses it."
              : "Heat goes in where the source is positive and comes out where it is negative, until the temperature settles."}{" "}
            Each needs the <Term id="basis">basis</Term> whose waves already{" "}
            <Term id="boundary-condition">obey its ends</Term>, as the curves in the grey margins
            show.
          </p>
          <div class="row">
            <button type="button" onClick={takeExploreSamples}>
              Use Explore’s samples
            </button>
            <button type="button" onClick={resetRod}>
              Reset
            </button>
          </div>
        </div>
        <Drawing />
        {heat && <History />}
      </div>
      <EndsChoice body={rod} />
      <Bases
        title="Rods with four kinds of ends"
        class="rods"
        of={Solved}
        chosen={rod.inspected}
        caption={<Caption body={rod} />}
      />
    </Panel>
  );
}
