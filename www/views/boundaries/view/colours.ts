/** Values as colours: blue below zero, the page's own shade at zero, and red above. */
import type { Theme } from "../../../common/theme.ts";

type Rgb = [number, number, number];

/** From the coldest to the hottest. */
const STOPS: Record<Theme, Rgb[]> = {
  light: [
    [16, 54, 120],
    [52, 126, 196],
    [158, 206, 234],
    [246, 245, 241],
    [252, 208, 122],
    [232, 112, 48],
    [148, 24, 36],
  ],
  dark: [
    [196, 234, 255],
    [72, 156, 226],
    [36, 78, 134],
    [30, 35, 43],
    [134, 46, 44],
    [232, 116, 44],
    [255, 232, 160],
  ],
};

/** Bands to each side of zero. Their edges are the lines of equal temperature. */
const BANDS = 12;

/** The colour of each band, packed as in an `ImageData`. */
export function palette(theme: Theme): Uint32Array {
  const stops = STOPS[theme];
  const bytes = Array.from({ length: 2 * BANDS + 1 }, (_, band) => {
    const position = (band * (stops.length - 1)) / (2 * BANDS);
    const [low, high] = [stops[Math.floor(position)], stops[Math.ceil(position)]];
    return [...low.map((channel, i) => channel + (high[i] - channel) * (position % 1)), 255];
  });
  return new Uint32Array(Uint8ClampedArray.from(bytes.flat()).buffer);
}

/** A square picture of values from `-peak` to `peak`. */
export function heatMap(values: ArrayLike<number>, peak: number, theme: Theme): ImageData {
  const side = Math.sqrt(values.length);
  const picture = new ImageData(side, side);
  const colours = palette(theme);
  const pixels = new Uint32Array(picture.data.buffer);
  for (let i = 0; i < values.length; i++) {
    pixels[i] = colours[BANDS + (Math.round((BANDS * values[i]) / peak) || 0)];
  }
  return picture;
}
