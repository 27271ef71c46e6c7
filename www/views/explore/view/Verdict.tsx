import { computed } from "@preact/signals";
import { Fragment, type VNode } from "preact";
import { BasisName } from "../../../common/BasisName.tsx";
import { counted, formatCount } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { samples } from "../../../state/samples.ts";
import { analysing, analysis } from "../model/analysis.ts";
import { stage } from "../model/pace.ts";
import { judge, lowestMiss } from "../model/verdict.ts";

const judged = stage(analysis);

export const pointsToLargest = computed(() => !!judged.value && lowestMiss(judged.value));

/** "a, b and c". */
function listed(items: VNode[]) {
  return items.map((item, i) => (
    <Fragment key={item.key}>
      {i === 0 ? "" : i === items.length - 1 ? " and " : ", "}
      {item}
    </Fragment>
  ));
}

/** The one sentence that says which basis wins. */
function Winner() {
  if (analysing.status.value === "stopped")
    return <>The analysis failed. What is shown is of earlier samples.</>;
  const result = judged.value;
  if (!result || (analysing.status.value === "working" && result.samples !== samples.value)) {
    return <>Analysing {counted(samples.value.values.length, "sample")}…</>;
  }
  const { spectra } = result;
  const { winners, others } = judge(result);
  const fewest = spectra[winners[0]].needed;
  if (fewest === 0) return <>Every value analysed is zero, so no basis needs any terms.</>;
  const about = winners.some((basis) => spectra[basis].needed !== fewest) ? "about " : "";
  if (others.length === 0) {
    return (
      <>
        <strong>No basis wins here:</strong> each needs {about}
        {counted(fewest, "term")} for 1% error, so it is a tie.
      </>
    );
  }
  const isClose = spectra[others[0]].needed < fewest * 1.1;
  const alone = winners.length === 1;
  return (
    <>
      <strong>
        {listed(winners.map((basis) => <BasisName key={basis} basis={basis} />))}{" "}
        {alone ? "wins" : "tie"} here{alone && isClose && ", narrowly"}:
      </strong>{" "}
      {alone ? "it needs" : "each needs"} {about}
      <strong>{counted(fewest, "term")}</strong> for 1% error, where{" "}
      {listed(
        others.map((basis, i) => (
          <Fragment key={basis}>
            <BasisName basis={basis} /> {i === 0 && "needs "}
            <strong>{formatCount(spectra[basis].needed)}</strong>
          </Fragment>
        )),
      )}
      .
    </>
  );
}

export function Verdict() {
  return (
    <>
      <Winner />
      {pointsToLargest.value && (
        <span class="advice">
          {" "}
          The lowest <Term id="term">terms</Term> catch almost nothing here: try Largest.
        </span>
      )}
    </>
  );
}
