import { NumberField } from "../../../common/controls.tsx";
import { reason } from "../../../common/messages.ts";
import { dataset } from "../../../state/samples.ts";
import { type AxisSettings, setAxis } from "../../importing.ts";
import { standardUnit } from "../../read/words.ts";

/** The rate, the interval and the unit of whatever samples are open. */
export function AxisFields({ onRefuse }: { onRefuse(message: string): void }) {
  const { interval, axisName, axisUnit, formula } = dataset.value;
  const isNumbered = axisUnit === "" && axisName === (formula === undefined ? "Sample" : "x");
  const apply = (settings: AxisSettings) => {
    try {
      setAxis(settings);
      onRefuse("");
    } catch (thrown) {
      onRefuse(reason(thrown));
    }
  };
  /** Numbered samples, or a formula's, that are given a rate or an interval become a signal in time. */
  const space = (typed: number, step: number) => {
    if (typed <= 0) onRefuse("The sample rate and the interval must be greater than 0.");
    else apply({ interval: step, ...(isNumbered && { axisName: "Time", axisUnit: "s" }) });
  };
  const unit = isNumbered ? "s" : axisUnit || "unit";
  const tidy = (value: number) => Number(value.toPrecision(10));
  return (
    <>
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
    </>
  );
}
