import { useState } from "preact/hooks";
import { CopyButton, copyText } from "../common/CopyButton.tsx";
import { Select } from "../common/controls.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { Icon } from "../common/Icon.tsx";
import { Menu } from "../common/Menu.tsx";
import { showBriefly, showNotice } from "../common/messages.ts";
import { encodeLink } from "../state/link.ts";
import { EXTENSION, VERSION } from "../state/packing.ts";
import { type Fragment, formatFragment } from "../state/route.ts";
import { openWork, packWork, saveWork } from "../state/work.ts";
import { showInAddress } from "./address.ts";
import type { View } from "./views.ts";

const EMBED_HEIGHT = 600;

/** The fragment that holds all the state. If there is too much, offers a file instead. */
async function makeFragment(view: View): Promise<Fragment | undefined> {
  const state = await encodeLink(packWork());
  if (state !== undefined) return { view: view.id, version: String(VERSION), state };
  showNotice(
    "This work is too large for a link. Save it to a file instead, which this page opens again.",
    [{ label: "Save work to a file", run: saveWork }],
  );
  return undefined;
}

function addressOf(fragment: Fragment): string {
  return location.href.split("#")[0] + formatFragment(fragment);
}

async function copyLink(view: View): Promise<void> {
  const fragment = await makeFragment(view);
  if (fragment === undefined) return;
  showInAddress(fragment);
  if (!(await copyText(addressOf(fragment)))) {
    showNotice(
      "The browser would not let the page copy. The link is in the address bar: copy it from there.",
    );
  } else if (location.protocol === "file:") {
    showBriefly(
      "Link copied. It names a file on this computer; to share it, put the page on a web server.",
    );
  } else showBriefly("Link copied.");
}

function chooseWorkFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: EXTENSION });
  input.onchange = () => input.files?.[0] && openWork(input.files[0]);
  input.click();
}

function EmbedDialog({
  view,
  fragment,
  onClose,
}: {
  view: View;
  fragment: Fragment;
  onClose(): void;
}) {
  const panels = Object.entries(view.panels);
  const [embed, setEmbed] = useState(panels[0][0]);
  const source = addressOf({ ...fragment, embed }).replaceAll("&", "&amp;");
  const html = `<iframe title="Halfwave: ${view.panels[embed]}" width="100%" height="${EMBED_HEIGHT}" style="border: 0" src="${source}"></iframe>`;
  return (
    <Dialog title="Embed a panel" onClose={onClose}>
      <p class="note">
        Paste this into a web page to show one live panel, with the present samples and settings.
      </p>
      <div class="row">
        <Select<string> label="Panel" value={embed} onChange={setEmbed} options={panels} />
        <CopyButton label="Copy HTML" text={html} />
      </div>
      <textarea class="embed-code" aria-label="HTML" readOnly rows={6} value={html} />
    </Dialog>
  );
}

export function Share({ view }: { view: View }) {
  const [embedding, setEmbedding] = useState<Fragment | undefined>(undefined);
  return (
    <>
      <button type="button" onClick={() => copyLink(view)}>
        <Icon name="link" />
        Copy link
      </button>
      <Menu
        label="Share"
        actions={[
          { label: "Embed a panel", run: async () => setEmbedding(await makeFragment(view)) },
          { label: "Save work to a file", run: saveWork },
          { label: "Open saved work", run: chooseWorkFile },
        ]}
      />
      {embedding && (
        <EmbedDialog view={view} fragment={embedding} onClose={() => setEmbedding(undefined)} />
      )}
    </>
  );
}
