import { tex } from "../../../../../common/Formula.tsx";
import { formatNumber } from "../../../../../common/format.ts";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { fits } from "../../../model/chebyshev.ts";
import { Graph } from "../../Graph.tsx";
import { Key, Lesson } from "../../Lesson.tsx";
import { ticks } from "../../layers.ts";
import { ACROSS, Controls, fitLayers, fullView, hillKnob } from "./shared.tsx";

export function Wiggles() {
  const { even, chebyshev } = fits.value;
  const y = { min: -0.5, max: 2.1, ticks: ticks(0, 1, 2) };
  return (
    <Lesson
      text={
        <>
          <p>
            Measure the grey hill at a few points, and join them with one smooth curve. The usual
            choice is a <Term id="polynomial">polynomial</Term>: a sum of powers of <i>x</i>, such
            as 1&nbsp;+&nbsp;2<i>x</i>&nbsp;−&nbsp;<i>x</i>
            <sup>2</sup>, with one term for each point.
          </p>
          <p>
            More points ought to give a better fit. With evenly spaced points, they make it worse.
            The curve hits every point, but swings wildly between those near the ends. These are{" "}
            <Term id="runge">Runge’s wiggles</Term>.
          </p>
          <p>Chebyshev points pin the ends down, and the curve settles on to the hill.</p>
        </>
      }
      reading={
        <>
          The worst miss is <Key colour="sine">{formatNumber(even.miss, 3)}</Key> with evenly spaced
          points, and <Key colour="cosine1">{formatNumber(chebyshev.miss, 3)}</Key> with Chebyshev
          points.
        </>
      }
      controls={<Controls />}
      formula={tex`p(x) = a_0 + a_1 x + a_2 x^2 + \cdots`}
      gloss={
        <>
          A polynomial. The numbers <i>a</i> are chosen so that it passes through every point.
        </>
      }
      task={{
        ask: "Add points until the Chebyshev curve misses by less than 0.01. Watch the other one.",
        missing:
          chebyshev.miss >= 0.01 &&
          "It still misses by more: the points are too far apart to follow the hilltop.",
        moral: "The same hill and as many points: only their places differ.",
      }}
      fullView={fullView()}
    >
      <Graph
        title="Through evenly spaced points"
        heading={
          <>
            Through <Key colour="sine">evenly spaced points</Key>
          </>
        }
        description="The polynomial swings away from the hill near the ends."
        share={0.85}
        drag={hillKnob()}
        bare
        x={ACROSS}
        y={y}
        layers={fitLayers(even, "sine")}
      />
      <Graph
        title="Through Chebyshev points"
        heading={
          <>
            Through <Key colour="cosine1">Chebyshev points</Key>
          </>
        }
        description="The polynomial keeps close to the hill."
        drag={hillKnob()}
        x={ACROSS}
        y={y}
        layers={fitLayers(chebyshev, "cosine1")}
      />
    </Lesson>
  );
}
