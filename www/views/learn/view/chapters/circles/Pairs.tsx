import { arrowTips, magnitude } from "halfwave/teaching";
import { peakOf } from "../../../../../common/arrays.ts";
import { bind } from "../../../../../common/bind.ts";
import { Checkbox } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import type { Colour } from "../../../../../common/theme.ts";
import { type Complex, plus } from "../../../model/arrows.ts";
import { PAIRS, paired } from "../../../model/circles.ts";
import { inExplore } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import { closed } from "../../../model/waves.ts";
import { pointsOf } from "../../Drawing.tsx";
import { Graph } from "../../Graph.tsx";
import { turnByKey } from "../../hand.ts";
import { Lesson } from "../../Lesson.tsx";
import { bars, curve, fixed, handle, label, ticks, ZERO_LINE } from "../../layers.ts";
import { Plane } from "../../Plane.tsx";
import { useLap } from "../../useLap.tsx";

const COLOURS: Colour[] = ["fourier", "cosine2", "ink"];
const FREQUENCIES = [-3, -2, -1, 0, 1, 2, 3];

const arrowsOf = (values: ArrayLike<number>) => pointsOf(values, (x, y) => [x, y]);

export function Pairs() {
  const lap = useLap(12, 0.025);
  const { samples, coefficients, loop } = paired.value;
  const [across, up] = [0, 1].map((part) => loop.filter((_, i) => i % 2 === part));
  const strays = peakOf(up);
  const tips = arrowsOf(arrowTips(coefficients, lap.time).subarray(0, 4 * PAIRS + 2));
  const tip = tips[2 * PAIRS];
  const lengths = FREQUENCIES.map((k) => magnitude(coefficients).at(k) as number);
  const colourOf = (i: number) => COLOURS[Math.abs(i - PAIRS) - 1];
  return (
    <Lesson
      isSquat
      text={
        <>
          <p>
            A drawing needs two numbers at each moment, across and up. A sound or a temperature
            needs only one. Such data is called <Term id="real">real</Term>. When arrows draw it,
            the last tip must stay on the flat line.
          </p>
          <p>
            So every arrow has a twin, just as long, that turns the other way, like its reflection
            in a lake. Their ups and downs cancel, and their reaches across add.
          </p>
          <p>
            Turning backwards counts as a <Term id="negative-frequency">negative frequency</Term>.
            That half of the spectrum only repeats the other, so for real data, half a spectrum is
            enough.
          </p>
        </>
      }
      reading={
        <>
          {learn.twins.value ? "With the pale twins" : "Without the twins"}, the tip strays from the
          line by {strays > 1e-9 && "up to "}
          <strong>{fixed(strays)}</strong>.
        </>
      }
      controls={
        <>
          <Checkbox label="Show twins" {...bind(learn.twins)} />
          {lap.button}
        </>
      }
      formula={tex`\cos(-x) = \cos x, \quad \sin(-x) = -\sin x`}
      gloss="Turned backwards by the same angle, an arrow reaches as far across, but down instead of up."
      task={{
        ask: "An arrow and its twin draw a wave of amplitude 3. The arrow starts at 40°. How long is the twin, and at what angle does it start?",
        blanks: [
          {
            label: "Length",
            answer: 1.5,
            slips: { 3: "Then the two would reach 6 when they line up. They share the wave." },
            hint: "At the top of the wave both point right, and their equal lengths add up to the amplitude.",
          },
          {
            label: "Angle",
            answer: -40,
            unit: "°",
            slips: {
              40: "Then both would start above the line, and nothing would cancel.",
              140: "That would cancel the reach across. It is the reach up that must cancel.",
              220: "The opposite arrow would cancel the reach across as well.",
            },
            hint: "The twin is as far below the flat line as the arrow is above it.",
          },
        ],
        moral: "An arrow tells you all about its twin.",
      }}
      fullView={inExplore(
        { name: "Three pairs of arrows", values: samples },
        { terms: 7, fourier: "amplitude", zoom: 8 },
      )}
    >
      <Plane
        title="Arrows and their twins"
        description="Three arrows and their reflections, whose sum stays on the flat line. The arrow keys turn them."
        holds={[
          [Math.min(...samples), -0.6],
          [Math.max(...samples), 0.6],
        ]}
        onKeyDown={(event) => turnByKey(event, lap.knob)}
        draw={(pen) => [
          pen.line(arrowsOf([...loop, loop[0], loop[1]]), "faint", { width: 5, opacity: 0.3 }),
          COLOURS.map((colour, pair) => {
            const [base, out, back] = tips.slice(2 * pair);
            const twin: Complex = plus(base, [back[0] - out[0], back[1] - out[1]]);
            return [
              learn.twins.value && pen.line([out, back, twin], colour, { dashed: true }),
              pen.arrow(base, twin, colour, { width: 2.4, opacity: 0.45 }),
              pen.arrow(base, out, colour, { width: 2.4 }),
            ];
          }),
          pen.dot(tip, "ink"),
        ]}
      />
      <div class="beside always" style="flex-grow: 0.75">
        <Graph
          title="The data"
          heading="The tip’s reach across"
          description="One lap of the wave that the arrows draw."
          drag={lap.knob}
          share={0.8}
          x={{ label: "Time, in laps", min: 0, max: 1, ticks: ticks(0, 0.5, 1) }}
          y={{ min: -2.1, max: 2.1, ticks: [], room: 6 }}
          layers={[
            ZERO_LINE,
            curve(closed(across), [0, 1], "ink", { name: "Across" }),
            handle([lap.time, tip[0]], "ink"),
          ]}
        />
        <Graph
          title="The length of each arrow"
          heading="Each arrow’s length"
          description="The spectrum, whose negative half mirrors its positive half."
          x={{
            label: "Frequency",
            min: -3.6,
            max: 3.6,
            ticks: ticks(...FREQUENCIES),
          }}
          y={{ min: 0, max: 0.8, ticks: [], room: 1 }}
          columns={[{ name: "Length", x: FREQUENCIES, y: lengths }]}
          layers={[
            { kind: "rule", x: 0, colour: "muted", dash: [3, 4] },
            label("twins", [-2, 0.75], "muted"),
            label("all you need", [2, 0.75], "ink"),
            bars(lengths.slice(0, PAIRS), colourOf, { start: -PAIRS, opacity: 0.45 }),
            bars(lengths.slice(PAIRS + 1), (i) => COLOURS[i], { start: 1 }),
            ...lengths.flatMap((length, i) =>
              i === PAIRS ? [] : label(fixed(length), [i - PAIRS, length], colourOf(i), { dy: -9 }),
            ),
          ]}
        />
      </div>
    </Lesson>
  );
}
