/** Data beside its flipped or mirrored copy, where one family of test waves always cancels. */
import type { ComponentProps } from "preact";
import { bind } from "../../../../../common/bind.ts";
import { Segmented, Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import type { Layer } from "../../../../../common/plot/types.ts";
import { halfWave, testReflection } from "../../../model/ends.ts";
import { inExplore } from "../../../model/fullView.ts";
import { learn, MOST_HALVES } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { bars, curve, fixed, label, ticks, within, ZERO_LINE } from "../../layers.ts";
import { ACROSS, UP } from "../../Plane.tsx";

type Words = Pick<ComponentProps<typeof Lesson>, "text" | "formula" | "gloss" | "task">;

function Reflection({ basis, ...words }: Words & { basis: "sine" | "cosine2" }) {
  const test = basis === "sine" ? learn.flipTest : learn.mirrorTest;
  const [data, wave, k] = [learn.reflected.value, test.value, learn.testHalves.value];
  const { first, span, extended, products, totals } = testReflection(basis, wave);
  // Rounded first, so that the numbers in the reading add up.
  const [copy, own] = totals.map((total) => Number(total.toFixed(2)));
  const [copied, colour] = [
    basis === "sine" ? "flipped" : "mirrored",
    wave === "sine" ? UP : ACROSS,
  ];
  const start = 1 - first - data.length;
  const x = { label: "Place", min: -span, max: span };
  const y = { min: -1.15, max: 1.5, ticks: ticks(-1, 0, 1) };
  const sides = (left: string, right: string): Layer[] => [
    { kind: "band", from: -span, to: 0, colour: "faint", opacity: 0.11 },
    { kind: "rule", x: 0, colour: "muted", dash: [3, 4] },
    ZERO_LINE,
    label(left, [-span / 2, y.max], "muted", { dy: 10 }),
    label(right, [span / 2, y.max], "ink", { dy: 10 }),
  ];
  const stems = { kind: "stems", radius: 3.5, width: 1 } as const;
  return (
    <Lesson
      {...words}
      reading={
        <>
          With this {wave}, the copy gives <Key colour="muted">{fixed(copy)}</Key> and the data{" "}
          <strong>{fixed(own)}</strong>.{" "}
          {(wave === "sine") === (basis === "sine") ? "They agree, and add up to" : "They cancel:"}{" "}
          <Key colour={colour}>{fixed(copy + own)}</Key>.
        </>
      }
      controls={
        <>
          <Segmented
            label="Test wave"
            options={[
              ["cosine", "Cosine"],
              ["sine", "Sine"],
            ]}
            {...bind(test)}
          />
          <Slider label="Half waves" {...knob(learn.testHalves, 0, MOST_HALVES)} />
        </>
      }
      fullView={inExplore({ name: `Data and its ${copied} copy`, values: extended })}
    >
      <Graph
        title="The data and its copy"
        heading={
          <>
            <span class="invitation">Draw on the data. </span>Multiply both sides by a{" "}
            <Key colour={colour}>test {wave}</Key>…
          </>
        }
        description={`The data on the right, its ${copied} copy on the left, and a ${wave} across both.`}
        bare
        x={x}
        y={y}
        edit={{ mode: "draw", onChange: within(learn.reflected, -1, 1) }}
        layers={[
          ...sides(`${copied} copy`, "data"),
          curve(halfWave(wave, k, 96, { start: -96, count: 193 }), [-span, span], colour),
          { ...stems, x: { start, step: 1 }, y: extended.slice(0, -data.length), colour: "faint" },
          { ...stems, name: "Data", x: { start: first, step: 1 }, y: data, colour: "ink" },
        ]}
      />
      <Graph
        title="The products"
        heading="…and add up the products on each side."
        description="Each sample times the test wave."
        bare
        x={x}
        y={y}
        columns={[{ name: "Product", x: { start, step: 1 }, y: products }]}
        layers={[
          ...sides(`total ${fixed(copy)}`, `total ${fixed(own)}`),
          bars(products, (j) => (start + j > 0 ? "ink" : "faint"), { start }),
        ]}
      />
    </Lesson>
  );
}

export function Flip() {
  return (
    <Reflection
      basis="sine"
      text={
        <>
          <p>
            Put a copy before the data, backwards and upside down. A curve with this symmetry is
            called <Term id="odd">odd</Term>. It is twice as long, so half waves across the data are
            whole cycles across the pair, which Fourier can test.
          </p>
          <p>
            Test with any cosine. It is the same on both sides of the middle, while the samples are
            opposite. So each product has an opposite partner, and they cancel, whatever you draw.
          </p>
          <p>
            Only the sines remain, so sines alone can build the data. Finding them is the{" "}
            <Term id="dst">sine transform</Term>.
          </p>
        </>
      }
      formula={tex`b_k = \sum\nolimits_j y_j \sin(180^\circ k t_j)`}
      gloss={
        <>
          The sine transform, before scaling: each sample <i>y</i> times a sine of <i>k</i> half
          waves at its place <i>t</i>. The copy would only double it.
        </>
      }
      task={{
        ask: "Other data, alone, totals 4 with a cosine and 7 with a sine. What does it total together with its flipped copy?",
        blanks: [
          {
            label: "Cosine",
            answer: 0,
            slips: {
              8: "The copy is upside down, but the cosine there is not. Its products change sign.",
            },
            hint: "On the copy, each sample is opposite and the cosine is the same. What does the copy add to the 4?",
          },
          {
            label: "Sine",
            answer: 14,
            slips: { 0: "The sine is upside down there too, and two minus signs make a plus." },
            hint: "On the copy, both the sample and the sine are opposite, so each product is the same again.",
          },
        ],
        moral: "A flip cancels every cosine, and doubles every sine.",
      }}
    />
  );
}

export function Mirror() {
  return (
    <Reflection
      basis="cosine2"
      text={
        <>
          <p>
            The data with its copy is called an <Term id="extension">extension</Term>. This time,
            leave the copy the right way up, as a mirror would. A curve with this symmetry is called{" "}
            <Term id="even">even</Term>.
          </p>
          <p>
            Now the samples are the same on both sides, and it is the sine that is opposite. So
            every sine cancels, whatever you draw.
          </p>
          <p>
            Only the cosines remain. Finding them is the <Term id="dct">cosine transform</Term>. Its
            first cosine has no half waves at all. It is flat, and holds the data’s average, or{" "}
            <Term id="mean">mean</Term>.
          </p>
        </>
      }
      formula={tex`a_k = \sum\nolimits_j y_j \cos(180^\circ k t_j)`}
      gloss={
        <>
          The cosine transform, before scaling: each sample <i>y</i> times a cosine of <i>k</i> half
          waves at its place <i>t</i>.
        </>
      }
      task={{
        ask: "Other data totals 3 with a sine. With a cosine, it and its mirrored copy total 10 together. What does the copy alone give with each?",
        blanks: [
          {
            label: "Sine",
            answer: -3,
            slips: {
              0: "Zero is the total of both sides. The copy alone must cancel the data’s 3.",
              3: "The samples are the same there, but the sine is opposite.",
            },
            hint: "On the copy, each sample is the same and the sine is opposite. So is each product.",
          },
          {
            label: "Cosine",
            answer: 5,
            hint: "Samples and cosine are both the same on the two sides, so each side gives an equal share of the 10.",
          },
        ],
        moral: "Sines see only what is odd in a curve, and cosines only what is even.",
      }}
    />
  );
}
