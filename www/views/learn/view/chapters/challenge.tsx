import { seriesFunction, seriesWavenumber } from "halfwave/teaching";
import { peakOf } from "../../../../common/arrays.ts";
import { bind } from "../../../../common/bind.ts";
import { NumberField, Segmented } from "../../../../common/controls.tsx";
import { tex } from "../../../../common/Formula.tsx";
import { counted } from "../../../../common/format.ts";
import { Term } from "../../../../common/glossary/Term.tsx";
import { copyLink } from "../../../../common/Handover.tsx";
import { showBriefly } from "../../../../common/messages.ts";
import { encodeLink } from "../../../../state/link.ts";
import {
  attempt,
  COUNT,
  chosenBasis,
  level,
  puzzle,
  setBars,
  startGame,
} from "../../model/challenge.ts";
import { inExplore } from "../../model/fullView.ts";
import { type Continuation, LEVELS, learn, MOST_SEED } from "../../model/state.ts";
import { type Bar, Bars } from "../Bars.tsx";
import { Graph } from "../Graph.tsx";
import { Key, Lesson } from "../Lesson.tsx";
import { curve, cyclesIn, fixed, gap, ZERO_LINE } from "../layers.ts";

const SPAN: [number, number] = [0, COUNT - 1];

const ADVICE = [
  "This one is a single sine wave. Count its cycles to find its bar, then match its height.",
  "Now there are two waves, and either may be upside down. Look for the slow swing first, and then for the ripple on top of it.",
  "Now cosines join the sines. Try each bar in turn, and leave it wherever the miss is least. Setting one bar never spoils another, so one pass is enough.",
  "Any basis can build this curve, given enough terms, but only one can do it with two. Look at the ends. Are both at zero? Then think of sines. Are both level? Then think of cosines.",
  "Three terms, and again just one basis will do. If the curve is neither zero nor level at its ends, but would join up with a copy of itself, think of Fourier.",
];

function barFor(basis: Continuation, term: number): Bar {
  const k = seriesWavenumber(basis, term);
  const isSine = basis === "sine" || (basis === "fourier" && term % 2 === 0);
  const cycles = basis === "fourier" ? k : cyclesIn(k);
  const caption = k === 0 ? "flat" : `${isSine ? "sin" : "cos"} ${cycles}`;
  const shape = seriesFunction(basis, COUNT, term);
  return { name: `Coefficient of ${caption}`, caption, colour: basis, shape };
}

/** The link holds the game's number alone, so it gives nothing away. */
async function shareGame(): Promise<void> {
  const game = { learn: { seed: learn.seed.value } };
  const link = encodeLink({ view: "learn", chapter: "challenge" }, game);
  if (await copyLink("Link to this game", link))
    showBriefly("Link copied. It opens this game at level 1, with no answers.");
}

export function Level() {
  const { terms, needed, choosesBasis, curve: hidden } = puzzle.value;
  const { basis, bars, sum, miss, used, isSolved } = attempt.value;
  const reach = 1.1 * Math.max(1, peakOf(hidden), peakOf(sum));
  return (
    <Lesson
      text={
        <>
          <p>
            Now you are the transform. The dashed curve has a hidden recipe. Set the{" "}
            <Term id="coefficient">coefficients</Term> until your sum lies on top of it. Under each
            bar is its wave, and its number of cycles.
          </p>
          <p>{ADVICE[level.value - 1]}</p>
          <p>
            Each game number gives five new curves, the same for everyone.{" "}
            <button type="button" class="link" onClick={shareGame}>
              Copy a link to game {learn.seed.value}
            </button>
          </p>
        </>
      }
      invitation={used === 0 && "Drag a bar up or down."}
      reading={
        <>
          {used === 0 ? "So far" : `With ${counted(used, "bar")} in use`}, you miss by{" "}
          <strong>{fixed(miss)}</strong>. {isSolved && <Key colour="cosine1">A perfect match!</Key>}
        </>
      }
      controls={
        <>
          {choosesBasis && (
            <Segmented
              label="Basis"
              options={[
                ["fourier", "Fourier"],
                ["sine", "Sines"],
                ["cosine2", "Cosines"],
              ]}
              {...bind(chosenBasis())}
            />
          )}
          <NumberField
            label="Game number"
            integer
            min={1}
            max={MOST_SEED}
            value={learn.seed.value}
            onChange={startGame}
          />
        </>
      }
      formula={tex`\text{miss} = \sqrt{\text{average of gap}^2}`}
      gloss={
        <>
          The typical gap between the curves. Explore calls it the{" "}
          <Term id="rms-error">RMS error</Term>.
        </>
      }
      task={{
        ask: `${choosesBasis ? "Choose the basis that needs the fewest terms, and match" : "Match"} the curve with ${counted(needed, "bar")}.`,
        missing:
          !isSolved &&
          (used > needed
            ? `You are using ${used} bars. Set those that do not lower the miss back to zero.`
            : used < needed
              ? `${counted(needed - used, "bar")} still to find. A right one lowers the miss as it leaves zero.`
              : `The curves still differ. Move each bar a step either way${choosesBasis ? ", and if none helps, try another basis" : ""}.`),
        moral:
          level.value < LEVELS.length
            ? `That is level ${level.value} solved.`
            : "That was the last level. Another game number gives five more.",
      }}
      fullView={inExplore(
        { name: `Game ${learn.seed.value}, level ${level.value}`, values: hidden },
        { terms: needed, keep: "largest" },
      )}
    >
      <div class="beside">
        <Graph
          title="The hidden curve and your sum"
          heading={
            <>
              The dashed <Key colour="ink">target</Key>, and <Key colour={basis}>your sum</Key>
            </>
          }
          description="The curve to match, and the sum of the waves that the bars set."
          share={0.72}
          bare
          x={{ label: "Sample", min: SPAN[0], max: SPAN[1] }}
          y={{ min: -reach, max: reach, room: 28 }}
          layers={[
            ZERO_LINE,
            gap(hidden, sum, SPAN, basis),
            curve(sum, SPAN, basis, { name: "Your sum", width: 3.5 }),
            curve(hidden, SPAN, "ink", { name: "Target", width: 1.8, dash: [5, 5] }),
          ]}
        />
        <Bars
          title="Your coefficients"
          bars={terms.map((term) => barFor(basis, term))}
          values={bars}
          step={0.1}
          onChange={setBars}
        />
      </div>
    </Lesson>
  );
}
