import { Segmented } from "../../../common/controls.tsx";
import { Term } from "../../../common/glossary/Term.tsx";
import { Icon } from "../../../common/Icon.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { frequencyUnit } from "../../../state/units.ts";
import { EXAMPLE_HUM } from "../model/example.ts";
import { saveFilteredCsv, saveFilteredWav } from "../model/exports.ts";
import { band, cancelExport, exportProgress, filtered, filtering, mode } from "../model/filter.ts";
import { bandAround, peaks } from "../model/peaks.ts";
import { isLive, recording, showsExample } from "../model/recording.ts";
import type { Span } from "../model/spans.ts";
import { changeFocus, focus } from "../model/state.ts";
import { Progress } from "./Progress.tsx";
import { SpanFields } from "./Settings.tsx";
import { Hear } from "./sound.tsx";

/** The example's hum, the strongest peak, or else the lowest tenth. */
function firstBand(): Span {
  const strongest = peaks.value?.[0];
  if (showsExample.value) return EXAMPLE_HUM;
  return strongest ? bandAround(strongest) : [0, 0.05 / recording.value.interval];
}

function choose(choice: "off" | "remove" | "keep"): void {
  if (choice === "off") changeFocus({ filter: undefined });
  else changeFocus({ filter: choice, band: focus.value.band ?? firstBand() });
}

/** The buttons stay put and enabled, since the press on one may be what ends the typing of an edge. */
function Results() {
  return (
    <div class="pairs">
      <Hear label="Hear before" />
      {filtered.value ? <Hear label="Hear after" after /> : <span />}
      <button type="button" onClick={saveFilteredWav}>
        <Icon name="download" />
        Export WAV
      </button>
      <button type="button" onClick={saveFilteredCsv}>
        <Icon name="download" />
        Export CSV
      </button>
    </div>
  );
}

function Status() {
  if (exportProgress.value !== undefined)
    return <Progress noun="export" progress={exportProgress} onCancel={cancelExport} />;
  if (filtering.progress.value !== undefined)
    return <Progress noun="filter" progress={filtering.progress} onCancel={() => choose("off")} />;
  return (
    <p class="note">
      Drag across the spectrum to mark a <Term id="band">band</Term>. The filtered copy is{" "}
      <strong class="after">green</strong>.
    </p>
  );
}

export function Filter() {
  const data = recording.value;
  const controls = (
    <Segmented
      label="Filter"
      hideLabel
      value={mode.value ?? "off"}
      onChange={choose}
      disabled={isLive.value}
      options={[
        ["off", "Off"],
        ["remove", "Remove"],
        ["keep", "Keep"],
      ]}
    />
  );
  return (
    <Panel id="filter" title="Filter" controls={controls}>
      {band.value ? (
        <>
          <div class="row band">
            <SpanFields
              labels={["From", "To"]}
              span={band.value}
              limits={[0, 0.5 / data.interval]}
              onChange={(span) => changeFocus({ band: span })}
            />
            <span class="note">{frequencyUnit(data)}</span>
          </div>
          <Results />
          <Status />
        </>
      ) : (
        <p class="note">
          A <Term id="filter">filter</Term> removes a <Term id="band">band</Term> of frequencies, or
          keeps only that band.{" "}
          {showsExample.value && !isLive.value
            ? "Choose Remove to take the hum out of this example."
            : "It works on a copy, which you can hear and save."}
        </p>
      )}
    </Panel>
  );
}
