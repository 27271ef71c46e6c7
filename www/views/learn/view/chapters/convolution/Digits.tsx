import type { Signal } from "@preact/signals";
import { tex } from "../../../../../common/Formula.tsx";
import { counted } from "../../../../../common/format.ts";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { showBriefly } from "../../../../../common/messages.ts";
import { multiplied } from "../../../model/convolution.ts";
import { inExplore } from "../../../model/fullView.ts";
import { learn, MOST_DIGITS } from "../../../model/state.ts";
import { Drawing, Line, type Picture, type Size, tint, Words } from "../../Drawing.tsx";
import { indexKnob, turn, turnByKey } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";

function Factor({ label, digits }: { label: string; digits: Signal<string> }) {
  const take = (input: HTMLInputElement) => {
    // Spaces and commas only group the digits.
    const typed = input.value.replace(/[\s,]/g, "");
    if (/^\d*$/.test(typed) && typed.length <= MOST_DIGITS) digits.value = typed;
    else
      showBriefly(
        `${label} must be a whole number of at most ${MOST_DIGITS} digits, with no sign.`,
      );
    if (input.value !== digits.value) input.value = digits.value;
  };
  return (
    <label class="field">
      {label}
      <input
        class="digits"
        type="text"
        inputMode="numeric"
        autocomplete="off"
        value={digits.value}
        onInput={({ currentTarget }) => take(currentTarget)}
      />
    </label>
  );
}

export function Digits() {
  const { a, b, sums, exact, rounded } = multiplied.value;
  const column = indexKnob(learn.column, sums.length);
  const at = column.value;
  const pairs = b.flatMap((digit, j) => (a[at - j] === undefined ? [] : `${a[at - j]}×${digit}`));
  const firstWrong = [...rounded].findIndex((digit, i) => digit !== exact[i]);
  const right = firstWrong < 0 ? rounded.length : firstWrong;

  const draw = ({ width, height }: Size): Picture => {
    const margin = width > 520 ? 86 : 0;
    const pitch = Math.min(48, (width - margin) / (sums.length + 1));
    const xOf = (index: number) =>
      width -
      (sums.length - index - 0.5) * pitch -
      (width - margin - (sums.length + 1) * pitch) / 2;
    const rise = Math.min(32, (height - 116) / b.length);
    const top = 54 + (height - 116 - rise * b.length) / 2;
    const foot = top + rise * b.length + 6;
    const size = Math.min(15, pitch * 0.6, rise * 0.85);
    const row = (
      digits: ArrayLike<number | string>,
      y: number,
      colour: "ink" | "fourier",
      share = 1.3,
    ) =>
      Array.from(digits, (digit, i) => (
        <Words
          key={i}
          at={[xOf(sums.length - digits.length + i), y]}
          size={Math.min(17, pitch * share)}
          colour={colour}
        >
          {digit}
        </Words>
      ));
    const rule = (y: number) => (
      <Line
        through={[
          [xOf(-1.5), y],
          [xOf(sums.length - 0.5), y],
        ]}
        colour="muted"
      />
    );
    const notes = [
      ["Multiply", top - 32],
      ["Each pair", (top + foot) / 2],
      ["Add columns", foot + 16],
      ["Carry", foot + 42],
    ] as const;
    return {
      onDrag: ([x]) => turn(column, (x - xOf(0)) / pitch),
      marks: (
        <>
          <rect
            x={xOf(at - 0.5)}
            y={top - 2}
            width={pitch}
            height={foot - top + 32}
            rx={4}
            style={tint("fourier")}
            opacity={0.16}
          />
          {row(a, top - 43, "ink")}
          {row(["×", ...b], top - 21, "ink")}
          {rule(top - 6)}
          {size <= 8 && (
            <Words at={[xOf(-1.5), top + 8]} anchor="start" size={12}>
              Products, as dots
            </Words>
          )}
          {b.map((digit, j) =>
            a.map((other, i) => {
              // The units of the second number come first, as on paper.
              const [x, y] = [xOf(i + j), top + (b.length - j - 0.5) * rise];
              const colour = i + j === at ? "fourier" : "muted";
              return size > 8 ? (
                <Words key={`${i} ${j}`} at={[x, y]} size={size} colour={colour}>
                  {digit * other}
                </Words>
              ) : (
                <circle
                  key={`${i} ${j}`}
                  cx={x}
                  cy={y}
                  r={(Math.min(pitch, rise) * (3 + Math.sqrt(digit * other))) / 26}
                  style={tint(colour)}
                />
              );
            }),
          )}
          {rule(foot)}
          {pitch > 17
            ? row(sums, foot + 16, "fourier", 0.5)
            : sums.map((sum, i) => (
                <rect
                  key={i}
                  x={xOf(i - 0.4)}
                  y={foot + 3}
                  width={0.8 * pitch}
                  height={(26 * sum) / Math.max(1, ...sums)}
                  style={tint("fourier")}
                />
              ))}
          {pitch > 6 && row(exact, foot + 42, "ink")}
          {margin > 0 &&
            notes.map(([text, y]) => (
              <Words key={text} at={[xOf(-1.5) - 8, y]} anchor="end">
                {text}
              </Words>
            ))}
        </>
      ),
    };
  };
  return (
    <Lesson
      text={
        <>
          <p>
            You have been convolving since primary school. In long multiplication every digit meets
            every digit, and you add up each column. Those sums are the convolution of the two rows
            of digits. Carry the tens, and you have the product.
          </p>
          <p>
            An ordinary FFT would round a little. The{" "}
            <Term id="ntt">number-theoretic transform</Term>, used here, has the same butterflies
            but works in whole numbers that wrap round like the hours on a clock. Nothing is
            rounded, so every digit is right.
          </p>
        </>
      }
      reading={
        <>
          The marked column is {pairs.slice(0, 6).join(" + ")}
          {pairs.length > 6 && " + …"} = <Key colour="fourier">{sums[at]}</Key>.
        </>
      }
      controls={
        <>
          <Factor label="First number" digits={learn.firstFactor} />
          <Factor label="Second number" digits={learn.secondFactor} />
        </>
      }
      formula={tex`c_n = \sum\nolimits_j a_j\, b_{n-j}`}
      gloss={
        <>
          The sum <i>c</i> of column <i>n</i>, from the digits <i>a</i> and <i>b</i>. It is
          slide-and-sum again.
        </>
      }
      task={{
        ask: "Type more digits, until the computer’s ordinary arithmetic gets the product wrong.",
        missing:
          rounded === exact &&
          `It still gets all ${counted(exact.length, "digit")} right. Make the product longer, with digits other than 0.`,
        moral: "It keeps only about 16 digits. The transform keeps them all.",
      }}
      fullView={inExplore({
        name: "Column sums",
        values: Float64Array.from(sums.length > 1 ? sums : [0, ...sums]),
      })}
    >
      <Drawing
        title="Long multiplication"
        description="The product of each pair of digits, in columns that are added up. The arrow keys choose a column."
        onKeyDown={(event) => turnByKey(event, column)}
        draw={draw}
      />
      <dl class="product">
        <dt>By the transform</dt>
        <dd>{exact}</dd>
        <dt>Ordinary arithmetic</dt>
        <dd>
          {rounded.slice(0, right)}
          <s style={tint("danger")}>{rounded.slice(right)}</s>
        </dd>
      </dl>
    </Lesson>
  );
}
