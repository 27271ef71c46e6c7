/** A bin of the DFT as a chain of turned samples, and the mirror image of that chain. */
import type { ComponentProps } from "preact";
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import type { Colour } from "../../../../../common/theme.ts";
import { type Complex, ORIGIN, plus, turnedSamples } from "../../../model/arrows.ts";
import { inAlgorithms } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import { Graph } from "../../Graph.tsx";
import { knob, turnByKey } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { ticks, within, ZERO_LINE } from "../../layers.ts";
import { ACROSS, box, type Pen, Plane, UP, written } from "../../Plane.tsx";

const COUNT = 8;
const COLOURS: Colour[] = ["fourier", "cosine2"];

type Words = Pick<ComponentProps<typeof Lesson>, "text" | "reading" | "formula" | "gloss" | "task">;

function drawChain(pen: Pen, tips: Complex[], colour: Colour, isNamed: boolean) {
  const links = tips.slice(1).map((tip, j) => {
    const [x, y] = plus(tip, [-tips[j][0], -tips[j][1]]);
    return [
      pen.arrow(tips[j], tip, colour, { width: 1.8, opacity: 0.75 }),
      isNamed && pen.words(plus(tips[j], [x / 2, y / 2]), `y${"₀₁₂₃₄₅₆₇"[j]}`, colour, [-y, x]),
    ];
  });
  return [links, pen.arrow(ORIGIN, tips[COUNT], colour, { width: 4 })];
}

function Chains({ chains, ...words }: Words & { chains: Complex[][] }) {
  const bin = knob(learn.turnedBin, 0, COUNT - 1);
  const [across, up] = chains[0][COUNT];
  return (
    <Lesson
      {...words}
      controls={<Slider label="Bin" {...bin} />}
      fullView={inAlgorithms(learn.turned.value)}
    >
      <div class="beside">
        <Graph
          title="The samples"
          heading={
            <>
              The samples y<span class="invitation">, to draw on</span>
            </>
          }
          description="Eight real samples."
          share={0.5}
          x={{
            label: "Sample j",
            min: -0.6,
            max: COUNT - 0.4,
            ticks: ticks(0, 1, 2, 3, 4, 5, 6, 7),
          }}
          y={{ min: -1.1, max: 1.1, ticks: ticks(-1, 0, 1) }}
          edit={{ mode: "draw", onChange: within(learn.turned, -1, 1) }}
          layers={[
            ZERO_LINE,
            {
              kind: "stems",
              name: "Value",
              y: learn.turned.value,
              colour: "ink",
              radius: 4.5,
              width: 2,
            },
          ]}
        />
        <Plane
          title="The samples, turned and added"
          description="Each sample as a numbered arrow, tip to tail, and their thick sum. The arrow keys choose the bin."
          holds={[...box(0.5), ...chains.flat()]}
          isComplex
          onKeyDown={(event) => turnByKey(event, bin)}
          draw={(pen) => [
            chains.length === 1 && [
              pen.line(
                [
                  [0, up],
                  [across, up],
                ],
                ACROSS,
                { width: 3, dashed: true },
              ),
              pen.line(
                [
                  [across, 0],
                  [across, up],
                ],
                UP,
                { width: 3, dashed: true },
              ),
            ],
            chains.map((tips, i) => drawChain(pen, tips, COLOURS[i], chains.length === 1)),
          ]}
        />
      </div>
    </Lesson>
  );
}

export function Sum() {
  const k = learn.turnedBin.value;
  const tips = turnedSamples(learn.turned.value, k);
  return (
    <Chains
      chains={[tips]}
      text={
        <>
          <p>
            Now both tests, with a cosine and with a sine, can be one. Take each sample as an arrow
            along the flat line. Turn each one clockwise a little more than the last, and add them
            all. For bin <i>k</i>, the turning goes <i>k</i> times round.
          </p>
          <p>
            Turning a sample multiplies it by a cosine across and a sine down. So the sum’s{" "}
            <Key colour={ACROSS}>real part</Key> is the cosine test, and its{" "}
            <Key colour={UP}>imaginary part</Key> is minus the sine test.
          </p>
          <p>
            This is the <Term id="dft">discrete Fourier transform</Term>. The Algorithms view, like
            some books, turns anticlockwise, which drops that minus.
          </p>
        </>
      }
      reading={
        <>
          Each sample turns {(360 * k) / COUNT}° more than the last. Their thick sum, bin {k}, is{" "}
          <Key colour="fourier">{written(tips[COUNT])}</Key>.
        </>
      }
      formula={tex`X_k = \sum\nolimits_j y_j\, e^{-2\pi i j k / N}`}
      gloss={
        <>
          To get the arrow <i>X</i> of bin <i>k</i>, turn sample <i>j</i> of <i>N</i> clockwise by{" "}
          <i>jk</i>/<i>N</i> of a turn, and add.
        </>
      }
      task={{
        ask: "There are just four samples: 5, 3, 2 and 1. For bin 1, each turns a quarter more than the last. What is their sum?",
        blanks: [
          {
            label: "Real part",
            answer: 3,
            slips: {
              11: "That is bin 0, where nothing turns.",
              7: "After two quarter turns, the 2 points left.",
            },
            hint: "The four point right, down, left and up. Only the first and the third reach across.",
          },
          {
            label: "Imaginary part",
            answer: -2,
            slips: { 2: "The turns are clockwise, so the 3 points down, and the 1 up." },
            hint: "The four point right, down, left and up. Only the second and the fourth reach up or down.",
          },
        ],
        moral: "You have done a Fourier transform with nothing but turning and adding.",
      }}
    />
  );
}

export function Conjugate() {
  const k = learn.turnedBin.value;
  const twin = (COUNT - k) % COUNT;
  const chains = [k, twin].map((bin) => turnedSamples(learn.turned.value, bin));
  return (
    <Chains
      chains={chains}
      text={
        <>
          <p>
            Reflect an arrow in the flat line, and you have its{" "}
            <Term id="conjugate">conjugate</Term>: the same real part, and the opposite imaginary
            part. It is marked with a star.
          </p>
          <p>
            Turning 7/8 of the way round clockwise is the same as turning 1/8 anticlockwise. So bin
            7 of 8 is bin 1 with every turn reversed: its twin, the frequency −1. Real samples start
            on the flat line, so the whole chain is reflected.
          </p>
          <p>
            For real data, then, the bins past halfway hold nothing new. This is{" "}
            <Term id="hermitian">Hermitian symmetry</Term>.
          </p>
        </>
      }
      reading={
        <>
          Bin {k} is <Key colour="fourier">{written(chains[0][COUNT])}</Key>
          {twin === k ? (
            ". It is its own twin, so it must be real."
          ) : (
            <>
              , and bin {twin} is its conjugate,{" "}
              <Key colour="cosine2">{written(chains[1][COUNT])}</Key>.
            </>
          )}
        </>
      }
      formula={tex`X_{N-k} = X_k^{*}`}
      gloss={
        <>
          For <i>N</i> real samples, bin <i>N</i>&nbsp;−&nbsp;<i>k</i> is the conjugate of bin{" "}
          <i>k</i>.
        </>
      }
      task={{
        ask: "Of 16 real samples, bin 3 is 5 − 2i. Which other bin do you now know, and what is its imaginary part?",
        blanks: [
          {
            label: "Bin",
            answer: 13,
            slips: {
              "-3": "That is its frequency. Among the bins 0 to 15, which makes the same turns?",
              12: "Bin 0 is its own twin, so bin 1 pairs with bin 15.",
            },
            hint: "3/16 of a turn anticlockwise is how many sixteenths clockwise?",
          },
          {
            label: "Imaginary part",
            answer: 2,
            hint: "A reflection in the flat line keeps the real part, and changes the sign of the other.",
          },
        ],
        moral: "Half of the work is wasted on real data. The Algorithms view wins it back.",
      }}
    />
  );
}
