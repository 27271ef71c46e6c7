import { useLayoutEffect } from "preact/hooks";
import { dialog } from "../importing.ts";
import { dragging, listenForData, pictureTaker } from "../intake.ts";
import { FormulaDialog } from "./FormulaDialog.tsx";
import { ImportProgress } from "./ImportProgress.tsx";
import { PasteDialog } from "./PasteDialog.tsx";
import { PreviewDialog } from "./preview/PreviewDialog.tsx";
import "./data.css";

/** The parts of importing that belong to no one view: drop, paste, progress and the dialogs. */
export function Intake() {
  useLayoutEffect(listenForData, []);
  return (
    <>
      {dragging.value && (
        <div class="drop-zone">
          <strong>Drop to open</strong>
          {pictureTaker.value ? "A photo" : "CSV or text, Excel, MATLAB, NumPy, zip or audio"}. It
          stays on this device.
        </div>
      )}
      {dialog.value === "paste" && <PasteDialog />}
      {dialog.value === "formula" && <FormulaDialog />}
      {dialog.value === "preview" ? <PreviewDialog /> : <ImportProgress />}
    </>
  );
}
