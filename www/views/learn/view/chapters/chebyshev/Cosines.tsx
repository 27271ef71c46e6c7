import { chebyshevEvaluate, seriesCoefficients, seriesCurve } from "halfwave/teaching";
import { peakOf } from "../../../../../common/arrays.ts";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { fits, PLACES } from "../../../model/chebyshev.ts";
import { learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { indexKnob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { bars, curve, handle, label, ticks, ZERO_LINE } from "../../layers.ts";
import { ACROSS, Controls, fitLayers, fullView, hillKnob } from "./shared.tsx";

export function Cosines() {
  const { chebyshev, coefficients } = fits.value;
  const byAngle = chebyshev.values.toReversed();
  const transform = seriesCoefficients("cosine1", byAngle);
  const difference = peakOf(transform.map((value, k) => value - coefficients[k]));
  const chosen = indexKnob(learn.polynomial, transform.length);
  const k = chosen.value;
  /** Term k alone, drawn small in a lane under the hill. */
  const alone = transform.map((_, term) => (term === k ? 0.27 : 0));
  const lane = { lift: -0.5, width: 1.5 };
  const y = { min: -1.15, max: 1.5, ticks: ticks(0, 1) };
  // The angle runs backwards, so that each bead stays on the side of its shadow.
  const span: [number, number] = [-180, 0];
  const smooth = (terms: Float64Array) =>
    seriesCurve("cosine1", terms, { density: 32 }).toReversed();
  return (
    <Lesson
      text={
        <>
          <p>
            Why do these points behave so well? Plot each height against its bead’s angle instead of
            its shadow. The samples are evenly spaced again, and the curve is level at both ends:
            ideal for the <Term id="dct">cosine transform</Term>.
          </p>
          <p>
            Go back to the shadows, and each of those cosines is squeezed at the ends into a{" "}
            <Term id="chebyshev-polynomial">Chebyshev polynomial</Term>. One such pair is drawn
            under the hills.
          </p>
          <p>
            So the curve that fitted the hill was a sum of cosines in disguise, and one fast cosine
            transform finds all its coefficients.
          </p>
        </>
      }
      reading={
        <>
          The <Key colour="cosine1">Chebyshev coefficients</Key> and the{" "}
          <Key colour="cosine2">cosine transform</Key>{" "}
          {difference < 1e-12 ? "agree to 12 decimal places" : `differ by ${difference}`}.
        </>
      }
      controls={<Controls />}
      formula={tex`T_k(\cos\theta) = \cos k\theta`}
      gloss={
        <>
          Chebyshev polynomial number <i>k</i>. For example, cos 2<i>θ</i> is 2<i>x</i>
          <sup>2</sup> − 1, where <i>x</i> = cos <i>θ</i>.
        </>
      }
      task={{
        ask: "With the hill in the middle, coefficients 1, 3, 5 and so on are zero. Bring them to life.",
        missing:
          Math.abs(transform[1]) <= 0.01 &&
          "Coefficient 1 is still near zero, since the heights on the left match those on the right.",
        moral: "Those cosines are lopsided, so only a lopsided hill needs them.",
      }}
      fullView={fullView()}
    >
      <div class="beside always">
        <Graph
          title="The hill by shadow"
          heading={<Key colour="cosine1">A polynomial…</Key>}
          description="The points crowd towards the ends."
          drag={hillKnob()}
          x={{ ...ACROSS, label: "Shadow x", ticks: ticks(-1, 0, 1) }}
          y={y}
          layers={[
            ...fitLayers(chebyshev, "cosine1"),
            curve(chebyshevEvaluate(alone, PLACES), [-1, 1], "cosine1", lane),
            label(`Chebyshev polynomial ${k}`, [0, -0.98], "cosine1"),
          ]}
        />
        <Graph
          title="The hill by angle"
          heading={<Key colour="cosine2">…is a sum of cosines</Key>}
          description="The same heights, now evenly spaced."
          x={{
            label: "Bead’s angle",
            min: -185,
            max: 5,
            ticks: [180, 90, 0].map((at) => [-at, `${at}°`]),
          }}
          y={y}
          layers={[
            ZERO_LINE,
            curve(smooth(transform), span, "cosine2"),
            curve(smooth(alone), span, "cosine2", lane),
            label(`cosine ${k}`, [-90, -0.98], "cosine2"),
            curve(chebyshev.values, span, "cosine2", { kind: "dots", radius: 3.5 }),
          ]}
        />
      </div>
      <Graph
        title="The coefficients, found both ways"
        heading={
          <>
            How much of each <Key colour="cosine1">Chebyshev polynomial</Key> and{" "}
            <Key colour="cosine2">cosine</Key>
          </>
        }
        description="The two sets are equal."
        share={0.6}
        drag={chosen}
        x={{ label: "Coefficient number k", min: -0.7, max: transform.length - 0.3, integer: true }}
        y={{ min: -0.4, max: 0.65, ticks: ticks(-0.3, 0, 0.3), room: 28 }}
        columns={[
          { name: "Polynomial", y: coefficients },
          { name: "Cosine transform", y: transform },
        ]}
        layers={[
          { kind: "band", from: k - 0.5, to: k + 0.5, colour: "faint", opacity: 0.18 },
          handle([k, 0.55], "ink"),
          bars(coefficients, () => "cosine1", { opacity: 0.6 }),
          ZERO_LINE,
          { kind: "dots", y: transform, colour: "cosine2", radius: 4 },
        ]}
      />
    </Lesson>
  );
}
