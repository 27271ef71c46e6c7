import { computed } from "@preact/signals";
import { denoised } from "../../../common/arrays.ts";
import { BasisName } from "../../../common/BasisName.tsx";
import { BASIS_STYLES, type Basis, forEachBasis } from "../../../common/bases.ts";
import { counted, formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Bases } from "../../../common/plot/Bases.tsx";
import { Plot } from "../../../common/plot/Plot.tsx";
import { padded, type Range, steadied } from "../../../common/plot/scales.ts";
import { extent } from "../../../common/plot/thin.ts";
import type { Layer } from "../../../common/plot/types.ts";
import { capitalised, positionText, sampleAxis } from "../../../state/units.ts";
import { type Analysis, analysis } from "../model/analysis.ts";
import { stage } from "../model/pace.ts";
import { Errors } from "./Errors.tsx";
import { PlayButton } from "./PlayButton.tsx";
import { TermsControls } from "./TermsControls.tsx";
import { isEmbedded, shownBasis } from "./Tucked.tsx";
import { Verdict } from "./Verdict.tsx";

const ASSUMPTIONS: Record<Basis, string> = {
  fourier: "Assumes the data repeats, as in grey",
  sine: "Assumes it flips beyond each end",
  cosine1: "Assumes a mirror at each end sample",
  cosine2: "Assumes a mirror half a step beyond",
};

/** More samples than this are drawn as a line. */
const MOST_DOTS = 40;

/** The y range of each plot. Those of the three bases whose extensions keep their sign agree. */
function verticalRanges({ prepared, sums }: Analysis): Record<Basis, Range> {
  const [least, greatest] = extent(prepared);
  const size = Math.max(-least, greatest);
  const spanning = (data: Range, bases: Basis[]) => {
    // Room for the usual overshoot keeps the axis still while the number of terms changes.
    const ends = [...padded(data, 0.14), ...bases.flatMap((basis) => extent(sums[basis].curve))];
    return steadied([Math.min(...ends), Math.max(...ends)]);
  };
  const shared = spanning([least, greatest], ["fourier", "cosine1", "cosine2"]);
  return {
    fourier: shared,
    sine: spanning([-size, size], ["sine"]),
    cosine1: shared,
    cosine2: shared,
  };
}

function Fit({
  basis,
  result,
  range: [min, max],
}: {
  basis: Basis;
  result: Analysis;
  range: Range;
}) {
  const { samples: data, prepared, margin, spectra, sums } = result;
  const { start, interval: step } = data;
  const { values, curve, density, error } = sums[basis];
  const { name } = BASIS_STYLES[basis];
  const whole = spectra[basis].errors[0];
  const shownError = denoised(error, whole);
  const plain = (value: number) => formatNumber(denoised(value, whole));
  const before = start - margin * step;
  const end = start + (prepared.length - 1) * step;
  const after = end + margin * step;
  const smooth = { start: before, step: step / density };

  const extension = { x: { start: before, step }, y: spectra[basis].extension };
  const valueName = capitalised(data.valueName);
  const given = { name: "Samples, extended", ...extension, colour: "ink" } as const;
  const sum = {
    name: `Sum of ${counted(result.terms, "term")}`,
    x: smooth,
    y: curve,
    colour: basis,
  };
  // Dots go over the sum, but a line of samples would hide it.
  const layers: Layer[] =
    prepared.length <= MOST_DOTS
      ? [
          { kind: "line", ...extension, colour: "faint", width: 1 },
          { kind: "line", ...sum, width: 2.6 },
          { kind: "dots", ...given, radius: 1.5 },
        ]
      : [
          { kind: "line", ...given, width: 1, opacity: 0.7 },
          { kind: "line", ...sum, width: 2.2 },
        ];
  // What lies beyond the ends is only assumed, and is seen through a veil.
  const veil = { kind: "band", colour: "border", opacity: 0.5 } as const;
  layers.push(
    { ...veil, from: before, to: start - step / 2 },
    { ...veil, from: end + step / 2, to: after },
  );
  return (
    <Plot
      title={`${name} partial sum`}
      description={`${ASSUMPTIONS[basis]}. With ${counted(result.terms, "term")} the RMS error is ${formatNumber(shownError, 3)}.`}
      heading={
        <>
          <BasisName basis={basis} />
          <span class="note rms" data-basis={basis}>
            RMS error{" "}
            <data value={error}>
              {formatNumber(shownError, error < 1e-4 || error >= 1e6 ? 1 : 3)}
            </data>
          </span>
          <span class="note assumption">{ASSUMPTIONS[basis]}</span>
        </>
      }
      tools={<PlayButton source={basis} />}
      x={{
        ...sampleAxis(data),
        omits: data.axisName === "Sample" ? "label" : undefined,
        min: before,
        max: after,
      }}
      y={{ label: valueName, omits: "label", min, max }}
      layers={layers}
      points={{ x: { start, step }, y: values }}
      favoursPeaks
      columns={[
        { name: valueName, x: { start, step }, y: prepared },
        { name: "Partial sum", x: { start, step }, y: values },
        { name: "With its implied extension", ...extension },
      ]}
      readout={(index) => [
        positionText(data, index),
        `${valueName}: ${plain(prepared[index])}`,
        `Partial sum: ${plain(values[index])}`,
        `Its highest: ${plain(extent(values)[1])}`,
      ]}
    />
  );
}

const ranged = computed(
  () => analysis.value && { result: analysis.value, ranges: verticalRanges(analysis.value) },
);
const fitsInTurn = forEachBasis(() => stage(ranged));

function FitInTurn({ basis }: { basis: Basis }) {
  const shown = fitsInTurn[basis].value;
  return shown ? <Fit basis={basis} result={shown.result} range={shown.ranges[basis]} /> : null;
}

export function Comparison() {
  return (
    <Panel
      id="comparison"
      title="Comparison"
      lead={
        <>
          <span class="explanation">
            Each adds up a few waves, or <Term id="term">terms</Term>, to copy the samples. The{" "}
            <Term id="rms-error">RMS error</Term> is how far it misses.{" "}
          </span>
          <span class="verdict">
            <Verdict />
          </span>
        </>
      }
      controls={<TermsControls />}
    >
      <Bases
        title="Partial sums of the four bases"
        class="bases fits result"
        of={FitInTurn}
        chosen={shownBasis}
        caption={<Verdict />}
      />
      {isEmbedded.value && <Errors />}
    </Panel>
  );
}
