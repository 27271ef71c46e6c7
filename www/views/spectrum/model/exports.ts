/** Saving the view's results. */
import { peakOf } from "../../../common/arrays.ts";
import { download, fileStem } from "../../../common/download.ts";
import { formatCount, formatNumber } from "../../../common/format.ts";
import { reason, showBriefly, showError, showNotice } from "../../../common/messages.ts";
import { samplesTable, type Table, toCsv } from "../../../data/csv.ts";
import { SAMPLES_FILE } from "../../../data/snippet.ts";
import { type Dataset, MAX_ANALYSED, tracksOf } from "../../../state/dataset.ts";
import {
  axisLabel,
  densityUnit,
  frequencyUnit,
  periodUnit,
  samplesPerSecond,
} from "../../../state/units.ts";
import { densities } from "./curve.ts";
import { filtering, throughFilter } from "./filter.ts";
import { peakSearch, peaks } from "./peaks.ts";
import { columnsOf, columnTimes, ROWS, rowFrequency } from "./picture.ts";
import { isPartial, recording, selected, selectedIn } from "./recording.ts";
import { pictures, spectrogram } from "./spectrogram.ts";
import { curve, curveAfter, spectrumAfter, spectrumBefore } from "./spectrum.ts";
import { toWav } from "./wav.ts";

/** For data with no rate that a WAV file can state, which has 32 bits for its bytes a second. */
const SPARE_RATE = 8000;
const frequencyHeading = () => `Frequency (${frequencyUnit(recording.value)})`;

async function save(file: string, table: Table, note?: string): Promise<void> {
  download(file, await toCsv(table));
  if (note) showNotice(`${file} ${note}`);
}

const selectionNote = () => (isPartial.value ? "covers the selection only." : undefined);

/** Gives a result if it is up to date, and else says that it is not. */
function finished<T>(result: T | undefined, ...tasks: Pick<typeof filtering, "status">[]) {
  if (result && tasks.every(({ status }) => status.value === "done")) return result;
  showBriefly("That has not been computed, so there is nothing to export yet.");
  return undefined;
}

export function saveSamples(): void {
  save(SAMPLES_FILE, samplesTable(selected.value), selectionNote());
}

export function saveSpectrum(): void {
  const before = finished(curve.value, spectrumBefore, spectrumAfter, filtering);
  if (before === undefined) return;
  const curves = curveAfter.value ? [before, curveAfter.value] : [before];
  const names = ["", " after the filter"].slice(0, curves.length);
  const perBand = curves.map(densities);
  const table: Table = {
    header: [
      frequencyHeading(),
      ...names.flatMap((when) => [`Amplitude${when}`, `Level${when} (dB)`]),
      ...names.map((when) => `Power density${when} (${densityUnit(recording.value)})`),
    ],
    rows: before.amplitudes.length,
    row: (k) => [
      k * before.step,
      ...curves.flatMap((one) => [one.amplitudes[k], one.decibels[k]]),
      ...perBand.map((levels) => 10 ** (levels[k] / 10)),
    ],
  };
  save("spectrum.csv", table, selectionNote());
}

export function savePeaks(): void {
  const found = finished(peaks.value, peakSearch);
  if (found === undefined) return;
  const period = `Period (${periodUnit(recording.value)})`;
  const table: Table = {
    header: [
      frequencyHeading(),
      "Frequency error",
      period,
      "Amplitude",
      "Amplitude error",
      "Steady",
      "Width",
      "Hidden",
      "Could be noise",
    ],
    rows: found.length,
    row(index) {
      const { frequency, frequencyError, amplitude, amplitudeError, ...peak } = found[index];
      const shape = [peak.steady, peak.width, peak.hidden, peak.doubtful].map(Number);
      return [frequency, frequencyError, 1 / frequency, amplitude, amplitudeError, ...shape];
    },
  };
  save("peaks.csv", table, selectionNote());
}

export function saveSpectrogram(): void {
  const picture = finished(pictures.value.at(-1), spectrogram, filtering);
  if (picture === undefined) return;
  const { start, step } = columnTimes(picture);
  const unit = frequencyUnit(recording.value);
  const heading = (_: unknown, row: number) =>
    `dB at ${Number(rowFrequency(picture, row).toPrecision(9))} ${unit}`;
  save("spectrogram.csv", {
    header: [axisLabel(recording.value), ...Array.from({ length: ROWS }, heading)],
    rows: columnsOf(picture),
    row: (column) => [
      start + column * step,
      ...Array.from(picture.levels.subarray(column * ROWS, (column + 1) * ROWS), (level) =>
        level.toFixed(2),
      ),
    ],
  });
}

const fileName = ({ name }: Dataset, ending: string) =>
  fileStem(name.replace(/\.\w{2,4}$/, "")) + ending;

const report = (thrown: unknown) => showError(`The export failed: ${reason(thrown)}`);

async function filteredCsv(data: Dataset): Promise<void> {
  const [values] = await throughFilter([data.values]);
  const [file, after] = [
    fileName(data, "-filtered.csv"),
    { ...data, values: values as Float64Array },
  ];
  if (values.length <= MAX_ANALYSED) return save(file, samplesTable(after));
  const note = `covers the selection only, as a spreadsheet holds ${formatCount(MAX_ANALYSED)} rows.`;
  return save(file, samplesTable(selectedIn(after)), note);
}

async function wav(data: Dataset, isFiltered: boolean): Promise<void> {
  const tracks = isFiltered ? await throughFilter(tracksOf(data)) : tracksOf(data);
  const [file, peak] = [fileName(data, isFiltered ? "-filtered.wav" : ".wav"), peakOf(...tracks)];
  // Players clip beyond ±1, and 32 bits cannot hold the smallest doubles.
  const scale = peak > 1 || (peak > 0 && peak < 1e-20) ? peak : 1;
  const own = samplesPerSecond(data) ?? 0;
  const rate = own >= 0.5 && 4 * tracks.length * own < 2 ** 32 ? Math.round(own) : SPARE_RATE;
  download(file, await toWav(tracks, rate, scale));
  const notes = [
    scale !== 1 &&
      `The values in ${file} were divided by ${formatNumber(scale, 6)}, to lie within ±1.`,
    Math.abs(own / rate - 1) > 1e-6 &&
      `WAV takes only a whole number of samples a second, so ${file} states ${formatCount(rate)}.`,
  ].filter(Boolean);
  if (notes.length > 0) showNotice(notes.join(" "));
}

export const saveFilteredCsv = () => filteredCsv(recording.value).catch(report);
export const saveFilteredWav = () => wav(recording.value, true).catch(report);
export const saveWav = () => wav(recording.value, false).catch(report);
