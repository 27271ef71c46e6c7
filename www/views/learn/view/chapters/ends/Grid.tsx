import { seriesCoefficients, seriesCurve, seriesExtension, seriesPeriod } from "halfwave/teaching";
import { BASIS_STYLES } from "../../../../../common/bases.ts";
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import type { Layer } from "../../../../../common/plot/types.ts";
import { inExplore } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { curve, handle, label } from "../../layers.ts";

const SAMPLES = Float64Array.of(0.1, 0.45, 0.55, 0.95, 0.75, 0.35);
const MARGIN = 9;
/** How far beyond each end sample the mirror stands, and that in words. */
const MIRRORS = [
  ["cosine1", 0, "on the end samples"],
  ["cosine2", 0.5, "half a step beyond"],
] as const;

export function Grid() {
  const count = knob(learn.mirrored, 3, SAMPLES.length);
  const n = count.value;
  const samples = SAMPLES.slice(0, n);
  const span: [number, number] = [-MARGIN, n - 1 + MARGIN];
  return (
    <Lesson
      text={
        <>
          <p>
            Samples are dots, so there is a choice of where the mirrors stand. Each dot here bears
            the number of the sample that it copies.
          </p>
          <p>
            Stand a mirror on the end sample, and that sample is its own image:
            2&nbsp;1&nbsp;0&nbsp;1&nbsp;2. Shared with the copy, it counts only half. This is{" "}
            <Key colour="cosine1">Cosine I</Key>.
          </p>
          <p>
            Stand it half a step beyond, and the end sample shows twice: 1&nbsp;0&nbsp;0&nbsp;1.
            This is <Key colour="cosine2">Cosine II</Key>, which JPEG pictures use. Its pattern
            takes longer to repeat: it has a longer <Term id="period">period</Term>, and so slightly
            longer cosines.
          </p>
        </>
      }
      reading={
        <>
          With {n} samples, Cosine I repeats every{" "}
          <Key colour="cosine1">{seriesPeriod("cosine1", n)} steps</Key>, and Cosine II every{" "}
          <Key colour="cosine2">{seriesPeriod("cosine2", n)}</Key>.
        </>
      }
      controls={<Slider label="Samples" {...count} />}
      formula={tex`t_j = \frac{j}{N - 1} \quad\text{or}\quad t_j = \frac{j + 1/2}{N}`}
      gloss={
        <>
          In Cosine I or II, the place of sample <i>j</i> of <i>N</i>, from 0 at one mirror to 1 at
          the other. Numerical Recipes calls the two transforms cosft1 and cosft2.
        </>
      }
      task={{
        ask: "There are 100 samples. After how many steps does each pattern repeat?",
        blanks: [
          {
            label: "Cosine I",
            answer: 198,
            slips: {
              200: "That counts the end samples twice, but each is its own image.",
              199: "There is a mirror at each end, so two samples have no second copy.",
            },
            hint: "The pattern runs from one mirror to the other and back. From sample 0 to sample 99 is 99 steps.",
          },
          {
            label: "Cosine II",
            answer: 200,
            hint: "Here every sample shows twice in a period: once on the way out, and once on the way back.",
          },
        ],
        moral: "A period is twice the distance between the mirrors.",
      }}
      fullView={inExplore({ name: "Between two mirrors", values: samples }, { terms: n })}
    >
      {MIRRORS.map(([basis, beyond, where]) => {
        const extended = seriesExtension(basis, samples, MARGIN);
        const copied = seriesExtension(
          basis,
          samples.map((_, j) => j),
          MARGIN,
        );
        const smooth = seriesCurve(basis, seriesCoefficients(basis, samples), { margin: MARGIN });
        const [left, right, period] = [-beyond, n - 1 + beyond, seriesPeriod(basis, n)];
        const { name } = BASIS_STYLES[basis];
        return (
          <Graph
            key={basis}
            title={name}
            heading={
              <>
                <Key colour={basis}>{name}</Key>: mirrors {where}
              </>
            }
            description={`${n} samples and their images, with the sum of cosines through them.`}
            drag={{
              ...count,
              value: right,
              min: 2 + beyond,
              max: count.max - 1 + beyond,
              onChange: (at) => count.onChange(at + 1 - beyond),
            }}
            bare
            x={{ label: "Place", min: -6.9, max: 9.5 }}
            y={{ min: -0.5, max: 1.45, ticks: [], room: 1 }}
            layers={[
              { kind: "band", from: left, to: right, colour: basis, opacity: 0.08 },
              ...[left, right].map((x): Layer => ({ kind: "rule", x, colour: basis, width: 2 })),
              curve(smooth, span, basis, { width: 1.4, opacity: 0.6 }),
              curve(extended, span, "faint", { kind: "dots", name: "Value", radius: 4.5 }),
              { kind: "dots", y: samples, colour: "ink", radius: 5 },
              ...Array.from(copied, (j, i) =>
                label(String(j), [i - MARGIN, extended[i]], i - MARGIN === j ? "ink" : "muted", {
                  dy: -15,
                }),
              ).slice(MARGIN - 6, MARGIN + 10),
              curve([-0.15, -0.15], [right - period, right], "ink", { width: 2 }),
              label(`one period: ${period} steps`, [left, -0.15], "ink", {
                dy: 12,
                align: 1,
                dx: -6,
              }),
              handle([right, -0.15], basis),
            ]}
          />
        );
      })}
    </Lesson>
  );
}
