import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Plot } from "../../../common/plot/Plot.tsx";
import type { Layer } from "../../../common/plot/types.ts";
import type { Colour } from "../../../common/theme.ts";
import { provenance } from "../model/describe.ts";
import { countOf, partsOf, type Row, type Step } from "../model/step.ts";
import { cellsAcross, GUTTER, layOut, rowsOf } from "./layout.ts";
import { StepPainter } from "./paintStep.ts";

const FIRST_POINTED = 5;

/** The gutter has no indices. */
const tickText = (index: number) => (index < 0 ? "" : String(index));

function columnsOf(row: Row) {
  const prefixes = row.complex ? ["Re ", "Im "] : [""];
  return partsOf(row).map((y, part) => ({ name: prefixes[part] + row.symbol, y }));
}

interface Props {
  /** A new id forgets which value was pointed at. */
  id: string;
  step: Step;
  colour: Colour;
  /** For stepping on while the picture is enlarged. */
  controls: ComponentChildren;
}

/** The arrays of one step. Pointing at a value of the lowest lights up those it came from. */
export function StepPicture({ id, step, colour, controls }: Props) {
  const [choice, setChoice] = useState({ id: "", index: 0 });
  const picked = choice.id === id ? choice.index : (step.example ?? FIRST_POINTED);
  const pointed = Math.min(picked, countOf(step.output) - 1);
  const [value, origin] = provenance(step, pointed);
  const picture: Layer = {
    kind: "custom",
    draw(context, { x, width, height }) {
      const left = x.toPixel(-0.5);
      context.save();
      context.translate(left, 0);
      new StepPainter(context, step, layOut(step, width - left, height), colour).paint(pointed);
      context.restore();
    },
  };
  const rows = rowsOf(step);
  const across = cellsAcross(step);
  return (
    <div class="step-picture">
      <Plot
        title={step.title}
        id="step"
        heading={
          <span class="note invitation">
            Point at a value of the lowest array to see where it comes from.
          </span>
        }
        description={`${rows.map((row) => `${row.symbol}, ${row.caption}`).join("; then ")}.`}
        x={{
          label: "Index",
          min: -0.5 - GUTTER * across,
          max: across - 0.5,
          integer: true,
          format: tickText,
        }}
        y={{ label: "", min: 0, max: 1, ticks: [], room: 1 }}
        layers={[picture]}
        points={{ y: partsOf(step.output)[0] }}
        columns={[step.output, ...step.inputs].flatMap(columnsOf)}
        marksPoint={false}
        readout={(index) => [provenance(step, index).join(" ")]}
        onPoint={(index) => index !== undefined && setChoice({ id, index })}
        controls={controls}
      />
      <p class="provenance">
        <strong>{value}</strong> {origin}
      </p>
    </div>
  );
}
