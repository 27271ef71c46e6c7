import { bind } from "../../../../../common/bind.ts";
import { Segmented, Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { formatNumber } from "../../../../../common/format.ts";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { cooled } from "../../../model/ends.ts";
import { inBoundaries } from "../../../model/fullView.ts";
import { LAST_TICK, learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { bars, fixed, label, ticks, within, ZERO_LINE } from "../../layers.ts";

const SHOWN = 10;

export function Heat() {
  const basis = learn.rodEnds.value;
  const isHeld = basis === "sine";
  const { time, places, curve, before, after, mean } = cooled.value;
  const start = isHeld ? 1 : 0;
  const end = isHeld ? "held at 0" : "level";
  return (
    <Lesson
      text={
        <>
          <p>
            Sometimes nature picks the basis. In a warm rod, each spot drifts towards the
            temperature of its neighbours: the <Term id="heat-equation">heat equation</Term>. A wave
            keeps its shape under this rule, and only fades, the faster the shorter it is.
          </p>
          <p>
            Which waves? Ends held in ice stay at zero, as every sine does.{" "}
            <Term id="insulated">Insulated</Term> ends pass no heat, so the temperature is level
            there, as every cosine is.
          </p>
          <p>
            Such a rule for the ends is a <Term id="boundary-condition">boundary condition</Term>.
            The Boundaries view solves rods and plates this way.
          </p>
        </>
      }
      reading={
        <>
          The average temperature was <strong>{fixed(mean.before)}</strong>, and is now{" "}
          <Key colour={basis}>{fixed(mean.after)}</Key>.{" "}
          {isHeld ? "Heat leaves by the ends." : "No heat can leave."}
        </>
      }
      controls={
        <>
          <Segmented
            label="Ends"
            options={[
              ["sine", "Held at zero"],
              ["cosine2", "Insulated"],
            ]}
            {...bind(learn.rodEnds)}
          />
          <Slider
            label="Time"
            {...knob(learn.heatTick, 0, LAST_TICK)}
            text={formatNumber(time, 2)}
          />
        </>
      }
      formula={tex`\text{speed of fading} = \text{constant} \times k^2`}
      gloss={
        <>
          For the wave, or <Term id="mode">mode</Term>, with <i>k</i> half waves. The flat cosine
          has none, and never fades.
        </>
      }
      task={{
        ask: "A quarter of another rod is at 80 degrees, and the rest at 0. At what temperature does its middle settle, with each kind of end?",
        blanks: [
          {
            label: "Held at zero",
            answer: 0,
            hint: "This rod is built from sines, and every sine has at least one half wave. Does any of them last?",
          },
          {
            label: "Insulated",
            answer: 20,
            slips: {
              0: "No heat can leave. One cosine, the flat one, never fades.",
              40: "Only a quarter of the rod was hot, not half.",
            },
            hint: "Only the flat cosine lasts, and it holds the rod’s average temperature.",
          },
        ],
        show: () => (learn.heatTick.value = LAST_TICK),
        moral: "Every sine fades away, but the flat cosine keeps the average.",
      }}
      fullView={inBoundaries(learn.warmth.value)}
    >
      <Graph
        title="The rod’s temperature"
        heading={
          <>
            The temperature <Key colour="muted">at the start</Key>
            <span class="invitation">, to draw on,</span> and <Key colour={basis}>later</Key>
          </>
        }
        description={`The temperature along a rod whose ends are ${end}.`}
        share={1.2}
        bare
        x={{ label: "Place along the rod", min: 0, max: 1 }}
        y={{ min: -0.2, max: 1.1, ticks: ticks(0, 1), room: 30 }}
        edit={{ mode: "draw", onChange: within(learn.warmth, 0, 1) }}
        layers={[
          ZERO_LINE,
          {
            kind: "line",
            name: "Start",
            x: places,
            y: learn.warmth.value,
            colour: "faint",
            width: 2,
          },
          { kind: "area", ...curve, colour: basis, opacity: 0.12 },
          { kind: "line", ...curve, colour: basis, width: 3 },
          ...[0, 1].map((side) => label(end, [side, -0.1], basis, { align: side })),
        ]}
      />
      <Graph
        title="Its waves"
        heading={`How much it has of each ${isHeld ? "sine" : "cosine"}: in grey at the start, and now`}
        description="The waves with the most half waves fade first."
        x={{ label: "Half waves, k", min: -0.6, max: SHOWN + 0.6, integer: true }}
        y={{ min: -0.7, max: 0.7, ticks: ticks(-0.5, 0, 0.5), room: 30 }}
        columns={[before, after].map((y, i) => ({
          name: i ? "Now" : "Start",
          x: { start, step: 1 },
          y,
        }))}
        layers={[
          bars(before.subarray(0, SHOWN + 1 - start), () => "faint", { start, opacity: 0.4 }),
          bars(after.subarray(0, SHOWN + 1 - start), () => basis, { start }),
          ZERO_LINE,
        ]}
      />
    </Lesson>
  );
}
