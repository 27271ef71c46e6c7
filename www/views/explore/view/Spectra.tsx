import { type Basis, forEachBasis } from "../../../common/bases.ts";
import { bind } from "../../../common/bind.ts";
import { Select } from "../../../common/controls.tsx";
import { counted, formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { Panel } from "../../../common/Panel.tsx";
import { Bases } from "../../../common/plot/Bases.tsx";
import { frequencyText, fundamental, periodText } from "../../../state/units.ts";
import { analysis } from "../model/analysis.ts";
import { coefficientLock } from "../model/editing.ts";
import { stage } from "../model/pace.ts";
import { isMeasured, settings, zoom, zooms } from "../model/state.ts";
import { Overlay, OverlayScale } from "./Overlay.tsx";
import { Stems } from "./Stems.tsx";
import { isEmbedded, shownBasis, Tucked } from "./Tucked.tsx";

function Strongest() {
  const { samples, peaks: [strongest] = [] } = analysis.value ?? {};
  if (!samples || !strongest) return null;
  const frequency = strongest.k * fundamental("fourier", samples);
  return (
    <span class="result strongest">
      Strongest cycle: <strong>{periodText(samples, frequency)}</strong> (
      {frequencyText(samples, frequency)}), amplitude{" "}
      <strong>{formatNumber(strongest.amplitude)}</strong>.
    </span>
  );
}

function Lead() {
  return (
    <>
      A <Term id="spectrum">spectrum</Term> is the recipe. Each stem is a{" "}
      <Term id="coefficient">coefficient</Term>: how much of one wave to use.{" "}
      {settings.fourier.value === "phase" && (
        <>
          Fourier’s show the <Term id="phase">phase</Term>.{" "}
        </>
      )}
      {coefficientLock.value ??
        (!isMeasured.value &&
          "Grey ones go unused. Point at a stem to see its wave, or drag it.")}{" "}
      {(isMeasured.value || isEmbedded.value) && <Strongest />}
    </>
  );
}

function Controls() {
  return (
    <>
      <Tucked on={settings.fourier.value !== "parts"}>
        <Select
          label="Show Fourier as"
          {...bind(settings.fourier)}
          options={[
            ["parts", "cos and sin"],
            ["amplitude", "Amplitude"],
            ["phase", "Phase"],
          ]}
        />
      </Tucked>
      <Tucked on={zoom.value > 1}>
        <Select
          label="Frequencies"
          {...bind(settings.zoom)}
          value={zoom.value}
          options={zooms.value.map((offered) => [
            offered,
            offered === 1 ? "All" : `Lowest 1/${offered}`,
          ])}
        />
      </Tucked>
      {isEmbedded.value && <OverlayScale />}
    </>
  );
}

function Caption() {
  const { samples, terms = 0, options } = analysis.value ?? {};
  return (
    <>
      {samples?.name}. In colour: the {options?.keep} {counted(terms, "term")}.
    </>
  );
}

const stemsInTurn = forEachBasis(() => stage(analysis));

function StemsInTurn({ basis }: { basis: Basis }) {
  const result = stemsInTurn[basis].value;
  return result ? <Stems basis={basis} result={result} zoom={zoom.value} /> : null;
}

export function Spectra() {
  return (
    <Panel id="spectra" title="Spectra" lead={<Lead />} controls={<Controls />}>
      <Bases
        title="Spectra in the four bases"
        class="bases spectra result"
        of={StemsInTurn}
        chosen={shownBasis}
        caption={<Caption />}
      />
      {isEmbedded.value && <Overlay />}
    </Panel>
  );
}
