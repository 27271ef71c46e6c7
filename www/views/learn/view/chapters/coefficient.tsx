import { sumOfProducts } from "halfwave/teaching";
import { Slider } from "../../../../common/controls.tsx";
import { tex } from "../../../../common/Formula.tsx";
import { Term } from "../../../../common/glossary/Term.tsx";
import { inExplore } from "../../model/fullView.ts";
import { learn } from "../../model/state.ts";
import { closed, sineWave, sumOfSines } from "../../model/waves.ts";
import { Graph } from "../Graph.tsx";
import { knob } from "../hand.ts";
import { Key, Lesson } from "../Lesson.tsx";
import { bars, curve, fixed, handle, label, ticks, ZERO_LINE } from "../layers.ts";

const COUNT = 64;
const FINE = 8 * COUNT;
const FREQUENCIES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
/** The amplitude at each of them. */
const HIDDEN = [0, 1, 0, 0, 0.6, 0, 0, 0.3, 0, 0];

const bitOf = (frequency: number) => 1 << (frequency - 1);

export function Coefficient() {
  const k = learn.testFrequency.value;
  const known = learn.tested.value | bitOf(k);
  const isKnown = (each: number) => (known & bitOf(each)) !== 0;
  const frequency = {
    ...knob(learn.testFrequency, 1, 10),
    onChange(to: number) {
      learn.tested.value = known;
      learn.testFrequency.value = to;
    },
  };

  const samples = sumOfSines(COUNT, HIDDEN);
  const tests = FREQUENCIES.map((each) => sumOfProducts(samples, sineWave(COUNT, each / COUNT)));
  const { products, above, below, total } = tests[k - 1];
  const spectrum = tests.map((test, i) => (isKnown(i + 1) ? (2 * test.total) / COUNT : Number.NaN));
  const found = spectrum[k - 1];
  const x = { label: "Sample number", min: -1, max: COUNT };
  return (
    <Lesson
      text={
        <>
          <p>
            Now go backwards: given a sum, find its bars. A computer sees a curve as a list of
            heights, called <Term id="sample">samples</Term>. Lay a test wave over them, multiply
            each sample by the wave’s height at that place, and add up the products.
          </p>
          <p>
            If the samples contain that wave, the two rise and fall together, so the products are
            mostly positive. If not, they are as often out of step as in step, and the areas above
            and below the line cancel exactly.
          </p>
          <p>
            The total, scaled down, is that wave’s amplitude in the recipe: its{" "}
            <Term id="coefficient">coefficient</Term>. Testing every frequency is the{" "}
            <Term id="fourier">Fourier</Term> <Term id="transform">transform</Term>, and the row of
            answers is the <Term id="spectrum">spectrum</Term>. Three waves are hidden here. Find
            them.
          </p>
        </>
      }
      reading={
        <>
          <Key colour="cosine1">{fixed(above, 1)} above</Key> the line and{" "}
          <Key colour="sine">{fixed(-below, 1)} below</Key> leave {fixed(total, 1)}.{" "}
          {Math.abs(found) < 1e-9
            ? "They cancel, so the coefficient is"
            : `A match! The coefficient is ${fixed(total, 1)} ÷ ${COUNT / 2} =`}{" "}
          <strong>{fixed(found, 1)}</strong>.
        </>
      }
      controls={<Slider label="Test frequency" {...frequency} />}
      formula={tex`b_k = \frac{2}{N} \sum\nolimits_j y_j \sin\left(k x_j\right)`}
      gloss={
        <>
          Σ means “add up”, here over each sample number <i>j</i>: its height <i>y</i> times the
          test wave of frequency <i>k</i> at its angle <i>x</i>. Dividing by half of the <i>N</i>
          &nbsp;=&nbsp;{COUNT} samples gives the coefficient <i>b</i>.
        </>
      }
      task={{
        ask: "A wave of frequency 12 and amplitude 0.5 joins these samples. What would the products add up to, with these test waves?",
        blanks: [
          {
            label: "Test 12",
            answer: 16,
            slips: {
              0.5: "That is the coefficient, which is the total after dividing by 32.",
              32: "A match totals half of the 64 samples times the amplitude, not all of them.",
            },
            hint: "Look at a wave that you found: its total is 32 times its amplitude. The other waves add nothing.",
          },
          {
            label: "Test 11",
            answer: 0,
            hint: "Being near is no match. See what the tests beside a hidden wave give.",
          },
        ],
        moral: "Each test sees its own wave, and is blind to all the others.",
      }}
      fullView={inExplore({ name: "Three hidden waves", values: samples }, { terms: 17 })}
    >
      <Graph
        title="The samples and a test wave"
        heading={
          <>
            Multiply the <Key colour="ink">samples</Key> by a <Key colour="fourier">test wave</Key>…
          </>
        }
        description={`${COUNT} samples, and a sine wave with ${k} cycles.`}
        bare
        x={x}
        y={{ min: -1.9, max: 1.9, ticks: ticks(-1, 0, 1) }}
        layers={[
          ZERO_LINE,
          curve(closed(sumOfSines(FINE, HIDDEN)), [0, COUNT], "faint", { width: 1 }),
          curve(sineWave(FINE + 1, k / FINE), [0, COUNT], "fourier"),
          { kind: "dots", name: "Sample", y: samples, colour: "ink", radius: 2.8 },
        ]}
      />
      <Graph
        title="The products"
        heading="…add up the products…"
        description="Each sample times the test wave."
        bare
        x={x}
        y={{ min: -1.8, max: 1.8, ticks: ticks(-1, 0, 1) }}
        columns={[{ name: "Product", y: products }]}
        layers={[bars(products, (j) => (products[j] > 0 ? "cosine1" : "sine")), ZERO_LINE]}
      />
      <Graph
        title="The spectrum"
        heading="…and one more bar of the spectrum is known."
        description="The coefficient of each frequency that has been tested."
        share={1.05}
        drag={frequency}
        x={{ label: "Frequency", min: 0.5, max: 10.5, ticks: ticks(...FREQUENCIES) }}
        y={{ min: -0.2, max: 1.35, ticks: ticks(0, 1) }}
        columns={[{ name: "Coefficient", x: FREQUENCIES, y: spectrum }]}
        layers={[
          { kind: "band", from: k - 0.5, to: k + 0.5, colour: "fourier", opacity: 0.1 },
          bars(spectrum, (i) => (isKnown(i + 1) ? "fourier" : undefined), { start: 1 }),
          ...spectrum.map((value, i) =>
            isKnown(i + 1)
              ? label(fixed(value, 1), [i + 1, value], "fourier", {
                  dy: i + 1 === k && value < 0.1 ? -19 : -9,
                })
              : label("?", [i + 1, 0], "muted", { dy: -9 }),
          ),
          handle([k, 0], "ink"),
        ]}
      />
    </Lesson>
  );
}
