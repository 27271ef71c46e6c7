/** Labelled form controls. Each shows `value` and reports a change through `onChange`. */
import type { ComponentChildren } from "preact";
import { useId, useMemo, useRef, useState } from "preact/hooks";
import { formatCount, parseNumber } from "./format.ts";
import { Icon, type IconName } from "./Icon.tsx";
import { type MessageAction, retractError, showError } from "./messages.ts";
import "./controls.css";

interface Control<T> {
  label: string;
  value: T;
  onChange(value: T): void;
  disabled?: boolean;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
}

/** Pairs of a value and its text. */
export type Options<T> = readonly (readonly [T, string])[];

function Field(props: {
  id: string;
  label: string;
  hideLabel?: boolean;
  children: ComponentChildren;
}) {
  return (
    <span class="field">
      <label for={props.id} class={props.hideLabel ? "visually-hidden" : undefined}>
        {props.label}
      </label>
      {props.children}
    </span>
  );
}

export function Select<T extends string | number>(props: Control<T> & { options: Options<T> }) {
  const { value, options, onChange, disabled } = props;
  const id = useId();
  return (
    <Field id={id} label={props.label} hideLabel={props.hideLabel}>
      <select
        id={id}
        value={value}
        disabled={disabled}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** A few choices, all in view: radio buttons drawn as one bar. */
export function Segmented<T extends string | number>(props: Control<T> & { options: Options<T> }) {
  const id = useId();
  return (
    <span class="field" role="radiogroup" aria-labelledby={id}>
      <span id={id} class={props.hideLabel ? "visually-hidden" : undefined}>
        {props.label}
      </span>
      <span class="segmented">
        {props.options.map(([option, text]) => (
          <label key={option}>
            <input
              type="radio"
              name={id}
              checked={option === props.value}
              disabled={props.disabled}
              onChange={() => props.onChange(option)}
            />
            {text}
          </label>
        ))}
      </span>
    </span>
  );
}

export function Checkbox({ label, value, onChange, disabled }: Control<boolean>) {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={value}
        disabled={disabled}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

interface SliderProps extends Control<number> {
  min: number;
  max: number;
  step?: number;
  /** The value in words, shown beside the slider and read aloud. */
  text?: string;
  /** Gives small values more room. For whole numbers; the arrow keys still step by one. */
  logarithmic?: boolean;
}

/** A slider has room for this many stops, each under a pixel of its own. */
const MOST_STOPS = 128;

/** Whole numbers from `min` to `max`, evenly spaced within each doubling, so with every power of two. */
function logarithmicStops(min: number, max: number): number[] {
  for (let perDoubling = MOST_STOPS; ; perDoubling /= 2) {
    const stops = [min];
    for (let stop = min; stop < max; stops.push(stop)) {
      const step = Math.max(1, 2 ** Math.floor(Math.log2(Math.max(1, stop))) / perDoubling);
      stop = Math.min(max, (Math.floor(stop / step) + 1) * step);
    }
    if (stops.length <= MOST_STOPS || perDoubling === 1) return stops;
  }
}

const ARROW_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};

export function Slider(props: SliderProps) {
  const { value, min, max, onChange, logarithmic, text = String(value) } = props;
  const id = useId();
  // The text's room never shrinks, or the slider would shift under the pointer.
  const room = useRef(0);
  room.current = Math.max(room.current, text.length, formatCount(Math.round(max)).length);
  const stops = useMemo(
    () => (logarithmic && max - min >= MOST_STOPS ? logarithmicStops(min, max) : undefined),
    [logarithmic, min, max],
  );
  const track = stops
    ? {
        min: 0,
        max: stops.length - 1,
        step: 1,
        value: stops.findLastIndex((stop) => stop <= value),
      }
    : { min, max, step: props.step ?? 1, value };
  const stepByOne = (event: KeyboardEvent) => {
    if (!(event.key in ARROW_STEPS)) return;
    event.preventDefault();
    onChange(Math.min(max, Math.max(min, value + ARROW_STEPS[event.key])));
  };
  return (
    <Field id={id} label={props.label} hideLabel={props.hideLabel}>
      <input
        id={id}
        type="range"
        {...track}
        disabled={props.disabled}
        aria-valuetext={text}
        onKeyDown={logarithmic ? stepByOne : undefined}
        onInput={({ currentTarget: { valueAsNumber: position } }) =>
          onChange(stops ? stops[position] : position)
        }
      />
      <span class="slider-value" aria-hidden="true" style={`min-width: ${room.current}ch`}>
        {text}
      </span>
    </Field>
  );
}

interface NumberFieldProps extends Control<number> {
  min?: number;
  max?: number;
  integer?: boolean;
  /** Where to say that an entry was refused. The page's alert by default. */
  onRefuse?(message: string): void;
}

/** Takes a typed number on Enter or on leaving. A bad entry is explained and changes nothing. */
export function NumberField(props: NumberFieldProps) {
  const { label, value, integer, min = -Infinity, max = Infinity, onRefuse = showError } = props;
  const id = useId();
  const [draft, setDraft] = useState<string | undefined>(undefined);
  const commit = (text: string) => {
    setDraft(undefined);
    const typed = parseNumber(text);
    if (typed >= min && typed <= max && (!integer || Number.isInteger(typed))) {
      retractError(`${label} must be`);
      props.onChange(typed);
      return;
    }
    const show = integer ? formatCount : String;
    const bounds = Number.isFinite(max - min) ? ` from ${show(min)} to ${show(max)}` : "";
    const entry = text.trim() === "" ? "" : `, not “${text.slice(0, 40)}”`;
    onRefuse(`${label} must be a ${integer ? "whole " : ""}number${bounds}${entry}.`);
  };
  const kind = integer ? ({ type: "number", min, max } as const) : ({ type: "text" } as const);
  return (
    <Field id={id} label={label} hideLabel={props.hideLabel}>
      <input
        id={id}
        {...(kind as { type: "text" })}
        class={integer ? "whole" : "real"}
        style={integer && Number.isFinite(max) ? { "--digits": String(max).length } : undefined}
        value={draft ?? String(value)}
        data-settled={draft === undefined}
        disabled={props.disabled}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onChange={(event) => commit(event.currentTarget.value)}
      />
    </Field>
  );
}

/** A button for each action. Any of them calls `before` first. */
export function Actions({ actions, before }: { actions: MessageAction[]; before?(): void }) {
  const take = (action: MessageAction) => {
    before?.();
    action.run();
  };
  return actions.map((action) => (
    <button type="button" key={action.label} onClick={() => take(action)}>
      {action.label}
    </button>
  ));
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick(): void;
  disabled?: boolean;
  pressed?: boolean;
}

export function IconButton({ icon, label, onClick, disabled, pressed }: IconButtonProps) {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
