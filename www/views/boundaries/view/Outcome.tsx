/** What the rod and the plate both say about a solution. */

import { denoised, peakOf } from "../../../common/arrays.ts";
import { BasisName } from "../../../common/BasisName.tsx";
import { BASIS_STYLES, type Basis } from "../../../common/bases.ts";
import { formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { BasisChoice } from "../../../common/plot/Bases.tsx";
import type { Body } from "../model/body.ts";
import { ENDS } from "../model/ends.ts";

interface Props {
  body: Body;
  basis: Basis;
}

export function EndsName({ basis }: { basis: Basis }) {
  return (
    <>
      <BasisName basis={basis}>{ENDS[basis].name}</BasisName>
      <span class="note">{BASIS_STYLES[basis].name}</span>
    </>
  );
}

/** A share of the heat at the start. Hot and cold together have none, and give amounts. */
function HeatLeft({ body, basis }: Props) {
  const { total, totalBefore } = body.solutions.value[basis];
  const input = body.input.value;
  const [now, before] = [total, totalBefore].map((heat) =>
    formatNumber(denoised(heat, peakOf(input)), 3),
  );
  const hasShare = totalBefore > 0 && input.every((value) => value >= 0);
  return (
    <>
      Heat left:{" "}
      <strong>{hasShare ? `${Math.max(0, (100 * total) / totalBefore).toFixed(1)}%` : now}</strong>
      {!hasShare && `, from ${before}`}
    </>
  );
}

/** One line under a solution. */
export function Outcome({ body, basis }: Props) {
  const { imbalance, exists, temperature } = body.solutions.value[basis];
  return (
    <p class="note outcome" data-outcome={basis}>
      {body.equation.value === "heat" ? (
        <HeatLeft body={body} basis={basis} />
      ) : (
        exists && (
          <>
            Hottest:{" "}
            <strong>
              {formatNumber(
                denoised(
                  temperature.reduce((a, b) => Math.max(a, b)),
                  peakOf(body.input.value),
                ),
                3,
              )}
            </strong>
            {imbalance !== 0 && `, with a mean of ${formatNumber(imbalance, 2)} removed`}
          </>
        )
      )}
    </p>
  );
}

/** What stands in place of a solution that does not exist. */
export function noSteadyState(body: Body, basis: Basis) {
  const { imbalance, exists } = body.solutions.value[basis];
  if (exists) return undefined;
  return (
    <>
      <p data-unbalanced={basis}>
        <strong>
          No <Term id="steady-state">steady state</Term>.
        </strong>{" "}
        {imbalance > 0
          ? `More heat goes in than comes out, and none can escape, so the ${body.name} warms for ever.`
          : `More heat comes out than goes in, and none can enter, so the ${body.name} cools for ever.`}
      </p>
      <button type="button" onClick={() => (body.removeMean.value = true)}>
        Remove the mean, {formatNumber(imbalance, 2)}
      </button>
    </>
  );
}

/** On a phone, chooses the one kind of ends that is shown. */
export function EndsChoice({ body }: { body: Body }) {
  const nameOf = (basis: Basis) => ENDS[basis].name.replace("Insulated, s", "S");
  return <BasisChoice chosen={body.inspected} label="Ends shown" nameOf={nameOf} />;
}
