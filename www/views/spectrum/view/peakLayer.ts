import type { CurvePeak } from "halfwave/teaching";
import { formatMeasured } from "../../../common/format.ts";
import type { Layer } from "../../../common/plot/types.ts";
import { token } from "../../../common/theme.ts";
import { summit } from "../model/curve.ts";
import { frequencyZoom } from "../model/recording.ts";
import { errorOf, heightOf } from "./peakText.ts";

/**
 * A dot on each peak, with its frequency where that does not cover a stronger one's. A hidden tone
 * has a ring, at its own level.
 */
export function peakLayer(found: CurvePeak[], y: Float64Array, step: number): Layer {
  // Fewer digits than in the list, until a zoom makes them matter.
  const [low, high] = frequencyZoom.value.span;
  const digits = 5 + Math.round(Math.log10(high / (high - low)));
  const marks = found.map((peak) => ({
    ...peak,
    text: formatMeasured(peak.frequency, errorOf(peak), digits) + (peak.doubtful ? "?" : ""),
    height: peak.hidden ? heightOf(peak) : summit(y, step, peak.frequency),
  }));
  return {
    kind: "custom",
    draw(pen, frame) {
      pen.font = `600 12px ${token("font")}`;
      pen.textAlign = "center";
      pen.fillStyle = pen.strokeStyle = token("ink");
      const taken: number[][] = [];
      for (const { text, frequency, height, hidden } of marks) {
        const [x, top] = [frame.x.toPixel(frequency), frame.y.toPixel(height)];
        if (!(x >= 0 && x <= frame.width)) continue;
        pen.beginPath();
        pen.arc(x, top, 2.6, 0, 2 * Math.PI);
        if (hidden) pen.stroke();
        else pen.fill();
        const half = pen.measureText(text).width / 2 + 1;
        const middle = Math.min(frame.width - half, Math.max(half, x));
        const covers = ([other, reach, level]: number[]) =>
          Math.abs(other - middle) < half + reach && top > level - 13;
        if (taken.some(covers)) continue;
        taken.push([middle, half, top]);
        pen.fillText(text, middle, Math.max(10, top - 7));
      }
    },
  };
}
