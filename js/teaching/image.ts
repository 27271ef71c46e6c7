/** Square pictures in the Fourier, sine and cosine bases. Needs `ImageData`, so a browser. */
import { named, typedArrayName, wrongType } from "../arguments/refuse.ts";
import { checkChoice, checkLength } from "../arguments/values.ts";
import * as core from "../generated/halfwave.js";
import { load } from "../runtime/core.ts";

/** The DFT, the DST-I and the DCT-II. */
export const IMAGE_FAMILIES = ["fourier", "sine", "cosine2"] as const;
export type ImageFamily = (typeof IMAGE_FAMILIES)[number];

/** Log magnitudes after transforming along one axis, and then along the other too. */
export interface ImagePasses {
  halfway: ImageData;
  result: ImageData;
}

export interface BothOrders {
  rowsFirst: ImagePasses;
  columnsFirst: ImagePasses;
  /** The relative L2 distance between the two spectra. */
  difference: number;
}

export interface CompressedPicture {
  picture: ImageData;
  /** In decibels, of the 8-bit pixels. Infinite when they are the original's. */
  psnr: number;
}

export interface PictureCompressor {
  /** Rebuilds the picture from its `count` largest real coefficients. */
  keep(count: number): CompressedPicture;
  /** The coefficients that `keep` last used, in the places of their tiles, and zeros elsewhere. */
  kept(): Float32Array;
  dispose(): void;
}

function familyCode(fn: string, family: ImageFamily): number {
  return checkChoice(fn, "family", family, IMAGE_FAMILIES);
}

/** Runs `work` in the core, once the picture has been checked. */
function withPicture<T>(fn: string, picture: ImageData, work: () => T): T {
  if (typedArrayName(picture?.data) !== "Uint8ClampedArray") {
    wrongType(fn, "picture", "an ImageData of 8-bit pixels", picture);
  }
  load();
  return named(fn, work);
}

/** The picture's luma, over white. */
export function greyPicture(picture: ImageData): ImageData {
  return withPicture("greyPicture", picture, () => core.greyPicture(picture));
}

/** The product g(x)·g(y), where g is the samples stretched to `side` and scaled to 0…1. */
export function pictureOfSamples(samples: ArrayLike<number>, side: number): ImageData {
  const fn = "pictureOfSamples";
  checkLength(fn, "side", side);
  const copy = Float64Array.from(samples);
  load();
  return named(fn, () => core.pictureOfSamples(copy, side));
}

/** The 64 basis functions of an 8 × 8 block, as one picture of 64 × 64. */
export function basisTiles(family: ImageFamily): ImageData {
  load();
  return core.basisTiles(familyCode("basisTiles", family));
}

/** Transforms rows and then columns, and columns and then rows. */
export function bothOrders(picture: ImageData, family: ImageFamily): BothOrders {
  const code = familyCode("bothOrders", family);
  const stages = withPicture("bothOrders", picture, () => core.bothOrders(picture, code));
  return {
    rowsFirst: { halfway: stages[0], result: stages[1] },
    columnsFirst: { halfway: stages[2], result: stages[3] },
    difference: stages[4],
  };
}

/** Transforms the picture in squares of side `block`, which must divide its own. */
export function pictureCompressor(
  picture: ImageData,
  family: ImageFamily,
  block: number,
): PictureCompressor {
  const fn = "pictureCompressor";
  const code = familyCode(fn, family);
  checkLength(fn, "block", block);
  const inner = withPicture(fn, picture, () => new core.PictureCompressor(picture, code, block));
  return {
    keep(count) {
      if (count !== 0) checkLength("keep", "count", count);
      return { picture: inner.keep(count), psnr: inner.psnr() };
    },
    kept: () => inner.kept(),
    dispose: () => inner.free(),
  };
}
