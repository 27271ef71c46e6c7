import { draggable, over, placing } from "../../../common/drag.ts";
import type { Colour } from "../../../common/theme.ts";
import { Line, tint } from "./Drawing.tsx";
import { type Knob, turn, turnByKey } from "./hand.ts";
import { fixed } from "./layers.ts";

export interface Bar {
  name: string;
  /** What stands under it. */
  caption: string;
  colour: Colour;
  /** Its wave, at amplitude 1. */
  shape: Float64Array;
}

interface BarsProps {
  title: string;
  bars: Bar[];
  values: Float64Array;
  step: number;
  onChange(values: Float64Array): void;
}

/** Amplitudes from −1 to 1, each an upright slider above a picture of its wave. */
export function Bars({ title, bars, values, step, onChange }: BarsProps) {
  return (
    <fieldset class="bars">
      <legend>
        {title}
        <span class="invitation by-touch"> Tap a bar, or hold it and drag.</span>
      </legend>
      <div>
        {bars.map(({ name, caption, colour, shape }, i) => {
          const value = values[i];
          const set = (to: number) => onChange(values.with(i, to));
          const bar: Knob = { value, min: -1, max: 1, step, onChange: set };
          const dragging = draggable(
            (slider) => over(slider.firstElementChild as Element, 1, 2),
            (start) => placing(start, ([, down]) => turn(bar, 1 - down)),
          );
          return (
            <div key={i} class="bar" style={`${tint(colour)}; --value: ${value}`}>
              <div
                role="slider"
                tabIndex={0}
                aria-label={name}
                aria-orientation="vertical"
                aria-valuemin={-1}
                aria-valuemax={1}
                aria-valuenow={value}
                {...dragging}
                onKeyDown={(event) => turnByKey(event, bar)}
              >
                <div class="bar-track">
                  <div class="bar-zero" />
                  <div class="bar-fill" />
                  <span>{fixed(value, step < 0.1 ? 2 : 1)}</span>
                </div>
              </div>
              <svg viewBox="-2 -10 44 20" aria-hidden="true">
                <Line
                  through={Array.from(shape, (y, j) => [(40 * j) / (shape.length - 1), -8 * y])}
                  colour={colour}
                  width={1.5}
                />
              </svg>
              <span aria-hidden="true">{caption}</span>
            </div>
          );
        })}
      </div>
    </fieldset>
  );
}
