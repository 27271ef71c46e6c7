import { useLayoutEffect } from "preact/hooks";
import { filtering } from "./model/filter.ts";
import { stopListening } from "./model/microphone.ts";
import { peakSearch } from "./model/peaks.ts";
import { forgetOverview, spectrogram } from "./model/spectrogram.ts";
import { spectrumAfter, spectrumBefore } from "./model/spectrum.ts";
import { Filter } from "./view/Filter.tsx";
import { Signal } from "./view/Signal.tsx";
import { Spectrogram } from "./view/Spectrogram.tsx";
import { SpectrumPanel } from "./view/SpectrumPanel.tsx";
import { followPlayhead } from "./view/sound.tsx";
import "./spectrum.css";

const TASKS = [spectrumBefore, spectrogram, peakSearch, filtering, spectrumAfter];

/** Nothing runs, and the microphone is never open, once the view is left. */
function start(): () => void {
  const stops = [...TASKS.map((task) => task.follow()), followPlayhead()];
  return () => {
    for (const stop of [...stops, stopListening, forgetOverview]) stop();
    for (const task of TASKS) task.clear();
  };
}

const PANELS = (
  <>
    <Signal />
    <SpectrumPanel />
    <Spectrogram />
    <Filter />
  </>
);

export function Spectrum() {
  useLayoutEffect(start, []);
  const isWorking = TASKS.some(({ status }) => status.value === "working");
  return (
    <div class="spectrum-view" data-progress={isWorking ? "working" : "done"}>
      {PANELS}
    </div>
  );
}
