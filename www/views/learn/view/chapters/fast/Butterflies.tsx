import { butterflyStages, magnitude } from "halfwave/teaching";
import { useState } from "preact/hooks";
import { peakOf } from "../../../../../common/arrays.ts";
import { bind } from "../../../../../common/bind.ts";
import { Segmented, Slider } from "../../../../../common/controls.tsx";
import { tex } from "../../../../../common/Formula.tsx";
import { Term } from "../../../../../common/glossary/Term.tsx";
import { inAlgorithms } from "../../../model/fullView.ts";
import { learn } from "../../../model/state.ts";
import {
  Arrow,
  Dot,
  Drawing,
  Line,
  type Picture,
  type Point,
  type Size,
  tint,
  Words,
} from "../../Drawing.tsx";
import { entryKnob, knob, turn, turnByKey } from "../../hand.ts";
import { Key, Lesson } from "../../Lesson.tsx";
import { fixed } from "../../layers.ts";

export function Butterflies() {
  const n = learn.butterflyPoints.value;
  const samples = learn.butterflySamples.value.slice(0, n);
  const followed = { ...knob(learn.followed, 0, n - 1), value: learn.followed.value % n };
  const k = followed.value;
  const [keyed, setKeyed] = useState<number | undefined>(undefined);

  const stages = butterflyStages(samples);
  const last = stages.length - 1;
  const lengths = stages.map((stage) => magnitude(stage));
  /** The number of the sample in each row. */
  const order = butterflyStages(samples.map((_, j) => j))[0].filter((_, i) => i % 2 === 0);
  /** The rows of the last butterfly that the followed bin comes from. */
  const [upper, lower] = [k % (n / 2), (k % (n / 2)) + n / 2];
  const sampleIn = (row: number) => entryKnob(learn.butterflySamples, order[row], -1, 1, 0.25);

  const draw = ({ width, height }: Size): Picture => {
    const isWide = width > 520;
    const pitch = (height - 24) / n;
    const radius = Math.min(pitch * 0.46, isWide ? 19 : 14);
    const [zero, reach] = isWide ? [76, 44] : [52, 26];
    const [first, end] = [zero + reach + (isWide ? 52 : 10), width - radius - (isWide ? 74 : 50)];
    const at = (stage: number, row: number): Point => [
      first + ((end - first) * stage) / last,
      24 + (row + 0.5) * pitch,
    ];
    const rowAt = (y: number) => Math.max(0, Math.min(n - 1, Math.floor((y - 24) / pitch)));
    /** Whether a value is one of those that the followed answer is made from. */
    const feeds = (stage: number, row: number) => (row - k) % (1 << stage) === 0;
    const longest = Math.max(1, peakOf(...lengths));
    const rows = Array.from(order.keys());
    const wires = (lit: boolean) =>
      stages
        .slice(1)
        .flatMap((_, before) =>
          rows
            .filter((row) => feeds(before + 1, row) === lit)
            .flatMap((row) =>
              [row, row ^ (1 << before)].map((from) => (
                <Line
                  key={`${before} ${row} ${from}`}
                  through={[at(before, from), at(before + 1, row)]}
                  colour={lit ? (from & (1 << before) ? "cosine2" : "fourier") : "faint"}
                  width={lit ? 1.8 : 1}
                  opacity={lit ? 1 : 0.45}
                />
              )),
            ),
        );
    return {
      onDrag([x, y], began) {
        if (began[0] < first) turn(sampleIn(rowAt(began[1])), (x - zero) / reach);
        else turn(followed, rowAt(y));
      },
      marks: (
        <>
          <Words at={[0, 9]} anchor="start">
            {isWide ? "Samples: drag them" : "Samples"}
          </Words>
          {stages.slice(1, -1).map((_, i) => (
            <Words key={i} at={[at(i + 1, 0)[0], 9]}>
              {isWide ? `Lists of ${2 << i}` : `${2 << i}s`}
            </Words>
          ))}
          <Words at={[width, 9]} anchor="end">
            Spectrum
          </Words>
          <polygon
            points={[
              at(last - 1, upper),
              at(last, lower),
              at(last, upper),
              at(last - 1, lower),
            ].join(" ")}
            style={tint("highlight")}
            opacity={0.14}
          />
          {wires(false)}
          {wires(true)}
          {rows.map((row) => {
            const [y, value] = [at(0, row)[1], samples[order[row]]];
            return (
              <g key={row}>
                <Words at={[14, y]} anchor="end" size={12} colour={row === keyed ? "ink" : "muted"}>
                  {order[row]}
                </Words>
                <Line
                  through={[
                    [zero - reach, y],
                    [zero + reach, y],
                  ]}
                  colour={row === keyed ? "faint" : "grid"}
                  width={4}
                />
                <Line
                  through={[
                    [zero, y],
                    [zero + reach * value, y],
                  ]}
                  colour="ink"
                  width={4}
                />
                <Dot kind="grip" at={[zero + reach * value, y]} radius={n > 8 ? 4 : 5.5} />
                {isWide && (
                  <Words at={[first - 8, y]} anchor="end" colour="ink" size={12}>
                    {fixed(value)}
                  </Words>
                )}
                <Dot at={at(0, row)} radius={2.5} colour="muted" />
                <Words at={[width, y]} anchor="end" size={12} colour={row === k ? "ink" : "muted"}>
                  {isWide && "bin "}
                  {row}
                </Words>
              </g>
            );
          })}
          {stages.slice(1).map((values, before) =>
            rows.map((row) => {
              const [stage, length] = [before + 1, lengths[before + 1][row]];
              const [x, y] = at(stage, row);
              const colour = feeds(stage, row) ? "ink" : "muted";
              // The square root keeps a short arrow long enough to show its direction.
              const scale = length < 1e-9 ? 0 : (0.92 * radius) / Math.sqrt(length * longest);
              const [dx, dy] = [scale * values[2 * row], -scale * values[2 * row + 1]];
              return (
                <g key={`${stage} ${row}`} data-stage={stage}>
                  <Dot at={[x, y]} radius={radius} colour="surface" />
                  <Dot
                    kind="ring"
                    at={[x, y]}
                    radius={radius}
                    colour={feeds(stage, row) ? "ink" : "faint"}
                    opacity={feeds(stage, row) ? 1 : 0.6}
                  />

                  <Arrow
                    through={[
                      [x - dx, y - dy],
                      [x + dx, y + dy],
                    ]}
                    colour={colour}
                    width={n > 8 ? 1.2 : 1.7}
                  />
                  {(isWide || n === 8 || stage === last) && (
                    <Words
                      at={[x + radius + 3, stage === last ? y : y - 7]}
                      anchor="start"
                      size={isWide ? 12 : 11}
                      colour={colour}
                    >
                      {fixed(length, isWide || stage === last ? 2 : 1)}
                    </Words>
                  )}
                </g>
              );
            }),
          )}
        </>
      ),
    };
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const row = (keyed ?? 0) % n;
    const isVertical = /Arrow(Up|Down)/.test(event.key);
    if (!isVertical && !/Arrow/.test(event.key)) return;
    event.preventDefault();
    setKeyed(isVertical ? (row + n + (event.key === "ArrowUp" ? -1 : 1)) % n : row);
    if (!isVertical) turnByKey(event, sampleIn(row));
  };
  return (
    <Lesson
      text={
        <>
          <p>
            Here is the joining, from left to right. The samples start in the order that the
            splitting left them. Each counts as an arrow that points right, or left if it is
            negative. Each dial shows an arrow and its length.
          </p>
          <p>
            Every crossing takes two arrows and turns the lower one. Their sum goes to the upper
            dial. The lower dial needs half a turn more, which changes the sign, so it gets their
            difference. From its shape, shaded here, this is called a{" "}
            <Term id="butterfly">butterfly</Term>.
          </p>
          <p>
            Follow one bin of the spectrum back, and it draws on every sample. But each dial on the
            way also serves other bins. That sharing is the whole saving.
          </p>
        </>
      }
      reading={
        <>
          Bin {k}, of length <strong>{fixed(lengths[last][k])}</strong>, is the{" "}
          <Key colour="fourier">evens’ arrow</Key> {k === upper ? "plus" : "minus"} the{" "}
          <Key colour="cosine2">odds’ arrow</Key> turned by {(360 * upper) / n}°. Bin{" "}
          {k === upper ? lower : upper} is their {k === upper ? "difference" : "sum"}.
          {keyed !== undefined && (
            <span class="visually-hidden">
              {" "}
              Sample {order[keyed % n]} is {fixed(samples[order[keyed % n]])}.
            </span>
          )}
        </>
      }
      controls={
        <>
          <Segmented
            label="Samples"
            options={[
              [8, "8"],
              [16, "16"],
            ]}
            {...bind(learn.butterflyPoints)}
          />
          <Slider label="Follow bin" {...followed} />
        </>
      }
      formula={tex`E + wO \quad\text{and}\quad E - wO`}
      gloss={
        <>
          One butterfly, of the upper arrow <i>E</i> and the lower <i>O</i>. The{" "}
          <Term id="twiddle">twiddle factor</Term> <i>w</i> has length 1, so it only turns,
          clockwise.
        </>
      }
      task={{
        ask: "Into a butterfly go 3 + i above and 2 below. It turns the lower one 90° clockwise. What reaches its lower dial?",
        blanks: [
          {
            label: "Real part",
            answer: 3,
            slips: {
              1: "Turn the 2 first. It then points down, and no longer reaches across.",
              5: "Turn the 2 first. It then points down, and no longer reaches across.",
            },
            hint: "A quarter turn clockwise makes the 2 into −2i. Take that from the upper arrow.",
          },
          {
            label: "Imaginary part",
            answer: 3,
            slips: {
              "-1": "That is the sum, which goes to the upper dial. The lower gets the difference.",
            },
            hint: "The turned arrow is −2i, and taking it away adds 2i.",
          },
        ],
        moral: "The upper dial gets 3 − i: one turn serves two answers.",
      }}
      fullView={inAlgorithms(samples)}
    >
      <Drawing
        title="The butterfly diagram"
        description={`${n} samples, joined in ${last} rounds of butterflies. The up and down arrow keys choose a sample, and left and right change it.`}
        onKeyDown={onKeyDown}
        draw={draw}
      />
    </Lesson>
  );
}
