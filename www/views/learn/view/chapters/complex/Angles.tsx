/** The two shorthands for a turn: radians, and the power of e. */
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { counted } from "../../../../../common/format.ts";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { chain, lengthOf, ORIGIN, polar, times } from "../../../model/arrows.ts";
import { learn, MOST_STEPS } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob, turnByKey } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { curve, fixed, handle, label, ticks } from "../../layers.ts";
import { box, Plane, steering, written } from "../../Plane.tsx";

const RADIAN = 180 / Math.PI;
const WHOLE_RADIANS = [1, 2, 3, 4, 5, 6];
const QUARTERS = ["π/2", "π", "3π/2", "2π"];

export function Radians() {
  const angle = knob(learn.rimAngle, 0, 360, 5);
  const [radians, tip] = [angle.value / RADIAN, polar(1, angle.value)];
  return (
    <Lesson
      text={
        <>
          <p>
            There is nothing special about 360. A more natural measure of an angle is the distance
            that the tip travels round a circle of radius 1. This is the angle in{" "}
            <Term id="radian">radians</Term>.
          </p>
          <p>
            Half way round, the tip has gone about 3.14. That number is called π (“pi”). So a half
            turn is π, and a full turn is 2π.
          </p>
          <p>
            From here on, as in books and programs, an angle with no ° sign is in radians. Wherever
            a formula has π, think of half a turn, or of one half wave.
          </p>
        </>
      }
      invitation="Drag the arrow."
      reading={
        <>
          {" "}
          <strong>{angle.value}°</strong> takes its tip <Key colour="fourier">{fixed(radians)}</Key>{" "}
          round the rim, which is <strong>{fixed(angle.value / 180)}</strong> × π.
        </>
      }
      controls={<Slider label="Angle" {...angle} text={`${angle.value}°`} />}
      formula={tex`\sin(180^\circ k t) = \sin(\pi k t)`}
      gloss={
        <>
          The sine with <i>k</i> half waves, in degrees and in radians.
        </>
      }
      task={{
        ask: "A transform of 16 samples turns an arrow by 2π × 3/16. What is that in degrees?",
        blanks: [
          {
            label: "Angle",
            answer: 67.5,
            unit: "°",
            slips: { 33.75: "That takes 2π for half a turn. It is a whole one." },
            hint: "2π is one full turn, so this is three sixteenths of 360°.",
          },
        ],
        show: () => angle.onChange(67.5),
        moral: "2π times a fraction is that fraction of a turn.",
      }}
    >
      <Plane
        title="An angle as a distance"
        description="An arrow of length 1, and the stretch of the rim that its tip has covered. The arrow keys turn it."
        holds={box(1)}
        {...steering(angle)}
        draw={(pen) => [
          pen.circle(1),
          pen.arc(1, 0, angle.value, "fourier", { width: 5 }),
          WHOLE_RADIANS.map((each) => [
            pen.dot(polar(1, each * RADIAN), "fourier"),
            pen.words(polar(1, each * RADIAN), String(each), "fourier"),
          ]),
          pen.arrow(ORIGIN, tip, "ink"),
          pen.dot(tip, "ink", "grip"),
        ]}
      />
      <Graph
        title="The rim, unrolled"
        description="The same distance along a ruler, from 0 to 2π."
        share={0.5}
        drag={{
          value: radians,
          min: 0,
          max: 2 * Math.PI,
          step: 5 / RADIAN,
          onChange: (to) => angle.onChange(Math.round(to * RADIAN)),
        }}
        x={{ label: "Angle, in radians", min: -0.1, max: 6.5, ticks: ticks(0, ...WHOLE_RADIANS) }}
        y={{ min: -1, max: 1, ticks: [], room: 1 }}
        layers={[
          curve([0, 0], [0, 2 * Math.PI], "faint", { width: 1 }),
          curve([0, 0], [0, radians + 1e-9], "fourier", { width: 5 }),
          {
            kind: "dots",
            x: { start: Math.PI / 2, step: Math.PI / 2 },
            y: [0, 0, 0, 0],
            colour: "ink",
          },
          ...QUARTERS.flatMap((name, i) => [
            label(name, [((i + 1) * Math.PI) / 2, 0], "ink", { dy: -19 }),
            label(`${90 * (i + 1)}°`, [((i + 1) * Math.PI) / 2, 0], "muted", { dy: 19 }),
          ]),
          handle([radians, 0], "fourier"),
        ]}
      />
    </Lesson>
  );
}

export function Euler() {
  const [angle, steps] = [
    knob(learn.eulerAngle, -180, 180, 15),
    knob(learn.eulerSteps, 1, MOST_STEPS),
  ];
  const [theta, n] = [angle.value / RADIAN, steps.value];
  const tips = chain([1, 0], n, (tip) => times(tip, [1, theta / n]));
  const grown = chain([1, 0], n, (tip) => times(tip, [1 + 1 / n, 0]));
  const [last, limit] = [tips[n], polar(1, angle.value)];
  return (
    <Lesson
      isSquat
      text={
        <>
          <p>
            Let 1 <Key colour="cosine2">grow</Key> by 100%, spread over many small steps, like
            interest on interest. It closes in on 2.72, a number called <i>e</i>. Growth by any
            other amount <i>x</i> gives{" "}
            <i>
              e<sup>x</sup>
            </i>
            .
          </p>
          <p>
            Now let it grow by <i>i</i> times an angle <i>θ</i> (“theta”). Since <i>i</i> makes a
            quarter turn, each step goes <Key colour="fourier">sideways</Key>. The smaller the
            steps, the less the arrow lengthens, until it only turns, by <i>θ</i>.
          </p>
          <p>
            So{" "}
            <i>
              e<sup>iθ</sup>
            </i>{" "}
            is the arrow of length 1 at the angle <i>θ</i>. This is{" "}
            <Term id="euler">Euler’s formula</Term>. Read it as “turn by <i>θ</i>”.
          </p>
        </>
      }
      reading={
        <>
          After {counted(n, "sideways step")}, the arrow’s length is{" "}
          <Key colour="fourier">{fixed(lengthOf(last))}</Key>. Add steps, and it closes in on{" "}
          <strong>{written(limit)}</strong>.
        </>
      }
      controls={
        <>
          <Slider label="Steps" {...steps} />
          <Slider label="Angle θ" {...angle} text={fixed(theta)} />
        </>
      }
      formula={tex`e^{i\theta} = \cos\theta + i \sin\theta`}
      gloss="The cosine across, and the sine up. A negative angle turns clockwise."
      task={{
        ask: "Where is e to the power iθ, when θ is 7π/2?",
        blanks: [
          {
            label: "Real part",
            answer: 0,
            hint: "Each π/2 is a quarter turn. Start pointing right, make seven, and see how far across you are.",
          },
          {
            label: "Imaginary part",
            answer: -1,
            slips: { 1: "Five quarter turns point up. Seven go half a turn further." },
            hint: "The length is always 1. After seven quarter turns, which way does it point?",
          },
        ],
        show() {
          angle.onChange(-90);
          steps.onChange(MOST_STEPS);
        },
        moral: "It is −i, the same as one quarter turn clockwise.",
      }}
    >
      <Plane
        title="Sideways steps"
        description="Steps from 1 along the flat line towards e, and steps that are each at a right angle to the arrow so far, which curl towards the circle. The arrow keys change their number."
        holds={[...box(1.15), [Math.E, 0], ...tips]}
        isComplex
        onKeyDown={(event) => turnByKey(event, steps)}
        draw={(pen) => [
          pen.circle(1),
          tips.map((tip) => pen.line([ORIGIN, tip], "fourier", { opacity: 0.25 })),
          pen.arc(1, 0, angle.value, "ink", { width: 3 }),
          tips.slice(1).map((tip, i) => pen.arrow(tips[i], tip, "fourier", { width: 2.2 })),
          grown.slice(1).map((tip, i) => pen.arrow(grown[i], tip, "cosine2", { width: 2.2 })),
          pen.dot([Math.E, 0], "cosine2"),
          pen.words([Math.E, 0], "e", "cosine2", [0, 1]),
          pen.arrow(ORIGIN, limit, "ink"),
          pen.arc(0.2, 0, angle.value, "ink"),
          pen.words(polar(0.2, angle.value / 2), "θ", "ink"),
          pen.dot(last, "fourier"),
        ]}
      />
    </Lesson>
  );
}
