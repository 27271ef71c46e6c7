/** Saving files, and handing them over another way where a sandbox forbids downloads. */
import { handOver } from "./Handover.tsx";
import { notice, showNotice } from "./messages.ts";
import { hasRight } from "./sandbox.ts";

/** A text box with more than this makes the page slow. */
const MOST_SHOWN_BYTES = 2 ** 20;
const CAUSE = "this site does not allow downloads here (its sandbox needs allow-downloads)";

function dataUrl(content: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.readAsDataURL(content);
  });
}

async function offerInstead(title: string, content: Blob): Promise<void> {
  const refusal = `The file was not saved, because ${CAUSE}.`;
  if (content.type.startsWith("image/")) {
    const note = `${refusal} Right-click or press on the picture to copy or save it.`;
    handOver(title, note, "Picture", await dataUrl(content));
  } else if (content.type.startsWith("text/") && content.size <= MOST_SHOWN_BYTES) {
    const note = `${refusal} Copy its text, and paste it into a file or a spreadsheet.`;
    handOver(title, note, "Text", await content.text());
  } else {
    const note = `${refusal} Open the page in a tab of its own, and save it from there. Copy link takes your work along.`;
    handOver(title, note);
  }
}

/** Saves a file through the browser's downloads. */
export function download(name: string, content: Blob): void {
  const isAllowed = hasRight("allow-downloads");
  if (isAllowed === false) {
    void offerInstead(name, content);
    return;
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  if (isAllowed) return;
  // After the caller's own notice about the file, if it has one, and together with it.
  const earlier = notice.peek();
  queueMicrotask(() => {
    const own = notice.peek() === earlier ? "" : (notice.peek()?.text ?? "");
    showNotice(`If ${name} was not saved, ${CAUSE}. ${own}`.trim(), [
      { label: "Get it another way", run: () => offerInstead(name, content) },
    ]);
  });
}

/** A title as the stem of a file name: "Cosine II spectrum" gives "cosine-ii-spectrum". */
export function fileStem(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["halfwave"];
  return words.join("-").slice(0, 60);
}
