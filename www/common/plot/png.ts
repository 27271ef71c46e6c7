import { download, fileStem } from "../download.ts";
import { showError } from "../messages.ts";
import { token } from "../theme.ts";
import { traceMarker } from "./paint.ts";
import type { DataLayer } from "./types.ts";

const MARGIN = 12;
const LINE = 20;
const SWATCH = 24;

/** Saves a canvas as a PNG that stands alone: on a background, with a title and a legend. */
export function savePng(title: string, source: HTMLCanvasElement, legend: DataLayer[] = []): void {
  const { clientWidth: width, clientHeight: height } = source;
  const ratio = Math.max(1, source.width / width);
  const canvas = document.createElement("canvas");
  canvas.width = Math.round((width + 2 * MARGIN) * ratio);
  canvas.height = Math.round((height + 2 * MARGIN + (1 + legend.length) * LINE) * ratio);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.fillStyle = token("surface");
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(ratio, ratio);
  context.translate(MARGIN, MARGIN);
  context.textBaseline = "middle";
  context.fillStyle = token("ink");
  context.font = `600 15px ${token("font")}`;
  context.fillText(title, 0, LINE / 2 - 2, width);
  context.drawImage(source, 0, LINE, width, height);

  context.font = `13px ${token("font")}`;
  context.lineWidth = 2;
  legend.forEach((layer, row) => {
    const y = height + (row + 1.6) * LINE;
    context.fillStyle = context.strokeStyle = token(layer.colour);
    context.setLineDash(layer.dash ?? []);
    context.beginPath();
    if (layer.kind === "line" || layer.kind === "envelope") {
      context.moveTo(0, y);
      context.lineTo(SWATCH, y);
      context.stroke();
      context.beginPath();
    }
    context.setLineDash([]);
    if (layer.kind !== "line") traceMarker(context, layer.marker ?? "circle", SWATCH / 2, y, 3);
    if (!layer.hollow) context.fill();
    context.stroke();
    context.fillText(layer.name ?? "", SWATCH + 8, y);
  });

  canvas.toBlob((blob) => {
    if (blob === null) showError("The browser could not make a PNG of this plot.");
    else download(`${fileStem(title)}.png`, blob);
  });
}
