import { Plot } from "../../../common/plot/Plot.tsx";
import type { Layer } from "../../../common/plot/types.ts";
import { amend, method, pointed, step } from "../model/place.ts";
import { countOf, partsOf, type Row } from "../model/row.ts";
import { provenance } from "../model/working.ts";
import { Ink } from "./Ink.ts";
import { paintNetwork } from "./paintNetwork.ts";
import { RowPainter } from "./paintRows.ts";
import { paintTurn } from "./paintTurn.ts";
import { Stepper } from "./Stepper.tsx";
import { MethodTitle, StepText } from "./StepText.tsx";
import { WhyButton, WhyLines } from "./Why.tsx";

/** The room for "Re" and "Im", as a share of the picture's width. */
const GUTTER = 0.05;
/** The room for arrows, as a share of the cells' width. */
const ARROWS = 0.65;

function columnsOf(row: Row) {
  const prefixes = row.complex ? ["Re ", "Im "] : [""];
  const parts = partsOf(row).map((y, part) => ({ name: prefixes[part] + row.symbol, y }));
  return row.images ? [...parts, { name: `${row.symbol}, image`, y: row.images }] : parts;
}

/** The arrays of one step. Pointing at a value of the lowest lights up those it came from. */
export function StepPicture() {
  const [shown, index, colour] = [step.value, pointed.value, method.value.basis];
  const { title, inputs, outputs, network } = shown;
  const details = shown.details?.(index) ?? [];
  const turn = shown.turn?.(index);
  const rows = [...inputs, ...details, ...outputs];
  const across = Math.max(...rows.map(countOf));
  const breadth = across * (turn ? 1 + ARROWS : 1);
  const [value, origin] = provenance(shown.rule(index));
  const picture: Layer = {
    kind: "custom",
    draw(pen, { x, width, height }) {
      const ink = new Ink(pen);
      const left = x.toPixel(-0.5);
      const span = x.toPixel(across - 0.5) - left;
      pen.save();
      pen.translate(left, 0);
      if (network) paintNetwork(ink, shown, index, [span, height], colour);
      else new RowPainter(ink, shown, rows, span / across, height, colour).paint(index);
      pen.translate(span + 8, 0);
      if (turn) paintTurn(ink, turn, [width - left - span - 8, height], colour);
      pen.restore();
    },
  };
  return (
    <Plot
      id="step"
      class="step-picture dense"
      title={title}
      heading={
        <span class="note">
          <span class="invitation">Point at a result to see where it comes from. </span>
          {details.some((row) => row.before) && "Each bar is its outline times the wave."}
          {details.some((row) => row.images) && "The pale bars are the mirror images."}
          {details.some((row) => row.total) && " Σ adds them all."}
        </span>
      }
      description={`${rows.map((row) => `${row.symbol}, ${row.caption}`).join("; then ")}.`}
      x={{
        label: network ? "Place" : "Index",
        min: -0.5 - GUTTER * breadth,
        max: breadth - 0.5,
        integer: true,
        format: (at) => (network || at < 0 || at >= across ? "" : String(at)),
      }}
      y={{ label: "", min: 0, max: 1, ticks: [], room: 1 }}
      layers={[picture]}
      points={{ y: partsOf(outputs[0])[0] }}
      columns={[...outputs, ...inputs, ...details].flatMap(columnsOf)}
      marksPoint={false}
      readout={(at) => [provenance(shown.rule(at)).join(" ")]}
      onPoint={(at) => at !== undefined && amend({ pointed: at })}
      reading={
        <p class="provenance">
          <strong>{value}</strong> {origin}
        </p>
      }
      caption={
        <div class="step-words" aria-live="polite">
          <MethodTitle />
          <StepText />
          <WhyLines />
        </div>
      }
      controls={
        <>
          <Stepper />
          <WhyButton />
        </>
      }
    />
  );
}
