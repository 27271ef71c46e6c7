import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { counted } from "../../../../../common/format.ts";
import { Term } from "../../../../../common/glossary/Term.tsx";
import type { Layer } from "../../../../../common/plot/types.ts";
import { inExplore } from "../../../model/fullView.ts";
import { CLOSE_TONES, FINE, padded, RATE } from "../../../model/leakage.ts";
import { learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { curve, fixed, handle, label, ticks } from "../../layers.ts";
import { FREQUENCY, LARGEST, recording, SWING, TIME, TIMES } from "./shared.tsx";

export function Padding() {
  const { samples, seconds, bins, peaks, shown, curve: smooth } = padded.value;
  const [recorded, zeros] = [knob(learn.recorded, 1, 3), knob(learn.zeros, 0, 5)];
  const withZeros = Float64Array.of(...samples, ...new Float64Array(RATE * zeros.value));
  const total = { ...zeros, value: seconds, min: recorded.value, max: recorded.value + zeros.max };
  return (
    <Lesson
      text={
        <>
          <p>
            A longer recording has closer bins. So why not cheat, and lengthen it with silence?
            Adding zeros after the samples is called <Term id="zero-padding">zero-padding</Term>.
          </p>
          <p>
            It does give more bins, which trace the grey curve in finer detail. But zeros hold no
            news about the sound, so the curve itself stays just as it is.
          </p>
          <p>
            If two close tones make one hump in that curve, you have to listen for longer, until
            they have had time to drift out of step. That sets the{" "}
            <Term id="resolution">resolution</Term>.
          </p>
        </>
      }
      reading={
        <>
          The grey curve has <strong>{counted(peaks, "peak")}</strong>
          {peaks === 1 && ", however many zeros you add"}. The bins are{" "}
          <strong>{fixed(1 / seconds)} Hz</strong> apart
          {peaks === 1
            ? "."
            : shown === peaks
              ? ", and show both."
              : ", and miss the dip. More zeros would show it."}
        </>
      }
      controls={
        <>
          <Slider label="Zeros" {...zeros} text={`${zeros.value} s`} />
          <Slider label="Recording" {...recorded} text={`${recorded.value} s`} />
        </>
      }
      formula={tex`\text{smallest gap} \approx 1 / T`}
      gloss={
        <>
          In Hz, between tones that can be told apart. <i>T</i> counts the seconds of real
          recording, and not the zeros.
        </>
      }
      task={{
        ask: "Two tones are 0.05 Hz apart. You record 2 seconds, and add 8 of zeros. How far apart are the bins? By the formula, how long a recording would part the tones?",
        blanks: [
          {
            label: "Bins",
            answer: 0.1,
            unit: "Hz",
            slips: {
              0.5: "The zeros do count for the bins: the transform gets 10 seconds.",
              0.125: "The transform gets the recording and the zeros together.",
            },
            hint: "The bins are 1 ÷ the whole length apart, zeros and all.",
          },
          {
            label: "Recording",
            answer: 20,
            unit: "s",
            slips: { 12: "The zeros do not count here. They leave the grey curve as it is." },
            hint: "The faster tone must have time to gain one whole cycle, at 0.05 of a cycle a second.",
          },
        ],
        moral: "Zeros bring the bins closer. Only a longer recording sharpens the curve.",
      }}
      fullView={inExplore(recording("Two close tones", withZeros), {
        ...LARGEST,
        zoom: 4,
      })}
    >
      <Graph
        title="The recording and its zeros"
        heading={
          <>
            The <Key colour="ink">recording</Key>, then the <Key colour="sine">zeros</Key>
          </>
        }
        description={`${recorded.value} s of two tones, and ${zeros.value} s of zeros.`}
        share={0.65}
        drag={{ ...total, onChange: (end) => zeros.onChange(end - recorded.value) }}
        x={{ label: TIME, min: 0, max: 8.3, integer: true }}
        y={SWING}
        layers={[
          { kind: "band", from: recorded.value, to: seconds, colour: "sine", opacity: 0.08 },
          { kind: "line", name: "Sample", x: TIMES, y: samples, colour: "ink", width: 1.3 },
          curve([0, 0], [recorded.value, seconds + 1e-9], "sine", { width: 3 }),
          handle([seconds, 0], "sine"),
        ]}
      />
      <Graph
        title="The bins near the tones"
        heading={
          <>
            The <Key colour="fourier">bins</Key> near the tones
          </>
        }
        description={`The amplitude in each bin, on a curve with ${counted(peaks, "peak")}.`}
        x={{ label: FREQUENCY, min: 2.8, max: 8.2, integer: true }}
        y={{ min: 0, max: 0.8, ticks: ticks(0, 0.5) }}
        layers={[
          curve(smooth, [0, (smooth.length - 1) / FINE], "faint", { kind: "area", opacity: 0.18 }),
          curve(smooth, [0, (smooth.length - 1) / FINE], "faint", { width: 1.3 }),
          curve(bins, [0, RATE / 2], "fourier", { kind: "stems", name: "Amplitude", radius: 4 }),
          ...CLOSE_TONES.map((x): Layer => ({ kind: "rule", x, colour: "ink", dash: [3, 4] })),
          label("the two tones", [CLOSE_TONES[1], 0.74], "ink", { align: 0, dx: 7 }),
        ]}
      />
    </Lesson>
  );
}
