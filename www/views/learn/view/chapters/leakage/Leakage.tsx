import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { inExplore } from "../../../model/fullView.ts";
import { leaking } from "../../../model/leakage.ts";
import { learn } from "../../../model/state.ts";
import { sineWave } from "../../../model/waves.ts";
import { Graph } from "../../Graph.tsx";
import { Key, Lesson } from "../../Lesson.tsx";
import { bars, curve, fixed, handle, label, ticks, ZERO_LINE } from "../../layers.ts";
import {
  FREQUENCY,
  LARGEST,
  recording,
  SWING,
  TIME,
  TIMES,
  ToneSlider,
  toneKnob,
} from "./shared.tsx";

export function Leakage() {
  const tone = toneKnob(learn.cycles);
  const { samples, bins, leaks } = leaking.value;
  const wave = sineWave(461, tone.value / 400);
  const fits = !leaks;
  return (
    <Lesson
      text={
        <>
          <p>
            The transform tests only waves that fit the recording a whole number of times. For one
            second of sound, those are 1&nbsp;Hz, 2&nbsp;Hz, 3&nbsp;Hz and so on. Each such
            frequency is a <Term id="bin">bin</Term>.
          </p>
          <p>
            Most tones are not so polite. A tone between two bins is cut off part of the way through
            a cycle. No single test wave matches it, and every one matches a little, so it spills
            across the spectrum. This is <Term id="leakage">leakage</Term>.
          </p>
          <p>
            The extra bars are not extra tones. They are the price of the sudden cut. Move the tone
            until they vanish.
          </p>
        </>
      }
      reading={
        <>
          One tone of <Key colour="fourier">{fixed(tone.value)} Hz</Key>{" "}
          {fits ? "fills one bin, at its" : "leaks. The tallest bar is"}{" "}
          <strong>
            {fits && "true amplitude of "}
            {fixed(Math.max(...bins))}
          </strong>
          {!fits && ", where the true amplitude is 1"}.
        </>
      }
      controls={<ToneSlider tone={tone} />}
      formula={tex`f_k = k / T`}
      gloss={
        <>
          The frequency of bin <i>k</i>, in a recording that lasts <i>T</i> seconds. Its bar is the
          length of the arrow found there: that wave’s amplitude.
        </>
      }
      task={{
        ask: "Another recording lasts 4 seconds. After 5 Hz, which is the next tone that would not leak?",
        blanks: [
          {
            label: "Tone",
            answer: 5.25,
            unit: "Hz",
            slips: {
              6: "That fits, but a lower one does too. In 4 seconds, 5 Hz makes 20 cycles and 6 Hz makes 24.",
              9: "A longer recording has closer bins, not wider ones.",
            },
            hint: "A tone must make whole cycles. In 4 seconds, 5 Hz makes 20. Which tone makes 21?",
          },
        ],
        moral: "Four times as long a recording has bins four times as close.",
      }}
      fullView={inExplore(recording("One tone", samples), { ...LARGEST })}
    >
      <Graph
        title="One second of the tone"
        heading={`One second of the tone, ${fits ? "which ends just as a cycle does" : "cut off in mid-cycle"}`}
        description={`A sine wave with ${tone.value} cycles.`}
        share={0.7}
        x={{ label: TIME, min: -0.01, max: 1.15, ticks: ticks(0, 0.5, 1) }}
        y={SWING}
        layers={[
          ZERO_LINE,
          { kind: "band", from: 1, to: 1.15, colour: "faint", opacity: 0.12 },
          curve(wave, [0, 1.15], "faint", { width: 1.2, dash: [3, 4] }),
          curve(wave.subarray(0, 401), [0, 1], "fourier", { width: 1.6 }),
          { kind: "dots", name: "Sample", x: TIMES, y: samples, colour: "ink", radius: 2.4 },
          { kind: "rule", x: 1, colour: fits ? "faint" : "sine", width: 2 },
        ]}
      />
      <Graph
        title="Its spectrum"
        heading={
          <>
            Its spectrum: the <Key colour="fourier">nearest bin</Key>, and the{" "}
            <Key colour="sine">leak</Key>
          </>
        }
        description="The amplitude in each bin."
        drag={tone}
        x={{ label: FREQUENCY, min: -0.5, max: 16.5, integer: true }}
        y={{ min: 0, max: 1.25, ticks: ticks(0, 0.5, 1) }}
        columns={[{ name: "Amplitude", y: bins }]}
        layers={[
          bars(bins.subarray(0, 17), (k) =>
            k === Math.round(tone.value) ? "fourier" : fits ? "faint" : "sine",
          ),
          { kind: "rule", x: tone.value, colour: "ink", dash: [3, 4] },
          handle([tone.value, 1.13], "ink"),
          label("the tone", [tone.value, 1.13], "ink", { align: 0, dx: 15 }),
        ]}
      />
    </Lesson>
  );
}
