import { computed } from "@preact/signals";
import { NumberField, Select } from "../../../common/controls.tsx";
import { counted, formatCount } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { DataButtons } from "../../../data/ui/DataButtons.tsx";
import { MAX_EDITABLE, MIN_SAMPLES } from "../../../state/dataset.ts";
import { PRESETS } from "../../../state/presets.ts";
import { dataset, rangeNote } from "../../../state/samples.ts";
import { type Alias, alias } from "../model/aliasing.ts";
import { choosePreset, setCount, tool } from "../model/editing.ts";
import { isPrepared, settings } from "../model/state.ts";
import { Exports } from "./Exports.tsx";
import { Measured } from "./Measured.tsx";
import { PlayButton } from "./PlayButton.tsx";
import { SamplePlot } from "./SamplePlot.tsx";
import { SampleTools } from "./SampleTools.tsx";
import { isEmbedded, SettingsButton } from "./Tucked.tsx";

const HINTS = {
  draw: "Drag across the plot to draw.",
  point: "Drag a point up or down.",
  range: "Drag across the plot to select.",
};

// These change less often than the dataset, which a stroke replaces on every frame.
const preset = computed(() => PRESETS.find(([id]) => id === dataset.value.preset)?.[0] ?? "");
const length = computed(() => dataset.value.values.length);
const name = computed(() => dataset.value.name);

function AliasNote({ cycles, seen }: Alias) {
  const wave = `The formula has a wave of about ${counted(cycles, "cycle")}, `;
  const count = counted(length.value, "sample");
  return (
    <span class="caution">
      {seen === cycles ? (
        <>
          {wave}the <Term id="nyquist">Nyquist</Term> limit of {count}, so they may miss it.
        </>
      ) : (
        <>
          {wave}but {count} show it as {formatCount(seen)}: an <Term id="alias">alias</Term>.
        </>
      )}
    </span>
  );
}

/** What Remove and Window have made of the samples. */
function PreparedNote() {
  const [remove, window] = [settings.remove.value, settings.window.value];
  return (
    <>
      The amber line is analysed: the <Term id="sample">samples</Term>
      {remove !== "none" && (
        <>
          {" "}
          less their <Term id={remove}>{remove}</Term>
        </>
      )}
      {window !== "none" && (
        <>
          , faded by a <Term id="window">window</Term>
        </>
      )}
      .
    </>
  );
}

function Lead() {
  const plain = (
    <>
      Your data is a row of <Term id="sample">samples</Term>: values taken at even steps.
    </>
  );
  return (
    <>
      {alias.value ? <AliasNote {...alias.value} /> : isPrepared.value ? <PreparedNote /> : plain}{" "}
      <strong class="hint invitation">{HINTS[tool.value]}</strong>
    </>
  );
}

function Source() {
  const isLong = length.value > MAX_EDITABLE;
  return (
    <>
      <Select
        label="Example"
        value={preset.value}
        options={preset.value === "" ? [["", "Your own"], ...PRESETS] : PRESETS}
        onChange={choosePreset}
      />
      {!isLong && (
        <NumberField
          label="Count"
          integer
          min={MIN_SAMPLES}
          max={MAX_EDITABLE}
          value={length.value}
          onChange={setCount}
        />
      )}
      {isLong && !isEmbedded.value && (
        <a href="#spectrum">Long data? See what is in it, in Spectrum</a>
      )}
    </>
  );
}

function Bar() {
  const credit =
    preset.value === "sunspots" ? ", from the US National Geophysical Data Center" : "";
  return (
    <div class="sample-bar">
      <span class="data-name">{name.value}</span>
      <PlayButton source="signal" />
      <span class="note summary">
        {rangeNote.value ?? `${counted(length.value, "sample")}${credit}.`}
      </span>
      <span class="row tight files">
        <DataButtons />
        <Exports />
      </span>
      <SettingsButton />
    </div>
  );
}

export function Samples() {
  return (
    <Panel id="samples" title="Samples" lead={<Lead />} controls={<Source />}>
      <div class="sample-stage">
        <Bar />
        <SamplePlot />
        <Measured />
        <SampleTools />
      </div>
    </Panel>
  );
}
