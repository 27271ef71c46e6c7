/** The worker's side of a long analysis. */
import { forEachBasis } from "../../../common/bases.ts";
import type { Job } from "../../../common/jobs/job.ts";
import { type Decomposition, decompose, type Options, sumTerms } from "./analyse.ts";

/** The page would freeze to unpack copies, so all is handed over. What `sumTerms` reads stays too. */
function forThePage({ prepared, spectra, ...rest }: Decomposition): Decomposition {
  const copied = forEachBasis((basis) => {
    const { coefficients, order } = spectra[basis];
    return { ...spectra[basis], coefficients: coefficients.slice(), order: order.slice() };
  });
  return { ...rest, prepared: prepared.slice(), spectra: copied };
}

export default {
  name: "analysis",
  start() {
    let kept: Decomposition;
    return {
      decompose(values: Float64Array, options: Options): Decomposition {
        kept = decompose(values, options);
        return forThePage(kept);
      },
      sumTerms: (terms: number) => sumTerms(kept, terms),
    };
  },
} satisfies Job;
