import { placing } from "../../../common/drag.ts";
import { Plot, type PlotProps } from "../../../common/plot/Plot.tsx";
import type { Axis, Handling } from "../../../common/plot/types.ts";
import { type Knob, turn, turnByKey } from "./hand.ts";

interface GraphProps extends Omit<PlotProps, "x" | "y"> {
  x: Axis & { min: number; max: number };
  y: Partial<Axis>;
  /** Hides the x axis, which the plot below shares or the lesson does not need. */
  bare?: boolean;
  /** Its share of the room, against the 1 of its neighbours. */
  share?: number;
  /** A value along the x axis that dragging and the arrow keys set. */
  drag?: Knob;
}

const pulled = (value: number, { pull = 0 }: Knob) =>
  Math.abs(value - Math.round(value)) <= pull ? Math.round(value) : value;

/** A `Plot` that takes its share of a figure, and may be a slider too. */
export function Graph({ share = 1, bare = false, drag, x, y, ...plot }: GraphProps) {
  const handling: Handling | undefined = drag && {
    cursor: "ew-resize",
    hidesCursor: true,
    onPress: (start, frame) =>
      placing(start, ([at]) => turn(drag, pulled(frame.x.toValue(at), drag))),
    onKeyDown: (event) => turnByKey(event, drag),
  };
  return (
    <div class="graph" style={{ flexGrow: share }}>
      <Plot
        legend={false}
        handling={handling}
        {...plot}
        x={bare ? { ...x, omits: "label", ticks: [] } : x}
        y={{ label: "", room: 25, ...y }}
      />
    </div>
  );
}
