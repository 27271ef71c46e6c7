import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { areas, fits, NODES } from "../../../model/chebyshev.ts";
import { Graph } from "../../Graph.tsx";
import { Key, Lesson } from "../../Lesson.tsx";
import { curve, fixed, handle, ticks } from "../../layers.ts";
import { ACROSS, Controls, fitLayers, fullView, hillKnob, pointsKnob } from "./shared.tsx";

export function Area() {
  const points = pointsKnob();
  const { exact, chebyshev, even } = areas.value;
  const [misses, evenMisses] = [chebyshev, even].map((all) =>
    all.map((area) => Math.abs(area - exact)),
  );
  const at = points.value - NODES.min;
  const counts: [number, number] = [NODES.min, NODES.max];
  return (
    <Lesson
      text={
        <>
          <p>
            The area under a curve is called its <Term id="integral">integral</Term>, and it is
            often hard to work out. But the area under each Chebyshev polynomial is known exactly.
          </p>
          <p>
            So measure the curve at Chebyshev points, take a cosine transform, and add up each
            coefficient times its known area. This is the{" "}
            <Term id="clenshaw-curtis">Clenshaw–Curtis rule</Term>.
          </p>
          <p>
            For a smooth curve, every few points bring another correct digit. The same idea with
            evenly spaced points is wrecked by the wiggles.
          </p>
        </>
      }
      reading={
        <>
          {points.value} points give an area of{" "}
          <Key colour="cosine1">{fixed(chebyshev[at], 8)}</Key>. The true area is{" "}
          <strong>{fixed(exact, 8)}</strong>.
        </>
      }
      controls={<Controls />}
      formula={tex`\text{area} = 2c_0 - \tfrac{2}{3} c_2 - \tfrac{2}{15} c_4 - \cdots`}
      gloss={
        <>
          Each <i>c</i> is a coefficient. The odd ones add no area.
        </>
      }
      task={{
        ask: "Get the area right to within a millionth.",
        missing:
          misses[at] >= 1e-6 &&
          `It is still out by ${fixed(misses[at], 7)}. More points follow the hill more closely.`,
        moral: "A few dozen measurements were enough.",
      }}
      fullView={fullView()}
    >
      <Graph
        title="The area under the polynomial"
        description="The polynomial through the Chebyshev points, shaded underneath."
        share={0.6}
        drag={hillKnob()}
        bare
        x={ACROSS}
        y={{ min: -0.1, max: 1.45, ticks: ticks(0, 1), room: 64 }}
        layers={[
          curve(fits.value.chebyshev.curve, [-1, 1], "cosine1", { kind: "area", opacity: 0.18 }),
          ...fitLayers(fits.value.chebyshev, "cosine1"),
        ]}
      />
      <Graph
        title="The error in the area"
        heading={
          <>
            Its error, with <Key colour="cosine1">Chebyshev</Key> and with{" "}
            <Key colour="sine">evenly spaced</Key> points
          </>
        }
        description="On a logarithmic axis, one falls steadily and the other rises."
        drag={points}
        x={{ label: "Points", min: NODES.min - 1, max: NODES.max + 1, integer: true }}
        y={{
          log: true,
          min: 1e-9,
          max: 1e4,
          room: 64,
          ticks: [
            [1e3, "thousand"],
            [1, "one"],
            [1e-3, "thousandth"],
            [1e-6, "millionth"],
          ],
        }}
        layers={[
          { kind: "rule", x: points.value, colour: "muted", dash: [3, 4] },
          curve(misses, counts, "cosine1", { name: "Chebyshev points" }),
          curve(evenMisses, counts, "sine", { name: "Even points" }),
          handle([points.value, misses[at]], "cosine1"),
        ]}
      />
    </Lesson>
  );
}
