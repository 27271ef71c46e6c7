/** What the page could not copy or save itself, and shows for the user to take by hand. */
import { useEffect, useRef } from "preact/hooks";
import { CopyButton } from "./CopyButton.tsx";
import { copyText } from "./clipboard.ts";
import { Dialog, modal } from "./Dialog.tsx";
import { addressOf, type Fragment } from "./route.ts";

function SelectedText({ label, value }: { label: string; value: string }) {
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    box.current?.focus();
    box.current?.setSelectionRange(0, value.length, "backward");
    box.current?.scrollTo(0, 0);
  }, [value]);
  return (
    <>
      <textarea ref={box} class="embed-code" aria-label={label} readOnly rows={6} value={value} />
      <CopyButton label="Copy" text={value} />
    </>
  );
}

/** `note` says what was refused, and what to do. A `Picture` is given by its address. */
export function handOver(
  title: string,
  note: string,
  kind?: "Link" | "Text" | "Picture",
  value = "",
) {
  modal.value = (
    <Dialog title={title}>
      <p>{note}</p>
      {kind === "Picture" && <img src={value} alt={title} style={{ maxWidth: "100%" }} />}
      {(kind === "Link" || kind === "Text") && <SelectedText label={kind} value={value} />}
    </Dialog>
  );
}

/**
 * Copies a link, or else hands it over with its `note`, and tells whether it was copied. Call it in
 * the click itself.
 */
export async function copyLink(
  title: string,
  making: Promise<(Fragment & { note?: string }) | undefined>,
): Promise<boolean> {
  const address = making.then((link) => (link ? addressOf(link) : Promise.reject()));
  address.catch(() => {});
  if (await copyText(address)) return true;
  const link = await making;
  const refusal = "The browser would not let the page copy the link, so copy it from here.";
  if (link) handOver(title, `${refusal} ${link.note ?? ""}`, "Link", addressOf(link));
  return false;
}
