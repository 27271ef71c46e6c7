import { bind } from "../../../common/bind.ts";
import { Select } from "../../../common/controls.tsx";
import { formatNumber } from "../../../common/format.ts";
import { Term } from "../../../common/glossary/Term.tsx";
import { frequencyUnit, fundamental, periodText } from "../../../state/units.ts";
import { analysis } from "../model/analysis.ts";
import { isMeasured, isPrepared, origin, settings } from "../model/state.ts";
import { Tucked } from "./Tucked.tsx";

function Peaks() {
  if (analysis.value === undefined) return null;
  const { samples, peaks } = analysis.value;
  if (peaks.length === 0) {
    return (
      <p class="note">
        No <Term id="peak">peak</Term> stands out of the spectrum.
      </p>
    );
  }
  const step = fundamental("fourier", samples);
  return (
    <table class="peaks result">
      <caption>
        Strongest <Term id="peak">peaks</Term> <span class="note">of Fourier’s stems</span>
      </caption>
      <thead>
        <tr>
          <th scope="col">Period</th>
          <th scope="col">{frequencyUnit(samples)}</th>
          <th scope="col">Amplitude</th>
        </tr>
      </thead>
      <tbody>
        {peaks.map(({ k, amplitude }) => (
          <tr key={k}>
            <td>{periodText(samples, k * step)}</td>
            <td>{formatNumber(k * step, Math.max(4, String(k).length + 1))}</td>
            <td>{formatNumber(amplitude)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What measured data often needs before its spectrum is read, and the peaks that result. */
export function Measured() {
  return (
    <Tucked on={isMeasured.value || isPrepared.value}>
      <div class="measured">
        <Tucked on={isPrepared.value || origin.value === undefined}>
          <div class="row">
            <Select
              label="Remove"
              {...bind(settings.remove)}
              options={[
                ["none", "None"],
                ["mean", "Mean"],
                ["trend", "Trend"],
              ]}
            />
            <Select
              label="Window"
              {...bind(settings.window)}
              options={[
                ["none", "None"],
                ["hann", "Hann"],
                ["hamming", "Hamming"],
                ["blackman", "Blackman"],
              ]}
            />
          </div>
        </Tucked>
        <Peaks />
      </div>
    </Tucked>
  );
}
