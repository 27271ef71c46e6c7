import { useLayoutEffect } from "preact/hooks";
import { Term } from "../../common/glossary/Term.tsx";
import { Icon } from "../../common/Icon.tsx";
import { BasisChoice } from "../../common/plot/Bases.tsx";
import { route } from "../../common/route.ts";
import { mediaSignal } from "../../common/theme.ts";
import { analysing } from "./model/analysis.ts";
import { CloserLook } from "./view/CloserLook.tsx";
import { Comparison } from "./view/Comparison.tsx";
import { Functions } from "./view/Functions.tsx";
import { Samples } from "./view/Samples.tsx";
import { Spectra } from "./view/Spectra.tsx";
import { isEmbedded, shownBasis } from "./view/Tucked.tsx";
import "./explore.css";
import "./sizes.css";

/** The same width as in sizes.css. */
const isNarrow = mediaSignal("(max-width: 1140px)");

function Introduction() {
  return (
    <div class="introduction">
      <p>
        <strong>
          A <Term id="transform">transform</Term> rewrites data as a recipe of simple waves.
        </strong>{" "}
        <span>Four transforms compete below to copy yours with the fewest waves.</span>
      </p>
      <a class="button" href="#learn">
        New to this? Start with Learn <Icon name="next" />
      </a>
    </div>
  );
}

export function Explore() {
  useLayoutEffect(() => analysing.follow(), []);
  const steps = [
    <Functions key="functions" />,
    <Spectra key="spectra" />,
    <Comparison key="comparison" />,
  ];
  return (
    <div class="explore" data-progress={analysing.status.value}>
      {!isEmbedded.value && <Introduction />}
      <div class="steps">
        <Samples />
        {!["samples", "closer-look"].includes(route.value.embed ?? "") && (
          <BasisChoice chosen={shownBasis} />
        )}
        {/* Where all four do not fit, the result comes straight after the samples. */}
        {isNarrow.value ? steps.toReversed() : steps}
      </div>
      <CloserLook />
    </div>
  );
}
