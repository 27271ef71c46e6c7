import { Slider } from "../../../common/controls.tsx";
import { modal } from "../../../common/Dialog.tsx";
import { Plot } from "../../../common/plot/Plot.tsx";
import { IN_SCIPY } from "../model/conventions.ts";
import { method } from "../model/place.ts";
import {
  algorithms,
  BLOCK,
  editSignal,
  LEAST_COUNT,
  MOST_COUNT,
  repeatsLast,
  restoreExample,
  type SignalName,
  signals,
  takeExploreSamples,
} from "../model/state.ts";
import { TypeSamples } from "./TypeSamples.tsx";

/** What the method makes of the samples that it is given. */
function remark(): string {
  const { id, basis } = method.value;
  if (basis === "sine") return "The first stays 0.";
  if (basis === "cosine1")
    return repeatsLast.value ? "The last is a repeat, to make N + 1." : "There are N + 1.";
  return id === "cosine2-butterflies" && algorithms.count.value > BLOCK
    ? `Only the first ${BLOCK} are used.`
    : "";
}

function Signal({ name, title }: { name: SignalName; title: string }) {
  const y = signals[name].value;
  return (
    <Plot
      title={title}
      note={
        <>
          <span class="invitation">Drag them.</span> {remark()}
        </>
      }
      description={`The ${y.length} values that the method starts from.`}
      x={{ label: "Index", min: -0.5, max: y.length - 0.5, integer: true }}
      y={{ label: "Value" }}
      layers={[{ kind: "stems", name: title, y, colour: "ink" }]}
      edit={{ mode: "draw", onChange: (values) => editSignal(name, values) }}
    />
  );
}

/** The samples that the steps work on, to be edited. */
export function Signals() {
  const { id, basis } = method.value;
  const titled: [SignalName, string][] =
    id === "pair"
      ? [
          ["a", "Samples a"],
          ["b", "Samples b"],
        ]
      : [["a", "Samples f"]];
  return (
    <div class="signals">
      {titled.map(([name, title]) => (
        <Signal key={name} name={name} title={title} />
      ))}
      <div class="row">
        <Slider
          label="N"
          min={LEAST_COUNT}
          max={MOST_COUNT}
          step={2}
          value={algorithms.count.value}
          onChange={(count) => (algorithms.count.value = count)}
        />
        <button type="button" onClick={() => (modal.value = <TypeSamples titled={titled} />)}>
          Type
        </button>
        <button type="button" onClick={takeExploreSamples}>
          Use Explore’s samples
        </button>
        <button type="button" onClick={restoreExample}>
          Reset
        </button>
      </div>
      <p class="note">
        {basis === "fourier" ? "Sign" : "Grid"} and scale of <cite>Numerical Recipes</cite>. SciPy:{" "}
        <code>{IN_SCIPY[basis]}</code>
      </p>
    </div>
  );
}
