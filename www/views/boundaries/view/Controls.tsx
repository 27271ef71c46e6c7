import { bind } from "../../../common/bind.ts";
import { Checkbox, Segmented, Slider } from "../../../common/controls.tsx";
import { Formula, tex } from "../../../common/Formula.tsx";
import { formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Icon } from "../../../common/Icon.tsx";
import type { Body, Equation } from "../model/body.ts";
import { LAST_TICK, pause, play, playing, tickAt, timeAt } from "../model/clock.ts";

const EQUATIONS = [
  ["heat", "Heat spreading"],
  ["poisson", "Steady source"],
] as const;

const FORMULAS = {
  heat: tex`\partial u / \partial t = \nabla^2 u`,
  poisson: tex`-\nabla^2 u = q`,
};

/** The equation in force, in a sentence. */
export function Lead({ body }: { body: Body }) {
  const equation = body.equation.value;
  return (
    <>
      {equation === "heat" ? (
        <Term id="heat-equation">The heat equation</Term>
      ) : (
        <Term id="poisson">Poisson’s equation</Term>
      )}
      , <Formula math={FORMULAS[equation]} />
    </>
  );
}

/** The equation and the time, for a figure that is shown without its panel. */
export function Caption({ body }: { body: Body }) {
  return (
    <>
      <Lead body={body} />
      {body.equation.value === "heat" && `, at time ${formatNumber(body.time.value, 2)}`}.
    </>
  );
}

function Player({ body }: { body: Body }) {
  const running = playing.value === body;
  return (
    <span class="player">
      <button type="button" class="primary" onClick={() => (running ? pause() : play(body))}>
        <Icon name={running ? "pause" : "play"} /> {running ? "Pause" : "Play"}
      </button>
      <Slider
        label="Time"
        min={0}
        max={LAST_TICK}
        value={Math.round(tickAt(body.time.value))}
        text={formatNumber(body.time.value, 2)}
        onChange={(tick) => {
          pause();
          body.time.value = timeAt(tick);
        }}
      />
    </span>
  );
}

export function Controls({ body }: { body: Body }) {
  return (
    <>
      {body.equation.value === "heat" ? (
        <Player body={body} />
      ) : (
        <Checkbox label="Remove the mean where heat cannot leave" {...bind(body.removeMean)} />
      )}
      <Segmented<Equation>
        label="Equation"
        hideLabel
        value={body.equation.value}
        options={EQUATIONS}
        onChange={(equation) => {
          pause();
          body.equation.value = equation;
        }}
      />
    </>
  );
}
