import { stepCount } from "halfwave/teaching";
import { Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { inAlgorithms } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import {
  Dot,
  Drawing,
  Line,
  type Picture,
  type Point,
  type Size,
  tint,
  Words,
} from "../../Drawing.tsx";
import { knob, turn, turnByKey } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";

const COUNT = 16;
const ROUNDS = 4;

const evensThenOdds = (list: number[]) => [0, 1].map((odd) => list.filter((_, i) => i % 2 === odd));

/** The lists of sample numbers after 0, 1, … 4 splits. */
const LISTS = [[Array.from({ length: COUNT }, (_, j) => j)]];
while (LISTS.length <= ROUNDS) LISTS.push(LISTS[LISTS.length - 1].flatMap(evensThenOdds));

export function Split() {
  const splits = knob(learn.splits, 0, ROUNDS);
  const [lists, size] = [2 ** splits.value, COUNT >> splits.value];
  const steps = stepCount(COUNT, splits.value);

  const draw = ({ width, height }: Size): Picture => {
    const isWide = width > 520;
    const room = isWide ? width - 165 : width - 36;
    const radius = Math.min(12.5, room / COUNT / 2.2);
    const pitch = (height - 60) / ROUNDS;
    const levelOf = (round: number) => 40 + round * pitch;
    const place = (round: number, sample: number): Point => {
      const at = LISTS[round].flat().indexOf(sample);
      const size = COUNT >> round;
      // Each list draws together a little, which leaves a gap between it and the next.
      const middle = at - (at % size) + (size - 1) / 2;
      return [
        ((middle + (at - middle) * (isWide ? 0.9 : 0.94) + 0.5) * room) / COUNT,
        levelOf(round),
      ];
    };
    const shifted = ([x, y]: Point, down: number): Point => [x, y + 1.2 * down];
    const colourOf = (round: number, sample: number) =>
      round === 0 ? "ink" : (sample >> (round - 1)) % 2 ? "cosine2" : "fourier";
    return {
      onDrag: ([, y]) => turn(splits, (y - 40) / pitch),
      marks: (
        <>
          <Words at={[2, 9]} anchor="start">
            The samples, by their numbers
          </Words>
          <Words at={[isWide ? room + 20 : width, 9]} anchor={isWide ? "start" : "end"}>
            Steps
          </Words>
          {LISTS.slice(1).map((_, round) => (
            <g key={round} opacity={round < splits.value ? 0.55 : 0.1}>
              {LISTS[0][0].map((j) => (
                <Line
                  key={j}
                  through={[
                    shifted(place(round, j), radius),
                    shifted(place(round + 1, j), -radius),
                  ]}
                  colour={colourOf(round + 1, j)}
                />
              ))}
            </g>
          ))}
          {LISTS.map((row, round) => {
            const cost = stepCount(COUNT, round);
            const [y, bar] = [levelOf(round), isWide ? (110 * cost) / COUNT ** 2 : 0];
            const isLast = round === splits.value;
            return (
              <g key={round} class={round > splits.value ? "ahead" : undefined}>
                {row.map((list) => {
                  const [from, to] = [list[0], list[list.length - 1]].map((j) => place(round, j));
                  return (
                    <g key={list[0]}>
                      <Line
                        through={[from, to]}
                        colour="grid"
                        width={2 * radius + (isWide ? 7 : 2)}
                      />
                      {list.map((j) => (
                        <g key={j}>
                          <Dot at={place(round, j)} radius={radius} colour={colourOf(round, j)} />
                          <text class="inverse" x={place(round, j)[0]} y={y} font-size={radius + 2}>
                            {j}
                          </text>
                        </g>
                      ))}
                    </g>
                  );
                })}
                <rect
                  x={room + 20}
                  y={y - 9}
                  width={bar}
                  height={18}
                  style={tint(isLast ? "cosine1" : "faint")}
                />
                <Words
                  at={[isWide ? room + 26 + bar : width, y]}
                  anchor={isWide ? "start" : "end"}
                  size={15}
                  colour={isLast ? "cosine1" : "muted"}
                >
                  {cost}
                </Words>
              </g>
            );
          })}
        </>
      ),
    };
  };
  return (
    <Lesson
      text={
        <>
          <p>
            Testing 16 samples against 16 waves takes 16&nbsp;×&nbsp;16 steps, each a multiplication
            and an addition. There is a short cut.
          </p>
          <p>
            Deal the samples into two lists, like cards: the even-numbered ones and the odd-numbered
            ones. Transform each list. Half the samples and half the waves make a quarter of the
            work, so both together cost half. Joining their two answers takes only one step for each
            sample.
          </p>
          <p>
            Now play the same trick on each list, dealing out every other sample, and again, until
            every list is a single sample, which is its own transform. That is the{" "}
            <Term id="fft">fast Fourier transform</Term>, or FFT.
          </p>
        </>
      }
      reading={
        <>
          {lists === 1 ? "One list" : `${lists} lists`} of {size}:{" "}
          {size > 1
            ? `${lists > 1 ? `${lists} × ` : ""}${size} × ${size} to transform`
            : "nothing to transform"}
          {lists > 1 && `, and ${splits.value} × ${COUNT} to join`}. That is{" "}
          <Key colour="cosine1">{steps} steps</Key>.
        </>
      }
      controls={<Slider label="Splits" {...splits} />}
      formula={tex`X_k = E_k + e^{-2\pi i k/N} O_k`}
      gloss={
        <>
          Joining: bin <i>k</i> of the whole is the evens’ arrow <i>E</i> plus the odds’ arrow{" "}
          <i>O</i>, turned because the odds start one sample late.
        </>
      }
      task={{
        ask: "For 64 samples, testing every wave takes 4,096 steps. How many does it take with just one split, joining included?",
        blanks: [
          {
            label: "Steps",
            answer: 2112,
            slips: {
              2048: "That transforms the two lists. Joining them takes one more step for each sample.",
              1088: "That transforms one list of 32, and there are two.",
              1024: "That transforms one list of 32. There are two, and they must be joined.",
              384: "That is with all six splits. Make only the first.",
            },
            hint: "There are two lists of 32, each tested against 32 waves. Then each of the 64 bins is joined.",
          },
        ],
        moral: "One split nearly halves the work, and the answer is exactly the same.",
      }}
      fullView={inAlgorithms(learn.butterflySamples.value)}
    >
      <Drawing
        title="Splitting into evens and odds"
        description="Sixteen samples, dealt into evens and odds again and again. The right arrow key splits once more, and the left joins."
        onKeyDown={(event) => turnByKey(event, splits)}
        draw={draw}
      />
    </Lesson>
  );
}
