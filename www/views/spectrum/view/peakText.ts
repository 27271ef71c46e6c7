/** Peaks in words and numbers. */
import { type CurvePeak, fundamentalOf, type SpectralPeak } from "halfwave/teaching";
import { formatNumber } from "../../../common/format.ts";
import { frequencyUnit, periodText, samplesPerSecond } from "../../../state/units.ts";
import { densityShift } from "../model/curve.ts";
import { inDecibels, isDensity, resolution, selected } from "../model/recording.ts";
import { curve } from "../model/spectrum.ts";
import { densityText, toError } from "./text.ts";

type Pitch = Pick<SpectralPeak, "frequency" | "frequencyError">;

/** However clean the data, digits finer than both a thirtieth of a bin and 0.1% are only clutter. */
export const errorOf = ({ frequency, frequencyError }: Pitch): number =>
  Math.max(frequencyError, Math.min(resolution.value / 30, frequency / 1000));

export const frequencyOf = (peak: Pitch): string => toError(peak.frequency, errorOf(peak));

/** The level that the plot gives an amplitude. */
export function heightOf({ amplitude }: SpectralPeak): number {
  const shift = isDensity.value && curve.value ? densityShift(curve.value) : 0;
  return inDecibels.value ? 20 * Math.log10(amplitude) + shift : amplitude;
}

export function levelOf(peak: SpectralPeak): string {
  const [height, share] = [heightOf(peak), Math.max(peak.amplitudeError / peak.amplitude, 0.002)];
  const error = share * (inDecibels.value ? 20 / Math.LN10 : height);
  return (
    (peak.steady ? "" : "≈ ") +
    (isDensity.value ? densityText(height, peak.steady ? 3 : 2) : toError(height, error))
  );
}

/** The width of a hump, or what else sets a peak apart from a plain tone. */
export function shapeOf({ doubtful, hidden, steady, width }: CurvePeak): string {
  if (doubtful) return "noise?";
  return hidden ? "hidden" : steady ? "" : formatNumber(Number(width.toPrecision(2)));
}

export function marksText(found: CurvePeak[]): string {
  const sentences = [
    found[0]?.doubtful && "The highest point could be noise.",
    found.some(({ steady, doubtful }) => !steady && !doubtful) &&
      "≈ Not one steady tone: this is the curve’s height, and it may be stronger at times.",
    found.some(({ hidden }) => hidden) && "A hidden tone has no maximum of its own.",
  ];
  return sentences.filter(Boolean).join(" ");
}

const NOTES = ["C", "C♯", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"];
/** The range of a piano, as MIDI numbers. */
const [LOWEST_NOTE, HIGHEST_NOTE] = [21, 108];

/** The nearest note of equal temperament with A4 at 440 Hz, if the pitch is sharp enough to have one. */
function noteOf(pitch: Pitch): string | undefined {
  const data = selected.value;
  const hertz = pitch.frequency * data.interval * (samplesPerSecond(data) ?? Number.NaN);
  const [exact, doubt] = [69 + 12 * Math.log2(hertz / 440), pitch.frequencyError / pitch.frequency];
  const note = Math.round(exact);
  if (!(data.isAudio && note >= LOWEST_NOTE && note <= HIGHEST_NOTE && doubt < 0.02))
    return undefined;
  const [name, cents] = [
    NOTES[note % 12] + (Math.floor(note / 12) - 1),
    Math.round(100 * (exact - note)),
  ];
  const isOff = Math.abs(cents) > Math.max(1, 1200 * Math.log2(1 + doubt));
  return isOff ? `${name} ${cents > 0 ? "+" : "−"} ${Math.abs(cents)} cents` : name;
}

/** The fundamental, if the peaks are its harmonics, and for sound the nearest note. */
export function pitchText(found: CurvePeak[]): string | undefined {
  const [data, sure] = [selected.value, found.filter(({ doubtful }) => !doubtful)];
  const fundamental = fundamentalOf(sure);
  if (fundamental === undefined) {
    const note = found[0]?.doubtful === false && noteOf(found[0]);
    return note ? `Nearest note to the strongest: ${note}.` : undefined;
  }
  const { frequency } = fundamental;
  const aside = data.isAudio
    ? noteOf(fundamental)
    : periodText(data, frequency, errorOf(fundamental));
  return `Fundamental: ${frequencyOf(fundamental)} ${frequencyUnit(data)}${aside ? ` (${aside})` : ""}.`;
}
