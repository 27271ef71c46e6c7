import { signal } from "@preact/signals";
import { Dialog } from "../../common/Dialog.tsx";
import { openText, showDialog } from "../importing.ts";

/** Outlives the dialog, so that text with a fault can be mended. */
const draft = signal("");

export function PasteDialog() {
  return (
    <Dialog title="Paste numbers" onClose={() => showDialog(undefined)}>
      <label class="stack">
        Cells from a spreadsheet, a list of numbers, or a Python, MATLAB or JSON array
        <textarea
          class="code-input"
          rows={9}
          autofocus
          spellcheck={false}
          placeholder={"time (s)\tvoltage\n0.0\t1.25\n0.1\t1.90\n0.2\t0.75"}
          value={draft.value}
          onInput={(event) => (draft.value = event.currentTarget.value)}
        />
      </label>
      <div class="row dialog-foot">
        <p class="note">You can also paste, or drop a file, anywhere on the page.</p>
        <button
          type="button"
          class="primary"
          disabled={draft.value.trim() === ""}
          onClick={() => openText(draft.value)}
        >
          Use these numbers
        </button>
      </div>
    </Dialog>
  );
}
