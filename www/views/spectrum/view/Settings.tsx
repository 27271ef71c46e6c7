/** The settings that are one step away. */
import { signal } from "@preact/signals";
import { bind } from "../../../common/bind.ts";
import { NumberField, Select } from "../../../common/controls.tsx";
import { formatCount } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Icon } from "../../../common/Icon.tsx";
import { periodUnit } from "../../../state/units.ts";
import { allTimes } from "../model/axes.ts";
import { isLive, recording, select, selected } from "../model/recording.ts";
import type { Span } from "../model/spans.ts";
import { FRAME_SIZES, settings } from "../model/state.ts";

const isOpen = signal(false);

export function SettingsButton() {
  return (
    <button
      type="button"
      aria-expanded={isOpen.value}
      onClick={() => (isOpen.value = !isOpen.value)}
    >
      <Icon name="settings" />
      Settings
    </button>
  );
}

interface SpanFieldsProps {
  labels: [string, string];
  span: Span;
  limits: Span;
  onChange(span: Span): void;
}

/** The two ends of a span. To type one past the other moves the span there. */
export function SpanFields({ labels, span, limits, onChange }: SpanFieldsProps) {
  const [min, max] = limits.map((end) => Number(end.toPrecision(15)));
  const [low, high] = span;
  const changes = [
    (value: number) => onChange([value, value < high ? high : Math.min(max, value + high - low)]),
    (value: number) => onChange([value > low ? low : Math.max(min, value - (high - low)), value]),
  ];
  return (
    <>
      {labels.map((label, end) => (
        <NumberField
          key={label}
          label={label}
          value={Number(span[end].toPrecision(15))}
          min={min}
          max={max}
          onChange={changes[end]}
        />
      ))}
    </>
  );
}

export function Settings() {
  if (!isOpen.value) return null;
  const { start, interval, values } = recording.value;
  return (
    <div class="row spectrum-settings">
      <Select
        label="Window"
        {...bind(settings.window)}
        options={[
          ["hann", "Hann"],
          ["hamming", "Hamming"],
          ["blackman", "Blackman"],
          ["blackmanharris", "Blackman–Harris"],
          ["flattop", "Flat top"],
          ["boxcar", "None"],
        ]}
      />
      <Select
        label="Zero-padding"
        {...bind(settings.padding)}
        disabled={isLive.value}
        options={[
          [0, "Auto"],
          [1, "None"],
          [2, "2 ×"],
          [4, "4 ×"],
          [8, "8 ×"],
        ]}
      />
      <Select
        label="Averaging"
        {...bind(settings.averages)}
        disabled={isLive.value}
        options={([1, 4, 16, 64, 256] as const).map((n) => [n, n > 1 ? `${n} frames` : "None"])}
      />
      <Select
        label="Spectrogram frame"
        {...bind(settings.frame)}
        options={FRAME_SIZES.map((size) => [size, size ? `${formatCount(size)} samples` : "Auto"])}
      />
      {!isLive.value && (
        <span class="row">
          <SpanFields
            labels={["Select from", "Select to"]}
            span={allTimes(selected.value)}
            limits={[start, start + values.length * interval]}
            onChange={select}
          />
          <span class="note">{periodUnit(recording.value)}</span>
        </span>
      )}
      <p class="note">
        A <Term id="window">window</Term> limits <Term id="leakage">leakage</Term>,{" "}
        <Term id="zero-padding">zero-padding</Term> smooths the curve, and{" "}
        <Term id="welch">averaging</Term> steadies the <Term id="noise">noise</Term>. A longer{" "}
        <Term id="frame">frame</Term> sharpens frequency and blurs time.
      </p>
    </div>
  );
}
