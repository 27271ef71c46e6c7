/** Arrows as numbers: adding them, and multiplying them. */
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import {
  type Complex,
  degreesOf,
  lengthOf,
  ORIGIN,
  plus,
  polar,
  times,
} from "../../../model/arrows.ts";
import { learn } from "../../../model/state.ts";
import { entryKnob, turn, turnByKey } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { fixed } from "../../layers.ts";
import { ACROSS, box, Plane, steering, UP, written } from "../../Plane.tsx";

const isNearer = ([x, y]: Complex, a: Complex, b: Complex) =>
  lengthOf(plus(a, [-x, -y])) < lengthOf(plus(b, [-x, -y]));

export function Add() {
  const [a, b, c, d] = [3, 2, 3, 2].map((most, i) => entryKnob(learn.addends, i, -most, most));
  const [z, w]: Complex[] = [
    [a.value, b.value],
    [c.value, d.value],
  ];
  const sum = plus(z, w);
  return (
    <Lesson
      isSquat
      text={
        <>
          <p>
            The transform gives an arrow for each frequency. To work with arrows, write them as
            numbers. Ordinary, real numbers lie on the flat line: 3 is an arrow three steps to the
            right. The arrow one step up gets the name <Term id="i">i</Term>.
          </p>
          <p>
            So 3&nbsp;+&nbsp;2<i>i</i> means three across and two up. This is a{" "}
            <Term id="complex">complex number</Term>. Its <Key colour={ACROSS}>real part</Key> is 3,
            and its <Term id="imaginary">imaginary part</Term> is 2. Despite the name, that is just
            how far <Key colour={UP}>up</Key> it is.
          </p>
          <p>To add two, lay them tip to tail. Each part adds up by itself.</p>
        </>
      }
      invitation="Drag a tip."
      reading={
        <>
          {" "}
          (<Key colour="fourier">{written(z)}</Key>) + (<Key colour="cosine2">{written(w)}</Key>) ={" "}
          <strong>{written(sum)}</strong>
        </>
      }
      controls={
        <>
          <Slider label="Second, across" {...c} text={fixed(c.value, 0)} />
          <Slider label="Second, up" {...d} text={fixed(d.value, 0)} />
        </>
      }
      formula={tex`z = a + bi`}
      gloss={
        <>
          The arrow <i>z</i> reaches <i>a</i> across and <i>b</i> up. As before, across goes with
          the cosine, and up with the sine.
        </>
      }
      task={{
        ask: "What must you add to 7 + 2i to land on 5i, which is five steps straight up?",
        blanks: [
          {
            label: "Real part",
            answer: -7,
            slips: {
              7: "That goes further right. To get back to the middle, go left, which is negative.",
            },
            hint: "5i is no steps across, and you start 7 across. The parts do not mix.",
          },
          {
            label: "Imaginary part",
            answer: 3,
            slips: { 5: "You are already 2 up." },
            hint: "You start 2 up, and must end 5 up.",
          },
        ],
        moral: "A complex number carries two real ones side by side, and adding never mixes them.",
      }}
    >
      <Plane
        title="Two arrows and their sum"
        description="Two arrows, tip to tail, on a grid. The arrow keys move the first one's tip."
        holds={box(6, 4)}
        isComplex
        onDrag={([x, y], start) => {
          const isFirst = isNearer(start, z, sum);
          turn(isFirst ? a : c, isFirst ? x : x - z[0]);
          turn(isFirst ? b : d, isFirst ? y : y - z[1]);
        }}
        onKeyDown={(event) => turnByKey(event, /Arrow(Up|Down)/.test(event.key) ? b : a)}
        draw={(pen) => [
          pen.parts(z),
          pen.arrow(ORIGIN, sum, "ink"),
          pen.arrow(ORIGIN, z, "fourier"),
          pen.arrow(z, sum, "cosine2"),
          pen.words(z, written(z), "fourier"),
          pen.words(sum, written(sum), "ink"),
          pen.dot(z, "fourier", "grip"),
          pen.dot(sum, "cosine2", "grip"),
        ]}
      />
    </Lesson>
  );
}

export function Multiply() {
  const [first, second] = [0, 2].map((i) => ({
    length: entryKnob(learn.factors, i, 0.5, 1.5, 0.1),
    angle: entryKnob(learn.factors, i + 1, 0, 360, 5),
  }));
  const [z, w] = [first, second].map(({ length, angle }) => polar(length.value, angle.value));
  const product = times(z, w);
  const [from, by] = [first.angle.value, second.angle.value];
  const degrees = (angle: number) => `${Math.round(angle)}°`;
  return (
    <Lesson
      isSquat
      text={
        <>
          <p>
            Multiplying by 2 stretches an arrow. Multiplying by −1 turns it half way round. The rule
            for any two arrows does both: multiply their lengths, or{" "}
            <Term id="magnitude">magnitudes</Term>, and add their angles.
          </p>
          <p>
            So multiplying by an arrow of length 1 does nothing but turn. The transform will use it
            for just that.
          </p>
          <p>
            The arrow <i>i</i> has length 1 and the angle 90°, so it makes a quarter turn. Two
            quarter turns take 1 to −1. That is all that <i>i</i>&nbsp;×&nbsp;<i>i</i>
            &nbsp;=&nbsp;−1 means.
          </p>
        </>
      }
      invitation="Drag a tip."
      reading={
        <>
          <Key colour="fourier">
            {fixed(first.length.value, 1)} at {degrees(from)}
          </Key>{" "}
          times{" "}
          <Key colour="cosine2">
            {fixed(second.length.value, 1)} at {degrees(by)}
          </Key>{" "}
          is <strong>{fixed(lengthOf(product))}</strong> at{" "}
          <strong>{degrees(Math.round(degreesOf(product)) % 360)}</strong>.
        </>
      }
      controls={
        <>
          <Slider label="Turn by" {...second.angle} text={degrees(by)} />
          <Slider label="Stretch by" {...second.length} text={fixed(second.length.value, 1)} />
        </>
      }
      formula={tex`i^2 = -1`}
      gloss="With this one new rule, multiplying out brackets in the usual way gives the same arrow."
      task={{
        ask: "Multiply 1.2 + 0.5i by i. Where does it land?",
        blanks: [
          {
            label: "Real part",
            answer: -0.5,
            slips: {
              0.5: "That is a quarter turn clockwise. Anticlockwise, what pointed up now points left.",
              1.2: "The 1.2 that pointed right now points up, so it is no longer the real part.",
            },
            hint: "Give each part a quarter turn anticlockwise. Where does the 0.5 that pointed up now point?",
          },
          {
            label: "Imaginary part",
            answer: 1.2,
            hint: "A quarter turn anticlockwise takes the part that pointed right, and points it up.",
          },
        ],
        show: () => (learn.factors.value = Float64Array.of(1.3, degreesOf([1.2, 0.5]), 1, 90)),
        moral: "Multiplying by i swaps the two parts, and changes one sign.",
      }}
    >
      <Plane
        title="Two arrows and their product"
        description="The product's angle is the sum of the two angles. Left and right arrows turn the first arrow; up and down change its length."
        holds={box(2.1)}
        isComplex
        onKeyDown={steering(first.angle, first.length).onKeyDown}
        onDrag={(at, start) => {
          const { angle, length } = isNearer(start, z, w) ? first : second;
          steering(angle, length).onDrag(at);
        }}
        draw={(pen) => [
          pen.circle(1),
          pen.arc(0.3, 0, by, "cosine2", { width: 2.5 }),
          pen.arc(0.45, 0, from, "fourier", { width: 2.5 }),
          pen.arc(0.45, from, from + by, "cosine2", { width: 2.5 }),
          pen.arrow(ORIGIN, product, "ink"),
          pen.arrow(ORIGIN, z, "fourier"),
          pen.arrow(ORIGIN, w, "cosine2"),
          pen.words(z, written(z), "fourier"),
          pen.words(w, written(w), "cosine2"),
          pen.words(product, written(product), "ink"),
          pen.dot(z, "fourier", "grip"),
          pen.dot(w, "cosine2", "grip"),
        ]}
      />
    </Lesson>
  );
}
