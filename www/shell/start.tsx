import "./styles/theme.css";
import "./styles/base.css";
import { render } from "preact";
import { forgetSteps } from "../common/history.ts";
import { parseFragment } from "../common/route.ts";
import { token } from "../common/theme.ts";
import { listenForUndo } from "../common/Undo.tsx";
import { keepForReload, restoreAfterReload } from "../state/reload.ts";
import { App } from "./App.tsx";
import { dropStaleLink, followAddress } from "./address.ts";
import { HandoverDialog } from "./HandoverDialog.tsx";

let isKept = false;

/** Brings back the tab's work, if there is any, and keeps it from then on. */
async function resumeWork(): Promise<boolean> {
  // Embeds on one page would share their storage, and overwrite each other's state.
  if (isKept || parseFragment(location.hash).embed !== undefined) return false;
  isKept = true;
  const hasWork = await restoreAfterReload();
  keepForReload(dropStaleLink);
  return hasWork;
}

export async function start(): Promise<void> {
  const hasWork = await resumeWork();
  forgetSteps();
  addEventListener("hashchange", () => resumeWork().then(() => followAddress(true)));
  await followAddress(hasWork);
  // A link that replaced nothing is where the work begins.
  if (!hasWork) forgetSteps();
  listenForUndo();
  // A canvas does not redraw its text when a font arrives.
  await document.fonts.load(`12px ${token("font")}`).catch(() => {});
  render(
    <>
      <App />
      <HandoverDialog />
    </>,
    document.getElementById("app") as HTMLElement,
  );
}
