import { stepCount } from "halfwave/teaching";
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { formatCount, formatNumber } from "../../../../../common/format.ts";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { inAlgorithms } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { handle, label } from "../../layers.ts";

const DOUBLINGS = Array.from({ length: 20 }, (_, i) => i + 1);
const STEPS_A_SECOND = 1e9;
const UNITS = [
  [60, "minutes"],
  [1, "seconds"],
  [1e-3, "thousandths of a second"],
  [1e-6, "millionths of a second"],
  [1e-9, "billionths of a second"],
] as const;

function duration(steps: number): string {
  const seconds = steps / STEPS_A_SECOND;
  const [size, name] = UNITS.find(([size]) => seconds >= size) ?? UNITS[4];
  return `${formatNumber(seconds / size, 2)} ${name}`;
}

export function Saving() {
  const doublings = knob(learn.doublings, 1, DOUBLINGS.length);
  const at = doublings.value;
  const direct = DOUBLINGS.map((power) => stepCount(2 ** power, 0));
  const fast = DOUBLINGS.map((power) => stepCount(2 ** power, power));
  const gain = (power: number) => direct[power - 1] / fast[power - 1];
  const [slow, quick] = [direct[at - 1], fast[at - 1]];
  return (
    <Lesson
      text={
        <>
          <p>
            With <i>N</i> samples, testing every wave directly takes <i>N</i>&nbsp;×&nbsp;<i>N</i>{" "}
            steps. The FFT takes <i>N</i> steps for each round of butterflies, and doubling the
            samples adds just one round. The number of rounds is written log₂ <i>N</i>, so its cost
            is <Term id="n-log-n">N log N</Term>.
          </p>
          <p>
            For a few samples it hardly matters. For a million, about 20 seconds of music, it turns
            a coffee break into a blink.
          </p>
          <p>
            That ends the main path. Next, the Algorithms view shows how real data can halve the
            work again, and how one FFT gives the sine and cosine transforms too.
          </p>
        </>
      }
      reading={
        <>
          <Key colour="sine">{formatCount(slow)} steps</Key> against{" "}
          <Key colour="fourier">{formatCount(quick)}</Key>: the FFT is{" "}
          <strong>{formatCount(Math.round(gain(at)))} times</strong> as fast.
        </>
      }
      controls={<Slider label="Samples" {...doublings} text={formatCount(2 ** at)} />}
      formula={tex`N^2 \quad\text{against}\quad N \log_2 N`}
      gloss="The times in the picture are for a computer that takes a billion steps a second."
      task={{
        ask: "1,048,576 samples take 20 rounds. With 8 times as many, how many rounds are there? And how many times as long does the direct way take as before?",
        blanks: [
          {
            label: "Rounds",
            answer: 23,
            slips: {
              160: "Rounds are added, not multiplied: one for each doubling.",
              28: "Each doubling adds one, and 8 times is only three doublings.",
            },
            hint: "Doubling the samples adds one round. How many doublings make 8 times?",
          },
          {
            label: "Times as long",
            answer: 64,
            slips: { 8: "There are also 8 times as many waves to test them with." },
            hint: "The direct way takes N × N steps, and both Ns have grown 8 times.",
          },
        ],
        moral: "The FFT takes only about 9 times as long.",
      }}
      fullView={inAlgorithms(learn.butterflySamples.value)}
    >
      <Graph
        title="Steps against samples"
        heading="Steps. Each grid line is a thousand times the one below."
        description="The direct method and the FFT, on logarithmic axes."
        drag={doublings}
        rowName={(i) => formatCount(2 ** (i + 1))}
        x={{
          label: "Samples",
          min: 0.5,
          max: 21.5,
          ticks: [1, 5, 10, 15, 20].map((power) => [power, formatCount(2 ** power)]),
        }}
        y={{
          log: true,
          min: 0.2,
          max: 3e13,
          room: 54,
          ticks: ["one", "thousand", "million", "billion", "trillion"].map((name, i) => [
            1000 ** i,
            name,
          ]),
        }}
        layers={[
          { kind: "line", x: [at, at], y: [0.2, slow], colour: "muted", width: 1, dash: [3, 4] },
          { kind: "line", name: "Direct", x: DOUBLINGS, y: direct, colour: "sine", width: 3 },
          { kind: "line", name: "FFT", x: DOUBLINGS, y: fast, colour: "fourier", width: 3 },
          { kind: "dots", x: [at], y: [slow], colour: "sine", radius: 5 },
          label("N × N", [15, direct[14]], "sine", { align: 1, dx: -8, dy: -8 }),
          label("N log N", [15, fast[14]], "fourier", { align: 0, dx: 8, dy: 14 }),
          handle([at, quick], "fourier"),
          label(`Direct: ${duration(slow)}`, [1, 1e13], "sine", { align: 0 }),
          label(`FFT: ${duration(quick)}`, [1, 1e13], "fourier", { align: 0, dy: 18 }),
        ]}
      />
    </Lesson>
  );
}
