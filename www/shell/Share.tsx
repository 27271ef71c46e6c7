import { useState } from "preact/hooks";
import { CopyButton } from "../common/CopyButton.tsx";
import { Select } from "../common/controls.tsx";
import { Dialog, modal } from "../common/Dialog.tsx";
import { copyLink } from "../common/Handover.tsx";
import { Icon } from "../common/Icon.tsx";
import { Menu } from "../common/Menu.tsx";
import { showBriefly, showNotice } from "../common/messages.ts";
import { addressOf, type Fragment, route } from "../common/route.ts";
import { encodeLink } from "../state/link.ts";
import { EXTENSION } from "../state/packing.ts";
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
  /** What to know before passing it on. */
  note?: string;
}

/** All the state but Learn's answers if it fits, or else what the view shows, or else nothing. */
async function makeLink(view: View): Promise<Link | undefined> {
  const all = withoutAnswers(snapshot(), route.peek());
  const whole = await encodeLink(route.peek(), all);
  const link = whole ?? (await encodeLink(route.peek(), view.shown(all)));
  const part = `It holds only what ${view.title} is showing. The whole of your work is too large for a link.`;
  const note = [!whole && part, caution(route.peek())].filter(Boolean).join(" ");
  return link && { ...link, isWhole: whole !== undefined, note };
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

async function shareLink(view: View): Promise<void> {
  const making = linkOrExcuse(view);
  const copying = copyLink("Link to this work", making);
  const link = await making;
  // A part stays out of the address, where it would pass for the whole.
  if (link?.isWhole) showInAddress(link);
  if (link === undefined || !(await copying)) return;
  if (link.note) showNotice(`Link copied. ${link.note}`, link.isWhole ? [] : SAVE_INSTEAD);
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

function EmbedDialog({ view, fragment }: { view: View; fragment: Fragment }) {
  const panels = Object.entries(view.panels);
  const [embed, setEmbed] = useState(
    (panels.find(([id]) => id === fragment.chapter) ?? panels[0])[0],
  );
  const source = addressOf({ ...fragment, embed }).replaceAll("&", "&amp;");
  const html = `<iframe title="Halfwave: ${view.panels[embed]}" width="100%" height="${view.heights?.[embed] ?? EMBED_HEIGHT}" style="border: 0; max-width: 1100px" src="${source}"></iframe>`;
  return (
    <Dialog title="Embed a panel">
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
  const embed = async () => {
    const link = await linkOrExcuse(view);
    if (link) modal.value = <EmbedDialog view={view} fragment={link} />;
  };
  return (
    <>
      <button type="button" onClick={() => shareLink(view)}>
        <Icon name="link" />
        Copy link
      </button>
      <Menu
        label="Share"
        actions={[
          { label: "Embed a panel", run: embed },
          { label: "Save work to a file", run: saveWork },
          { label: "Open saved work", run: chooseWorkFile },
        ]}
      />
    </>
  );
}
