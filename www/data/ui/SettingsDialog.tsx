import { useState } from "preact/hooks";
import { NumberField, type Options, Select } from "../../common/controls.tsx";
import { Dialog } from "../../common/Dialog.tsx";
import { reason } from "../../common/messages.ts";
import { dataset } from "../../state/samples.ts";
import {
  type AxisSettings,
  choose,
  describeImport,
  forgetProblem,
  setAxis,
  showDialog,
  source,
} from "../importing.ts";
import type { Choices, Reading, Separator } from "../read/reading.ts";
import { standardUnit } from "../read/words.ts";
import { ImportProgress } from "./ImportProgress.tsx";

const SEPARATORS: Options<Separator> = [
  [",", "Comma"],
  [", ", "Comma and space"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  [" ", "Spaces"],
  ["|", "Vertical bar"],
  ["", "None"],
];
const FIXED_OPTIONS: { [Name in keyof Choices]: Options<NonNullable<Choices[Name]>> } = {
  separator: SEPARATORS,
  layout: [
    ["columns", "Down columns"],
    ["rows", "Along rows"],
    ["wrapped", "As one long list"],
  ],
  decimalMark: [
    [".", "Point: 1,234.5"],
    [",", "Comma: 1.234,5"],
  ],
  dateOrder: [
    ["day-first", "Day first"],
    ["month-first", "Month first"],
  ],
};
const LABELS = {
  sheet: "Sheet",
  axis: "Axis",
  signal: "Signal",
  separator: "Separator",
  layout: "Data runs",
  decimalMark: "Decimal mark",
  dateOrder: "Dates",
} as const;

type Refuse = (message: string) => void;

/** A control for each choice that played a part in reading this file. */
function FileSettings({ reading, onRefuse }: { reading: Reading; onRefuse: Refuse }) {
  const { used } = reading;
  const selects = (Object.keys(LABELS) as (keyof typeof LABELS)[]).map((name) => {
    const listed = reading.options[name as keyof Reading["options"]];
    const options: Options<string | number> | undefined =
      listed?.map(({ value, label }) => [value, label] as const) ?? FIXED_OPTIONS[name];
    const value = used[name];
    if (value === undefined || options === undefined || options.length < 2) return null;
    const onChange = (chosen: string | number) => choose({ [name]: chosen });
    return <Select key={name} label={LABELS[name]} {...{ value, options, onChange }} />;
  });
  return (
    <div class="settings-grid">
      {selects}
      {used.firstLine !== undefined && used.layout === "columns" && (
        <NumberField
          label="First data line"
          integer
          min={1}
          max={1999}
          value={used.firstLine}
          onChange={(firstLine) => choose({ firstLine })}
          onRefuse={onRefuse}
        />
      )}
    </div>
  );
}

function AxisFields({ onRefuse }: { onRefuse: Refuse }) {
  const { interval, axisName, axisUnit } = dataset.value;
  const isNumbered = axisUnit === "" && axisName === "Sample";
  const apply = (settings: AxisSettings) => {
    try {
      setAxis(settings);
      onRefuse("");
    } catch (thrown) {
      onRefuse(reason(thrown));
    }
  };
  /** Numbered samples that are given a rate or an interval become a signal in time. */
  const space = (typed: number, step: number) => {
    if (typed <= 0) onRefuse("The sample rate and the interval must be greater than 0.");
    else apply({ interval: step, ...(isNumbered && { axisName: "Time", axisUnit: "s" }) });
  };
  const unit = isNumbered ? "s" : axisUnit || "unit";
  const tidy = (value: number) => Number(value.toPrecision(10));
  return (
    <div class="settings-grid">
      <NumberField
        label={`Sample rate (${unit === "s" ? "Hz" : `per ${unit}`})`}
        value={tidy(1 / interval)}
        onChange={(rate) => space(rate, 1 / rate)}
        onRefuse={onRefuse}
      />
      <NumberField
        label={`Interval (${unit})`}
        value={tidy(interval)}
        onChange={(step) => space(step, step)}
        onRefuse={onRefuse}
      />
      <label class="field">
        Axis unit
        <input
          key={axisUnit}
          class="real"
          maxLength={20}
          placeholder="s, day, mm"
          defaultValue={axisUnit}
          onChange={(event) => apply({ axisUnit: standardUnit(event.currentTarget.value.trim()) })}
        />
      </label>
    </div>
  );
}

export function SettingsDialog() {
  const [refusal, setRefusal] = useState("");
  const data = dataset.value;
  // The last file is of no concern once other samples have taken its place.
  const current =
    source.value?.problem || source.value?.name === data.name ? source.value : undefined;
  const { reading, problem } = current ?? {};
  const close = () => {
    forgetProblem();
    showDialog(undefined);
  };
  return (
    <Dialog title="Columns and sample rate" onClose={close}>
      <div role="status" class="import-account">
        {!problem && (
          <p>
            <strong>{data.name}</strong>
            {reading && `: ${describeImport(reading, data)}`}
          </p>
        )}
        {reading?.notes.map((note) => (
          <p class="note" key={note}>
            {note}
          </p>
        ))}
      </div>
      {reading && <FileSettings reading={reading} onRefuse={setRefusal} />}
      {!problem && <AxisFields onRefuse={setRefusal} />}
      <p role="alert" class="dialog-error">
        {refusal || problem?.text}
      </p>
      <ImportProgress />
      <div class="row dialog-foot">
        <span class="row">
          {problem?.actions.map(({ label, run }) => (
            <button type="button" key={label} onClick={run}>
              {label}
            </button>
          ))}
        </span>
        <button type="button" class="primary" onClick={close}>
          Done
        </button>
      </div>
    </Dialog>
  );
}
