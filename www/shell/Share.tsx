import { useState } from "preact/hooks";
import { CopyButton } from "../common/CopyButton.tsx";
import { copyText } from "../common/clipboard.ts";
import { Select } from "../common/controls.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { handover } from "../common/handover.ts";
import { Icon } from "../common/Icon.tsx";
import { Menu } from "../common/Menu.tsx";
import { showBriefly, showNotice } from "../common/messages.ts";
import { type Fragment, formatFragment, route } from "../common/route.ts";
import { encodeLink } from "../state/link.ts";
import { EXTENSION, pack, VERSION } from "../state/packing.ts";
import { snapshot } from "../state/registry.ts";
import { openWork, saveWork } from "../state/work.ts";
import { caution, withoutAnswers } from "../views/learn/view/contents.ts";
import { showInAddress } from "./address.ts";
import type { View } from "./views.ts";

const EMBED_HEIGHT = 600;

const SAVE_INSTEAD = [{ label: "Save work to a file", run: saveWork }];

interface Link extends Fragment {
  /** False if it leaves out what the view is not showing. */
  isWhole: boolean;
}

/** All the state but Learn's answers if it fits, or else what the view shows, or else nothing. */
async function makeLink(view: View): Promise<Link | undefined> {
  const all = withoutAnswers(snapshot(), route.peek());
  const whole = await encodeLink(pack(view.id, all));
  const state = whole ?? (await encodeLink(pack(view.id, view.shown(all))));
  if (state === undefined) return undefined;
  return { ...route.peek(), version: String(VERSION), state, isWhole: whole !== undefined };
}

/** Gives a link, or says why there can be none and offers a file. */
async function linkOrExcuse(view: View): Promise<Link | undefined> {
  // As in a `srcdoc` frame, or on a `blob:` address.
  const hasAddress = /^(https?|file):$/.test(location.protocol);
  const link = hasAddress ? await makeLink(view) : undefined;
  if (link !== undefined) return link;
  const cause = hasAddress
    ? "This work is too large for a link."
    : "This copy of the page has no address of its own to link to.";
  showNotice(
    `${cause} Save the work to a file instead, which this page opens again.`,
    SAVE_INSTEAD,
  );
  return undefined;
}

function addressOf(fragment: Fragment): string {
  return location.href.split("#")[0] + formatFragment(fragment);
}

async function copyLink(view: View): Promise<void> {
  const making = linkOrExcuse(view);
  const address = making.then((link) => (link ? addressOf(link) : Promise.reject()));
  address.catch(() => {});
  const copying = copyText(address);
  const link = await making;
  if (link === undefined) return;
  // A part stays out of the address, where a reload would open it and lose the rest.
  if (link.isWhole) showInAddress(link);
  const part = `only what ${view.title} is showing. The whole of your work is too large for a link.`;
  const warning = caution(link);
  if (!(await copying)) {
    const refusal = "The browser would not let the page copy the link, so copy it from here.";
    handover.value = {
      title: "Link to this work",
      note: link.isWhole ? `${refusal} ${warning ?? ""}` : `${refusal} It holds ${part}`,
      text: { label: "Link", value: addressOf(link) },
    };
  } else if (!link.isWhole) showNotice(`Link copied, with ${part}`, SAVE_INSTEAD);
  else if (warning) showNotice(`Link copied. ${warning}`);
  else if (location.protocol === "file:") {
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
  const [embed, setEmbed] = useState(fragment.chapter ?? panels[0][0]);
  const source = addressOf({ ...fragment, embed }).replaceAll("&", "&amp;");
  const html = `<iframe title="Halfwave: ${view.panels[embed]}" width="100%" height="${EMBED_HEIGHT}" style="border: 0" src="${source}"></iframe>`;
  return (
    <Dialog title="Embed a panel" onClose={onClose}>
      <p class="note">
        Paste this into a web page to show one live panel, with the present samples and settings.{" "}
        {caution(fragment)}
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
          { label: "Embed a panel", run: async () => setEmbedding(await linkOrExcuse(view)) },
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
