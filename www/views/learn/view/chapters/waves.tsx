import { computed } from "@preact/signals";
import { peakOf } from "../../../../common/arrays.ts";
import { bind } from "../../../../common/bind.ts";
import { counted } from "../../../../common/format.ts";
import { Term } from "../../../../common/glossary/Term.tsx";
import { Listen } from "../../../../common/sound/Listen.tsx";
import type { Colour } from "../../../../common/theme.ts";
import { inExplore } from "../../model/fullView.ts";
import { learn } from "../../model/state.ts";
import { closed, sineWave, sumOfSines } from "../../model/waves.ts";
import { Bars } from "../Bars.tsx";
import { tint } from "../Drawing.tsx";
import { Graph } from "../Graph.tsx";
import { Key, Lesson } from "../Lesson.tsx";
import { curve, fixed, ticks, ZERO_LINE } from "../layers.ts";

const COUNT = 240;
const COLOURS: Colour[] = ["fourier", "sine", "cosine1", "cosine2", "muted"];
const TURN: [number, number] = [0, 360];
/** The first terms of the square wave whose first term is sin x, and whose height is π/4. */
const SQUARE_TERMS = [1, 0, 1 / 3, 0, 1 / 5];
const SQUARE = {
  x: [0, 0, 180, 180, 360, 360],
  y: [0, 1, 1, -1, -1, 0].map((y) => (y * Math.PI) / 4),
};

const sum = computed(() => sumOfSines(COUNT, learn.amplitudes.value));

const waveOf = (i: number, amplitude = 1) => sineWave(COUNT + 1, (i + 1) / COUNT, 0, amplitude);

function stillMissing(amplitudes: Float64Array): string | false {
  const wrong = [0, 1, 2, 3, 4].filter((i) => Math.abs(amplitudes[i] - SQUARE_TERMS[i]) > 0.06);
  const needed = wrong.find((i) => SQUARE_TERMS[i] > 0);
  if (needed !== undefined)
    return `The square does need wave ${needed + 1}. Bring its bar back to about ${fixed(SQUARE_TERMS[needed], 2)}, or press Reset.`;
  return (
    wrong.length > 0 &&
    `${wrong.length > 1 ? "Two" : "One"} to go. The square’s first block looks the same on both sides of 90°. Which ${wrong.length > 1 ? "waves do" : "wave does"} not?`
  );
}

function Equation() {
  const terms = [...learn.amplitudes.value.entries()].filter(([, amplitude]) => amplitude !== 0);
  return (
    <p class="equation">
      <span>
        <i>y</i> = {terms.length === 0 && 0}
      </span>
      {terms.map(([i, amplitude], place) => (
        <span key={i} style={tint(COLOURS[i])}>
          {amplitude < 0 ? "− " : place > 0 && "+ "}
          {fixed(Math.abs(amplitude))} sin {i > 0 && i + 1}
          <i>x</i>{" "}
        </span>
      ))}
    </p>
  );
}

export function Waves() {
  const amplitudes = learn.amplitudes.value;

  const reach = Math.max(1.75, 1.05 * peakOf(sum.value));
  const x = { label: "Angle x, in degrees", min: 0, max: 360, ticks: ticks(0, 90, 180, 270, 360) };
  const parts = COLOURS.map((_, i) => waveOf(i, amplitudes[i]));
  const readout = (j: number) => [
    `The heights at ${(360 * j) / COUNT}°`,
    `${parts
      .map((part) => fixed(part[j]))
      .join(" + ")
      .replaceAll("+ −", "− ")} ≈ ${fixed(sum.value[j % COUNT])}`,
  ];
  return (
    <Lesson
      text={
        <>
          <p>
            Here are five sine waves. Wave 1 goes up and down once across the picture, which is one
            cycle. Wave 2 makes two cycles, and so on. That count is a wave’s{" "}
            <Term id="frequency">frequency</Term>. Each bar sets how tall its wave is, its{" "}
            <Term id="amplitude">amplitude</Term>. Below zero, the wave turns upside down.
          </p>
          <p>
            Now add their heights, point by point. The sum is a new shape, with a sound of its own.
          </p>
          <p>
            Here is the surprise: with enough waves you can build almost any shape, such as a voice,
            a heartbeat or a year of tides. The bars are its recipe. These chapters are about
            finding that recipe, and what it is good for.
          </p>
        </>
      }
      invitation="Drag a bar up or down."
      reading={
        <>
          The sum of {counted(amplitudes.filter(Boolean).length, "wave")} is{" "}
          <strong>{fixed(peakOf(sum.value))}</strong> at its highest.
        </>
      }
      controls={
        <Listen
          label="Hear the sum"
          values={sum.value}
          sound={(values) => ({ values, offset: 0, scale: Math.max(1.5, peakOf(values)) })}
        />
      }
      formula={<Equation />}
      gloss={
        <>
          <i>y</i> is the height of the sum at&nbsp;angle&nbsp;<i>x</i>.
        </>
      }
      task={{
        ask: "Two of the five waves keep the sum from following the dashed square. Find them, and bring their bars to zero.",
        missing: stillMissing(amplitudes),
        moral: "A square is made of waves 1, 3, 5, 7 and so on.",
      }}
      fullView={inExplore(
        { name: "Five waves", values: sumOfSines(64, amplitudes) },
        { terms: 11 },
      )}
    >
      <div class="beside">
        <Bars
          title="The recipe"
          bars={COLOURS.map((colour, i) => ({
            name: `Amplitude of wave ${i + 1}`,
            caption: `Wave ${i + 1}`,
            colour,
            shape: waveOf(i),
          }))}
          values={amplitudes}
          step={0.05}
          onChange={bind(learn.amplitudes).onChange}
        />
        <div class="above" style="flex-grow: 1.15">
          <Graph
            title="The waves"
            description="Five sine waves, each as tall as its bar."
            share={0.62}
            readout={readout}
            marksPoint={false}
            bare
            x={x}
            y={{ min: -1.1, max: 1.1, ticks: ticks(-1, 0, 1) }}
            layers={[
              ZERO_LINE,
              ...COLOURS.map((colour, i) =>
                curve(parts[i], TURN, colour, {
                  name: `Wave ${i + 1}`,
                  opacity: amplitudes[i] === 0 ? 0 : 1,
                }),
              ),
            ]}
          />
          <Graph
            title="Their sum"
            heading={
              <>
                Their <Key colour="ink">sum</Key>, and a dashed square to aim for
              </>
            }
            description="The five waves added up, over a dashed square wave."
            readout={readout}
            x={x}
            y={{ min: -reach, max: reach, integer: true }}
            layers={[
              ZERO_LINE,
              { kind: "line", ...SQUARE, colour: "muted", width: 1.2, dash: [4, 4] },
              curve(closed(sum.value), TURN, "ink", { name: "Sum", width: 3 }),
            ]}
          />
        </div>
      </div>
    </Lesson>
  );
}
