/** The row under the samples: what a drag does, typed values, and the range. */

import { computed } from "@preact/signals";
import { bind } from "../../../common/bind.ts";
import { NumberField, Segmented } from "../../../common/controls.tsx";
import { modal } from "../../../common/Dialog.tsx";
import { ValueTable } from "../../../common/plot/ValueTable.tsx";
import { MAX_ANALYSED, MIN_SAMPLES } from "../../../state/dataset.ts";
import { dataset, range, samples, selectRange } from "../../../state/samples.ts";
import { axisLabel, capitalised } from "../../../state/units.ts";
import { crop, drawSamples, sampleLock, tool } from "../model/editing.ts";
import { settings } from "../model/state.ts";
import { Tucked } from "./Tucked.tsx";

const isPartial = computed(() => range.value.count < dataset.value.values.length);

function RangeFields() {
  const total = dataset.value.values.length;
  const { from, count } = range.value;
  return (
    <span class="row tight range-fields">
      <NumberField
        label="First sample"
        integer
        min={0}
        max={total - MIN_SAMPLES}
        value={from}
        onChange={(first) => selectRange(first, count)}
      />
      <NumberField
        label="Length"
        integer
        min={MIN_SAMPLES}
        max={Math.min(total - from, MAX_ANALYSED)}
        value={count}
        onChange={(length) => selectRange(from, length)}
      />
      <button
        type="button"
        disabled={count === total || total > MAX_ANALYSED}
        onClick={() => selectRange(0, total)}
      >
        Select all
      </button>
      <button type="button" disabled={count === total} onClick={crop}>
        Crop
      </button>
    </span>
  );
}

function ValuesDialog() {
  const data = samples.value;
  const { values: y, start, interval: step } = data;
  return (
    <ValueTable
      title="Type values"
      xLabel={axisLabel(data)}
      columns={[{ name: capitalised(data.valueName), x: { start, step }, y }]}
      editable={{ y, edit: { mode: "point", onChange: drawSamples } }}
    />
  );
}

export function SampleTools() {
  return (
    <div class="row sample-tools">
      <Tucked on={tool.value !== "draw" || isPartial.value}>
        <Segmented
          label="Dragging"
          {...bind(settings.tool)}
          value={tool.value}
          disabled={sampleLock.value !== undefined}
          options={[
            ["draw", "Draw"],
            ["point", "Move point"],
            ["range", "Select range"],
          ]}
        />
      </Tucked>
      <Tucked>
        <button
          type="button"
          disabled={sampleLock.value !== undefined}
          title={sampleLock.value}
          onClick={() => (modal.value = <ValuesDialog />)}
        >
          Type values
        </button>
      </Tucked>
      {tool.value === "range" && <RangeFields />}
    </div>
  );
}
