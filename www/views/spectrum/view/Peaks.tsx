/** The list of peaks beside the spectrum, and what must be known to read it. */
import type { CurvePeak } from "halfwave/teaching";
import { Term } from "../../../common/glossary/Term.tsx";
import { frequencyUnit, periodText } from "../../../state/units.ts";
import { mode } from "../model/filter.ts";
import { bandAround, peakSearch, peaks } from "../model/peaks.ts";
import {
  frequencyZoom,
  isLive,
  resolution,
  select,
  selected,
  selectionAway,
  timeZoom,
} from "../model/recording.ts";
import { isZoomed } from "../model/spans.ts";
import { curve } from "../model/spectrum.ts";
import { changeFocus, settings } from "../model/state.ts";
import { errorOf, frequencyOf, levelOf, marksText, pitchText, shapeOf } from "./peakText.ts";
import { levelLabel, levelUnit } from "./text.ts";

/** A window that lets less than this share of the power through is hiding most of it. */
const LEAST_SEEN = 1 / 3;

function choose(peak: CurvePeak): void {
  const reach = Math.max(20 * resolution.value, 3 * peak.width);
  if (mode.value) changeFocus({ band: bandAround(peak) });
  else changeFocus({ frequency: [peak.frequency - reach, peak.frequency + reach] });
}

function Table({ found }: { found: CurvePeak[] }) {
  const data = selected.value;
  const [unit, hasShapes] = [frequencyUnit(data), found.some(shapeOf)];
  return (
    <table aria-label="Peaks" aria-busy={peakSearch.status.value === "working"}>
      <thead>
        <tr>
          <th scope="col">{unit.includes("/") ? unit : `Frequency (${unit})`}</th>
          {!data.isAudio && <th scope="col">Period</th>}
          <th scope="col">{levelLabel(true)}</th>
          {hasShapes && <th scope="col">Width</th>}
        </tr>
      </thead>
      <tbody>
        {found.map((peak, rank) => (
          <tr key={rank}>
            <th scope="row">
              <button
                type="button"
                class="inline-action"
                title={mode.value ? "Mark this peak" : "Zoom to this peak"}
                onClick={() => choose(peak)}
              >
                {frequencyOf(peak)}
              </button>
            </th>
            {!data.isAudio && <td>{periodText(data, peak.frequency, errorOf(peak))}</td>}
            <td>{levelOf(peak)}</td>
            {hasShapes && <td>{shapeOf(peak)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Caution({ text, remedy, onClick }: { text: string; remedy: string; onClick(): void }) {
  return (
    <p class="peak-caution">
      {text}{" "}
      <button type="button" class="inline-action" onClick={onClick}>
        {remedy}
      </button>
    </p>
  );
}

/** Why the spectrum may not be of what the user has in mind. */
function Cautions() {
  const away = selectionAway.value;
  if (away) {
    const where = away === "wholly" ? "is off screen" : "reaches beyond the time in view";
    const text = `These are of the selection, which ${where}.`;
    return (
      <Caution
        text={text}
        remedy="Select what is in view"
        onClick={() => select(timeZoom.value.span)}
      />
    );
  }
  return (curve.value?.seen ?? 1) < LEAST_SEEN ? (
    <Caution
      text="The window hides most of the selection’s energy, which lies near its ends."
      remedy="Use no window"
      onClick={() => (settings.window.value = "boxcar")}
    />
  ) : null;
}

function Listing() {
  const found = peaks.value;
  if (isLive.value) return <p class="note">They are measured when you stop.</p>;
  if (found === undefined) return null;
  const [pitch, marks] = [pitchText(found), marksText(found)];
  return (
    <>
      <Cautions />
      {found.length > 0 ? (
        <Table found={found} />
      ) : (
        <p class="note">
          None. The curve here is flat, or only the <Term id="leakage">leakage</Term> of a trend or
          of a peak elsewhere.
        </p>
      )}
      {pitch && <p>{pitch}</p>}
      {marks && <p class="note">{marks}</p>}
    </>
  );
}

export function Peaks() {
  const scope = [isZoomed(frequencyZoom.value) && "in view", mode.value && "before the filter"];
  return (
    <div class="side peak-list">
      <h3>
        Strongest <Term id="peak">peaks</Term>{" "}
        <span class="note">{scope.filter(Boolean).join(", ")}</span>
      </h3>
      <Listing />
    </div>
  );
}

/** The same in sentences, for a spectrum that is enlarged or saved. */
export function PeaksCaption() {
  const [found, unit] = [peaks.value ?? [], frequencyUnit(selected.value)];
  if (found.length === 0) return null;
  const item = (peak: CurvePeak) => {
    const [shape, isWidth] = [shapeOf(peak), !peak.hidden && !peak.doubtful];
    const aside = shape && (isWidth ? ` (${shape} ${unit} wide)` : ` (${shape})`);
    const text = `${frequencyOf(peak)} ${unit}, ${levelOf(peak)}${levelUnit()}${aside}`;
    return text.replaceAll(" ", "\u00a0");
  };
  return (
    <div class="peak-caption">
      <Cautions />
      <p>
        <strong>Strongest peaks{mode.value && " before the filter"}:</strong>{" "}
        {found.map(item).join("; ")}. {pitchText(found)}
      </p>
      <p class="note">{marksText(found)}</p>
    </div>
  );
}
