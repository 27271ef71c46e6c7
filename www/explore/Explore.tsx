import { Panel } from "../common/Panel.tsx";
import { Plot } from "../common/plot/Plot.tsx";
import { DataButtons } from "../data/ui/DataButtons.tsx";
import { editSamples, samples } from "../state/samples.ts";

export function Explore() {
  const { name, values, start, interval, axisName, valueName } = samples.value;
  return (
    <Panel id="samples" title="Samples" controls={<DataButtons />}>
      <Plot
        title={name}
        description={`${values.length} samples.`}
        x={{ label: axisName }}
        y={{ label: valueName }}
        layers={[
          { kind: "dots", name: valueName, y: values, x: { start, step: interval }, colour: "ink" },
        ]}
        edit={{ mode: "draw", onChange: (edited, { begins }) => editSamples(edited, begins) }}
      />
    </Panel>
  );
}
