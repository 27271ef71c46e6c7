import { Plot, type PlotProps } from "../../../common/plot/Plot.tsx";
import type { Axis, Layer } from "../../../common/plot/types.ts";
import { mediaSignal } from "../../../common/theme.ts";
import { frequencyZoom, timeZoom } from "../model/recording.ts";
import type { Span, Zoom } from "../model/spans.ts";
import { changeFocus } from "../model/state.ts";
import type { Marking, Steering, ZoomControl } from "./Steering.ts";

export const TIME: ZoomControl = { zoom: timeZoom, set: (time) => changeFocus({ time }) };
export const FREQUENCY: ZoomControl = {
  zoom: frequencyZoom,
  set: (frequency) => changeFocus({ frequency }),
};

const isTouch = mediaSignal("(pointer: coarse)");

const KEYS_HELP = "Plus and minus zoom, comma and full stop pan, and 0 shows all.";

export function axisOf(label: string, { span: [min, max], log }: Zoom): Axis {
  return { label, min, max, log };
}

/** A marked stretch of the x axis: shaded, with a line at each edge. */
export function markLayers([from, to]: Span, colour: "accent" | "danger" | "cosine1"): Layer[] {
  return [
    { kind: "band", from, to, colour, opacity: 0.1 },
    { kind: "rule", x: from, colour },
    { kind: "rule", x: to, colour },
  ];
}

function boxLayer([[left, right], [foot, top] = [0, 1]]: Span[]): Layer {
  return {
    kind: "custom",
    draw(context, { width, height }) {
      context.beginPath();
      context.rect(left * width, (1 - top) * height, (right - left) * width, (top - foot) * height);
      context.fillStyle = "rgb(128 140 160 / 25%)";
      context.strokeStyle = "rgb(128 140 160)";
      context.fill();
      context.stroke();
    },
  };
}

/** A plot that can be zoomed and panned, and that its panel names. */
export function ZoomPlot(props: PlotProps & { steering: Steering; marking?: Marking }) {
  const { steering } = props;
  steering.marking = props.marking;
  // A zoom changes the cursor.
  void steering.cursor;
  const box = steering.box.value;
  return (
    <Plot
      {...props}
      inPanel
      class="zoom-plot"
      description={`${props.description} ${KEYS_HELP}`}
      layers={box ? [...props.layers, boxLayer(box)] : props.layers}
      handling={steering}
    />
  );
}

/** Says what a drag will do, and offers the way back from a zoom. */
export function Hint({ steering, marks }: { steering: Steering; marks?: string | false }) {
  const { isZoomed } = steering;
  return (
    <>
      <strong>
        {marks ||
          (isZoomed ? "Drag to pan." : `${isTouch.value ? "Pinch" : "Drag or scroll"} to zoom.`)}
      </strong>{" "}
      {isZoomed && (
        <button type="button" class="inline-action" onClick={steering.showAll}>
          Show all
        </button>
      )}
    </>
  );
}
