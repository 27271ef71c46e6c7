import { arrowTips } from "halfwave/teaching";
import { useRef, useState } from "preact/hooks";
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { polar } from "../../../model/arrows.ts";
import { traced } from "../../../model/circles.ts";
import { inExplore } from "../../../model/fullView.ts";
import { evenOutline, OUTLINE_POINTS, READY_MADE } from "../../../model/outline.ts";
import { learn } from "../../../model/state.ts";
import {
  Arrow,
  Dot,
  Drawing,
  Line,
  type Picture,
  type Point,
  pointsOf,
  type Size,
  Words,
} from "../../Drawing.tsx";
import { knob, turnByKey } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { percent } from "../../layers.ts";
import { useLap } from "../../useLap.tsx";

const MOST_ARROWS = 60;

const OVAL = Float64Array.from(
  { length: 2 * OUTLINE_POINTS },
  (_, i) => polar(i % 2 ? 0.5 : 1.1, (360 * (i >> 1)) / OUTLINE_POINTS)[i % 2],
);

export function Shape() {
  const arrows = knob(learn.arrows, 2, MOST_ARROWS, 2);
  const lap = useLap(12, 0.62);
  const outline = learn.outline.value;
  const { coefficients, loop, miss } = traced.value;
  const stroke = useRef<number[]>([]);
  const [, setStrokeLength] = useState(0);
  const isReadyMade = (shape: Float64Array) => shape.every((value, i) => value === outline[i]);

  const draw = ({ width, height }: Size): Picture => {
    const scale = Math.min(width / 2.8, height / 2);
    const place = (x: number, y: number): Point => [width / 2 + scale * x, height / 2 - scale * y];
    const round = (values: Float64Array) => pointsOf([...values, values[0], values[1]], place);
    const tips = pointsOf(
      arrowTips(coefficients, lap.time).subarray(0, 2 * arrows.value + 2),
      place,
    );
    const [path, pen] = [round(loop), tips[arrows.value]];
    const within = (value: number) => Math.max(-2, Math.min(2, value));
    return {
      onDrag([x, y]) {
        stroke.current.push(within((x - width / 2) / scale), within((height / 2 - y) / scale));
        setStrokeLength(stroke.current.length);
      },
      onRelease() {
        const drawn = evenOutline(stroke.current.splice(0));
        setStrokeLength(0);
        if (drawn === undefined) return;
        learn.outline.value = drawn;
        lap.restart();
      },
      marks:
        stroke.current.length > 2 ? (
          <Line through={pointsOf(stroke.current, place)} colour="ink" width={3} />
        ) : (
          <>
            <Words at={[0, height - 10]} anchor="start">
              Draw anywhere here
            </Words>
            <Line through={round(outline)} width={7} opacity={0.3} />
            <Line through={path} colour="fourier" width={1.2} opacity={0.6} />
            <Line
              through={[...path.slice(0, Math.ceil(lap.time * (path.length - 1))), pen]}
              colour="fourier"
              width={3}
            />
            {tips.slice(1).map((tip, i) => (
              <g key={i}>
                <Dot
                  kind="ring"
                  at={tips[i]}
                  radius={Math.hypot(tip[0] - tips[i][0], tip[1] - tips[i][1])}
                  colour="faint"
                  opacity={0.5}
                />
                <Arrow through={[tips[i], tip]} colour={i % 2 ? "cosine2" : "ink"} width={1.8} />
              </g>
            ))}
            <Dot at={tips[0]} radius={3} />
            <Dot at={pen} colour="fourier" radius={4} />
          </>
        ),
    };
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== "Enter") return turnByKey(event, lap.knob);
    learn.outline.value = READY_MADE[(READY_MADE.findIndex(isReadyMade) + 1) % READY_MADE.length];
  };
  return (
    <Lesson
      isSquat
      text={
        <>
          <p>
            Arrows add up too: put the tail of each on the tip of the one before. Let them turn
            once, twice, three times in a lap, some forwards (anticlockwise) and some backwards, and
            the last tip draws a loop.
          </p>
          <p>
            It can be any loop at all. Draw one in the picture, in a single stroke, and the
            transform finds the length and the phase of every arrow. (By keyboard, Enter gives a
            ready-made shape.)
          </p>
          <p>The slow arrows give the rough outline. The fast ones fill in the corners.</p>
        </>
      }
      invitation={<span class="by-touch">Hold a moment, then draw.</span>}
      reading={
        <>
          {arrows.value} arrows, turning <Key colour="ink">forwards</Key> and{" "}
          <Key colour="cosine2">backwards</Key>, draw a <Key colour="fourier">loop</Key> that misses
          the grey shape by <strong>{percent(miss)}</strong>.
        </>
      }
      controls={
        <>
          <Slider label="Arrows" {...arrows} />
          {lap.button}
        </>
      }
      formula={tex`\text{across} = \sum\nolimits_k A_k \cos(kx + \phi_k)`}
      gloss={
        <>
          Add up the arrows. Each has its length <i>A</i> and phase <i>ϕ</i>, and turns <i>k</i>{" "}
          times a lap. With sines, the same sum gives how far up the tip is.
        </>
      }
      task={{
        ask: "Two arrows, of lengths 0.8 and 0.3, start pointing right. Each turns once a lap, one forwards and one backwards. How far does the last tip get?",
        blanks: [
          {
            label: "Across",
            answer: 1.1,
            hint: "At the start both point right, and the tail of one is on the tip of the other.",
          },
          {
            label: "Up",
            answer: 0.5,
            slips: {
              1.1: "They turn opposite ways, so when one points up, the other points down.",
            },
            hint: "After a quarter of a lap, the long arrow points up. Which way does the short one point?",
          },
        ],
        show() {
          learn.outline.value = OVAL;
          arrows.onChange(2);
        },
        moral: "They draw an oval. Were they equally long, it would be a flat line.",
      }}
      fullView={inExplore(
        {
          name: "The height of a shape’s outline",
          values: Float64Array.from({ length: OUTLINE_POINTS }, (_, j) => outline[2 * j + 1]),
        },
        { terms: arrows.value + 1 },
      )}
    >
      <Drawing
        title="Arrows that trace a shape"
        description="A chain of turning arrows whose tip draws a closed shape. The arrow keys turn them, and Enter takes another shape."
        onKeyDown={onKeyDown}
        draw={draw}
      />
    </Lesson>
  );
}
