import { modal } from "../../../common/Dialog.tsx";
import { download } from "../../../common/download.ts";
import { Menu } from "../../../common/Menu.tsx";
import { showBriefly, showNotice } from "../../../common/messages.ts";
import { samplesTable, type Table, toCsv } from "../../../data/csv.ts";
import { SAMPLES_FILE } from "../../../data/snippet.ts";
import { CodeDialog } from "../../../data/ui/CodeDialog.tsx";
import { rangeNote, samples } from "../../../state/samples.ts";
import { type Analysis, analysing, job, newest } from "../model/analysis.ts";
import { coefficientsTable, reconstructionsTable } from "../model/csv.ts";
import { javascriptSnippet, scipySnippet } from "../model/snippets.ts";

async function save(file: string, table: Table): Promise<void> {
  const note = rangeNote.peek();
  download(file, await toCsv(table));
  if (note) showNotice(`${file} covers the selected range only. ${note}`);
}

const saveSamples = () => save(SAMPLES_FILE, samplesTable(samples.peek()));

function saveResults(file: string, makeTable: (result: Analysis) => Table): void {
  const result = newest.peek();
  if (result && analysing.status.peek() === "done") save(file, makeTable(result));
  else showBriefly("The analysis has not finished, so there is nothing to export yet.");
}

function Code() {
  return (
    <CodeDialog
      javascript={() => javascriptSnippet(job.value)}
      scipy={() => scipySnippet(job.value)}
      count={samples.value.values.length}
    >
      It prints each basis’s RMS error and first coefficients, and the strongest cycle.
    </CodeDialog>
  );
}

export function Exports() {
  return (
    <>
      <button type="button" onClick={saveSamples}>
        Export samples
      </button>
      <Menu
        label="More"
        actions={[
          {
            label: "Export coefficients",
            run: () => saveResults("coefficients.csv", coefficientsTable),
          },
          {
            label: "Export reconstructions",
            run: () => saveResults("reconstructions.csv", reconstructionsTable),
          },
          { label: "Copy as code", run: () => (modal.value = <Code />) },
        ]}
      />
    </>
  );
}
