/** Takes what is dropped or pasted anywhere on the page. */
import { signal } from "@preact/signals";
import { showError } from "../common/messages.ts";
import { openFile, openText } from "./importing.ts";

/** Set by a view that wants pictures, for as long as it is shown. */
export const pictureTaker = signal<((file: File) => void) | undefined>(undefined);

/** Whether files are being dragged over the page. */
export const dragging = signal(false);

const isPicture = (file: File) => file.type.startsWith("image/");

function isTextField(target: EventTarget | null): boolean {
  const fields = "textarea, input:not([type=range], [type=radio], [type=checkbox], [type=file])";
  return target instanceof Element && target.matches(fields);
}

function take(event: Event, transfer: DataTransfer | null): void {
  if (transfer === null) return;
  const files = [...transfer.files];
  const text = transfer.getData("text/plain");
  if (files.length === 0 && (text.trim() === "" || isTextField(event.target))) return;
  const [file] = files;
  const takePicture = pictureTaker.peek();
  // A spreadsheet puts a picture of the cells on the clipboard, beside their text.
  const isCells = file && isPicture(file) && !takePicture && /[\t\n]/.test(text);
  if (isCells && isTextField(event.target)) return;
  event.preventDefault();
  if (files.length > 1) showError(`That is ${files.length} files. Open one at a time.`);
  else if (file === undefined || isCells) openText(text);
  else if (takePicture && isPicture(file)) takePicture(file);
  else openFile(file);
}

export function listenForData(): void {
  // A link or a selection of the page's own is not data.
  let isOwnDrag = false;
  addEventListener("dragstart", () => (isOwnDrag = true));
  addEventListener("dragend", () => (isOwnDrag = false));
  addEventListener("dragover", (event) => {
    if (isOwnDrag) return;
    event.preventDefault();
    dragging.value = event.dataTransfer?.types.includes("Files") ?? false;
  });
  addEventListener("dragleave", (event) => {
    if (event.relatedTarget === null) dragging.value = false;
  });
  addEventListener("drop", (event) => {
    dragging.value = false;
    if (!isOwnDrag) take(event, event.dataTransfer);
  });
  addEventListener("paste", (event) => take(event, event.clipboardData));
}
