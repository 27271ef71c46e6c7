import { BASES, type Basis } from "../../common/bases.ts";
import type { Decomposition } from "./analyse.ts";

export interface Verdict {
  /** The bases that need the fewest terms to reach the target error. */
  winners: Basis[];
  /** The rest, from the best down. */
  others: Basis[];
}

export function judge({ spectra }: Decomposition): Verdict {
  const ranked = BASES.toSorted((a, b) => spectra[a].needed - spectra[b].needed);
  const wins = (basis: Basis) => spectra[basis].needed === spectra[ranked[0]].needed;
  return { winners: ranked.filter(wins), others: ranked.filter((basis) => !wins(basis)) };
}
