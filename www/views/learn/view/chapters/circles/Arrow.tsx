/** One turning arrow, and the waves that it draws. */
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import type { Layer } from "../../../../../common/plot/types.ts";
import type { Colour } from "../../../../../common/theme.ts";
import { degreesOf, ORIGIN, polar } from "../../../model/arrows.ts";
import { inExplore } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import { sineWave } from "../../../model/waves.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { curve, fixed, ticks, ZERO_LINE } from "../../layers.ts";
import { ACROSS, box, Plane, steering, UP } from "../../Plane.tsx";
import { useLap } from "../../useLap.tsx";

const COUNT = 120;
const TURN: [number, number] = [0, 360];
const ANGLE = {
  label: "Angle x, in degrees",
  min: 0,
  max: 360,
  ticks: ticks(0, 90, 180, 270, 360),
};
const SWING = { min: -1.2, max: 1.2, ticks: ticks(-1, 0, 1) };

const cosine = (degrees: number, amplitude = 1, count = COUNT) =>
  sineWave(count + 1, 1 / count, 0.25 + degrees / 360, amplitude);

/** One of an arrow's two reaches, stood upright at an angle. */
const reach = (angle: number, value: number, colour: Colour): Layer[] => [
  { kind: "line", x: [angle, angle], y: [0, value], colour, width: 5 },
  { kind: "dots", x: [angle], y: [value], colour, radius: 5 },
];

export function Cosine() {
  const angle = knob(learn.angle, 0, 360, 5);
  const tip = polar(1, angle.value);
  const waves = [
    ["Up", "sine", UP, tip[1], cosine(-90)],
    ["Across", "cosine", ACROSS, tip[0], cosine(0)],
  ] as const;
  return (
    <Lesson
      text={
        <>
          <p>
            A sine wave comes from a circle. Take an arrow of length 1 that points to the right, and
            turn it anticlockwise. How far its tip is <Key colour={UP}>up</Key>, at each angle, is
            the sine.
          </p>
          <p>
            How far the tip is <Key colour={ACROSS}>across</Key>, to the right of the middle, makes
            a second wave: the <Term id="cosine">cosine</Term>. Left counts as negative, just as
            down does.
          </p>
          <p>
            The two have the same shape. But the sine starts at zero, while the cosine starts at its
            top, a quarter of a turn ahead.
          </p>
        </>
      }
      invitation="Drag the arrow."
      reading={
        <>
          {" "}
          At {angle.value}°, its tip is <Key colour={ACROSS}>{fixed(tip[0])} across</Key> and{" "}
          <Key colour={UP}>{fixed(tip[1])} up</Key>.
        </>
      }
      controls={<Slider label="Angle" {...angle} text={`${angle.value}°`} />}
      formula={tex`\text{across} = \cos x, \quad \text{up} = \sin x`}
      gloss={
        <>
          For an arrow of length 1 at the angle <i>x</i>.
        </>
      }
      task={{
        ask: "The arrow goes on turning, until it has turned through 900°. What are the cosine and the sine there?",
        blanks: [
          {
            label: "Cosine",
            answer: -1,
            slips: {
              1: "900° is two and a half turns, so the arrow points left, which is negative.",
            },
            hint: "Every 360° brings the arrow back. Take away the whole turns, and see how far across the rest leaves it.",
          },
          { label: "Sine", answer: 0, hint: "The arrow lies flat there. How far up is its tip?" },
        ],
        show: () => angle.onChange(180),
        moral: "Two whole turns change nothing, and half a turn more points it left.",
      }}
      fullView={inExplore(
        { name: "A cosine", values: cosine(0, 1, 32).slice(0, 32) },
        { terms: 3, fourier: "parts" },
      )}
    >
      <div class="beside">
        <Plane
          title="An arrow in a circle"
          description="An arrow of length 1, and how far it reaches across and up. The arrow keys turn it."
          holds={box(1)}
          {...steering(angle)}
          draw={(pen) => [
            pen.circle(1),
            pen.parts(tip),
            pen.arc(0.2, 0, angle.value, "ink"),
            pen.arrow(ORIGIN, tip, "ink"),
            pen.words(polar(0.2, angle.value / 2), `${angle.value}°`, "ink"),
            pen.dot(tip, "ink", "grip"),
          ]}
        />
        <div class="above">
          {waves.map(([side, name, colour, value, wave]) => (
            <Graph
              key={name}
              title={`The ${name}`}
              heading={<Key colour={colour}>{`${side}: the ${name}`}</Key>}
              description={`How far the tip is ${side.toLowerCase()}, over one turn.`}
              drag={angle}
              bare={side === "Up"}
              share={side === "Up" ? 0.8 : 1}
              x={ANGLE}
              y={SWING}
              layers={[
                ZERO_LINE,
                curve(wave, TURN, colour, { name: side }),
                ...reach(angle.value, value, colour),
              ]}
            />
          ))}
        </div>
      </div>
    </Lesson>
  );
}

export function Phase() {
  const [length, phase] = [knob(learn.arrowLength, 0.2, 1, 0.1), knob(learn.arrowPhase, 0, 360, 5)];
  const lap = useLap(9, 0.3);
  const turned = 360 * lap.time;
  const [start, now] = [0, turned].map((angle) => polar(length.value, phase.value + angle));
  const [across, up] = start;
  const degrees = `${Math.round(phase.value)}°`;
  return (
    <Lesson
      text={
        <>
          <p>
            Now let the arrow <Key colour="fourier">turn steadily</Key>, and watch only how far
            across it is. That draws a wave. The arrow’s length is the amplitude, and the angle that
            it starts from is the <Term id="phase">phase</Term>.
          </p>
          <p>
            An arrow that starts <Key colour={ACROSS}>pointing right</Key> draws a cosine. One that
            starts <Key colour={UP}>pointing up</Key> sets off to the left, so it draws an
            upside-down sine. Any other start is a mixture of those two.
          </p>
          <p>
            So the Fourier transform tests each frequency twice, with a cosine and with a sine. The
            two answers make one arrow.
          </p>
        </>
      }
      invitation="Drag the thick arrow."
      reading={
        <>
          {" "}
          Its wave is <Key colour={ACROSS}>{fixed(across)} of a cosine</Key> plus{" "}
          <Key colour={UP}>{fixed(-up)} of a sine</Key>.
        </>
      }
      controls={
        <>
          <Slider label="Phase" {...phase} text={degrees} />
          {lap.button}
        </>
      }
      formula={tex`A \cos(x + \phi) = a \cos x - b \sin x`}
      gloss={
        <>
          An arrow of length <i>A</i> and phase <i>ϕ</i> (“phi”) starts <i>a</i> across and <i>b</i>{" "}
          up.
        </>
      }
      task={{
        ask: "A wave is 0.3 of a cosine plus 0.4 of a sine. How far up does its arrow start, and what is its amplitude?",
        blanks: [
          {
            label: "Up",
            answer: -0.4,
            slips: {
              0.4: "An arrow that starts upwards draws an upside-down sine. This sine is the right way up.",
              0.3: "The cosine gives the reach across. Up comes from the sine.",
            },
            hint: "Compare the arrow’s reach up with its share of a sine, as you drag it.",
          },
          {
            label: "Amplitude",
            answer: 0.5,
            slips: {
              0.7: "The two never peak together. They are the short sides of a right-angled triangle.",
            },
            hint: "It is the arrow’s length. By Pythagoras, its square is across² + up².",
          },
        ],
        show() {
          length.onChange(0.5);
          phase.onChange(degreesOf([0.3, -0.4]));
        },
        moral: "A cosine and a sine of one frequency always add up to a single wave.",
      }}
      fullView={inExplore(
        { name: "One wave", values: cosine(phase.value, length.value, 32).slice(0, 32) },
        { terms: 3, fourier: "parts" },
      )}
    >
      <div class="beside">
        <Plane
          title="A turning arrow"
          description="A thick arrow stays where a thin one starts to turn. Left and right arrows change the phase; up and down change the length."
          holds={box(1)}
          {...steering(phase, length)}
          draw={(pen) => [
            pen.circle(length.value),
            pen.parts(start),
            pen.line([now, [now[0], 0]], "fourier", { dashed: true }),
            pen.arrow(ORIGIN, now, "fourier", { width: 2 }),
            pen.dot([now[0], 0], "fourier"),
            pen.arc(0.15, 0, phase.value, "ink"),
            pen.arrow(ORIGIN, start, "ink"),
            pen.words(polar(0.15, phase.value / 2), degrees, "ink"),
            pen.words([across, up / 2], fixed(up), UP, [across, 0]),
            pen.words([across / 2, 0], fixed(across), ACROSS, [0, -up]),
            pen.dot(start, "ink", "grip"),
          ]}
        />
        <div class="above">
          <Graph
            title="The wave"
            heading={<Key colour="fourier">How far across the tip is…</Key>}
            description="The wave that the arrow draws in one turn."
            drag={{
              value: turned,
              min: 0,
              max: 360,
              step: 2,
              onChange: (x) => lap.knob.onChange(x / 360),
            }}
            bare
            share={0.8}
            x={ANGLE}
            y={SWING}
            layers={[
              ZERO_LINE,
              curve(cosine(phase.value, length.value), TURN, "fourier", { name: "Wave" }),
              ...reach(turned, now[0], "fourier"),
            ]}
          />
          <Graph
            title="Its two parts"
            heading={
              <>
                …is this <Key colour={ACROSS}>cosine</Key> plus this <Key colour={UP}>sine</Key>
              </>
            }
            description="The cosine and the sine that add up to the wave."
            x={ANGLE}
            y={SWING}
            layers={[
              ZERO_LINE,
              curve(cosine(0, across), TURN, ACROSS, { name: "Cosine" }),
              curve(cosine(90, up), TURN, UP, { name: "Sine" }),
            ]}
          />
        </div>
      </div>
    </Lesson>
  );
}
