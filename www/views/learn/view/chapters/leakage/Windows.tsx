import { bind } from "../../../../../common/bind.ts";
import { Segmented } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import type { Layer } from "../../../../../common/plot/types.ts";
import { inExplore } from "../../../model/fullView.ts";
import { FAINT, RATE, windowed } from "../../../model/leakage.ts";
import { learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { Key, Lesson } from "../../Lesson.tsx";
import { bars, fixed, handle, label, ticks } from "../../layers.ts";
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

export function Windows() {
  const tone = toneKnob(learn.loudTone);
  const { samples, faded, outline, bins, plain, width, showsFaint } = windowed.value;
  const window = learn.taper.value;
  const edges = [1, -1].map(
    (sign): Layer => ({
      kind: "area",
      x: { start: 0, step: 1 / RATE },
      y: [...outline, outline[0]].map((value) => sign * value),
      colour: "cosine1",
      opacity: 0.16,
    }),
  );
  return (
    <Lesson
      text={
        <>
          <p>
            A loud tone’s leak can bury a faint one. To show both, this spectrum has a{" "}
            <Term id="logarithmic">logarithmic</Term> scale: each grid line stands for ten times as
            much as the one below.
          </p>
          <p>
            The cure is to soften the cut: fade the samples in and out before the transform. The
            shape of the fade is a <Term id="window">window</Term>. <Term id="hann">Hann</Term> and
            Blackman are two common ones.
          </p>
          <p>
            A window is a trade. Far from the tone, the leak all but vanishes. But the tone’s own{" "}
            <Term id="peak">peak</Term> gets wider, so close neighbours blur together.
          </p>
        </>
      }
      reading={
        <>
          The loud peak is <strong>{fixed(width, 1)} bins wide</strong> at half its height. The
          faint tone is <strong>{showsFaint ? "in plain sight" : "buried"}</strong>.
        </>
      }
      controls={
        <>
          <Segmented
            label="Window"
            options={[
              ["none", "None"],
              ["hann", "Hann"],
              ["blackman", "Blackman"],
            ]}
            {...bind(learn.taper)}
          />
          <ToneSlider tone={tone} />
        </>
      }
      formula={tex`w(t) = \tfrac12 - \tfrac12 \cos(360^\circ t / T)`}
      gloss={
        <>
          The Hann window, which multiplies the sample at time <i>t</i> of a recording that lasts{" "}
          <i>T</i> seconds.
        </>
      }
      task={{
        ask: "Uncover the faint tone, and read off its frequency. If the recording lasted 4 seconds, how many Hz wide would a peak be with Hann?",
        blanks: [
          {
            label: "Faint tone",
            answer: FAINT.hertz,
            unit: "Hz",
            hint: "The loud tone’s leak buries it. Choose a window, and look for a small peak far to the right.",
          },
          {
            label: "Width",
            answer: 0.5,
            unit: "Hz",
            slips: {
              2: "It is 2 bins wide, but in 4 seconds the bins are closer than 1 Hz.",
              8: "A longer recording has closer bins, so the peak gets narrower.",
              0.25: "That is one bin. How many bins wide is a peak with Hann?",
            },
            hint: "Hann’s width in bins, above the figure, stays the same. In 4 seconds, a bin is a quarter of a hertz.",
          },
        ],
        moral: "Recording for longer wins back the sharpness that a window costs.",
      }}
      fullView={inExplore(recording("A loud tone and a faint one", samples), {
        ...LARGEST,
        window,
      })}
    >
      <Graph
        title="The samples in their window"
        heading={
          <>
            The <Key colour="ink">samples</Key> in their <Key colour="cosine1">window</Key>
          </>
        }
        description={`The samples, ${window === "none" ? "cut off sharply" : "faded in and out"}.`}
        share={0.5}
        bare
        x={{ label: TIME, min: -0.01, max: 1.01 }}
        y={{ ...SWING, room: 40 }}
        layers={[
          ...edges,
          {
            kind: "stems",
            name: "Sample",
            x: TIMES,
            y: faded,
            colour: "ink",
            radius: 2.4,
            width: 1,
          },
        ]}
      />
      <Graph
        title="Their spectrum"
        heading={
          <>
            Their <Key colour="fourier">spectrum</Key>
            {window !== "none" && ", and in grey the same with no window"}
          </>
        }
        description="The amplitude in each bin, on a logarithmic axis."
        drag={tone}
        x={{ label: FREQUENCY, min: -0.5, max: 26.5, integer: true }}
        y={{ log: true, min: 1e-4, max: 5, ticks: ticks(1, 0.1, 0.01, 0.001), room: 40 }}
        columns={[{ name: "Amplitude", y: bins }]}
        layers={[
          bars(plain.subarray(0, 27), () => "faint", { opacity: 0.25 }),
          bars(bins.subarray(0, 27), (k) =>
            showsFaint && k === FAINT.hertz ? "cosine2" : "fourier",
          ),
          handle([tone.value, 2.3], "ink"),
          label("loud tone", [tone.value, 2.3], "ink", { align: 0, dx: 15 }),
          ...(showsFaint
            ? [label("faint tone", [FAINT.hertz, bins[FAINT.hertz]], "cosine2", { dy: -11 })]
            : []),
        ]}
      />
    </Lesson>
  );
}
