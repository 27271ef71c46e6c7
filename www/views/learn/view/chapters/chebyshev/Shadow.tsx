import { chebyshevPoints, phase } from "halfwave/teaching";
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { evenPoints, NODES } from "../../../model/chebyshev.ts";
import { inExplore } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import { sineWave } from "../../../model/waves.ts";
import { Dot, Drawing, Line, type Picture, type Point, type Size, Words } from "../../Drawing.tsx";
import { indexKnob, knob, turn, turnByKey } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { fixed } from "../../layers.ts";

export function Shadow() {
  const points = knob(learn.beads, NODES.min, NODES.max);
  const n = points.value;
  const bead = indexKnob(learn.bead, n);
  const j = bead.value;
  const shadows = chebyshevPoints(n);
  const heights = sineWave(n, 0.5 / (n - 1));
  const degrees = `${Number(((180 * j) / (n - 1)).toFixed(1))}°`;
  const middle = (n >> 1) - 1;
  const crowding = (shadows[middle] - shadows[middle + 1]) / (shadows[0] - shadows[1]);

  const draw = ({ width, height }: Size): Picture => {
    const radius = Math.min(width / 2 - 14, height - 116);
    const ground = (height + radius - 84) / 2;
    const place = (x: number, y = 0): Point => [width / 2 + radius * x, ground - radius * y];
    const [up, across] = [0, 0.25].map((turns) => sineWave(91, 1 / 180, turns));
    const arc = (size: number, share = 1) =>
      Array.from(up.subarray(0, 1 + Math.round(90 * share)), (y, i) =>
        place(size * across[i], size * y),
      );
    const [top, foot] = [place(shadows[j], heights[j]), place(shadows[j])];
    const dot = Math.min(5, 1 + radius / 3 / n + radius / 150);
    const lower = -62 / radius;
    return {
      onDrag: ([x, y]) =>
        turn(bead, (phase([x - width / 2, Math.max(0, ground - y)])[0] / Math.PI) * (n - 1)),
      marks: (
        <>
          <Line through={arc(1)} width={1.5} />
          <Line through={[place(-1), place(1)]} colour="muted" />
          {Array.from(shadows, (x, i) => (
            <g key={i}>
              <Line through={[place(0), place(x, heights[i])]} opacity={0.2} />
              <Line through={[place(x, heights[i]), place(x)]} colour="cosine1" opacity={0.45} />
              <Dot at={place(x, heights[i])} radius={dot} />
              <Dot at={place(x)} radius={dot} colour="cosine1" />
            </g>
          ))}
          <Line through={[place(0), top]} colour="ink" width={2} />
          <Line through={arc(30 / radius, j / (n - 1))} colour="ink" />
          <Line through={[top, foot]} colour="cosine1" width={2.5} />
          <Words
            at={[width / 2 + (shadows[j] > 0.75 ? -8 : 34), ground - 15]}
            anchor={shadows[j] > 0.75 ? "end" : "start"}
            colour="ink"
          >
            {degrees}
          </Words>
          <Dot kind="grip" at={top} radius={7} />
          <Dot at={foot} radius={7} colour="cosine1" />
          <Words at={[width / 2, ground + 21]} colour="cosine1">
            The shadows: Chebyshev points, from −1 to 1
          </Words>
          <Line through={[place(-1, lower), place(1, lower)]} />
          {Array.from(evenPoints(n), (x, i) => (
            <Dot key={i} at={place(x, lower)} radius={dot} colour="sine" />
          ))}
          <Words at={[width / 2, ground + 83]} colour="sine">
            Evenly spaced points, to compare
          </Words>
        </>
      ),
    };
  };
  return (
    <Lesson
      isSquat
      text={
        <>
          <p>
            So far, samples have been evenly spaced. But if you may choose where to measure a smooth
            curve, there is a better way, and it has cosines hidden inside it.
          </p>
          <p>
            Space beads evenly round a half circle, and shine a light from straight above. Their
            shadows on the ground are the <Term id="chebyshev-points">Chebyshev points</Term>.
          </p>
          <p>
            Each shadow lies at the cosine of its bead’s angle. They spread out in the middle and
            crowd together at the ends, which, as you will see next, is just where they are needed.
          </p>
        </>
      }
      reading={
        <>
          The bead at {degrees} has its shadow at <Key colour="cosine1">{fixed(shadows[j])}</Key>.
          The middle gap is <strong>{fixed(crowding, 1)} times</strong> the end one.
        </>
      }
      controls={<Slider label="Points" {...points} />}
      formula={tex`x = \cos\theta`}
      gloss={
        <>
          The shadow <i>x</i> of a bead at the angle <i>θ</i>.
        </>
      }
      task={{
        ask: "Add points until the gap in the middle is over ten times the gap at the end.",
        missing:
          crowding <= 10 &&
          `So far it is only ${fixed(crowding, 1)} times. More beads squeeze the end gap faster than the middle one.`,
        moral: "The more points there are, the more the ends get.",
      }}
      fullView={inExplore({ name: "Chebyshev points", values: shadows }, { terms: 2 })}
    >
      <Drawing
        title="A half circle and its shadow"
        description="Evenly spaced beads on a half circle, and their shadows on the line below. The arrow keys choose a bead."
        onKeyDown={(event) => turnByKey(event, bead)}
        draw={draw}
      />
    </Lesson>
  );
}
