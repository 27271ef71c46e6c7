/** Saving a figure. Both formats are traced from one sheet: the figure laid out afresh, unseen. */
import { download, fileStem } from "../download.ts";
import { reason, showError } from "../messages.ts";
import { drawSvg } from "./svg.ts";
import { trace } from "./trace.ts";
import type { Pen } from "./types.ts";

export type Format = "png" | "svg";

/** A sheet is 800 px wide or more, so a PNG is at least 1,600. */
const PNG_ZOOM = 2;

function drawPng(width: number, height: number, draw: (pen: Pen) => void): Promise<Blob> {
  const size = { width: PNG_ZOOM * width, height: PNG_ZOOM * height };
  const canvas = Object.assign(document.createElement("canvas"), size);
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.scale(PNG_ZOOM, PNG_ZOOM);
  draw(pen);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("the browser made no PNG")))),
  );
}

export async function saveSheet(sheet: HTMLElement, title: string, format: Format): Promise<void> {
  try {
    // Its frames learn their sizes in the next frame, and are drawn by the one after.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    await document.fonts.ready;
    const { offsetWidth: width, offsetHeight: height } = sheet;
    const draw = (pen: Pen) => trace(pen, sheet);
    const file =
      format === "png" ? await drawPng(width, height, draw) : drawSvg(title, width, height, draw);
    download(`${fileStem(title)}.${format}`, file);
  } catch (thrown) {
    showError(`${title} was not saved: ${reason(thrown)}.`);
  }
}
