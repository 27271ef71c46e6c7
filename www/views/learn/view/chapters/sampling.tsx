import { Slider } from "../../../../common/controls.tsx";
import { tex } from "../../../../common/Formula.tsx";
import { formatCount } from "../../../../common/format.ts";
import { Term } from "../../../../common/glossary/Term.tsx";
import { Listen } from "../../../../common/sound/Listen.tsx";
import { inExplore } from "../../model/fullView.ts";
import { DENSITY, NYQUIST, RATE, sampled, soundOf } from "../../model/sampling.ts";
import { learn } from "../../model/state.ts";
import { Graph } from "../Graph.tsx";
import { knob } from "../hand.ts";
import { Key, Lesson } from "../Lesson.tsx";
import { curve, handle, label, ticks, ZERO_LINE } from "../layers.ts";

/** The steps between samples that are drawn, and how many milliseconds they take. */
const SHOWN = 16;
const SPAN: [number, number] = [0, (1000 * SHOWN) / RATE];

const hertz = (value: number) => `${formatCount(value)} Hz`;

export function Sampling() {
  const pitch = knob(learn.tone, 100, 1900, 20);
  const { samples, tone, played, heard } = sampled.value;
  const isAlias = pitch.value > NYQUIST;
  const drawn = (values: Float64Array) => values.subarray(0, SHOWN * DENSITY + 1);
  const marks = [0, 500, 1000, 1500, 2000].map((at): [number, string] => [at, formatCount(at)]);
  return (
    <Lesson
      text={
        <>
          <p>
            A recorder measures a sound at regular moments, and keeps only those samples. This one
            takes 2,000 a second: its <Term id="sample-rate">sample rate</Term>. A tone is a sine
            wave in the air, and its frequency is counted in <Term id="hertz">hertz</Term> (Hz), or
            cycles a second.
          </p>
          <p>
            Raise the tone. At 1,000 Hz, half the sample rate, each cycle gets just two samples.
            That limit is the <Term id="nyquist">Nyquist frequency</Term>.
          </p>
          <p>
            Go past it, and a slower wave passes through the very same dots. Nothing in the samples
            tells the two apart, so they play the slower one: the <Term id="alias">alias</Term>.
            This is why wheels in films can seem to turn backwards.
          </p>
        </>
      }
      reading={
        <>
          The tone is <Key colour="fourier">{hertz(pitch.value)}</Key>
          {isAlias ? (
            <>
              , but its samples play an <Key colour="sine">alias at {hertz(heard)}</Key>.
            </>
          ) : (
            <>
              , and its samples play <strong>{hertz(heard)}</strong> too.
            </>
          )}
        </>
      }
      controls={
        <>
          <Slider label="Tone" {...pitch} text={hertz(pitch.value)} />
          <Listen label="Hear the tone" values={tone} sound={soundOf} />
          <Listen label="Hear the samples" values={played} sound={soundOf} />
        </>
      }
      formula={tex`f_\text{alias} = R - f`}
      gloss={
        <>
          For a tone of frequency <i>f</i> between half the sample rate <i>R</i> and <i>R</i>{" "}
          itself.
        </>
      }
      task={{
        ask: "Which tone between 1,000 and 2,000 Hz leaves exactly the same samples as one of 730 Hz?",
        blanks: [
          {
            label: "Tone",
            answer: 1270,
            unit: "Hz",
            slips: {
              1730: "That is 730 past the limit, so it plays 730 below it: 270 Hz. The aliases fall as the tone rises.",
              270: "That is how far 730 lies below the limit. The tone lies as far above it.",
            },
            hint: "The lower picture folds at 1,000 Hz like a mirror. A tone and its alias are equally far from the fold.",
          },
        ],
        show: () => pitch.onChange(1270),
        moral: "Nothing can tell them apart afterwards, so recorders remove such tones first.",
      }}
      fullView={inExplore(
        {
          name: `A tone of ${hertz(pitch.value)}`,
          values: samples,
          interval: 1 / RATE,
          axisName: "Time",
          axisUnit: "s",
        },
        { keep: "largest", terms: 1 },
      )}
    >
      <Graph
        title="The tone and its samples"
        heading={
          <>
            The <Key colour="fourier">tone</Key> and its <Key colour="ink">samples</Key>
            {isAlias && (
              <>
                , which also fit the <Key colour="sine">alias</Key>
              </>
            )}
          </>
        }
        description={`A tone of ${hertz(pitch.value)}, whose samples also lie on one of ${hertz(heard)}.`}
        share={1.2}
        x={{ label: "Time, in thousandths of a second", min: -0.08, max: SPAN[1] + 0.08 }}
        y={{ min: -1.15, max: 1.15, ticks: ticks(-1, 0, 1) }}
        layers={[
          ZERO_LINE,
          curve(drawn(tone), SPAN, "fourier", isAlias ? { width: 1.2, opacity: 0.75 } : {}),
          ...(isAlias ? [curve(drawn(played), SPAN, "sine", { width: 3 })] : []),
          curve(samples.subarray(0, SHOWN + 1), SPAN, "ink", {
            kind: "stems",
            name: "Sample",
            radius: 4.5,
            width: 0.8,
          }),
        ]}
      />
      <Graph
        title="What the samples play"
        heading="What the samples play, in Hz"
        description="It rises with the tone up to the Nyquist frequency, and then falls again."
        drag={pitch}
        x={{ label: "The tone, in Hz", min: 0, max: RATE + 30, ticks: marks }}
        y={{ min: -60, max: 1400, ticks: marks.slice(0, 3), room: 36 }}
        layers={[
          { kind: "band", from: NYQUIST, to: RATE, colour: "sine", opacity: 0.07 },
          { kind: "rule", x: NYQUIST, colour: "muted", dash: [3, 4] },
          curve([0, NYQUIST], [0, NYQUIST], "fourier"),
          curve([NYQUIST, 0], [NYQUIST, RATE], "sine"),
          label("Nyquist frequency", [NYQUIST, 1290], "muted", { align: 1, dx: -7 }),
          label("Too fast: aliases", [NYQUIST, 1290], "sine", { align: 0, dx: 7 }),
          handle([pitch.value, heard], isAlias ? "sine" : "fourier"),
        ]}
      />
    </Lesson>
  );
}
