import { bind } from "../../../../../common/bind.ts";
import { Segmented, Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { counted } from "../../../../../common/format.ts";
import { Term } from "../../../../../common/glossary/Term.tsx";
import type { Layer } from "../../../../../common/plot/types.ts";
import { halfWave, halved } from "../../../model/ends.ts";
import { inExplore } from "../../../model/fullView.ts";
import { learn, MOST_HALVES } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { bars, curve, cyclesIn, fixed, handle, ticks } from "../../layers.ts";

const ALL = Array.from({ length: MOST_HALVES }, (_, i) => i + 1);
/** From the middle of one wave to that of the next. */
const PITCH = 2.7;

const colourOf = (halves: number) => (halves % 2 ? "cosine2" : "fourier");

export function Halves() {
  const halves = knob(learn.halves, 1, MOST_HALVES);
  const [k, family] = [halves.value, learn.family.value];
  const { samples, bins } = halved.value;
  const lanes = ALL.flatMap((each): Layer[] => [
    { kind: "rule", y: -PITCH * each, colour: "faint", opacity: 0.4 },
    curve(halfWave(family, each, 96, { count: 97 }), [0, 1], colourOf(each), {
      lift: -PITCH * each,
      ...(each === k ? { width: 4 } : { width: 1.6, opacity: 0.7 }),
    }),
  ]);
  return (
    <Lesson
      text={
        <>
          <p>
            A family of waves that can build any data is a <Term id="basis">basis</Term>. Fourier’s
            basis has sines and cosines with whole cycles, so each wave ends just as it began.
          </p>
          <p>
            Count in half waves instead. An even number of halves makes whole cycles, which{" "}
            <Key colour="fourier">Fourier has</Key>. An odd number falls between its bins, so{" "}
            <Key colour="cosine2">Fourier lacks</Key> that wave, and must piece it together from
            many.
          </p>
          <p>
            Let these in, and there are twice as many sines: so many that sines alone are a basis.
            So are cosines alone. The next two scenes show why.
          </p>
        </>
      }
      reading={
        <>
          The {family} with <strong>{counted(k, "half wave")}</strong> has {cyclesIn(k)}{" "}
          {k > 2 ? "cycles" : "cycle"}.{" "}
          {k % 2
            ? "Fourier lacks it, so it leaks: the tallest bar is"
            : "Fourier has it: one bar of"}{" "}
          <Key colour={colourOf(k)}>{fixed(Math.max(...bins))}</Key>.
        </>
      }
      controls={
        <>
          <Segmented
            label="Family"
            options={[
              ["sine", "Sines"],
              ["cosine", "Cosines"],
            ]}
            {...bind(learn.family)}
          />
          <Slider label="Half waves" {...halves} />
        </>
      }
      formula={tex`\sin(180^\circ k t) \quad\text{and}\quad \cos(180^\circ k t)`}
      gloss={
        <>
          Each has <i>k</i> half waves as <i>t</i> runs from 0 at the data’s start to 1 at its end.
        </>
      }
      task={{
        ask: "Take the sines with 1, 2, 3, … up to 25 half waves. How many of them does Fourier lack? In which bin is the one with 18?",
        blanks: [
          {
            label: "Lacks",
            answer: 13,
            slips: {
              12: "That counts the even ones, 2 to 24, which make whole cycles. Fourier has those.",
            },
            hint: "Only an odd number of halves fails to make whole cycles. Count the odd numbers to 25.",
          },
          {
            label: "Bin",
            answer: 9,
            slips: { 18: "A bin counts whole cycles, and each takes two half waves." },
            hint: "Bin 1 holds one cycle, which is two half waves. How many cycles are 18?",
          },
        ],
        moral: "Every other half wave is new. This page is named after them.",
      }}
      fullView={inExplore({ name: counted(k, "half wave"), values: samples }, { terms: k + 1 })}
    >
      <div class="beside">
        <Graph
          title="The first half waves"
          heading={`The first ${family}s, by their number of half waves`}
          description={`${MOST_HALVES} ${family}s. Those with an even number of half waves end as they began.`}
          share={1.2}
          x={{ label: "Place t along the data", min: 0, max: 1, ticks: ticks(0, 0.5, 1) }}
          y={{
            min: -PITCH * (MOST_HALVES + 0.5),
            max: -PITCH / 2,
            ticks: ALL.map((each) => [-PITCH * each, String(each)]),
          }}
          layers={lanes}
        />
        <Graph
          title="Its Fourier spectrum"
          heading="The thick wave’s Fourier spectrum"
          description="The amplitude in each bin."
          drag={{
            value: k / 2,
            min: 0.5,
            max: MOST_HALVES / 2,
            step: 0.5,
            onChange: (cycles) => halves.onChange(2 * cycles),
          }}
          x={{
            label: "Bin: whole cycles",
            min: -0.6,
            max: 8.6,
            ticks: ticks(0, 1, 2, 3, 4, 5, 6, 7, 8),
          }}
          y={{ min: 0, max: 1.25, ticks: ticks(0, 1) }}
          columns={[{ name: "Amplitude", y: bins }]}
          layers={[
            bars(bins.subarray(0, 9), () => colourOf(k)),
            { kind: "rule", x: k / 2, colour: "ink", dash: [3, 4] },
            handle([k / 2, 1.14], "ink"),
          ]}
        />
      </div>
    </Lesson>
  );
}
