/** The arrays that a step draws, and the single values in them. */
import { type Wave, waveTerms } from "halfwave/teaching";
import { denoised, peakOf } from "../../../common/arrays.ts";
import type { Colour } from "../../../common/theme.ts";

export interface Row {
  symbol: string;
  caption: string;
  /** Interleaved, if `complex`. NaN stands for a value that is not yet known. */
  values: Float64Array;
  complex?: boolean;
  /** Of the real parts and the imaginary parts, where they mean something. */
  colours?: Colour[];
  /** Values drawn paler, such as a mirror image. */
  pale?(index: number): boolean;
  /** A remark over the values from this index on. */
  remark?: { from: number; text: string };
  /** Where a mirror stands. */
  mirror?: number;
  /** Names for the values, if not the symbol with an index. */
  names?: string[];
  /** The value that fills a cell, where rows share a scale. */
  peak?: number;
  /** Outlines behind the bars: the values before they were multiplied by the curve. */
  before?: Float64Array;
  /** Paler bars beside the others: the mirror image of each value, or NaN if it is its own. */
  images?: Float64Array;
  /** A wave across the row, which is drawn `height` times as high. */
  curve?: { values: Float64Array; height: number };
  /** What the values add up to, if they are the terms of a sum. */
  total?: Cell;
}

/** A value of a row. Of a complex one, `part` picks the real (0) or the imaginary (1) part. */
export type Cell = readonly [row: Row, index: number, part?: 0 | 1];

/** The colours of cosines and of sines, as in Learn. */
export const SYMMETRIC: Colour = "cosine1";
export const ANTISYMMETRIC: Colour = "sine";

export function countOf(row: Row): number {
  return row.values.length / (row.complex ? 2 : 1);
}

/** The row's real values; or its real parts and then its imaginary parts. */
export function partsOf(row: Row): Float64Array[] {
  if (!row.complex) return [row.values];
  return [0, 1].map((part) => row.values.filter((_, i) => i % 2 === part));
}

/** The real or the imaginary parts, as a row of their own. */
export function partOf(row: Row, part: 0 | 1): Row {
  return {
    symbol: `${part ? "Im" : "Re"} ${row.symbol}`,
    caption: `the ${part ? "imaginary" : "real"} parts`,
    values: partsOf(row)[part],
    colours: [part ? ANTISYMMETRIC : SYMMETRIC],
  };
}

export function subscripted(symbol: string, index: number): string {
  return symbol + String(index).replace(/./g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)] ?? "₋");
}

export function nameOf([{ names, symbol }, index, part]: Cell): string {
  const name = names?.[index] ?? subscripted(symbol.includes("·") ? `(${symbol})` : symbol, index);
  return part === undefined ? name : `${part === 0 ? "Re" : "Im"} ${name}`;
}

/** The real part and then the imaginary part, or the one real value. */
export function numbersOf([{ complex, values }, index, part]: Cell): number[] {
  if (!complex) return [values[index]];
  const both = [values[2 * index], values[2 * index + 1]];
  return part === undefined ? both : [both[part]];
}

/** A value that stands in no array. */
export function lone(name: string, value: number): Cell {
  return [{ symbol: name, caption: "", values: Float64Array.of(value), names: [name] }, 0];
}

/** The terms of a sum, to be drawn with their wave. */
export type Sum = Row & { total: Cell };

export function against(row: Row, wave: Wave, caption = ""): Sum {
  const { terms, sum, curve } = waveTerms(row.values, wave);
  const symbol = `${row.symbol}·${wave.sine ? "sin" : "cos"}`;
  const size = peakOf(row.values);
  const peak = row.peak ?? (size || 1);
  return {
    symbol,
    caption,
    values: terms.map((term) => denoised(term, size)),
    colours: row.colours,
    mirror: row.mirror,
    peak,
    before: row.values,
    curve: { values: curve, height: peak },
    total: lone(`Σ ${symbol}`, denoised(sum, size)),
  };
}

/** The first half of a sum, with each term of the second beside its mirror image. */
export function foldedBack(sum: Sum, last: number): Row {
  const values = sum.values.slice(0, Math.floor(last / 2) + 1);
  const images = values.map((_, j) => (2 * j === last ? NaN : (sum.values[last - j] ?? NaN)));
  return {
    symbol: sum.symbol,
    caption: sum.caption,
    values,
    images,
    peak: sum.peak,
    total: sum.total,
  };
}

/** The wave by itself, at `count` samples. */
export function waveRow(symbol: string, count: number, wave: Wave, sign = 1): Row {
  const { terms, curve } = waveTerms(new Float64Array(count).fill(sign), wave);
  return { symbol, caption: "", values: terms, curve: { values: curve, height: sign } };
}

/** The row with half weight at these indices. */
export function halved(row: Row, ...indices: number[]): Row {
  return {
    ...row,
    values: row.values.map((value, j) => (indices.includes(j) ? value / 2 : value)),
  };
}
