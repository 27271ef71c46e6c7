import { useState } from "preact/hooks";
import { Actions } from "../../../common/controls.tsx";
import { Dialog } from "../../../common/Dialog.tsx";
import type { MessageAction } from "../../../common/messages.ts";
import { Plot } from "../../../common/plot/Plot.tsx";
import { dataset, samples } from "../../../state/samples.ts";
import { sampleAxis } from "../../../state/units.ts";
import { describeImport } from "../../account.ts";
import { actionsFor, closePreview, source, sourceNote } from "../../importing.ts";
import { ImportProgress } from "../ImportProgress.tsx";
import { AxisFields } from "./AxisFields.tsx";
import { FileSettings, PartSettings } from "./FileSettings.tsx";
import { PreviewTable } from "./PreviewTable.tsx";
import "./preview.css";

function SmallPlot() {
  const { values, start, interval, valueName } = samples.value;
  return (
    <Plot
      title="Preview"
      heading={valueName}
      description="The samples as they were read."
      class="preview-plot"
      x={sampleAxis(samples.value)}
      y={{ label: "Value" }}
      layers={[
        {
          kind: "line",
          name: valueName,
          y: values,
          x: { start, step: interval },
          colour: "accent",
        },
      ]}
    />
  );
}

interface QuestionProps {
  text: string;
  actions: MessageAction[];
  isRefusal: boolean;
}

/** What stopped the reading or is doubtful about it, with the ways forward. */
function Question({ text, actions, isRefusal }: QuestionProps) {
  const look = text ? `import-question ${isRefusal ? "refusal" : ""}` : "";
  // The alert stays when empty: screen readers announce changes only to a region they know.
  return (
    <div class={text || actions.length > 0 ? `row ${look}` : "visually-hidden"}>
      <p role="alert" class={text ? undefined : "visually-hidden"}>
        {text}
      </p>
      <span class="row">
        <Actions actions={actions} />
      </span>
    </div>
  );
}

/** Shows how a file was read, and lets the user read it otherwise. */
export function PreviewDialog() {
  const [refusal, setRefusal] = useState("");
  const data = dataset.value;
  const current = source.value;
  const { reading, problem } = current ?? {};
  const doubts = reading?.doubts.length
    ? `Please check this guess. ${reading.doubts.join(" ")}`
    : "";
  const offers = current && reading ? actionsFor(current, reading.offers) : [];
  return (
    <Dialog title="Columns and sample rate" onClose={closePreview}>
      <div role="status" class="import-account">
        {!problem && (
          <p>
            <strong>{data.name}</strong>
            {reading && `: ${describeImport(reading, data)}`}
          </p>
        )}
        <p class="note">{[sourceNote.value, ...(reading?.notes ?? [])].join(" ").trim()}</p>
      </div>
      <Question
        text={refusal || (problem?.text ?? doubts)}
        actions={problem?.actions ?? offers}
        isRefusal={refusal !== "" || problem !== undefined}
      />
      {reading && <PartSettings reading={reading} />}
      {reading?.preview && <PreviewTable preview={reading.preview} reading={reading} />}
      <div class="columns" style="--column: 330px">
        {!problem && <SmallPlot />}
        <div class="settings-grid">
          {reading && <FileSettings reading={reading} onRefuse={setRefusal} />}
          {!problem && <AxisFields onRefuse={setRefusal} />}
        </div>
      </div>
      <ImportProgress />
      <div class="row dialog-foot preview-foot">
        <p class="note">
          {reading?.preview && "Click a column to make it the signal."}
          {reading?.used.firstLine !== undefined && " Click a line's number to start there."}
        </p>
        <button type="button" class="primary" onClick={closePreview}>
          Done
        </button>
      </div>
    </Dialog>
  );
}
