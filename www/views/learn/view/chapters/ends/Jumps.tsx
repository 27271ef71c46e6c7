/** What the join between data and its copy costs: a jump's overshoot, and how fast the terms fall. */
import type { Signal } from "@preact/signals";
import { bind } from "../../../../../common/bind.ts";
import { Segmented, Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { counted } from "../../../../../common/format.ts";
import { Term } from "../../../../../common/glossary/Term.tsx";
import type { Layer } from "../../../../../common/plot/types.ts";
import { continued, decayed, type Extension, MARGIN, MOST_SHOWN } from "../../../model/ends.ts";
import { inExplore } from "../../../model/fullView.ts";
import { type Continuation, ENDS_COUNT, learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import {
  bars,
  curve,
  fixed,
  handle,
  label,
  percent,
  ticks,
  within,
  ZERO_LINE,
} from "../../layers.ts";

const SPAN: [number, number] = [-MARGIN, ENDS_COUNT - 1 + MARGIN];
const SAMPLES = { label: "Sample", min: SPAN[0], max: SPAN[1] };
const MOST_TERMS = 48;

const BASES = {
  fourier: { copy: "repeated", waves: "sines and cosines" },
  sine: { copy: "flipped", waves: "sines" },
  cosine2: { copy: "mirrored", waves: "cosines" },
};

function EndsChoice({ ends }: { ends: Signal<Continuation> }) {
  return (
    <Segmented
      label="Ends"
      options={[
        ["fourier", "Repeat"],
        ["sine", "Flip"],
        ["cosine2", "Mirror"],
      ]}
      {...bind(ends)}
    />
  );
}

/** The data's copies, and the name of each join. */
function copies(basis: Continuation, { extended, joins }: Extension, top: number): Layer[] {
  return [
    { kind: "band", from: SPAN[0], to: -0.5, colour: "faint", opacity: 0.11 },
    { kind: "band", from: ENDS_COUNT - 0.5, to: SPAN[1], colour: "faint", opacity: 0.11 },
    ZERO_LINE,
    curve(extended, SPAN, "muted", { width: 1.3, dash: [3, 4] }),
    ...[-MARGIN / 2, ENDS_COUNT + MARGIN / 2].map((x) =>
      label(BASES[basis].copy, [x, top], "muted", { dy: 12 }),
    ),
    ...joins.map(({ x, y, kind, jump }, side) =>
      kind === "jump"
        ? label("jump", [x, y], "ink", { align: 1 - side, dx: side ? 12 : -12 })
        : label(kind, [x, y + jump], "ink", { dy: y > 0.5 ? -14 : 14 }),
    ),
  ];
}

export function Jumps() {
  const basis = learn.continuation.value;
  const { copy, waves } = BASES[basis];
  const terms = knob(learn.endTerms, 1, MOST_TERMS);
  const data = learn.curve.value;
  const { extension, sum, sizes, overshoot, miss } = continued.value;
  const dips = basis === "sine" || data.some((value) => value < 0);
  const y = { min: basis === "sine" ? -1.35 : dips ? -1.1 : -0.1, max: 1.35 };
  const marks: Layer[] = [];
  if (overshoot) {
    const { at } = overshoot;
    const top = sum[MARGIN + at];
    marks.push(
      { kind: "line", x: [at, at], y: [data[at], top], colour: basis, width: 1.2 },
      { kind: "dots", x: [at], y: [top], colour: basis, radius: 3.5 },
      label("overshoot", [at, top], basis, {
        dy: top > data[at] ? -16 : 16,
        align: at > MARGIN ? 1 : 0,
      }),
    );
  }
  return (
    <Lesson
      text={
        <>
          <p>
            Waves go on for ever, so each basis continues the data. Whole cycles repeat it, sines
            flip it, and cosines mirror it. With all its waves, or <Term id="term">terms</Term>,
            each hits every sample. With only the slowest few, the ends decide which does best.
          </p>
          <p>
            Where the data does not meet its copy there is a <Term id="jump">jump</Term>. Smooth
            waves shoot past it by about 9%, and more terms only make that spike thinner. This is{" "}
            <Term id="gibbs">Gibbs’s overshoot</Term>.
          </p>
          <p>
            A mirror never jumps. At worst it leaves a corner, or <Term id="kink">kink</Term>.
          </p>
        </>
      }
      reading={
        <>
          With {counted(terms.value, "term")}, the typical miss is <strong>{percent(miss)}</strong>
          {overshoot && (
            <>
              , and the overshoot is <Key colour={basis}>{percent(overshoot.share)}</Key> of the
              jump
            </>
          )}
          .
        </>
      }
      controls={
        <>
          <EndsChoice ends={learn.continuation} />
          <Slider label="Terms" {...terms} />
        </>
      }
      formula={tex`\text{miss} = \sqrt{\text{average of gap}^2}`}
      gloss={
        <>
          The <Term id="rms-error">RMS error</Term> is the typical gap between the data and the sum.
          Here it is a share of the data’s own size.
        </>
      }
      task={{
        ask: "Other data climbs from 10 to 50. How big is the jump at its right-hand end, with each kind of copy?",
        blanks: [
          {
            label: "Repeat",
            answer: 40,
            hint: "A repeat starts again at the first value. How far is that from the last?",
          },
          {
            label: "Flip",
            answer: 100,
            slips: {
              50: "The flipped copy does not start at zero, but as far below zero as the data ends above.",
            },
            hint: "A flipped copy starts with the last value upside down. How far is 50 from −50?",
          },
          {
            label: "Mirror",
            answer: 0,
            hint: "A mirrored copy starts at the very value where the data ends.",
          },
        ],
        moral: "Sines suit only data that ends at zero, and Fourier data that ends as it began.",
      }}
      fullView={inExplore({ name: "Beyond the ends", values: data }, { terms: terms.value })}
    >
      <Graph
        title="The data and its copies"
        heading={
          <>
            The <Key colour="ink">data</Key>
            <span class="invitation">, to draw on,</span> and a{" "}
            <Key colour={basis}>sum of {waves}</Key>
          </>
        }
        description={`The data, ${copy} beyond each end, and the sum of its first terms.`}
        share={2}
        bare
        x={SAMPLES}
        y={{ ...y, ticks: ticks(-1, 0, 1), room: 36 }}
        edit={{ mode: "draw", onChange: within(learn.curve, -1, 1.2) }}
        layers={[
          curve(sum, SPAN, basis, { opacity: 0.4 }),
          ...copies(basis, extension, y.max),
          { kind: "line", name: "Data", y: data, colour: "ink", width: 3 },
          { kind: "line", name: "Sum", y: sum.slice(MARGIN, -MARGIN), colour: basis, width: 2.4 },
          ...marks,
        ]}
      />
      <Graph
        title="The size of each term"
        heading="The size of each term. The grey ones are left out."
        description="The size of each coefficient, on a logarithmic axis."
        drag={terms}
        x={{ label: "Term", min: 0.2, max: MOST_TERMS + 1.5, integer: true }}
        y={{ log: true, min: 1e-4, max: 1.5, ticks: ticks(0.1, 0.001), room: 36 }}
        columns={[{ name: "Size", x: { start: 1, step: 1 }, y: sizes.subarray(0, MOST_TERMS) }]}
        layers={[
          bars(sizes.subarray(0, terms.value), () => basis, { start: 1 }),
          bars(sizes.subarray(terms.value, MOST_TERMS), () => "faint", {
            start: terms.value + 1,
            opacity: 0.4,
          }),
          { kind: "rule", x: terms.value + 0.5, colour: "ink" },
          handle([terms.value + 0.5, 0.35], "ink"),
        ]}
      />
    </Lesson>
  );
}

const LAWS = ["jump: 1/k", "kink: 1/k²", "smooth: 1/k³"];

export function Decay() {
  const [basis, shape] = [learn.decayEnds.value, learn.decayShape.value];
  const { data, extension, halves, sizes, worst } = decayed.value;
  const [first, size] = [halves[0], sizes[0]];
  const third = sizes[halves.indexOf(3 * first)];
  const y = { min: basis === "sine" ? -1.2 : -0.45, max: 1.5 };
  const laws = LAWS.flatMap((law, i): Layer[] => {
    const [colour, end] = [
      law.startsWith(worst) ? basis : "muted",
      size * (first / MOST_SHOWN) ** (i + 1),
    ] as const;
    return [
      { kind: "line", x: [first, MOST_SHOWN], y: [size, end], colour, width: 1, dash: [3, 4] },
      label(law, [MOST_SHOWN, end], colour, { align: 0, dx: 8 }),
    ];
  });
  return (
    <Lesson
      text={
        <>
          <p>
            Sharp features need fast waves. So the roughest place in the data and its copies sets
            how quickly the terms shrink.
          </p>
          <p>
            With a jump, twice the frequency gives a term half the size. With only a kink, it gives
            a quarter. If even the slopes meet, it gives an eighth or less. Both axes here are
            logarithmic, which makes each rule a straight line.
          </p>
          <p>
            Terms that shrink fast can be left out, which is{" "}
            <Term id="compression">compression</Term>. Cosines are the safe choice, since a mirror
            never jumps. But try the arch.
          </p>
        </>
      }
      reading={
        <>
          The {BASES[basis].copy} {shape} {worst === "smooth" ? "joins smoothly" : `has a ${worst}`}
          . From {first} to {3 * first} half waves, its terms get{" "}
          <Key colour={basis}>{fixed(size / third, 1)} times</Key> smaller.
        </>
      }
      controls={
        <>
          <Segmented
            label="Data"
            options={[
              ["ramp", "Ramp"],
              ["arch", "Arch"],
            ]}
            {...bind(learn.decayShape)}
          />
          <EndsChoice ends={learn.decayEnds} />
        </>
      }
      formula={tex`1/k, \quad 1/k^2, \quad 1/k^3`}
      gloss={
        <>
          How the term with <i>k</i> half waves shrinks, for a jump, a kink and a smooth join.
        </>
      }
      task={{
        ask: "A curve’s term with 10 half waves has size 80. How big is the one with 40, if the curve has a jump? And if it has only a kink?",
        blanks: [
          {
            label: "Jump",
            answer: 20,
            slips: { 40: "That is one doubling of the frequency. From 10 to 40 is two." },
            hint: "The frequency is 4 times as high, and a jump’s terms shrink in proportion.",
          },
          {
            label: "Kink",
            answer: 5,
            slips: {
              10: "A kink does not just halve a jump’s terms. Each doubling leaves a quarter.",
            },
            hint: "From 10 to 40 is two doublings, and each leaves a quarter.",
          },
        ],
        moral: "The basis with the smoothest join needs the fewest terms.",
      }}
      fullView={inExplore({ name: `The ${shape}`, values: data }, { terms: 8 })}
    >
      <Graph
        title="The data and its copies"
        description={`The ${shape}, ${BASES[basis].copy} beyond each end.`}
        share={0.6}
        bare
        x={SAMPLES}
        y={{ ...y, ticks: ticks(0, 1), room: 44 }}
        layers={[
          ...copies(basis, extension, y.max),
          { kind: "line", name: "Data", y: data, colour: "ink", width: 3 },
        ]}
      />
      <Graph
        title="The size of each term"
        heading="The size of each wave in it, but for those that are zero"
        description="On logarithmic axes, the sizes lie along one of three straight lines."
        x={{
          label: "Half waves, k",
          log: true,
          min: 0.9,
          max: 3.4 * MOST_SHOWN,
          ticks: ticks(1, 2, 4, 8, 16, 32),
        }}
        y={{ log: true, min: 3e-6, max: 2, ticks: ticks(1, 0.01, 0.0001), room: 44 }}
        layers={[
          ...laws,
          { kind: "dots", name: "Size", x: halves, y: sizes, colour: basis, radius: 3.5 },
        ]}
      />
    </Lesson>
  );
}
