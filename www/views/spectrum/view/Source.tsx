/** Where the recording comes from, and where its results go. */
import { computed } from "@preact/signals";
import { Select } from "../../../common/controls.tsx";
import { modal } from "../../../common/Dialog.tsx";
import { Icon } from "../../../common/Icon.tsx";
import { Menu } from "../../../common/Menu.tsx";
import { CodeDialog } from "../../../data/ui/CodeDialog.tsx";
import { DataButtons } from "../../../data/ui/DataButtons.tsx";
import { dataset } from "../../../state/samples.ts";
import { EXAMPLE_NAME } from "../model/example.ts";
import {
  savePeaks,
  saveSamples,
  saveSpectrogram,
  saveSpectrum,
  saveWav,
} from "../model/exports.ts";
import { filterBand } from "../model/filter.ts";
import { KEPT_SECONDS } from "../model/Monitor.ts";
import { isListening, live, startListening, stopListening } from "../model/microphone.ts";
import { selected, showSource, showsExample } from "../model/recording.ts";
import { javascriptSnippet, scipySnippet } from "../model/snippets.ts";
import { frameSize } from "../model/spectrogram.ts";
import { spectrumFrame } from "../model/spectrum.ts";
import { Hear } from "./sound.tsx";

const status = computed(() =>
  live.value ? `Listening, ${Math.floor(live.value.seconds)} s.` : "Waiting for the microphone.",
);

function Code() {
  const [data, band] = [selected.value, filterBand.value];
  const size = Math.min(frameSize.value, data.values.length);
  const recipe = { data, band, frame: spectrumFrame.value, frameSize: size };
  return (
    <CodeDialog
      javascript={() => javascriptSnippet(recipe)}
      scipy={() => scipySnippet(recipe)}
      count={data.values.length}
    >
      It {band && "filters the selection, "}computes the spectrum and a spectrogram, and prints the
      spectrum’s highest point.
    </CodeDialog>
  );
}

const EXPORTS = [
  { label: "Export samples", run: saveSamples },
  { label: "Export WAV", run: saveWav },
  { label: "Export spectrum", run: saveSpectrum, saveWav },
  { label: "Export peaks", run: savePeaks },
  { label: "Export spectrogram", run: saveSpectrogram },
  { label: "Copy as code", run: () => (modal.value = <Code />) },
];

export function Source() {
  const listens = isListening.value;
  return (
    <div class="side source">
      {listens ? (
        <p class="note">
          <strong>{status}</strong> Nothing leaves this device. Stop keeps the last {KEPT_SECONDS}{" "}
          s.
        </p>
      ) : (
        <Select<"example" | "samples">
          label="Recording"
          hideLabel
          value={showsExample.value ? "example" : "samples"}
          onChange={showSource}
          options={[
            ["example", EXAMPLE_NAME],
            ["samples", `Your samples: ${dataset.value.name}`],
          ]}
        />
      )}
      <div class="row">
        {!listens && <DataButtons />}
        <button
          type="button"
          class={listens ? "primary" : undefined}
          onClick={listens ? stopListening : startListening}
        >
          <Icon name={listens ? "stop" : "microphone"} />
          {listens ? "Stop" : "Record"}
        </button>
      </div>
      {!listens && (
        <div class="row">
          <Hear label="Play" />
          <Menu label="Export" actions={EXPORTS} />
        </div>
      )}
    </div>
  );
}
