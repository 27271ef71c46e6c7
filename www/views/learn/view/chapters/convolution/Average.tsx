/** One moving average, by sliding and by multiplying spectra. */
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { counted } from "../../../../../common/format.ts";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { LENGTH, RIPPLE_BIN, rippled, smoothed } from "../../../model/convolution.ts";
import { inExplore } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { bars, fixed, handle, label, percent, ticks, ZERO_LINE } from "../../layers.ts";

const POSITIONS = { label: "Position", min: -1, max: LENGTH };
const HEIGHTS = { min: -0.3, max: 1.4, ticks: ticks(0, 1) };
const SHOWN_BINS = 22;

const widthKnob = () => knob(learn.averaged, 1, 13, 2);

const weightsText = (width: number) => `${counted(width, "weight")} of 1/${width}`;

const fullView = () => inExplore({ name: "A moving average", values: smoothed.value.bySliding });

export function Slide() {
  const width = widthKnob();
  const position = knob(learn.slid, 0, LENGTH - 1);
  const [samples, { bySliding }] = [rippled.value, smoothed.value];
  const at = position.value;
  const [first, value] = [at - width.value + 1, bySliding[at] ?? 0];
  const highest = Math.max(...bySliding);
  const reach = (width.value - 1) / 2;
  const band = {
    kind: "band",
    from: first - 0.5,
    to: at + 0.5,
    colour: "sine",
    opacity: 0.14,
  } as const;
  return (
    <Lesson
      text={
        <>
          <p>
            These two hills have a fast ripple on them. To smooth it away, replace each sample with
            the average of the last few. Put another way: lay a short list of numbers, the weights,
            over the samples, multiply each pair, and add. Then slide the weights one step along,
            and do it again.
          </p>
          <p>
            This slide-and-sum is <Term id="convolution">convolution</Term>. Here the weights are
            all equal. Other weights blur a photograph, sharpen it, or give a voice the ring of a
            cathedral.
          </p>
          <p>With long lists it is slow: every weight has to meet every sample.</p>
        </>
      }
      reading={
        <>
          The samples under the <Key colour="sine">weights</Key>, each times 1/{width.value}, add up
          to <Key colour="fourier">{fixed(value)}</Key>.
        </>
      }
      controls={
        <>
          <Slider label="Position" {...position} />
          <Slider label="Weights" {...width} />
        </>
      }
      formula={tex`c_n = \sum\nolimits_j w_j\, y_{n-j}`}
      gloss={
        <>
          The result <i>c</i> at position <i>n</i>: each weight <i>w</i> times the sample <i>y</i>{" "}
          that is <i>j</i> steps back.
        </>
      }
      task={{
        ask: "Slide the weights to where the result is at its highest.",
        missing:
          value <= highest - 0.03 &&
          `The result here is ${fixed(value)}, and it can reach ${fixed(highest)}. It is highest where the weights cover the highest samples.`,
        moral: "There the weights cover the top of the taller hill.",
      }}
      fullView={fullView()}
    >
      <Graph
        title="The samples and the weights"
        heading={
          <>
            Slide the <Key colour="sine">weights</Key> along the <Key colour="muted">samples</Key>…
          </>
        }
        description="Two hills with a ripple, and the stretch that is being averaged."
        drag={{
          ...position,
          min: -reach,
          max: position.max - reach,
          value: at - reach,
          onChange: (middle) => position.onChange(middle + reach),
        }}
        bare
        x={POSITIONS}
        y={{ ...HEIGHTS, max: 1.75 }}
        columns={[{ name: "Sample", y: samples }]}
        layers={[
          band,
          bars(samples, (j) => (j >= first && j <= at ? "sine" : "faint")),
          ZERO_LINE,
          handle([at - reach, 1.55], "sine"),
          label(
            weightsText(width.value),
            [at - reach, 1.55],
            "sine",
            at < LENGTH / 2 ? { align: 0, dx: 16 } : { align: 1, dx: -16 },
          ),
        ]}
      />
      <Graph
        title="The convolution"
        heading={
          <>
            …and each position gives one <Key colour="fourier">result</Key>.
          </>
        }
        description="The average at each position."
        drag={position}
        x={POSITIONS}
        y={HEIGHTS}
        columns={[{ name: "Result", y: bySliding }]}
        layers={[
          { kind: "rule", x: at, colour: "fourier", dash: [3, 4] },
          bars(bySliding, () => "fourier", { opacity: 0.13 }),
          bars(bySliding.subarray(0, at + 1), () => "fourier"),
          ZERO_LINE,
          label(fixed(value), [at, value], "fourier", { align: 0, dx: 6, dy: -10 }),
        ]}
      />
    </Lesson>
  );
}

export function Spectra() {
  const width = widthKnob();
  const { bySliding, bySpectra, difference, spectra } = smoothed.value;
  const kept = spectra.weights[RIPPLE_BIN];
  const parts = [
    ["Samples’ spectrum", "The samples’ spectrum", spectra.samples, "ink", 0.36],
    ["× weights’ spectrum", "The weights’ spectrum", spectra.weights, "sine", 1.1],
    ["= result’s spectrum", "The product of the spectra", spectra.product, "fourier", 0.36],
  ] as const;
  return (
    <Lesson
      text={
        <>
          <p>
            Slide weights along a single wave, and out comes the same wave, only scaled and shifted.
            The weights’ own spectrum says by how much, for each frequency.
          </p>
          <p>
            All data is a sum of waves, so there is a second route. Transform the samples and the
            weights. Multiply the two spectra, bin by bin. Then add the waves up again, which is the{" "}
            <Term id="inverse">inverse transform</Term>.
          </p>
          <p>The answer is the same, and for long lists the FFT makes this route far quicker.</p>
        </>
      }
      reading={
        <>
          These weights keep <strong>{percent(kept)}</strong> of the ripple. The two routes{" "}
          {difference < 1e-12 ? "agree to 12 decimal places" : `differ by ${difference}`}.
        </>
      }
      controls={<Slider label="Weights" {...width} />}
      formula={tex`C_k = W_k\, Y_k`}
      gloss={
        <>
          In each bin <i>k</i>, the result’s arrow is the weights’ times the samples’: their lengths
          multiply, and their angles add.
        </>
      }
      task={{
        ask: "Find the number of weights that wipes the ripple out altogether.",
        missing:
          kept > 1e-9 &&
          "Some ripple is left, since its ups and downs under the weights do not balance. How many samples long is one ripple?",
        moral: "Seven samples span one whole ripple, which averages to zero.",
      }}
      fullView={fullView()}
    >
      <div class="beside always">
        {parts.map(([heading, title, values, colour, max], i) => (
          <Graph
            key={title}
            title={title}
            heading={<Key colour={colour}>{heading}</Key>}
            description="The length of the arrow in each bin."
            x={{ label: "Bin", min: -0.8, max: SHOWN_BINS, ticks: ticks(0, RIPPLE_BIN) }}
            y={{ min: 0, max, ticks: [], room: 1 }}
            columns={[{ name: "Length", y: values }]}
            layers={[
              {
                kind: "band",
                from: RIPPLE_BIN - 0.8,
                to: RIPPLE_BIN + 0.8,
                colour: "faint",
                opacity: 0.18,
              },
              bars(values.subarray(0, SHOWN_BINS), () => colour),
              label(i === 1 ? `× ${fixed(kept)}` : "ripple", [RIPPLE_BIN, max], colour, { dy: 8 }),
            ]}
          />
        ))}
      </div>
      <Graph
        title="The result by both routes"
        heading={
          <>
            The result, <Key colour="fourier">from the spectra</Key> and{" "}
            <Key colour="ink">by sliding</Key>
          </>
        }
        description="The two results lie on top of each other."
        drag={width}
        x={POSITIONS}
        y={HEIGHTS}
        layers={[
          { kind: "band", from: 0, to: width.value, colour: "sine", opacity: 0.14 },
          handle([width.value, 1.2], "sine"),
          label(weightsText(width.value), [width.value, 1.2], "sine", { align: 0, dx: 16 }),
          ZERO_LINE,
          {
            kind: "line",
            name: "From the spectra",
            y: bySpectra,
            colour: "fourier",
            width: 7,
            opacity: 0.4,
          },
          { kind: "dots", name: "By sliding", y: bySliding, colour: "ink", radius: 2 },
        ]}
      />
    </Lesson>
  );
}
