import { IMAGE_FAMILIES } from "halfwave/teaching";
import { bytes, integer, oneOf, real } from "../../../state/fields.ts";
import { defineState } from "../../../state/registry.ts";
import { BLOCK, BLOCKS, SIDE } from "./pixels.ts";

export const images = defineState("images", {
  source: oneOf(["lighthouse", "samples", "photo"]),
  /** Grey levels, row by row. */
  photo: bytes(new Uint8Array(), SIDE * SIDE),
  /** The side of the squares that are transformed. */
  block: oneOf([BLOCK, SIDE]),
  percent: real(4, 0, 100),
  /** The chosen block, counted in blocks from the top left. */
  column: integer(44, 0, BLOCKS - 1),
  row: integer(41, 0, BLOCKS - 1),
  tiles: integer(6, 0, BLOCK * BLOCK),
  family: oneOf(IMAGE_FAMILIES),
});
