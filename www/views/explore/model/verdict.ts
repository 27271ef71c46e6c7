import { NEGLIGIBLE } from "../../../common/arrays.ts";
import { BASES, BASIS_STYLES, type Basis } from "../../../common/bases.ts";
import type { Decomposition, PartialSums } from "./analyse.ts";
import type { Analysis } from "./analysis.ts";

/** A basis that needs no more than this many times the fewest terms ties with the best. */
const TIE = 1.02;
/** A partial sum that leaves this share of the samples' swing has caught almost nothing. */
const NEARLY_ALL = 0.97;

export interface Verdict {
  /** The bases that need the fewest terms to reach the target error, or as good as. */
  winners: Basis[];
  /** The rest, from the best down. */
  others: Basis[];
}

export function judge({ spectra }: Decomposition): Verdict {
  const ranked = BASES.toSorted((a, b) => spectra[a].needed - spectra[b].needed);
  const wins = (basis: Basis) => spectra[basis].needed <= TIE * spectra[ranked[0]].needed;
  return { winners: ranked.filter(wins), others: ranked.filter((basis) => !wins(basis)) };
}

/** Whether the lowest terms are kept, and all that the samples do about their mean lies higher. */
export function lowestMiss({ options, terms, spectra, sums }: Analysis): boolean {
  const [whole, swing] = spectra.fourier.errors;
  // The first two Fourier terms are not yet one whole wave.
  if (options.keep !== "lowest" || terms < 3 || swing <= NEGLIGIBLE * whole) return false;
  return BASES.every((basis) => sums[basis].error > NEARLY_ALL * swing);
}

/** Which partial sums are closest to samples whose RMS value is `whole`, as the end of a sentence. */
export function standing(sums: PartialSums, whole: number): string {
  const rounding = NEGLIGIBLE * whole;
  const least = Math.min(...BASES.map((basis) => sums[basis].error));
  const closest = BASES.filter((basis) => sums[basis].error <= least + rounding);
  const quality = least <= rounding ? "exact" : "closest";
  if (closest.length === 1) return `${BASIS_STYLES[closest[0]].name} is ${quality}`;
  const how = least <= rounding ? "exact" : "equally close";
  return `${closest.length === BASES.length ? "all" : closest.length} bases are ${how}`;
}
