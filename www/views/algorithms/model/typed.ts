/** Reads a typed list of samples. */
import { counted, parseNumber } from "../../../common/format.ts";
import { LEAST_COUNT, MOST_COUNT } from "./state.ts";

/** A convolution multiplies two samples, and its sums must stay finite. */
const LARGEST = 1e150;

/** The numbers, or what is wrong with them. */
export function readSamples(text: string): Float64Array | string {
  const list = text.replace(/[[\](){}]/g, " ").trim();
  const spaced = list.split(/[,;]?\s+|[,;]$|;/).filter(Boolean);
  // A comma between digits is a decimal comma, unless some word has several.
  const words = spaced.some((word) => /,.*,/.test(word)) ? spaced.join().split(",") : spaced;
  const values = Float64Array.from(words, parseNumber);
  const bad = values.findIndex((value) => !(Math.abs(value) <= LARGEST));
  if (bad >= 0) {
    const fault = Number.isNaN(values[bad]) ? "is not a number" : `is beyond ±${LARGEST}`;
    return `Sample ${bad}, “${words[bad].slice(0, 20)}”, ${fault}.`;
  }
  if (values.length >= LEAST_COUNT && values.length <= MOST_COUNT + 1) return values;
  return `This is ${counted(values.length, "number")}. Give from ${LEAST_COUNT} to ${MOST_COUNT + 1}.`;
}
