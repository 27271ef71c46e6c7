import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { CHIRP_COUNT, ECHO, echoed } from "../../../model/convolution.ts";
import { inExplore } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { fixed, handle, ticks, ZERO_LINE } from "../../layers.ts";

export function Echo() {
  const { chirp, recording, match } = echoed.value;
  const position = knob(learn.delay, 0, match.length - 1);
  const at = position.value;
  const x = { label: "Position", min: 0, max: recording.length };
  return (
    <Lesson
      text={
        <>
          <p>
            A bat sends out a chirp, a quickly rising tone, and listens. This recording holds its
            call, then a faint echo, with random hiss over both. Can you see the echo?
          </p>
          <p>
            Use the chirp itself as the weights. Slide it along, multiply and add, as with a test
            wave. The total is large only where the recording rises and falls along with the chirp.
          </p>
          <p>
            This is <Term id="correlation">correlation</Term>: a convolution that looks forwards
            instead of back, so the FFT speeds it up too. Radar and satellite navigation rely on it.
          </p>
        </>
      }
      reading={
        <>
          At position {at}, the match is <Key colour="fourier">{fixed(match[at])}</Key>. A chirp at
          full strength scores about 1.
        </>
      }
      controls={<Slider label="Position" {...position} />}
      formula={tex`r_n = \sum\nolimits_j w_j\, y_{n+j}`}
      gloss={
        <>
          The match <i>r</i> at position <i>n</i>, between the chirp <i>w</i> and the recording{" "}
          <i>y</i>.
        </>
      }
      task={{
        ask: "The chirp starts on the bat’s own call. Slide it on to the echo.",
        missing:
          Math.abs(at - ECHO.delay) > 1 &&
          (Math.abs(at - ECHO.direct) <= 1
            ? "This is the call itself. The echo is later, and fainter."
            : "The chirp does not line up with the echo here. Look for the later peak in the match."),
        moral: `It came ${ECHO.delay - ECHO.direct} samples after the call, which tells the bat how far away the moth is.`,
      }}
      fullView={inExplore({ name: "A chirp and its echo", values: recording })}
    >
      <Graph
        title="The recording and the chirp"
        heading={
          <>
            Slide the <Key colour="sine">chirp</Key> along the <Key colour="ink">recording</Key>
          </>
        }
        description="A noisy recording, under a clean chirp."
        drag={position}
        bare
        x={x}
        y={{ min: -1.7, max: 3.9, ticks: [] }}
        layers={[
          { kind: "band", from: at, to: at + CHIRP_COUNT - 1, colour: "sine", opacity: 0.1 },
          { kind: "line", name: "Recording", y: recording, colour: "ink", width: 1.2 },
          { kind: "line", x: { start: at, step: 1 }, y: chirp, lift: 2.7, colour: "sine" },
          handle([at, 2.7], "sine"),
        ]}
      />
      <Graph
        title="The correlation"
        heading={
          <>
            The <Key colour="fourier">match</Key> at each position
          </>
        }
        description="It has a tall peak at the call, and a lower one at the echo."
        drag={position}
        x={x}
        y={{ min: -0.6, max: 1.2, ticks: ticks(0, 0.5, 1) }}
        layers={[
          ZERO_LINE,
          { kind: "rule", x: at, colour: "sine", dash: [3, 4] },
          { kind: "line", name: "Match", y: match, colour: "fourier", width: 1.8 },
          { kind: "dots", x: [at], y: [match[at]], colour: "sine", radius: 5 },
        ]}
      />
    </Lesson>
  );
}
