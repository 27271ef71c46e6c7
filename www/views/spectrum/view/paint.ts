/** A spectrogram's levels as colours. The page's own shade is silence. */
import { clamp } from "../../../common/arrays.ts";
import type { Layer, Scale } from "../../../common/plot/types.ts";
import { type Theme, theme } from "../../../common/theme.ts";
import { columnsOf, type Picture, ROWS } from "../model/picture.ts";
import { type Span, shareOf } from "../model/spans.ts";

/** From the quietest to the loudest. Lightness runs one way, so the order survives any colour vision. */
const STOPS: Record<Theme, string[]> = {
  light: ["#ffffff", "#eef6e4", "#b4e0c8", "#55b4c4", "#1f78b4", "#24408e", "#10143c"],
  dark: ["#1a1e25", "#1f2a4a", "#24508a", "#2a88a8", "#4cc0a8", "#b8e8a0", "#fffbd8"],
};
const SHADES = 256;
/** The colours span this many decibels. */
export const DEPTH = 70;

const newContext = (width: number, height: number) =>
  Object.assign(document.createElement("canvas"), { width, height }).getContext(
    "2d",
  ) as CanvasRenderingContext2D;

const palettes = new Map<string, Uint32Array>();

/** The colour of each step of level. On a linear scale it follows the amplitude. */
export function paletteFor(inDecibels: boolean): Uint32Array {
  const look = theme.value;
  const known = palettes.get(look + inDecibels);
  if (known) return known;
  const context = newContext(SHADES, 1);
  const ramp = context.createLinearGradient(0, 0, SHADES, 0);
  STOPS[look].forEach((stop, i, all) => {
    ramp.addColorStop(i / (all.length - 1), stop);
  });
  context.fillStyle = ramp;
  context.fillRect(0, 0, SHADES, 1);
  const even = new Uint32Array(context.getImageData(0, 0, SHADES, 1).data.buffer);
  const amplitude = (shade: number) => 10 ** (((shade / (SHADES - 1) - 1) * DEPTH) / 20);
  const palette = inDecibels
    ? even
    : even.map((_, shade) => even[Math.floor((SHADES - 1) * amplitude(shade))]);
  palettes.set(look + inDecibels, palette);
  return palette;
}

/** By the levels, which a picture that is still growing shares with its earlier selves. */
const painted = new WeakMap<Float32Array, { context: CanvasRenderingContext2D; of: unknown[] }>();

/** The picture in `width` by `height` pixels, each with the greatest of its cells. */
function canvasOf(
  picture: Picture,
  top: number,
  palette: Uint32Array,
  width: number,
  height: number,
): HTMLCanvasElement {
  const [{ levels }, columns, of] = [
    picture,
    columnsOf(picture),
    [picture, top, palette, width, height],
  ];
  const last = painted.get(levels);
  if (last?.of.every((item, i) => item === of[i])) return last.context.canvas;
  const greatest = new Float32Array(width * height).fill(Number.NaN);
  const starts = Int32Array.from(
    { length: ROWS },
    (_, row) => width * (height - 1 - Math.floor(((row + 0.5) * height) / ROWS)),
  );
  for (let column = 0; column < columns; column++) {
    const x = Math.floor(((column + 0.5) * width) / columns);
    for (let row = 0; row < ROWS; row++) {
      const level = levels[column * ROWS + row];
      if (!Number.isNaN(level) && !(greatest[starts[row] + x] > level))
        greatest[starts[row] + x] = level;
    }
  }
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const [floor, slope] = [top - DEPTH, (SHADES - 1) / DEPTH];
  for (let i = 0; i < pixels.length; i++) {
    if (!Number.isNaN(greatest[i]))
      pixels[i] = palette[clamp((greatest[i] - floor) * slope, 0, SHADES - 1) | 0];
  }
  const context = last?.context ?? newContext(width, height);
  Object.assign(context.canvas, { width, height });
  context.putImageData(image, 0, 0);
  painted.set(levels, { context, of });
  return context.canvas;
}

/** Draws the part of a picture that is in view. `top` is the level of the strongest colour. */
export function pictureLayer(picture: Picture, top: number, inDecibels: boolean): Layer {
  const palette = paletteFor(inDecibels);
  const { time, frequency, log } = picture;
  return {
    kind: "custom",
    draw(context, { x, y }) {
      const [early, late] = [Math.max(x.min, time[0]), Math.min(x.max, time[1])];
      const [low, high] = [Math.max(y.min, frequency[0]), Math.min(y.max, frequency[1])];
      if (!(early < late && low < high)) return;
      const fitting = (cells: number, scale: Scale, [from, to]: Span) => {
        const pixels = context.getTransform().a * Math.abs(scale.toPixel(to) - scale.toPixel(from));
        return clamp(Math.floor(pixels), 1, cells);
      };
      const [width, height] = [fitting(columnsOf(picture), x, time), fitting(ROWS, y, frequency)];
      const canvas = canvasOf(picture, top, palette, width, height);
      const rectangle = (across: (t: number) => number, down: (f: number) => number) =>
        [across(early), down(high), across(late) - across(early), down(low) - down(high)] as const;
      const source = rectangle(
        (t) => width * shareOf(time, false, t),
        (f) => height * (1 - shareOf(frequency, log, f)),
      );
      // It is only ever stretched, so no pixel is skipped. Blending would dim a lone one.
      context.imageSmoothingEnabled = false;
      context.drawImage(canvas, ...source, ...rectangle(x.toPixel, y.toPixel));
    },
  };
}
