import { Slider } from "../../../common/controls.tsx";
import { Plot } from "../../../common/plot/Plot.tsx";
import {
  algorithms,
  editSignal,
  LEAST_COUNT,
  MOST_COUNT,
  restoreExample,
  type SignalName,
  signals,
  takeExploreSamples,
} from "../model/state.ts";

function Signal({ name, title }: { name: SignalName; title: string }) {
  const y = signals[name].value;
  const pinned = algorithms.method.value.startsWith("sine");
  return (
    <Plot
      title={title}
      heading={
        <>
          {title} <span class="note">Drag to change them.{pinned && " The first stays 0."}</span>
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
  const paired = algorithms.method.value === "pair";
  return (
    <div class="signals">
      <Signal name="a" title={paired ? "Samples a" : "Samples f"} />
      {paired && <Signal name="b" title="Samples b" />}
      <div class="row">
        <Slider
          label="N"
          min={LEAST_COUNT}
          max={MOST_COUNT}
          step={2}
          value={algorithms.count.value}
          onChange={(count) => (algorithms.count.value = count)}
        />
        <button type="button" onClick={takeExploreSamples}>
          Use Explore’s samples
        </button>
        <button type="button" onClick={restoreExample}>
          Reset
        </button>
      </div>
    </div>
  );
}
